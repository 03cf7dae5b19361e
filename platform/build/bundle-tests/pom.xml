<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vireo</groupId>
    <artifactId>vireo</artifactId>
    <version>1.0.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>vireo-bundle-tests</artifactId>
  <description>Runs the tests of every bundle, once the product that they need has been assembled.</description>

  <dependencies>
    <dependency>
      <groupId>org.vireo</groupId>
      <artifactId>vireo-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.vireo</groupId>
      <artifactId>vireo-dist</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.vireo</groupId>
      <artifactId>vireo-example-csv</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>process-test-classes</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${project.build.testOutputDirectory}"/>
                <copy todir="${project.build.testOutputDirectory}">
                  <fileset dir="${project.basedir}/../../../bundles" includes="*/*/target/test-classes/**"/>
                  <cutdirsmapper dirs="4"/>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The launcher's own class path. Only Java's command can expand the stars. -->
          <useManifestOnlyJar>false</useManifestOnlyJar>
          <additionalClasspathElements>
            <element>${project.basedir}/../dist/target/classes.jar</element>
            <element>${project.basedir}/../dist/target/boot/*</element>
            <element>${project.basedir}/../dist/target/bundles/*</element>
          </additionalClasspathElements>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
