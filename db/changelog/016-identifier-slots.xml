<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="identifier_slots" author="canopy">
    <createSequence sequenceName="identifier_slots_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="identifier_slots">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="name" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="base" type="int"><constraints nullable="false"/></column>
      <column name="step" type="int"><constraints nullable="false"/></column>
      <column name="extended" type="boolean"><constraints nullable="false"/></column>
      <column name="length" type="int"><constraints nullable="false"/></column>
      <column name="cycle_id" type="bigint"/>
    </createTable>
    <addPrimaryKey tableName="identifier_slots" columnNames="id" constraintName="pk_identifier_slots"/>
    <addUniqueConstraint tableName="identifier_slots" columnNames="bus_id, name" constraintName="uq_identifier_slots_name"/>
    <createIndex tableName="identifier_slots" indexName="ix_identifier_slots_cycle"><column name="cycle_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="identifier_slots" baseColumnNames="bus_id" constraintName="fk_identifier_slots_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="identifier_slots" baseColumnNames="cycle_id" constraintName="fk_identifier_slots_cycle"
                             referencedTableName="cycles" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="identifier_slots_aud" author="canopy">
    <createTable tableName="identifier_slots_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="bus_id" type="bigint"/>
      <column name="name" type="varchar(64)"/>
      <column name="base" type="int"/>
      <column name="step" type="int"/>
      <column name="extended" type="boolean"/>
      <column name="length" type="int"/>
      <column name="cycle_id" type="bigint"/>
    </createTable>
    <addPrimaryKey tableName="identifier_slots_aud" columnNames="id, rev" constraintName="pk_identifier_slots_aud"/>
    <createIndex tableName="identifier_slots_aud" indexName="ix_identifier_slots_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="identifier_slots_aud" baseColumnNames="rev" constraintName="fk_identifier_slots_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
