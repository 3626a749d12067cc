<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quadrata</groupId>
    <artifactId>quadrata-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>quadrata-book</artifactId>
  <description>Book files, psalm tones and the composing of pages.</description>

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
    </dependency>
    <dependency>
      <groupId>org.quadrata</groupId>
      <artifactId>quadrata-chant-layout</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.quadrata</groupId>
      <artifactId>quadrata-pdf</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>fop-core</artifactId>
      <version>2.12</version>
      <exclusions>
        <exclusion>
          <!-- The JDK has these classes. -->
          <groupId>xml-apis</groupId>
          <artifactId>xml-apis</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>net.sf.offo</groupId>
      <artifactId>fop-hyph</artifactId>
      <version>2.0</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <version>0.33.0</version>
    </dependency>
  </dependencies>
</project>
