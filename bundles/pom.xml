<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vireo</groupId>
    <artifactId>vireo</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>vireo-bundles</artifactId>
  <description>What all bundles share: the API and the rules of their manifests.</description>
  <packaging>pom</packaging>

  <modules>
    <module>core/editor</module>
    <module>core/installer</module>
    <module>core/settings</module>
    <module>core/text</module>
    <module>core/workbench</module>
    <module>script/evaluator</module>
    <module>script/ex</module>
    <module>script/js</module>
    <module>display/hex</module>
    <module>display/html</module>
    <module>display/man</module>
    <module>display/markdown</module>
    <module>display/normal</module>
    <module>display/syntax</module>
    <module>display/tex</module>
    <module>display/typeset</module>
    <module>keys/lv</module>
    <module>keys/modeless</module>
    <module>keys/tvx</module>
    <module>keys/vi</module>
    <module>ui/gui</module>
    <module>ui/termcap</module>
    <module>tools/arrange</module>
    <module>tools/crypt</module>
    <module>tools/diff</module>
    <module>tools/folds</module>
    <module>tools/guides</module>
    <module>tools/help</module>
    <module>tools/make</module>
    <module>tools/mouse</module>
    <module>tools/oldoptions</module>
    <module>tools/persist</module>
    <module>tools/print</module>
    <module>tools/recovery</module>
    <module>tools/remote</module>
    <module>tools/spell</module>
    <module>tools/tags</module>
    <module>tools/translate</module>
    <module>example-csv</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.vireo</groupId>
      <artifactId>vireo-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.vireo</groupId>
      <artifactId>vireo-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <bnd><![CDATA[
            Bundle-SymbolicName: org.${replacestring;${project.artifactId};-;.}
            Bundle-Activator: ${classes;EXTENDS;org.vireo.api.platform.Contribution}
            Import-Package: org.vireo.api.*, org.osgi.framework
            -noextraheaders: true
          ]]></bnd>
        </configuration>
      </plugin>
      <!--
        A bundle's tests need the whole editor, and Maven tests a module before it builds the next. So in a build of
        everything, platform/build/bundle-tests runs them at the end. In any other they run here, on the last such build.
      -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution>
            <phase>process-test-classes</phase>
            <goals>
              <goal>regex-property</goal>
            </goals>
            <configuration>
              <name>skipTests</name>
              <value>building ${reactorProjects}</value>
              <regex>.*:vireo-dist:.*</regex>
              <replacement>true</replacement>
              <failIfNoMatch>false</failIfNoMatch>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>1C</forkCount>
          <systemPropertyVariables>
            <vireo.tested>${project.build.directory}/${project.artifactId}.jar</vireo.tested>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
