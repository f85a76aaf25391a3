<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <!-- Text of any length that can be compared and searched, unlike a CLOB. -->
  <property name="text" value="varchar" dbms="h2,postgresql"/>
  <property name="text" value="longtext" dbms="mariadb"/>
  <property name="text" value="nvarchar(max)" dbms="mssql"/>
  <!-- An exact decimal, as text: files hold numbers that no numeric type does. -->
  <property name="decimal" value="varchar(450)"/>
  <property name="bytes" value="varbinary" dbms="h2"/>
  <property name="bytes" value="bytea" dbms="postgresql"/>
  <property name="bytes" value="longblob" dbms="mariadb"/>
  <property name="bytes" value="varbinary(max)" dbms="mssql"/>
  <property name="instant" value="timestamp(6) with time zone" dbms="h2,postgresql"/>
  <!-- In UTC. -->
  <property name="instant" value="datetime(6)" dbms="mariadb"/>
  <property name="instant" value="datetimeoffset(6)" dbms="mssql"/>

  <!-- A released changeset is never edited. Tables that end in _aud hold the history.
       Every database runs every changeset, so that a backup fits all; a statement for one kind says so itself. -->
  <include file="000-collation.xml" relativeToChangelogFile="true"/>
  <include file="001-users-and-revisions.xml" relativeToChangelogFile="true"/>
  <include file="002-company.xml" relativeToChangelogFile="true"/>
  <include file="003-buses.xml" relativeToChangelogFile="true"/>
  <include file="004-nodes.xml" relativeToChangelogFile="true"/>
  <include file="005-messages.xml" relativeToChangelogFile="true"/>
  <include file="006-signals.xml" relativeToChangelogFile="true"/>
  <include file="007-grants-and-tokens.xml" relativeToChangelogFile="true"/>
  <include file="008-preferences.xml" relativeToChangelogFile="true"/>
  <include file="009-connectors.xml" relativeToChangelogFile="true"/>
  <include file="010-connector-functions.xml" relativeToChangelogFile="true"/>
  <include file="011-pin-functions.xml" relativeToChangelogFile="true"/>
  <include file="012-pin-labels.xml" relativeToChangelogFile="true"/>
  <include file="013-programming-categories.xml" relativeToChangelogFile="true"/>
  <include file="014-cycles.xml" relativeToChangelogFile="true"/>
  <include file="015-measurements.xml" relativeToChangelogFile="true"/>
  <include file="016-identifier-slots.xml" relativeToChangelogFile="true"/>
  <include file="017-signal-types.xml" relativeToChangelogFile="true"/>
  <include file="018-parameters.xml" relativeToChangelogFile="true"/>
  <include file="019-function-codes.xml" relativeToChangelogFile="true"/>
  <include file="020-hardware-modules.xml" relativeToChangelogFile="true"/>
  <include file="021-hardware-pins.xml" relativeToChangelogFile="true"/>
  <include file="022-software-modules.xml" relativeToChangelogFile="true"/>
  <include file="023-software-pins.xml" relativeToChangelogFile="true"/>
  <include file="024-error-codes.xml" relativeToChangelogFile="true"/>
  <include file="025-token-limits.xml" relativeToChangelogFile="true"/>
  <include file="026-company-accounts.xml" relativeToChangelogFile="true"/>
  <include file="027-security-events.xml" relativeToChangelogFile="true"/>
  <include file="028-locks.xml" relativeToChangelogFile="true"/>
  <include file="029-change-log.xml" relativeToChangelogFile="true"/>
  <include file="030-releases.xml" relativeToChangelogFile="true"/>
  <include file="031-accepted-findings.xml" relativeToChangelogFile="true"/>
  <include file="032-optional-keys.xml" relativeToChangelogFile="true"/>
  <include file="033-sign-in-failures.xml" relativeToChangelogFile="true"/>
  <include file="034-search-indexes.xml" relativeToChangelogFile="true"/>
  <include file="035-label-search.xml" relativeToChangelogFile="true"/>
  <include file="036-open-encoding.xml" relativeToChangelogFile="true"/>
  <include file="037-matrix-profiles.xml" relativeToChangelogFile="true"/>
  <include file="038-parameter-gaps.xml" relativeToChangelogFile="true"/>
  <include file="039-change-requests.xml" relativeToChangelogFile="true"/>
  <include file="040-comments.xml" relativeToChangelogFile="true"/>
  <include file="041-notices.xml" relativeToChangelogFile="true"/>
  <include file="042-webhooks.xml" relativeToChangelogFile="true"/>
  <include file="043-options.xml" relativeToChangelogFile="true"/>
  <include file="044-vehicles.xml" relativeToChangelogFile="true"/>
  <include file="045-routes.xml" relativeToChangelogFile="true"/>
  <include file="046-ecu-assignments.xml" relativeToChangelogFile="true"/>
  <include file="047-variants.xml" relativeToChangelogFile="true"/>
  <include file="048-vehicle-releases.xml" relativeToChangelogFile="true"/>
</databaseChangeLog>
