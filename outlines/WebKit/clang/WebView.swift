#if os(macOS)
class WKWebView: NSView {
  var allowsMagnification: Bool
  var magnification: CGFloat
  var underPageBackgroundColor: NSColor!
  @objc(takeSnapshotWithConfiguration:completionHandler:) func takeSnapshot(with configuration: WKSnapshotConfiguration?, completionHandler: @escaping (NSImage?, (any Error)?) -> Void)
  @objc(takeSnapshotWithConfiguration:completionHandler:) func takeSnapshot(with configuration: WKSnapshotConfiguration?) async throws -> NSImage
  @objc(printOperationWithPrintInfo:) func printOperation(with printInfo: NSPrintInfo) -> NSPrintOperation
}

class WKOpenPanelParameters: NSObject {
  var allowsMultipleSelection: Bool { get }
  var allowsDirectories: Bool { get }
}
#else

class WKWebView: UIView {
  var scrollView: UIScrollView { get }
  var underPageBackgroundColor: UIColor!
  @objc(takeSnapshotWithConfiguration:completionHandler:) func takeSnapshot(with configuration: WKSnapshotConfiguration?, completionHandler: @escaping (UIImage?, (any Error)?) -> Void)
  @objc(takeSnapshotWithConfiguration:completionHandler:) func takeSnapshot(with configuration: WKSnapshotConfiguration?) async throws -> UIImage
}
#endif

extension WKWebView {
  init(frame: CGRect, configuration: WKWebViewConfiguration)
  required init?(coder: NSCoder)
  var configuration: WKWebViewConfiguration { get }
  weak var navigationDelegate: (any WKNavigationDelegate)?
  @objc(UIDelegate) weak var uiDelegate: (any WKUIDelegate)?
  var backForwardList: WKBackForwardList { get }
  @objc(loadRequest:) @discardableResult func load(_ request: URLRequest) -> WKNavigation?
  @objc(loadFileURL:allowingReadAccessToURL:) @discardableResult func loadFileURL(_ url: URL, allowingReadAccessTo otherUrl: URL) -> WKNavigation?
  @discardableResult func loadHTMLString(_ string: String, baseURL: URL?) -> WKNavigation?
  @objc(loadData:MIMEType:characterEncodingName:baseURL:) @discardableResult func load(_ data: Data, mimeType: String, characterEncodingName: String, baseURL: URL) -> WKNavigation?
  @objc(goToBackForwardListItem:) @discardableResult func go(to backForwardListItem: WKBackForwardListItem) -> WKNavigation?
  var title: String? { get }
  @objc(URL) var url: URL? { get }
  var isLoading: Bool { get }
  var hasOnlySecureContent: Bool { get }
  var canGoBack: Bool { get }
  var canGoForward: Bool { get }
  var estimatedProgress: Double { get }
  @discardableResult func goBack() -> WKNavigation?
  @discardableResult func goForward() -> WKNavigation?
  @discardableResult func reload() -> WKNavigation?
  @discardableResult func reloadFromOrigin() -> WKNavigation?
  func stopLoading()
  func evaluateJavaScript(_ script: String, completionHandler: (@MainActor @Sendable (Any?, (any Error)?) -> Void)? = nil)
  @objc(evaluateJavaScript:completionHandler:) @discardableResult func evaluateJavaScript(_ script: String) async throws -> Any?
  var allowsBackForwardNavigationGestures: Bool
  var allowsLinkPreview: Bool
  var isInspectable: Bool
  var customUserAgent: String?
  var pageZoom: CGFloat
}

class WKSnapshotConfiguration: NSObject, NSCopying {
  var rect: CGRect
  var snapshotWidth: NSNumber?
  var afterScreenUpdates: Bool
}

class WKPDFConfiguration: NSObject, NSCopying {}

class WKBackForwardList: NSObject {
  var currentItem: WKBackForwardListItem? { get }
  var backItem: WKBackForwardListItem? { get }
  var forwardItem: WKBackForwardListItem? { get }
  var backList: [WKBackForwardListItem] { get }
  var forwardList: [WKBackForwardListItem] { get }
}

class WKBackForwardListItem: NSObject {
  @objc(URL) var url: URL { get }
  var title: String? { get }
}

@_cEnum(WKAudiovisualMediaTypes, prefix: WKAudiovisualMediaType) struct WKAudiovisualMediaTypes: OptionSet {
  let rawValue: UInt
  static let audio, video, all: WKAudiovisualMediaTypes
}

