<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="comments" author="canopy">
    <createSequence sequenceName="comments_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="comments">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="site_id" type="bigint"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="table_name" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="record_id" type="bigint"><constraints nullable="false"/></column>
      <column name="reply_to_id" type="bigint"/>
      <column name="about" type="varchar(600)"><constraints nullable="false"/></column>
      <column name="kind" type="varchar(32)"><constraints nullable="false"/></column>
      <column name="author_id" type="bigint"><constraints nullable="false"/></column>
      <column name="author" type="varchar(100)"><constraints nullable="false"/></column>
      <column name="author_name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="made_at" type="${instant}"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="resolved_by" type="varchar(100)"/>
    </createTable>
    <addPrimaryKey tableName="comments" columnNames="id" constraintName="pk_comments"/>
    <createIndex tableName="comments" indexName="ix_comments_record"><column name="record_id"/><column name="table_name"/></createIndex>
    <createIndex tableName="comments" indexName="ix_comments_author"><column name="author_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="comments" baseColumnNames="author_id" constraintName="fk_comments_author"
                             referencedTableName="users" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
