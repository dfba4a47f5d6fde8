-- Run once on the primary, as postgres. It takes the three passwords from the environment.
\set ON_ERROR_STOP on
\getenv owner_password OWNER_PASSWORD
\getenv app_password APP_PASSWORD
\getenv standby_password STANDBY_PASSWORD

-- There is no standby to wait for yet.
set synchronous_commit = local;

begin;
create role guarantee_fund_owner login password :'owner_password';
-- `guarantee-fund migrate` grants its privileges to the role that is named after the database with _app.
create role guarantee_fund_app login password :'app_password';
create role guarantee_fund_standby login replication password :'standby_password';
commit;

create database guarantee_fund owner guarantee_fund_owner template template0 encoding 'UTF8';
revoke all on database guarantee_fund from public;
grant connect on database guarantee_fund to guarantee_fund_app;
