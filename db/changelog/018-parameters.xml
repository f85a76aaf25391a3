<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="parameters" author="canopy">
    <createSequence sequenceName="parameters_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="parameters">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="number" type="int"><constraints nullable="false"/></column>
      <column name="minimum" type="${decimal}"/>
      <column name="maximum" type="${decimal}"/>
      <column name="default_value" type="${decimal}"/>
    </createTable>
    <addPrimaryKey tableName="parameters" columnNames="id" constraintName="pk_parameters"/>
    <addUniqueConstraint tableName="parameters" columnNames="bus_id, number" constraintName="uq_parameters_number"/>
    <addForeignKeyConstraint baseTableName="parameters" baseColumnNames="bus_id" constraintName="fk_parameters_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="parameters_aud" author="canopy">
    <createTable tableName="parameters_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="bus_id" type="bigint"/>
      <column name="number" type="int"/>
      <column name="minimum" type="${decimal}"/>
      <column name="maximum" type="${decimal}"/>
      <column name="default_value" type="${decimal}"/>
    </createTable>
    <addPrimaryKey tableName="parameters_aud" columnNames="id, rev" constraintName="pk_parameters_aud"/>
    <createIndex tableName="parameters_aud" indexName="ix_parameters_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="parameters_aud" baseColumnNames="rev" constraintName="fk_parameters_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="parameter_description" author="canopy">
    <createTable tableName="parameter_description">
      <column name="parameter_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="parameter_description" columnNames="parameter_id, language" constraintName="pk_parameter_description"/>
    <addForeignKeyConstraint baseTableName="parameter_description" baseColumnNames="parameter_id" constraintName="fk_parameter_description_parameter"
                             referencedTableName="parameters" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="parameter_description" baseColumnNames="language" constraintName="fk_parameter_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="parameter_description_aud" author="canopy">
    <createTable tableName="parameter_description_aud">
      <column name="parameter_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="parameter_description_aud" columnNames="parameter_id, language, rev, revtype" constraintName="pk_parameter_description_aud"/>
    <createIndex tableName="parameter_description_aud" indexName="ix_parameter_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="parameter_description_aud" baseColumnNames="rev" constraintName="fk_parameter_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
