@echo off
rem Runs the Multiplex Cascade command line. JAVA_OPTS goes to Java, for example -Xmx8g.
setlocal
set "CASCADE_JAVA=java"
if not defined JAVA_HOME goto found
rem Many set JAVA_HOME with quotes around it.
set "CASCADE_JAVA=%JAVA_HOME:"=%\bin\java"
:found
"%CASCADE_JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo cascade needs Java 11 or newer. Install it, or set JAVA_HOME to its folder. 1>&2
  exit /b 1
)
"%CASCADE_JAVA%" -XX:MaxRAMPercentage=60 %JAVA_OPTS% -jar "%~dp0cascade-cli.jar" %*
exit /b %ERRORLEVEL%
