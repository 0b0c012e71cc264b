typealias NSErrorPointer = AutoreleasingUnsafeMutablePointer<NSError?>?
typealias ErrorPointer = NSErrorPointer
extension NSError: Error {}
extension CFError: Error {}

extension Error {
  var localizedDescription: String { get }
}

protocol CustomNSError: Error {
  static var errorDomain: String { get }
  var errorCode: Int { get }
  var errorUserInfo: [String: Any] { get }
}

extension CustomNSError {
  static var errorDomain: String { get }
  var errorCode: Int { get }
  var errorUserInfo: [String: Any] { get }
}

extension CustomNSError where Self: RawRepresentable, Self.RawValue: FixedWidthInteger {
  var errorCode: Int { get }
}

protocol _ObjectiveCBridgeableError: Error {}

protocol _ErrorCodeProtocol: Equatable {
  associatedtype _ErrorType: _BridgedStoredNSError where Self == Self._ErrorType.Code
}

extension _ErrorCodeProtocol {
  static func ~= (match: Self, error: any Error) -> Bool
}

protocol _BridgedStoredNSError: CustomNSError, _ObjectiveCBridgeableError, Hashable {
  associatedtype Code: _ErrorCodeProtocol, RawRepresentable where Self.Code.RawValue: FixedWidthInteger
}

extension _BridgedStoredNSError {
  init(_ code: Self.Code, userInfo: [String: Any] = [:])
  var code: Self.Code { get }
  var userInfo: [String: Any] { get }
  var errorUserInfo: [String: Any] { get }
  var errorCode: Int { get }
  static func == (lhs: Self, rhs: Self) -> Bool
  func hash(into hasher: inout Hasher)
}