@_cEnum(WKDataDetectorTypes, prefix: WKDataDetectorType) struct WKDataDetectorTypes: OptionSet {
  let rawValue: UInt
  static let phoneNumber, link, address, calendarEvent, all: WKDataDetectorTypes
}

class WKWebViewConfiguration: NSObject, NSSecureCoding, NSCopying {
  var processPool: WKProcessPool
  var preferences: WKPreferences
  var userContentController: WKUserContentController
  var websiteDataStore: WKWebsiteDataStore
  var suppressesIncrementalRendering: Bool
  var allowsAirPlayForMediaPlayback: Bool
  var limitsNavigationsToAppBoundDomains: Bool
  var allowsInlineMediaPlayback: Bool
  var allowsPictureInPictureMediaPlayback: Bool
  var ignoresViewportScaleLimits: Bool
  var applicationNameForUserAgent: String?
  var mediaTypesRequiringUserActionForPlayback: WKAudiovisualMediaTypes
  var defaultWebpagePreferences: WKWebpagePreferences!
  var dataDetectorTypes: WKDataDetectorTypes
  func setURLSchemeHandler(_ handler: (any WKURLSchemeHandler)?, forURLScheme: String)
}

class WKProcessPool: NSObject, NSSecureCoding {}

class WKPreferences: NSObject, NSSecureCoding {
  var minimumFontSize: CGFloat
  var javaScriptCanOpenWindowsAutomatically: Bool
  var isFraudulentWebsiteWarningEnabled: Bool
  var isTextInteractionEnabled: Bool
  var isElementFullscreenEnabled: Bool
  var javaScriptEnabled: Bool
}

class WKWebpagePreferences: NSObject {
  @_cEnum(WKContentMode) enum ContentMode: Int {
    case recommended, mobile, desktop
  }
  var preferredContentMode: WKWebpagePreferences.ContentMode
  var allowsContentJavaScript: Bool
}
let WKWebsiteDataTypeDiskCache: String
let WKWebsiteDataTypeMemoryCache: String
let WKWebsiteDataTypeOfflineWebApplicationCache: String
let WKWebsiteDataTypeCookies: String
let WKWebsiteDataTypeSessionStorage: String
let WKWebsiteDataTypeLocalStorage: String
let WKWebsiteDataTypeWebSQLDatabases: String
let WKWebsiteDataTypeIndexedDBDatabases: String

class WKWebsiteDataRecord: NSObject {
  var displayName: String { get }
  var dataTypes: Set<String> { get }
}

class WKWebsiteDataStore: NSObject, NSSecureCoding {
  @objc(defaultDataStore) class func `default`() -> WKWebsiteDataStore
  @objc(nonPersistentDataStore) class func nonPersistent() -> WKWebsiteDataStore
  class func allWebsiteDataTypes() -> Set<String>
  func fetchDataRecords(ofTypes: Set<String>, completionHandler: @escaping ([WKWebsiteDataRecord]) -> Void)
  @objc(fetchDataRecordsOfTypes:completionHandler:) func dataRecords(ofTypes: Set<String>) async -> [WKWebsiteDataRecord]
  @objc(removeDataOfTypes:forDataRecords:completionHandler:) func removeData(ofTypes: Set<String>, for dataRecords: [WKWebsiteDataRecord], completionHandler: @escaping () -> Void)
  @objc(removeDataOfTypes:forDataRecords:completionHandler:) func removeData(ofTypes: Set<String>, for dataRecords: [WKWebsiteDataRecord]) async
  func removeData(ofTypes: Set<String>, modifiedSince: Date, completionHandler: @escaping () -> Void)
  @objc(removeDataOfTypes:modifiedSince:completionHandler:) func removeData(ofTypes: Set<String>, modifiedSince: Date) async
  var httpCookieStore: WKHTTPCookieStore { get }
}

class WKHTTPCookieStore: NSObject {
  func getAllCookies(_ completionHandler: @escaping ([HTTPCookie]) -> Void)
  @objc(getAllCookies:) func allCookies() async -> [HTTPCookie]
  func setCookie(_ httpCookie: HTTPCookie, completionHandler: (() -> Void)? = nil)
  @objc(setCookie:completionHandler:) func setCookie(_ httpCookie: HTTPCookie) async
  @objc(deleteCookie:completionHandler:) func delete(_ httpCookie: HTTPCookie, completionHandler: (() -> Void)? = nil)
  @objc(deleteCookie:completionHandler:) func deleteCookie(_ httpCookie: HTTPCookie) async
}

