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
  <description>Stations, timetables and plans: model, files, rule checker and PDDL+ encoding.</description>

  <dependencies>
    <dependency>
      <groupId>org.pointsman</groupId>
      <artifactId>pointsman-planner</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../domains</directory>
        <targetPath>org/pointsman/domains</targetPath>
        <includes>
          <include>in-station.pddl</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <!-- Other modules test on the same random scenarios. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- Maven resolves test dependencies even under -Dmaven.test.skip, so the jar must exist, if empty. -->
              <skip>false</skip>
              <includes>
                <include>org/pointsman/preprocessor/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
