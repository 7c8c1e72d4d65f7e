@echo off
rem Runs Vigia. VIGIA_OPTS passes options to Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "COMPILER=-XX:TieredStopAtLevel=1"
for %%c in (serve evaluate rules nowcast) do if /i "%~1"=="%%c" set "COMPILER="
"%JAVA%" %COMPILER% %VIGIA_OPTS% -jar "%~dp0..\vigia.jar" %*
exit /b %ERRORLEVEL%
