<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.canopy</groupId>
    <artifactId>canopy</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>canopy-managers</artifactId>
  <description>The single gate to the data: rules, rights and transactions</description>

  <dependencies>
    <dependency>
      <groupId>org.canopy</groupId>
      <artifactId>canopy-dto</artifactId>
    </dependency>
    <!-- Optional, so that pages and REST cannot compile against them. The WAR adds them. -->
    <dependency>
      <groupId>org.canopy</groupId>
      <artifactId>canopy-dao</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.canopy</groupId>
      <artifactId>canopy-formats</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>jakarta.platform</groupId>
      <artifactId>jakarta.jakartaee-web-api</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.mail</groupId>
      <artifactId>jakarta.mail-api</artifactId>
      <version>2.1.3</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
      <version>2.20.0</version>
    </dependency>
    <dependency>
      <groupId>com.j2html</groupId>
      <artifactId>j2html</artifactId>
    </dependency>
  </dependencies>
</project>
