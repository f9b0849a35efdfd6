<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.queuesheet</groupId>
    <artifactId>queuesheet</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>queuesheet-functions</artifactId>
  <name>Queuesheet functions</name>
  <description>The queueing models and their sheet functions, free of any host.</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
      <version>${commons-numbers.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-fraction</artifactId>
      <version>${commons-numbers.version}</version>
    </dependency>
  </dependencies>
</project>
