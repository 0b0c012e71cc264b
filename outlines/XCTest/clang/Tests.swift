class XCTest: NSObject {
  var name: String { get }
  var testCaseCount: Int { get }
  var testRun: XCTestRun? { get }
  @objc(performTest:) func perform(_ run: XCTestRun)
  @objc(runTest) func run()
  func setUp()
  @objc(setUpWithError:) func setUpWithError() throws
  @objc(setUpWithCompletionHandler:) func setUp(completion: @escaping ((any Error)?) -> Void)
  @objc(setUpWithCompletionHandler:) func setUp() async throws
  func tearDown()
  @objc(tearDownWithError:) func tearDownWithError() throws
  @objc(tearDownWithCompletionHandler:) func tearDown(completion: @escaping ((any Error)?) -> Void)
  @objc(tearDownWithCompletionHandler:) func tearDown() async throws
}

typealias XCWaitCompletionHandler = @Sendable ((any Error)?) -> Void

@objcMembers class XCTestCase: XCTest, XCTActivity, XCTWaiterDelegate {
  @_usr(c:objc(cs)NSObject(im)init) init()
  init(selector: Selector)
  var continueAfterFailure: Bool
  var executionTimeAllowance: TimeInterval
  class var defaultTestSuite: XCTestSuite { get }
  class var runsForEachTargetApplicationUIConfiguration: Bool { get }
  class var defaultMetrics: [any XCTMetric] { get }
  class var defaultMeasureOptions: XCTMeasureOptions { get }
  class func setUp()
  class func tearDown()
  func invokeTest()
  func recordFailure(withDescription description: String, inFile filePath: String, atLine lineNumber: Int, expected: Bool)
  @objc(measureBlock:) func measure(_ block: () -> Void)
  func measure(metrics: [any XCTMetric], block: () -> Void)
  func measure(options: XCTMeasureOptions, block: () -> Void)
  func measure(metrics: [any XCTMetric], options: XCTMeasureOptions, block: () -> Void)
  func startMeasuring()
  func stopMeasuring()
  func expectation(description: String) -> XCTestExpectation
  @discardableResult func expectation(forNotification notificationName: NSNotification.Name, object objectToObserve: Any?, handler: XCTNSNotificationExpectation.Handler? = nil) -> XCTestExpectation
  @discardableResult func expectation(forNotification notificationName: NSNotification.Name, object objectToObserve: Any?, notificationCenter: NotificationCenter, handler: XCTNSNotificationExpectation.Handler? = nil) -> XCTestExpectation
  @objc(expectationForPredicate:evaluatedWithObject:handler:) @discardableResult func expectation(for predicate: NSPredicate, evaluatedWith object: Any?, handler: XCTNSPredicateExpectation.Handler? = nil) -> XCTestExpectation
  @objc(keyValueObservingExpectationForObject:keyPath:expectedValue:) @discardableResult func keyValueObservingExpectation(for objectToObserve: Any, keyPath: String, expectedValue: Any?) -> XCTestExpectation
  func waitForExpectations(timeout: TimeInterval, handler: XCWaitCompletionHandler? = nil)
  @objc(waitForExpectations:) func wait(for expectations: [XCTestExpectation])
  @objc(waitForExpectations:timeout:) func wait(for expectations: [XCTestExpectation], timeout seconds: TimeInterval)
  @objc(waitForExpectations:enforceOrder:) func wait(for expectations: [XCTestExpectation], enforceOrder enforceOrderOfFulfillment: Bool)
  @objc(waitForExpectations:timeout:enforceOrder:) func wait(for expectations: [XCTestExpectation], timeout seconds: TimeInterval, enforceOrder enforceOrderOfFulfillment: Bool)
  @discardableResult func addUIInterruptionMonitor(withDescription handlerDescription: String, handler: @escaping (XCUIElement) -> Bool) -> any NSObjectProtocol
  func removeUIInterruptionMonitor(_ monitor: any NSObjectProtocol)
  @objc(recordIssue:) func record(_ issue: XCTIssue)
  @objc(keyValueObservingExpectationForObject:keyPath:handler:) @discardableResult func keyValueObservingExpectation(for objectToObserve: Any, keyPath: String, handler: ((Any, [AnyHashable: Any]) -> Bool)? = nil) -> XCTestExpectation
}

