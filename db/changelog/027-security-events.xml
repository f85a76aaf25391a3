<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="security_events" author="canopy">
    <createSequence sequenceName="security_events_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="security_events">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="happened_at" type="${instant}"><constraints nullable="false"/></column>
      <column name="event" type="varchar(32)"><constraints nullable="false"/></column>
      <column name="login" type="varchar(100)"><constraints nullable="false"/></column>
      <column name="detail" type="varchar(1000)"><constraints nullable="false"/></column>
      <column name="address" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="request" type="varchar(255)"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="security_events" columnNames="id" constraintName="pk_security_events"/>
    <createIndex tableName="security_events" indexName="ix_security_events_happened_at"><column name="happened_at"/></createIndex>
  </changeSet>
</databaseChangeLog>
