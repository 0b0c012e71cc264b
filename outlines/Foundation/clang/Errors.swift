typealias NSErrorDomain = NSString

class NSError: NSObject, NSCopying, NSSecureCoding {
  @_c(NSErrorUserInfoKey) typealias UserInfoKey = String
  init(domain: String, code: Int, userInfo dict: [String: Any]? = nil)
  var domain: String { get }
  var localizedDescription: String { get }
  var code: Int { get }
  var userInfo: [String: Any] { get }
  var localizedFailureReason: String? { get }
  var localizedRecoverySuggestion: String? { get }
  var helpAnchor: String? { get }
  var localizedRecoveryOptions: [String]? { get }
  var recoveryAttempter: Any? { get }
  var underlyingErrors: [any Error] { get }
}

let NSCocoaErrorDomain, NSPOSIXErrorDomain, NSOSStatusErrorDomain, NSMachErrorDomain, NSURLErrorDomain: String
let NSUnderlyingErrorKey, NSMultipleUnderlyingErrorsKey, NSLocalizedDescriptionKey, NSLocalizedFailureReasonErrorKey: String
let NSLocalizedRecoverySuggestionErrorKey, NSLocalizedRecoveryOptionsErrorKey, NSRecoveryAttempterErrorKey: String
let NSHelpAnchorErrorKey, NSDebugDescriptionErrorKey, NSLocalizedFailureErrorKey, NSStringEncodingErrorKey: String
let NSURLErrorKey, NSFilePathErrorKey, NSURLErrorFailingURLErrorKey, NSURLErrorFailingURLStringErrorKey: String
let NSURLErrorFailingURLPeerTrustErrorKey, NSURLErrorBackgroundTaskCancelledReasonKey: String
@_usr(c:@Ea@NSFileNoSuchFileError@NSFileNoSuchFileError) var NSFileNoSuchFileError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSFileLockingError) var NSFileLockingError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSFileReadUnknownError) var NSFileReadUnknownError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSFileReadNoPermissionError) var NSFileReadNoPermissionError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSFileReadInvalidFileNameError) var NSFileReadInvalidFileNameError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSFileReadCorruptFileError) var NSFileReadCorruptFileError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSFileReadNoSuchFileError) var NSFileReadNoSuchFileError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSFileReadInapplicableStringEncodingError) var NSFileReadInapplicableStringEncodingError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSFileReadUnsupportedSchemeError) var NSFileReadUnsupportedSchemeError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSFileReadTooLargeError) var NSFileReadTooLargeError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSFileWriteUnknownError) var NSFileWriteUnknownError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSFileWriteNoPermissionError) var NSFileWriteNoPermissionError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSFileWriteInvalidFileNameError) var NSFileWriteInvalidFileNameError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSFileWriteFileExistsError) var NSFileWriteFileExistsError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSFileWriteOutOfSpaceError) var NSFileWriteOutOfSpaceError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSFileWriteVolumeReadOnlyError) var NSFileWriteVolumeReadOnlyError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSKeyValueValidationError) var NSKeyValueValidationError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSFormattingError) var NSFormattingError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSUserCancelledError) var NSUserCancelledError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSFeatureUnsupportedError) var NSFeatureUnsupportedError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSPropertyListReadCorruptError) var NSPropertyListReadCorruptError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSCoderReadCorruptError) var NSCoderReadCorruptError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSCoderValueNotFoundError) var NSCoderValueNotFoundError: Int { get }
@_usr(c:@Ea@NSFileNoSuchFileError@NSUbiquitousFileUnavailableError) var NSUbiquitousFileUnavailableError: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorUnknown) var NSURLErrorUnknown: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorCancelled) var NSURLErrorCancelled: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorBadURL) var NSURLErrorBadURL: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorTimedOut) var NSURLErrorTimedOut: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorUnsupportedURL) var NSURLErrorUnsupportedURL: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorCannotFindHost) var NSURLErrorCannotFindHost: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorCannotConnectToHost) var NSURLErrorCannotConnectToHost: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorNetworkConnectionLost) var NSURLErrorNetworkConnectionLost: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorDNSLookupFailed) var NSURLErrorDNSLookupFailed: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorHTTPTooManyRedirects) var NSURLErrorHTTPTooManyRedirects: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorResourceUnavailable) var NSURLErrorResourceUnavailable: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorNotConnectedToInternet) var NSURLErrorNotConnectedToInternet: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorRedirectToNonExistentLocation) var NSURLErrorRedirectToNonExistentLocation: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorBadServerResponse) var NSURLErrorBadServerResponse: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorUserCancelledAuthentication) var NSURLErrorUserCancelledAuthentication: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorUserAuthenticationRequired) var NSURLErrorUserAuthenticationRequired: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorZeroByteResource) var NSURLErrorZeroByteResource: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorCannotDecodeRawData) var NSURLErrorCannotDecodeRawData: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorCannotDecodeContentData) var NSURLErrorCannotDecodeContentData: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorCannotParseResponse) var NSURLErrorCannotParseResponse: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorAppTransportSecurityRequiresSecureConnection) var NSURLErrorAppTransportSecurityRequiresSecureConnection: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorFileDoesNotExist) var NSURLErrorFileDoesNotExist: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorFileIsDirectory) var NSURLErrorFileIsDirectory: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorNoPermissionsToReadFile) var NSURLErrorNoPermissionsToReadFile: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorDataLengthExceedsMaximum) var NSURLErrorDataLengthExceedsMaximum: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorSecureConnectionFailed) var NSURLErrorSecureConnectionFailed: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorServerCertificateHasBadDate) var NSURLErrorServerCertificateHasBadDate: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorServerCertificateUntrusted) var NSURLErrorServerCertificateUntrusted: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorServerCertificateHasUnknownRoot) var NSURLErrorServerCertificateHasUnknownRoot: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorServerCertificateNotYetValid) var NSURLErrorServerCertificateNotYetValid: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorClientCertificateRejected) var NSURLErrorClientCertificateRejected: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorClientCertificateRequired) var NSURLErrorClientCertificateRequired: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorCannotLoadFromNetwork) var NSURLErrorCannotLoadFromNetwork: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorCannotCreateFile) var NSURLErrorCannotCreateFile: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorCannotOpenFile) var NSURLErrorCannotOpenFile: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorCannotWriteToFile) var NSURLErrorCannotWriteToFile: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorCannotRemoveFile) var NSURLErrorCannotRemoveFile: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorCannotMoveFile) var NSURLErrorCannotMoveFile: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorInternationalRoamingOff) var NSURLErrorInternationalRoamingOff: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorCallIsActive) var NSURLErrorCallIsActive: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorDataNotAllowed) var NSURLErrorDataNotAllowed: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorRequestBodyStreamExhausted) var NSURLErrorRequestBodyStreamExhausted: Int { get }
@_usr(c:@Ea@NSURLErrorUnknown@NSURLErrorBackgroundSessionWasDisconnected) var NSURLErrorBackgroundSessionWasDisconnected: Int { get }
