<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pointsman</groupId>
    <artifactId>pointsman-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pointsman-preprocessor</artifactId>
  <description>Turns a station and a timetable into a grounded PDDL+ task, and its plan back.</description>

  <properties>
    <generated.domain>${project.build.directory}/generated-sources/domain</generated.domain>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.pointsman</groupId>
      <artifactId>pointsman-planner</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pointsman</groupId>
      <artifactId>pointsman-station</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The built-in domain becomes a constant, because opening the jar for a resource would add a tenth to a short run. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <concat destfile="${generated.domain}/org/pointsman/preprocessor/encoding/BuiltInDomain.java"
                        encoding="UTF-8" overwrite="false">
                  <header filtering="false">package org.pointsman.preprocessor.encoding; final class BuiltInDomain { static final String TEXT = """${line.separator}</header>
                  <file file="${project.basedir}/../domains/in-station.pddl"/>
                  <footer filtering="false">"""; }</footer>
                  <filterchain>
                    <!-- Without comments and indentation there is half as much to scan. -->
                    <tokenfilter>
                      <replaceregex pattern="^ +|;.*" replace="" flags="g"/>
                    </tokenfilter>
                  </filterchain>
                </concat>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${generated.domain}</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
