class ASIdentifierManager: NSObject {
  @objc(sharedManager) class func shared() -> ASIdentifierManager
  var advertisingIdentifier: UUID { get }
  var isAdvertisingTrackingEnabled: Bool { get }
}
