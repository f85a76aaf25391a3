-- Run once, as a superuser:
--   psql -v owner_password=... -v app_password=... -f roles.sql
-- canopy_owner owns the schema and migrates it. canopy is the server's role; grants.sql gives it its rights.
\set ON_ERROR_STOP on

create role canopy_owner login password :'owner_password';
create role canopy login password :'app_password';

-- Any locale will do that knows the cases of all letters. C alone does not.
create database canopy owner canopy_owner template template0 encoding 'UTF8' locale 'C.UTF-8';
revoke all on database canopy from public;
grant connect on database canopy to canopy;

\connect canopy
alter schema public owner to canopy_owner;
revoke all on schema public from public;
grant usage on schema public to canopy;
