@echo off
rem Runs the command line from a checkout. Builds it first if the sources have changed.
setlocal
set "CASCADE_ROOT=%~dp0"
set "MODULE=modules\cascade-cli"
if "%~1"=="gui" set "MODULE=src-dist"
set "CASCADE_STAMP=%~dp0%MODULE%\target\built-by-launcher"

powershell -NoProfile -Command "Set-Location -LiteralPath $env:CASCADE_ROOT; $stamp = Get-Item -LiteralPath $env:CASCADE_STAMP -ErrorAction Stop; if (Get-ChildItem -Recurse -File modules\*\src\main, branding\src, src-dist\src\main | Where-Object LastWriteTime -gt $stamp.LastWriteTime) { exit 1 }; if (Get-Item pom.xml, *\pom.xml, modules\*\pom.xml | Where-Object LastWriteTime -gt $stamp.LastWriteTime) { exit 1 }" >nul 2>&1
if not errorlevel 1 goto run

echo Building Multiplex Cascade. The first time downloads Gephi's libraries, and takes a few minutes. 1>&2
call mvn -B -q -Dquick -Dmaven.test.skip -f "%~dp0pom.xml" -pl "%MODULE%" -am package 1>&2
if errorlevel 1 (
  echo cascade: the build failed. It needs JDK 17 or newer, and Maven 3.8 or newer. 1>&2
  exit /b 1
)
echo built> "%CASCADE_STAMP%"

:run
set "CASCADE_JAVA=java"
if not defined JAVA_HOME goto found
rem Many set JAVA_HOME with quotes around it.
set "CASCADE_JAVA=%JAVA_HOME:"=%\bin\java"
:found
"%CASCADE_JAVA%" -XX:MaxRAMPercentage=60 %JAVA_OPTS% -jar "%~dp0modules\cascade-cli\target\cascade-cli.jar" %*
exit /b %ERRORLEVEL%
