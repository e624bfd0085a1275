@echo off
where py >nul 2>nul
if errorlevel 1 (python "%~dp0environment.py" run %*) else (py -3 "%~dp0environment.py" run %*)
