@discardableResult func SMLoginItemSetEnabled(_ identifier: CFString, _ enabled: Bool) -> Bool

class SMAppService: NSObject {
  enum Status: Int {
    case notRegistered, enabled, requiresApproval, notFound
  }
  @objc(mainAppService) class var mainApp: SMAppService { get }
  @objc(loginItemServiceWithIdentifier:) class func loginItem(identifier: String) -> Self
  @objc(agentServiceWithPlistName:) class func agent(plistName: String) -> Self
  @objc(daemonServiceWithPlistName:) class func daemon(plistName: String) -> Self
  class func openSystemSettingsLoginItems()
  var status: SMAppService.Status { get }
  func register() throws
  func unregister() throws
  func unregister(completionHandler handler: @escaping @Sendable ((any Error)?) -> Void)
  @objc(unregisterWithCompletionHandler:) func unregister() async throws
}
