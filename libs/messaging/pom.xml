<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bearingwatch</groupId>
    <artifactId>bearingwatch</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>bearingwatch-messaging</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.bearingwatch</groupId>
      <artifactId>bearingwatch-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.kafka</groupId>
      <artifactId>kafka-clients</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bearingwatch</groupId>
      <artifactId>bearingwatch-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
