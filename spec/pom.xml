<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.uadpspec</groupId>
    <artifactId>uadpspec-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>uadpspec-spec</artifactId>
  <description>What is right: messages, codec, security, requirements and reference model</description>

  <properties>
    <kaitai.output>${project.build.directory}/generated-sources/kaitai</kaitai.output>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.kaitai</groupId>
      <artifactId>kaitai-struct-runtime</artifactId>
      <version>${kaitai.version}</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>..</directory>
        <targetPath>org/uadpspec/spec/codec</targetPath>
        <includes>
          <include>uadp.ksy</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <!-- The grammar is compiled twice: plain for speed, and with positions to locate fields. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <dependencies>
          <dependency>
            <!-- GPL, and needed at build time only. -->
            <groupId>io.kaitai</groupId>
            <artifactId>kaitai-struct-compiler_2.13</artifactId>
            <version>${kaitai.version}</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <id>kaitai</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="ksy" location="${project.basedir}/../uadp.ksy"/>
                <uptodate property="fresh" srcfile="${ksy}"
                          targetfile="${kaitai.output}/org/uadpspec/spec/generated/traced/Uadp.java"/>
                <macrodef name="kaitai">
                  <attribute name="options"/>
                  <sequential>
                    <java classname="io.kaitai.struct.JavaMain" classpathref="maven.plugin.classpath"
                          fork="true" failonerror="true">
                      <jvmarg value="-XX:TieredStopAtLevel=1"/>
                      <arg line="--target java --no-auto-read @{options} --outdir"/>
                      <arg file="${kaitai.output}"/>
                      <arg file="${ksy}"/>
                    </java>
                  </sequential>
                </macrodef>
                <sequential xmlns:unless="ant:unless" unless:set="fresh">
                  <kaitai options="--java-package org.uadpspec.spec.generated"/>
                  <kaitai options="--java-package org.uadpspec.spec.generated.traced --read-pos"/>
                </sequential>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- A step of its own keeps generated code away from the linters. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>compile-parser</id>
            <phase>process-sources</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <compileSourceRoot>${kaitai.output}</compileSourceRoot>
              </compileSourceRoots>
              <proc>none</proc>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
