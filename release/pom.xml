<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.queuesheet</groupId>
    <artifactId>queuesheet</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>queuesheet-release</artifactId>
  <name>Queuesheet release</name>
  <description>The archive that users unpack, and the tests of what a release promises.</description>

  <properties>
    <archive>${project.build.directory}/queuesheet-${project.version}.zip</archive>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.queuesheet</groupId>
      <artifactId>queuesheet-poi-batch</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only so that the extension is built first. -->
    <dependency>
      <groupId>org.queuesheet</groupId>
      <artifactId>queuesheet-addin-libreoffice</artifactId>
      <version>${project.version}</version>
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
            <id>pack-release</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>runtime</classpathScope>
              <arguments>
                <argument>-Dlog4j.provider=${log4j.provider}</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.queuesheet.release.Pack</argument>
                <argument>${project.basedir}/..</argument>
                <argument>${settings.localRepository}</argument>
                <argument>${archive}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <pins.add>${pins.add}</pins.add>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <!-- The tests name folders with accents. -->
          <environmentVariables>
            <LC_ALL>C.UTF-8</LC_ALL>
          </environmentVariables>
          <systemPropertyVariables>
            <release.archive>${archive}</release.archive>
            <release.version>${project.version}</release.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
