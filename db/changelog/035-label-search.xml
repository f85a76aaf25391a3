<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="label_search" author="canopy">
    <sql dbms="postgresql">
      create index ix_signals_labels_search on signals using gin (lower(value_labels) gin_trgm_ops);
    </sql>
    <!-- Liquibase would not record a changeset that has nothing for a database. -->
    <empty/>
    <rollback>
      <sql dbms="postgresql">drop index ix_signals_labels_search;</sql>
    </rollback>
  </changeSet>
</databaseChangeLog>
