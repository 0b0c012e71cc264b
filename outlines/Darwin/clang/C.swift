typealias size_t = Int
typealias ssize_t = Int
typealias time_t = Int
typealias clock_t = UInt
typealias off_t = Int64
typealias pid_t = Int32
typealias uid_t = UInt32
typealias gid_t = UInt32
typealias dev_t = Int32
typealias ino_t = UInt64
typealias nlink_t = UInt16
typealias useconds_t = UInt32
typealias suseconds_t = Int32
typealias sigset_t = UInt32
typealias u_char = UInt8
typealias u_short = UInt16
typealias u_int = UInt32
typealias u_long = UInt
typealias uint = UInt32
typealias ushort = UInt16
typealias u_int8_t = UInt8
typealias u_int16_t = UInt16
typealias u_int32_t = UInt32
typealias u_int64_t = UInt64
typealias uintptr_t = UInt
typealias intptr_t = Int
typealias uuid_t = (UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8, UInt8)
typealias sig_t = @convention(c) (Int32) -> Void
@_cMacro let EPERM, ENOENT, ESRCH, EINTR, EIO, ENXIO, E2BIG, EBADF, ECHILD, EDEADLK, ENOMEM, EACCES, EFAULT: Int32
@_cMacro let EBUSY, EEXIST, EXDEV, ENODEV, ENOTDIR, EISDIR, EINVAL, ENFILE, EMFILE, ENOTTY, EFBIG, ENOSPC: Int32
@_cMacro let ESPIPE, EROFS, EPIPE, EDOM, ERANGE, EAGAIN, EWOULDBLOCK, EINPROGRESS, EALREADY, ENOTSOCK, EMSGSIZE: Int32
@_cMacro let ENOTSUP, EAFNOSUPPORT, EADDRINUSE, EADDRNOTAVAIL, ENETDOWN, ENETUNREACH, ECONNABORTED, ECONNRESET: Int32
@_cMacro let ENOBUFS, EISCONN, ENOTCONN, ETIMEDOUT, ECONNREFUSED, ELOOP, ENAMETOOLONG, EHOSTDOWN, EHOSTUNREACH: Int32
@_cMacro let ENOTEMPTY, ENOSYS, ECANCELED, ENOATTR: Int32
@_cMacro let EXIT_SUCCESS, EXIT_FAILURE, RAND_MAX, EOF, BUFSIZ, SEEK_SET, SEEK_CUR, SEEK_END, _IOFBF, _IOLBF: Int32
@_cMacro let _IONBF, CHAR_BIT, INT_MAX, INT16_MAX, INT32_MAX, PATH_MAX, NAME_MAX, LC_ALL: Int32
@_cMacro let UINT32_MAX: UInt32
@_cMacro let INT64_MAX: Int64
@_cMacro let UINT64_MAX: UInt64
@_cMacro let SIGHUP, SIGINT, SIGQUIT, SIGILL, SIGTRAP, SIGABRT, SIGFPE, SIGKILL, SIGBUS, SIGSEGV, SIGSYS: Int32
@_cMacro let SIGPIPE, SIGALRM, SIGTERM, SIGSTOP, SIGTSTP, SIGCONT, SIGCHLD, SIGWINCH, SIGUSR1, SIGUSR2: Int32
func malloc(_ size: Int) -> UnsafeMutableRawPointer!
func calloc(_ count: Int, _ size: Int) -> UnsafeMutableRawPointer!
func realloc(_ ptr: UnsafeMutableRawPointer!, _ size: Int) -> UnsafeMutableRawPointer!
func free(_ ptr: UnsafeMutableRawPointer!)
func malloc_size(_ ptr: UnsafeRawPointer!) -> Int
func posix_memalign(_ memptr: UnsafeMutablePointer<UnsafeMutableRawPointer?>!, _ alignment: Int, _ size: Int) -> Int32
func abort() -> Never
func exit(_ status: Int32) -> Never
func _exit(_ status: Int32) -> Never
@discardableResult func atexit(_ handler: (@convention(c) () -> Void)!) -> Int32
func labs(_ x: Int) -> Int
func llabs(_ x: Int64) -> Int64
func atoi(_ s: UnsafePointer<CChar>!) -> Int32
func atol(_ s: UnsafePointer<CChar>!) -> Int
func atof(_ s: UnsafePointer<CChar>!) -> Double
func strlen(_ s: UnsafePointer<CChar>!) -> Int
func strdup(_ s: UnsafePointer<CChar>!) -> UnsafeMutablePointer<CChar>!
func getenv(_ s: UnsafePointer<CChar>!) -> UnsafeMutablePointer<CChar>!
func strtol(_ str: UnsafePointer<CChar>!, _ endptr: UnsafeMutablePointer<UnsafeMutablePointer<CChar>?>!, _ base: Int32) -> Int
func strtoul(_ str: UnsafePointer<CChar>!, _ endptr: UnsafeMutablePointer<UnsafeMutablePointer<CChar>?>!, _ base: Int32) -> UInt
func strtoll(_ str: UnsafePointer<CChar>!, _ endptr: UnsafeMutablePointer<UnsafeMutablePointer<CChar>?>!, _ base: Int32) -> Int64
func strtoull(_ str: UnsafePointer<CChar>!, _ endptr: UnsafeMutablePointer<UnsafeMutablePointer<CChar>?>!, _ base: Int32) -> UInt64
func strtod(_ str: UnsafePointer<CChar>!, _ endptr: UnsafeMutablePointer<UnsafeMutablePointer<CChar>?>!) -> Double
func strtof(_ str: UnsafePointer<CChar>!, _ endptr: UnsafeMutablePointer<UnsafeMutablePointer<CChar>?>!) -> Float
@discardableResult func setenv(_ name: UnsafePointer<CChar>!, _ value: UnsafePointer<CChar>!, _ overwrite: Int32) -> Int32
@discardableResult func unsetenv(_ name: UnsafePointer<CChar>!) -> Int32
func drand48() -> Double
func srand48(_ seed: Int)
func realpath(_ path: UnsafePointer<CChar>!, _ resolved: UnsafeMutablePointer<CChar>!) -> UnsafeMutablePointer<CChar>!
@discardableResult func memcpy(_ dst: UnsafeMutableRawPointer!, _ src: UnsafeRawPointer!, _ n: Int) -> UnsafeMutableRawPointer!
@discardableResult func memmove(_ dst: UnsafeMutableRawPointer!, _ src: UnsafeRawPointer!, _ n: Int) -> UnsafeMutableRawPointer!
@discardableResult func memset(_ b: UnsafeMutableRawPointer!, _ c: Int32, _ len: Int) -> UnsafeMutableRawPointer!
func memcmp(_ s1: UnsafeRawPointer!, _ s2: UnsafeRawPointer!, _ n: Int) -> Int32
func memchr(_ s: UnsafeRawPointer!, _ c: Int32, _ n: Int) -> UnsafeMutableRawPointer!
func bzero(_ s: UnsafeMutableRawPointer!, _ n: Int)
func strcmp(_ s1: UnsafePointer<CChar>!, _ s2: UnsafePointer<CChar>!) -> Int32
func strcasecmp(_ s1: UnsafePointer<CChar>!, _ s2: UnsafePointer<CChar>!) -> Int32
func strncmp(_ s1: UnsafePointer<CChar>!, _ s2: UnsafePointer<CChar>!, _ n: Int) -> Int32
func strncasecmp(_ s1: UnsafePointer<CChar>!, _ s2: UnsafePointer<CChar>!, _ n: Int) -> Int32
@discardableResult func strcpy(_ dst: UnsafeMutablePointer<CChar>!, _ src: UnsafePointer<CChar>!) -> UnsafeMutablePointer<CChar>!
@discardableResult func strncpy(_ dst: UnsafeMutablePointer<CChar>!, _ src: UnsafePointer<CChar>!, _ n: Int) -> UnsafeMutablePointer<CChar>!
@discardableResult func strlcpy(_ dst: UnsafeMutablePointer<CChar>!, _ src: UnsafePointer<CChar>!, _ n: Int) -> Int
func strnlen(_ s: UnsafePointer<CChar>!, _ n: Int) -> Int
func strstr(_ big: UnsafePointer<CChar>!, _ little: UnsafePointer<CChar>!) -> UnsafeMutablePointer<CChar>!
func strchr(_ s: UnsafePointer<CChar>!, _ c: Int32) -> UnsafeMutablePointer<CChar>!
func strrchr(_ s: UnsafePointer<CChar>!, _ c: Int32) -> UnsafeMutablePointer<CChar>!
func strerror(_ number: Int32) -> UnsafeMutablePointer<CChar>!
func strsignal(_ number: Int32) -> UnsafeMutablePointer<CChar>!
func isalnum(_ c: Int32) -> Int32
func isalpha(_ c: Int32) -> Int32
func isdigit(_ c: Int32) -> Int32
func islower(_ c: Int32) -> Int32
func isupper(_ c: Int32) -> Int32
func isprint(_ c: Int32) -> Int32
func isspace(_ c: Int32) -> Int32
func ispunct(_ c: Int32) -> Int32
func isxdigit(_ c: Int32) -> Int32
func tolower(_ c: Int32) -> Int32
func toupper(_ c: Int32) -> Int32
func fopen(_ filename: UnsafePointer<CChar>!, _ mode: UnsafePointer<CChar>!) -> UnsafeMutablePointer<FILE>!
func fdopen(_ fd: Int32, _ mode: UnsafePointer<CChar>!) -> UnsafeMutablePointer<FILE>!
@discardableResult func freopen(_ filename: UnsafePointer<CChar>!, _ mode: UnsafePointer<CChar>!, _ stream: UnsafeMutablePointer<FILE>!) -> UnsafeMutablePointer<FILE>!
@discardableResult func fclose(_ stream: UnsafeMutablePointer<FILE>!) -> Int32
@discardableResult func fflush(_ stream: UnsafeMutablePointer<FILE>!) -> Int32
@discardableResult func feof(_ stream: UnsafeMutablePointer<FILE>!) -> Int32
@discardableResult func ferror(_ stream: UnsafeMutablePointer<FILE>!) -> Int32
@discardableResult func fgetc(_ stream: UnsafeMutablePointer<FILE>!) -> Int32
@discardableResult func fileno(_ stream: UnsafeMutablePointer<FILE>!) -> Int32
func ftell(_ stream: UnsafeMutablePointer<FILE>!) -> Int
@discardableResult func fseek(_ stream: UnsafeMutablePointer<FILE>!, _ offset: Int, _ whence: Int32) -> Int32
@discardableResult func fread(_ ptr: UnsafeMutableRawPointer!, _ size: Int, _ nitems: Int, _ stream: UnsafeMutablePointer<FILE>!) -> Int
@discardableResult func fwrite(_ ptr: UnsafeRawPointer!, _ size: Int, _ nitems: Int, _ stream: UnsafeMutablePointer<FILE>!) -> Int
@discardableResult func fputs(_ s: UnsafePointer<CChar>!, _ stream: UnsafeMutablePointer<FILE>!) -> Int32
func fgets(_ s: UnsafeMutablePointer<CChar>!, _ size: Int32, _ stream: UnsafeMutablePointer<FILE>!) -> UnsafeMutablePointer<CChar>!
@discardableResult func puts(_ s: UnsafePointer<CChar>!) -> Int32
@discardableResult func putchar(_ c: Int32) -> Int32
func getchar() -> Int32
func perror(_ s: UnsafePointer<CChar>!)
func setbuf(_ stream: UnsafeMutablePointer<FILE>!, _ buf: UnsafeMutablePointer<CChar>!)
@discardableResult func setvbuf(_ stream: UnsafeMutablePointer<FILE>!, _ buf: UnsafeMutablePointer<CChar>!, _ type: Int32, _ size: Int) -> Int32
@discardableResult func signal(_ sig: Int32, _ handler: sig_t!) -> sig_t!
@discardableResult func raise(_ sig: Int32) -> Int32

