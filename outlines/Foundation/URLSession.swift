extension URLRequest {
  typealias Attribution = NSURLRequest.Attribution
  var allowsExpensiveNetworkAccess: Bool
  var allowsConstrainedNetworkAccess: Bool
  var assumesHTTP3Capable: Bool
  var requiresDNSSECValidation: Bool
  var attribution: URLRequest.Attribution
}

extension URLCache {
  convenience init(memoryCapacity: Int, diskCapacity: Int, directory: URL? = nil)
}

extension URLSession {
  struct AsyncBytes: AsyncSequence {
    typealias Element = UInt8
    struct Iterator: AsyncIteratorProtocol {
      mutating func next() async throws -> UInt8?
    }
    var task: URLSessionDataTask { get }
    __consuming func makeAsyncIterator() -> Iterator
  }
  @_disfavoredOverload func data(for request: URLRequest) async throws -> (Data, URLResponse)
  func data(for request: URLRequest, delegate: (any URLSessionTaskDelegate)? = nil) async throws -> (Data, URLResponse)
  func download(for request: URLRequest, delegate: (any URLSessionTaskDelegate)? = nil) async throws -> (URL, URLResponse)
  func bytes(for request: URLRequest, delegate: (any URLSessionTaskDelegate)? = nil) async throws -> (URLSession.AsyncBytes, URLResponse)
  @_disfavoredOverload func data(from url: URL) async throws -> (Data, URLResponse)
  func data(from url: URL, delegate: (any URLSessionTaskDelegate)? = nil) async throws -> (Data, URLResponse)
  func download(from url: URL, delegate: (any URLSessionTaskDelegate)? = nil) async throws -> (URL, URLResponse)
  func bytes(from url: URL, delegate: (any URLSessionTaskDelegate)? = nil) async throws -> (URLSession.AsyncBytes, URLResponse)
  @_disfavoredOverload func upload(for request: URLRequest, fromFile fileURL: URL) async throws -> (Data, URLResponse)
  func upload(for request: URLRequest, fromFile fileURL: URL, delegate: (any URLSessionTaskDelegate)? = nil) async throws -> (Data, URLResponse)
  @_disfavoredOverload func upload(for request: URLRequest, from bodyData: Data) async throws -> (Data, URLResponse)
  func upload(for request: URLRequest, from bodyData: Data, delegate: (any URLSessionTaskDelegate)? = nil) async throws -> (Data, URLResponse)
  func download(resumeFrom resumeData: Data, delegate: (any URLSessionTaskDelegate)? = nil) async throws -> (URL, URLResponse)
}

extension URLSessionWebSocketTask {
  enum Message {
    case data(Data)
    case string(String)
  }
  @preconcurrency func send(_ message: URLSessionWebSocketTask.Message, completionHandler: @escaping @Sendable ((any Error)?) -> Void)
  func send(_ message: URLSessionWebSocketTask.Message) async throws
  @preconcurrency func receive(completionHandler: @escaping @Sendable (Result<URLSessionWebSocketTask.Message, any Error>) -> Void)
  func receive() async throws -> URLSessionWebSocketTask.Message
}
