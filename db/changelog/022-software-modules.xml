<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="software_modules" author="canopy">
    <createSequence sequenceName="software_modules_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="software_modules">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="part_number" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="software_version" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="released_on" type="date"/>
      <column name="hardware_module_id" type="bigint"><constraints nullable="false"/></column>
      <column name="node_id" type="bigint"/>
    </createTable>
    <addPrimaryKey tableName="software_modules" columnNames="id" constraintName="pk_software_modules"/>
    <addUniqueConstraint tableName="software_modules" columnNames="bus_id, software_version, part_number" constraintName="uq_software_modules_part_number"/>
    <createIndex tableName="software_modules" indexName="ix_software_modules_hardware_module"><column name="hardware_module_id"/></createIndex>
    <createIndex tableName="software_modules" indexName="ix_software_modules_node"><column name="node_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="software_modules" baseColumnNames="bus_id" constraintName="fk_software_modules_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="software_modules" baseColumnNames="hardware_module_id" constraintName="fk_software_modules_hardware_module"
                             referencedTableName="hardware_modules" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="software_modules" baseColumnNames="node_id" constraintName="fk_software_modules_node"
                             referencedTableName="nodes" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="software_modules_aud" author="canopy">
    <createTable tableName="software_modules_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="bus_id" type="bigint"/>
      <column name="part_number" type="varchar(64)"/>
      <column name="software_version" type="varchar(64)"/>
      <column name="released_on" type="date"/>
      <column name="hardware_module_id" type="bigint"/>
      <column name="node_id" type="bigint"/>
    </createTable>
    <addPrimaryKey tableName="software_modules_aud" columnNames="id, rev" constraintName="pk_software_modules_aud"/>
    <createIndex tableName="software_modules_aud" indexName="ix_software_modules_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="software_modules_aud" baseColumnNames="rev" constraintName="fk_software_modules_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="software_module_function_codes" author="canopy">
    <createTable tableName="software_module_function_codes">
      <column name="software_module_id" type="bigint"><constraints nullable="false"/></column>
      <column name="position" type="int"><constraints nullable="false"/></column>
      <column name="function_code_id" type="bigint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="software_module_function_codes" columnNames="software_module_id, position" constraintName="pk_software_module_function_codes"/>
    <createIndex tableName="software_module_function_codes" indexName="ix_software_module_function_codes_function_code"><column name="function_code_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="software_module_function_codes" baseColumnNames="software_module_id" constraintName="fk_software_module_function_codes_software_module"
                             referencedTableName="software_modules" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="software_module_function_codes" baseColumnNames="function_code_id" constraintName="fk_software_module_function_codes_function_code"
                             referencedTableName="function_codes" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="software_module_function_codes_aud" author="canopy">
    <createTable tableName="software_module_function_codes_aud">
      <column name="software_module_id" type="bigint"><constraints nullable="false"/></column>
      <column name="position" type="int"><constraints nullable="false"/></column>
      <column name="function_code_id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="software_module_function_codes_aud" columnNames="software_module_id, position, rev, revtype" constraintName="pk_software_module_function_codes_aud"/>
    <createIndex tableName="software_module_function_codes_aud" indexName="ix_software_module_function_codes_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="software_module_function_codes_aud" baseColumnNames="rev" constraintName="fk_software_module_function_codes_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="software_module_description" author="canopy">
    <createTable tableName="software_module_description">
      <column name="software_module_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="software_module_description" columnNames="software_module_id, language" constraintName="pk_software_module_description"/>
    <addForeignKeyConstraint baseTableName="software_module_description" baseColumnNames="software_module_id" constraintName="fk_software_module_description_software_module"
                             referencedTableName="software_modules" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="software_module_description" baseColumnNames="language" constraintName="fk_software_module_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="software_module_description_aud" author="canopy">
    <createTable tableName="software_module_description_aud">
      <column name="software_module_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="software_module_description_aud" columnNames="software_module_id, language, rev, revtype" constraintName="pk_software_module_description_aud"/>
    <createIndex tableName="software_module_description_aud" indexName="ix_software_module_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="software_module_description_aud" baseColumnNames="rev" constraintName="fk_software_module_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