struct URLError: _BridgedStoredNSError {
  struct Code: RawRepresentable, Hashable, _ErrorCodeProtocol {
    typealias _ErrorType = URLError
    let rawValue: Int
    init(rawValue: Int)
    static var unknown: URLError.Code { get }
    static var cancelled: URLError.Code { get }
    static var badURL: URLError.Code { get }
    static var timedOut: URLError.Code { get }
    static var unsupportedURL: URLError.Code { get }
    static var cannotFindHost: URLError.Code { get }
    static var cannotConnectToHost: URLError.Code { get }
    static var networkConnectionLost: URLError.Code { get }
    static var dnsLookupFailed: URLError.Code { get }
    static var httpTooManyRedirects: URLError.Code { get }
    static var resourceUnavailable: URLError.Code { get }
    static var notConnectedToInternet: URLError.Code { get }
    static var redirectToNonExistentLocation: URLError.Code { get }
    static var badServerResponse: URLError.Code { get }
    static var userCancelledAuthentication: URLError.Code { get }
    static var userAuthenticationRequired: URLError.Code { get }
    static var zeroByteResource: URLError.Code { get }
    static var cannotDecodeRawData: URLError.Code { get }
    static var cannotDecodeContentData: URLError.Code { get }
    static var cannotParseResponse: URLError.Code { get }
    static var appTransportSecurityRequiresSecureConnection: URLError.Code { get }
    static var fileDoesNotExist: URLError.Code { get }
    static var fileIsDirectory: URLError.Code { get }
    static var noPermissionsToReadFile: URLError.Code { get }
    static var dataLengthExceedsMaximum: URLError.Code { get }
    static var secureConnectionFailed: URLError.Code { get }
    static var serverCertificateHasBadDate: URLError.Code { get }
    static var serverCertificateUntrusted: URLError.Code { get }
    static var serverCertificateHasUnknownRoot: URLError.Code { get }
    static var serverCertificateNotYetValid: URLError.Code { get }
    static var clientCertificateRejected: URLError.Code { get }
    static var clientCertificateRequired: URLError.Code { get }
    static var cannotLoadFromNetwork: URLError.Code { get }
    static var cannotCreateFile: URLError.Code { get }
    static var cannotOpenFile: URLError.Code { get }
    static var cannotCloseFile: URLError.Code { get }
    static var cannotWriteToFile: URLError.Code { get }
    static var cannotRemoveFile: URLError.Code { get }
    static var cannotMoveFile: URLError.Code { get }
    static var downloadDecodingFailedMidStream: URLError.Code { get }
    static var downloadDecodingFailedToComplete: URLError.Code { get }
    static var internationalRoamingOff: URLError.Code { get }
    static var callIsActive: URLError.Code { get }
    static var dataNotAllowed: URLError.Code { get }
    static var requestBodyStreamExhausted: URLError.Code { get }
    static var backgroundSessionRequiresSharedContainer: URLError.Code { get }
    static var backgroundSessionInUseByAnotherProcess: URLError.Code { get }
    static var backgroundSessionWasDisconnected: URLError.Code { get }
  }
  static var errorDomain: String { get }
  static var unknown: URLError.Code { get }
  static var cancelled: URLError.Code { get }
  static var badURL: URLError.Code { get }
  static var timedOut: URLError.Code { get }
  static var unsupportedURL: URLError.Code { get }
  static var cannotFindHost: URLError.Code { get }
  static var cannotConnectToHost: URLError.Code { get }
  static var networkConnectionLost: URLError.Code { get }
  static var dnsLookupFailed: URLError.Code { get }
  static var httpTooManyRedirects: URLError.Code { get }
  static var resourceUnavailable: URLError.Code { get }
  static var notConnectedToInternet: URLError.Code { get }
  static var redirectToNonExistentLocation: URLError.Code { get }
  static var badServerResponse: URLError.Code { get }
  static var userCancelledAuthentication: URLError.Code { get }
  static var userAuthenticationRequired: URLError.Code { get }
  static var zeroByteResource: URLError.Code { get }
  static var cannotDecodeRawData: URLError.Code { get }
  static var cannotDecodeContentData: URLError.Code { get }
  static var cannotParseResponse: URLError.Code { get }
  static var appTransportSecurityRequiresSecureConnection: URLError.Code { get }
  static var fileDoesNotExist: URLError.Code { get }
  static var fileIsDirectory: URLError.Code { get }
  static var noPermissionsToReadFile: URLError.Code { get }
  static var dataLengthExceedsMaximum: URLError.Code { get }
  static var secureConnectionFailed: URLError.Code { get }
  static var serverCertificateHasBadDate: URLError.Code { get }
  static var serverCertificateUntrusted: URLError.Code { get }
  static var serverCertificateHasUnknownRoot: URLError.Code { get }
  static var serverCertificateNotYetValid: URLError.Code { get }
  static var clientCertificateRejected: URLError.Code { get }
  static var clientCertificateRequired: URLError.Code { get }
  static var cannotLoadFromNetwork: URLError.Code { get }
  static var cannotCreateFile: URLError.Code { get }
  static var cannotOpenFile: URLError.Code { get }
  static var cannotCloseFile: URLError.Code { get }
  static var cannotWriteToFile: URLError.Code { get }
  static var cannotRemoveFile: URLError.Code { get }
  static var cannotMoveFile: URLError.Code { get }
  static var downloadDecodingFailedMidStream: URLError.Code { get }
  static var downloadDecodingFailedToComplete: URLError.Code { get }
  static var internationalRoamingOff: URLError.Code { get }
  static var callIsActive: URLError.Code { get }
  static var dataNotAllowed: URLError.Code { get }
  static var requestBodyStreamExhausted: URLError.Code { get }
  static var backgroundSessionRequiresSharedContainer: URLError.Code { get }
  static var backgroundSessionInUseByAnotherProcess: URLError.Code { get }
  static var backgroundSessionWasDisconnected: URLError.Code { get }
}

