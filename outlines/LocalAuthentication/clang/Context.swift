enum LAPolicy: Int {
  case deviceOwnerAuthenticationWithBiometrics, deviceOwnerAuthentication
}

enum LABiometryType: Int {
  case none, touchID, faceID, opticID
}

@_cErrorStruct struct LAError: Error {
  @_cEnum(LAError) enum Code: Int {
    case authenticationFailed, userCancel, userFallback, systemCancel, passcodeNotSet, appCancel, invalidContext
    case biometryNotAvailable, biometryNotEnrolled, biometryLockout, notInteractive, touchIDNotAvailable
    case touchIDNotEnrolled, touchIDLockout
  }
}
let LAErrorDomain: String

class LAContext: NSObject {
  func canEvaluatePolicy(_ policy: LAPolicy, error: NSErrorPointer) -> Bool
  func evaluatePolicy(_ policy: LAPolicy, localizedReason: String, reply: @escaping @Sendable (Bool, (any Error)?) -> Void)
  @objc(evaluatePolicy:localizedReason:reply:) func evaluatePolicy(_ policy: LAPolicy, localizedReason: String) async throws -> Bool
  func invalidate()
  var localizedFallbackTitle: String?
  var localizedCancelTitle: String?
  var localizedReason: String
  var touchIDAuthenticationAllowableReuseDuration: TimeInterval
  var interactionNotAllowed: Bool
  var biometryType: LABiometryType { get }
  var evaluatedPolicyDomainState: Data? { get }
}
