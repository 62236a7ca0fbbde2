<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.uadpspec</groupId>
    <artifactId>uadpspec-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>uadpspec-fuzz</artifactId>
  <description>The fuzzer: generators, mutators, campaigns and triage</description>

  <dependencies>
    <dependency>
      <groupId>org.uadpspec</groupId>
      <artifactId>uadpspec-conformance</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.uadpspec</groupId>
      <artifactId>uadpspec-wire</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.24.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
