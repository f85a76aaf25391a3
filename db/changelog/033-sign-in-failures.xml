<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="sign_in_failures" author="canopy">
    <createTable tableName="sign_in_failures">
      <column name="slot" type="int"><constraints nullable="false"/></column>
      <column name="failures" type="int"><constraints nullable="false"/></column>
      <column name="last_at" type="${instant}"><constraints nullable="false"/></column>
    </createTable>
    <addPrimaryKey tableName="sign_in_failures" columnNames="slot" constraintName="pk_sign_in_failures"/>
  </changeSet>
</databaseChangeLog>
