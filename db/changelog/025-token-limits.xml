<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="token_limits" author="canopy">
    <addColumn tableName="tokens">
      <column name="read_only" type="boolean" defaultValueBoolean="false"><constraints nullable="false"/></column>
      <column name="expires_on" type="date"/>
    </addColumn>
    <addColumn tableName="tokens_aud">
      <column name="read_only" type="boolean" valueBoolean="false"/>
      <column name="expires_on" type="date"/>
    </addColumn>
  </changeSet>
</databaseChangeLog>
