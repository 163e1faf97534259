@call "%~dp0launch.cmd" kprove %*
