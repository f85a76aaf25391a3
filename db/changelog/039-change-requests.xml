<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="buses_review" author="canopy">
    <addColumn tableName="buses">
      <column name="review_required" type="boolean" defaultValueBoolean="false"><constraints nullable="false"/></column>
      <column name="required_approvals" type="int" defaultValueNumeric="1"><constraints nullable="false"/></column>
      <column name="draft_of" type="bigint"/>
    </addColumn>
  </changeSet>

  <changeSet id="buses_aud_review" author="canopy">
    <addColumn tableName="buses_aud">
      <column name="review_required" type="boolean" defaultValueBoolean="false"/>
      <column name="required_approvals" type="int" defaultValueNumeric="1"/>
      <column name="draft_of" type="bigint"/>
    </addColumn>
  </changeSet>

  <changeSet id="change_requests" author="canopy">
    <createSequence sequenceName="change_requests_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="change_requests">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="site_id" type="bigint"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="draft_bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="title" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="description" type="${text}"><constraints nullable="false"/></column>
      <column name="state" type="varchar(16)"><constraints nullable="false"/></column>
      <column name="author_id" type="bigint"><constraints nullable="false"/></column>
      <column name="author" type="varchar(100)"><constraints nullable="false"/></column>
      <column name="created_at" type="${instant}"><constraints nullable="false"/></column>
      <column name="changed_at" type="${instant}"><constraints nullable="false"/></column>
      <column name="base_revision" type="bigint"><constraints nullable="false"/></column>
      <column name="edits" type="int"><constraints nullable="false"/></column>
      <column name="revision" type="bigint"/>
    </createTable>
    <addPrimaryKey tableName="change_requests" columnNames="id" constraintName="pk_change_requests"/>
    <createIndex tableName="change_requests" indexName="ix_change_requests_bus"><column name="bus_id"/></createIndex>
    <createIndex tableName="change_requests" indexName="ix_change_requests_draft"><column name="draft_bus_id"/></createIndex>
    <createIndex tableName="change_requests" indexName="ix_change_requests_author"><column name="author_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="change_requests" baseColumnNames="author_id" constraintName="fk_change_requests_author"
                             referencedTableName="users" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="draft_origins" author="canopy">
    <createTable tableName="draft_origins">
      <column name="draft_bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="origins" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="draft_origins" columnNames="draft_bus_id" constraintName="pk_draft_origins"/>
  </changeSet>

  <changeSet id="participants" author="canopy">
    <createSequence sequenceName="participants_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="participants">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="request_id" type="bigint"><constraints nullable="false"/></column>
      <column name="user_id" type="bigint"><constraints nullable="false"/></column>
      <column name="login" type="varchar(100)"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="editor" type="boolean"><constraints nullable="false"/></column>
      <column name="asked" type="boolean"><constraints nullable="false"/></column>
      <column name="vote" type="varchar(32)"/>
    </createTable>
    <addPrimaryKey tableName="participants" columnNames="id" constraintName="pk_participants"/>
    <addUniqueConstraint tableName="participants" columnNames="request_id, user_id" constraintName="uq_participants_user"/>
    <createIndex tableName="participants" indexName="ix_participants_user"><column name="user_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="participants" baseColumnNames="request_id" constraintName="fk_participants_request"
                             referencedTableName="change_requests" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="participants" baseColumnNames="user_id" constraintName="fk_participants_user"
                             referencedTableName="users" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
