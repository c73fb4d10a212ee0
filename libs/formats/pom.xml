<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bearingwatch</groupId>
    <artifactId>bearingwatch</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>bearingwatch-formats</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.bearingwatch</groupId>
      <artifactId>bearingwatch-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bearingwatch</groupId>
      <artifactId>bearingwatch-standards</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.bearingwatch</groupId>
      <artifactId>bearingwatch-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- The published schema is the one that the reader enforces. -->
      <resource>
        <directory>../../schemas</directory>
        <targetPath>org/bearingwatch/formats/document</targetPath>
        <includes>
          <include>bridge.schema.json</include>
          <include>inspection.schema.json</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
