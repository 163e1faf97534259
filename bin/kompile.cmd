@call "%~dp0launch.cmd" kompile %*
