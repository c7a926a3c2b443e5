<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.scijava</groupId>
    <artifactId>pom-scijava</artifactId>
    <version>45.1.0</version>
    <relativePath />
  </parent>

  <groupId>motiondeblur</groupId>
  <artifactId>motion-deblur</artifactId>
  <version>0.3.0</version>

  <name>Motion Deblur</name>
  <description>Removes motion blur from single images, in Fiji and on the command line.</description>
  <!-- The parent's enforcer demands these elements, and accepts "None". -->
  <url>None</url>
  <inceptionYear>2026</inceptionYear>
  <organization>
    <name>Motion Deblur developers</name>
  </organization>
  <licenses>
    <license>
      <name>BSD-2-Clause</name>
      <distribution>repo</distribution>
    </license>
  </licenses>
  <developers>
    <developer>
      <name>Motion Deblur developers</name>
    </developer>
  </developers>
  <contributors>
    <contributor>
      <name>None</name>
    </contributor>
  </contributors>
  <mailingLists>
    <mailingList>
      <name>None</name>
    </mailingList>
  </mailingLists>
  <scm>
    <url>None</url>
  </scm>
  <issueManagement>
    <system>None</system>
  </issueManagement>
  <ciManagement>
    <system>None</system>
  </ciManagement>

  <properties>
    <package-name>motiondeblur</package-name>
    <license.licenseName>bsd_2</license.licenseName>
    <license.copyrightOwners>Motion Deblur developers</license.copyrightOwners>

    <!-- Fiji's stable release runs Java 8. -->
    <scijava.jvm.version>8</scijava.jvm.version>
    <scijava.jvm.build.version>[17,)</scijava.jvm.build.version>
    <maven.compiler.release>8</maven.compiler.release>
    <!-- This is -Werror. The launcher turns it off, so that a newer JDK's warnings stop no user. -->
    <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>

    <!-- Steps of the parent's build that this project has no use for. -->
    <argLine />
    <jacoco.skip>true</jacoco.skip>
    <!-- Left alone, the optimising compiler takes a core from the tests. -->
    <test.tuning>-XX:+UseParallelGC -XX:MaxInlineLevel=3 -XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:Tier4InvocationThreshold=20000 -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=300000</test.tuning>
    <maven.buildNumber.skip>true</maven.buildNumber.skip>

    <!-- JTransforms 3.2 needs Java 11. -->
    <jtransforms.version>3.1</jtransforms.version>
    <!-- 3.15.0 calls ByteBuffer methods that Java 8 lacks. -->
    <twelvemonkeys.version>3.14.0</twelvemonkeys.version>
    <!-- Later versions bring in two more libraries. -->
    <commons-csv.version>1.10.0</commons-csv.version>
    <archunit.version>1.4.1</archunit.version>
    <jqwik.version>1.9.3</jqwik.version>
    <animal-sniffer.version>1.24</animal-sniffer.version>
    <checkstyle.version>12.3.1</checkstyle.version>

    <fiji.jar>${project.build.directory}/Motion_Deblur.jar</fiji.jar>
    <standalone.jar>${project.build.directory}/Motion_Deblur-standalone.jar</standalone.jar>
    <fiji.stable>${project.build.directory}/fiji-stable</fiji.stable>
  </properties>

  <dependencies>
    <!-- Supplied by Fiji; bundled in the standalone jar only. -->
    <dependency>
      <groupId>net.imagej</groupId>
      <artifactId>ij</artifactId>
    </dependency>
    <dependency>
      <groupId>net.imglib2</groupId>
      <artifactId>imglib2</artifactId>
    </dependency>
    <dependency>
      <groupId>org.scijava</groupId>
      <artifactId>scijava-common</artifactId>
    </dependency>

    <!-- Bundled under motiondeblur.shaded, since Fiji installs hold clashing copies. -->
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <version>${jtransforms.version}</version>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-jpeg</artifactId>
      <version>${twelvemonkeys.version}</version>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-tiff</artifactId>
      <version>${twelvemonkeys.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit-jupiter.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>${jqwik.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>${archunit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.codehaus.mojo</groupId>
      <artifactId>animal-sniffer</artifactId>
      <version>${animal-sniffer.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>motiondeblur/api/version.properties</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
        <includes>
          <include>motiondeblur/api/version.properties</include>
        </includes>
      </resource>
      <resource>
        <directory>${project.basedir}</directory>
        <includes>
          <include>plugins.config</include>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>

    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <showWarnings>true</showWarnings>
          <!-- Despite its name, this recompiles every class when one changes, so none goes stale. -->
          <useIncrementalCompilation>true</useIncrementalCompilation>
          <compilerArgs>
            <!-- Left out: annotations that no processor claims, and newer JDKs' notice that Java 8 is old. -->
            <arg>-Xlint:all,-processing,-options</arg>
            <arg>-Xpkginfo:always</arg>
          </compilerArgs>
          <annotationProcessorPaths>
            <path>
              <groupId>org.scijava</groupId>
              <artifactId>scijava-common</artifactId>
              <version>${scijava-common.version}</version>
            </path>
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>

      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>${checkstyle.version}</version>
          </dependency>
        </dependencies>
        <configuration>
          <configLocation>.ci/checkstyle.xml</configLocation>
          <includeTestSourceDirectory>true</includeTestSourceDirectory>
          <sourceDirectories>src/main/java</sourceDirectories>
          <testSourceDirectories>src/test/java</testSourceDirectories>
        </configuration>
        <executions>
          <execution>
            <phase>process-test-classes</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>test-classpath</id>
            <phase>generate-test-resources</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/test-classpath.txt</outputFile>
            </configuration>
          </execution>
          <execution>
            <!-- For tests: the libraries of Fiji's stable release, and two that clash with JTransforms 3. -->
            <id>fiji-stable</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>${fiji.stable}</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>net.imagej</groupId>
                  <artifactId>ij</artifactId>
                  <version>1.54g</version>
                </artifactItem>
                <artifactItem>
                  <groupId>net.imglib2</groupId>
                  <artifactId>imglib2</artifactId>
                  <version>7.1.2</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.scijava</groupId>
                  <artifactId>scijava-common</artifactId>
                  <version>2.99.0</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.scijava</groupId>
                  <artifactId>parsington</artifactId>
                  <version>3.1.0</version>
                </artifactItem>
                <artifactItem>
                  <groupId>net.sourceforge.jtransforms</groupId>
                  <artifactId>jtransforms</artifactId>
                  <version>2.4.0</version>
                </artifactItem>
                <artifactItem>
                  <groupId>net.sourceforge.parallelcolt</groupId>
                  <artifactId>parallelcolt</artifactId>
                  <version>0.10.1</version>
                </artifactItem>
                <artifactItem>
                  <!-- Every class and member that Java 8 has. -->
                  <groupId>org.codehaus.mojo.signature</groupId>
                  <artifactId>java18</artifactId>
                  <version>1.0</version>
                  <type>signature</type>
                  <outputDirectory>${project.build.directory}</outputDirectory>
                  <destFileName>java8.signature</destFileName>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-Xmx1g -Djava.awt.headless=true ${test.tuning}</argLine>
          <forkCount>2</forkCount>
          <excludes>
            <exclude>**/jmh_generated/**</exclude>
            <exclude>**/*$*</exclude>
          </excludes>
        </configuration>
      </plugin>

      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive combine.self="override">
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
        <executions>
          <execution>
            <!-- The parent's jar of the tests. -->
            <id>default</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <executions>
          <execution>
            <id>attach-sources-jar</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <createDependencyReducedPom>false</createDependencyReducedPom>
          <relocations>
            <relocation>
              <pattern>org.jtransforms</pattern>
              <shadedPattern>motiondeblur.shaded.jtransforms</shadedPattern>
            </relocation>
            <relocation>
              <pattern>pl.edu.icm.jlargearrays</pattern>
              <shadedPattern>motiondeblur.shaded.jlargearrays</shadedPattern>
            </relocation>
            <relocation>
              <pattern>org.apache.commons</pattern>
              <shadedPattern>motiondeblur.shaded.commons</shadedPattern>
            </relocation>
            <relocation>
              <pattern>com.twelvemonkeys</pattern>
              <shadedPattern>motiondeblur.shaded.twelvemonkeys</shadedPattern>
            </relocation>
            <relocation>
              <pattern>picocli</pattern>
              <shadedPattern>motiondeblur.shaded.picocli</shadedPattern>
            </relocation>
          </relocations>
          <filters>
            <filter>
              <artifact>*:*</artifact>
              <excludes>
                <!-- The decoders are created by name. Registered, they would change how all of Fiji reads images. -->
                <exclude>META-INF/services/javax.*</exclude>
                <exclude>META-INF/maven/**</exclude>
                <exclude>META-INF/versions/**</exclude>
                <exclude>module-info.class</exclude>
              </excludes>
            </filter>
            <filter>
              <!-- JTransforms needs FastMath alone. -->
              <artifact>org.apache.commons:commons-math3</artifact>
              <includes>
                <include>org/apache/commons/math3/util/FastMath*</include>
                <include>org/apache/commons/math3/util/Precision*</include>
                <include>org/apache/commons/math3/exception/**</include>
                <include>META-INF/*.txt</include>
              </includes>
              <excludes>
                <exclude>org/apache/commons/math3/exception/NonMonotonicSequenceException*</exclude>
              </excludes>
            </filter>
          </filters>
        </configuration>
        <executions>
          <execution>
            <id>fiji</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${fiji.jar}</outputFile>
              <artifactSet>
                <excludes>
                  <exclude>net.imagej:*</exclude>
                  <exclude>net.imglib2:*</exclude>
                  <exclude>org.scijava:*</exclude>
                  <exclude>info.picocli:*</exclude>
                </excludes>
              </artifactSet>
              <filters combine.children="append">
                <filter>
                  <artifact>motiondeblur:motion-deblur</artifact>
                  <excludes>
                    <exclude>motiondeblur/cli/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer" />
                <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer" />
              </transformers>
            </configuration>
          </execution>
          <execution>
            <id>standalone</id>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${standalone.jar}</outputFile>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>motiondeblur.cli.Main</mainClass>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer" />
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/json/org.scijava.plugin.Plugin</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
          <!-- So the longest, ImageJIT, starts early. -->
          <runOrder>alphabetical</runOrder>
          <systemPropertyVariables>
            <!-- Two forks that start at once must not take the same free display. -->
            <first.display>${surefire.forkNumber}00</first.display>
            <test.tuning>${test.tuning}</test.tuning>
            <fiji.jar>${fiji.jar}</fiji.jar>
            <standalone.jar>${standalone.jar}</standalone.jar>
            <fiji.stable>${fiji.stable}</fiji.stable>
            <java8.signature>${project.build.directory}/java8.signature</java8.signature>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
