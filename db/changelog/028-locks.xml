<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="locks" author="canopy">
    <createSequence sequenceName="locks_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="locks">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="scope" type="varchar(16)"><constraints nullable="false"/></column>
      <column name="table_name" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="record_id" type="bigint"/>
      <column name="label" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="site_id" type="bigint"/>
      <column name="bus_id" type="bigint"/>
      <column name="user_id" type="bigint"><constraints nullable="false"/></column>
      <column name="holder" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="reason" type="varchar(1000)"><constraints nullable="false"/></column>
      <column name="since" type="${instant}"><constraints nullable="false"/></column>
      <column name="expires_at" type="${instant}"/>
    </createTable>
    <addPrimaryKey tableName="locks" columnNames="id" constraintName="pk_locks"/>
    <createIndex tableName="locks" indexName="ix_locks_bus"><column name="bus_id"/></createIndex>
    <createIndex tableName="locks" indexName="ix_locks_user"><column name="user_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="locks" baseColumnNames="user_id" constraintName="fk_locks_user"
                             referencedTableName="users" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="one_editor_catalogs" author="canopy">
    <createTable tableName="one_editor_catalogs">
      <column name="table_name" type="varchar(64)"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="one_editor_catalogs" columnNames="table_name" constraintName="pk_one_editor_catalogs"/>
  </changeSet>
</databaseChangeLog>
