let NSURLSessionTransferSizeUnknown: Int64
let NSURLSessionDownloadTaskResumeData: String

@objc(NSURLSession) class URLSession: NSObject {
  @_cEnum(NSURLSessionAuthChallengeDisposition, prefix: NSURLSessionAuthChallenge) enum AuthChallengeDisposition: Int {
    case useCredential, performDefaultHandling, cancelAuthenticationChallenge, rejectProtectionSpace
  }
  @_cEnum(NSURLSessionResponseDisposition, prefix: NSURLSessionResponse) enum ResponseDisposition: Int {
    case cancel, allow, becomeDownload, becomeStream
  }
  @_cEnum(NSURLSessionDelayedRequestDisposition, prefix: NSURLSessionDelayedRequest) enum DelayedRequestDisposition: Int {
    case continueLoading, useNewRequest, cancel
  }
  @objc(sharedSession) class var shared: URLSession { get }
  @objc(+sessionWithConfiguration:) init(configuration: URLSessionConfiguration)
  @objc(+sessionWithConfiguration:delegate:delegateQueue:) init(configuration: URLSessionConfiguration, delegate: (any URLSessionDelegate)?, delegateQueue queue: OperationQueue?)
  init()
  var delegateQueue: OperationQueue { get }
  var delegate: (any URLSessionDelegate)? { get }
  var configuration: URLSessionConfiguration { get }
  var sessionDescription: String?
  func finishTasksAndInvalidate()
  func invalidateAndCancel()
  func reset(completionHandler: @escaping @Sendable () -> Void)
  @objc(resetWithCompletionHandler:) func reset() async
  func flush(completionHandler: @escaping @Sendable () -> Void)
  @objc(flushWithCompletionHandler:) func flush() async
  func getTasksWithCompletionHandler(_ completionHandler: @escaping @Sendable ([URLSessionDataTask], [URLSessionUploadTask], [URLSessionDownloadTask]) -> Void)
  func getAllTasks(completionHandler: @escaping @Sendable ([URLSessionTask]) -> Void)
  @_usr(c:objc(cs)NSURLSession(im)getAllTasksWithCompletionHandler:) var allTasks: [URLSessionTask] { get async }
  @objc(dataTaskWithRequest:) func dataTask(with request: URLRequest) -> URLSessionDataTask
  @objc(dataTaskWithURL:) func dataTask(with url: URL) -> URLSessionDataTask
  @objc(dataTaskWithRequest:completionHandler:) func dataTask(with request: URLRequest, completionHandler: @escaping @Sendable (Data?, URLResponse?, (any Error)?) -> Void) -> URLSessionDataTask
  @objc(dataTaskWithURL:completionHandler:) func dataTask(with url: URL, completionHandler: @escaping @Sendable (Data?, URLResponse?, (any Error)?) -> Void) -> URLSessionDataTask
  @objc(downloadTaskWithRequest:) func downloadTask(with request: URLRequest) -> URLSessionDownloadTask
  @objc(downloadTaskWithURL:) func downloadTask(with url: URL) -> URLSessionDownloadTask
  @objc(downloadTaskWithRequest:completionHandler:) func downloadTask(with request: URLRequest, completionHandler: @escaping @Sendable (URL?, URLResponse?, (any Error)?) -> Void) -> URLSessionDownloadTask
  @objc(downloadTaskWithURL:completionHandler:) func downloadTask(with url: URL, completionHandler: @escaping @Sendable (URL?, URLResponse?, (any Error)?) -> Void) -> URLSessionDownloadTask
  func downloadTask(withResumeData resumeData: Data) -> URLSessionDownloadTask
  func downloadTask(withResumeData resumeData: Data, completionHandler: @escaping @Sendable (URL?, URLResponse?, (any Error)?) -> Void) -> URLSessionDownloadTask
  @objc(uploadTaskWithRequest:fromFile:) func uploadTask(with request: URLRequest, fromFile fileURL: URL) -> URLSessionUploadTask
  @objc(uploadTaskWithRequest:fromData:) func uploadTask(with request: URLRequest, from bodyData: Data) -> URLSessionUploadTask
  @objc(uploadTaskWithRequest:fromFile:completionHandler:) func uploadTask(with request: URLRequest, fromFile fileURL: URL, completionHandler: @escaping @Sendable (Data?, URLResponse?, (any Error)?) -> Void) -> URLSessionUploadTask
  @objc(uploadTaskWithRequest:fromData:completionHandler:) func uploadTask(with request: URLRequest, from bodyData: Data?, completionHandler: @escaping @Sendable (Data?, URLResponse?, (any Error)?) -> Void) -> URLSessionUploadTask
  func uploadTask(withStreamedRequest request: URLRequest) -> URLSessionUploadTask
  func streamTask(withHostName hostname: String, port: Int) -> URLSessionStreamTask
  @objc(webSocketTaskWithURL:) func webSocketTask(with url: URL) -> URLSessionWebSocketTask
  @objc(webSocketTaskWithURL:protocols:) func webSocketTask(with url: URL, protocols: [String]) -> URLSessionWebSocketTask
  @objc(webSocketTaskWithRequest:) func webSocketTask(with request: URLRequest) -> URLSessionWebSocketTask
}

