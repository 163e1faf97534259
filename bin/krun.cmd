@call "%~dp0launch.cmd" krun %*
