<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pointsman</groupId>
    <artifactId>pointsman-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pointsman-dispatcher</artifactId>
  <description>Plans, optimises and repairs the traffic of a station.</description>

  <dependencies>
    <dependency>
      <groupId>org.pointsman</groupId>
      <artifactId>pointsman-feeds</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pointsman</groupId>
      <artifactId>pointsman-preprocessor</artifactId>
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
      <groupId>org.pointsman</groupId>
      <artifactId>pointsman-infrastructure</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Javadoc of the public API, in which nothing may lack a comment. -Dquick leaves it out. -->
    <profile>
      <id>javadoc</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
                <configuration>
                  <sourceFileIncludes>
                    <sourceFileInclude>org/pointsman/api/*.java</sourceFileInclude>
                  </sourceFileIncludes>
                  <doclint>all</doclint>
                  <failOnWarnings>true</failOnWarnings>
                  <detectOfflineLinks>false</detectOfflineLinks>
                  <quiet>true</quiet>
                  <notimestamp>true</notimestamp>
                  <bottom>Pointsman ${project.version}</bottom>
                  <windowtitle>Pointsman API</windowtitle>
                  <doctitle>Pointsman API</doctitle>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
