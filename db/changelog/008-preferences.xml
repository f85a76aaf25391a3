<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="preferences" author="canopy">
    <createTable tableName="preferences">
      <column name="user_id" type="bigint"><constraints nullable="false"/></column>
      <column name="name" type="varchar(255)"><constraints nullable="false"/></column>
      <column name="content" type="${text}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="preferences" columnNames="user_id, name" constraintName="pk_preferences"/>
    <addForeignKeyConstraint baseTableName="preferences" baseColumnNames="user_id" constraintName="fk_preferences_user"
                             referencedTableName="users" referencedColumnNames="id"/>
  </changeSet>
</databaseChangeLog>
