<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.ringsizer</groupId>
    <artifactId>ring-sizer-parent</artifactId>
    <version>0.4.0</version>
  </parent>
  <artifactId>ring-sizer-web</artifactId>
  <name>Ring Sizer web</name>
  <description>A Jakarta servlet with the routes and the ring-sizer element, which Spring Boot mounts by itself.</description>

  <properties>
    <spring-boot.version>3.5.16</spring-boot.version>
    <skipTests>false</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.ringsizer</groupId>
      <artifactId>ring-sizer-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only its multipart parser is used, which needs no servlet API. -->
    <dependency>
      <groupId>commons-fileupload</groupId>
      <artifactId>commons-fileupload</artifactId>
      <version>1.6.0</version>
    </dependency>
    <dependency>
      <groupId>jakarta.servlet</groupId>
      <artifactId>jakarta.servlet-api</artifactId>
      <version>6.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-core</artifactId>
      <version>1.15.0</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-autoconfigure</artifactId>
      <version>${spring-boot.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-web</artifactId>
      <version>${spring-boot.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource>
        <directory>element/dist</directory>
        <targetPath>io/github/ringsizer/web</targetPath>
        <includes><include>ring-sizer.js</include></includes>
      </resource>
      <resource>
        <directory>..</directory>
        <targetPath>META-INF</targetPath>
        <includes><include>LICENSE</include><include>NOTICE</include></includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <executable>npm</executable>
          <workingDirectory>element</workingDirectory>
        </configuration>
        <executions>
          <execution>
            <id>install-tools</id>
            <phase>generate-resources</phase>
            <goals><goal>exec</goal></goals>
            <configuration><commandlineArgs>install --no-save --no-audit --no-fund --include=dev --loglevel=error</commandlineArgs></configuration>
          </execution>
          <execution>
            <id>bundle-element</id>
            <phase>generate-resources</phase>
            <goals><goal>exec</goal></goals>
            <configuration><commandlineArgs>run --silent build</commandlineArgs></configuration>
          </execution>
          <execution>
            <id>test-element</id>
            <phase>test</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <skip>${skipTests}</skip>
              <commandlineArgs>test --silent</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Spring binds properties to records by their parameters' names. -->
          <parameters>true</parameters>
          <annotationProcessorPaths>
            <path>
              <groupId>org.springframework.boot</groupId>
              <artifactId>spring-boot-configuration-processor</artifactId>
              <version>${spring-boot.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries><Automatic-Module-Name>io.github.ringsizer.web</Automatic-Module-Name></manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
