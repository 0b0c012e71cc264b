class NSURLRequest: NSObject, NSSecureCoding, NSCopying, NSMutableCopying {
  @_cEnum(NSURLRequestCachePolicy, prefix: NSURLRequest) enum CachePolicy: UInt {
    case useProtocolCachePolicy, reloadIgnoringLocalCacheData, reloadIgnoringLocalAndRemoteCacheData
    case returnCacheDataElseLoad, returnCacheDataDontLoad, reloadRevalidatingCacheData, reloadIgnoringCacheData
  }
  @_cEnum(NSURLRequestNetworkServiceType, prefix: NSURLNetworkServiceType) enum NetworkServiceType: UInt {
    case `default`
    @_c(NSURLNetworkServiceTypeVoIP) case voip
    case video, background, voice, responsiveData
    @_c(NSURLNetworkServiceTypeAVStreaming) case avStreaming
    case responsiveAV, callSignaling
  }
  enum Attribution: UInt {
    case developer, user
  }
  @objc(initWithURL:) convenience init(url URL: URL)
  @objc(initWithURL:cachePolicy:timeoutInterval:) init(url URL: URL, cachePolicy: NSURLRequest.CachePolicy, timeoutInterval: TimeInterval)
  @objc(URL) var url: URL? { get }
  var cachePolicy: NSURLRequest.CachePolicy { get }
  var timeoutInterval: TimeInterval { get }
  @objc(HTTPMethod) var httpMethod: String? { get }
  @objc(HTTPBody) var httpBody: Data? { get }
  var allHTTPHeaderFields: [String: String]? { get }
  func value(forHTTPHeaderField field: String) -> String?
}

class NSMutableURLRequest: NSURLRequest {
  @objc(URL) override var url: URL?
  override var cachePolicy: NSURLRequest.CachePolicy
  override var timeoutInterval: TimeInterval
  @objc(HTTPMethod) var httpMethod: String
  @objc(HTTPBody) override var httpBody: Data?
  override var allHTTPHeaderFields: [String: String]?
  @objc(HTTPShouldHandleCookies) var httpShouldHandleCookies: Bool
  func setValue(_ value: String?, forHTTPHeaderField field: String)
  func addValue(_ value: String, forHTTPHeaderField field: String)
}

@objc(NSURLResponse) class URLResponse: NSObject, NSSecureCoding, NSCopying {
  @objc(initWithURL:MIMEType:expectedContentLength:textEncodingName:) init(url URL: URL, mimeType MIMEType: String?, expectedContentLength length: Int, textEncodingName name: String?)
  @_usr(c:objc(cs)NSObject(im)init) convenience init()
  @objc(URL) var url: URL? { get }
  @objc(MIMEType) var mimeType: String? { get }
  var textEncodingName: String? { get }
  var suggestedFilename: String? { get }
  var expectedContentLength: Int64 { get }
}

@objc(NSHTTPURLResponse) class HTTPURLResponse: URLResponse {
  @objc(initWithURL:statusCode:HTTPVersion:headerFields:) init?(url: URL, statusCode: Int, httpVersion HTTPVersion: String?, headerFields: [String: String]?)
  @_usr(c:objc(cs)NSURLResponse(im)initWithURL:MIMEType:expectedContentLength:textEncodingName:) init(url URL: URL, mimeType MIMEType: String?, expectedContentLength length: Int, textEncodingName name: String?)
  var statusCode: Int { get }
  var allHeaderFields: [AnyHashable: Any] { get }
  func value(forHTTPHeaderField field: String) -> String?
  class func localizedString(forStatusCode statusCode: Int) -> String
}

@objc(NSCachedURLResponse) class CachedURLResponse: NSObject, NSSecureCoding, NSCopying {
  init(response: URLResponse, data: Data)
  init(response: URLResponse, data: Data, userInfo: [AnyHashable: Any]? = nil, storagePolicy: URLCache.StoragePolicy)
  var response: URLResponse { get }
  var data: Data { get }
  var userInfo: [AnyHashable: Any]? { get }
  var storagePolicy: URLCache.StoragePolicy { get }
}

