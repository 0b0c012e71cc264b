let CKErrorDomain, CKPartialErrorsByItemIDKey, CKErrorRetryAfterKey, CKRecordChangedErrorAncestorRecordKey: String
let CKRecordChangedErrorServerRecordKey, CKRecordChangedErrorClientRecordKey: String

@_cErrorStruct struct CKError: _BridgedStoredNSError {
  @_cEnum(CKErrorCode, prefix: CKError) enum Code: Int, _ErrorCodeProtocol {
    @_usr(s:So11CKErrorCodeV10_ErrorTypea) typealias _ErrorType = CKError
    case internalError, partialFailure, networkUnavailable, networkFailure, badContainer, serviceUnavailable
    case requestRateLimited, missingEntitlement, notAuthenticated, permissionFailure, unknownItem, invalidArguments
    case resultsTruncated, serverRecordChanged, serverRejectedRequest, assetFileNotFound, assetFileModified
    case incompatibleVersion, constraintViolation, operationCancelled, changeTokenExpired, batchRequestFailed
    case zoneBusy, badDatabase, quotaExceeded, zoneNotFound, limitExceeded, userDeletedZone, tooManyParticipants
    case alreadyShared, referenceViolation, managedAccountRestricted, participantMayNeedVerification
    case serverResponseLost, assetNotAvailable, accountTemporarilyUnavailable
  }
  static var errorDomain: String { get }
  static var internalError: CKError.Code { get }
  static var partialFailure: CKError.Code { get }
  static var networkUnavailable: CKError.Code { get }
  static var networkFailure: CKError.Code { get }
  static var badContainer: CKError.Code { get }
  static var serviceUnavailable: CKError.Code { get }
  static var requestRateLimited: CKError.Code { get }
  static var missingEntitlement: CKError.Code { get }
  static var notAuthenticated: CKError.Code { get }
  static var permissionFailure: CKError.Code { get }
  static var unknownItem: CKError.Code { get }
  static var invalidArguments: CKError.Code { get }
  static var resultsTruncated: CKError.Code { get }
  static var serverRecordChanged: CKError.Code { get }
  static var serverRejectedRequest: CKError.Code { get }
  static var assetFileNotFound: CKError.Code { get }
  static var assetFileModified: CKError.Code { get }
  static var incompatibleVersion: CKError.Code { get }
  static var constraintViolation: CKError.Code { get }
  static var operationCancelled: CKError.Code { get }
  static var changeTokenExpired: CKError.Code { get }
  static var batchRequestFailed: CKError.Code { get }
  static var zoneBusy: CKError.Code { get }
  static var badDatabase: CKError.Code { get }
  static var quotaExceeded: CKError.Code { get }
  static var zoneNotFound: CKError.Code { get }
  static var limitExceeded: CKError.Code { get }
  static var userDeletedZone: CKError.Code { get }
  static var tooManyParticipants: CKError.Code { get }
  static var alreadyShared: CKError.Code { get }
  static var referenceViolation: CKError.Code { get }
  static var managedAccountRestricted: CKError.Code { get }
  static var participantMayNeedVerification: CKError.Code { get }
  static var serverResponseLost: CKError.Code { get }
  static var assetNotAvailable: CKError.Code { get }
  static var accountTemporarilyUnavailable: CKError.Code { get }
}
