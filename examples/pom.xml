<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>flowgauge</groupId>
    <artifactId>flowgauge-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>flowgauge-examples</artifactId>
  <description>Holds the library example to the project's checks, so that its own pom can stay plain.</description>

  <dependencies>
    <dependency>
      <groupId>flowgauge</groupId>
      <artifactId>flowgauge-model</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>library/src/main/java</sourceDirectory>
  </build>
</project>
