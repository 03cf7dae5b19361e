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
    <module>buffers</module>
    <module>options</module>
    <module>regex</module>
    <module>events</module>
    <module>editing</module>
    <module>input</module>
    <module>windows</module>
    <module>screen</module>
    <module>shell</module>
    <module>files</module>
    <module>ex</module>
    <module>vi</module>
    <module>expr</module>
    <module>script-ex</module>
    <module>tags</module>
    <module>crypt</module>
    <module>recovery</module>
    <module>make</module>
    <module>startup</module>
    <module>display-normal</module>
    <module>ui-termcap</module>
    <module>typeset</module>
    <module>display-syntax</module>
    <module>display-hex</module>
    <module>display-html</module>
    <module>display-markdown</module>
    <module>display-man</module>
    <module>display-tex</module>
    <module>help</module>
    <module>colors</module>
    <module>print</module>
    <module>installer</module>
    <module>script-js</module>
    <module>folds</module>
    <module>guides</module>
    <module>spell</module>
    <module>digraphs</module>
    <module>diff</module>
    <module>remote</module>
    <module>translate</module>
    <module>persist</module>
    <module>mouse</module>
    <module>ui-gui</module>
    <module>modeless</module>
    <module>keys-lv</module>
    <module>keys-tvx</module>
    <module>keys-easy</module>
    <module>heritage</module>
    <module>example-csv</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.vireo</groupId>
      <artifactId>vireo-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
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
    </plugins>
  </build>
</project>
