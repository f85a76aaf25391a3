<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="languages" author="canopy">
    <createSequence sequenceName="languages_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="languages">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="tag" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="company_default" type="boolean"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="languages" columnNames="id" constraintName="pk_languages"/>
    <addUniqueConstraint tableName="languages" columnNames="tag" constraintName="uq_languages_tag"/>
  </changeSet>

  <changeSet id="languages_aud" author="canopy">
    <createTable tableName="languages_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="tag" type="varchar(35)"/>
      <column name="name" type="varchar(255)"/>
      <column name="company_default" type="boolean"/>
    </createTable>
    <addPrimaryKey tableName="languages_aud" columnNames="id, rev" constraintName="pk_languages_aud"/>
    <createIndex tableName="languages_aud" indexName="ix_languages_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="languages_aud" baseColumnNames="rev" constraintName="fk_languages_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="sites" author="canopy">
    <createSequence sequenceName="sites_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="sites">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="code" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="company_number" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="plant_number" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="open_to_all" type="boolean"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="sites" columnNames="id" constraintName="pk_sites"/>
    <addUniqueConstraint tableName="sites" columnNames="code" constraintName="uq_sites_code"/>
  </changeSet>

  <changeSet id="sites_aud" author="canopy">
    <createTable tableName="sites_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="code" type="varchar(64)"/>
      <column name="name" type="varchar(255)"/>
      <column name="company_number" type="varchar(64)"/>
      <column name="plant_number" type="varchar(64)"/>
      <column name="open_to_all" type="boolean"/>
    </createTable>
    <addPrimaryKey tableName="sites_aud" columnNames="id, rev" constraintName="pk_sites_aud"/>
    <createIndex tableName="sites_aud" indexName="ix_sites_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="sites_aud" baseColumnNames="rev" constraintName="fk_sites_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="site_description" author="canopy">
    <createTable tableName="site_description">
      <column name="site_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="site_description" columnNames="site_id, language" constraintName="pk_site_description"/>
    <addForeignKeyConstraint baseTableName="site_description" baseColumnNames="site_id" constraintName="fk_site_description_site"
                             referencedTableName="sites" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="site_description" baseColumnNames="language" constraintName="fk_site_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="site_description_aud" author="canopy">
    <createTable tableName="site_description_aud">
      <column name="site_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="site_description_aud" columnNames="site_id, language, rev, revtype" constraintName="pk_site_description_aud"/>
    <createIndex tableName="site_description_aud" indexName="ix_site_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="site_description_aud" baseColumnNames="rev" constraintName="fk_site_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
