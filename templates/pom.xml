<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.queuesheet</groupId>
    <artifactId>queuesheet</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>queuesheet-templates</artifactId>
  <name>Queuesheet templates</name>
  <description>The bundled workbooks and their sample data. The jar holds no code.</description>

  <dependencies>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>build-workbooks</id>
            <phase>process-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>-Dlog4j.provider=${log4j.provider}</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.queuesheet.templates.BuildTemplates</argument>
                <argument>${project.basedir}/samples</argument>
                <argument>${project.build.outputDirectory}/queuesheet-templates</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <includes>
            <include>queuesheet-templates/**</include>
          </includes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
