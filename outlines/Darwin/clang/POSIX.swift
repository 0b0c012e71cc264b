@_cMacro let STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO, O_RDONLY, O_WRONLY, O_RDWR, O_NONBLOCK, O_APPEND: Int32
@_cMacro let O_CREAT, O_TRUNC, O_EXCL, O_CLOEXEC, O_NOFOLLOW, O_NOCTTY, O_DIRECTORY, F_GETFD, F_SETFD, F_GETFL: Int32
@_cMacro let F_SETFL, F_GETPATH, FD_CLOEXEC, F_OK, R_OK, W_OK, X_OK, LOCK_SH, LOCK_EX, LOCK_NB, LOCK_UN, PROT_NONE: Int32
@_cMacro let PROT_READ, PROT_WRITE, MAP_SHARED, MAP_PRIVATE, MAP_ANON, RTLD_LAZY, RTLD_NOW, RTLD_LOCAL, RTLD_GLOBAL: Int32
@_cMacro let RTLD_NOLOAD, WNOHANG, POLLIN, POLLOUT, POLLERR, POLLHUP, RUSAGE_SELF, _SC_PAGESIZE, _SC_NPROCESSORS_ONLN: Int32
@_cMacro let _SYS_NAMELEN, XATTR_NOFOLLOW: Int32
func getpid() -> pid_t
func getppid() -> pid_t
func getuid() -> uid_t
func geteuid() -> uid_t
func getgid() -> gid_t
func getpagesize() -> Int32
@discardableResult func close(_ fd: Int32) -> Int32
@discardableResult func dup(_ fd: Int32) -> Int32
@discardableResult func fsync(_ fd: Int32) -> Int32
@discardableResult func isatty(_ fd: Int32) -> Int32
@discardableResult func dup2(_ fd: Int32, _ fd2: Int32) -> Int32
@discardableResult func pipe(_ fds: UnsafeMutablePointer<Int32>!) -> Int32
@discardableResult func read(_ fd: Int32, _ buf: UnsafeMutableRawPointer!, _ nbyte: Int) -> Int
@discardableResult func pread(_ fd: Int32, _ buf: UnsafeMutableRawPointer!, _ nbyte: Int, _ offset: off_t) -> Int
@discardableResult func write(_ fd: Int32, _ buf: UnsafeRawPointer!, _ nbyte: Int) -> Int
@discardableResult func pwrite(_ fd: Int32, _ buf: UnsafeRawPointer!, _ nbyte: Int, _ offset: off_t) -> Int
@discardableResult func lseek(_ fd: Int32, _ offset: off_t, _ whence: Int32) -> off_t
@discardableResult func ftruncate(_ fd: Int32, _ length: off_t) -> Int32
@discardableResult func unlink(_ path: UnsafePointer<CChar>!) -> Int32
@discardableResult func rmdir(_ path: UnsafePointer<CChar>!) -> Int32
@discardableResult func chdir(_ path: UnsafePointer<CChar>!) -> Int32
@discardableResult func rename(_ from: UnsafePointer<CChar>!, _ to: UnsafePointer<CChar>!) -> Int32
@discardableResult func link(_ from: UnsafePointer<CChar>!, _ to: UnsafePointer<CChar>!) -> Int32
@discardableResult func symlink(_ from: UnsafePointer<CChar>!, _ to: UnsafePointer<CChar>!) -> Int32
@discardableResult func mkdir(_ path: UnsafePointer<CChar>!, _ mode: mode_t) -> Int32
@discardableResult func chmod(_ path: UnsafePointer<CChar>!, _ mode: mode_t) -> Int32
@discardableResult func mkfifo(_ path: UnsafePointer<CChar>!, _ mode: mode_t) -> Int32
func access(_ path: UnsafePointer<CChar>!, _ mode: Int32) -> Int32
func readlink(_ path: UnsafePointer<CChar>!, _ buf: UnsafeMutablePointer<CChar>!, _ size: Int) -> Int
func getcwd(_ buf: UnsafeMutablePointer<CChar>!, _ size: Int) -> UnsafeMutablePointer<CChar>!
func mkstemp(_ template: UnsafeMutablePointer<CChar>!) -> Int32
@discardableResult func flock(_ fd: Int32, _ operation: Int32) -> Int32
@discardableResult func sleep(_ seconds: UInt32) -> UInt32
@discardableResult func usleep(_ microseconds: useconds_t) -> Int32
@discardableResult func kill(_ pid: pid_t, _ sig: Int32) -> Int32
@discardableResult func waitpid(_ pid: pid_t, _ status: UnsafeMutablePointer<Int32>!, _ options: Int32) -> pid_t
@discardableResult func sched_yield() -> Int32
func sysconf(_ name: Int32) -> Int
@discardableResult func gethostname(_ name: UnsafeMutablePointer<CChar>!, _ namelen: Int) -> Int32
@discardableResult func getloadavg(_ loadavg: UnsafeMutablePointer<Double>!, _ nelem: Int32) -> Int32
func mmap(_ addr: UnsafeMutableRawPointer!, _ len: Int, _ prot: Int32, _ flags: Int32, _ fd: Int32, _ offset: off_t) -> UnsafeMutableRawPointer!
@discardableResult func munmap(_ addr: UnsafeMutableRawPointer!, _ len: Int) -> Int32
func getxattr(_ path: UnsafePointer<CChar>!, _ name: UnsafePointer<CChar>!, _ value: UnsafeMutableRawPointer!, _ size: Int, _ position: UInt32, _ options: Int32) -> Int
func setxattr(_ path: UnsafePointer<CChar>!, _ name: UnsafePointer<CChar>!, _ value: UnsafeRawPointer!, _ size: Int, _ position: UInt32, _ options: Int32) -> Int32
@discardableResult func removexattr(_ path: UnsafePointer<CChar>!, _ name: UnsafePointer<CChar>!, _ options: Int32) -> Int32

