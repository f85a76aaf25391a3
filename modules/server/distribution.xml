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
    <zip destfile="${distribution}/modules/org/canopy/embedded/main/canopy-embedded.jar">
      <zipfileset src="${org.canopy:canopy-dao:jar}" includes="org/canopy/dao/embedded/**"/>
    </zip>
    <zip destfile="${distribution}/modules/org/canopy/pool/main/canopy-pool.jar">
      <zipfileset src="${org.canopy:canopy-dao:jar}" includes="org/canopy/dao/pool/**"/>
    </zip>
    <copy file="${org.postgresql:postgresql:jar}" tofile="${distribution}/modules/org/postgresql/main/postgresql.jar"/>

    <copy file="${org.mariadb.jdbc:mariadb-java-client:jar}" tofile="${distribution}/modules/org/mariadb/main/mariadb.jar"/>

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
    <!-- Without META-INF, whose services the server's Hibernate would find on the class path. -->
    <zip destfile="${distribution}/lib/canopy-dao.jar">
      <zipfileset src="${org.canopy:canopy-dao:jar}" includes="org/canopy/dao/schema/** org/canopy/dao/database/** db/**"/>
    </zip>
    <copy file="${project.build.directory}/handover/h2.jar" todir="${distribution}/lib/handover"/>
    <!-- For the commands that open the database themselves. The server has its own. -->
    <copy todir="${distribution}/lib/db">
      <file file="${com.h2database:h2:jar}"/>
      <file file="${org.postgresql:postgresql:jar}"/>
      <file file="${org.mariadb.jdbc:mariadb-java-client:jar}"/>
      <fileset dir="${project.build.directory}/war/WEB-INF/lib"
               includes="liquibase-core-* opencsv-* snakeyaml-* jaxb-api-* commons-collections4-* commons-io-* commons-lang3-* commons-text-*"/>
    </copy>
    <copy todir="${distribution}/db" overwrite="true">
      <fileset dir="../../db" excludes="changelog/**"/>
    </copy>
  </target>

  <!-- Most of it is packed already. -->
  <target name="zip">
    <zip destfile="${project.build.directory}/canopy-${project.version}.zip" level="1">
      <zipfileset dir="${distribution}" prefix="canopy" excludes="bin/canopy wildfly/standalone/log/** wildfly/standalone/tmp/** wildfly/standalone/data/**"/>
      <zipfileset dir="${distribution}" prefix="canopy" includes="bin/canopy" filemode="755"/>
      <zipfileset dir="${project.build.directory}" prefix="canopy" includes="canopy-sbom.json"/>
      <zipfileset dir="../.." prefix="canopy" includes="README.md docs/** deploy/examples/**"/>
    </zip>
  </target>
</project>
