<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.queuesheet</groupId>
    <artifactId>queuesheet</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>queuesheet-addin-libreoffice</artifactId>
  <name>Queuesheet for LibreOffice Calc</name>
  <description>The Calc extension, target/queuesheet.oxt.</description>

  <properties>
    <generated.java>${project.build.directory}/generated-sources/uno</generated.java>
    <generator.classes>${project.build.directory}/generator-classes</generator.classes>
    <oxt.directory>${project.build.directory}/oxt</oxt.directory>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.queuesheet</groupId>
      <artifactId>queuesheet-functions</artifactId>
    </dependency>
    <dependency>
      <groupId>org.libreoffice</groupId>
      <artifactId>libreoffice</artifactId>
      <version>7.4.1</version>
      <scope>provided</scope>
    </dependency>
    <!-- Only annotations, which the extension need not carry. -->
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <!-- The generator copies the workbooks out of it. -->
    <dependency>
      <groupId>org.queuesheet</groupId>
      <artifactId>queuesheet-templates</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- The tests compare the two hosts. -->
    <dependency>
      <groupId>org.queuesheet</groupId>
      <artifactId>queuesheet-poi-batch</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>queuesheet-addin</finalName>
    <plugins>
      <!-- The generator is compiled and run first, because the adapter extends what it writes. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>generate-uno</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${generator.classes}"/>
                <mkdir dir="${generator.classes}"/>
                <javac srcdir="src/main/java" includes="**/generate/*.java" destdir="${generator.classes}"
                       classpathref="maven.compile.classpath" encoding="UTF-8" includeantruntime="false"/>
                <delete dir="${oxt.directory}"/>
                <copy todir="${oxt.directory}" encoding="UTF-8">
                  <fileset dir="src/main/oxt" excludes="*.png"/>
                  <filterset>
                    <filter token="VERSION" value="${project.version}"/>
                  </filterset>
                </copy>
                <copy todir="${oxt.directory}">
                  <fileset dir="src/main/oxt" includes="*.png"/>
                </copy>
                <java classname="org.queuesheet.addin.generate.Generate" fork="true" failonerror="true">
                  <classpath location="${generator.classes}"/>
                  <classpath refid="maven.compile.classpath"/>
                  <arg file="${generated.java}"/>
                  <arg file="${oxt.directory}"/>
                  <arg pathref="maven.runtime.classpath"/>
                </java>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>pack-extension</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete file="${project.build.directory}/queuesheet.oxt"/>
                <copy todir="${oxt.directory}/lib" flatten="true">
                  <restrict>
                    <path refid="maven.runtime.classpath"/>
                    <name name="*.jar"/>
                  </restrict>
                </copy>
                <zip destfile="${project.build.directory}/queuesheet.oxt" basedir="${oxt.directory}">
                  <fileset file="${project.build.directory}/${project.build.finalName}.jar"/>
                </zip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${generated.java}</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>**/generate/**</exclude>
          </excludes>
          <archive>
            <manifest>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
            </manifest>
            <manifestEntries>
              <RegistrationClassName>org.queuesheet.addin.Components</RegistrationClassName>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
          <systemPropertyVariables>
            <queuesheet.version>${project.version}</queuesheet.version>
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
