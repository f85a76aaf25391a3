<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="accepted_findings" author="canopy">
    <createSequence sequenceName="accepted_findings_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="accepted_findings">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="rule_code" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="place" type="varchar(600)"><constraints nullable="false"/></column>
      <column name="reason" type="varchar(1000)"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="accepted_findings" columnNames="id" constraintName="pk_accepted_findings"/>
    <addUniqueConstraint tableName="accepted_findings" columnNames="bus_id, rule_code, place" constraintName="uq_accepted_findings_place"/>
    <addForeignKeyConstraint baseTableName="accepted_findings" baseColumnNames="bus_id" constraintName="fk_accepted_findings_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="accepted_findings_aud" author="canopy">
    <createTable tableName="accepted_findings_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="bus_id" type="bigint"/>
      <column name="rule_code" type="varchar(64)"/>
      <column name="place" type="varchar(600)"/>
      <column name="reason" type="varchar(1000)"/>
    </createTable>
    <addPrimaryKey tableName="accepted_findings_aud" columnNames="id, rev" constraintName="pk_accepted_findings_aud"/>
    <createIndex tableName="accepted_findings_aud" indexName="ix_accepted_findings_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="accepted_findings_aud" baseColumnNames="rev" constraintName="fk_accepted_findings_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
