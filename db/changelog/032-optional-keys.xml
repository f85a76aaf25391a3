<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <!-- SQL Server alone lets a unique key be empty in only one row. -->
  <changeSet id="optional_keys" author="canopy">
    <sql dbms="mssql">
      alter table nodes drop constraint uq_nodes_number;
      create unique index uq_nodes_number on nodes (bus_id, number) where number is not null;
      alter table users drop constraint uq_users_company_subject;
      create unique index uq_users_company_subject on users (company_subject) where company_subject is not null;
    </sql>
    <!-- Liquibase would not record a changeset that has nothing for a database. -->
    <empty/>
    <rollback>
      <sql dbms="mssql">
        drop index uq_nodes_number on nodes;
        alter table nodes add constraint uq_nodes_number unique (bus_id, number);
        drop index uq_users_company_subject on users;
        alter table users add constraint uq_users_company_subject unique (company_subject);
      </sql>
    </rollback>
  </changeSet>
</databaseChangeLog>
