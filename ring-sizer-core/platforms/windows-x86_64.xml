<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.ringsizer</groupId>
    <artifactId>ring-sizer-platforms</artifactId>
    <version>0.4.0</version>
    <relativePath>pom.xml</relativePath>
  </parent>
  <artifactId>ring-sizer-windows-x86_64</artifactId>
  <packaging>pom</packaging>
  <name>Ring Sizer for windows-x86_64</name>
  <properties>
    <natives.classifier>windows-x86_64</natives.classifier>
  </properties>
</project>
