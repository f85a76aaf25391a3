<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <changeSet id="revision_kinds" author="canopy">
    <addColumn tableName="revisions">
      <column name="kind" type="varchar(16)" defaultValue="UPDATED"><constraints nullable="false"/></column>
      <column name="subject_table" type="varchar(64)" defaultValue=""><constraints nullable="false"/></column>
      <column name="source" type="varchar(255)" defaultValue=""><constraints nullable="false"/></column>
    </addColumn>
    <createIndex tableName="revisions" indexName="ix_revisions_login"><column name="login"/><column name="id"/></createIndex>
  </changeSet>

  <!-- For reading a bus, or the parts of a record, as of a revision. -->
  <changeSet id="history_indexes" author="canopy">
    <createIndex tableName="nodes_aud" indexName="ix_nodes_aud_bus"><column name="bus_id"/><column name="rev"/></createIndex>
    <createIndex tableName="messages_aud" indexName="ix_messages_aud_bus"><column name="bus_id"/><column name="rev"/></createIndex>
    <createIndex tableName="signals_aud" indexName="ix_signals_aud_bus"><column name="bus_id"/><column name="rev"/></createIndex>
    <createIndex tableName="signal_types_aud" indexName="ix_signal_types_aud_bus"><column name="bus_id"/><column name="rev"/></createIndex>
    <createIndex tableName="identifier_slots_aud" indexName="ix_identifier_slots_aud_bus"><column name="bus_id"/><column name="rev"/></createIndex>
    <createIndex tableName="parameters_aud" indexName="ix_parameters_aud_bus"><column name="bus_id"/><column name="rev"/></createIndex>
    <createIndex tableName="function_codes_aud" indexName="ix_function_codes_aud_bus"><column name="bus_id"/><column name="rev"/></createIndex>
    <createIndex tableName="hardware_modules_aud" indexName="ix_hardware_modules_aud_bus"><column name="bus_id"/><column name="rev"/></createIndex>
    <createIndex tableName="hardware_pins_aud" indexName="ix_hardware_pins_aud_bus"><column name="bus_id"/><column name="rev"/></createIndex>
    <createIndex tableName="software_modules_aud" indexName="ix_software_modules_aud_bus"><column name="bus_id"/><column name="rev"/></createIndex>
    <createIndex tableName="software_pins_aud" indexName="ix_software_pins_aud_bus"><column name="bus_id"/><column name="rev"/></createIndex>
    <createIndex tableName="error_codes_aud" indexName="ix_error_codes_aud_bus"><column name="bus_id"/><column name="rev"/></createIndex>
    <createIndex tableName="signals_aud" indexName="ix_signals_aud_message"><column name="message_id"/><column name="rev"/></createIndex>
    <createIndex tableName="hardware_pins_aud" indexName="ix_hardware_pins_aud_hardware_module"><column name="hardware_module_id"/><column name="rev"/></createIndex>
    <createIndex tableName="software_pins_aud" indexName="ix_software_pins_aud_software_module"><column name="software_module_id"/><column name="rev"/></createIndex>
    <createIndex tableName="error_codes_aud" indexName="ix_error_codes_aud_software_module"><column name="software_module_id"/><column name="rev"/></createIndex>
  </changeSet>

  <changeSet id="reason_required" author="canopy">
    <addColumn tableName="buses">
      <column name="reason_required" type="boolean" defaultValueBoolean="false"><constraints nullable="false"/></column>
    </addColumn>
    <addColumn tableName="buses_aud">
      <column name="reason_required" type="boolean" valueBoolean="false"/>
    </addColumn>
  </changeSet>
</databaseChangeLog>