class WKContentWorld: NSObject {
  @objc(pageWorld) class var page: WKContentWorld { get }
  @objc(defaultClientWorld) class var defaultClient: WKContentWorld { get }
}

class WKContentRuleList: NSObject {}

class WKUserContentController: NSObject, NSSecureCoding {
  var userScripts: [WKUserScript] { get }
  func addUserScript(_ userScript: WKUserScript)
  func removeAllUserScripts()
  @objc(addScriptMessageHandler:contentWorld:name:) func add(_ handler: any WKScriptMessageHandler, contentWorld: WKContentWorld, name: String)
  @objc(addScriptMessageHandler:name:) func add(_ handler: any WKScriptMessageHandler, name: String)
  @objc(addContentRuleList:) func add(_ list: WKContentRuleList)
  func removeScriptMessageHandler(forName: String, contentWorld: WKContentWorld)
  func removeScriptMessageHandler(forName: String)
  @objc(removeAllScriptMessageHandlersFromContentWorld:) func removeAllScriptMessageHandlers(from contentWorld: WKContentWorld)
  func removeAllScriptMessageHandlers()
}

enum WKUserScriptInjectionTime: Int {
  case atDocumentStart, atDocumentEnd
}

class WKUserScript: NSObject, NSCopying {
  init(source: String, injectionTime: WKUserScriptInjectionTime, forMainFrameOnly: Bool)
  @objc(initWithSource:injectionTime:forMainFrameOnly:inContentWorld:) init(source: String, injectionTime: WKUserScriptInjectionTime, forMainFrameOnly: Bool, in contentWorld: WKContentWorld)
  var source: String { get }
}

class WKScriptMessage: NSObject {
  var body: Any { get }
  var webView: WKWebView? { get }
  var frameInfo: WKFrameInfo { get }
  var name: String { get }
}

protocol WKScriptMessageHandler: NSObjectProtocol {
  @objc(userContentController:didReceiveScriptMessage:) func userContentController(_ userContentController: WKUserContentController, didReceive scriptMessage: WKScriptMessage)
}

class WKSecurityOrigin: NSObject {
  var host: String { get }
  var port: Int { get }
}

class WKFrameInfo: NSObject, NSCopying {
  var isMainFrame: Bool { get }
  var request: URLRequest { get }
  var securityOrigin: WKSecurityOrigin { get }
}

class WKNavigation: NSObject {}

class WKWindowFeatures: NSObject {}

class WKDownload: NSObject {
  var originalRequest: URLRequest? { get }
}

enum WKNavigationType: Int {
  case linkActivated, formSubmitted, backForward, reload, formResubmitted, other
}

enum WKNavigationActionPolicy: Int {
  case cancel, allow, download
}

enum WKNavigationResponsePolicy: Int {
  case cancel, allow, download
}

enum WKPermissionDecision: Int {
  case prompt, grant, deny
}

enum WKMediaCaptureType: Int {
  case camera, microphone, cameraAndMicrophone
}

class WKNavigationAction: NSObject {
  var sourceFrame: WKFrameInfo { get }
  var targetFrame: WKFrameInfo? { get }
  var navigationType: WKNavigationType { get }
  var request: URLRequest { get }
  var shouldPerformDownload: Bool { get }
}

class WKNavigationResponse: NSObject {
  var isForMainFrame: Bool { get }
  var canShowMIMEType: Bool { get }
  var response: URLResponse { get }
}