struct stat {
  var st_dev: dev_t
  var st_mode: mode_t
  var st_nlink: nlink_t
  var st_ino: ino_t
  var st_uid: uid_t
  var st_gid: gid_t
  var st_atimespec: timespec
  var st_mtimespec: timespec
  var st_ctimespec: timespec
  var st_birthtimespec: timespec
  var st_size: off_t
  var st_blocks: Int64
}

@discardableResult func stat(_ path: UnsafePointer<CChar>!, _ buf: UnsafeMutablePointer<stat>!) -> Int32
@discardableResult func lstat(_ path: UnsafePointer<CChar>!, _ buf: UnsafeMutablePointer<stat>!) -> Int32
@discardableResult func fstat(_ fd: Int32, _ buf: UnsafeMutablePointer<stat>!) -> Int32

struct passwd {
  var pw_name: UnsafeMutablePointer<CChar>!
  var pw_dir: UnsafeMutablePointer<CChar>!
  var pw_shell: UnsafeMutablePointer<CChar>!
  var pw_uid: uid_t
}

func getpwuid(_ uid: uid_t) -> UnsafeMutablePointer<passwd>!

struct rusage {
  var ru_utime: timeval
  var ru_stime: timeval
  var ru_maxrss: Int
}

@discardableResult func getrusage(_ who: Int32, _ usage: UnsafeMutablePointer<rusage>!) -> Int32

struct pollfd {
  var fd: Int32
  var events: Int16
  var revents: Int16
}

func poll(_ fds: UnsafeMutablePointer<pollfd>!, _ nfds: UInt32, _ timeout: Int32) -> Int32

struct winsize {
  var ws_row: UInt16
  var ws_col: UInt16
  var ws_xpixel: UInt16
  var ws_ypixel: UInt16
}

struct utsname {
  var sysname, nodename, release, version, machine: (
    CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar,
    CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar,
    CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar,
    CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar,
    CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar,
    CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar,
    CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar,
    CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar,
    CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar,
    CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar,
    CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar,
    CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar,
    CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar,
    CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar,
    CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar,
    CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar
  )
}

