<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.glassbox</groupId>
    <artifactId>glassbox-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>glassbox-ir</artifactId>
  <description>The intermediate representation, its passes and the implied-filter solver.</description>
</project>
