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