@objc(NSURLCache) class URLCache: NSObject {
  @_cEnum(NSURLCacheStoragePolicy, prefix: NSURLCacheStorage) enum StoragePolicy: UInt {
    case allowed, allowedInMemoryOnly, notAllowed
  }
  @objc(sharedURLCache) class var shared: URLCache
  init(memoryCapacity: Int, diskCapacity: Int, diskPath path: String?)
  @_usr(c:objc(cs)NSObject(im)init) init()
  @objc(cachedResponseForRequest:) func cachedResponse(for request: URLRequest) -> CachedURLResponse?
  @objc(storeCachedResponse:forRequest:) func storeCachedResponse(_ cachedResponse: CachedURLResponse, for request: URLRequest)
  @objc(storeCachedResponse:forDataTask:) func storeCachedResponse(_ cachedResponse: CachedURLResponse, for dataTask: URLSessionDataTask)
  @objc(removeCachedResponseForRequest:) func removeCachedResponse(for request: URLRequest)
  @objc(removeCachedResponseForDataTask:) func removeCachedResponse(for dataTask: URLSessionDataTask)
  func removeAllCachedResponses()
  @objc(removeCachedResponsesSinceDate:) func removeCachedResponses(since date: Date)
  var memoryCapacity: Int
  var diskCapacity: Int
  var currentMemoryUsage: Int { get }
  var currentDiskUsage: Int { get }
}

@_cTypedef(NSHTTPCookiePropertyKey, prefix: NSHTTPCookie) struct HTTPCookiePropertyKey: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  static let name, value, originURL, version, domain, path, secure, expires, comment, commentURL, discard: HTTPCookiePropertyKey
  static let maximumAge, port, sameSitePolicy: HTTPCookiePropertyKey
}

@_cTypedef(NSHTTPCookieStringPolicy, prefix: NSHTTPCookie) struct HTTPCookieStringPolicy: Hashable, RawRepresentable {
  let rawValue: String
  static let sameSiteLax, sameSiteStrict: HTTPCookieStringPolicy
}

@objc(NSHTTPCookie) class HTTPCookie: NSObject {
  @_cEnum(NSHTTPCookieAcceptPolicy) enum AcceptPolicy: UInt {
    case always, never, onlyFromMainDocumentDomain
  }
  init?(properties: [HTTPCookiePropertyKey: Any])
  @objc(requestHeaderFieldsWithCookies:) class func requestHeaderFields(with cookies: [HTTPCookie]) -> [String: String]
  @objc(cookiesWithResponseHeaderFields:forURL:) class func cookies(withResponseHeaderFields headerFields: [String: String], for URL: URL) -> [HTTPCookie]
  var properties: [HTTPCookiePropertyKey: Any]? { get }
  var version: Int { get }
  var name: String { get }
  var value: String { get }
  var domain: String { get }
  var path: String { get }
  var expiresDate: Date? { get }
  var isSessionOnly: Bool { get }
  var isSecure: Bool { get }
  @objc(HTTPOnly) var isHTTPOnly: Bool { get }
  var sameSitePolicy: HTTPCookieStringPolicy? { get }
}

@objc(NSHTTPCookieStorage) class HTTPCookieStorage: NSObject {
  @objc(sharedHTTPCookieStorage) class var shared: HTTPCookieStorage { get }
  class func sharedCookieStorage(forGroupContainerIdentifier identifier: String) -> HTTPCookieStorage
  var cookies: [HTTPCookie]? { get }
  var cookieAcceptPolicy: HTTPCookie.AcceptPolicy
  func setCookie(_ cookie: HTTPCookie)
  func deleteCookie(_ cookie: HTTPCookie)
  @objc(removeCookiesSinceDate:) func removeCookies(since date: Date)
  @objc(cookiesForURL:) func cookies(for URL: URL) -> [HTTPCookie]?
  @objc(setCookies:forURL:mainDocumentURL:) func setCookies(_ cookies: [HTTPCookie], for URL: URL?, mainDocumentURL: URL?)
}

@objc(NSURLCredential) class URLCredential: NSObject, NSSecureCoding, NSCopying {
  @_cEnum(NSURLCredentialPersistence) enum Persistence: UInt {
    case none, forSession, permanent, synchronizable
  }
  init(user: String, password: String, persistence: URLCredential.Persistence)
  init(identity: SecIdentity, certificates certArray: [Any]?, persistence: URLCredential.Persistence)
  init(trust: SecTrust)
  var persistence: URLCredential.Persistence { get }
  var user: String? { get }
  var password: String? { get }
  var hasPassword: Bool { get }
}

