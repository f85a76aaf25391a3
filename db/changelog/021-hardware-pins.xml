<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="hardware_pins" author="canopy">
    <createSequence sequenceName="hardware_pins_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="hardware_pins">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="hardware_module_id" type="bigint"><constraints nullable="false"/></column>
      <column name="connector_id" type="bigint"><constraints nullable="false"/></column>
      <column name="hardware_pin" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="software_pin" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="connector_function_id" type="bigint"/>
      <column name="pin_label_id" type="bigint"/>
      <column name="first_function_id" type="bigint"/>
      <column name="second_function_id" type="bigint"/>
    </createTable>
    <addPrimaryKey tableName="hardware_pins" columnNames="id" constraintName="pk_hardware_pins"/>
    <addUniqueConstraint tableName="hardware_pins" columnNames="hardware_module_id, connector_id, hardware_pin" constraintName="uq_hardware_pins_hardware_pin"/>
    <addUniqueConstraint tableName="hardware_pins" columnNames="hardware_module_id, software_pin" constraintName="uq_hardware_pins_software_pin"/>
    <createIndex tableName="hardware_pins" indexName="ix_hardware_pins_bus"><column name="bus_id"/></createIndex>
    <createIndex tableName="hardware_pins" indexName="ix_hardware_pins_connector"><column name="connector_id"/></createIndex>
    <createIndex tableName="hardware_pins" indexName="ix_hardware_pins_connector_function"><column name="connector_function_id"/></createIndex>
    <createIndex tableName="hardware_pins" indexName="ix_hardware_pins_pin_label"><column name="pin_label_id"/></createIndex>
    <createIndex tableName="hardware_pins" indexName="ix_hardware_pins_first_function"><column name="first_function_id"/></createIndex>
    <createIndex tableName="hardware_pins" indexName="ix_hardware_pins_second_function"><column name="second_function_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="hardware_pins" baseColumnNames="bus_id" constraintName="fk_hardware_pins_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="hardware_pins" baseColumnNames="hardware_module_id" constraintName="fk_hardware_pins_hardware_module"
                             referencedTableName="hardware_modules" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="hardware_pins" baseColumnNames="connector_id" constraintName="fk_hardware_pins_connector"
                             referencedTableName="connectors" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="hardware_pins" baseColumnNames="connector_function_id" constraintName="fk_hardware_pins_connector_function"
                             referencedTableName="connector_functions" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="hardware_pins" baseColumnNames="pin_label_id" constraintName="fk_hardware_pins_pin_label"
                             referencedTableName="pin_labels" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="hardware_pins" baseColumnNames="first_function_id" constraintName="fk_hardware_pins_first_function"
                             referencedTableName="pin_functions" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="hardware_pins" baseColumnNames="second_function_id" constraintName="fk_hardware_pins_second_function"
                             referencedTableName="pin_functions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="hardware_pins_aud" author="canopy">
    <createTable tableName="hardware_pins_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="bus_id" type="bigint"/>
      <column name="hardware_module_id" type="bigint"/>
      <column name="connector_id" type="bigint"/>
      <column name="hardware_pin" type="varchar(64)"/>
      <column name="software_pin" type="varchar(64)"/>
      <column name="connector_function_id" type="bigint"/>
      <column name="pin_label_id" type="bigint"/>
      <column name="first_function_id" type="bigint"/>
      <column name="second_function_id" type="bigint"/>
    </createTable>
    <addPrimaryKey tableName="hardware_pins_aud" columnNames="id, rev" constraintName="pk_hardware_pins_aud"/>
    <createIndex tableName="hardware_pins_aud" indexName="ix_hardware_pins_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="hardware_pins_aud" baseColumnNames="rev" constraintName="fk_hardware_pins_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="hardware_pin_remark" author="canopy">
    <createTable tableName="hardware_pin_remark">
      <column name="hardware_pin_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="hardware_pin_remark" columnNames="hardware_pin_id, language" constraintName="pk_hardware_pin_remark"/>
    <addForeignKeyConstraint baseTableName="hardware_pin_remark" baseColumnNames="hardware_pin_id" constraintName="fk_hardware_pin_remark_hardware_pin"
                             referencedTableName="hardware_pins" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="hardware_pin_remark" baseColumnNames="language" constraintName="fk_hardware_pin_remark_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="hardware_pin_remark_aud" author="canopy">
    <createTable tableName="hardware_pin_remark_aud">
      <column name="hardware_pin_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="hardware_pin_remark_aud" columnNames="hardware_pin_id, language, rev, revtype" constraintName="pk_hardware_pin_remark_aud"/>
    <createIndex tableName="hardware_pin_remark_aud" indexName="ix_hardware_pin_remark_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="hardware_pin_remark_aud" baseColumnNames="rev" constraintName="fk_hardware_pin_remark_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
