<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="function_codes" author="canopy">
    <createSequence sequenceName="function_codes_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="function_codes">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="number" type="int"><constraints nullable="false"/></column>
      <column name="input" type="boolean"><constraints nullable="false"/></column>
      <column name="output" type="boolean"><constraints nullable="false"/></column>
      <column name="holder_id" type="bigint"/>
      <column name="reserved_by" type="varchar(100)"/>
      <column name="reserved_at" type="${instant}"/>
    </createTable>
    <addPrimaryKey tableName="function_codes" columnNames="id" constraintName="pk_function_codes"/>
    <addUniqueConstraint tableName="function_codes" columnNames="bus_id, number" constraintName="uq_function_codes_number"/>
    <createIndex tableName="function_codes" indexName="ix_function_codes_holder"><column name="holder_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="function_codes" baseColumnNames="bus_id" constraintName="fk_function_codes_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="function_codes" baseColumnNames="holder_id" constraintName="fk_function_codes_holder"
                             referencedTableName="users" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="function_codes_aud" author="canopy">
    <createTable tableName="function_codes_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="bus_id" type="bigint"/>
      <column name="number" type="int"/>
      <column name="input" type="boolean"/>
      <column name="output" type="boolean"/>
      <column name="holder_id" type="bigint"/>
      <column name="reserved_by" type="varchar(100)"/>
      <column name="reserved_at" type="${instant}"/>
    </createTable>
    <addPrimaryKey tableName="function_codes_aud" columnNames="id, rev" constraintName="pk_function_codes_aud"/>
    <createIndex tableName="function_codes_aud" indexName="ix_function_codes_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="function_codes_aud" baseColumnNames="rev" constraintName="fk_function_codes_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="function_code_parameters" author="canopy">
    <createTable tableName="function_code_parameters">
      <column name="function_code_id" type="bigint"><constraints nullable="false"/></column>
      <column name="position" type="int"><constraints nullable="false"/></column>
      <column name="parameter_id" type="bigint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="function_code_parameters" columnNames="function_code_id, position" constraintName="pk_function_code_parameters"/>
    <createIndex tableName="function_code_parameters" indexName="ix_function_code_parameters_parameter"><column name="parameter_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="function_code_parameters" baseColumnNames="function_code_id" constraintName="fk_function_code_parameters_function_code"
                             referencedTableName="function_codes" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="function_code_parameters" baseColumnNames="parameter_id" constraintName="fk_function_code_parameters_parameter"
                             referencedTableName="parameters" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="function_code_parameters_aud" author="canopy">
    <createTable tableName="function_code_parameters_aud">
      <column name="function_code_id" type="bigint"><constraints nullable="false"/></column>
      <column name="position" type="int"><constraints nullable="false"/></column>
      <column name="parameter_id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="function_code_parameters_aud" columnNames="function_code_id, position, rev, revtype" constraintName="pk_function_code_parameters_aud"/>
    <createIndex tableName="function_code_parameters_aud" indexName="ix_function_code_parameters_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="function_code_parameters_aud" baseColumnNames="rev" constraintName="fk_function_code_parameters_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="function_code_read_signals" author="canopy">
    <createTable tableName="function_code_read_signals">
      <column name="function_code_id" type="bigint"><constraints nullable="false"/></column>
      <column name="position" type="int"><constraints nullable="false"/></column>
      <column name="signal_id" type="bigint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="function_code_read_signals" columnNames="function_code_id, position" constraintName="pk_function_code_read_signals"/>
    <createIndex tableName="function_code_read_signals" indexName="ix_function_code_read_signals_signal"><column name="signal_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="function_code_read_signals" baseColumnNames="function_code_id" constraintName="fk_function_code_read_signals_function_code"
                             referencedTableName="function_codes" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="function_code_read_signals" baseColumnNames="signal_id" constraintName="fk_function_code_read_signals_signal"
                             referencedTableName="signals" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="function_code_read_signals_aud" author="canopy">
    <createTable tableName="function_code_read_signals_aud">
      <column name="function_code_id" type="bigint"><constraints nullable="false"/></column>
      <column name="position" type="int"><constraints nullable="false"/></column>
      <column name="signal_id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="function_code_read_signals_aud" columnNames="function_code_id, position, rev, revtype" constraintName="pk_function_code_read_signals_aud"/>
    <createIndex tableName="function_code_read_signals_aud" indexName="ix_function_code_read_signals_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="function_code_read_signals_aud" baseColumnNames="rev" constraintName="fk_function_code_read_signals_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="function_code_written_signals" author="canopy">
    <createTable tableName="function_code_written_signals">
      <column name="function_code_id" type="bigint"><constraints nullable="false"/></column>
      <column name="position" type="int"><constraints nullable="false"/></column>
      <column name="signal_id" type="bigint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="function_code_written_signals" columnNames="function_code_id, position" constraintName="pk_function_code_written_signals"/>
    <createIndex tableName="function_code_written_signals" indexName="ix_function_code_written_signals_signal"><column name="signal_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="function_code_written_signals" baseColumnNames="function_code_id" constraintName="fk_function_code_written_signals_function_code"
                             referencedTableName="function_codes" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="function_code_written_signals" baseColumnNames="signal_id" constraintName="fk_function_code_written_signals_signal"
                             referencedTableName="signals" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="function_code_written_signals_aud" author="canopy">
    <createTable tableName="function_code_written_signals_aud">
      <column name="function_code_id" type="bigint"><constraints nullable="false"/></column>
      <column name="position" type="int"><constraints nullable="false"/></column>
      <column name="signal_id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="function_code_written_signals_aud" columnNames="function_code_id, position, rev, revtype" constraintName="pk_function_code_written_signals_aud"/>
    <createIndex tableName="function_code_written_signals_aud" indexName="ix_function_code_written_signals_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="function_code_written_signals_aud" baseColumnNames="rev" constraintName="fk_function_code_written_signals_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="function_code_description" author="canopy">
    <createTable tableName="function_code_description">
      <column name="function_code_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="function_code_description" columnNames="function_code_id, language" constraintName="pk_function_code_description"/>
    <addForeignKeyConstraint baseTableName="function_code_description" baseColumnNames="function_code_id" constraintName="fk_function_code_description_function_code"
                             referencedTableName="function_codes" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="function_code_description" baseColumnNames="language" constraintName="fk_function_code_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="function_code_description_aud" author="canopy">
    <createTable tableName="function_code_description_aud">
      <column name="function_code_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="function_code_description_aud" columnNames="function_code_id, language, rev, revtype" constraintName="pk_function_code_description_aud"/>
    <createIndex tableName="function_code_description_aud" indexName="ix_function_code_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="function_code_description_aud" baseColumnNames="rev" constraintName="fk_function_code_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
