@echo off
rem The command line, on the Node inside the app.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\Glowdot.exe" "%~dp0..\resources\app.asar\out\main\cli.cjs" %*
exit /b %errorlevel%
