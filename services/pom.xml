<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bearingwatch</groupId>
    <artifactId>bearingwatch</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>bearingwatch-services</artifactId>
  <packaging>pom</packaging>

  <modules>
    <!-- First, because its tests take as long as all the others'. -->
    <module>console</module>
    <module>ingest</module>
    <module>monitor</module>
    <module>history</module>
    <module>reassessment</module>
    <module>alerting</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.bearingwatch</groupId>
      <artifactId>bearingwatch-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bearingwatch</groupId>
      <artifactId>bearingwatch-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
        <version>${quarkus.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>build</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <properties>
            <quarkus.analytics.disabled>true</quarkus.analytics.disabled>
            <quarkus.devservices.enabled>false</quarkus.devservices.enabled>
          </properties>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>-Xmx1g -XX:+UseSerialGC -XX:TieredStopAtLevel=1</argLine>
          <redirectTestOutputToFile>true</redirectTestOutputToFile>
          <systemPropertyVariables>
            <bearingwatch.root>${root.directory}</bearingwatch.root>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <!-- After the service is packaged: these tests run it as a process, so that they can kill it. -->
            <phase>package</phase>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
