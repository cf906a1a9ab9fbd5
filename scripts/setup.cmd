@echo off
rem Install dcc into .venv at the locked versions, on Windows. Arguments name extras, as in: scripts\setup.cmd web dask
setlocal
cd /d "%~dp0.."

set "extras="
:next_extra
if "%~1"=="" goto environment
set "extras=%extras%,%~1"
shift
goto next_extra

:environment
if defined extras set "extras=[%extras:~1%]"
if exist .venv\Scripts\python.exe goto install
py -3 -m venv .venv 2>nul || python -m venv .venv
if errorlevel 1 (
  echo Install Python 3.11 or later from python.org, then run this again. 1>&2
  exit /b 1
)

:install
.venv\Scripts\python.exe -m pip install --quiet --disable-pip-version-check -c requirements.lock -e ".%extras%"
if errorlevel 1 exit /b 1
rem An editable install leaves this out.
.venv\Scripts\python.exe -m compileall -q dcc
echo dcc is installed. Run it as .venv\Scripts\dcc