@objc(NSURLCredentialStorage) class URLCredentialStorage: NSObject {
  @objc(sharedCredentialStorage) class var shared: URLCredentialStorage { get }
  var allCredentials: [URLProtectionSpace: [String: URLCredential]] { get }
  @objc(credentialsForProtectionSpace:) func credentials(for space: URLProtectionSpace) -> [String: URLCredential]?
  @objc(defaultCredentialForProtectionSpace:) func defaultCredential(for space: URLProtectionSpace) -> URLCredential?
  @objc(setCredential:forProtectionSpace:) func set(_ credential: URLCredential, for space: URLProtectionSpace)
  @objc(removeCredential:forProtectionSpace:) func remove(_ credential: URLCredential, for space: URLProtectionSpace)
  @objc(removeCredential:forProtectionSpace:options:) func remove(_ credential: URLCredential, for space: URLProtectionSpace, options: [String: Any]? = nil)
  @objc(removeCredential:forProtectionSpace:options:task:) func remove(_ credential: URLCredential, for space: URLProtectionSpace, options: [String: Any]? = nil, task: URLSessionTask)
  @objc(setCredential:forProtectionSpace:task:) func set(_ credential: URLCredential, for space: URLProtectionSpace, task: URLSessionTask)
  @objc(setDefaultCredential:forProtectionSpace:) func setDefaultCredential(_ credential: URLCredential, for space: URLProtectionSpace)
  @objc(setDefaultCredential:forProtectionSpace:task:) func setDefaultCredential(_ credential: URLCredential, for space: URLProtectionSpace, task: URLSessionTask)
}

let NSURLAuthenticationMethodDefault, NSURLAuthenticationMethodHTTPBasic, NSURLAuthenticationMethodHTTPDigest: String
let NSURLAuthenticationMethodHTMLForm, NSURLAuthenticationMethodNTLM, NSURLAuthenticationMethodNegotiate: String
let NSURLAuthenticationMethodClientCertificate, NSURLAuthenticationMethodServerTrust: String

@objc(NSURLProtectionSpace) class URLProtectionSpace: NSObject, NSSecureCoding, NSCopying {
  init(host: String, port: Int, protocol: String?, realm: String?, authenticationMethod: String?)
  var realm: String? { get }
  var `protocol`: String? { get }
  var proxyType: String? { get }
  var host: String { get }
  var authenticationMethod: String { get }
  var port: Int { get }
  var serverTrust: SecTrust? { get }
}

@objc(NSURLAuthenticationChallengeSender) protocol URLAuthenticationChallengeSender: NSObjectProtocol {
  @objc(useCredential:forAuthenticationChallenge:) func use(_ credential: URLCredential, for challenge: URLAuthenticationChallenge)
  @objc(continueWithoutCredentialForAuthenticationChallenge:) func continueWithoutCredential(for challenge: URLAuthenticationChallenge)
  @objc(cancelAuthenticationChallenge:) func cancel(_ challenge: URLAuthenticationChallenge)
}

@objc(NSURLAuthenticationChallenge) class URLAuthenticationChallenge: NSObject, NSSecureCoding {
  var protectionSpace: URLProtectionSpace { get }
  var proposedCredential: URLCredential? { get }
  var previousFailureCount: Int { get }
  var failureResponse: URLResponse? { get }
  var error: (any Error)? { get }
  var sender: (any URLAuthenticationChallengeSender)? { get }
}

@objc(NSURLProtocolClient) protocol URLProtocolClient: NSObjectProtocol {
  @objc(URLProtocol:wasRedirectedToRequest:redirectResponse:) func urlProtocol(_ protocol: URLProtocol, wasRedirectedTo request: URLRequest, redirectResponse: URLResponse)
  @objc(URLProtocol:didReceiveResponse:cacheStoragePolicy:) func urlProtocol(_ protocol: URLProtocol, didReceive response: URLResponse, cacheStoragePolicy policy: URLCache.StoragePolicy)
  @objc(URLProtocol:didLoadData:) func urlProtocol(_ protocol: URLProtocol, didLoad data: Data)
  @objc(URLProtocolDidFinishLoading:) func urlProtocolDidFinishLoading(_ protocol: URLProtocol)
  @objc(URLProtocol:didFailWithError:) func urlProtocol(_ protocol: URLProtocol, didFailWithError error: any Error)
  @objc(URLProtocol:didReceiveAuthenticationChallenge:) func urlProtocol(_ protocol: URLProtocol, didReceive challenge: URLAuthenticationChallenge)
  @objc(URLProtocol:cachedResponseIsValid:) func urlProtocol(_ protocol: URLProtocol, cachedResponseIsValid cachedResponse: CachedURLResponse)
  @objc(URLProtocol:didCancelAuthenticationChallenge:) func urlProtocol(_ protocol: URLProtocol, didCancel challenge: URLAuthenticationChallenge)
}

