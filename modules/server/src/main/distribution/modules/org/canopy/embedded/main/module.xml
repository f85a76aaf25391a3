<?xml version="1.0" encoding="UTF-8"?>
<module xmlns="urn:jboss:module:1.9" name="org.canopy.embedded">
  <resources>
    <resource-root path="canopy-embedded.jar"/>
  </resources>
  <dependencies>
    <module name="java.se"/>
    <module name="com.h2database.h2"/>
  </dependencies>
</module>
