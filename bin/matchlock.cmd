@call "%~dp0launch.cmd" matchlock %*
