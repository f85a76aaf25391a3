<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="watches" author="canopy">
    <createSequence sequenceName="watches_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="watches">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="user_id" type="bigint"><constraints nullable="false"/></column>
      <column name="site_id" type="bigint"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="node_id" type="bigint"/>
    </createTable>
    <addPrimaryKey tableName="watches" columnNames="id" constraintName="pk_watches"/>
    <createIndex tableName="watches" indexName="ix_watches_bus"><column name="bus_id"/></createIndex>
    <createIndex tableName="watches" indexName="ix_watches_user"><column name="user_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="watches" baseColumnNames="user_id" constraintName="fk_watches_user"
                             referencedTableName="users" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="notifications" author="canopy">
    <createSequence sequenceName="notifications_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="notifications">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="user_id" type="bigint"><constraints nullable="false"/></column>
      <column name="made_at" type="${instant}"><constraints nullable="false"/></column>
      <column name="kind" type="varchar(32)"><constraints nullable="false"/></column>
      <column name="made_by" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="site_id" type="bigint"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="bus_name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="table_name" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="record_id" type="bigint"><constraints nullable="false"/></column>
      <column name="subject" type="varchar(600)"><constraints nullable="false"/></column>
      <column name="detail" type="varchar(1000)"><constraints nullable="false"/></column>
      <column name="breaking" type="boolean"><constraints nullable="false"/></column>
      <column name="is_read" type="boolean"><constraints nullable="false"/></column>
      <column name="mail_at" type="${instant}"/>
      <column name="mail_attempts" type="int"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="notifications" columnNames="id" constraintName="pk_notifications"/>
    <createIndex tableName="notifications" indexName="ix_notifications_user"><column name="user_id"/><column name="is_read"/></createIndex>
    <createIndex tableName="notifications" indexName="ix_notifications_mail"><column name="mail_at"/></createIndex>
    <addForeignKeyConstraint baseTableName="notifications" baseColumnNames="user_id" constraintName="fk_notifications_user"
                             referencedTableName="users" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
