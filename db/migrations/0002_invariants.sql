-- What drizzle cannot declare: partitions, triggers, exclusion constraints and functions.

-- # The journal

-- Rebuilds the journal, still empty, as a partitioned table with the same columns and indexes.
do $$
declare
  indexes text := (select string_agg(pg_get_indexdef(indexrelid), ';') from pg_index
                   where indrelid = 'journal_entries'::regclass and not indisprimary);
begin
  alter table journal_entries rename to journal_template;
  alter sequence journal_entries_id_seq rename to journal_template_id_seq;
  create table journal_entries (like journal_template including all excluding indexes) partition by range (at);
  drop table journal_template;
  alter table journal_entries add constraint journal_entries_id_at_pk primary key (id, at);
  execute indexes;
end $$;
--> statement-breakpoint
-- Takes what no quarter does, so that a write never fails for want of a partition.
create table journal_entries_other partition of journal_entries default;
--> statement-breakpoint
select append_only('journal_entries_other');
--> statement-breakpoint
-- Gives each UTC quarter from `since` to `until` a partition. Attaching, unlike `create table … partition of`, lets
-- writers go on. Entries never move, so a quarter that has some in the default partition is left there.
-- It runs as the schema's owner, and the bounds keep a caller from making tables without end.
create function add_journal_partitions(since timestamptz, until timestamptz) returns void language plpgsql
security definer set search_path = public, pg_temp set timezone = 'UTC' set lock_timeout = '500ms' as $$
declare
  quarter timestamptz;
  name text;
begin
  for quarter in select generate_series(
    date_trunc('quarter', greatest(since, now() - interval '20 years')), least(until, now() + interval '2 years'), '3 months')
  loop
    name := to_char(quarter, '"journal_entries_"YYYY"q"Q');
    continue when to_regclass(name) is not null
      or exists (select from journal_entries_other where at >= quarter and at < quarter + interval '3 months');
    lock table only journal_entries in share update exclusive mode;
    continue when exists (select from pg_class where relname = name and relnamespace = 'public'::regnamespace);
    execute format('create table %I (like journal_entries including storage including compression)', name);
    -- A statement's trigger on the parent does not fire when a partition is addressed by its own name.
    perform append_only(name::regclass);
    execute format('alter table journal_entries attach partition %I for values from (%L) to (%L)',
      name, quarter, quarter + interval '3 months');
  end loop;
end $$;
--> statement-breakpoint
select add_journal_partitions(now(), now() + interval '3 months');
--> statement-breakpoint
create function queue_for_sealing() returns trigger language plpgsql as $$
begin
  insert into journal_unsealed values (new.id, new.at);
  return null;
end $$;
--> statement-breakpoint
create trigger queue_for_sealing after insert on journal_entries for each row execute function queue_for_sealing();
--> statement-breakpoint
select append_only(name)
from unnest(array['journal_entries', 'journal_seals', 'journal_checkpoints', 'journal_stamps', 'journal_losses']) as name;
--> statement-breakpoint

-- # History

select keep_history(name)
from unnest(array[
  'settings', 'days_off', 'trust_items', 'codes', 'settlements', 'users', 'clients', 'certifications',
  'insurers', 'licences', 'licensing_notices', 'representatives', 'carriers', 'exempt_vehicles',
  'vehicles', 'vehicle_plates', 'dealer_plates', 'uninsured_cases', 'offences', 'scales',
  'policies', 'policy_objects', 'policy_parties', 'sticker_ranges', 'stickers', 'green_cards', 'premium_corrections',
  'claims', 'claim_movements', 'accident_protocols', 'injured_requests', 'injured_inquiries',
  'policies_abroad', 'abroad_filings', 'annual_figures', 'itemised_records', 'legal_holds'
]) as name;
--> statement-breakpoint
select append_only(name)
from unnest(array['changes', 'record_versions', 'claim_movements', 'claims_histories']) as name;
--> statement-breakpoint
-- Find an itemised record by an identifier, or a claim by a contract, that it no longer has.
create index itemised_past_identifiers on record_versions ((data ->> 'identifier')) where table_name = 'itemised_records';
--> statement-breakpoint
create index itemised_past_contracts on record_versions ((data ->> 'contract_id'))
  where table_name = 'itemised_records' and data ->> 'contract_id' is not null;
--> statement-breakpoint

-- # Retention

-- Both make a copy due before its own term, so only the erasure itself may write them.
create trigger only_by_erasure before insert or update or delete or truncate on erasure_traces
for each statement execute function refuse_statement();
--> statement-breakpoint
create trigger only_by_erasure before insert or update on retention_items
for each row when (new.follows) execute function refuse_statement();
--> statement-breakpoint

-- # What may not overlap

alter table licences add constraint licences_overlap exclude using gist (
  insurer_id with =, line with =, host_country with =, coalesce(host_regime, '') with =,
  daterange(valid_from, valid_to + 1) with &&
) deferrable;
--> statement-breakpoint
-- Code, art. 484. Past policies may overlap among themselves, so issuing checks against those itself.
-- A short chassis number with no plate (a key that ends in a slash) identifies no vehicle.
alter table policy_objects add constraint cover_overlaps exclude using gist (vehicle_key with =, cover with &&)
where (is_liability and type is not null and vehicle_key not like '%/');
--> statement-breakpoint
alter table sticker_ranges add constraint sticker_ranges_overlap exclude using gist (int8range(first, last, '[]') with &&);
--> statement-breakpoint

-- # Policy numbers

-- Planning this anew for each prefix would cost five times more than running it.
create function last_policy_serial(prefix text, digits int) returns int
language plpgsql set plan_cache_mode = force_generic_plan as $$
begin
  return coalesce((
    select substr(number, length(prefix) + 1, digits)::int from policies
    where number between prefix || repeat('0', digits) and prefix || repeat('9', digits) || 'Z'
      and substr(number, length(prefix) + 1) ~ ('^\d{' || digits || '}(-[GM]+)?$')
    order by number desc limit 1), 0);
end $$;
--> statement-breakpoint
-- The first serial after the stored ones that no open transaction holds. It is held until the commit.
create function claim_policy_serial(prefix text, digits int) returns int language plpgsql as $$
declare
  serial int := last_policy_serial(prefix, digits);
  stored int;
begin
  loop
    serial := serial + 1;
    continue when not pg_try_advisory_xact_lock(hashtextextended(prefix || serial, 8));
    -- Its last holder may have committed since we looked.
    stored := last_policy_serial(prefix, digits);
    exit when stored < serial;
    serial := stored;
  end loop;
  return serial;
end $$;
--> statement-breakpoint

-- # What spares work

select keep_tally('stickers', 'range_id', 'withdrawal'), keep_tally('uninsured_cases', 'state', 'due_on');
--> statement-breakpoint
insert into reference_edition default values;
--> statement-breakpoint
create function renew_reference_edition() returns trigger language plpgsql as $$
begin
  update reference_edition set edition = default;
  return null;
end $$;
--> statement-breakpoint
do $$
declare
  name text;
begin
  foreach name in array array['settings', 'days_off', 'codes', 'settlements'] loop
    execute format('create trigger renew_edition after insert or update on %I
      for each statement execute function renew_reference_edition()', name);
  end loop;
end $$;
--> statement-breakpoint
-- Uploads are stored as they come: compressing them costs more time than the import's own writes.
alter table file_chunks alter column content set storage external;
