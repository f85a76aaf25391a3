<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="cycles" author="canopy">
    <createSequence sequenceName="cycles_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="cycles">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="period_ms" type="${decimal}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="cycles" columnNames="id" constraintName="pk_cycles"/>
    <addUniqueConstraint tableName="cycles" columnNames="name" constraintName="uq_cycles_name"/>
  </changeSet>

  <changeSet id="cycles_aud" author="canopy">
    <createTable tableName="cycles_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="name" type="varchar(255)"/>
      <column name="period_ms" type="${decimal}"/>
    </createTable>
    <addPrimaryKey tableName="cycles_aud" columnNames="id, rev" constraintName="pk_cycles_aud"/>
    <createIndex tableName="cycles_aud" indexName="ix_cycles_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="cycles_aud" baseColumnNames="rev" constraintName="fk_cycles_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
