-- What the tables are built from: extensions, the collation, and the functions of their defaults and triggers.

create extension if not exists btree_gist;
--> statement-breakpoint
-- Under the C locale PostgreSQL neither folds nor sorts Cyrillic, so text names this collation.
create collation bulgarian (provider = icu, locale = 'bg');
--> statement-breakpoint
-- A version 7 UUID (RFC 9562), with the time in 4096ths of a millisecond. New keys go to the end of an index,
-- where random ones would each dirty a page of their own. PostgreSQL has `uuidv7` only from version 18.
create function ordered_id() returns uuid language sql volatile
return (
  overlay(lpad(to_hex((date_part('epoch', clock_timestamp()) * 4096000)::bigint), 15, '0') placing '7' from 13 for 0)
  || right(gen_random_uuid()::text, 17)
)::uuid;
--> statement-breakpoint
-- Only a table's owner may analyse it.
create function refresh_statistics(target text, columns text[]) returns void
language plpgsql security definer set search_path = public, pg_temp as $$
begin
  execute format('analyze public.%I %s', target, (select '(' || string_agg(quote_ident(name), ', ') || ')' from unnest(columns) as name));
end $$;
--> statement-breakpoint

-- # Tables that are only added to

-- True only inside `erase_expired`, which runs as the schema's owner. The call stack says so, and not a
-- setting, since any session can set one.
create function is_erasing() returns boolean language plpgsql as $$
declare
  stack text;
begin
  get diagnostics stack = pg_context;
  return stack ~ ' erase_expired\([^\n]*$'
    and (select pg_get_userbyid(relowner) = current_user from pg_catalog.pg_class where oid = 'public.changes'::regclass);
end $$;
--> statement-breakpoint
create function refuse_statement() returns trigger language plpgsql as $$
begin
  if tg_op <> 'TRUNCATE' and public.is_erasing() then
    return new;
  end if;
  raise exception '% on % is not allowed', tg_op, tg_table_name using errcode = 'insufficient_privilege';
end $$;
--> statement-breakpoint
create function append_only(target regclass) returns void language plpgsql as $$
begin
  execute format('create trigger append_only before update or delete or truncate on %s
    for each statement execute function refuse_statement()', target);
end $$;
--> statement-breakpoint

-- # History

-- A transaction names its change before it writes to a register. Without one these give null,
-- and the write fails on a not-null column.
create function current_change() returns bigint language sql stable
return nullif(current_setting('guarantee_fund.change', true), '')::bigint;
--> statement-breakpoint
create function current_change_time() returns timestamptz language sql stable
return nullif(current_setting('guarantee_fund.change_time', true), '')::timestamptz;
--> statement-breakpoint
-- It runs as the owner, since the application's role may not write history itself.
create function supersede() returns trigger language plpgsql security definer set search_path = public, pg_temp as $$
begin
  new.id := old.id;
  new.version := old.version;
  new.change_id := old.change_id;
  new.changed_at := old.changed_at;
  -- The arguments name the generated columns, which have no value yet in `new`.
  if (case when tg_nargs = 0 then new is not distinct from old else to_jsonb(new) - tg_argv = to_jsonb(old) - tg_argv end) then
    return null;
  end if;
  new.version := old.version + 1;
  new.change_id := current_change();
  -- A transaction that began earlier may write later; a record's versions still never go back in time.
  new.changed_at := greatest(current_change_time(), old.changed_at);
  insert into record_versions (table_name, record_id, version, changed_at, superseded_at, data)
  values (tg_table_name, old.id, old.version, old.changed_at, new.changed_at, to_jsonb(old));
  return new;
end $$;
--> statement-breakpoint
-- Makes a table a register: an update keeps the version that it replaces, and nothing is deleted.
create function keep_history(target regclass) returns void language plpgsql as $$
begin
  execute format('create trigger supersede before update on %s for each row execute function supersede(%s)', target,
    (select string_agg(quote_literal(attname), ', ') from pg_attribute where attrelid = target and attgenerated <> ''));
  execute format('create trigger keep_rows before delete or truncate on %s
    for each statement execute function refuse_statement()', target);
end $$;
--> statement-breakpoint

-- # Tallies

-- Has `tallies` count a table's rows by the values of some of its columns. The function is written for the one table,
-- so that its statements are planned once.
create function keep_tally(target regclass, variadic columns text[]) returns void language plpgsql as $$
declare
  name text := 'tally_' || target;
  list text := array_to_string(columns, ', ');
  sort text := (select string_agg(format('%1$L, %1$I', one), ', ') from unnest(columns) one);
  tally text := format('insert into public.tallies select %L, jsonb_build_object(%s), sum(step) from (%%s) steps
    group by %s having sum(step) <> 0', target, sort, list);
  added text := format('select %s, 1 as step from added', list);
  removed text := format('select %s, -1 as step from removed', list);
begin
  execute format($f$create function %I() returns trigger language plpgsql as $b$ begin
    case tg_op when 'INSERT' then %s; when 'DELETE' then %s; when 'UPDATE' then %s;
    else delete from public.tallies where table_name = tg_table_name; end case;
    return null; end $b$ $f$,
    name, format(tally, added), format(tally, removed), format(tally, added || ' union all ' || removed));
  execute format('
    create trigger tally_insert after insert on %1$s referencing new table as added execute function %2$I();
    create trigger tally_update after update on %1$s referencing new table as added old table as removed execute function %2$I();
    create trigger tally_delete after delete on %1$s referencing old table as removed execute function %2$I();
    create trigger tally_truncate after truncate on %1$s execute function %2$I();
    alter table %1$s enable always trigger tally_insert, enable always trigger tally_update,
      enable always trigger tally_delete, enable always trigger tally_truncate', target, name);
end $$;
