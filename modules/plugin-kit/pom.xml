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

  <artifactId>plugin-kit</artifactId>
  <packaging>nbm</packaging>

  <name>Multiplex Cascade Plugin</name>
  <description>The plugin's one entry in Tools > Plugins. It holds no code, and brings the other modules with it.</description>

  <dependencies>
    <dependency>
      <groupId>org.multiplexcascade</groupId>
      <artifactId>cascade-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.multiplexcascade</groupId>
      <artifactId>cascade-pipeline</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.multiplexcascade</groupId>
      <artifactId>layer-manager</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.multiplexcascade</groupId>
      <artifactId>multiplex-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.multiplexcascade</groupId>
      <artifactId>cascade-statistics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.multiplexcascade</groupId>
      <artifactId>cascade-panel</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <codeNameBase>org.multiplexcascade</codeNameBase>
          <moduleType>normal</moduleType>
        </configuration>
      </plugin>
      <plugin>
        <!-- Never run. gephi-maven-plugin 1.2.3 looks for the author and licence under the NBM plugin's former name. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <version>4.1</version>
        <configuration>
          <author>${plugin.author}</author>
          <licenseName>${plugin.licence}</licenseName>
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
