<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <!-- The ids of buses, nodes, messages and signals have no foreign key, since the row outlasts what they name. -->
  <changeSet id="routes" author="canopy">
    <createSequence sequenceName="routes_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="routes">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="site_id" type="bigint"><constraints nullable="false"/></column>
      <column name="vehicle_id" type="bigint"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="source_bus_id" type="bigint"/>
      <column name="source_signal_id" type="bigint"/>
      <column name="source_message_id" type="bigint"/>
      <column name="target_bus_id" type="bigint"/>
      <column name="target_signal_id" type="bigint"/>
      <column name="target_message_id" type="bigint"/>
      <column name="gateway_id" type="bigint"/>
      <column name="converting" type="boolean"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="routes" columnNames="id" constraintName="pk_routes"/>
    <addUniqueConstraint tableName="routes" columnNames="vehicle_id, source_signal_id, target_signal_id" constraintName="uq_routes_signals"/>
    <addUniqueConstraint tableName="routes" columnNames="vehicle_id, source_message_id, target_message_id" constraintName="uq_routes_messages"/>
    <createIndex tableName="routes" indexName="ix_routes_site"><column name="site_id"/></createIndex>
    <createIndex tableName="routes" indexName="ix_routes_source_bus"><column name="source_bus_id"/></createIndex>
    <createIndex tableName="routes" indexName="ix_routes_source_signal"><column name="source_signal_id"/></createIndex>
    <createIndex tableName="routes" indexName="ix_routes_source_message"><column name="source_message_id"/></createIndex>
    <createIndex tableName="routes" indexName="ix_routes_target_bus"><column name="target_bus_id"/></createIndex>
    <createIndex tableName="routes" indexName="ix_routes_target_signal"><column name="target_signal_id"/></createIndex>
    <createIndex tableName="routes" indexName="ix_routes_target_message"><column name="target_message_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="routes" baseColumnNames="site_id" constraintName="fk_routes_site"
                             referencedTableName="sites" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="routes" baseColumnNames="vehicle_id" constraintName="fk_routes_vehicle"
                             referencedTableName="vehicles" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="routes_aud" author="canopy">
    <createTable tableName="routes_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="site_id" type="bigint"/>
      <column name="vehicle_id" type="bigint"/>
      <column name="name" type="varchar(255)"/>
      <column name="source_bus_id" type="bigint"/>
      <column name="source_signal_id" type="bigint"/>
      <column name="source_message_id" type="bigint"/>
      <column name="target_bus_id" type="bigint"/>
      <column name="target_signal_id" type="bigint"/>
      <column name="target_message_id" type="bigint"/>
      <column name="gateway_id" type="bigint"/>
      <column name="converting" type="boolean"/>
    </createTable>
    <addPrimaryKey tableName="routes_aud" columnNames="id, rev" constraintName="pk_routes_aud"/>
    <createIndex tableName="routes_aud" indexName="ix_routes_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="routes_aud" baseColumnNames="rev" constraintName="fk_routes_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="route_description" author="canopy">
    <createTable tableName="route_description">
      <column name="route_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="route_description" columnNames="route_id, language" constraintName="pk_route_description"/>
    <addForeignKeyConstraint baseTableName="route_description" baseColumnNames="route_id" constraintName="fk_route_description_route"
                             referencedTableName="routes" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="route_description" baseColumnNames="language" constraintName="fk_route_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="route_description_aud" author="canopy">
    <createTable tableName="route_description_aud">
      <column name="route_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="route_description_aud" columnNames="route_id, language, rev, revtype" constraintName="pk_route_description_aud"/>
    <createIndex tableName="route_description_aud" indexName="ix_route_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="route_description_aud" baseColumnNames="rev" constraintName="fk_route_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <!-- SQL Server alone lets a unique key be empty in only one row. -->
  <changeSet id="routes_optional_keys" author="canopy">
    <sql dbms="mssql">
      alter table routes drop constraint uq_routes_signals;
      create unique index uq_routes_signals on routes (vehicle_id, source_signal_id, target_signal_id) where source_signal_id is not null;
      alter table routes drop constraint uq_routes_messages;
      create unique index uq_routes_messages on routes (vehicle_id, source_message_id, target_message_id) where source_message_id is not null;
    </sql>
    <empty/>
    <!-- The table is dropped next. -->
    <rollback><empty/></rollback>
  </changeSet>
</databaseChangeLog>
