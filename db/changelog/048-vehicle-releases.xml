<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="vehicle_releases" author="canopy">
    <createSequence sequenceName="vehicle_releases_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="vehicle_releases">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="site_id" type="bigint"><constraints nullable="false"/></column>
      <column name="vehicle_id" type="bigint"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="note" type="varchar(10000)"><constraints nullable="false"/></column>
      <column name="accept_findings" type="boolean"><constraints nullable="false"/></column>
      <column name="error_findings" type="int"><constraints nullable="false"/></column>
      <column name="released_by" type="varchar(100)"><constraints nullable="false"/></column>
      <column name="released_at" type="${instant}"><constraints nullable="false"/></column>
      <column name="hash" type="varchar(64)"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="vehicle_releases" columnNames="id" constraintName="pk_vehicle_releases"/>
    <addUniqueConstraint tableName="vehicle_releases" columnNames="vehicle_id, name" constraintName="uq_vehicle_releases_name"/>
    <createIndex tableName="vehicle_releases" indexName="ix_vehicle_releases_site"><column name="site_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="vehicle_releases" baseColumnNames="site_id" constraintName="fk_vehicle_releases_site"
                             referencedTableName="sites" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="vehicle_releases" baseColumnNames="vehicle_id" constraintName="fk_vehicle_releases_vehicle"
                             referencedTableName="vehicles" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="vehicle_releases_aud" author="canopy">
    <createTable tableName="vehicle_releases_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="site_id" type="bigint"/>
      <column name="vehicle_id" type="bigint"/>
      <column name="name" type="varchar(255)"/>
      <column name="note" type="varchar(10000)"/>
      <column name="accept_findings" type="boolean"/>
      <column name="error_findings" type="int"/>
      <column name="released_by" type="varchar(100)"/>
      <column name="released_at" type="${instant}"/>
      <column name="hash" type="varchar(64)"/>
    </createTable>
    <addPrimaryKey tableName="vehicle_releases_aud" columnNames="id, rev" constraintName="pk_vehicle_releases_aud"/>
    <createIndex tableName="vehicle_releases_aud" indexName="ix_vehicle_releases_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="vehicle_releases_aud" baseColumnNames="rev" constraintName="fk_vehicle_releases_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