protocol WKNavigationDelegate: NSObjectProtocol {
  @objc(webView:decidePolicyForNavigationAction:decisionHandler:) optional func webView(_ webView: WKWebView, decidePolicyFor navigationAction: WKNavigationAction, decisionHandler: @escaping (WKNavigationActionPolicy) -> Void)
  @objc(webView:decidePolicyForNavigationAction:decisionHandler:) optional func webView(_ webView: WKWebView, decidePolicyFor navigationAction: WKNavigationAction) async -> WKNavigationActionPolicy
  @objc(webView:decidePolicyForNavigationAction:preferences:decisionHandler:) optional func webView(_ webView: WKWebView, decidePolicyFor navigationAction: WKNavigationAction, preferences: WKWebpagePreferences, decisionHandler: @escaping (WKNavigationActionPolicy, WKWebpagePreferences) -> Void)
  @objc(webView:decidePolicyForNavigationAction:preferences:decisionHandler:) optional func webView(_ webView: WKWebView, decidePolicyFor navigationAction: WKNavigationAction, preferences: WKWebpagePreferences) async -> (WKNavigationActionPolicy, WKWebpagePreferences)
  @objc(webView:decidePolicyForNavigationResponse:decisionHandler:) optional func webView(_ webView: WKWebView, decidePolicyFor navigationResponse: WKNavigationResponse, decisionHandler: @escaping (WKNavigationResponsePolicy) -> Void)
  @objc(webView:decidePolicyForNavigationResponse:decisionHandler:) optional func webView(_ webView: WKWebView, decidePolicyFor navigationResponse: WKNavigationResponse) async -> WKNavigationResponsePolicy
  optional func webView(_ webView: WKWebView, didStartProvisionalNavigation navigation: WKNavigation!)
  optional func webView(_ webView: WKWebView, didReceiveServerRedirectForProvisionalNavigation navigation: WKNavigation!)
  optional func webView(_ webView: WKWebView, didFailProvisionalNavigation navigation: WKNavigation!, withError error: any Error)
  @objc(webView:didCommitNavigation:) optional func webView(_ webView: WKWebView, didCommit navigation: WKNavigation!)
  @objc(webView:didFinishNavigation:) optional func webView(_ webView: WKWebView, didFinish navigation: WKNavigation!)
  @objc(webView:didFailNavigation:withError:) optional func webView(_ webView: WKWebView, didFail navigation: WKNavigation!, withError error: any Error)
  @objc(webView:didReceiveAuthenticationChallenge:completionHandler:) optional func webView(_ webView: WKWebView, didReceive challenge: URLAuthenticationChallenge, completionHandler: @escaping (URLSession.AuthChallengeDisposition, URLCredential?) -> Void)
  optional func webViewWebContentProcessDidTerminate(_ webView: WKWebView)
  @objc(webView:navigationAction:didBecomeDownload:) optional func webView(_ webView: WKWebView, navigationAction: WKNavigationAction, didBecome download: WKDownload)
  @objc(webView:navigationResponse:didBecomeDownload:) optional func webView(_ webView: WKWebView, navigationResponse: WKNavigationResponse, didBecome download: WKDownload)
  optional func webView(_ webView: WKWebView, authenticationChallenge: URLAuthenticationChallenge, shouldAllowDeprecatedTLS: @escaping (Bool) -> Void)
  @objc(webView:shouldGoToBackForwardListItem:willUseInstantBack:completionHandler:) optional func webView(_ webView: WKWebView, shouldGoTo backForwardListItem: WKBackForwardListItem, willUseInstantBack: Bool, completionHandler: @escaping (Bool) -> Void)
}

