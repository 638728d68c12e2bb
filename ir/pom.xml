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

  <build>
    <plugins>
      <plugin>
        <!-- The kernel's tests use the same interpreter and random graphs. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
