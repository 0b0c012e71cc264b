@objc(NSBundle) class Bundle: NSObject {
  @objc(mainBundle) class var main: Bundle { get }
  class var allBundles: [Bundle] { get }
  class var allFrameworks: [Bundle] { get }
  @_c(NSBundleDidLoadNotification) class let didLoadNotification: NSNotification.Name
  init?(path: String)
  @objc(initWithURL:) convenience init?(url: URL)
  @objc(+bundleForClass:) init(for aClass: AnyClass)
  @objc(+bundleWithIdentifier:) init?(identifier: String)
  @_usr(c:objc(cs)NSObject(im)init) convenience init()
  @discardableResult func load() -> Bool
  @objc(loadAndReturnError:) func loadAndReturnError() throws
  var isLoaded: Bool { get }
  var bundleURL: URL { get }
  var bundlePath: String { get }
  var resourceURL: URL? { get }
  var executableURL: URL? { get }
  var privateFrameworksURL: URL? { get }
  var sharedFrameworksURL: URL? { get }
  var sharedSupportURL: URL? { get }
  var builtInPlugInsURL: URL? { get }
  var appStoreReceiptURL: URL? { get }
  var resourcePath: String? { get }
  var executablePath: String? { get }
  var privateFrameworksPath: String? { get }
  var sharedSupportPath: String? { get }
  var builtInPlugInsPath: String? { get }
  var bundleIdentifier: String? { get }
  var developmentLocalization: String? { get }
  var infoDictionary: [String: Any]? { get }
  var localizedInfoDictionary: [String: Any]? { get }
  var preferredLocalizations: [String] { get }
  var localizations: [String] { get }
  var principalClass: AnyClass? { get }
  @objc(URLForAuxiliaryExecutable:) func url(forAuxiliaryExecutable executableName: String) -> URL?
  func path(forAuxiliaryExecutable executableName: String) -> String?
  @objc(URLForResource:withExtension:) func url(forResource name: String?, withExtension ext: String?) -> URL?
  @objc(URLForResource:withExtension:subdirectory:) func url(forResource name: String?, withExtension ext: String?, subdirectory subpath: String?) -> URL?
  @objc(URLForResource:withExtension:subdirectory:localization:) func url(forResource name: String?, withExtension ext: String?, subdirectory subpath: String?, localization localizationName: String?) -> URL?
  @objc(URLsForResourcesWithExtension:subdirectory:) func urls(forResourcesWithExtension ext: String?, subdirectory subpath: String?) -> [URL]?
  @objc(URLsForResourcesWithExtension:subdirectory:localization:) func urls(forResourcesWithExtension ext: String?, subdirectory subpath: String?, localization localizationName: String?) -> [URL]?
  func path(forResource name: String?, ofType ext: String?) -> String?
  func path(forResource name: String?, ofType ext: String?, inDirectory subpath: String?) -> String?
  func path(forResource name: String?, ofType ext: String?, inDirectory subpath: String?, forLocalization localizationName: String?) -> String?
  class func path(forResource name: String?, ofType ext: String?, inDirectory bundlePath: String) -> String?
  func paths(forResourcesOfType ext: String?, inDirectory subpath: String?) -> [String]
  func paths(forResourcesOfType ext: String?, inDirectory subpath: String?, forLocalization localizationName: String?) -> [String]
  func localizedString(forKey key: String, value: String?, table tableName: String?) -> String
  func object(forInfoDictionaryKey key: String) -> Any?
  func classNamed(_ className: String) -> AnyClass?
  @objc(preferredLocalizationsFromArray:) class func preferredLocalizations(from localizationsArray: [String]) -> [String]
  @objc(preferredLocalizationsFromArray:forPreferences:) class func preferredLocalizations(from localizationsArray: [String], forPreferences preferencesArray: [String]?) -> [String]
}

@_cAnonymous(NSOperatingSystemVersion) struct OperatingSystemVersion {
  var majorVersion: Int
  var minorVersion: Int
  var patchVersion: Int
}