protocol WKUIDelegate: NSObjectProtocol {
  @objc(webView:createWebViewWithConfiguration:forNavigationAction:windowFeatures:) optional func webView(_ webView: WKWebView, createWebViewWith configuration: WKWebViewConfiguration, for navigationAction: WKNavigationAction, windowFeatures: WKWindowFeatures) -> WKWebView?
  optional func webViewDidClose(_ webView: WKWebView)
  optional func webView(_ webView: WKWebView, runJavaScriptAlertPanelWithMessage message: String, initiatedByFrame frame: WKFrameInfo, completionHandler: @escaping () -> Void)
  @objc(webView:runJavaScriptAlertPanelWithMessage:initiatedByFrame:completionHandler:) optional func webView(_ webView: WKWebView, runJavaScriptAlertPanelWithMessage message: String, initiatedByFrame frame: WKFrameInfo) async
  optional func webView(_ webView: WKWebView, runJavaScriptConfirmPanelWithMessage message: String, initiatedByFrame frame: WKFrameInfo, completionHandler: @escaping (Bool) -> Void)
  @objc(webView:runJavaScriptConfirmPanelWithMessage:initiatedByFrame:completionHandler:) optional func webView(_ webView: WKWebView, runJavaScriptConfirmPanelWithMessage message: String, initiatedByFrame frame: WKFrameInfo) async -> Bool
  optional func webView(_ webView: WKWebView, runJavaScriptTextInputPanelWithPrompt prompt: String, defaultText: String?, initiatedByFrame frame: WKFrameInfo, completionHandler: @escaping (String?) -> Void)
  @objc(webView:runJavaScriptTextInputPanelWithPrompt:defaultText:initiatedByFrame:completionHandler:) optional func webView(_ webView: WKWebView, runJavaScriptTextInputPanelWithPrompt prompt: String, defaultText: String?, initiatedByFrame frame: WKFrameInfo) async -> String?
  @objc(webView:requestMediaCapturePermissionForOrigin:initiatedByFrame:type:decisionHandler:) optional func webView(_ webView: WKWebView, requestMediaCapturePermissionFor origin: WKSecurityOrigin, initiatedByFrame frame: WKFrameInfo, type: WKMediaCaptureType, decisionHandler: @escaping (WKPermissionDecision) -> Void)
  #if os(macOS)
  @objc(webView:runOpenPanelWithParameters:initiatedByFrame:completionHandler:) optional func webView(_ webView: WKWebView, runOpenPanelWith parameters: WKOpenPanelParameters, initiatedByFrame frame: WKFrameInfo, completionHandler: @escaping ([URL]?) -> Void)
  #endif
  @objc(webView:requestDeviceOrientationAndMotionPermissionForOrigin:initiatedByFrame:decisionHandler:) optional func webView(_ webView: WKWebView, requestDeviceOrientationAndMotionPermissionFor origin: WKSecurityOrigin, initiatedByFrame: WKFrameInfo, decisionHandler: @escaping (WKPermissionDecision) -> Void)
}

protocol WKURLSchemeTask: NSObjectProtocol {
  var request: URLRequest { get }
  @objc(didReceiveResponse:) func didReceive(_ urlResponse: URLResponse)
  @objc(didReceiveData:) func didReceive(_ data: Data)
  func didFinish()
  func didFailWithError(_ error: any Error)
}

protocol WKURLSchemeHandler: NSObjectProtocol {
  @objc(webView:startURLSchemeTask:) func webView(_ webView: WKWebView, start urlSchemeTask: any WKURLSchemeTask)
  @objc(webView:stopURLSchemeTask:) func webView(_ webView: WKWebView, stop urlSchemeTask: any WKURLSchemeTask)
}

class WKContentRuleListStore: NSObject {
  @objc(defaultStore) class func `default`() -> Self!
  func compileContentRuleList(forIdentifier: String!, encodedContentRuleList: String!, completionHandler: ((WKContentRuleList?, (any Error)?) -> Void)!)
}

protocol WKScriptMessageHandlerWithReply: NSObjectProtocol {
  @objc(userContentController:didReceiveScriptMessage:replyHandler:) func userContentController(_ contentController: WKUserContentController, didReceive scriptMessage: WKScriptMessage, replyHandler: @escaping (Any?, String?) -> Void)
  @objc(userContentController:didReceiveScriptMessage:replyHandler:) func userContentController(_ contentController: WKUserContentController, didReceive scriptMessage: WKScriptMessage) async -> (Any?, String?)
}

extension WKUserContentController {
  @objc(addScriptMessageHandlerWithReply:contentWorld:name:) func addScriptMessageHandler(_ reply: any WKScriptMessageHandlerWithReply, contentWorld: WKContentWorld, name: String)
}

protocol WKDownloadDelegate: NSObjectProtocol {
  @objc(download:decideDestinationUsingResponse:suggestedFilename:completionHandler:) func download(_ download: WKDownload, decideDestinationUsing response: URLResponse, suggestedFilename: String, completionHandler: @escaping (URL?) -> Void)
  @objc(download:decideDestinationUsingResponse:suggestedFilename:completionHandler:) func download(_ download: WKDownload, decideDestinationUsing response: URLResponse, suggestedFilename: String) async -> URL?
  optional func downloadDidFinish(_ download: WKDownload)
  optional func download(_ download: WKDownload, didFailWithError: any Error, resumeData: Data?)
}

extension WKDownload {
  weak var delegate: (any WKDownloadDelegate)?
}

@_cErrorStruct struct WKError: Error {
  @_cEnum(WKErrorCode, prefix: WKError) enum Code: Int {
    case unknown, webContentProcessTerminated, webViewInvalidated, javaScriptExceptionOccurred, javaScriptResultTypeIsUnsupported
  }
}
