<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.episodes</groupId>
    <artifactId>episodes</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>

  <artifactId>episode-oracle-junit</artifactId>
  <packaging>pom</packaging>
  <name>Episodes Oracle's Default JUnit</name>
  <description>
    Brings JUnit to a project that has the oracle alone. Maven takes the nearest version of each
    artifact, and this extra step puts ours further away than any JUnit that the project declares.
  </description>

  <properties>
    <maven.site.skip>true</maven.site.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
  </dependencies>
</project>