@objc(NSProcessInfo) class ProcessInfo: NSObject {
  @_cEnum(NSProcessInfoThermalState) enum ThermalState: Int {
    case nominal, fair, serious, critical
  }
  @_cEnum(NSActivityOptions, prefix: NSActivity) struct ActivityOptions: OptionSet {
    let rawValue: UInt64
    static let idleDisplaySleepDisabled, idleSystemSleepDisabled, suddenTerminationDisabled, automaticTerminationDisabled: ActivityOptions
    static let userInitiated, userInitiatedAllowingIdleSystemSleep, background, latencyCritical, userInteractive: ActivityOptions
  }
  class var processInfo: ProcessInfo { get }
  @_c(NSProcessInfoThermalStateDidChangeNotification) class let thermalStateDidChangeNotification: NSNotification.Name
  var environment: [String: String] { get }
  var arguments: [String] { get }
  var hostName: String { get }
  var globallyUniqueString: String { get }
  var operatingSystemVersionString: String { get }
  var userName: String { get }
  var fullUserName: String { get }
  var processName: String
  var processIdentifier: Int32 { get }
  var operatingSystemVersion: OperatingSystemVersion { get }
  var processorCount: Int { get }
  var activeProcessorCount: Int { get }
  var physicalMemory: UInt64 { get }
  var systemUptime: TimeInterval { get }
  var thermalState: ProcessInfo.ThermalState { get }
  var isLowPowerModeEnabled: Bool { get }
  var isMacCatalystApp: Bool { get }
  @objc(iOSAppOnMac) var isiOSAppOnMac: Bool { get }
  @objc(isOperatingSystemAtLeastVersion:) func isOperatingSystemAtLeast(_ version: OperatingSystemVersion) -> Bool
  func beginActivity(options: ProcessInfo.ActivityOptions = [], reason: String) -> any NSObjectProtocol
  func endActivity(_ activity: any NSObjectProtocol)
  @objc(performExpiringActivityWithReason:usingBlock:) func performExpiringActivity(withReason reason: String, using block: @escaping @Sendable (Bool) -> Void)
  func disableSuddenTermination()
  func disableAutomaticTermination(_ reason: String)
  func enableSuddenTermination()
  func enableAutomaticTermination(_ reason: String)
}

@objc(NSUserDefaults) class UserDefaults: NSObject {
  @objc(standardUserDefaults) class var standard: UserDefaults { get }
  class func resetStandardUserDefaults()
  @_c(NSUserDefaultsDidChangeNotification) class let didChangeNotification: NSNotification.Name
  @_c(NSUserDefaultsSizeLimitExceededNotification) class let sizeLimitExceededNotification: NSNotification.Name
  @_c(NSGlobalDomain) class let globalDomain: String
  @_c(NSArgumentDomain) class let argumentDomain: String
  @_c(NSRegistrationDomain) class let registrationDomain: String
  convenience init()
  init?(suiteName suitename: String?)
  func object(forKey defaultName: String) -> Any?
  func string(forKey defaultName: String) -> String?
  func array(forKey defaultName: String) -> [Any]?
  func data(forKey defaultName: String) -> Data?
  func stringArray(forKey defaultName: String) -> [String]?
  func integer(forKey defaultName: String) -> Int
  func float(forKey defaultName: String) -> Float
  func double(forKey defaultName: String) -> Double
  func bool(forKey defaultName: String) -> Bool
  func dictionary(forKey defaultName: String) -> [String: Any]?
  @objc(URLForKey:) func url(forKey defaultName: String) -> URL?
  @objc(setObject:forKey:) func set(_ value: Any?, forKey defaultName: String)
  @objc(setInteger:forKey:) func set(_ value: Int, forKey defaultName: String)
  @objc(setFloat:forKey:) func set(_ value: Float, forKey defaultName: String)
  @objc(setDouble:forKey:) func set(_ value: Double, forKey defaultName: String)
  @objc(setBool:forKey:) func set(_ value: Bool, forKey defaultName: String)
  @objc(setURL:forKey:) func set(_ value: URL?, forKey defaultName: String)
  func removeObject(forKey defaultName: String)
  @objc(registerDefaults:) func register(defaults registrationDictionary: [String: Any])
  @objc(addSuiteNamed:) func addSuite(named suiteName: String)
  @objc(removeSuiteNamed:) func removeSuite(named suiteName: String)
  func dictionaryRepresentation() -> [String: Any]
  func volatileDomain(forName domainName: String) -> [String: Any]
  func persistentDomain(forName domainName: String) -> [String: Any]?
  func setVolatileDomain(_ domain: [String: Any], forName domainName: String)
  func removeVolatileDomain(forName domainName: String)
  func setPersistentDomain(_ domain: [String: Any], forName domainName: String)
  func removePersistentDomain(forName domainName: String)
  @discardableResult func synchronize() -> Bool
  func objectIsForced(forKey key: String) -> Bool
  func objectIsForced(forKey key: String, inDomain domain: String) -> Bool
}

