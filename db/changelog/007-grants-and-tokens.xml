<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="grants" author="canopy">
    <createSequence sequenceName="grants_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="grants">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="user_id" type="bigint"><constraints nullable="false"/></column>
      <column name="site_id" type="bigint"><constraints nullable="false"/></column>
      <column name="role" type="varchar(16)"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="grants" columnNames="id" constraintName="pk_grants"/>
    <addUniqueConstraint tableName="grants" columnNames="user_id, site_id" constraintName="uq_grants_site"/>
    <createIndex tableName="grants" indexName="ix_grants_site"><column name="site_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="grants" baseColumnNames="user_id" constraintName="fk_grants_user"
                             referencedTableName="users" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="grants" baseColumnNames="site_id" constraintName="fk_grants_site"
                             referencedTableName="sites" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="grants_aud" author="canopy">
    <createTable tableName="grants_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="user_id" type="bigint"/>
      <column name="site_id" type="bigint"/>
      <column name="role" type="varchar(16)"/>
    </createTable>
    <addPrimaryKey tableName="grants_aud" columnNames="id, rev" constraintName="pk_grants_aud"/>
    <createIndex tableName="grants_aud" indexName="ix_grants_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="grants_aud" baseColumnNames="rev" constraintName="fk_grants_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="grant_buses" author="canopy">
    <createTable tableName="grant_buses">
      <column name="grant_id" type="bigint"><constraints nullable="false"/></column>
      <column name="position" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="grant_buses" columnNames="grant_id, position" constraintName="pk_grant_buses"/>
    <createIndex tableName="grant_buses" indexName="ix_grant_buses_bus"><column name="bus_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="grant_buses" baseColumnNames="grant_id" constraintName="fk_grant_buses_grant"
                             referencedTableName="grants" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="grant_buses" baseColumnNames="bus_id" constraintName="fk_grant_buses_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="grant_buses_aud" author="canopy">
    <createTable tableName="grant_buses_aud">
      <column name="grant_id" type="bigint"><constraints nullable="false"/></column>
      <column name="position" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="grant_buses_aud" columnNames="grant_id, position, rev, revtype" constraintName="pk_grant_buses_aud"/>
    <createIndex tableName="grant_buses_aud" indexName="ix_grant_buses_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="grant_buses_aud" baseColumnNames="rev" constraintName="fk_grant_buses_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="tokens" author="canopy">
    <createSequence sequenceName="tokens_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="tokens">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="user_id" type="bigint"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="secret_hash" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="created_at" type="${instant}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="tokens" columnNames="id" constraintName="pk_tokens"/>
    <addUniqueConstraint tableName="tokens" columnNames="secret_hash" constraintName="uq_tokens_secret_hash"/>
    <createIndex tableName="tokens" indexName="ix_tokens_user"><column name="user_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="tokens" baseColumnNames="user_id" constraintName="fk_tokens_user"
                             referencedTableName="users" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="tokens_aud" author="canopy">
    <createTable tableName="tokens_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="user_id" type="bigint"/>
      <column name="name" type="varchar(255)"/>
      <column name="created_at" type="${instant}"/>
    </createTable>
    <addPrimaryKey tableName="tokens_aud" columnNames="id, rev" constraintName="pk_tokens_aud"/>
    <createIndex tableName="tokens_aud" indexName="ix_tokens_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="tokens_aud" baseColumnNames="rev" constraintName="fk_tokens_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
