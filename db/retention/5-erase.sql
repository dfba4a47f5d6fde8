-- Of `ids`, those that are in the run and that are still due. They stay locked, so that stays true.
create or replace function lock_due(run uuid, target text, ids text[], day date) returns text[] language plpgsql as $$
begin
  execute format('select from %I where id = any($1::%s[]) order by id for update', target, id_type_of(target)) using ids;
  return array(
    select item.record_id from retention_items item
    where (item.run_id, item.category) = (run, target) and item.record_id = any(ids)
      and (item.follows or item.record_id in (select record_id from past_term(target, day, ids) where kept_by is null))
      -- A record waits for what refers to it and was not in the report.
      and not case target
        when 'policies' then exists (select from policy_claims where policy_id = item.record_id::uuid)
        when 'vehicle_lookups' then exists (select from policy_objects where lookup_id = item.record_id::uuid)
        when 'vehicles' then exists (
          select from uninsured_cases where vehicle_id = item.record_id::uuid and closed_at is not null)
        else false end);
end $$;

-- The only way past the triggers that keep history. It checks approval, term and holds itself, and returns how many
-- it erased. `marks` are for journal entries, in the order of `ids`. The target `traces` takes no ids.
create or replace function erase_expired(run uuid, target text, ids text[], marks text[], day date)
returns integer language plpgsql security definer set search_path = public, pg_temp as $$
declare
  due text[];
begin
  if not exists (select from retention_runs where id = run and state = 'approved') then
    raise exception 'The retention run is not approved' using errcode = 'insufficient_privilege';
  end if;
  if target = 'traces' then
    perform follow_traces(run);
    return 0;
  end if;

  due := lock_due(run, target, ids, day);
  case target
    when 'policies' then
      perform erase_policies(due::uuid[]);
    when 'uninsured_cases' then
      delete from uninsured_entries where case_id = any(due::uuid[]);
      perform erase_rows('uninsured_owners', 'case_id', due::uuid[]);
      perform erase_rows(target, 'id', due::uuid[]);
    when 'imports' then
      perform erase_uploads(due::uuid[], day);
    when 'journal_entries' then
      update journal_entries e
      set actor_name = null, address = null, purpose = null, condition = null, answer = null, persons = null, salt = null,
          erasure_mark = decode(marked.mark, 'hex')
      from unnest(ids, marks) as marked (id, mark) where e.id = marked.id::bigint and marked.id = any(due);
    when 'outgoing_messages', 'legal_holds' then
      perform erase_rows(target, 'id', due::uuid[], leaves_traces => false);
    else
      perform erase_rows(part, link, due::uuid[]) from (values
        ('claims', 'claim_movements', 'claim_id'),
        ('injured_requests', 'injured_inquiries', 'request_id'),
        ('vehicles', 'vehicle_plates', 'vehicle_id')
      ) parts (whole, part, link) where whole = target;
      perform erase_rows(target, 'id', due::uuid[]);
  end case;

  with settled as (
    delete from retention_items where (run_id, category) = (run, target) and record_id = any(ids)
    returning follows, record_id = any(due) as is_erased
  ), counted as (
    select count(*) filter (where not follows) as approved, count(*) filter (where follows) as copies from settled where is_erased
  )
  update retention_lines set erased = erased + approved, followed = followed + copies
  from counted where (run_id, category) = (run, target);
  return cardinality(due);
end $$;
