<?xml version="1.0" encoding="UTF-8"?>
<!-- The distribution's WildFly without product.yml. ArquillianSetup sets the properties. The log is in target/arquillian-KIND/log. -->
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <defaultProtocol type="Servlet 5.0"/>
  <container qualifier="wildfly" default="true">
    <configuration>
      <property name="jbossHome">${canopy.distribution}/wildfly</property>
      <property name="modulePath">${canopy.distribution}/modules${path.separator}${canopy.distribution}/wildfly/modules</property>
      <property name="cleanServerBaseDir">${canopy.test.base}</property>
      <property name="setupCleanServerBaseDir">true</property>
      <property name="managementPort">${canopy.test.managementPort}</property>
      <property name="outputToConsole">false</property>
      <property name="startupTimeoutInSeconds">240</property>
      <property name="jbossArguments">
        --yaml=${canopy.distribution}/conf/subsystems.yml${path.separator}${canopy.distribution}/conf/db-password.yml
        --properties=${canopy.test.base}.properties
      </property>
      <property name="javaVmArguments">
        -Xmx640m ${canopy.test.jvmOptions}
        -Djboss.http.port=${canopy.test.httpPort}
        -Djboss.management.http.port=${canopy.test.managementPort}
        -Duser.timezone=Asia/Kathmandu
        -Dliquibase.analytics.enabled=false
      </property>
    </configuration>
  </container>
</arquillian>
