-- What the application's role may do. It owns nothing, so it cannot alter a table, nor disable or drop a trigger.
-- A table's triggers say what kind it is, so a new table needs no line here.
do $$
declare
  app text := current_database() || '_app';
  target record;
begin
  revoke create on schema public from public;
  execute format('grant connect, temporary on database %I to %I', current_database(), app);
  execute format('grant usage on schema public, pgboss, drizzle to %I', app);
  execute format('revoke all on all tables in schema public, pgboss, drizzle from %I', app);

  -- It reads everything, partitions yet to be made included, and so can take a backup.
  execute format('grant select on all tables in schema public, drizzle to %I', app);
  execute format('alter default privileges in schema public grant select on tables to %I', app);
  execute format('grant select, usage on all sequences in schema public, drizzle to %I', app);
  execute format('grant select, insert, update, delete on all tables in schema pgboss to %I', app);

  for target in
    select oid::regclass as name, array(select tgname::text from pg_trigger where tgrelid = c.oid) as triggers
    from pg_class c
    -- A statement aimed at a partition would pass by the triggers of its table.
    where relnamespace = 'public'::regnamespace and relkind in ('r', 'p') and not relispartition
      -- Only the owner's own functions write these.
      and relname not in ('record_versions', 'erasure_traces')
  loop
    execute format('grant %s on %s to %I', case
      when 'keep_rows' = any(target.triggers) then 'insert, update'
      when 'append_only' = any(target.triggers) then 'insert'
      else 'insert, update, delete' end, target.name, app);
  end loop;

  -- Put on a temporary table named like a register, a trigger that runs as the owner would write false history.
  for target in
    select oid::regprocedure as name, prorettype = 'trigger'::regtype as is_trigger
    from pg_proc where pronamespace = 'public'::regnamespace and prosecdef
  loop
    execute format('revoke all on function %s from public, %I', target.name, app);
    if not target.is_trigger then
      execute format('grant execute on function %s to %I', target.name, app);
    end if;
  end loop;
end $$;
