func arc4random() -> UInt32
func arc4random_uniform(_ upper_bound: UInt32) -> UInt32
func arc4random_buf(_ buf: UnsafeMutableRawPointer!, _ nbytes: Int)
@discardableResult func sysctl(_ name: UnsafeMutablePointer<Int32>!, _ namelen: UInt32, _ oldp: UnsafeMutableRawPointer!, _ oldlenp: UnsafeMutablePointer<Int>!, _ newp: UnsafeMutableRawPointer!, _ newlen: Int) -> Int32
@discardableResult func sysctlbyname(_ name: UnsafePointer<CChar>!, _ oldp: UnsafeMutableRawPointer!, _ oldlenp: UnsafeMutablePointer<Int>!, _ newp: UnsafeMutableRawPointer!, _ newlen: Int) -> Int32
@discardableResult func pthread_threadid_np(_ thread: pthread_t?, _ thread_id: UnsafeMutablePointer<UInt64>?) -> Int32
func pthread_mach_thread_np(_ thread: pthread_t) -> mach_port_t
func pthread_main_np() -> Int32
@discardableResult func memset_s(_ s: UnsafeMutableRawPointer!, _ smax: Int, _ c: Int32, _ n: Int) -> Int32
@_cMacro let O_EVTONLY, CTL_KERN, CTL_HW, KERN_PROC, KERN_PROC_PID, KERN_PROC_ALL, KERN_BOOTTIME, HW_MACHINE: Int32
@_cMacro let HW_MODEL, P_TRACED, AF_LINK, SO_NOSIGPIPE, F_FULLFSYNC, F_NOCACHE, MAXPATHLEN, PTHREAD_MUTEX_NORMAL: Int32
@_cMacro let PTHREAD_MUTEX_RECURSIVE, PTHREAD_MUTEX_ERRORCHECK, IFF_UP, IFF_RUNNING, IFF_LOOPBACK, SOCK_STREAM: Int32
@_cMacro let SOCK_DGRAM, IPPROTO_TCP, IPPROTO_UDP, TARGET_OS_SIMULATOR, TARGET_IPHONE_SIMULATOR: Int32

struct extern_proc {
  var p_flag: Int32
  var p_pid: pid_t
}

struct kinfo_proc {
  var kp_proc: extern_proc
}

struct sockaddr {
  var sa_len: UInt8
  var sa_family: sa_family_t
}

struct sockaddr_in {
  var sin_len: UInt8
  var sin_family: sa_family_t
  var sin_port: in_port_t
  var sin_addr: in_addr
  var sin_zero: (CChar, CChar, CChar, CChar, CChar, CChar, CChar, CChar)
}

typealias sa_family_t = UInt8
struct __sFILE {}
typealias FILE = __sFILE
