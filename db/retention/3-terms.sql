-- Code, art. 571. For each category, `past_term_…` gives the records whose term has run out, with their subjects.

-- Whatever ended before this day is past the term. The defaults are those of `domain/settings.ts`, and so is
-- the least term of one unit, since the application's role can write any value to `settings`.
create or replace function retention_limit(setting text, today date) returns date language sql stable as $$
  select (today - greatest(coalesce((select (value #>> '{}')::int from settings where name = setting), usual), 1) * unit)::date
  from (values
    ('liabilityRetentionYears', 7, interval '1 year'),
    ('passengerRetentionYears', 5, interval '1 year'),
    ('journalRetentionYears', 7, interval '1 year'),
    ('uploadRetentionDays', 90, interval '1 day')
  ) term (name, usual, unit) where name = setting
$$;

create or replace function retention_limits(today date)
returns table (liability date, passenger date, journal date, upload date) language plpgsql stable rows 1 as $$
begin
  return query select retention_limit('liabilityRetentionYears', today), retention_limit('passengerRetentionYears', today),
                      retention_limit('journalRetentionYears', today), retention_limit('uploadRetentionDays', today);
end $$;

create or replace function sofia_midnight(day date) returns timestamptz language sql immutable
return day::timestamp at time zone 'Europe/Sofia';

-- Annex 1: kinds 2 and 7 insure passengers only. Kind 3 adds them to liability cover, and has the longer of the two terms.
create or replace function is_past_term(p policies, liability date, passenger date) returns boolean language sql immutable as $$
  select least(p.ends_at, p.terminated_at, p.annulled_at) <= sofia_midnight(
    case when p.kind in ('2', '7') then passenger when p.kind = '3' then least(liability, passenger) else liability end)
$$;

create or replace function past_term_policies(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select p.id, policy_subjects(p.id, today) from policies p, retention_limits(today) term
  where is_past_term(p, term.liability, term.passenger)
$$;

-- A claim goes with its policy. One with no policy in the register counts from its last movement.
create or replace function past_term_claims(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select c.id, case when p.id is null then claim_subjects(c, today) else policy_subjects(p.id, today) end
  from retention_limits(today) term, claims c
  left join policy_claims link on link.claim_id = c.id
  left join policies p on p.id = link.policy_id
  where case when p.id is not null then is_past_term(p, term.liability, term.passenger) else greatest(c.filed_on, (
    select max(greatest(date, paid_on, refused_on, expense_paid_on)) from claim_movements where claim_id = c.id)) < term.liability end
$$;

-- The next three wait for the records that rest on them, and are kept by whatever keeps those.
create or replace function past_term_vehicle_lookups(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select l.id, array[l.plate, l.result #>> '{vehicle,vin}'] || array(select persons_in(l.result)) || array(
    select unnest(policy_subjects(o.policy_id, today)) from policy_objects o where o.lookup_id = l.id)
  from vehicle_lookups l, retention_limits(today) term
  where l.at < sofia_midnight(term.liability) and not exists (
    select from policy_objects o
    where o.lookup_id = l.id and not exists (select from past_term_policies(today) p where p.id = o.policy_id))
$$;

create or replace function past_term_accident_protocols(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select a.id, array[a_vin, a_plate, a_owner_id, a_driver_id, a_policy_number, b_vin, b_plate, b_owner_id, b_driver_id, b_policy_number]
    || array(select unnest(past.subjects) from past_term_claims(today) past where past.id = any(citing.ids))
  from accident_protocols a, retention_limits(today) term, lateral (select array(
    select c.id from claims c where c.event_date = a.event_date and a.number in (c.protocol_number, c.number)) as ids) citing
  where a.event_date < term.liability
    and cardinality(citing.ids) = (select count(*) from past_term_claims(today) past where past.id = any(citing.ids))
$$;

create or replace function past_term_vehicles(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select v.id, array[v.vin, v.plate] || array(
    select unnest(policy_subjects(o.policy_id, today)) from policy_objects o where o.vehicle_key = v.vehicle_key)
  from vehicles v, retention_limits(today) term
  where v.ended_on < term.liability and not exists (
    select from uninsured_cases c where c.vehicle_id = v.id and c.closed_at is null
    union all
    select from uninsured_cases c where c.vehicle_id = v.id and c.closed_at >= sofia_midnight(term.liability)
    union all
    select from policy_objects o
    where o.vehicle_key = v.vehicle_key and not exists (select from past_term_policies(today) p where p.id = o.policy_id))
$$;

-- Its owners have no identifier, so a hold on one of them reaches it through the vehicle's policies.
create or replace function past_term_uninsured_cases(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select c.id, array[v.vin, v.plate] || array(
    select unnest(policy_subjects(o.policy_id, today)) from policy_objects o where o.vehicle_key = v.vehicle_key)
  from retention_limits(today) term, uninsured_cases c left join vehicles v on v.id = c.vehicle_id
  where c.closed_at < sofia_midnight(term.liability)
$$;

-- A certificate goes when the last cover that it certifies does.
create or replace function past_term_claims_histories(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select h.id, array[facts #>> '{policyholder,id}', facts #>> '{vehicle,vin}', facts #>> '{vehicle,plate}'] || covers.numbers
  from claims_histories h, retention_limits(today) term, lateral (
    select max(cover ->> 'to')::date as last_day, array_agg(cover ->> 'policyNumber') as numbers
    from jsonb_array_elements(facts -> 'covers') as cover) covers
  where coalesce(covers.last_day, (facts #>> '{period,to}')::date) < term.liability
$$;

create or replace function past_term_offences(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select f.id, array[f.person_id, f.plate] from offences f, retention_limits(today) term
  where greatest(f.final_on, f.revoked_on) < term.liability
$$;

-- Counted from the accident, like the right to ask. An unanswered request keeps its own plate, and so itself.
create or replace function past_term_injured_requests(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select r.id, r.plate || array(select persons_in(to_jsonb(r)))
    || array(select jsonb_path_query(r.answer_given, 'strict $.**.policyId', silent => true) #>> '{}')
  from injured_requests r, retention_limits(today) term where r.injured_on < term.liability
$$;

create or replace function past_term_dealer_plates(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select d.id, array[d.trader_id, d.plate] from dealer_plates d, retention_limits(today) term
  where least(d.returned_on, d.valid_to) < term.liability
$$;

-- A message about a policy waits for the policy.
create or replace function past_term_outgoing_messages(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select m.id, array(select jsonb_path_query(m.body, 'strict $.** ? (@.type() == "string")') #>> '{}')
  from outgoing_messages m, retention_limits(today) term
  where m.at < sofia_midnight(term.liability) and not exists (select from policies p where p.id = (m.body ->> 'policyId')::uuid)
$$;

create or replace function past_term_legal_holds(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select h.id, array[h.identifier, h.vin, h.plate, h.policy_id::text] from legal_holds h, retention_limits(today) term
  where h.lifted_on < term.journal
$$;

-- A file that was not applied may hold anything, whichever kind its sender chose.
drop view if exists personal_uploads;
create view personal_uploads as
select id, state, created_at from imports
where erased_at is null and not (state = 'applied' and kind in (
  'licensing', 'insurers', 'representatives', 'carriers', 'exempt-vehicles', 'settlements', 'sticker-ranges', 'policies-abroad',
  'annual-tables'));

-- A file mixes people, so it has no subjects: a hold on one of them would keep all the others.
create or replace function past_term_imports(today date) returns table (id uuid, subjects text[]) language sql stable as $$
  select u.id, '{}'::text[] from personal_uploads u, retention_limits(today) term
  where u.created_at < sofia_midnight(term.upload) and u.state not in ('checking', 'applying')
$$;

create or replace function past_term_journal_entries(today date) returns table (id bigint, subjects text[]) language sql stable as $$
  select e.id, array(
    select split_part(person, ':', 2) from unnest(e.persons) as person
    union all
    select unnest(case kind
      when 'policies' then policy_subjects(record_id::uuid, today)
      when 'claims' then (select claim_subjects(c, today) from claims c where c.id = record_id::uuid)
      when 'vehicles' then (select array[vin, plate] from vehicles v where v.id = record_id::uuid) end)
    from unnest(e.records) as named, split_part(named, ':', 1) as kind, split_part(named, ':', 2) as record_id)
  from journal_entries e, retention_limits(today) term
  where e.at < sofia_midnight(term.journal) and e.salt is not null
$$;

create or replace function id_type_of(category text) returns text language sql immutable
return case category when 'journal_entries' then 'bigint' else 'uuid' end;

-- The records of a category that are past their term, all or among `ids`. `kept_by` is null for those that are due.
-- A caller's clock may be behind the database's, but never ahead of it.
create or replace function past_term(category text, day date, ids text[] default null)
returns table (record_id text, kept_by text) language plpgsql stable as $$
begin
  return query execute format(
    $query$
      select past.id::text, case bool_or(kept.is_held) when true then 'hold' when false then 'open' end
      from %I($1) past left join lateral unnest(past.subjects) as own (subject) on true
      left join (select subject, bool_or(is_held) as is_held from kept_subjects group by subject) kept using (subject)
      where $2 is null or past.id = any($2::%s[]) group by past.id
    $query$, 'past_term_' || category, id_type_of(category))
  using least(day, (now() at time zone 'Europe/Sofia')::date), ids;
end $$;
