<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <!-- The ids of buses, nodes, messages and signals have no foreign key, since the row outlasts what they name. -->
  <changeSet id="ecu_assignments" author="canopy">
    <createSequence sequenceName="ecu_assignments_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="ecu_assignments">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="site_id" type="bigint"><constraints nullable="false"/></column>
      <column name="vehicle_id" type="bigint"><constraints nullable="false"/></column>
      <column name="node_bus_id" type="bigint"/>
      <column name="node_id" type="bigint"><constraints nullable="false"/></column>
      <column name="ecu" type="varchar(255)"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="ecu_assignments" columnNames="id" constraintName="pk_ecu_assignments"/>
    <addUniqueConstraint tableName="ecu_assignments" columnNames="vehicle_id, node_id" constraintName="uq_ecu_assignments_node"/>
    <createIndex tableName="ecu_assignments" indexName="ix_ecu_assignments_site"><column name="site_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="ecu_assignments" baseColumnNames="site_id" constraintName="fk_ecu_assignments_site"
                             referencedTableName="sites" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="ecu_assignments" baseColumnNames="vehicle_id" constraintName="fk_ecu_assignments_vehicle"
                             referencedTableName="vehicles" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="ecu_assignments_aud" author="canopy">
    <createTable tableName="ecu_assignments_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="site_id" type="bigint"/>
      <column name="vehicle_id" type="bigint"/>
      <column name="node_bus_id" type="bigint"/>
      <column name="node_id" type="bigint"/>
      <column name="ecu" type="varchar(255)"/>
    </createTable>
    <addPrimaryKey tableName="ecu_assignments_aud" columnNames="id, rev" constraintName="pk_ecu_assignments_aud"/>
    <createIndex tableName="ecu_assignments_aud" indexName="ix_ecu_assignments_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="ecu_assignments_aud" baseColumnNames="rev" constraintName="fk_ecu_assignments_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