class NSUbiquitousKeyValueStore: NSObject {
  @objc(defaultStore) class var `default`: NSUbiquitousKeyValueStore { get }
  @_c(NSUbiquitousKeyValueStoreDidChangeExternallyNotification) class let didChangeExternallyNotification: NSNotification.Name
  func object(forKey aKey: String) -> Any?
  @objc(setObject:forKey:) func set(_ value: Any?, forKey aKey: String)
  func string(forKey aKey: String) -> String?
  @objc(setString:forKey:) func set(_ value: String?, forKey aKey: String)
  func array(forKey aKey: String) -> [Any]?
  @objc(setArray:forKey:) func set(_ value: [Any]?, forKey aKey: String)
  func dictionary(forKey aKey: String) -> [String: Any]?
  @objc(setDictionary:forKey:) func set(_ value: [String: Any]?, forKey aKey: String)
  func data(forKey aKey: String) -> Data?
  @objc(setData:forKey:) func set(_ value: Data?, forKey aKey: String)
  func longLong(forKey aKey: String) -> Int64
  @objc(setLongLong:forKey:) func set(_ value: Int64, forKey aKey: String)
  func double(forKey aKey: String) -> Double
  @objc(setDouble:forKey:) func set(_ value: Double, forKey aKey: String)
  func bool(forKey aKey: String) -> Bool
  @objc(setBool:forKey:) func set(_ value: Bool, forKey aKey: String)
  func removeObject(forKey aKey: String)
  var dictionaryRepresentation: [String: Any] { get }
  @discardableResult func synchronize() -> Bool
}

let NSUbiquitousKeyValueStoreChangeReasonKey, NSUbiquitousKeyValueStoreChangedKeysKey: String
@_usr(c:@Ea@NSUbiquitousKeyValueStoreServerChange@NSUbiquitousKeyValueStoreServerChange) var NSUbiquitousKeyValueStoreServerChange: Int { get }
@_usr(c:@Ea@NSUbiquitousKeyValueStoreServerChange@NSUbiquitousKeyValueStoreInitialSyncChange) var NSUbiquitousKeyValueStoreInitialSyncChange: Int { get }
@_usr(c:@Ea@NSUbiquitousKeyValueStoreServerChange@NSUbiquitousKeyValueStoreQuotaViolationChange) var NSUbiquitousKeyValueStoreQuotaViolationChange: Int { get }
@_usr(c:@Ea@NSUbiquitousKeyValueStoreServerChange@NSUbiquitousKeyValueStoreAccountChange) var NSUbiquitousKeyValueStoreAccountChange: Int { get }
#if os(macOS)
@objc(NSTask) class Process: NSObject {
  @_cEnum(NSTaskTerminationReason) enum TerminationReason: Int {
    case exit, uncaughtSignal
  }
  @_c(NSTaskDidTerminateNotification) class let didTerminateNotification: NSNotification.Name
  init()
  var executableURL: URL?
  var currentDirectoryURL: URL?
  var arguments: [String]?
  var environment: [String: String]?
  var standardInput: Any?
  var standardOutput: Any?
  var standardError: Any?
  var launchPath: String?
  var currentDirectoryPath: String
  var qualityOfService: QualityOfService
  var terminationHandler: (@Sendable (Process) -> Void)?
  var processIdentifier: Int32 { get }
  var terminationStatus: Int32 { get }
  var isRunning: Bool { get }
  var terminationReason: Process.TerminationReason { get }
  @objc(launchAndReturnError:) func run() throws
  func launch()
  func interrupt()
  func terminate()
  func waitUntilExit()
  @discardableResult func suspend() -> Bool
  @discardableResult func resume() -> Bool
  @objc(launchedTaskWithExecutableURL:arguments:error:terminationHandler:) @discardableResult class func run(_ url: URL, arguments: [String], terminationHandler: (@Sendable (Process) -> Void)? = nil) throws -> Process
  @objc(launchedTaskWithLaunchPath:arguments:) @discardableResult class func launchedProcess(launchPath path: String, arguments: [String]) -> Process
}

