<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.glassbox</groupId>
    <artifactId>glassbox-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>glassbox-runtime</artifactId>
  <description>What kernels call: text, number and date helpers.</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.12</artifactId>
    </dependency>
  </dependencies>
</project>
