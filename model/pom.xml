<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.quadrata</groupId>
    <artifactId>quadrata-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>quadrata-model</artifactId>
  <description>The score, pitch arithmetic, the grouping of notes into glyphs, and diagnostics.</description>
</project>
