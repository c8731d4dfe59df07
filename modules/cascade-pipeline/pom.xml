<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.multiplexcascade</groupId>
    <artifactId>multiplex-cascade</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>cascade-pipeline</artifactId>
  <packaging>nbm</packaging>

  <name>Multiplex Cascade Pipeline</name>
  <description>From a network table to findings: settings, the mapping, the analyses and their reports.</description>

  <dependencies>
    <dependency>
      <groupId>org.multiplexcascade</groupId>
      <artifactId>cascade-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only for the libraries that it carries: Gson, Commons Math, JFreeChart and PDFBox. -->
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>core-library-wrapper</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <codeNameBase>org.multiplexcascade.pipeline</codeNameBase>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
