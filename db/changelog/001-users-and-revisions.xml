<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="users" author="canopy">
    <createSequence sequenceName="users_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="users">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="login" type="varchar(100)"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="mail" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="password_hash" type="varchar(255)"/>
      <column name="password_set_at" type="${instant}"/>
      <column name="active" type="boolean"><constraints nullable="false"/></column>
      <column name="system_admin" type="boolean"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="users" columnNames="id" constraintName="pk_users"/>
    <addUniqueConstraint tableName="users" columnNames="login" constraintName="uq_users_login"/>
  </changeSet>

  <changeSet id="revisions" author="canopy">
    <createSequence sequenceName="revisions_seq" startValue="1" incrementBy="1"/>
    <createTable tableName="revisions">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="made_at" type="${instant}"><constraints nullable="false"/></column>
      <column name="user_id" type="bigint"/>
      <column name="login" type="varchar(100)"><constraints nullable="false"/></column>
      <column name="reason" type="varchar(1000)"><constraints nullable="false"/></column>
      <column name="channel" type="varchar(16)"><constraints nullable="false"/></column>
      <column name="file_name" type="varchar(255)"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="revisions" columnNames="id" constraintName="pk_revisions"/>
    <createIndex tableName="revisions" indexName="ix_revisions_user"><column name="user_id"/><column name="id"/></createIndex>
    <addForeignKeyConstraint baseTableName="revisions" baseColumnNames="user_id" constraintName="fk_revisions_user"
                             referencedTableName="users" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="revision_subjects" author="canopy">
    <createTable tableName="revision_subjects">
      <column name="revision_id" type="bigint"><constraints nullable="false"/></column>
      <column name="position" type="int"><constraints nullable="false"/></column>
      <column name="table_name" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="record_id" type="bigint"><constraints nullable="false"/></column>
      <column name="label" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="action" type="varchar(16)"><constraints nullable="false"/></column>
      <column name="site_id" type="bigint"/>
      <column name="bus_id" type="bigint"/>
    </createTable>
    <addPrimaryKey tableName="revision_subjects" columnNames="revision_id, position" constraintName="pk_revision_subjects"/>
    <createIndex tableName="revision_subjects" indexName="ix_revision_subjects_bus"><column name="bus_id"/><column name="revision_id"/></createIndex>
    <createIndex tableName="revision_subjects" indexName="ix_revision_subjects_site"><column name="site_id"/><column name="revision_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="revision_subjects" baseColumnNames="revision_id" constraintName="fk_revision_subjects_revision"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="users_aud" author="canopy">
    <createTable tableName="users_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="login" type="varchar(100)"/>
      <column name="name" type="varchar(255)"/>
      <column name="mail" type="varchar(255)"/>
      <column name="password_set_at" type="${instant}"/>
      <column name="active" type="boolean"/>
      <column name="system_admin" type="boolean"/>
    </createTable>
    <addPrimaryKey tableName="users_aud" columnNames="id, rev" constraintName="pk_users_aud"/>
    <createIndex tableName="users_aud" indexName="ix_users_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="users_aud" baseColumnNames="rev" constraintName="fk_users_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
