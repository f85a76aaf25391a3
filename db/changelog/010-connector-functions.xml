<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="connector_functions" author="canopy">
    <createSequence sequenceName="connector_functions_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="connector_functions">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="code" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="index_number" type="int"><constraints nullable="false"/></column>
      <column name="analog_in" type="boolean"><constraints nullable="false"/></column>
      <column name="analog_out" type="boolean"><constraints nullable="false"/></column>
      <column name="digital_in" type="boolean"><constraints nullable="false"/></column>
      <column name="digital_out" type="boolean"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="connector_functions" columnNames="id" constraintName="pk_connector_functions"/>
    <addUniqueConstraint tableName="connector_functions" columnNames="code" constraintName="uq_connector_functions_code"/>
  </changeSet>

  <changeSet id="connector_functions_aud" author="canopy">
    <createTable tableName="connector_functions_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="code" type="varchar(64)"/>
      <column name="index_number" type="int"/>
      <column name="analog_in" type="boolean"/>
      <column name="analog_out" type="boolean"/>
      <column name="digital_in" type="boolean"/>
      <column name="digital_out" type="boolean"/>
    </createTable>
    <addPrimaryKey tableName="connector_functions_aud" columnNames="id, rev" constraintName="pk_connector_functions_aud"/>
    <createIndex tableName="connector_functions_aud" indexName="ix_connector_functions_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="connector_functions_aud" baseColumnNames="rev" constraintName="fk_connector_functions_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="connector_function_description" author="canopy">
    <createTable tableName="connector_function_description">
      <column name="connector_function_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="connector_function_description" columnNames="connector_function_id, language" constraintName="pk_connector_function_description"/>
    <addForeignKeyConstraint baseTableName="connector_function_description" baseColumnNames="connector_function_id" constraintName="fk_connector_function_description_owner"
                             referencedTableName="connector_functions" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="connector_function_description" baseColumnNames="language" constraintName="fk_connector_function_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="connector_function_description_aud" author="canopy">
    <createTable tableName="connector_function_description_aud">
      <column name="connector_function_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="connector_function_description_aud" columnNames="connector_function_id, language, rev, revtype" constraintName="pk_connector_function_description_aud"/>
    <createIndex tableName="connector_function_description_aud" indexName="ix_connector_function_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="connector_function_description_aud" baseColumnNames="rev" constraintName="fk_connector_function_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
