-- The steps of an erasure. The triggers refuse each of them unless `erase_expired` is its caller.

-- Deletes the rows whose `link` is among `ids`, with their history and the reasons given for their changes.
create or replace function erase_rows(target text, link text, ids uuid[], leaves_traces boolean default true)
returns void language plpgsql as $$
begin
  execute format(
    $query$
      with gone as (
        delete from %I t where %I = any($1) returning id, to_jsonb(t) as data
      ), past as (
        delete from record_versions where table_name = $2 and record_id = any(array(select id from gone)) returning data
      ), versions as (
        select data, (data ->> 'change_id')::bigint as change_id from (select data from gone union all select data from past) v
      ), unexplained as (
        update changes set reason = null where id = any(array(select change_id from versions)) and reason is not null
      )
      insert into erasure_traces (kind, word)
      select * from (
        select $2, id::text from gone
        union select 'person', persons_in(data) from versions
        union select 'vehicle', sign from versions, unnest(array[data ->> 'vin', data ->> 'plate']) as sign where sign is not null
        union select 'imports', import_id::text from changes
        where id = any(array(select change_id from versions)) and import_id is not null
      ) traces where $3 on conflict do nothing
    $query$, target, link)
  using ids, target, leaves_traces;
end $$;

create or replace function erase_policies(ids uuid[]) returns void language plpgsql as $$
declare
  objects uuid[] := array(select id from policy_objects where policy_id = any(ids));
  owners text[] := array(select identifier from policy_parties where policy_id = any(ids));
  used stickers[] := array(select s from stickers s where object_id = any(objects));
begin
  perform erase_rows('stickers', 'object_id', objects);
  -- A sticker is used once, so its number stays, with nothing that leads to a policy.
  insert into stickers (number, range_id, withdrawal, issued_at, valid_until)
  select number, range_id, withdrawal, date_trunc('year', issued_at), date_trunc('year', issued_at) from unnest(used);
  perform erase_rows('green_cards', 'object_id', objects);
  perform erase_rows(part, 'policy_id', ids) from unnest(array['premium_corrections', 'policy_parties', 'policy_objects']) as part;
  perform erase_rows('policies', 'id', ids);
  delete from carried_classes carried where identifier = any(owners) and not exists (
    select from policy_parties party join policy_objects o on o.id = party.object_id
    where (party.identifier, o.vehicle_key) = (carried.identifier, carried.vehicle_key));
end $$;

-- The upload itself stays, with its sender, counts and hash, since the registers' history names it.
create or replace function erase_uploads(ids uuid[], day date) returns void language plpgsql as $$
declare
  stored uuid[] := array(select unnest(array[file_id, letter_id]) from imports where id = any(ids));
begin
  delete from file_chunks where file_id = any(stored);
  update files set name = '—' where id = any(stored);
  delete from import_rows where import_id = any(ids);
  delete from import_problems where import_id = any(ids);
  update imports
  set erased_at = sofia_midnight(day), layout = null, problem = null, return_reason = null, plan_digest = null,
      options = options - 'sheet' || '{"mapping": {}, "fixed": {}}',
      state = case when state in ('applied', 'returned') then state else 'discarded' end
  where id = any(ids);
end $$;

create or replace function names_erased_person(words text) returns boolean language sql stable
return exists (select from mentions(words) as said join erasure_traces on (word, kind) = (said, 'person'));

create or replace function names_erased(words text) returns boolean language sql stable
return exists (select from mentions(words) as said join erasure_traces on word = said);

create or replace function upload_repeats_erased(upload uuid) returns boolean language sql stable as $$
  select exists (select from erasure_traces where (word, kind) = (u.id::text, 'imports'))
    or exists (select from import_rows r join erasure_traces on word = r.record_id::text where r.import_id = u.id)
    or names_erased_person(f.name)
    -- The vehicle feeds are by far the largest files, and name no person.
    or (u.kind not in ('vehicles', 'plate-history') or u.counts is null) and (
      exists (select from import_rows r where r.import_id = u.id and r.record_id is null and names_erased_person(r.after::text))
      -- A spreadsheet may have dropped an identifier's leading zeros.
      or exists (
        select from file_chunks, regexp_matches(encode(content, 'escape'), '\d{7,13}', 'g') as digits, erasure_traces t
        where file_id = f.id and t.kind = 'person' and t.word in (digits[1], lpad(digits[1], 10, '0')))
      -- A workbook or a UTF-16 text cannot be searched here. It goes if it has rows that no record and no plan accounts for.
      or u.state <> 'checking'
        and exists (select from erasure_traces where kind = 'person')
        and not exists (select from import_rows where import_id = u.id)
        and not coalesce(u.counts @> '{"unchanged": 0, "refused": 0, "repeated": 0}' and u.state = 'applied', false)
        and exists (select from file_chunks where (file_id, position) = (f.id, 0) and position('\x00'::bytea in content) > 0))
  from imports u join files f on f.id = u.file_id where u.id = upload
$$;

-- Finds the copies of what a run has erased. The small ones go at once, and the others join the run.
create or replace function follow_traces(run uuid) returns void language plpgsql as $$
begin
  if not exists (select from erasure_traces) then
    return;
  end if;
  -- Someone who is still in a register is not forgotten, and neither is a namesake.
  delete from erasure_traces where kind = 'person' and word in (
    select unnest(array[identifier, plain_words(name)]) from named_persons
    union all select identifier from legal_holds where lifted_on is null);

  update changes set reason = null where reason is not null and names_erased_person(reason);
  delete from first_answers where names_erased(answer || disclosure::text);
  delete from import_mappings where names_erased_person(mapping::text);

  insert into retention_items (run_id, category, record_id, follows)
  select distinct run, category, id, true from (
    select 'outgoing_messages', id::text from outgoing_messages where names_erased(body::text)
    union all
    select 'legal_holds', id::text from legal_holds h where lifted_on is not null and (
      names_erased(concat_ws(' ', identifier, policy_id, reason))
      or exists (select from erasure_traces where kind = 'vehicle' and word in (h.vin, h.plate))
        and not exists (select from policy_objects where vin = h.vin or plate = h.plate))
    union all
    select 'imports', id::text from personal_uploads where upload_repeats_erased(id)
    union all
    -- This and the next join by equality, in one pass. An array operator may compare every trace with every entry.
    select 'journal_entries', e.id::text from journal_entries e, unnest(e.persons) as person
    where split_part(person, ':', 2) in (select word from erasure_traces where kind = 'person')
    union all
    -- An entry about a person who is still known serves that person, and stays for its own term.
    select 'journal_entries', e.id::text from journal_entries e, unnest(e.records) as named
    where e.persons = '{}' and (split_part(named, ':', 2), split_part(named, ':', 1)) in (
      select word, kind from erasure_traces where kind not in ('person', 'vehicle', 'imports'))
    union all
    -- What a person typed, and what was refused, may name someone whom the entry does not list.
    select 'journal_entries', id::text from journal_entries
    where salt is not null and (door <> 'api' or outcome = 'refused') and names_erased_person(concat_ws(' ', purpose, condition, answer))
  ) copies (category, id)
  on conflict do nothing;
  delete from erasure_traces;
end $$;
