<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="pin_functions" author="canopy">
    <createSequence sequenceName="pin_functions_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="pin_functions">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="code" type="varchar(64)"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="pin_functions" columnNames="id" constraintName="pk_pin_functions"/>
    <addUniqueConstraint tableName="pin_functions" columnNames="code" constraintName="uq_pin_functions_code"/>
  </changeSet>

  <changeSet id="pin_functions_aud" author="canopy">
    <createTable tableName="pin_functions_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="code" type="varchar(64)"/>
    </createTable>
    <addPrimaryKey tableName="pin_functions_aud" columnNames="id, rev" constraintName="pk_pin_functions_aud"/>
    <createIndex tableName="pin_functions_aud" indexName="ix_pin_functions_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="pin_functions_aud" baseColumnNames="rev" constraintName="fk_pin_functions_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="pin_function_description" author="canopy">
    <createTable tableName="pin_function_description">
      <column name="pin_function_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="pin_function_description" columnNames="pin_function_id, language" constraintName="pk_pin_function_description"/>
    <addForeignKeyConstraint baseTableName="pin_function_description" baseColumnNames="pin_function_id" constraintName="fk_pin_function_description_owner"
                             referencedTableName="pin_functions" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="pin_function_description" baseColumnNames="language" constraintName="fk_pin_function_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="pin_function_description_aud" author="canopy">
    <createTable tableName="pin_function_description_aud">
      <column name="pin_function_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="pin_function_description_aud" columnNames="pin_function_id, language, rev, revtype" constraintName="pk_pin_function_description_aud"/>
    <createIndex tableName="pin_function_description_aud" indexName="ix_pin_function_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="pin_function_description_aud" baseColumnNames="rev" constraintName="fk_pin_function_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
