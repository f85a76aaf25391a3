-- Run as canopy_owner after every migration. The server's role may add to history, and never change or delete it.
do $$
declare
  name text;
begin
  for name in select tablename from pg_tables where schemaname = current_schema() loop
    execute format('grant %s on %I to canopy', case
      when name like 'databasechangelog%' then 'select'
      when name ~ '_aud$|^(revisions|revision_subjects|release_contents|security_events)$' then 'select, insert'
      else 'select, insert, update, delete' end, name);
  end loop;
  execute format('grant usage, select on all sequences in schema %I to canopy', current_schema());
end $$;