class XCTestSuite: XCTest {
  init(name: String)
  @objc(+testSuiteForTestCaseClass:) convenience init(forTestCaseClass testCaseClass: AnyClass)
  func addTest(_ test: XCTest)
  var tests: [XCTest] { get }
}

class XCTestRun: NSObject {
  var test: XCTest { get }
  var totalDuration: TimeInterval { get }
  var testDuration: TimeInterval { get }
  var testCaseCount: Int { get }
  var executionCount: Int { get }
  var failureCount: Int { get }
  var totalFailureCount: Int { get }
  var skipCount: Int { get }
  var hasSucceeded: Bool { get }
  var hasBeenSkipped: Bool { get }
}

class XCTestExpectation: NSObject {
  init(description expectationDescription: String)
  @_usr(c:objc(cs)NSObject(im)init) convenience init()
  var expectationDescription: String
  var isInverted: Bool
  var assertForOverFulfill: Bool
  var expectedFulfillmentCount: Int
  func fulfill()
}

class XCTNSPredicateExpectation: XCTestExpectation {
  @_c(XCPredicateExpectationHandler) typealias Handler = @Sendable () -> Bool
  init(predicate: NSPredicate, object: Any?)
}

class XCTNSNotificationExpectation: XCTestExpectation {
  @_c(XCNotificationExpectationHandler) typealias Handler = @Sendable (Notification) -> Bool
  convenience init(name notificationName: NSNotification.Name)
  convenience init(name notificationName: NSNotification.Name, object: Any?)
  init(name notificationName: NSNotification.Name, object: Any?, notificationCenter: NotificationCenter)
}

protocol XCTWaiterDelegate: NSObjectProtocol {}

class XCTWaiter: NSObject {
  enum Result: Int {
    case completed, timedOut, incorrectOrder, invertedFulfillment, interrupted
  }
  init(delegate: (any XCTWaiterDelegate)?)
  @_usr(c:objc(cs)NSObject(im)init) convenience init()
  @objc(waitForExpectations:) @discardableResult func wait(for expectations: [XCTestExpectation]) -> XCTWaiter.Result
  @objc(waitForExpectations:) class func wait(for expectations: [XCTestExpectation]) -> XCTWaiter.Result
  @objc(waitForExpectations:timeout:) @discardableResult func wait(for expectations: [XCTestExpectation], timeout seconds: TimeInterval) -> XCTWaiter.Result
  @objc(waitForExpectations:timeout:) class func wait(for expectations: [XCTestExpectation], timeout seconds: TimeInterval) -> XCTWaiter.Result
  @objc(waitForExpectations:enforceOrder:) @discardableResult func wait(for expectations: [XCTestExpectation], enforceOrder enforceOrderOfFulfillment: Bool) -> XCTWaiter.Result
  @objc(waitForExpectations:enforceOrder:) class func wait(for expectations: [XCTestExpectation], enforceOrder enforceOrderOfFulfillment: Bool) -> XCTWaiter.Result
  @objc(waitForExpectations:timeout:enforceOrder:) @discardableResult func wait(for expectations: [XCTestExpectation], timeout seconds: TimeInterval, enforceOrder enforceOrderOfFulfillment: Bool) -> XCTWaiter.Result
  @objc(waitForExpectations:timeout:enforceOrder:) class func wait(for expectations: [XCTestExpectation], timeout seconds: TimeInterval, enforceOrder enforceOrderOfFulfillment: Bool) -> XCTWaiter.Result
}

protocol XCTActivity: NSObjectProtocol {
  var name: String { get }
  @objc(addAttachment:) func add(_ attachment: XCTAttachment)
}

class XCTContext: NSObject {}

