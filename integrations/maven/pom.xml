<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.shdoclint</groupId>
  <artifactId>shdoclint-maven-plugin</artifactId>
  <version>0.2.0</version>
  <packaging>maven-plugin</packaging>
  <name>shdoclint Maven plugin</name>
  <description>Checks the documentation of shell scripts, writes Yetus-style shelldocs, and packages scripts.</description>
  <licenses>
    <license><name>MIT</name></license>
  </licenses>

  <!-- The versions are Debian 12's. Set another with -D where a repository lacks one. -->
  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>8</maven.compiler.source>
    <maven.compiler.target>8</maven.compiler.target>
    <maven-api.version>3.8.7</maven-api.version>
    <plugin-tools.version>3.7.1</plugin-tools.version>
    <plexus-utils.version>3.4.2</plexus-utils.version>
    <compiler-plugin.version>3.10.1</compiler-plugin.version>
    <resources-plugin.version>3.3.0</resources-plugin.version>
    <jar-plugin.version>3.3.0</jar-plugin.version>
    <install-plugin.version>3.1.0</install-plugin.version>
    <surefire-plugin.version>2.22.3</surefire-plugin.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>${maven-api.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>${plugin-tools.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- Without it, Maven adds a version that an offline repository does not have. -->
    <dependency>
      <groupId>org.codehaus.plexus</groupId>
      <artifactId>plexus-utils</artifactId>
      <version>${plexus-utils.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- The command line, as "npm install" in the repository's top folder builds it. -->
      <resource>
        <directory>../..</directory>
        <targetPath>shdoclint</targetPath>
        <includes>
          <include>package.json</include>
          <include>schema.json</include>
          <include>LICENSE</include>
          <include>dist/*.js</include>
          <include>dist/package.json</include>
          <include>dist/THIRD-PARTY-NOTICES.txt</include>
          <include>rules/*/README.md</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>${plugin-tools.version}</version>
        <configuration><goalPrefix>shdoclint</goalPrefix></configuration>
      </plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>${compiler-plugin.version}</version></plugin>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>${resources-plugin.version}</version></plugin>
      <plugin><artifactId>maven-jar-plugin</artifactId><version>${jar-plugin.version}</version></plugin>
      <plugin><artifactId>maven-install-plugin</artifactId><version>${install-plugin.version}</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>${surefire-plugin.version}</version></plugin>
    </plugins>
  </build>
</project>