struct CocoaError: _BridgedStoredNSError {
  struct Code: RawRepresentable, Hashable, _ErrorCodeProtocol {
    typealias _ErrorType = CocoaError
    let rawValue: Int
    init(rawValue: Int)
    static var fileNoSuchFile: CocoaError.Code { get }
    static var fileLocking: CocoaError.Code { get }
    static var fileReadUnknown: CocoaError.Code { get }
    static var fileReadNoPermission: CocoaError.Code { get }
    static var fileReadInvalidFileName: CocoaError.Code { get }
    static var fileReadCorruptFile: CocoaError.Code { get }
    static var fileReadNoSuchFile: CocoaError.Code { get }
    static var fileReadInapplicableStringEncoding: CocoaError.Code { get }
    static var fileReadUnsupportedScheme: CocoaError.Code { get }
    static var fileReadTooLarge: CocoaError.Code { get }
    static var fileReadUnknownStringEncoding: CocoaError.Code { get }
    static var fileWriteUnknown: CocoaError.Code { get }
    static var fileWriteNoPermission: CocoaError.Code { get }
    static var fileWriteInvalidFileName: CocoaError.Code { get }
    static var fileWriteFileExists: CocoaError.Code { get }
    static var fileWriteInapplicableStringEncoding: CocoaError.Code { get }
    static var fileWriteUnsupportedScheme: CocoaError.Code { get }
    static var fileWriteOutOfSpace: CocoaError.Code { get }
    static var fileWriteVolumeReadOnly: CocoaError.Code { get }
    static var keyValueValidation: CocoaError.Code { get }
    static var formatting: CocoaError.Code { get }
    static var userCancelled: CocoaError.Code { get }
    static var featureUnsupported: CocoaError.Code { get }
    static var executableNotLoadable: CocoaError.Code { get }
    static var executableLoad: CocoaError.Code { get }
    static var propertyListReadCorrupt: CocoaError.Code { get }
    static var propertyListWriteInvalid: CocoaError.Code { get }
    static var xpcConnectionInterrupted: CocoaError.Code { get }
    static var xpcConnectionInvalid: CocoaError.Code { get }
    static var ubiquitousFileUnavailable: CocoaError.Code { get }
    static var coderReadCorrupt: CocoaError.Code { get }
    static var coderValueNotFound: CocoaError.Code { get }
    static var coderInvalidValue: CocoaError.Code { get }
  }
  static var errorDomain: String { get }
  static var fileNoSuchFile: CocoaError.Code { get }
  static var fileLocking: CocoaError.Code { get }
  static var fileReadUnknown: CocoaError.Code { get }
  static var fileReadNoPermission: CocoaError.Code { get }
  static var fileReadInvalidFileName: CocoaError.Code { get }
  static var fileReadCorruptFile: CocoaError.Code { get }
  static var fileReadNoSuchFile: CocoaError.Code { get }
  static var fileReadInapplicableStringEncoding: CocoaError.Code { get }
  static var fileReadUnsupportedScheme: CocoaError.Code { get }
  static var fileReadTooLarge: CocoaError.Code { get }
  static var fileReadUnknownStringEncoding: CocoaError.Code { get }
  static var fileWriteUnknown: CocoaError.Code { get }
  static var fileWriteNoPermission: CocoaError.Code { get }
  static var fileWriteInvalidFileName: CocoaError.Code { get }
  static var fileWriteFileExists: CocoaError.Code { get }
  static var fileWriteInapplicableStringEncoding: CocoaError.Code { get }
  static var fileWriteUnsupportedScheme: CocoaError.Code { get }
  static var fileWriteOutOfSpace: CocoaError.Code { get }
  static var fileWriteVolumeReadOnly: CocoaError.Code { get }
  static var keyValueValidation: CocoaError.Code { get }
  static var formatting: CocoaError.Code { get }
  static var userCancelled: CocoaError.Code { get }
  static var featureUnsupported: CocoaError.Code { get }
  static var executableNotLoadable: CocoaError.Code { get }
  static var executableLoad: CocoaError.Code { get }
  static var propertyListReadCorrupt: CocoaError.Code { get }
  static var propertyListWriteInvalid: CocoaError.Code { get }
  static var xpcConnectionInterrupted: CocoaError.Code { get }
  static var xpcConnectionInvalid: CocoaError.Code { get }
  static var ubiquitousFileUnavailable: CocoaError.Code { get }
  static var coderReadCorrupt: CocoaError.Code { get }
  static var coderValueNotFound: CocoaError.Code { get }
  static var coderInvalidValue: CocoaError.Code { get }
}

