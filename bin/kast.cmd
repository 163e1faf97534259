@call "%~dp0launch.cmd" kast %*
