<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="signals" author="canopy">
    <createSequence sequenceName="signals_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="signals">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="short_name" type="varchar(255)"/>
      <column name="attributes" type="${text}"><constraints nullable="false"/></column>
      <column name="position" type="bigint"><constraints nullable="false"/></column>
      <column name="message_id" type="bigint"><constraints nullable="false"/></column>
      <column name="occurrence" type="int"><constraints nullable="false"/></column>
      <column name="start_bit" type="int"><constraints nullable="false"/></column>
      <column name="length" type="int"><constraints nullable="false"/></column>
      <column name="byte_order" type="varchar(16)"><constraints nullable="false"/></column>
      <column name="value_type" type="varchar(16)"><constraints nullable="false"/></column>
      <column name="signed" type="boolean"><constraints nullable="false"/></column>
      <column name="factor" type="${decimal}"><constraints nullable="false"/></column>
      <column name="offset_value" type="${decimal}"><constraints nullable="false"/></column>
      <column name="minimum" type="${decimal}"><constraints nullable="false"/></column>
      <column name="maximum" type="${decimal}"><constraints nullable="false"/></column>
      <column name="unit" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="multiplexor" type="boolean"><constraints nullable="false"/></column>
      <column name="selectors" type="${text}"><constraints nullable="false"/></column>
      <column name="value_labels" type="${text}"><constraints nullable="false"/></column>
      <column name="group_names" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="signals" columnNames="id" constraintName="pk_signals"/>
    <addUniqueConstraint tableName="signals" columnNames="message_id, occurrence, name" constraintName="uq_signals_name"/>
    <createIndex tableName="signals" indexName="ix_signals_bus"><column name="bus_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="signals" baseColumnNames="bus_id" constraintName="fk_signals_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="signals" baseColumnNames="message_id" constraintName="fk_signals_message"
                             referencedTableName="messages" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="signals_aud" author="canopy">
    <createTable tableName="signals_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="bus_id" type="bigint"/>
      <column name="name" type="varchar(255)"/>
      <column name="short_name" type="varchar(255)"/>
      <column name="attributes" type="${text}"/>
      <column name="position" type="bigint"/>
      <column name="message_id" type="bigint"/>
      <column name="occurrence" type="int"/>
      <column name="start_bit" type="int"/>
      <column name="length" type="int"/>
      <column name="byte_order" type="varchar(16)"/>
      <column name="value_type" type="varchar(16)"/>
      <column name="signed" type="boolean"/>
      <column name="factor" type="${decimal}"/>
      <column name="offset_value" type="${decimal}"/>
      <column name="minimum" type="${decimal}"/>
      <column name="maximum" type="${decimal}"/>
      <column name="unit" type="varchar(255)"/>
      <column name="multiplexor" type="boolean"/>
      <column name="selectors" type="${text}"/>
      <column name="value_labels" type="${text}"/>
      <column name="group_names" type="${text}"/>
    </createTable>
    <addPrimaryKey tableName="signals_aud" columnNames="id, rev" constraintName="pk_signals_aud"/>
    <createIndex tableName="signals_aud" indexName="ix_signals_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="signals_aud" baseColumnNames="rev" constraintName="fk_signals_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="signal_description" author="canopy">
    <createTable tableName="signal_description">
      <column name="signal_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="signal_description" columnNames="signal_id, language" constraintName="pk_signal_description"/>
    <addForeignKeyConstraint baseTableName="signal_description" baseColumnNames="signal_id" constraintName="fk_signal_description_signal"
                             referencedTableName="signals" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="signal_description" baseColumnNames="language" constraintName="fk_signal_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="signal_description_aud" author="canopy">
    <createTable tableName="signal_description_aud">
      <column name="signal_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="signal_description_aud" columnNames="signal_id, language, rev, revtype" constraintName="pk_signal_description_aud"/>
    <createIndex tableName="signal_description_aud" indexName="ix_signal_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="signal_description_aud" baseColumnNames="rev" constraintName="fk_signal_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="signal_receivers" author="canopy">
    <createTable tableName="signal_receivers">
      <column name="signal_id" type="bigint"><constraints nullable="false"/></column>
      <column name="position" type="int"><constraints nullable="false"/></column>
      <column name="node_id" type="bigint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="signal_receivers" columnNames="signal_id, position" constraintName="pk_signal_receivers"/>
    <createIndex tableName="signal_receivers" indexName="ix_signal_receivers_node"><column name="node_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="signal_receivers" baseColumnNames="signal_id" constraintName="fk_signal_receivers_signal"
                             referencedTableName="signals" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="signal_receivers" baseColumnNames="node_id" constraintName="fk_signal_receivers_node"
                             referencedTableName="nodes" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="signal_receivers_aud" author="canopy">
    <createTable tableName="signal_receivers_aud">
      <column name="signal_id" type="bigint"><constraints nullable="false"/></column>
      <column name="position" type="int"><constraints nullable="false"/></column>
      <column name="node_id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="signal_receivers_aud" columnNames="signal_id, position, rev, revtype" constraintName="pk_signal_receivers_aud"/>
    <createIndex tableName="signal_receivers_aud" indexName="ix_signal_receivers_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="signal_receivers_aud" baseColumnNames="rev" constraintName="fk_signal_receivers_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
