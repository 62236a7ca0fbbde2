@echo off
rem Runs uadpspec from an unpacked archive, or from a checkout, which it builds if it never was.
rem JAVA_HOME picks the Java, and JAVA_OPTS adds options for it.
setlocal
set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%JAVA%" goto find_jar
where /q java.exe && set "JAVA=java.exe" && goto find_jar
echo uadpspec: found no java; install Java 17 or newer, or set JAVA_HOME 1>&2
exit /b 2

:find_jar
set "JAR=%~dp0uadpspec.jar"
if exist "%JAR%" goto run
set "JAR=%~dp0cli\target\uadpspec.jar"
if exist "%JAR%" goto run
echo uadpspec: building, once 1>&2
call mvn -q -B -Dquick -Dmaven.test.skip -f "%~dp0pom.xml" package 1>&2
if errorlevel 1 exit /b 2

:run
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
