-- Run on the primary, as postgres, once a new standby follows it. From then on commits wait for the standby again.
\set ON_ERROR_STOP on

do $$ begin
  assert exists (select from pg_stat_replication where application_name = 'standby' and state = 'streaming'),
    'No standby has caught up yet. Nothing was changed.';
end $$;

alter system reset synchronous_standby_names;
select pg_reload_conf();
