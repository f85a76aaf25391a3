<?xml version="1.0" encoding="UTF-8"?>
<jboss-deployment-structure xmlns="urn:jboss:deployment-structure:1.3">
  <deployment>
    <!-- Canopy brings its own Jackson and its own JSON providers. -->
    <exclusions>
      <module name="org.jboss.resteasy.resteasy-jackson2-provider"/>
      <module name="org.jboss.resteasy.resteasy-json-binding-provider"/>
      <module name="com.fasterxml.jackson.core.jackson-annotations"/>
      <module name="com.fasterxml.jackson.core.jackson-core"/>
      <module name="com.fasterxml.jackson.core.jackson-databind"/>
      <module name="com.fasterxml.jackson.datatype.jackson-datatype-jdk8"/>
      <module name="com.fasterxml.jackson.datatype.jackson-datatype-jsr310"/>
      <module name="com.fasterxml.jackson.jakarta.jackson-jakarta-json-provider"/>
    </exclusions>
    <!-- For the request id in the log, to see that a client has hung up, and for mail. -->
    <dependencies>
      <module name="org.jboss.logging"/>
      <module name="org.jboss.xnio"/>
      <module name="jakarta.mail.api"/>
      <module name="org.eclipse.angus.mail" services="import" meta-inf="import"/>
      <module name="org.eclipse.angus.activation" services="import" meta-inf="import"/>
    </dependencies>
  </deployment>
</jboss-deployment-structure>
