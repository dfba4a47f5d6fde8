-- What keeps a record past its term. A record's subjects are the persons, vehicles and policies that it is about.

-- Status 0 or 1, or with a movement that is yet to take effect. Erasure takes no caller's word, so this restates
-- `services/claims/standing.ts`, whose test holds both to one model.
create or replace function claim_is_open(claim claims, today date) returns boolean language sql stable as $$
  select coalesce(max(last_day) > today, false)
    or not coalesce((
        select is_refusal
        from claim_movements m, lateral (values (m.refused_on, true), (m.reopened_on, false)) turn (day, is_refusal)
        where m.claim_id = claim.id and turn.day is not null order by turn.day desc, m.serial desc limit 1), false)
      and round(coalesce(sum(amount) filter (where currency = 'BGN'), 0)
                / case when bool_or(currency = 'EUR' and amount is not null) then 1.95583 else 1 end, 2)
          + coalesce(sum(amount) filter (where currency <> 'BGN'), 0) > 0
  from (
    select reserve_change, currency, greatest(date, paid_on, refused_on, reopened_on) from claim_movements where claim_id = claim.id
    union all select claim.reserve, claim.currency, claim.filed_on
  ) entry (amount, currency, last_day)
$$;

-- A claim under passenger cover names its policy by number alone.
drop view if exists policy_claims;
create view policy_claims (policy_id, claim_id) as
select o.policy_id, c.id from claims c join policy_objects o on o.id = c.object_id
union all
select p.id, c.id from claims c join policies p on (p.number, p.insurer_id) = (c.policy_number, c.insurer_id)
where c.object_id is null;

create or replace function claim_subjects(claim claims, today date) returns text[] language plpgsql stable as $$
begin
  return array[claim.vin, claim.plate, claim.damaged_object, case when claim_is_open(claim, today) then 'open claim' end];
end $$;

-- It runs for each policy, so it must keep to the indexes even where a table has no statistics, as after a large import.
create or replace function policy_subjects(policy uuid, today date) returns text[]
language plpgsql stable set enable_seqscan = off as $$
begin
  return array(
    select policy::text
    union all select identifier from policy_parties where policy_id = policy
    union all select unnest(array[vin, plate]) from policy_objects where policy_id = policy
    union all select unnest(claim_subjects(c, today)) from claims c
    where c.id = any(array(select claim_id from policy_claims where policy_id = policy)));
end $$;

-- A vehicle is kept under every plate and chassis number that the registers have for it.
drop view if exists kept_subjects;
create view kept_subjects (subject, is_held) as
with holds as (select * from legal_holds where lifted_on is null),
kept_vehicles (vin, plate, is_held) as (
  select vin, plate, true from holds where subject = 'vehicle'
  union all select null, plate, false from injured_requests where state <> 'answered'
)
select unnest(array[identifier, policy_id::text, policy_number]), true from holds
union all
select 'open claim', false
union all
-- A deregistered vehicle may wait for ever. Its case and its record stay, but its old policies need not.
select unnest(array[v.vin, v.plate]), false from uninsured_cases c join vehicles v on v.id = c.vehicle_id
where c.closed_at is null and c.state <> 'deregistered'
union all
select unnest(array[known.vin, known.plate]), is_held from kept_vehicles kept, lateral (
  select kept.vin, kept.plate
  union select vin, plate from policy_objects where vin = kept.vin or plate = kept.plate
  union select vin, plate from vehicles where vehicle_key = kept.vin or plate = kept.plate
  union select v.vin, former.plate from vehicles v join vehicle_plates former on former.vehicle_id = v.id where v.vehicle_key = kept.vin
  union select v.vin, former.plate from vehicles v join vehicle_plates former on former.vehicle_id = v.id where former.plate = kept.plate
) known;
