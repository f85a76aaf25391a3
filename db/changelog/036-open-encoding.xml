<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="buses_encoding_open" author="canopy">
    <addColumn tableName="buses">
      <column name="encoding_open" type="boolean" defaultValueBoolean="false"><constraints nullable="false"/></column>
    </addColumn>
  </changeSet>

  <changeSet id="buses_aud_encoding_open" author="canopy">
    <addColumn tableName="buses_aud"><column name="encoding_open" type="boolean" defaultValueBoolean="false"/></addColumn>
  </changeSet>
</databaseChangeLog>