struct timespec {
  var tv_sec: time_t
  var tv_nsec: Int
}

struct timeval {
  var tv_sec: time_t
  var tv_usec: suseconds_t
}

struct tm {
  var tm_sec: Int32
  var tm_min: Int32
  var tm_hour: Int32
  var tm_mday: Int32
  var tm_mon: Int32
  var tm_year: Int32
  var tm_wday: Int32
  var tm_yday: Int32
  var tm_isdst: Int32
  var tm_gmtoff: Int
  var tm_zone: UnsafeMutablePointer<CChar>!
}

@_cEnum @_cAnonymous struct clockid_t: Equatable, RawRepresentable {
  var rawValue: UInt32
}

@_cMacro let CLOCK_REALTIME, CLOCK_MONOTONIC, CLOCK_MONOTONIC_RAW, CLOCK_UPTIME_RAW: clockid_t
@discardableResult func time(_ t: UnsafeMutablePointer<time_t>!) -> time_t
func clock() -> clock_t
func mktime(_ t: UnsafeMutablePointer<tm>!) -> time_t
func timegm(_ t: UnsafeMutablePointer<tm>!) -> time_t
@discardableResult func gmtime_r(_ clock: UnsafePointer<time_t>!, _ result: UnsafeMutablePointer<tm>!) -> UnsafeMutablePointer<tm>!
@discardableResult func localtime_r(_ clock: UnsafePointer<time_t>!, _ result: UnsafeMutablePointer<tm>!) -> UnsafeMutablePointer<tm>!
@discardableResult func strftime(_ s: UnsafeMutablePointer<CChar>!, _ maxsize: Int, _ format: UnsafePointer<CChar>!, _ t: UnsafePointer<tm>!) -> Int
@discardableResult func gettimeofday(_ tp: UnsafeMutablePointer<timeval>!, _ tzp: UnsafeMutableRawPointer!) -> Int32
@discardableResult func clock_gettime(_ clock_id: clockid_t, _ tp: UnsafeMutablePointer<timespec>!) -> Int32
func clock_gettime_nsec_np(_ clock_id: clockid_t) -> UInt64
@discardableResult func nanosleep(_ rqtp: UnsafePointer<timespec>!, _ rmtp: UnsafeMutablePointer<timespec>!) -> Int32
