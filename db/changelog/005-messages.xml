<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="messages" author="canopy">
    <createSequence sequenceName="messages_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="messages">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="bus_id" type="bigint"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="short_name" type="varchar(255)"/>
      <column name="attributes" type="${text}"><constraints nullable="false"/></column>
      <column name="position" type="bigint"><constraints nullable="false"/></column>
      <column name="can_id" type="int"><constraints nullable="false"/></column>
      <column name="extended" type="boolean"><constraints nullable="false"/></column>
      <column name="fd" type="boolean"><constraints nullable="false"/></column>
      <column name="length" type="int"><constraints nullable="false"/></column>
      <column name="cycle_time_ms" type="${decimal}"/>
      <column name="deadline_ms" type="${decimal}"/>
      <column name="signal_groups" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="messages" columnNames="id" constraintName="pk_messages"/>
    <addUniqueConstraint tableName="messages" columnNames="bus_id, extended, can_id" constraintName="uq_messages_can"/>
    <addForeignKeyConstraint baseTableName="messages" baseColumnNames="bus_id" constraintName="fk_messages_bus"
                             referencedTableName="buses" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="messages_aud" author="canopy">
    <createTable tableName="messages_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="bus_id" type="bigint"/>
      <column name="name" type="varchar(255)"/>
      <column name="short_name" type="varchar(255)"/>
      <column name="attributes" type="${text}"/>
      <column name="position" type="bigint"/>
      <column name="can_id" type="int"/>
      <column name="extended" type="boolean"/>
      <column name="fd" type="boolean"/>
      <column name="length" type="int"/>
      <column name="cycle_time_ms" type="${decimal}"/>
      <column name="deadline_ms" type="${decimal}"/>
      <column name="signal_groups" type="${text}"/>
    </createTable>
    <addPrimaryKey tableName="messages_aud" columnNames="id, rev" constraintName="pk_messages_aud"/>
    <createIndex tableName="messages_aud" indexName="ix_messages_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="messages_aud" baseColumnNames="rev" constraintName="fk_messages_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="message_description" author="canopy">
    <createTable tableName="message_description">
      <column name="message_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="message_description" columnNames="message_id, language" constraintName="pk_message_description"/>
    <addForeignKeyConstraint baseTableName="message_description" baseColumnNames="message_id" constraintName="fk_message_description_message"
                             referencedTableName="messages" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="message_description" baseColumnNames="language" constraintName="fk_message_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="message_description_aud" author="canopy">
    <createTable tableName="message_description_aud">
      <column name="message_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="message_description_aud" columnNames="message_id, language, rev, revtype" constraintName="pk_message_description_aud"/>
    <createIndex tableName="message_description_aud" indexName="ix_message_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="message_description_aud" baseColumnNames="rev" constraintName="fk_message_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="message_senders" author="canopy">
    <createTable tableName="message_senders">
      <column name="message_id" type="bigint"><constraints nullable="false"/></column>
      <column name="position" type="int"><constraints nullable="false"/></column>
      <column name="node_id" type="bigint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="message_senders" columnNames="message_id, position" constraintName="pk_message_senders"/>
    <createIndex tableName="message_senders" indexName="ix_message_senders_node"><column name="node_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="message_senders" baseColumnNames="message_id" constraintName="fk_message_senders_message"
                             referencedTableName="messages" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="message_senders" baseColumnNames="node_id" constraintName="fk_message_senders_node"
                             referencedTableName="nodes" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="message_senders_aud" author="canopy">
    <createTable tableName="message_senders_aud">
      <column name="message_id" type="bigint"><constraints nullable="false"/></column>
      <column name="position" type="int"><constraints nullable="false"/></column>
      <column name="node_id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="message_senders_aud" columnNames="message_id, position, rev, revtype" constraintName="pk_message_senders_aud"/>
    <createIndex tableName="message_senders_aud" indexName="ix_message_senders_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="message_senders_aud" baseColumnNames="rev" constraintName="fk_message_senders_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
