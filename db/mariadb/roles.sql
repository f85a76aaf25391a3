-- Run once, as an administrator:
--   mariadb --init-command="set @owner_password = '...', @app_password = '...'" < roles.sql
-- canopy_owner owns the schema and migrates it. canopy is the server's user; grants.sql gives it its rights.
create database canopy character set utf8mb4 collate utf8mb4_nopad_bin;

execute immediate concat('create user canopy_owner identified by ', quote(@owner_password));
execute immediate concat('create user canopy identified by ', quote(@app_password));
grant all on canopy.* to canopy_owner with grant option;