@objc(NSURLSessionConfiguration) class URLSessionConfiguration: NSObject, NSCopying {
  @_cEnum(NSURLSessionMultipathServiceType) enum MultipathServiceType: Int {
    case none, handover, interactive, aggregate
  }
  @objc(defaultSessionConfiguration) class var `default`: URLSessionConfiguration { get }
  @objc(ephemeralSessionConfiguration) class var ephemeral: URLSessionConfiguration { get }
  @objc(backgroundSessionConfigurationWithIdentifier:) class func background(withIdentifier identifier: String) -> URLSessionConfiguration
  var identifier: String? { get }
  var requestCachePolicy: NSURLRequest.CachePolicy
  var timeoutIntervalForRequest: TimeInterval
  var timeoutIntervalForResource: TimeInterval
  var networkServiceType: NSURLRequest.NetworkServiceType
  var allowsCellularAccess: Bool
  var allowsExpensiveNetworkAccess: Bool
  var allowsConstrainedNetworkAccess: Bool
  var waitsForConnectivity: Bool
  var isDiscretionary: Bool
  var sessionSendsLaunchEvents: Bool
  var shouldUseExtendedBackgroundIdleMode: Bool
  @objc(HTTPShouldUsePipelining) var httpShouldUsePipelining: Bool
  @objc(HTTPShouldSetCookies) var httpShouldSetCookies: Bool
  var sharedContainerIdentifier: String?
  var connectionProxyDictionary: [AnyHashable: Any]?
  @objc(HTTPAdditionalHeaders) var httpAdditionalHeaders: [AnyHashable: Any]?
  @objc(TLSMinimumSupportedProtocolVersion) var tlsMinimumSupportedProtocolVersion: tls_protocol_version_t
  @objc(TLSMaximumSupportedProtocolVersion) var tlsMaximumSupportedProtocolVersion: tls_protocol_version_t
  @objc(HTTPCookieAcceptPolicy) var httpCookieAcceptPolicy: HTTPCookie.AcceptPolicy
  @objc(HTTPMaximumConnectionsPerHost) var httpMaximumConnectionsPerHost: Int
  @objc(HTTPCookieStorage) var httpCookieStorage: HTTPCookieStorage?
  @objc(URLCredentialStorage) var urlCredentialStorage: URLCredentialStorage?
  @objc(URLCache) var urlCache: URLCache?
  var protocolClasses: [AnyClass]?
  var multipathServiceType: URLSessionConfiguration.MultipathServiceType
}

