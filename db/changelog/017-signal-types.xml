<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="signal_types" author="canopy">
    <createSequence sequenceName="signal_types_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="signal_types">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="length" type="int"><constraints nullable="false"/></column>
      <column name="signed" type="boolean"><constraints nullable="false"/></column>
      <column name="decimals" type="int"/>
      <column name="metric_measurement_id" type="bigint"/>
      <column name="imperial_measurement_id" type="bigint"/>
      <column name="value_labels" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="signal_types" columnNames="id" constraintName="pk_signal_types"/>
    <addUniqueConstraint tableName="signal_types" columnNames="bus_id, name" constraintName="uq_signal_types_name"/>
    <createIndex tableName="signal_types" indexName="ix_signal_types_metric_measurement"><column name="metric_measurement_id"/></createIndex>
    <createIndex tableName="signal_types" indexName="ix_signal_types_imperial_measurement"><column name="imperial_measurement_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="signal_types" baseColumnNames="bus_id" constraintName="fk_signal_types_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="signal_types" baseColumnNames="metric_measurement_id" constraintName="fk_signal_types_metric_measurement"
                             referencedTableName="measurements" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="signal_types" baseColumnNames="imperial_measurement_id" constraintName="fk_signal_types_imperial_measurement"
                             referencedTableName="measurements" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="signal_types_aud" author="canopy">
    <createTable tableName="signal_types_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="bus_id" type="bigint"/>
      <column name="name" type="varchar(255)"/>
      <column name="length" type="int"/>
      <column name="signed" type="boolean"/>
      <column name="decimals" type="int"/>
      <column name="metric_measurement_id" type="bigint"/>
      <column name="imperial_measurement_id" type="bigint"/>
      <column name="value_labels" type="${text}"/>
    </createTable>
    <addPrimaryKey tableName="signal_types_aud" columnNames="id, rev" constraintName="pk_signal_types_aud"/>
    <createIndex tableName="signal_types_aud" indexName="ix_signal_types_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="signal_types_aud" baseColumnNames="rev" constraintName="fk_signal_types_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="signal_type_description" author="canopy">
    <createTable tableName="signal_type_description">
      <column name="signal_type_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="signal_type_description" columnNames="signal_type_id, language" constraintName="pk_signal_type_description"/>
    <addForeignKeyConstraint baseTableName="signal_type_description" baseColumnNames="signal_type_id" constraintName="fk_signal_type_description_signal_type"
                             referencedTableName="signal_types" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="signal_type_description" baseColumnNames="language" constraintName="fk_signal_type_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="signal_type_description_aud" author="canopy">
    <createTable tableName="signal_type_description_aud">
      <column name="signal_type_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="signal_type_description_aud" columnNames="signal_type_id, language, rev, revtype" constraintName="pk_signal_type_description_aud"/>
    <createIndex tableName="signal_type_description_aud" indexName="ix_signal_type_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="signal_type_description_aud" baseColumnNames="rev" constraintName="fk_signal_type_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="signals_signal_type" author="canopy">
    <addColumn tableName="signals"><column name="signal_type_id" type="bigint"/></addColumn>
    <addColumn tableName="signals_aud"><column name="signal_type_id" type="bigint"/></addColumn>
    <createIndex tableName="signals" indexName="ix_signals_signal_type"><column name="signal_type_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="signals" baseColumnNames="signal_type_id" constraintName="fk_signals_signal_type"
                             referencedTableName="signal_types" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
