<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out target/canopy. Maven runs these targets and supplies the properties. -->
<project xmlns:unless="ant:unless">
  <property name="stamp" location="${project.build.directory}/wildfly.stamp"/>

  <!-- Provisioning is slow, so WildFly is kept until the POM changes. A half-provisioned one has no stamp. -->
  <target name="drop-stale-wildfly">
    <uptodate property="wildfly.current" srcfile="pom.xml" targetfile="${stamp}"/>
    <delete dir="${distribution}/wildfly" unless:set="wildfly.current"/>
  </target>

  <target name="assemble">
    <touch file="${stamp}"/>
    <copy todir="${distribution}" overwrite="true">
      <fileset dir="src/main/distribution"/>
    </copy>
    <chmod file="${distribution}/bin/canopy" perm="+x"/>
    <copy file="${com.h2database:h2:jar}" tofile="${distribution}/modules/com/h2database/h2/main/h2.jar"/>
    <copy file="${org.postgresql:postgresql:jar}" tofile="${distribution}/modules/org/postgresql/main/postgresql.jar"/>

    <!-- Deleted and not overwritten, so that a running server keeps the files it has open. -->
    <delete dir="${distribution}/lib"/>
    <copy todir="${distribution}/lib">
      <file file="${project.build.directory}/canopy.war"/>
      <file file="${org.canopy:canopy-cli:jar}"/>
      <file file="${org.canopy:canopy-can:jar}"/>
      <file file="${org.canopy:canopy-formats:jar}"/>
      <file file="${info.picocli:picocli:jar}"/>
      <file file="${com.fasterxml.jackson.core:jackson-annotations:jar}"/>
      <file file="${com.fasterxml.jackson.core:jackson-core:jar}"/>
      <file file="${com.fasterxml.jackson.core:jackson-databind:jar}"/>
    </copy>
  </target>
</project>
