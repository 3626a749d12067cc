@echo off
rem Starts Quadrata. Reads JAVA_HOME and QUADRATA_OPTS (flags for Java).
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 %QUADRATA_OPTS% -jar "%~dp0..\lib\quadrata.jar" %*
exit /b %ERRORLEVEL%
