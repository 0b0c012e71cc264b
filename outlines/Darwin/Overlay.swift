var noErr: OSStatus { get }

struct DarwinBoolean: ExpressibleByBooleanLiteral, Equatable, CustomStringConvertible {
  init(_ value: Bool)
  init(booleanLiteral value: Bool)
  var boolValue: Bool { get }
}

func cos(_ x: Float) -> Float
func sin(_ x: Float) -> Float
func exp(_ x: Float) -> Float
func exp2(_ x: Float) -> Float
func log(_ x: Float) -> Float
func log10(_ x: Float) -> Float
func log2(_ x: Float) -> Float
func nearbyint(_ x: Float) -> Float
func rint(_ x: Float) -> Float
func cos(_ x: Double) -> Double
func sin(_ x: Double) -> Double
func exp(_ x: Double) -> Double
func exp2(_ x: Double) -> Double
func log(_ x: Double) -> Double
func log10(_ x: Double) -> Double
func log2(_ x: Double) -> Double
func nearbyint(_ x: Double) -> Double
func rint(_ x: Double) -> Double
var stdin: UnsafeMutablePointer<FILE>
var stdout: UnsafeMutablePointer<FILE>
var stderr: UnsafeMutablePointer<FILE>

var SIG_DFL: sig_t? { get }
var SIG_IGN: sig_t { get }
var SIG_ERR: sig_t { get }

@objc enum POSIXErrorCode: Int32 {
  case EPERM, ENOENT, ESRCH, EINTR, EIO, ENXIO, E2BIG, ENOEXEC, EBADF, ECHILD, EDEADLK, ENOMEM, EACCES
  case EFAULT, EBUSY, EEXIST, EXDEV, ENODEV, ENOTDIR, EISDIR, EINVAL, ENFILE, EMFILE, ENOTTY, EFBIG
  case ENOSPC, ESPIPE, EROFS, EMLINK, EPIPE, EDOM, ERANGE, EAGAIN, EINPROGRESS, EALREADY, ENOTSOCK
  case EMSGSIZE, ENOTSUP, EAFNOSUPPORT, EADDRINUSE, EADDRNOTAVAIL, ENETDOWN, ENETUNREACH, ENETRESET
  case ECONNABORTED, ECONNRESET, ENOBUFS, EISCONN, ENOTCONN, ESHUTDOWN, ETIMEDOUT, ECONNREFUSED, ELOOP
  case ENAMETOOLONG, EHOSTDOWN, EHOSTUNREACH, ENOTEMPTY, EDQUOT, ENOSYS, EOVERFLOW, ECANCELED, ENODATA
  case EPROTO, EOPNOTSUPP
  static var EWOULDBLOCK: POSIXErrorCode { get }
}

func acos(_ x: Float) -> Float
func asin(_ x: Float) -> Float
func atan(_ x: Float) -> Float
func tan(_ x: Float) -> Float
func acosh(_ x: Float) -> Float
func asinh(_ x: Float) -> Float
func atanh(_ x: Float) -> Float
func cosh(_ x: Float) -> Float
func sinh(_ x: Float) -> Float
func tanh(_ x: Float) -> Float
func expm1(_ x: Float) -> Float
func log1p(_ x: Float) -> Float
func logb(_ x: Float) -> Float
func cbrt(_ x: Float) -> Float
func erf(_ x: Float) -> Float
func erfc(_ x: Float) -> Float
func tgamma(_ x: Float) -> Float
func atan2(_ lhs: Float, _ rhs: Float) -> Float
func hypot(_ lhs: Float, _ rhs: Float) -> Float
func pow(_ lhs: Float, _ rhs: Float) -> Float
func copysign(_ lhs: Float, _ rhs: Float) -> Float
func nextafter(_ lhs: Float, _ rhs: Float) -> Float
func fdim(_ lhs: Float, _ rhs: Float) -> Float
func fmax(_ lhs: Float, _ rhs: Float) -> Float
func fmin(_ lhs: Float, _ rhs: Float) -> Float
func fabs<T: FloatingPoint>(_ x: T) -> T
func sqrt<T: FloatingPoint>(_ x: T) -> T
func ceil<T: FloatingPoint>(_ x: T) -> T
func floor<T: FloatingPoint>(_ x: T) -> T
func round<T: FloatingPoint>(_ x: T) -> T
func trunc<T: FloatingPoint>(_ x: T) -> T
func remainder<T: FloatingPoint>(_ x: T, _ y: T) -> T
func fmod<T: FloatingPoint>(_ x: T, _ y: T) -> T
func ldexp(_ x: Float, _ n: Int) -> Float
func ldexp(_ x: Double, _ n: Int) -> Double
