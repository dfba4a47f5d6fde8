-- Run on the standby, as postgres, once the old primary is certain to stay down.
\set ON_ERROR_STOP on

do $$ begin
  assert pg_is_in_recovery(), 'This server is not a standby. Nothing was changed.';
end $$;

-- It has no standby of its own, and would make every commit wait for one.
alter system set synchronous_standby_names = '';
select pg_reload_conf();
select pg_promote() as promoted;
