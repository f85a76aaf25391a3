<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="pin_labels" author="canopy">
    <createSequence sequenceName="pin_labels_seq" startValue="1" incrementBy="50"/>
    <createTable tableName="pin_labels">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="version" type="int"><constraints nullable="false"/></column>
      <column name="code" type="varchar(64)"><constraints nullable="false"/></column>
      <column name="exported" type="boolean"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="pin_labels" columnNames="id" constraintName="pk_pin_labels"/>
    <addUniqueConstraint tableName="pin_labels" columnNames="code" constraintName="uq_pin_labels_code"/>
  </changeSet>

  <changeSet id="pin_labels_aud" author="canopy">
    <createTable tableName="pin_labels_aud">
      <column name="id" type="bigint"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
      <column name="version" type="int"/>
      <column name="code" type="varchar(64)"/>
      <column name="exported" type="boolean"/>
    </createTable>
    <addPrimaryKey tableName="pin_labels_aud" columnNames="id, rev" constraintName="pk_pin_labels_aud"/>
    <createIndex tableName="pin_labels_aud" indexName="ix_pin_labels_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="pin_labels_aud" baseColumnNames="rev" constraintName="fk_pin_labels_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>

  <changeSet id="pin_label_description" author="canopy">
    <createTable tableName="pin_label_description">
      <column name="pin_label_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="pin_label_description" columnNames="pin_label_id, language" constraintName="pk_pin_label_description"/>
    <addForeignKeyConstraint baseTableName="pin_label_description" baseColumnNames="pin_label_id" constraintName="fk_pin_label_description_owner"
                             referencedTableName="pin_labels" referencedColumnNames="id"/>
    <addForeignKeyConstraint baseTableName="pin_label_description" baseColumnNames="language" constraintName="fk_pin_label_description_language"
                             referencedTableName="languages" referencedColumnNames="tag"/>
  </changeSet>

  <changeSet id="pin_label_description_aud" author="canopy">
    <createTable tableName="pin_label_description_aud">
      <column name="pin_label_id" type="bigint"><constraints nullable="false"/></column>
      <column name="language" type="varchar(35)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
      <column name="rev" type="bigint"><constraints nullable="false"/></column>
      <column name="revtype" type="tinyint"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="pin_label_description_aud" columnNames="pin_label_id, language, rev, revtype" constraintName="pk_pin_label_description_aud"/>
    <createIndex tableName="pin_label_description_aud" indexName="ix_pin_label_description_aud_rev"><column name="rev"/></createIndex>
    <addForeignKeyConstraint baseTableName="pin_label_description_aud" baseColumnNames="rev" constraintName="fk_pin_label_description_aud_rev"
                             referencedTableName="revisions" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
