@echo off
rem Runs Queuesheet from an unpacked release, or from a checkout after "mvn package".
rem Java's options are in jvm.options.
rem No block is in brackets, since a bracket in a path would end it.
setlocal EnableExtensions DisableDelayedExpansion

for %%F in ("%~dp0..") do set "QS_ROOT=%%~fF"
set "QS_JAR=%QS_ROOT%\queuesheet.jar"
set "QS_EXTENSION=%QS_ROOT%\queuesheet.oxt"
if exist "%QS_ROOT%\poi-batch\pom.xml" set "QS_JAR=%QS_ROOT%\poi-batch\target\queuesheet.jar"
if exist "%QS_ROOT%\poi-batch\pom.xml" set "QS_EXTENSION=%QS_ROOT%\addin-libreoffice\target\queuesheet.oxt"
if not exist "%QS_JAR%" goto no_program

rem Looks on the PATH alone, never in the working folder.
set "QS_JAVA="
for %%F in (java.exe) do set "QS_JAVA=%%~$PATH:F"
if not defined JAVA_HOME goto check_java
set "QS_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:check_java
if not defined QS_JAVA goto no_java
if not exist "%QS_JAVA%" goto no_java
rem Java prints a line such as: openjdk full version "17.0.2+8". Java 8 calls itself 1.8.
set "QS_VERSION="
for /f "tokens=4 delims=.+- " %%V in ('call "%%QS_JAVA%%" -fullversion 2^>^&1') do set "QS_VERSION=%%V"
if not defined QS_VERSION goto run
set "QS_VERSION=%QS_VERSION:"=%"
for %%V in (1 9 10 11 12 13 14 15 16) do if "%QS_VERSION%"=="%%V" goto old_java

:run
"%QS_JAVA%" "@%QS_ROOT%\bin\jvm.options" %QUEUESHEET_JAVA_OPTS% "-Dqueuesheet.extension=%QS_EXTENSION%" -jar "%QS_JAR%" %*
exit /b %ERRORLEVEL%

:no_program
>&2 echo queuesheet: "%QS_JAR%" is missing. Unpack the whole archive, or in a checkout run: mvn package
exit /b 2

:no_java
>&2 echo queuesheet: Java was not found. Install Java 17 or newer, or set JAVA_HOME to its folder.
exit /b 2

:old_java
>&2 echo queuesheet: "%QS_JAVA%" is too old. Install Java 17 or newer, or set JAVA_HOME to its folder.
exit /b 2
