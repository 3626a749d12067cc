<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quadrata</groupId>
    <artifactId>quadrata-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>quadrata-chant-layout</artifactId>
  <description>Engraving: from a score to a drawing.</description>

  <dependencies>
    <dependency>
      <groupId>org.quadrata</groupId>
      <artifactId>quadrata-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quadrata</groupId>
      <artifactId>quadrata-fonts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quadrata</groupId>
      <artifactId>quadrata-drawing</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quadrata</groupId>
      <artifactId>quadrata-gabc</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>55.2.0</version>
    </dependency>
  </dependencies>
</project>
