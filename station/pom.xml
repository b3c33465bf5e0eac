<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pointsman</groupId>
    <artifactId>pointsman-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pointsman-station</artifactId>
  <description>Stations, timetables and plans: the model, routes, the rule checker and the files.</description>

  <dependencies>
    <dependency>
      <groupId>org.pointsman</groupId>
      <artifactId>pointsman-common</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pointsman</groupId>
      <artifactId>pointsman-common</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../schemas</directory>
        <targetPath>org/pointsman/schemas</targetPath>
      </resource>
    </resources>
    <plugins>
      <!-- The tests of later modules share these helpers. -->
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
                <include>org/pointsman/station/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
