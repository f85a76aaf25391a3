<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="bus_types" author="canopy">
    <createSequence sequenceName="bus_types_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="bus_types">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="protocol" type="varchar(16)"><constraints nullable="false"/></column>
      <column name="identifier_bits" type="int"><constraints nullable="false"/></column>
      <column name="bit_rate" type="int"><constraints nullable="false"/></column>
      <column name="data_bit_rate" type="int"/>
    </createTable>
    <addPrimaryKey tableName="bus_types" columnNames="id" constraintName="pk_bus_types"/>
    <addUniqueConstraint tableName="bus_types" columnNames="name" constraintName="uq_bus_types_name"/>
  </changeSet>

  <changeSet id="bus_types_aud" author="canopy">
    <createTable tableName="bus_types_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="name" type="varchar(255)"/>
      <column name="protocol" type="varchar(16)"/>
      <column name="identifier_bits" type="int"/>
      <column name="bit_rate" type="int"/>
      <column name="data_bit_rate" type="int"/>
    </createTable>
    <addPrimaryKey tableName="bus_types_aud" columnNames="id, rev" constraintName="pk_bus_types_aud"/>
    <createIndex tableName="bus_types_aud" indexName="ix_bus_types_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="bus_types_aud" baseColumnNames="rev" constraintName="fk_bus_types_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="bus_type_description" author="canopy">
    <createTable tableName="bus_type_description">
      <column name="bus_type_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="bus_type_description" columnNames="bus_type_id, language" constraintName="pk_bus_type_description"/>
    <addForeignKeyConstraint baseTableName="bus_type_description" baseColumnNames="bus_type_id" constraintName="fk_bus_type_description_bus_type"
                             referencedTableName="bus_types" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="bus_type_description" baseColumnNames="language" constraintName="fk_bus_type_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="bus_type_description_aud" author="canopy">
    <createTable tableName="bus_type_description_aud">
      <column name="bus_type_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="bus_type_description_aud" columnNames="bus_type_id, language, rev, revtype" constraintName="pk_bus_type_description_aud"/>
    <createIndex tableName="bus_type_description_aud" indexName="ix_bus_type_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="bus_type_description_aud" baseColumnNames="rev" constraintName="fk_bus_type_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="buses" author="canopy">
    <createSequence sequenceName="buses_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="buses">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="site_id" type="bigint"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="bus_type_id" type="bigint"/>
      <column name="encoding" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="byte_order_mark" type="boolean"><constraints nullable="false"/></column>
      <column name="crlf" type="boolean"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="buses" columnNames="id" constraintName="pk_buses"/>
    <addUniqueConstraint tableName="buses" columnNames="site_id, name" constraintName="uq_buses_name"/>
    <createIndex tableName="buses" indexName="ix_buses_bus_type"><column name="bus_type_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="buses" baseColumnNames="site_id" constraintName="fk_buses_site"
                             referencedTableName="sites" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="buses" baseColumnNames="bus_type_id" constraintName="fk_buses_bus_type"
                             referencedTableName="bus_types" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="buses_aud" author="canopy">
    <createTable tableName="buses_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="site_id" type="bigint"/>
      <column name="name" type="varchar(255)"/>
      <column name="bus_type_id" type="bigint"/>
      <column name="encoding" type="varchar(64)"/>
      <column name="byte_order_mark" type="boolean"/>
      <column name="crlf" type="boolean"/>
    </createTable>
    <addPrimaryKey tableName="buses_aud" columnNames="id, rev" constraintName="pk_buses_aud"/>
    <createIndex tableName="buses_aud" indexName="ix_buses_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="buses_aud" baseColumnNames="rev" constraintName="fk_buses_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="bus_definitions" author="canopy">
    <createTable tableName="bus_definitions">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="definitions" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="bus_definitions" columnNames="id" constraintName="pk_bus_definitions"/>
    <addForeignKeyConstraint baseTableName="bus_definitions" baseColumnNames="id" constraintName="fk_bus_definitions_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="bus_definitions_aud" author="canopy">
    <createTable tableName="bus_definitions_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="definitions" type="${text}"/>
    </createTable>
    <addPrimaryKey tableName="bus_definitions_aud" columnNames="id, rev" constraintName="pk_bus_definitions_aud"/>
    <addForeignKeyConstraint baseTableName="bus_definitions_aud" baseColumnNames="id, rev" constraintName="fk_bus_definitions_aud_bus"
                             referencedTableName="buses_aud" referencedColumnNames="id, rev"/>
  </changeSet>

  <changeSet id="bus_description" author="canopy">
    <createTable tableName="bus_description">
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="bus_description" columnNames="bus_id, language" constraintName="pk_bus_description"/>
    <addForeignKeyConstraint baseTableName="bus_description" baseColumnNames="bus_id" constraintName="fk_bus_description_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="bus_description" baseColumnNames="language" constraintName="fk_bus_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="bus_description_aud" author="canopy">
    <createTable tableName="bus_description_aud">
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="bus_description_aud" columnNames="bus_id, language, rev, revtype" constraintName="pk_bus_description_aud"/>
    <createIndex tableName="bus_description_aud" indexName="ix_bus_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="bus_description_aud" baseColumnNames="rev" constraintName="fk_bus_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
