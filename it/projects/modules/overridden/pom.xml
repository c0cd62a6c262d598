<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>example</groupId>
    <artifactId>modules</artifactId>
    <version>1</version>
  </parent>

  <artifactId>overridden</artifactId>
  <description>Its execution takes nothing from the configuration outside.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.episodes</groupId>
        <artifactId>episode-maven-plugin</artifactId>
        <configuration>
          <stopWords>left</stopWords>
        </configuration>
        <executions>
          <execution>
            <id>dictionary</id>
            <configuration combine.self="override">
              <corpus>data</corpus>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
