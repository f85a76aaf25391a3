<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="matrix_profiles" author="canopy">
    <createSequence sequenceName="matrix_profiles_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="matrix_profiles">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="site_id" type="bigint"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="layout" type="varchar(10000)"><constraints nullable="false"/></column>
      <column name="byte_order" type="varchar(16)"/>
      <column name="motorola_start_bit" type="varchar(16)"/>
      <column name="message_rows" type="boolean"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="matrix_profiles" columnNames="id" constraintName="pk_matrix_profiles"/>
    <addUniqueConstraint tableName="matrix_profiles" columnNames="site_id, name" constraintName="uq_matrix_profiles_name"/>
    <addForeignKeyConstraint baseTableName="matrix_profiles" baseColumnNames="site_id" constraintName="fk_matrix_profiles_site"
                             referencedTableName="sites" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="matrix_profiles_aud" author="canopy">
    <createTable tableName="matrix_profiles_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="site_id" type="bigint"/>
      <column name="name" type="varchar(255)"/>
      <column name="layout" type="varchar(10000)"/>
      <column name="byte_order" type="varchar(16)"/>
      <column name="motorola_start_bit" type="varchar(16)"/>
      <column name="message_rows" type="boolean"/>
    </createTable>
    <addPrimaryKey tableName="matrix_profiles_aud" columnNames="id, rev" constraintName="pk_matrix_profiles_aud"/>
    <createIndex tableName="matrix_profiles_aud" indexName="ix_matrix_profiles_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="matrix_profiles_aud" baseColumnNames="rev" constraintName="fk_matrix_profiles_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