@objc(NSURLSessionTask) class URLSessionTask: NSObject, NSCopying, ProgressReporting {
  @_cEnum(NSURLSessionTaskState) enum State: Int {
    case running, suspended, canceling, completed
  }
  @_c(NSURLSessionTaskPriorityDefault) class let defaultPriority: Float
  @_c(NSURLSessionTaskPriorityLow) class let lowPriority: Float
  @_c(NSURLSessionTaskPriorityHigh) class let highPriority: Float
  var taskIdentifier: Int { get }
  var originalRequest: URLRequest? { get }
  var currentRequest: URLRequest? { get }
  var response: URLResponse? { get }
  var delegate: (any URLSessionTaskDelegate)?
  var progress: Progress { get }
  var earliestBeginDate: Date?
  var countOfBytesClientExpectsToSend: Int64
  var countOfBytesClientExpectsToReceive: Int64
  var countOfBytesSent: Int64 { get }
  var countOfBytesReceived: Int64 { get }
  var countOfBytesExpectedToSend: Int64 { get }
  var countOfBytesExpectedToReceive: Int64 { get }
  var taskDescription: String?
  var state: URLSessionTask.State { get }
  var error: (any Error)? { get }
  var priority: Float
  func cancel()
  func suspend()
  func resume()
}

@objc(NSURLSessionDataTask) class URLSessionDataTask: URLSessionTask {}
@objc(NSURLSessionUploadTask) class URLSessionUploadTask: URLSessionDataTask {}
@objc(NSURLSessionStreamTask) class URLSessionStreamTask: URLSessionTask {}

@objc(NSURLSessionDownloadTask) class URLSessionDownloadTask: URLSessionTask {
  func cancel(byProducingResumeData completionHandler: @escaping @Sendable (Data?) -> Void)
  @objc(cancelByProducingResumeData:) func cancelByProducingResumeData() async -> Data?
}

@objc(NSURLSessionWebSocketTask) class URLSessionWebSocketTask: URLSessionTask {
  @_cEnum(NSURLSessionWebSocketCloseCode) enum CloseCode: Int {
    case invalid, normalClosure, goingAway, protocolError, unsupportedData, noStatusReceived, abnormalClosure
    case invalidFramePayloadData, policyViolation, messageTooBig, mandatoryExtensionMissing, internalServerError
    @_c(NSURLSessionWebSocketCloseCodeTLSHandshakeFailure) case tlsHandshakeFailure
  }
  func sendPing(pongReceiveHandler: @escaping @Sendable ((any Error)?) -> Void)
  @objc(cancelWithCloseCode:reason:) func cancel(with closeCode: URLSessionWebSocketTask.CloseCode, reason: Data?)
  var maximumMessageSize: Int
  var closeCode: URLSessionWebSocketTask.CloseCode { get }
  var closeReason: Data? { get }
}

@objc(NSURLSessionTaskMetrics) class URLSessionTaskMetrics: NSObject {
  @_cEnum(NSURLSessionTaskMetricsResourceFetchType) enum ResourceFetchType: Int {
    case unknown, networkLoad, serverPush, localCache
  }
  var transactionMetrics: [URLSessionTaskTransactionMetrics] { get }
  var taskInterval: DateInterval { get }
  var redirectCount: Int { get }
}

@objc(NSURLSessionTaskTransactionMetrics) class URLSessionTaskTransactionMetrics: NSObject {
  var request: URLRequest { get }
  var response: URLResponse? { get }
  var fetchStartDate: Date? { get }
  var domainLookupStartDate: Date? { get }
  var domainLookupEndDate: Date? { get }
  var connectStartDate: Date? { get }
  var secureConnectionStartDate: Date? { get }
  var secureConnectionEndDate: Date? { get }
  var connectEndDate: Date? { get }
  var requestStartDate: Date? { get }
  var requestEndDate: Date? { get }
  var responseStartDate: Date? { get }
  var responseEndDate: Date? { get }
  var networkProtocolName: String? { get }
  var localAddress: String? { get }
  var remoteAddress: String? { get }
  var isProxyConnection: Bool { get }
  var isReusedConnection: Bool { get }
  var isCellular: Bool { get }
  var isExpensive: Bool { get }
  var isConstrained: Bool { get }
  var resourceFetchType: URLSessionTaskMetrics.ResourceFetchType { get }
  var countOfRequestHeaderBytesSent: Int64 { get }
  var countOfRequestBodyBytesSent: Int64 { get }
  var countOfResponseHeaderBytesReceived: Int64 { get }
  var countOfResponseBodyBytesReceived: Int64 { get }
}

