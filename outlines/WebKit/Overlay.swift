extension WKWebView {
  func evaluateJavaScript(_ javaScript: String, in frame: WKFrameInfo? = nil, in contentWorld: WKContentWorld, completionHandler: ((Result<Any, any Error>) -> Void)? = nil)
  func evaluateJavaScript(_ javaScript: String, in frame: WKFrameInfo? = nil, contentWorld: WKContentWorld) async throws -> Any?
  func callAsyncJavaScript(_ functionBody: String, arguments: [String: Any] = [:], in frame: WKFrameInfo? = nil, contentWorld: WKContentWorld) async throws -> Any?
  func pdf(configuration: WKPDFConfiguration = _) async throws -> Data
  @preconcurrency func createPDF(configuration: WKPDFConfiguration = _, completionHandler: @escaping (Result<Data, any Error>) -> Void)
}
