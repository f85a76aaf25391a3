@echo off
rem The canopy command. CANOPY_JAVA_OPTS adds to the JVM's options and overrides them.
setlocal
for %%F in ("%~dp0..") do set "CANOPY_HOME=%%~fF"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not defined CANOPY_DATA set "CANOPY_DATA=data"

if "%~1"=="serve" goto server
if "%~1"=="admin" goto server
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:-UsePerfData %CANOPY_JAVA_OPTS% -cp "%CANOPY_HOME%\lib\*;%CANOPY_HOME%\lib\db\*" org.canopy.cli.Canopy %*
exit /b %ERRORLEVEL%

:server
"%JAVA%" "@%CANOPY_HOME%\conf\jvm.options" "-Djava.io.tmpdir=%CANOPY_DATA%\tmp" %CANOPY_JAVA_OPTS% "-Dcanopy.home=%CANOPY_HOME%" -cp "%CANOPY_HOME%\lib\*;%CANOPY_HOME%\wildfly\jboss-modules.jar" org.canopy.cli.Canopy %*
exit /b %ERRORLEVEL%
