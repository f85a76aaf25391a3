<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="releases" author="canopy">
    <createSequence sequenceName="releases_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="releases">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="note" type="varchar(10000)"><constraints nullable="false"/></column>
      <column name="accept_findings" type="boolean"><constraints nullable="false"/></column>
      <column name="error_findings" type="int"><constraints nullable="false"/></column>
      <column name="released_by" type="varchar(100)"><constraints nullable="false"/></column>
      <column name="released_at" type="${instant}"><constraints nullable="false"/></column>
      <column name="revision" type="bigint"><constraints nullable="false"/></column>
      <column name="hash" type="varchar(64)"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="releases" columnNames="id" constraintName="pk_releases"/>
    <addUniqueConstraint tableName="releases" columnNames="bus_id, name" constraintName="uq_releases_name"/>
    <addForeignKeyConstraint baseTableName="releases" baseColumnNames="bus_id" constraintName="fk_releases_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="releases_aud" author="canopy">
    <createTable tableName="releases_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="bus_id" type="bigint"/>
      <column name="name" type="varchar(255)"/>
      <column name="note" type="varchar(10000)"/>
      <column name="accept_findings" type="boolean"/>
      <column name="error_findings" type="int"/>
      <column name="released_by" type="varchar(100)"/>
      <column name="released_at" type="${instant}"/>
      <column name="revision" type="bigint"/>
      <column name="hash" type="varchar(64)"/>
    </createTable>
    <addPrimaryKey tableName="releases_aud" columnNames="id, rev" constraintName="pk_releases_aud"/>
    <createIndex tableName="releases_aud" indexName="ix_releases_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="releases_aud" baseColumnNames="rev" constraintName="fk_releases_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="release_contents" author="canopy">
    <createTable tableName="release_contents">
      <column name="hash" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="content" type="${bytes}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="release_contents" columnNames="hash" constraintName="pk_release_contents"/>
  </changeSet>
</databaseChangeLog>
