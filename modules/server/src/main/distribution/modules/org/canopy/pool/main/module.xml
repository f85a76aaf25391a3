<?xml version="1.0" encoding="UTF-8"?>
<module xmlns="urn:jboss:module:1.9" name="org.canopy.pool">
  <resources>
    <resource-root path="canopy-pool.jar"/>
  </resources>
  <dependencies>
    <module name="java.se"/>
    <module name="org.jboss.ironjacamar.jdbcadapters"/>
  </dependencies>
</module>
