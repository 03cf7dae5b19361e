@echo off
rem Runs Vireo in a window: from a checkout that Maven has built, or from the bin folder of an installation.
setlocal EnableExtensions DisableDelayedExpansion

rem The programs that the editor starts inherit these, so their names are its own.
for %%F in ("%~dp0.") do set "VIREO_TOP=%%~fF"
set "VIREO_JARS=%VIREO_TOP%\platform\build\dist\target"
if exist "%~dp0..\boot\" for %%F in ("%~dp0..") do set "VIREO_TOP=%%~fF" & set "VIREO_JARS=%%~fF"
if not exist "%VIREO_JARS%\boot\" (
    echo vireo: it is not built; run mvn -Dquick -Dmaven.test.skip package 1>&2
    exit /b 1
)

rem Only PATH is searched, and not the working directory.
for %%F in (java.exe) do set "VIREO_JAVA=%%~$PATH:F"
if defined JAVA_HOME set "VIREO_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%VIREO_JAVA%" (
    echo vireo: Java 17 or later is needed, and there is no java.exe 1>&2
    exit /b 1
)

rem Explorer starts a program with one full name, such as C:\notes\a.txt. That file's folder is then the place to work in.
if "%~2"=="" if /i "%~1"=="%~f1" if exist "%~1" cd /d "%~dp1" >nul 2>&1

"%VIREO_JAVA%" -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow -Xlog:disable ^
    -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:CICompilerCount=1 -XX:-UsePerfData -Xss4m ^
    -Xmn32m -XX:MaxTenuringThreshold=1 -XX:MetaspaceSize=64m %VIREO_JAVA_OPTIONS% ^
    "-Dvireo.home=%VIREO_TOP%" "-Dvireo.bundles.folder=%VIREO_JARS%\bundles" -Dvireo.program=vireo ^
    -cp "%VIREO_JARS%\boot\*;%VIREO_JARS%\bundles\*" org.vireo.launcher.Main -g %*
exit /b %ERRORLEVEL%
