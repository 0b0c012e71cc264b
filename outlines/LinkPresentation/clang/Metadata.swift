class LPLinkMetadata: NSObject, NSCopying, NSSecureCoding {
  var originalURL: URL?
  @objc(URL) var url: URL?
  var remoteVideoURL: URL?
  var title: String?
  var iconProvider: NSItemProvider?
  var imageProvider: NSItemProvider?
}

class LPMetadataProvider: NSObject {
  @objc(startFetchingMetadataForURL:completionHandler:) func startFetchingMetadata(for url: URL, completionHandler: @escaping @Sendable (LPLinkMetadata?, (any Error)?) -> Void)
  @objc(startFetchingMetadataForURL:completionHandler:) func startFetchingMetadata(for url: URL) async throws -> LPLinkMetadata
  @objc(startFetchingMetadataForRequest:completionHandler:) func startFetchingMetadata(for request: URLRequest, completionHandler: @escaping @Sendable (LPLinkMetadata?, (any Error)?) -> Void)
  @objc(startFetchingMetadataForRequest:completionHandler:) func startFetchingMetadata(for request: URLRequest) async throws -> LPLinkMetadata
  func cancel()
  var shouldFetchSubresources: Bool
  var timeout: TimeInterval
}
