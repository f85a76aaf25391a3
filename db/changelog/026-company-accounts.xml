<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="company_accounts" author="canopy">
    <addColumn tableName="users">
      <column name="account" type="varchar(16)" defaultValue="LOCAL"><constraints nullable="false"/></column>
      <column name="company_subject" type="varchar(700)"/>
    </addColumn>
    <addUniqueConstraint tableName="users" columnNames="company_subject" constraintName="uq_users_company_subject"/>
    <addColumn tableName="users_aud">
      <column name="account" type="varchar(16)" value="LOCAL"/>
    </addColumn>
  </changeSet>
</databaseChangeLog>
