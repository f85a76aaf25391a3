<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="variants" author="canopy">
    <createSequence sequenceName="variants_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="variants">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="site_id" type="bigint"><constraints nullable="false"/></column>
      <column name="vehicle_id" type="bigint"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="options" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="variants" columnNames="id" constraintName="pk_variants"/>
    <addUniqueConstraint tableName="variants" columnNames="vehicle_id, name" constraintName="uq_variants_name"/>
    <createIndex tableName="variants" indexName="ix_variants_site"><column name="site_id"/></createIndex>
    <addForeignKeyConstraint baseTableName="variants" baseColumnNames="site_id" constraintName="fk_variants_site"
                             referencedTableName="sites" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="variants" baseColumnNames="vehicle_id" constraintName="fk_variants_vehicle"
                             referencedTableName="vehicles" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="variants_aud" author="canopy">
    <createTable tableName="variants_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="site_id" type="bigint"/>
      <column name="vehicle_id" type="bigint"/>
      <column name="name" type="varchar(255)"/>
      <column name="options" type="${text}"/>
    </createTable>
    <addPrimaryKey tableName="variants_aud" columnNames="id, rev" constraintName="pk_variants_aud"/>
    <createIndex tableName="variants_aud" indexName="ix_variants_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="variants_aud" baseColumnNames="rev" constraintName="fk_variants_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="variant_description" author="canopy">
    <createTable tableName="variant_description">
      <column name="variant_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="variant_description" columnNames="variant_id, language" constraintName="pk_variant_description"/>
    <addForeignKeyConstraint baseTableName="variant_description" baseColumnNames="variant_id" constraintName="fk_variant_description_variant"
                             referencedTableName="variants" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="variant_description" baseColumnNames="language" constraintName="fk_variant_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="variant_description_aud" author="canopy">
    <createTable tableName="variant_description_aud">
      <column name="variant_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="variant_description_aud" columnNames="variant_id, language, rev, revtype" constraintName="pk_variant_description_aud"/>
    <createIndex tableName="variant_description_aud" indexName="ix_variant_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="variant_description_aud" baseColumnNames="rev" constraintName="fk_variant_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
