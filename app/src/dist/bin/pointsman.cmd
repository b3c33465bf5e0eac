@echo off
rem Runs Pointsman on Windows. See docs\start\install.md.
setlocal
set "POINTSMAN_JAVA=java.exe"
if defined JAVA_HOME set "POINTSMAN_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%POINTSMAN_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo pointsman: Java was not found. Install Java 17 or later, and put it on the PATH or point JAVA_HOME at it. 1>&2
exit /b 70

:run
"%POINTSMAN_JAVA%" "@%~dp0..\lib\jvm.options" %JAVA_OPTS% -jar "%~dp0..\lib\pointsman.jar" %*
exit /b %ERRORLEVEL%
