@echo off
rem Starts the Matchlock command that the first argument names.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if defined MATCHLOCK_JAVA_HOME set "JAVA=%MATCHLOCK_JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseCompactObjectHeaders -version >nul 2>&1 || (
  echo matchlock: Java 25 or later is needed, and none was found. Install a JDK 25, or set JAVA_HOME to one. 1>&2
  exit /b 3
)
set "JAR=%~dp0..\lib\matchlock.jar"
if exist "%~dp0..\pom.xml" set "JAR=%~dp0..\app\target\matchlock.jar"
if not exist "%JAR%" call mvn -B -q -f "%~dp0..\pom.xml" -Dquick -Dmaven.test.skip -Dassembly.skipAssembly -pl app -am package 1>&2 || exit /b 3
"%JAVA%" -XX:+UseSerialGC -XX:+UseCompactObjectHeaders -Xmn64m -XX:MaxRAMPercentage=75 -XX:MaxRecursiveInlineLevel=0 -Xlog:disable ^
  --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%JAR%" org.matchlock.app.start.Launch %*
exit /b %ERRORLEVEL%