@objc(NSHost) class Host: NSObject {
  @objc(currentHost) class func current() -> Self
  var name: String? { get }
  var address: String? { get }
  var localizedName: String? { get }
  var names: [String] { get }
  var addresses: [String] { get }
}

class NSAppleScript: NSObject, NSCopying {
  init?(source: String)
  @objc(initWithContentsOfURL:error:) init?(contentsOf url: URL, error errorInfo: AutoreleasingUnsafeMutablePointer<NSDictionary?>?)
  @_c(NSAppleScriptErrorMessage) class let errorMessage: String
  @_c(NSAppleScriptErrorNumber) class let errorNumber: String
  @_c(NSAppleScriptErrorAppName) class let errorAppName: String
  @_c(NSAppleScriptErrorBriefMessage) class let errorBriefMessage: String
  var source: String? { get }
  var isCompiled: Bool { get }
  @discardableResult func compileAndReturnError(_ errorInfo: AutoreleasingUnsafeMutablePointer<NSDictionary?>?) -> Bool
  @discardableResult func executeAndReturnError(_ errorInfo: AutoreleasingUnsafeMutablePointer<NSDictionary?>?) -> NSAppleEventDescriptor
}

class NSAppleEventDescriptor: NSObject, NSCopying, NSSecureCoding {
  @objc(+descriptorWithString:) init(string: String)
  @objc(+descriptorWithBoolean:) init(boolean: Bool)
  @objc(+descriptorWithInt32:) init(int32 signedInt: Int32)
  @objc(+descriptorWithBundleIdentifier:) init(bundleIdentifier: String)
  var stringValue: String? { get }
  var booleanValue: Bool { get }
  var int32Value: Int32 { get }
  var doubleValue: Double { get }
  var data: Data { get }
  var dateValue: Date? { get }
  var numberOfItems: Int { get }
  var descriptorType: FourCharCode { get }
  var eventClass: FourCharCode { get }
  var eventID: FourCharCode { get }
  var enumCodeValue: FourCharCode { get }
  var typeCodeValue: FourCharCode { get }
  @objc(descriptorAtIndex:) func atIndex(_ index: Int) -> NSAppleEventDescriptor?
  @objc(descriptorForKeyword:) func forKeyword(_ keyword: AEKeyword) -> NSAppleEventDescriptor?
  func paramDescriptor(forKeyword keyword: AEKeyword) -> NSAppleEventDescriptor?
  func attributeDescriptor(forKeyword keyword: AEKeyword) -> NSAppleEventDescriptor?
  @_cEnum(NSAppleEventSendOptions, prefix: NSAppleEventSend) struct SendOptions: OptionSet {
    let rawValue: UInt
    static let noReply, queueReply, waitForReply, neverInteract, canInteract, alwaysInteract, canSwitchLayer: SendOptions
    static let dontRecord, defaultOptions: SendOptions
  }
  @objc(+descriptorWithProcessIdentifier:) init(processIdentifier: pid_t)
  @objc(+descriptorWithEnumCode:) init(enumCode enumerator: OSType)
  @objc(+descriptorWithTypeCode:) init(typeCode: OSType)
  convenience init(eventClass: AEEventClass, eventID: AEEventID, targetDescriptor: NSAppleEventDescriptor?, returnID: AEReturnID, transactionID: AETransactionID)
  @objc(nullDescriptor) class func null() -> NSAppleEventDescriptor
  @objc(listDescriptor) class func list() -> NSAppleEventDescriptor
  @objc(recordDescriptor) class func record() -> NSAppleEventDescriptor
  @objc(currentProcessDescriptor) class func currentProcess() -> NSAppleEventDescriptor
  @objc(isRecordDescriptor) var isRecordDescriptor: Bool { get }
  @objc(setParamDescriptor:forKeyword:) func setParam(_ descriptor: NSAppleEventDescriptor, forKeyword keyword: AEKeyword)
  @objc(setAttributeDescriptor:forKeyword:) func setAttribute(_ descriptor: NSAppleEventDescriptor, forKeyword keyword: AEKeyword)
  func setDescriptor(_ descriptor: NSAppleEventDescriptor, forKeyword keyword: AEKeyword)
  @objc(insertDescriptor:atIndex:) func insert(_ descriptor: NSAppleEventDescriptor, at index: Int)
  func sendEvent(options sendOptions: NSAppleEventDescriptor.SendOptions = [], timeout timeoutInSeconds: TimeInterval) throws -> NSAppleEventDescriptor
}

