<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pointsman</groupId>
    <artifactId>pointsman-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pointsman-web</artifactId>
  <description>The server, the pages and the drawings.</description>

  <dependencies>
    <dependency>
      <groupId>org.pointsman</groupId>
      <artifactId>pointsman-dispatcher</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pointsman</groupId>
      <artifactId>pointsman-line</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pointsman</groupId>
      <artifactId>pointsman-periodic</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pointsman</groupId>
      <artifactId>pointsman-feeds</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pointsman</groupId>
      <artifactId>pointsman-infrastructure</artifactId>
    </dependency>
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
      <version>7.3.0</version>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <version>3.54.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>d3</artifactId>
      <version>7.9.0</version>
      <exclusions>
        <!-- The bundle holds every module. -->
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.pointsman</groupId>
      <artifactId>pointsman-common</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.pointsman</groupId>
      <artifactId>pointsman-station</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../instances</directory>
        <targetPath>org/pointsman/web/server/examples</targetPath>
        <includes>
          <include>*/station.json</include>
          <include>*/small.json</include>
          <include>*/busy.json</include>
        </includes>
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
                <include>org/pointsman/web/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