@objc(NSURLProtocol) class URLProtocol: NSObject {
  init(request: URLRequest, cachedResponse: CachedURLResponse?, client: (any URLProtocolClient)?)
  var client: (any URLProtocolClient)? { get }
  var request: URLRequest { get }
  var task: URLSessionTask? { get }
  var cachedResponse: CachedURLResponse? { get }
  @objc(canInitWithRequest:) class func canInit(with request: URLRequest) -> Bool
  @objc(canInitWithTask:) class func canInit(with task: URLSessionTask) -> Bool
  @objc(canonicalRequestForRequest:) class func canonicalRequest(for request: URLRequest) -> URLRequest
  @objc(requestIsCacheEquivalent:toRequest:) class func requestIsCacheEquivalent(_ a: URLRequest, to b: URLRequest) -> Bool
  func startLoading()
  func stopLoading()
  @objc(propertyForKey:inRequest:) class func property(forKey key: String, in request: URLRequest) -> Any?
  @objc(setProperty:forKey:inRequest:) class func setProperty(_ value: Any, forKey key: String, in request: NSMutableURLRequest)
  @discardableResult class func registerClass(_ protocolClass: AnyClass) -> Bool
  class func unregisterClass(_ protocolClass: AnyClass)
}

@objc(NSNetService) class NetService: NSObject {
  init(domain: String, type: String, name: String, port: Int32)
  convenience init(domain: String, type: String, name: String)
  var delegate: (any NetServiceDelegate)?
  var name: String { get }
  var type: String { get }
  var domain: String { get }
  var hostName: String? { get }
  var addresses: [Data]? { get }
  var port: Int { get }
  func publish()
  func stop()
  func resolve(withTimeout timeout: TimeInterval)
  @objc(TXTRecordData) func txtRecordData() -> Data?
  @objc(dictionaryFromTXTRecordData:) class func dictionary(fromTXTRecord txtData: Data) -> [String: Data]
}

@objc(NSNetServiceDelegate) protocol NetServiceDelegate: NSObjectProtocol {
  optional func netServiceDidPublish(_ sender: NetService)
  optional func netServiceDidResolveAddress(_ sender: NetService)
  optional func netServiceDidStop(_ sender: NetService)
  optional func netService(_ sender: NetService, didNotPublish errorDict: [String: NSNumber])
  optional func netService(_ sender: NetService, didNotResolve errorDict: [String: NSNumber])
  @objc(netService:didUpdateTXTRecordData:) optional func netService(_ sender: NetService, didUpdateTXTRecord data: Data)
  @objc(netService:didAcceptConnectionWithInputStream:outputStream:) optional func netService(_ sender: NetService, didAcceptConnectionWith inputStream: InputStream, outputStream: OutputStream)
}

@objc(NSNetServiceBrowser) class NetServiceBrowser: NSObject {
  init()
  var delegate: (any NetServiceBrowserDelegate)?
  func searchForServices(ofType type: String, inDomain domainString: String)
  func stop()
}

@objc(NSNetServiceBrowserDelegate) protocol NetServiceBrowserDelegate: NSObjectProtocol {
  optional func netServiceBrowserWillSearch(_ browser: NetServiceBrowser)
  optional func netServiceBrowserDidStopSearch(_ browser: NetServiceBrowser)
  optional func netServiceBrowser(_ browser: NetServiceBrowser, didNotSearch errorDict: [String: NSNumber])
  @objc(netServiceBrowser:didFindService:moreComing:) optional func netServiceBrowser(_ browser: NetServiceBrowser, didFind service: NetService, moreComing: Bool)
  @objc(netServiceBrowser:didRemoveService:moreComing:) optional func netServiceBrowser(_ browser: NetServiceBrowser, didRemove service: NetService, moreComing: Bool)
  optional func netServiceBrowser(_ browser: NetServiceBrowser, didFindDomain domainString: String, moreComing: Bool)
  optional func netServiceBrowser(_ browser: NetServiceBrowser, didRemoveDomain domainString: String, moreComing: Bool)
}
