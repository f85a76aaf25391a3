<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="nodes_options" author="canopy">
    <addColumn tableName="nodes">
      <column name="options" type="${text}" defaultValue="[]"><constraints nullable="false"/></column>
    </addColumn>
  </changeSet>

  <changeSet id="nodes_aud_options" author="canopy">
    <addColumn tableName="nodes_aud">
      <column name="options" type="${text}" defaultValue="[]"/>
    </addColumn>
  </changeSet>

  <changeSet id="messages_options" author="canopy">
    <addColumn tableName="messages">
      <column name="options" type="${text}" defaultValue="[]"><constraints nullable="false"/></column>
    </addColumn>
  </changeSet>

  <changeSet id="messages_aud_options" author="canopy">
    <addColumn tableName="messages_aud">
      <column name="options" type="${text}" defaultValue="[]"/>
    </addColumn>
  </changeSet>
</databaseChangeLog>
