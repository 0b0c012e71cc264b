@_cTypedef(SCNetworkReachabilityRef) class SCNetworkReachability: _CFObject {}

@_cEnum(SCNetworkReachabilityFlags, prefix: kSCNetworkReachabilityFlags) struct SCNetworkReachabilityFlags: OptionSet {
  let rawValue: UInt32
  static let transientConnection, reachable, connectionRequired, connectionOnTraffic, interventionRequired: SCNetworkReachabilityFlags
  static let connectionOnDemand, isLocalAddress, isDirect, isWWAN, connectionAutomatic: SCNetworkReachabilityFlags
}

@_cAnonymous struct SCNetworkReachabilityContext {
  var version: CFIndex
  var info: UnsafeMutableRawPointer?
  var retain: (@convention(c) (UnsafeRawPointer) -> UnsafeRawPointer)?
  var release: (@convention(c) (UnsafeRawPointer) -> Void)?
  var copyDescription: (@convention(c) (UnsafeRawPointer) -> Unmanaged<CFString>)?
}

typealias SCNetworkReachabilityCallBack = @convention(c) (SCNetworkReachability, SCNetworkReachabilityFlags, UnsafeMutableRawPointer?) -> Void
func SCNetworkReachabilityCreateWithAddress(_ allocator: CFAllocator?, _ address: UnsafePointer<sockaddr>) -> SCNetworkReachability?
func SCNetworkReachabilityCreateWithName(_ allocator: CFAllocator?, _ nodename: UnsafePointer<CChar>) -> SCNetworkReachability?
@discardableResult func SCNetworkReachabilityGetFlags(_ target: SCNetworkReachability, _ flags: UnsafeMutablePointer<SCNetworkReachabilityFlags>) -> Bool
@discardableResult func SCNetworkReachabilitySetCallback(_ target: SCNetworkReachability, _ callout: SCNetworkReachabilityCallBack?, _ context: UnsafeMutablePointer<SCNetworkReachabilityContext>?) -> Bool
@discardableResult func SCNetworkReachabilitySetDispatchQueue(_ target: SCNetworkReachability, _ queue: DispatchQueue?) -> Bool
@discardableResult func SCNetworkReachabilityScheduleWithRunLoop(_ target: SCNetworkReachability, _ runLoop: CFRunLoop, _ runLoopMode: CFString) -> Bool
@discardableResult func SCNetworkReachabilityUnscheduleFromRunLoop(_ target: SCNetworkReachability, _ runLoop: CFRunLoop, _ runLoopMode: CFString) -> Bool
func SCError() -> Int32
func CNCopySupportedInterfaces() -> CFArray?
func CNCopyCurrentNetworkInfo(_ interfaceName: CFString) -> CFDictionary?
let kCNNetworkInfoKeySSID, kCNNetworkInfoKeyBSSID: CFString
