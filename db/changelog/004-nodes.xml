<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="nodes" author="canopy">
    <createSequence sequenceName="nodes_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="nodes">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="short_name" type="varchar(255)"/>
      <column name="attributes" type="${text}"><constraints nullable="false"/></column>
      <column name="position" type="bigint"><constraints nullable="false"/></column>
      <column name="number" type="int"/>
    </createTable>
    <addPrimaryKey tableName="nodes" columnNames="id" constraintName="pk_nodes"/>
    <addUniqueConstraint tableName="nodes" columnNames="bus_id, name" constraintName="uq_nodes_name"/>
    <addUniqueConstraint tableName="nodes" columnNames="bus_id, number" constraintName="uq_nodes_number"/>
    <addForeignKeyConstraint baseTableName="nodes" baseColumnNames="bus_id" constraintName="fk_nodes_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="nodes_aud" author="canopy">
    <createTable tableName="nodes_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="bus_id" type="bigint"/>
      <column name="name" type="varchar(255)"/>
      <column name="short_name" type="varchar(255)"/>
      <column name="attributes" type="${text}"/>
      <column name="position" type="bigint"/>
      <column name="number" type="int"/>
    </createTable>
    <addPrimaryKey tableName="nodes_aud" columnNames="id, rev" constraintName="pk_nodes_aud"/>
    <createIndex tableName="nodes_aud" indexName="ix_nodes_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="nodes_aud" baseColumnNames="rev" constraintName="fk_nodes_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="node_description" author="canopy">
    <createTable tableName="node_description">
      <column name="node_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="node_description" columnNames="node_id, language" constraintName="pk_node_description"/>
    <addForeignKeyConstraint baseTableName="node_description" baseColumnNames="node_id" constraintName="fk_node_description_node"
                             referencedTableName="nodes" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="node_description" baseColumnNames="language" constraintName="fk_node_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="node_description_aud" author="canopy">
    <createTable tableName="node_description_aud">
      <column name="node_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="node_description_aud" columnNames="node_id, language, rev, revtype" constraintName="pk_node_description_aud"/>
    <createIndex tableName="node_description_aud" indexName="ix_node_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="node_description_aud" baseColumnNames="rev" constraintName="fk_node_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
