<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>workbook</groupId>
    <artifactId>workspace</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>{{topic}}-exercises</artifactId>

  <properties>
    <workbook.jar>${project.basedir}/../../workbook.jar</workbook.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>workbook</groupId>
      <artifactId>cli</artifactId>
      <version>1.0.0</version>
      <scope>system</scope>
      <systemPath>${workbook.jar}</systemPath>
    </dependency>
  </dependencies>
</project>
