<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="error_codes" author="canopy">
    <createSequence sequenceName="error_codes_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="error_codes">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="software_module_id" type="bigint"><constraints nullable="false"/></column>
      <column name="number" type="int"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="error_codes" columnNames="id" constraintName="pk_error_codes"/>
    <addUniqueConstraint tableName="error_codes" columnNames="software_module_id, number" constraintName="uq_error_codes_number"/>
    <createIndex tableName="error_codes" indexName="ix_error_codes_bus"><column name="bus_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="error_codes" baseColumnNames="bus_id" constraintName="fk_error_codes_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="error_codes" baseColumnNames="software_module_id" constraintName="fk_error_codes_software_module"
                             referencedTableName="software_modules" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="error_codes_aud" author="canopy">
    <createTable tableName="error_codes_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="bus_id" type="bigint"/>
      <column name="software_module_id" type="bigint"/>
      <column name="number" type="int"/>
    </createTable>
    <addPrimaryKey tableName="error_codes_aud" columnNames="id, rev" constraintName="pk_error_codes_aud"/>
    <createIndex tableName="error_codes_aud" indexName="ix_error_codes_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="error_codes_aud" baseColumnNames="rev" constraintName="fk_error_codes_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="error_code_description" author="canopy">
    <createTable tableName="error_code_description">
      <column name="error_code_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="error_code_description" columnNames="error_code_id, language" constraintName="pk_error_code_description"/>
    <addForeignKeyConstraint baseTableName="error_code_description" baseColumnNames="error_code_id" constraintName="fk_error_code_description_error_code"
                             referencedTableName="error_codes" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="error_code_description" baseColumnNames="language" constraintName="fk_error_code_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="error_code_description_aud" author="canopy">
    <createTable tableName="error_code_description_aud">
      <column name="error_code_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="error_code_description_aud" columnNames="error_code_id, language, rev, revtype" constraintName="pk_error_code_description_aud"/>
    <createIndex tableName="error_code_description_aud" indexName="ix_error_code_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="error_code_description_aud" baseColumnNames="rev" constraintName="fk_error_code_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="error_code_remedy" author="canopy">
    <createTable tableName="error_code_remedy">
      <column name="error_code_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="error_code_remedy" columnNames="error_code_id, language" constraintName="pk_error_code_remedy"/>
    <addForeignKeyConstraint baseTableName="error_code_remedy" baseColumnNames="error_code_id" constraintName="fk_error_code_remedy_error_code"
                             referencedTableName="error_codes" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="error_code_remedy" baseColumnNames="language" constraintName="fk_error_code_remedy_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="error_code_remedy_aud" author="canopy">
    <createTable tableName="error_code_remedy_aud">
      <column name="error_code_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="error_code_remedy_aud" columnNames="error_code_id, language, rev, revtype" constraintName="pk_error_code_remedy_aud"/>
    <createIndex tableName="error_code_remedy_aud" indexName="ix_error_code_remedy_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="error_code_remedy_aud" baseColumnNames="rev" constraintName="fk_error_code_remedy_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
