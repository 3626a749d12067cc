<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quadrata</groupId>
    <artifactId>quadrata-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>quadrata-app</artifactId>
  <description>The command line and the browser editor.</description>

  <dependencies>
    <dependency>
      <groupId>org.quadrata</groupId>
      <artifactId>quadrata-toolkit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>org.webjars</groupId>
      <artifactId>ace</artifactId>
      <version>1.23.4</version>
    </dependency>
  </dependencies>
</project>
