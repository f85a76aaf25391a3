<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="software_pins" author="canopy">
    <createSequence sequenceName="software_pins_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="software_pins">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="software_module_id" type="bigint"><constraints nullable="false"/></column>
      <column name="connector_id" type="bigint"><constraints nullable="false"/></column>
      <column name="hardware_pin" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="software_pin" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="connector_function_id" type="bigint"/>
      <column name="pin_label_id" type="bigint"/>
      <column name="first_function_id" type="bigint"/>
      <column name="second_function_id" type="bigint"/>
      <column name="default_code_id" type="bigint"/>
      <column name="configured_code_id" type="bigint"/>
      <column name="additional_code_id" type="bigint"/>
    </createTable>
    <addPrimaryKey tableName="software_pins" columnNames="id" constraintName="pk_software_pins"/>
    <addUniqueConstraint tableName="software_pins" columnNames="software_module_id, connector_id, hardware_pin" constraintName="uq_software_pins_hardware_pin"/>
    <addUniqueConstraint tableName="software_pins" columnNames="software_module_id, software_pin" constraintName="uq_software_pins_software_pin"/>
    <createIndex tableName="software_pins" indexName="ix_software_pins_bus"><column name="bus_id"/></createIndex>
    <createIndex tableName="software_pins" indexName="ix_software_pins_connector"><column name="connector_id"/></createIndex>
    <createIndex tableName="software_pins" indexName="ix_software_pins_connector_function"><column name="connector_function_id"/></createIndex>
    <createIndex tableName="software_pins" indexName="ix_software_pins_pin_label"><column name="pin_label_id"/></createIndex>
    <createIndex tableName="software_pins" indexName="ix_software_pins_first_function"><column name="first_function_id"/></createIndex>
    <createIndex tableName="software_pins" indexName="ix_software_pins_second_function"><column name="second_function_id"/></createIndex>
    <createIndex tableName="software_pins" indexName="ix_software_pins_default_code"><column name="default_code_id"/></createIndex>
    <createIndex tableName="software_pins" indexName="ix_software_pins_configured_code"><column name="configured_code_id"/></createIndex>
    <createIndex tableName="software_pins" indexName="ix_software_pins_additional_code"><column name="additional_code_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="software_pins" baseColumnNames="bus_id" constraintName="fk_software_pins_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="software_pins" baseColumnNames="software_module_id" constraintName="fk_software_pins_software_module"
                             referencedTableName="software_modules" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="software_pins" baseColumnNames="connector_id" constraintName="fk_software_pins_connector"
                             referencedTableName="connectors" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="software_pins" baseColumnNames="connector_function_id" constraintName="fk_software_pins_connector_function"
                             referencedTableName="connector_functions" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="software_pins" baseColumnNames="pin_label_id" constraintName="fk_software_pins_pin_label"
                             referencedTableName="pin_labels" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="software_pins" baseColumnNames="first_function_id" constraintName="fk_software_pins_first_function"
                             referencedTableName="pin_functions" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="software_pins" baseColumnNames="second_function_id" constraintName="fk_software_pins_second_function"
                             referencedTableName="pin_functions" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="software_pins" baseColumnNames="default_code_id" constraintName="fk_software_pins_default_code"
                             referencedTableName="function_codes" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="software_pins" baseColumnNames="configured_code_id" constraintName="fk_software_pins_configured_code"
                             referencedTableName="function_codes" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="software_pins" baseColumnNames="additional_code_id" constraintName="fk_software_pins_additional_code"
                             referencedTableName="function_codes" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="software_pins_aud" author="canopy">
    <createTable tableName="software_pins_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="bus_id" type="bigint"/>
      <column name="software_module_id" type="bigint"/>
      <column name="connector_id" type="bigint"/>
      <column name="hardware_pin" type="varchar(64)"/>
      <column name="software_pin" type="varchar(64)"/>
      <column name="connector_function_id" type="bigint"/>
      <column name="pin_label_id" type="bigint"/>
      <column name="first_function_id" type="bigint"/>
      <column name="second_function_id" type="bigint"/>
      <column name="default_code_id" type="bigint"/>
      <column name="configured_code_id" type="bigint"/>
      <column name="additional_code_id" type="bigint"/>
    </createTable>
    <addPrimaryKey tableName="software_pins_aud" columnNames="id, rev" constraintName="pk_software_pins_aud"/>
    <createIndex tableName="software_pins_aud" indexName="ix_software_pins_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="software_pins_aud" baseColumnNames="rev" constraintName="fk_software_pins_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="software_pin_remark" author="canopy">
    <createTable tableName="software_pin_remark">
      <column name="software_pin_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="software_pin_remark" columnNames="software_pin_id, language" constraintName="pk_software_pin_remark"/>
    <addForeignKeyConstraint baseTableName="software_pin_remark" baseColumnNames="software_pin_id" constraintName="fk_software_pin_remark_software_pin"
                             referencedTableName="software_pins" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="software_pin_remark" baseColumnNames="language" constraintName="fk_software_pin_remark_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="software_pin_remark_aud" author="canopy">
    <createTable tableName="software_pin_remark_aud">
      <column name="software_pin_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="software_pin_remark_aud" columnNames="software_pin_id, language, rev, revtype" constraintName="pk_software_pin_remark_aud"/>
    <createIndex tableName="software_pin_remark_aud" indexName="ix_software_pin_remark_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="software_pin_remark_aud" baseColumnNames="rev" constraintName="fk_software_pin_remark_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
