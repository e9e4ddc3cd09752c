<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example.desk</groupId>
    <artifactId>desk</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>widgets</artifactId>
  <description>A library jar with scripts in it.</description>
</project>
