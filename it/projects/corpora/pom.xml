<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>corpora</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>dev.episodes</groupId>
        <artifactId>episode-maven-plugin</artifactId>
        <version>@project.version@</version>
        <configuration>
          <analyzer>whitespace</analyzer>
        </configuration>
        <executions>
          <execution>
            <id>words</id>
            <goals>
              <goal>mine</goal>
            </goals>
            <configuration>
              <corpora>
                <corpus>
                  <name>first</name>
                  <path>data/words</path>
                  <includes>
                    <include>*.txt</include>
                  </includes>
                  <stopWords>
                    <word>very</word>
                  </stopWords>
                </corpus>
              </corpora>
            </configuration>
          </execution>
          <execution>
            <id>events</id>
            <goals>
              <goal>mine</goal>
            </goals>
            <configuration>
              <name>second</name>
              <corpus>data/events.csv</corpus>
              <maxGap>5</maxGap>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
