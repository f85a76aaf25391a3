<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="function_codes_parameter_gaps" author="canopy">
    <addColumn tableName="function_codes"><column name="parameter_gaps" type="varchar(4000)"/></addColumn>
  </changeSet>

  <changeSet id="function_codes_aud_parameter_gaps" author="canopy">
    <addColumn tableName="function_codes_aud"><column name="parameter_gaps" type="varchar(4000)"/></addColumn>
  </changeSet>
</databaseChangeLog>