extension URLError {
  var failingURL: URL? { get }
  var failureURLString: String? { get }
  var failureURLPeerTrust: SecTrust? { get }
  var downloadTaskResumeData: Data? { get }
}

extension CocoaError {
  var filePath: String? { get }
  var stringEncoding: String.Encoding? { get }
  var underlying: (any Error)? { get }
  var url: URL? { get }
  var isCoderError: Bool { get }
  var isExecutableError: Bool { get }
  var isFileError: Bool { get }
  var isFormattingError: Bool { get }
  var isPropertyListError: Bool { get }
  var isValidationError: Bool { get }
  static func error(_ code: CocoaError.Code, userInfo: [AnyHashable: Any]? = nil, url: URL? = nil) -> any Error
}

struct POSIXError: _BridgedStoredNSError {
  typealias Code = POSIXErrorCode
  static var errorDomain: String { get }
  static var EPERM: POSIXErrorCode { get }
  static var ENOENT: POSIXErrorCode { get }
  static var EINTR: POSIXErrorCode { get }
  static var EIO: POSIXErrorCode { get }
  static var EBADF: POSIXErrorCode { get }
  static var ENOMEM: POSIXErrorCode { get }
  static var EACCES: POSIXErrorCode { get }
  static var EBUSY: POSIXErrorCode { get }
  static var EEXIST: POSIXErrorCode { get }
  static var ENOTDIR: POSIXErrorCode { get }
  static var EISDIR: POSIXErrorCode { get }
  static var EINVAL: POSIXErrorCode { get }
  static var ENOSPC: POSIXErrorCode { get }
  static var EPIPE: POSIXErrorCode { get }
  static var EAGAIN: POSIXErrorCode { get }
  static var EADDRINUSE: POSIXErrorCode { get }
  static var ECONNABORTED: POSIXErrorCode { get }
  static var ECONNRESET: POSIXErrorCode { get }
  static var ENOTCONN: POSIXErrorCode { get }
  static var ETIMEDOUT: POSIXErrorCode { get }
  static var ECONNREFUSED: POSIXErrorCode { get }
  static var ECANCELED: POSIXErrorCode { get }
  static var ENETDOWN: POSIXErrorCode { get }
  static var ENETUNREACH: POSIXErrorCode { get }
  static var EHOSTDOWN: POSIXErrorCode { get }
  static var EHOSTUNREACH: POSIXErrorCode { get }
  static var EINPROGRESS: POSIXErrorCode { get }
  static var ENAMETOOLONG: POSIXErrorCode { get }
  static var EADDRNOTAVAIL: POSIXErrorCode { get }
  static var EROFS: POSIXErrorCode { get }
  static var ESRCH: POSIXErrorCode { get }
  static var ENOTEMPTY: POSIXErrorCode { get }
  static var ENOTSUP: POSIXErrorCode { get }
  static var EMFILE: POSIXErrorCode { get }
  static var ENODATA: POSIXErrorCode { get }
  static var EFBIG: POSIXErrorCode { get }
  static var EDQUOT: POSIXErrorCode { get }
  static var EXDEV: POSIXErrorCode { get }
}

extension POSIXErrorCode: _ErrorCodeProtocol {
  typealias _ErrorType = POSIXError
}

extension DecodingError: LocalizedError {}
extension EncodingError: LocalizedError {}

extension URLError {
  enum NetworkUnavailableReason: Int {
    case cellular, expensive, constrained
  }
  enum BackgroundTaskCancelledReason: Int {
    case userForceQuitApplication, backgroundUpdatesDisabled, insufficientSystemResources
  }
  var networkUnavailableReason: URLError.NetworkUnavailableReason? { get }
  var backgroundTaskCancelledReason: URLError.BackgroundTaskCancelledReason? { get }
}
