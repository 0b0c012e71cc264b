class BGTaskScheduler: NSObject {
  @objc(sharedScheduler) class var shared: BGTaskScheduler { get }
  @objc(registerForTaskWithIdentifier:usingQueue:launchHandler:) @discardableResult func register(forTaskWithIdentifier: String, using queue: DispatchQueue?, launchHandler: @escaping (BGTask) -> Void) -> Bool
  @objc(submitTaskRequest:error:) func submit(_ taskRequest: BGTaskRequest) throws
  @objc(cancelTaskRequestWithIdentifier:) func cancel(taskRequestWithIdentifier: String)
  func cancelAllTaskRequests()
  func getPendingTaskRequests(completionHandler: @escaping ([BGTaskRequest]) -> Void)
  @objc(getPendingTaskRequestsWithCompletionHandler:) func pendingTaskRequests() async -> [BGTaskRequest]
}

class BGTask: NSObject {
  var identifier: String { get }
  var expirationHandler: (() -> Void)?
  func setTaskCompleted(success: Bool)
}

class BGAppRefreshTask: BGTask {}

class BGProcessingTask: BGTask {}

class BGTaskRequest: NSObject, NSCopying {
  var identifier: String { get }
  var earliestBeginDate: Date?
}

class BGAppRefreshTaskRequest: BGTaskRequest {
  init(identifier: String)
}

class BGProcessingTaskRequest: BGTaskRequest {
  init(identifier: String)
  var requiresNetworkConnectivity: Bool
  var requiresExternalPower: Bool
}