@discardableResult func uname(_ name: UnsafeMutablePointer<utsname>!) -> Int32
@discardableResult func dlopen(_ path: UnsafePointer<CChar>!, _ mode: Int32) -> UnsafeMutableRawPointer!
func dlsym(_ handle: UnsafeMutableRawPointer!, _ symbol: UnsafePointer<CChar>!) -> UnsafeMutableRawPointer!
@discardableResult func dlclose(_ handle: UnsafeMutableRawPointer!) -> Int32
func dlerror() -> UnsafeMutablePointer<CChar>!
struct _opaque_pthread_t {}
struct _opaque_pthread_mutex_t {}
struct _opaque_pthread_mutexattr_t {}
struct _opaque_pthread_cond_t {}
struct _opaque_pthread_condattr_t {}
struct _opaque_pthread_rwlock_t {}
struct _opaque_pthread_rwlockattr_t {}
typealias pthread_t = UnsafeMutablePointer<_opaque_pthread_t>
typealias pthread_key_t = UInt
typealias pthread_mutex_t = _opaque_pthread_mutex_t
typealias pthread_mutexattr_t = _opaque_pthread_mutexattr_t
typealias pthread_cond_t = _opaque_pthread_cond_t
typealias pthread_condattr_t = _opaque_pthread_condattr_t
typealias pthread_rwlock_t = _opaque_pthread_rwlock_t
typealias pthread_rwlockattr_t = _opaque_pthread_rwlockattr_t
func pthread_self() -> pthread_t
@discardableResult func pthread_mutex_init(_ mutex: UnsafeMutablePointer<pthread_mutex_t>, _ attr: UnsafePointer<pthread_mutexattr_t>?) -> Int32
@discardableResult func pthread_cond_init(_ cond: UnsafeMutablePointer<pthread_cond_t>, _ attr: UnsafePointer<pthread_condattr_t>?) -> Int32
@discardableResult func pthread_rwlock_init(_ rwlock: UnsafeMutablePointer<pthread_rwlock_t>, _ attr: UnsafePointer<pthread_rwlockattr_t>?) -> Int32
@discardableResult func pthread_mutex_lock(_ mutex: UnsafeMutablePointer<pthread_mutex_t>) -> Int32
@discardableResult func pthread_mutex_trylock(_ mutex: UnsafeMutablePointer<pthread_mutex_t>) -> Int32
@discardableResult func pthread_mutex_unlock(_ mutex: UnsafeMutablePointer<pthread_mutex_t>) -> Int32
@discardableResult func pthread_mutex_destroy(_ mutex: UnsafeMutablePointer<pthread_mutex_t>) -> Int32
@discardableResult func pthread_mutexattr_init(_ mutexattr: UnsafeMutablePointer<pthread_mutexattr_t>) -> Int32
@discardableResult func pthread_mutexattr_destroy(_ mutexattr: UnsafeMutablePointer<pthread_mutexattr_t>) -> Int32
@discardableResult func pthread_cond_signal(_ cond: UnsafeMutablePointer<pthread_cond_t>) -> Int32
@discardableResult func pthread_cond_broadcast(_ cond: UnsafeMutablePointer<pthread_cond_t>) -> Int32
@discardableResult func pthread_cond_destroy(_ cond: UnsafeMutablePointer<pthread_cond_t>) -> Int32
@discardableResult func pthread_rwlock_rdlock(_ rwlock: UnsafeMutablePointer<pthread_rwlock_t>) -> Int32
@discardableResult func pthread_rwlock_wrlock(_ rwlock: UnsafeMutablePointer<pthread_rwlock_t>) -> Int32
@discardableResult func pthread_rwlock_unlock(_ rwlock: UnsafeMutablePointer<pthread_rwlock_t>) -> Int32
@discardableResult func pthread_rwlock_destroy(_ rwlock: UnsafeMutablePointer<pthread_rwlock_t>) -> Int32
@discardableResult func pthread_mutexattr_settype(_ attr: UnsafeMutablePointer<pthread_mutexattr_t>, _ type: Int32) -> Int32
@discardableResult func pthread_cond_wait(_ cond: UnsafeMutablePointer<pthread_cond_t>, _ mutex: UnsafeMutablePointer<pthread_mutex_t>) -> Int32
@discardableResult func pthread_key_create(_ key: UnsafeMutablePointer<pthread_key_t>, _ destructor: (@convention(c) (UnsafeMutableRawPointer) -> Void)?) -> Int32
func pthread_getspecific(_ key: pthread_key_t) -> UnsafeMutableRawPointer?
@discardableResult func pthread_setspecific(_ key: pthread_key_t, _ value: UnsafeRawPointer?) -> Int32
