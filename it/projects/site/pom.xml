<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>site</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <site-plugin.version>3.21.0</site-plugin.version>
  </properties>

  <distributionManagement>
    <site>
      <id>local</id>
      <url>file:target/published</url>
    </site>
  </distributionManagement>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.episodes</groupId>
        <artifactId>episode-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <analyzer>whitespace</analyzer>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-site-plugin</artifactId>
        <version>${site-plugin.version}</version>
      </plugin>
    </plugins>
  </build>

  <reporting>
    <excludeDefaults>true</excludeDefaults>
    <plugins>
      <plugin>
        <groupId>dev.episodes</groupId>
        <artifactId>episode-maven-plugin</artifactId>
        <version>@project.version@</version>
      </plugin>
    </plugins>
  </reporting>
</project>
