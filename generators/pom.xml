<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>flowgauge</groupId>
    <artifactId>flowgauge-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>flowgauge-generators</artifactId>
  <description>Topology generators, importers, source allocation and the writers of simulator input.</description>

  <dependencies>
    <dependency>
      <groupId>flowgauge</groupId>
      <artifactId>flowgauge-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-io</artifactId>
      <version>${jgrapht.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.14.0</version>
    </dependency>
    <dependency>
      <groupId>org.freemarker</groupId>
      <artifactId>freemarker</artifactId>
      <version>2.3.35</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../ned-templates</directory>
        <targetPath>flowgauge/ned-templates</targetPath>
      </resource>
      <resource>
        <directory>../ns2-scripts</directory>
        <targetPath>flowgauge/ns2-scripts</targetPath>
      </resource>
      <resource>
        <directory>../ns3-scripts</directory>
        <targetPath>flowgauge/ns3-scripts</targetPath>
      </resource>
    </resources>
  </build>
</project>
