class ATTrackingManager: NSObject {
  enum AuthorizationStatus: UInt {
    case notDetermined, restricted, denied, authorized
  }
  class var trackingAuthorizationStatus: ATTrackingManager.AuthorizationStatus { get }
  class func requestTrackingAuthorization(completionHandler: @escaping (ATTrackingManager.AuthorizationStatus) -> Void)
  @objc(requestTrackingAuthorizationWithCompletionHandler:) class func requestTrackingAuthorization() async -> ATTrackingManager.AuthorizationStatus
}
