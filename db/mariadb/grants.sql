-- Run as canopy_owner after every migration. The server's user may add to history, and never change or delete it.
delimiter //
begin not atomic
  for own in (select table_name as name, table_type as kind from information_schema.tables where table_schema = database()) do
    execute immediate concat('grant ', case
      when upper(own.name) like 'DATABASECHANGELOG%' then 'select'
      when own.kind = 'SEQUENCE' or own.name regexp '_aud$|^(revisions|revision_subjects|release_contents|security_events)$'
        then 'select, insert'
      else 'select, insert, update, delete' end, ' on `', own.name, '` to canopy');
  end for;
end //
