<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="vehicles" author="canopy">
    <createSequence sequenceName="vehicles_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="vehicles">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="site_id" type="bigint"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="vehicles" columnNames="id" constraintName="pk_vehicles"/>
    <addUniqueConstraint tableName="vehicles" columnNames="site_id, name" constraintName="uq_vehicles_name"/>
    <addForeignKeyConstraint baseTableName="vehicles" baseColumnNames="site_id" constraintName="fk_vehicles_site"
                             referencedTableName="sites" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="vehicles_aud" author="canopy">
    <createTable tableName="vehicles_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="site_id" type="bigint"/>
      <column name="name" type="varchar(255)"/>
    </createTable>
    <addPrimaryKey tableName="vehicles_aud" columnNames="id, rev" constraintName="pk_vehicles_aud"/>
    <createIndex tableName="vehicles_aud" indexName="ix_vehicles_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="vehicles_aud" baseColumnNames="rev" constraintName="fk_vehicles_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="vehicle_description" author="canopy">
    <createTable tableName="vehicle_description">
      <column name="vehicle_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="vehicle_description" columnNames="vehicle_id, language" constraintName="pk_vehicle_description"/>
    <addForeignKeyConstraint baseTableName="vehicle_description" baseColumnNames="vehicle_id" constraintName="fk_vehicle_description_vehicle"
                             referencedTableName="vehicles" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="vehicle_description" baseColumnNames="language" constraintName="fk_vehicle_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="vehicle_description_aud" author="canopy">
    <createTable tableName="vehicle_description_aud">
      <column name="vehicle_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="vehicle_description_aud" columnNames="vehicle_id, language, rev, revtype" constraintName="pk_vehicle_description_aud"/>
    <createIndex tableName="vehicle_description_aud" indexName="ix_vehicle_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="vehicle_description_aud" baseColumnNames="rev" constraintName="fk_vehicle_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="vehicle_buses" author="canopy">
    <createTable tableName="vehicle_buses">
      <column name="vehicle_id" type="bigint"><constraints nullable="false"/></column>
      <column name="position" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="vehicle_buses" columnNames="vehicle_id, position" constraintName="pk_vehicle_buses"/>
    <createIndex tableName="vehicle_buses" indexName="ix_vehicle_buses_bus"><column name="bus_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="vehicle_buses" baseColumnNames="vehicle_id" constraintName="fk_vehicle_buses_vehicle"
                             referencedTableName="vehicles" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="vehicle_buses" baseColumnNames="bus_id" constraintName="fk_vehicle_buses_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="vehicle_buses_aud" author="canopy">
    <createTable tableName="vehicle_buses_aud">
      <column name="vehicle_id" type="bigint"><constraints nullable="false"/></column>
      <column name="position" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="vehicle_buses_aud" columnNames="vehicle_id, position, rev, revtype" constraintName="pk_vehicle_buses_aud"/>
    <createIndex tableName="vehicle_buses_aud" indexName="ix_vehicle_buses_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="vehicle_buses_aud" baseColumnNames="rev" constraintName="fk_vehicle_buses_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