class XCTAttachment: NSObject, NSSecureCoding {
  enum Lifetime: Int {
    case keepAlways, deleteOnSuccess
  }
  @_cEnum(XCTImageQuality) enum ImageQuality: Int {
    case original, medium, low
  }
  @objc(+attachmentWithData:) convenience init(data payload: Data)
  @objc(+attachmentWithData:uniformTypeIdentifier:) convenience init(data payload: Data, uniformTypeIdentifier identifier: String)
  @objc(+attachmentWithString:) convenience init(string: String)
  @objc(+attachmentWithContentsOfFileAtURL:) convenience init(contentsOfFile url: URL)
  @objc(+attachmentWithContentsOfFileAtURL:uniformTypeIdentifier:) convenience init(contentsOfFile url: URL, uniformTypeIdentifier identifier: String)
  @objc(+attachmentWithScreenshot:) convenience init(screenshot: XCUIScreenshot)
  @objc(+attachmentWithScreenshot:quality:) convenience init(screenshot: XCUIScreenshot, quality: XCTAttachment.ImageQuality)
  var name: String?
  var lifetime: XCTAttachment.Lifetime
}

@objc(XCTIssue) class XCTIssueReference: NSObject, NSCopying, NSSecureCoding {
  @_cEnum(XCTIssueType) enum IssueType: Int {
    case assertionFailure, thrownError, uncaughtException, performanceRegression, system, unmatchedExpectedFailure
  }
}

class XCTSourceCodeLocation: NSObject, NSSecureCoding {
  var fileURL: URL { get }
  var lineNumber: Int { get }
}

class XCTSourceCodeContext: NSObject, NSSecureCoding {
  var location: XCTSourceCodeLocation? { get }
}

class XCTExpectedFailure: NSObject, NSSecureCoding {
  @objc(XCTExpectedFailureOptions) class Options: NSObject, NSCopying, NSSecureCoding {
    var isEnabled: Bool
    var isStrict: Bool
  }
}

protocol XCTMetric: NSCopying, NSObjectProtocol {}

class XCTClockMetric: NSObject, XCTMetric {
  init()
}

class XCTCPUMetric: NSObject, XCTMetric {
  init()
  init(application: XCUIApplication)
}

class XCTMemoryMetric: NSObject, XCTMetric {
  init()
  init(application: XCUIApplication)
}

class XCTStorageMetric: NSObject, XCTMetric {
  init()
  init(application: XCUIApplication)
}

class XCTApplicationLaunchMetric: NSObject, XCTMetric {
  init()
  init(waitUntilResponsive: Bool)
}

class XCTOSSignpostMetric: NSObject, XCTMetric {
  init(subsystem: String, category: String, name: String)
  @objc(applicationLaunchMetric) class var applicationLaunch: XCTOSSignpostMetric { get }
  class var navigationTransitionMetric: any XCTMetric { get }
  class var scrollDecelerationMetric: any XCTMetric { get }
  class var scrollDraggingMetric: any XCTMetric { get }
  class var scrollingAndDecelerationMetric: any XCTMetric { get }
}

class XCTMeasureOptions: NSObject, NSCopying {
  @_cEnum(XCTMeasurementInvocationOptions, prefix: XCTMeasurementInvocation) struct InvocationOptions: OptionSet {
    let rawValue: UInt
    static let manuallyStart, manuallyStop: InvocationOptions
  }
  @objc(defaultOptions) class var `default`: XCTMeasureOptions { get }
  var invocationOptions: XCTMeasureOptions.InvocationOptions
  var iterationCount: Int
}

protocol XCTestObservation: NSObjectProtocol {
  optional func testBundleWillStart(_ testBundle: Bundle)
  optional func testSuiteWillStart(_ testSuite: XCTestSuite)
  optional func testCaseWillStart(_ testCase: XCTestCase)
  optional func testBundleDidFinish(_ testBundle: Bundle)
  optional func testSuiteDidFinish(_ testSuite: XCTestSuite)
  optional func testCaseDidFinish(_ testCase: XCTestCase)
}

class XCTestObservationCenter: NSObject {
  @objc(sharedTestObservationCenter) class var shared: XCTestObservationCenter { get }
  func addTestObserver(_ testObserver: any XCTestObservation)
  func removeTestObserver(_ testObserver: any XCTestObservation)
}