@objc(NSURLSessionDelegate) protocol URLSessionDelegate: NSObjectProtocol {
  @objc(URLSession:didBecomeInvalidWithError:) optional func urlSession(_ session: URLSession, didBecomeInvalidWithError error: (any Error)?)
  @objc(URLSession:didReceiveChallenge:completionHandler:) optional func urlSession(_ session: URLSession, didReceive challenge: URLAuthenticationChallenge, completionHandler: @escaping @Sendable (URLSession.AuthChallengeDisposition, URLCredential?) -> Void)
  @objc(URLSession:didReceiveChallenge:completionHandler:) optional func urlSession(_ session: URLSession, didReceive challenge: URLAuthenticationChallenge) async -> (URLSession.AuthChallengeDisposition, URLCredential?)
  @objc(URLSessionDidFinishEventsForBackgroundURLSession:) optional func urlSessionDidFinishEvents(forBackgroundURLSession session: URLSession)
}

@objc(NSURLSessionTaskDelegate) protocol URLSessionTaskDelegate: URLSessionDelegate {
  @objc(URLSession:didCreateTask:) optional func urlSession(_ session: URLSession, didCreateTask task: URLSessionTask)
  @objc(URLSession:taskIsWaitingForConnectivity:) optional func urlSession(_ session: URLSession, taskIsWaitingForConnectivity task: URLSessionTask)
  @objc(URLSession:task:willPerformHTTPRedirection:newRequest:completionHandler:) optional func urlSession(_ session: URLSession, task: URLSessionTask, willPerformHTTPRedirection response: HTTPURLResponse, newRequest request: URLRequest, completionHandler: @escaping @Sendable (URLRequest?) -> Void)
  @objc(URLSession:task:willPerformHTTPRedirection:newRequest:completionHandler:) optional func urlSession(_ session: URLSession, task: URLSessionTask, willPerformHTTPRedirection response: HTTPURLResponse, newRequest request: URLRequest) async -> URLRequest?
  @objc(URLSession:task:didReceiveChallenge:completionHandler:) optional func urlSession(_ session: URLSession, task: URLSessionTask, didReceive challenge: URLAuthenticationChallenge, completionHandler: @escaping @Sendable (URLSession.AuthChallengeDisposition, URLCredential?) -> Void)
  @objc(URLSession:task:didReceiveChallenge:completionHandler:) optional func urlSession(_ session: URLSession, task: URLSessionTask, didReceive challenge: URLAuthenticationChallenge) async -> (URLSession.AuthChallengeDisposition, URLCredential?)
  @objc(URLSession:task:needNewBodyStream:) optional func urlSession(_ session: URLSession, task: URLSessionTask, needNewBodyStream completionHandler: @escaping @Sendable (InputStream?) -> Void)
  @objc(URLSession:task:didSendBodyData:totalBytesSent:totalBytesExpectedToSend:) optional func urlSession(_ session: URLSession, task: URLSessionTask, didSendBodyData bytesSent: Int64, totalBytesSent: Int64, totalBytesExpectedToSend: Int64)
  @objc(URLSession:task:didFinishCollectingMetrics:) optional func urlSession(_ session: URLSession, task: URLSessionTask, didFinishCollecting metrics: URLSessionTaskMetrics)
  @objc(URLSession:task:didCompleteWithError:) optional func urlSession(_ session: URLSession, task: URLSessionTask, didCompleteWithError error: (any Error)?)
  @objc(URLSession:task:willBeginDelayedRequest:completionHandler:) optional func urlSession(_ session: URLSession, task: URLSessionTask, willBeginDelayedRequest request: URLRequest, completionHandler: @escaping @Sendable (URLSession.DelayedRequestDisposition, URLRequest?) -> Void)
  @objc(URLSession:task:needNewBodyStreamFromOffset:completionHandler:) optional func urlSession(_ session: URLSession, task: URLSessionTask, needNewBodyStreamFrom offset: Int64, completionHandler: @escaping @Sendable (InputStream?) -> Void)
  @objc(URLSession:task:didReceiveInformationalResponse:) optional func urlSession(_ session: URLSession, task: URLSessionTask, didReceiveInformationalResponse response: HTTPURLResponse)
}

