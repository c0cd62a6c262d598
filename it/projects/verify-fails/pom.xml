<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>verify-fails</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.episodes</groupId>
        <artifactId>episode-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <goals>
              <goal>mine</goal>
            </goals>
          </execution>
          <execution>
            <id>gate</id>
            <goals>
              <goal>verify</goal>
            </goals>
            <configuration>
              <expectedDictionary>src/test/dictionary.txt</expectedDictionary>
              <minAgreement>0.7</minAgreement>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
