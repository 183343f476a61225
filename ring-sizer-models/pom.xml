<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.ringsizer</groupId>
    <artifactId>ring-sizer-parent</artifactId>
    <version>0.4.0</version>
  </parent>
  <artifactId>ring-sizer-models</artifactId>
  <name>Ring Sizer models</name>
  <description>The MediaPipe palm and hand landmark networks, as ONNX.</description>

  <properties>
    <!-- A local copy of the @mediapipe/hands tarball, for builds without npm. -->
    <ringsizer.handsTarball/>
    <ringsizer.modelCache>${settings.localRepository}/.cache/ring-sizer</ringsizer.modelCache>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <!-- These serve the converter, which runs during the build and stays out of the jar. -->
  <dependencies>
    <dependency>
      <groupId>com.google.flatbuffers</groupId>
      <artifactId>flatbuffers-java</artifactId>
      <version>25.2.10</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
      <version>4.36.2</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource>
        <directory>..</directory>
        <includes><include>LICENSE</include></includes>
        <targetPath>META-INF/ring-sizer-models</targetPath>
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
        <executions>
          <execution>
            <id>convert-models</id>
            <phase>compile</phase>
            <goals><goal>java</goal></goals>
            <configuration>
              <mainClass>io.github.ringsizer.converter.BuildModels</mainClass>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>${project.build.outputDirectory}/META-INF/ring-sizer-models</argument>
                <argument>${project.build.sourceDirectory}</argument>
                <argument>${ringsizer.modelCache}</argument>
                <argument>${ringsizer.handsTarball}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <!-- Packed early: core can require this as a module only once it is a jar, also in `mvn test`. -->
          <execution>
            <id>default-jar</id>
            <phase>process-classes</phase>
            <configuration>
              <includes><include>META-INF/**</include></includes>
              <archive>
                <addMavenDescriptor>false</addMavenDescriptor>
                <manifestEntries>
                  <Automatic-Module-Name>io.github.ringsizer.models</Automatic-Module-Name>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Maven Central wants a Javadoc jar. There is no API here, so it holds the model card. -->
    <profile>
      <id>release</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <id>model-card</id>
                <goals><goal>jar</goal></goals>
                <configuration>
                  <classifier>javadoc</classifier>
                  <includes><include>**/MODEL_CARD.md</include><include>META-INF/*</include></includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
