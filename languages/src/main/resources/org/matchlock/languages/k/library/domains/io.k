// Files, after POSIX. An operation yields its result, `.K` if it has none, or an IOError. Only concrete runs perform them.

module K-IO
  imports private INT
  imports private LIST
  imports private STRING

  syntax IOInt    ::= Int | IOError
  syntax IOString ::= String | IOError
  syntax IOFile   ::= #tempFile(path: String, fd: Int) [symbol(#tempFile)] | IOError

  syntax Int ::= "#stdin"  [function, total, hook(IO.stdin)]
               | "#stdout" [function, total, hook(IO.stdout)]
               | "#stderr" [function, total, hook(IO.stderr)]

  // The mode is that of C's fopen, and "r+" if left out. A temporary file lasts until the run ends.
  syntax IOInt  ::= #open(path: String)               [function, impure, hook(IO.open)]
                  | #open(path: String, mode: String) [function, impure, hook(IO.open)]
  syntax IOFile ::= #mkstemp(template: String)        [function, impure, hook(IO.mkstemp)]
  syntax K      ::= #close(fd: Int)                   [function, impure, hook(IO.close)]
                  | #remove(path: String)             [function, total, impure, hook(IO.remove)]

  // At the end of a file, #getc yields #EOF and #read the empty string.
  syntax IOInt    ::= #getc(fd: Int)                 [function, impure, hook(IO.getc)]
  syntax IOString ::= #read(fd: Int, length: Int)    [function, impure, hook(IO.read)]
  syntax K        ::= #putc(fd: Int, value: Int)     [function, impure, hook(IO.putc)]
                    | #write(fd: Int, value: String) [function, impure, hook(IO.write)]

  syntax IOInt ::= #tell(fd: Int)                  [function, impure, hook(IO.tell)]
  syntax K     ::= #seek(fd: Int, index: Int)      [function, impure, hook(IO.seek)]
                 | #seekEnd(fd: Int, fromEnd: Int) [function, impure, hook(IO.seekEnd)]
                 | #lock(fd: Int, endIndex: Int)   [function, impure, hook(IO.lock)]
                 | #unlock(fd: Int, endIndex: Int) [function, impure, hook(IO.unlock)]

  syntax IOInt ::= #accept(fd: Int)        [function, impure, hook(IO.accept)]
  syntax K     ::= #shutdownWrite(fd: Int) [function, impure, hook(IO.shutdownWrite)]

  // Seconds since 1970.
  syntax Int ::= #time() [function, impure, hook(IO.time)]

  // Runs a shell command, if the user allowed that. The result has its exit code, its output and its error output.
  syntax KItem ::= #system(String)                    [function, impure, hook(IO.system)]
                 | #systemResult(Int, String, String) [symbol(#systemResult)]

  syntax K ::= #log(value: String)   [function, total, impure, returnsUnit, hook(IO.logString), symbol(#log)]
             | #trace(value: KItem)  [function, total, impure, returnsUnit, hook(IO.traceTerm), symbol(#trace)]
             | #traceK(value: K)     [function, total, impure, returnsUnit, hook(IO.traceTerm), symbol(#traceK)]
             | #logToFile(name: String, value: String)
                                     [function, total, impure, returnsUnit, hook(IO.log), symbol(#logToFile)]

  // The bookkeeping items of stream cells: see streams.k.
  syntax Stream ::= #istream(Int) | #ostream(Int) | #buffer(K) | #parseInput(String, String)

  // The end of a file, and the values of errno.
  syntax IOError
    ::= "#EOF" [symbol(#EOF)]                           | #unknownIOError(errno: Int) [symbol(#unknownIOError)]
      | "#E2BIG" [symbol(#E2BIG)]                       | "#EACCES" [symbol(#EACCES)]
      | "#EADDRINUSE" [symbol(#EADDRINUSE)]             | "#EADDRNOTAVAIL" [symbol(#EADDRNOTAVAIL)]
      | "#EAFNOSUPPORT" [symbol(#EAFNOSUPPORT)]         | "#EAGAIN" [symbol(#EAGAIN)]
      | "#EALREADY" [symbol(#EALREADY)]                 | "#EBADF" [symbol(#EBADF)]
      | "#EBUSY" [symbol(#EBUSY)]                       | "#ECHILD" [symbol(#ECHILD)]
      | "#ECONNABORTED" [symbol(#ECONNABORTED)]         | "#ECONNREFUSED" [symbol(#ECONNREFUSED)]
      | "#ECONNRESET" [symbol(#ECONNRESET)]             | "#EDEADLK" [symbol(#EDEADLK)]
      | "#EDESTADDRREQ" [symbol(#EDESTADDRREQ)]         | "#EDOM" [symbol(#EDOM)]
      | "#EEXIST" [symbol(#EEXIST)]                     | "#EFAULT" [symbol(#EFAULT)]
      | "#EFBIG" [symbol(#EFBIG)]                       | "#EHOSTDOWN" [symbol(#EHOSTDOWN)]
      | "#EHOSTUNREACH" [symbol(#EHOSTUNREACH)]         | "#EINPROGRESS" [symbol(#EINPROGRESS)]
      | "#EINTR" [symbol(#EINTR)]                       | "#EINVAL" [symbol(#EINVAL)]
      | "#EIO" [symbol(#EIO)]                           | "#EISCONN" [symbol(#EISCONN)]
      | "#EISDIR" [symbol(#EISDIR)]                     | "#ELOOP" [symbol(#ELOOP)]
      | "#EMFILE" [symbol(#EMFILE)]                     | "#EMLINK" [symbol(#EMLINK)]
      | "#EMSGSIZE" [symbol(#EMSGSIZE)]                 | "#ENAMETOOLONG" [symbol(#ENAMETOOLONG)]
      | "#ENETDOWN" [symbol(#ENETDOWN)]                 | "#ENETRESET" [symbol(#ENETRESET)]
      | "#ENETUNREACH" [symbol(#ENETUNREACH)]           | "#ENFILE" [symbol(#ENFILE)]
      | "#ENOBUFS" [symbol(#ENOBUFS)]                   | "#ENODEV" [symbol(#ENODEV)]
      | "#ENOENT" [symbol(#ENOENT)]                     | "#ENOEXEC" [symbol(#ENOEXEC)]
      | "#ENOLCK" [symbol(#ENOLCK)]                     | "#ENOMEM" [symbol(#ENOMEM)]
      | "#ENOPROTOOPT" [symbol(#ENOPROTOOPT)]           | "#ENOSPC" [symbol(#ENOSPC)]
      | "#ENOSYS" [symbol(#ENOSYS)]                     | "#ENOTCONN" [symbol(#ENOTCONN)]
      | "#ENOTDIR" [symbol(#ENOTDIR)]                   | "#ENOTEMPTY" [symbol(#ENOTEMPTY)]
      | "#ENOTSOCK" [symbol(#ENOTSOCK)]                 | "#ENOTTY" [symbol(#ENOTTY)]
      | "#ENXIO" [symbol(#ENXIO)]                       | "#EOPNOTSUPP" [symbol(#EOPNOTSUPP)]
      | "#EOVERFLOW" [symbol(#EOVERFLOW)]               | "#EPERM" [symbol(#EPERM)]
      | "#EPFNOSUPPORT" [symbol(#EPFNOSUPPORT)]         | "#EPIPE" [symbol(#EPIPE)]
      | "#EPROTONOSUPPORT" [symbol(#EPROTONOSUPPORT)]   | "#EPROTOTYPE" [symbol(#EPROTOTYPE)]
      | "#ERANGE" [symbol(#ERANGE)]                     | "#EROFS" [symbol(#EROFS)]
      | "#ESHUTDOWN" [symbol(#ESHUTDOWN)]               | "#ESOCKTNOSUPPORT" [symbol(#ESOCKTNOSUPPORT)]
      | "#ESPIPE" [symbol(#ESPIPE)]                     | "#ESRCH" [symbol(#ESRCH)]
      | "#ETIMEDOUT" [symbol(#ETIMEDOUT)]               | "#ETOOMANYREFS" [symbol(#ETOOMANYREFS)]
      | "#EWOULDBLOCK" [symbol(#EWOULDBLOCK)]           | "#EXDEV" [symbol(#EXDEV)]
endmodule
