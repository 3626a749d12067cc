<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quadrata</groupId>
    <artifactId>quadrata-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>quadrata-playback</artifactId>
  <description>MIDI and the timemap.</description>

  <dependencies>
    <dependency>
      <groupId>org.quadrata</groupId>
      <artifactId>quadrata-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quadrata</groupId>
      <artifactId>quadrata-gabc</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.jr</groupId>
      <artifactId>jackson-jr-objects</artifactId>
      <version>2.23.0</version>
    </dependency>
  </dependencies>
</project>
