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

  <artifactId>wrapped-list</artifactId>
  <description>Has a list over two lines, and a property that is not set.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.episodes</groupId>
        <artifactId>episode-maven-plugin</artifactId>
        <configuration>
          <excludes>draft.txt, secret.txt,
            old.txt</excludes>
          <skip>${not.set}</skip>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
