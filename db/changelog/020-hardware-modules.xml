<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="hardware_modules" author="canopy">
    <createSequence sequenceName="hardware_modules_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="hardware_modules">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="part_number" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="programming_category_id" type="bigint"/>
    </createTable>
    <addPrimaryKey tableName="hardware_modules" columnNames="id" constraintName="pk_hardware_modules"/>
    <addUniqueConstraint tableName="hardware_modules" columnNames="bus_id, part_number" constraintName="uq_hardware_modules_part_number"/>
    <createIndex tableName="hardware_modules" indexName="ix_hardware_modules_programming_category"><column name="programming_category_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="hardware_modules" baseColumnNames="bus_id" constraintName="fk_hardware_modules_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="hardware_modules" baseColumnNames="programming_category_id" constraintName="fk_hardware_modules_programming_category"
                             referencedTableName="programming_categories" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="hardware_modules_aud" author="canopy">
    <createTable tableName="hardware_modules_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="bus_id" type="bigint"/>
      <column name="part_number" type="varchar(64)"/>
      <column name="programming_category_id" type="bigint"/>
    </createTable>
    <addPrimaryKey tableName="hardware_modules_aud" columnNames="id, rev" constraintName="pk_hardware_modules_aud"/>
    <createIndex tableName="hardware_modules_aud" indexName="ix_hardware_modules_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="hardware_modules_aud" baseColumnNames="rev" constraintName="fk_hardware_modules_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="hardware_module_description" author="canopy">
    <createTable tableName="hardware_module_description">
      <column name="hardware_module_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="hardware_module_description" columnNames="hardware_module_id, language" constraintName="pk_hardware_module_description"/>
    <addForeignKeyConstraint baseTableName="hardware_module_description" baseColumnNames="hardware_module_id" constraintName="fk_hardware_module_description_hardware_module"
                             referencedTableName="hardware_modules" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="hardware_module_description" baseColumnNames="language" constraintName="fk_hardware_module_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="hardware_module_description_aud" author="canopy">
    <createTable tableName="hardware_module_description_aud">
      <column name="hardware_module_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="hardware_module_description_aud" columnNames="hardware_module_id, language, rev, revtype" constraintName="pk_hardware_module_description_aud"/>
    <createIndex tableName="hardware_module_description_aud" indexName="ix_hardware_module_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="hardware_module_description_aud" baseColumnNames="rev" constraintName="fk_hardware_module_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