@objc(NSURLSessionDataDelegate) protocol URLSessionDataDelegate: URLSessionTaskDelegate {
  @objc(URLSession:dataTask:didReceiveResponse:completionHandler:) optional func urlSession(_ session: URLSession, dataTask: URLSessionDataTask, didReceive response: URLResponse, completionHandler: @escaping @Sendable (URLSession.ResponseDisposition) -> Void)
  @objc(URLSession:dataTask:didReceiveResponse:completionHandler:) optional func urlSession(_ session: URLSession, dataTask: URLSessionDataTask, didReceive response: URLResponse) async -> URLSession.ResponseDisposition
  @objc(URLSession:dataTask:willCacheResponse:completionHandler:) optional func urlSession(_ session: URLSession, dataTask: URLSessionDataTask, willCacheResponse proposedResponse: CachedURLResponse, completionHandler: @escaping @Sendable (CachedURLResponse?) -> Void)
  @objc(URLSession:dataTask:willCacheResponse:completionHandler:) optional func urlSession(_ session: URLSession, dataTask: URLSessionDataTask, willCacheResponse proposedResponse: CachedURLResponse) async -> CachedURLResponse?
  @objc(URLSession:dataTask:didBecomeDownloadTask:) optional func urlSession(_ session: URLSession, dataTask: URLSessionDataTask, didBecome downloadTask: URLSessionDownloadTask)
  @objc(URLSession:dataTask:didReceiveData:) optional func urlSession(_ session: URLSession, dataTask: URLSessionDataTask, didReceive data: Data)
  @objc(URLSession:dataTask:didBecomeStreamTask:) optional func urlSession(_ session: URLSession, dataTask: URLSessionDataTask, didBecome streamTask: URLSessionStreamTask)
}

@objc(NSURLSessionDownloadDelegate) protocol URLSessionDownloadDelegate: URLSessionTaskDelegate {
  @objc(URLSession:downloadTask:didFinishDownloadingToURL:) func urlSession(_ session: URLSession, downloadTask: URLSessionDownloadTask, didFinishDownloadingTo location: URL)
  @objc(URLSession:downloadTask:didWriteData:totalBytesWritten:totalBytesExpectedToWrite:) optional func urlSession(_ session: URLSession, downloadTask: URLSessionDownloadTask, didWriteData bytesWritten: Int64, totalBytesWritten: Int64, totalBytesExpectedToWrite: Int64)
  @objc(URLSession:downloadTask:didResumeAtOffset:expectedTotalBytes:) optional func urlSession(_ session: URLSession, downloadTask: URLSessionDownloadTask, didResumeAtOffset fileOffset: Int64, expectedTotalBytes: Int64)
}

@objc(NSURLSessionStreamDelegate) protocol URLSessionStreamDelegate: URLSessionTaskDelegate {}

@objc(NSURLSessionWebSocketDelegate) protocol URLSessionWebSocketDelegate: URLSessionTaskDelegate {
  @objc(URLSession:webSocketTask:didOpenWithProtocol:) optional func urlSession(_ session: URLSession, webSocketTask: URLSessionWebSocketTask, didOpenWithProtocol protocol: String?)
  @objc(URLSession:webSocketTask:didCloseWithCode:reason:) optional func urlSession(_ session: URLSession, webSocketTask: URLSessionWebSocketTask, didCloseWith closeCode: URLSessionWebSocketTask.CloseCode, reason: Data?)
}
