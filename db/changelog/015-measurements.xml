<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="measurements" author="canopy">
    <createSequence sequenceName="measurements_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="measurements">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="unit_system" type="varchar(16)"><constraints nullable="false"/></column>
      <column name="unit" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="factor" type="${decimal}"><constraints nullable="false"/></column>
      <column name="offset_value" type="${decimal}"><constraints nullable="false"/></column>
      <column name="minimum" type="${decimal}"><constraints nullable="false"/></column>
      <column name="maximum" type="${decimal}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="measurements" columnNames="id" constraintName="pk_measurements"/>
    <addUniqueConstraint tableName="measurements" columnNames="name" constraintName="uq_measurements_name"/>
  </changeSet>

  <changeSet id="measurements_aud" author="canopy">
    <createTable tableName="measurements_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="name" type="varchar(255)"/>
      <column name="unit_system" type="varchar(16)"/>
      <column name="unit" type="varchar(255)"/>
      <column name="factor" type="${decimal}"/>
      <column name="offset_value" type="${decimal}"/>
      <column name="minimum" type="${decimal}"/>
      <column name="maximum" type="${decimal}"/>
    </createTable>
    <addPrimaryKey tableName="measurements_aud" columnNames="id, rev" constraintName="pk_measurements_aud"/>
    <createIndex tableName="measurements_aud" indexName="ix_measurements_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="measurements_aud" baseColumnNames="rev" constraintName="fk_measurements_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="measurement_description" author="canopy">
    <createTable tableName="measurement_description">
      <column name="measurement_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="measurement_description" columnNames="measurement_id, language" constraintName="pk_measurement_description"/>
    <addForeignKeyConstraint baseTableName="measurement_description" baseColumnNames="measurement_id" constraintName="fk_measurement_description_owner"
                             referencedTableName="measurements" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="measurement_description" baseColumnNames="language" constraintName="fk_measurement_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="measurement_description_aud" author="canopy">
    <createTable tableName="measurement_description_aud">
      <column name="measurement_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="measurement_description_aud" columnNames="measurement_id, language, rev, revtype" constraintName="pk_measurement_description_aud"/>
    <createIndex tableName="measurement_description_aud" indexName="ix_measurement_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="measurement_description_aud" baseColumnNames="rev" constraintName="fk_measurement_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
