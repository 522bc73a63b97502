<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>belay</groupId> <artifactId>belay</artifactId> <version>1.0.0</version>
  <name>Belay</name>
  <description>A workbench that learns supervisors for POMDPs</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <automatalib.version>0.12.1</automatalib.version>
    <ikonli.version>12.4.0</ikonli.version>
    <jackson.version>2.23.0</jackson.version>
    <javafx.version>21.0.12</javafx.version>
    <jmh.version>1.37</jmh.version>
    <license-plugin.version>2.7.0</license-plugin.version>
    <!-- One processor for each system, because JavaFX gives its native libraries the same names on all. -->
    <javafx.linux>linux</javafx.linux>
    <javafx.mac>mac-aarch64</javafx.mac>
    <notices>${project.build.directory}/notices/META-INF/notices</notices>
    <!-- Fills the one blank in the text of the BSD licence. -->
    <organizationName>copyright holder</organizationName>
    <test.sources>src/test/java</test.sources>
    <!-- A profile sets this and "program" to run a class of the test sources. -->
    <program.phase>none</program.phase>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId> <artifactId>junit-bom</artifactId> <version>5.14.5</version> <type>pom</type> <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- The library. ELK needs the last two, and declares one not at all and the other as a range. -->
    <dependency>
      <groupId>org.jspecify</groupId> <artifactId>jspecify</artifactId> <version>1.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId> <artifactId>commons-numbers-fraction</artifactId> <version>1.2</version>
    </dependency>
    <dependency>
      <groupId>net.automatalib</groupId> <artifactId>automata-core</artifactId> <version>${automatalib.version}</version>
    </dependency>
    <dependency>
      <groupId>net.automatalib</groupId> <artifactId>automata-util</artifactId> <version>${automatalib.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId> <artifactId>jackson-core</artifactId> <version>${jackson.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId> <artifactId>picocli</artifactId> <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.graphstream</groupId> <artifactId>gs-core</artifactId> <version>2.0</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.elk</groupId> <artifactId>org.eclipse.elk.alg.layered</artifactId> <version>0.12.1</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId> <artifactId>org.eclipse.xtext.xbase.lib</artifactId> <version>2.42.0</version>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId> <artifactId>guava</artifactId> <version>33.8.0-jre</version>
    </dependency>

    <!-- The application. An optional one is in belay.jar, but a project that depends on Belay does not get it. -->
    <dependency>
      <groupId>org.slf4j</groupId> <artifactId>slf4j-nop</artifactId> <version>2.0.20</version>
      <scope>runtime</scope> <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.kordamp.ikonli</groupId> <artifactId>ikonli-javafx</artifactId> <version>${ikonli.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.kordamp.ikonli</groupId> <artifactId>ikonli-feather-pack</artifactId> <version>${ikonli.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.fxmisc.richtext</groupId> <artifactId>richtextfx</artifactId> <version>0.11.6</version> <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.controlsfx</groupId> <artifactId>controlsfx</artifactId> <version>11.2.2</version> <optional>true</optional>
    </dependency>
    <!-- Only for its font files: with one typeface everywhere, diagrams can be measured with no toolkit. -->
    <dependency>
      <groupId>com.formdev</groupId> <artifactId>flatlaf-fonts-inter</artifactId> <version>4.1</version>
      <scope>runtime</scope> <optional>true</optional>
      <exclusions><exclusion><groupId>com.formdev</groupId> <artifactId>flatlaf</artifactId></exclusion></exclusions>
    </dependency>
    <!-- These exclusions keep out the JavaFX of the machine that builds. Only its graphics module differs between platforms. -->
    <dependency>
      <groupId>io.github.mkpaz</groupId> <artifactId>atlantafx-base</artifactId> <version>2.0.1</version> <optional>true</optional>
      <exclusions><exclusion><groupId>org.openjfx</groupId> <artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.graphstream</groupId> <artifactId>gs-ui-javafx</artifactId> <version>2.0</version> <optional>true</optional>
      <exclusions><exclusion><groupId>org.openjfx</groupId> <artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId> <artifactId>javafx-base</artifactId> <version>${javafx.version}</version>
      <classifier>linux</classifier> <optional>true</optional>
      <exclusions><exclusion><groupId>org.openjfx</groupId> <artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId> <artifactId>javafx-controls</artifactId> <version>${javafx.version}</version>
      <classifier>linux</classifier> <optional>true</optional>
      <exclusions><exclusion><groupId>org.openjfx</groupId> <artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId> <artifactId>javafx-graphics</artifactId> <version>${javafx.version}</version>
      <classifier>${javafx.linux}</classifier> <optional>true</optional>
      <exclusions><exclusion><groupId>org.openjfx</groupId> <artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId> <artifactId>javafx-graphics</artifactId> <version>${javafx.version}</version>
      <classifier>win</classifier> <optional>true</optional>
      <exclusions><exclusion><groupId>org.openjfx</groupId> <artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId> <artifactId>javafx-graphics</artifactId> <version>${javafx.version}</version>
      <classifier>${javafx.mac}</classifier> <optional>true</optional>
      <exclusions><exclusion><groupId>org.openjfx</groupId> <artifactId>*</artifactId></exclusion></exclusions>
    </dependency>

    <!-- The tests. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId> <artifactId>junit-jupiter</artifactId> <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId> <artifactId>assertj-core</artifactId> <version>3.27.7</version> <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId> <artifactId>jqwik</artifactId> <version>1.9.3</version> <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId> <artifactId>jackson-databind</artifactId> <version>${jackson.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId> <artifactId>archunit-junit5</artifactId> <version>1.5.0</version> <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>de.learnlib</groupId> <artifactId>learnlib-lstar</artifactId> <version>0.18.0</version> <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>de.learnlib</groupId> <artifactId>learnlib-membership-oracles</artifactId> <version>0.18.0</version> <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId> <artifactId>testfx-junit5</artifactId> <version>4.0.18</version> <scope>test</scope>
      <exclusions><exclusion><groupId>org.openjfx</groupId> <artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId> <artifactId>openjfx-monocle</artifactId> <version>17.0.10</version> <scope>test</scope>
      <exclusions><exclusion><groupId>org.openjfx</groupId> <artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>${test.sources}</testSourceDirectory>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>sample-models</directory> <targetPath>belay/samples</targetPath></resource>
      <resource><directory>icons</directory> <targetPath>belay/icons</targetPath> <includes><include>belay.png</include></includes></resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId> <version>3.16.0</version>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs>
                <arg>-Werror</arg> <arg>-Xlint:rawtypes,unchecked,deprecation</arg>
                <!-- Plain string concatenation starts faster than the indy kind. -->
                <arg>-XDstringConcat=inline</arg>
                <arg>-XDcompilePolicy=simple</arg> <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=belay -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine.Spec,picocli.CommandLine.Parameters,picocli.CommandLine.Mixin</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path><groupId>com.google.errorprone</groupId> <artifactId>error_prone_core</artifactId> <version>2.42.0</version></path>
                <path><groupId>com.uber.nullaway</groupId> <artifactId>nullaway</artifactId> <version>0.14.4</version></path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId> <version>3.6.1</version>
        <configuration><forkCount>2</forkCount> <argLine>@.mvn/test-jvm.args</argLine></configuration>
      </plugin>

      <!-- These four gather the notices of the libraries into a jar, which goes into belay.jar. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId> <artifactId>license-maven-plugin</artifactId> <version>${license-plugin.version}</version>
        <executions><execution><phase>prepare-package</phase> <goals><goal>add-third-party</goal></goals></execution></executions>
        <configuration>
          <outputDirectory>${notices}</outputDirectory>
          <excludedScopes>test</excludedScopes> <failOnMissing>true</failOnMissing> <force>true</force>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId> <version>3.11.0</version>
        <configuration><silent>true</silent></configuration>
        <executions>
          <execution>
            <id>library-notices</id> <phase>prepare-package</phase> <goals><goal>unpack-dependencies</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope> <includes>**/*LICENSE*,**/*NOTICE*,**/license.txt,about*.html</includes>
              <outputDirectory>${notices}/libraries</outputDirectory> <useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
            </configuration>
          </execution>
          <!-- Many libraries come without the text of their licence. These two artifacts have the texts. -->
          <execution>
            <id>licence-texts</id> <phase>prepare-package</phase> <goals><goal>unpack</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/licences</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.codehaus.mojo</groupId> <artifactId>license-maven-plugin</artifactId> <version>${license-plugin.version}</version>
                  <includes>**/apache_v2/license.txt,**/epl_v?/license.txt,**/gpl_v3/license.txt,**/lgpl_v3/license.txt,**/bsd_?/header.txt*,**/mit/header.txt</includes>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.RegExpFileMapper">
                      <pattern>.*/(\w+)/.*</pattern> <replacement>$1.txt</replacement>
                    </fileMapper>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>org.openjdk.jmh</groupId> <artifactId>jmh-core</artifactId> <version>${jmh.version}</version>
                  <includes>LICENSE</includes>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.RegExpFileMapper">
                      <pattern>LICENSE</pattern> <replacement>gpl_v2_classpath_exception.txt</replacement>
                    </fileMapper>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId> <version>3.5.0</version>
        <executions>
          <execution>
            <id>notices</id> <phase>prepare-package</phase> <goals><goal>copy-resources</goal></goals>
            <configuration>
              <outputDirectory>${notices}</outputDirectory>
              <resources>
                <resource><directory>src/notices</directory></resource>
                <resource><directory>${project.build.directory}/licences</directory> <targetPath>licences</targetPath> <filtering>true</filtering></resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId> <version>3.5.1</version>
        <configuration>
          <archive><manifest><addDefaultImplementationEntries>true</addDefaultImplementationEntries></manifest></archive>
        </configuration>
        <executions>
          <execution>
            <id>notices</id> <goals><goal>jar</goal></goals>
            <configuration>
              <classesDirectory>${project.build.directory}/notices</classesDirectory> <classifier>notices</classifier>
              <attach>false</attach> <archive><addMavenDescriptor>false</addMavenDescriptor></archive>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <!-- belay.jar lies beside the project's artifact, which holds only Belay's own classes. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId> <version>3.6.2</version>
        <executions><execution><goals><goal>shade</goal></goals></execution></executions>
        <configuration>
          <outputFile>${project.build.directory}/belay.jar</outputFile>
          <extraJars><extraJar>${project.build.directory}/${project.build.finalName}-notices.jar</extraJar></extraJars>
          <createDependencyReducedPom>false</createDependencyReducedPom>
          <filters>
            <filter>
              <artifact>*:*</artifact>
              <excludes>
                <exclude>META-INF/*.SF</exclude> <exclude>META-INF/*.DSA</exclude> <exclude>META-INF/*.RSA</exclude>
                <exclude>**/module-info.class</exclude> <exclude>javafx-swt.jar</exclude>
                <!-- These would overwrite each other. All are kept in META-INF/notices. -->
                <exclude>META-INF/*LICENSE*</exclude> <exclude>META-INF/*NOTICE*</exclude> <exclude>about*</exclude>
              </excludes>
            </filter>
          </filters>
          <transformers>
            <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
            <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
              <mainClass>belay.Belay</mainClass>
            </transformer>
          </transformers>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId> <version>3.6.1</version>
        <executions><execution><goals><goal>integration-test</goal> <goal>verify</goal></goals></execution></executions>
        <configuration>
          <argLine>-Xmx256m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
          <systemPropertyVariables>
            <jar>${project.build.directory}/belay.jar</jar>
            <artifact>${project.build.directory}/${project.build.finalName}.jar</artifact>
            <platforms>${javafx.linux},win,${javafx.mac}</platforms>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId> <artifactId>exec-maven-plugin</artifactId> <version>3.6.4</version>
        <executions><execution><phase>${program.phase}</phase> <goals><goal>exec</goal></goals></execution></executions>
        <configuration>
          <executable>${java.home}/bin/java</executable> <classpathScope>test</classpathScope>
          <commandlineArgs>-Dfile.encoding=UTF-8 -classpath %classpath ${program}</commandlineArgs>
        </configuration>
      </plugin>

      <plugin>
        <groupId>com.diffplug.spotless</groupId> <artifactId>spotless-maven-plugin</artifactId> <version>3.11.0</version>
        <executions><execution><goals><goal>check</goal></goals></execution></executions>
        <configuration>
          <java>
            <includes><include>src/*/java/**/*.java</include></includes>
            <palantirJavaFormat><version>2.103.0</version></palantirJavaFormat>
          </java>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId> <version>3.6.0</version>
        <executions><execution><goals><goal>check</goal></goals></execution></executions>
        <configuration>
          <configLocation>.mvn/checkstyle.xml</configLocation>
          <sourceDirectories><directory>src</directory></sourceDirectories>
        </configuration>
        <dependencies>
          <dependency><groupId>com.puppycrawl.tools</groupId> <artifactId>checkstyle</artifactId> <version>12.3.1</version></dependency>
        </dependencies>
      </plugin>

      <!-- Sources and Javadoc wait for the install phase, so that verify does not pay for them. Installing must follow them. -->
      <plugin>
        <artifactId>maven-source-plugin</artifactId> <version>3.4.0</version>
        <executions><execution><phase>install</phase> <goals><goal>jar-no-fork</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId> <version>3.12.0</version>
        <executions><execution><phase>install</phase> <goals><goal>jar</goal></goals></execution></executions>
        <configuration>
          <excludePackageNames>belay.ui:belay.ui.*</excludePackageNames> <doclint>none</doclint> <quiet>true</quiet>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId> <version>3.1.4</version>
        <executions>
          <execution><id>default-install</id> <phase>none</phase></execution>
          <execution><phase>install</phase> <goals><goal>install</goal></goals></execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <!-- See docs/installing.md and docs/performance.md. -->
  <profiles>
    <profile>
      <id>other-processors</id>
      <properties><javafx.linux>linux-aarch64</javafx.linux> <javafx.mac>mac</javafx.mac></properties>
    </profile>
    <profile>
      <id>installer</id>
      <properties>
        <skipTests>true</skipTests> <program.phase>integration-test</program.phase>
        <program>belay.packaging.Installer ${project.version}</program>
      </properties>
    </profile>
    <profile>
      <id>benchmark</id>
      <properties>
        <test.sources>src/benchmark/java</test.sources> <skipTests>true</skipTests> <program.phase>package</program.phase>
        <program>
          -Xms2g -Xmx2g -XX:+AlwaysPreTouch -Dparts=${parts} -Drounds=${rounds} "-Dbaseline=${baseline}" "-Dinstalled=${installed}" "-Dcorpus=${corpus}"
          "-Dintervals=${intervals}" "-Dsarsop=${sarsop}" "-DpomdpSolve=${pomdpSolve}" "-Dprism=${prism}" "-DprismExamples=${prismExamples}" belay.bench.Benchmarks
        </program>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.openjdk.jmh</groupId> <artifactId>jmh-generator-annprocess</artifactId> <version>${jmh.version}</version> <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <!-- A folder of its own, so that the code that JMH generates never mixes with the tests. -->
        <directory>${project.basedir}/target/benchmark</directory>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration><annotationProcessors>org.openjdk.jmh.generators.BenchmarkProcessor</annotationProcessors></configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
