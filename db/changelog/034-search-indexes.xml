<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <!-- For the search over all buses, on the tables that grow large. The database's owner may add this extension. -->
  <changeSet id="search_indexes" author="canopy">
    <sql dbms="postgresql">
      create extension if not exists pg_trgm;
      create index ix_signals_name_search on signals using gin (lower(name) gin_trgm_ops);
      create index ix_signals_unit_search on signals using gin (lower(unit) gin_trgm_ops);
      create index ix_signal_description_search on signal_description using gin (lower(content) gin_trgm_ops);
      create index ix_messages_name_search on messages using gin (lower(name) gin_trgm_ops);
      create index ix_message_description_search on message_description using gin (lower(content) gin_trgm_ops);
    </sql>
    <!-- Liquibase would not record a changeset that has nothing for a database. -->
    <empty/>
    <rollback>
      <sql dbms="postgresql">
        drop index ix_signals_name_search, ix_signals_unit_search, ix_signal_description_search,
          ix_messages_name_search, ix_message_description_search;
      </sql>
    </rollback>
  </changeSet>
</databaseChangeLog>
