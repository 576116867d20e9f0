<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.matchgrid</groupId>
    <artifactId>matchgrid</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>matchgrid-spike</artifactId>
  <description>Dense subgraphs, orderings and the hybrid linear solver</description>

  <dependencies>
    <dependency>
      <groupId>org.matchgrid</groupId>
      <artifactId>matchgrid-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.matchgrid</groupId>
      <artifactId>matchgrid-partition</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.matchgrid</groupId>
      <artifactId>matchgrid-core</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
