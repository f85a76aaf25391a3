<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="programming_categories" author="canopy">
    <createSequence sequenceName="programming_categories_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="programming_categories">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="code" type="varchar(64)"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="programming_categories" columnNames="id" constraintName="pk_programming_categories"/>
    <addUniqueConstraint tableName="programming_categories" columnNames="code" constraintName="uq_programming_categories_code"/>
  </changeSet>

  <changeSet id="programming_categories_aud" author="canopy">
    <createTable tableName="programming_categories_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="code" type="varchar(64)"/>
    </createTable>
    <addPrimaryKey tableName="programming_categories_aud" columnNames="id, rev" constraintName="pk_programming_categories_aud"/>
    <createIndex tableName="programming_categories_aud" indexName="ix_programming_categories_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="programming_categories_aud" baseColumnNames="rev" constraintName="fk_programming_categories_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="programming_category_description" author="canopy">
    <createTable tableName="programming_category_description">
      <column name="programming_category_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="programming_category_description" columnNames="programming_category_id, language" constraintName="pk_programming_category_description"/>
    <addForeignKeyConstraint baseTableName="programming_category_description" baseColumnNames="programming_category_id" constraintName="fk_programming_category_description_owner"
                             referencedTableName="programming_categories" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="programming_category_description" baseColumnNames="language" constraintName="fk_programming_category_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="programming_category_description_aud" author="canopy">
    <createTable tableName="programming_category_description_aud">
      <column name="programming_category_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="programming_category_description_aud" columnNames="programming_category_id, language, rev, revtype" constraintName="pk_programming_category_description_aud"/>
    <createIndex tableName="programming_category_description_aud" indexName="ix_programming_category_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="programming_category_description_aud" baseColumnNames="rev" constraintName="fk_programming_category_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
