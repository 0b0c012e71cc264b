struct XCTIssue {
  typealias IssueType = XCTIssueReference.IssueType
  var type: XCTIssue.IssueType
  var compactDescription: String
  var detailedDescription: String?
  var sourceCodeContext: XCTSourceCodeContext
  var associatedError: (any Error)?
  var attachments: [XCTAttachment]
  mutating func add(_ attachment: XCTAttachment)
}

extension XCTestCase {
  @nonobjc func fulfillment(of expectations: [XCTestExpectation], timeout seconds: TimeInterval = .infinity, enforceOrder enforceOrderOfFulfillment: Bool = false) async
  @nonobjc func addTeardownBlock(_ block: @escaping @Sendable () async throws -> Void)
  @nonobjc @preconcurrency func addTeardownBlock(_ block: @escaping @MainActor () throws -> Void)
}

extension XCTWaiter {
  func fulfillment(of expectations: [XCTestExpectation], timeout seconds: TimeInterval = .infinity, enforceOrder enforceOrderOfFulfillment: Bool = false) async -> XCTWaiter.Result
  class func fulfillment(of expectations: [XCTestExpectation], timeout seconds: TimeInterval = .infinity, enforceOrder enforceOrderOfFulfillment: Bool = false) async -> XCTWaiter.Result
}

extension XCTContext {
  class func runActivity<Result>(named name: String, block: (any XCTActivity) throws -> Result) rethrows -> Result
}