class NSAppleEventManager: NSObject {
  @objc(sharedAppleEventManager) class func shared() -> NSAppleEventManager
  var currentAppleEvent: NSAppleEventDescriptor? { get }
  func setEventHandler(_ handler: Any, andSelector handleEventSelector: Selector, forEventClass eventClass: AEEventClass, andEventID eventID: AEEventID)
  func removeEventHandler(forEventClass eventClass: AEEventClass, andEventID eventID: AEEventID)
}

class NSScriptCommand: NSObject, NSCoding {
  var directParameter: Any?
  var evaluatedArguments: [String: Any]? { get }
  func performDefaultImplementation() -> Any?
  func suspendExecution()
  func resumeExecution(withResult result: Any?)
}

class NSBackgroundActivityScheduler: NSObject {
  @_cEnum(NSBackgroundActivityResult) enum Result: Int {
    case finished, deferred
  }
  @_c(NSBackgroundActivityCompletionHandler) typealias CompletionHandler = @Sendable (NSBackgroundActivityScheduler.Result) -> Void
  init(identifier: String)
  var qualityOfService: QualityOfService
  var repeats: Bool
  var interval: TimeInterval
  var tolerance: TimeInterval
  @objc(scheduleWithBlock:) func schedule(_ block: @escaping @Sendable (@escaping NSBackgroundActivityScheduler.CompletionHandler) -> Void)
  func invalidate()
}
#endif

class NSXPCConnection: NSObject {
  @_cEnum(NSXPCConnectionOptions, prefix: NSXPCConnection) struct Options: OptionSet {
    let rawValue: UInt
    static let privileged: Options
  }
  init(serviceName: String)
  init(machServiceName name: String, options: NSXPCConnection.Options = [])
  init(listenerEndpoint endpoint: NSXPCListenerEndpoint)
  var exportedInterface: NSXPCInterface?
  var remoteObjectInterface: NSXPCInterface?
  var exportedObject: Any?
  var remoteObjectProxy: Any { get }
  var processIdentifier: pid_t { get }
  var interruptionHandler: (() -> Void)?
  var invalidationHandler: (() -> Void)?
  func remoteObjectProxyWithErrorHandler(_ handler: @escaping (any Error) -> Void) -> Any
  func synchronousRemoteObjectProxyWithErrorHandler(_ handler: @escaping (any Error) -> Void) -> Any
  func resume()
  func suspend()
  func activate()
  func invalidate()
}

class NSXPCInterface: NSObject {
  @objc(+interfaceWithProtocol:) init(with protocol: Protocol)
}

class NSXPCListenerEndpoint: NSObject, NSSecureCoding {}

class NSXPCListener: NSObject {
  init(machServiceName name: String)
  @objc(serviceListener) class func service() -> NSXPCListener
  @objc(anonymousListener) class func anonymous() -> NSXPCListener
  weak var delegate: (any NSXPCListenerDelegate)?
  var endpoint: NSXPCListenerEndpoint { get }
  func resume()
  func suspend()
  func activate()
  func invalidate()
}

protocol NSXPCListenerDelegate: NSObjectProtocol {
  optional func listener(_ listener: NSXPCListener, shouldAcceptNewConnection newConnection: NSXPCConnection) -> Bool
}
