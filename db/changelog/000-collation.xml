<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                   xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog
                                       http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-4.33.xsd">

  <!-- Keys differ by case, accents and trailing spaces, as they do on H2 and PostgreSQL. -->
  <changeSet id="collation" author="canopy" runInTransaction="false">
    <sql dbms="mariadb">alter database character set utf8mb4 collate utf8mb4_nopad_bin</sql>
    <sql dbms="mssql">alter database current collate Latin1_General_100_BIN2_UTF8</sql>
    <rollback/>
  </changeSet>
</databaseChangeLog>
