<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="webhooks" author="canopy">
    <createSequence sequenceName="webhooks_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="webhooks">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="url" type="varchar(2000)"><constraints nullable="false"/></column>
      <column name="secret" type="varchar(200)"><constraints nullable="false"/></column>
      <column name="secret_set_at" type="${instant}"/>
      <column name="on_revisions" type="boolean"><constraints nullable="false"/></column>
      <column name="on_releases" type="boolean"><constraints nullable="false"/></column>
      <column name="on_requests" type="boolean"><constraints nullable="false"/></column>
      <column name="active" type="boolean"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="webhooks" columnNames="id" constraintName="pk_webhooks"/>
    <addUniqueConstraint tableName="webhooks" columnNames="name" constraintName="uq_webhooks_name"/>
  </changeSet>

  <changeSet id="webhooks_aud" author="canopy">
    <createTable tableName="webhooks_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="name" type="varchar(255)"/>
      <column name="url" type="varchar(2000)"/>
      <column name="secret_set_at" type="${instant}"/>
      <column name="on_revisions" type="boolean"/>
      <column name="on_releases" type="boolean"/>
      <column name="on_requests" type="boolean"/>
      <column name="active" type="boolean"/>
    </createTable>
    <addPrimaryKey tableName="webhooks_aud" columnNames="id, rev" constraintName="pk_webhooks_aud"/>
    <createIndex tableName="webhooks_aud" indexName="ix_webhooks_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="webhooks_aud" baseColumnNames="rev" constraintName="fk_webhooks_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="deliveries" author="canopy">
    <createSequence sequenceName="deliveries_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="deliveries">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="webhook_id" type="bigint"><constraints nullable="false"/></column>
      <column name="made_at" type="${instant}"><constraints nullable="false"/></column>
      <column name="event" type="varchar(16)"><constraints nullable="false"/></column>
      <column name="state" type="varchar(16)"><constraints nullable="false"/></column>
      <column name="attempts" type="int"><constraints nullable="false"/></column>
      <column name="next_at" type="${instant}"/>
      <column name="outcome" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="payload" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="deliveries" columnNames="id" constraintName="pk_deliveries"/>
    <createIndex tableName="deliveries" indexName="ix_deliveries_webhook"><column name="webhook_id"/></createIndex>
    <createIndex tableName="deliveries" indexName="ix_deliveries_next"><column name="next_at"/></createIndex>
  </changeSet>
</databaseChangeLog>
