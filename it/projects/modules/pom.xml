<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>modules</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <modules>
    <module>plain</module>
    <module>no-corpus</module>
    <module>switched-off</module>
    <module>lone-parent</module>
    <module>for-tests</module>
    <module>late</module>
    <module>wrapped-list</module>
    <module>mine-skipped</module>
    <module>overridden</module>
    <module>two-gates</module>
    <module>lost-corpus</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.episodes</groupId>
        <artifactId>episode-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <corpus>data</corpus>
        </configuration>
        <executions>
          <execution>
            <id>dictionary</id>
            <goals>
              <goal>mine</goal>
            </goals>
          </execution>
          <execution>
            <id>gate</id>
            <goals>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
