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
  <artifactId>ring-sizer-linux-x86_64-old-glibc</artifactId>
  <packaging>pom</packaging>
  <name>Ring Sizer for linux-x86_64-old-glibc</name>
  <properties>
    <natives.classifier>linux-x86_64</natives.classifier>
    <!-- The last presets that need only glibc 2.29. -->
    <javacpp.version>1.5.11</javacpp.version>
    <opencv.version>4.10.0-1.5.11</opencv.version>
    <openblas.version>0.3.28-1.5.11</openblas.version>
    <onnxruntime.version>1.20.0-1.5.11</onnxruntime.version>
    <dnnl.version>3.6.1-1.5.11</dnnl.version>
  </properties>
</project>
