<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="connectors" author="canopy">
    <createSequence sequenceName="connectors_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="connectors">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="code" type="varchar(64)"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="connectors" columnNames="id" constraintName="pk_connectors"/>
    <addUniqueConstraint tableName="connectors" columnNames="code" constraintName="uq_connectors_code"/>
  </changeSet>

  <changeSet id="connectors_aud" author="canopy">
    <createTable tableName="connectors_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="code" type="varchar(64)"/>
    </createTable>
    <addPrimaryKey tableName="connectors_aud" columnNames="id, rev" constraintName="pk_connectors_aud"/>
    <createIndex tableName="connectors_aud" indexName="ix_connectors_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="connectors_aud" baseColumnNames="rev" constraintName="fk_connectors_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="connector_description" author="canopy">
    <createTable tableName="connector_description">
      <column name="connector_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="connector_description" columnNames="connector_id, language" constraintName="pk_connector_description"/>
    <addForeignKeyConstraint baseTableName="connector_description" baseColumnNames="connector_id" constraintName="fk_connector_description_owner"
                             referencedTableName="connectors" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="connector_description" baseColumnNames="language" constraintName="fk_connector_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="connector_description_aud" author="canopy">
    <createTable tableName="connector_description_aud">
      <column name="connector_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="connector_description_aud" columnNames="connector_id, language, rev, revtype" constraintName="pk_connector_description_aud"/>
    <createIndex tableName="connector_description_aud" indexName="ix_connector_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="connector_description_aud" baseColumnNames="rev" constraintName="fk_connector_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
