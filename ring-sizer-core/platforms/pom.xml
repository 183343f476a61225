<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.ringsizer</groupId>
    <artifactId>ring-sizer-parent</artifactId>
    <version>0.4.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>ring-sizer-platforms</artifactId>
  <packaging>pom</packaging>
  <name>Ring Sizer platforms</name>
  <description>The core library with the native libraries of one platform alone.</description>
  <modules>
    <module>linux-x86_64.xml</module>
    <module>linux-arm64.xml</module>
    <module>macosx-x86_64.xml</module>
    <module>macosx-arm64.xml</module>
    <module>windows-x86_64.xml</module>
    <module>linux-x86_64-old-glibc.xml</module>
    <module>linux-arm64-old-glibc.xml</module>
  </modules>
  <properties>
    <natives.classifier>linux-x86_64</natives.classifier>
    <cyclonedx.skip>true</cyclonedx.skip>
  </properties>
  <dependencies>
    <dependency>
      <groupId>io.github.ringsizer</groupId>
      <artifactId>ring-sizer-core</artifactId>
      <version>${project.version}</version>
      <exclusions><exclusion><groupId>org.bytedeco</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.bytedeco</groupId><artifactId>javacpp</artifactId><version>${javacpp.version}</version></dependency>
    <dependency><groupId>org.bytedeco</groupId><artifactId>javacpp</artifactId><version>${javacpp.version}</version><classifier>${natives.classifier}</classifier></dependency>
    <dependency><groupId>org.bytedeco</groupId><artifactId>opencv</artifactId><version>${opencv.version}</version></dependency>
    <dependency><groupId>org.bytedeco</groupId><artifactId>opencv</artifactId><version>${opencv.version}</version><classifier>${natives.classifier}</classifier></dependency>
    <dependency><groupId>org.bytedeco</groupId><artifactId>openblas</artifactId><version>${openblas.version}</version></dependency>
    <dependency><groupId>org.bytedeco</groupId><artifactId>openblas</artifactId><version>${openblas.version}</version><classifier>${natives.classifier}</classifier></dependency>
    <dependency><groupId>org.bytedeco</groupId><artifactId>onnxruntime</artifactId><version>${onnxruntime.version}</version></dependency>
    <dependency><groupId>org.bytedeco</groupId><artifactId>onnxruntime</artifactId><version>${onnxruntime.version}</version><classifier>${natives.classifier}</classifier></dependency>
    <dependency><groupId>org.bytedeco</groupId><artifactId>dnnl</artifactId><version>${dnnl.version}</version></dependency>
    <dependency><groupId>org.bytedeco</groupId><artifactId>dnnl</artifactId><version>${dnnl.version}</version><classifier>${natives.classifier}</classifier></dependency>
    <dependency><groupId>org.bytedeco</groupId><artifactId>opencl</artifactId><version>${opencl.version}</version></dependency>
    <dependency><groupId>org.bytedeco</groupId><artifactId>opencl</artifactId><version>${opencl.version}</version><classifier>${natives.classifier}</classifier></dependency>
  </dependencies>
</project>
