<?xml version="1.0" encoding="UTF-8"?>
<!-- The launchers and the jar: all that ./quadrata needs. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>runnable</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>src/main/dist/bin/quadrata</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>${project.build.directory}/quadrata.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
  </files>
</assembly>
