extension URL {
  typealias BookmarkCreationOptions = NSURL.BookmarkCreationOptions
  typealias BookmarkResolutionOptions = NSURL.BookmarkResolutionOptions
  struct AsyncBytes: AsyncSequence {
    typealias Element = UInt8
    struct AsyncIterator: AsyncIteratorProtocol {
      mutating func next() async throws -> UInt8?
    }
    func makeAsyncIterator() -> AsyncIterator
  }
  init(fileReferenceLiteralResourceName name: String)
  init(resolvingBookmarkData data: __shared Data, options: URL.BookmarkResolutionOptions = [], relativeTo url: __shared URL? = nil, bookmarkDataIsStale: inout Bool) throws
  init(resolvingAliasFileAt url: __shared URL, options: URL.BookmarkResolutionOptions = []) throws
  init(for directory: FileManager.SearchPathDirectory, in domain: FileManager.SearchPathDomainMask, appropriateFor url: URL? = nil, create shouldCreate: Bool = false) throws
  static var documentsDirectory: URL { get }
  static var cachesDirectory: URL { get }
  static var applicationDirectory: URL { get }
  static var libraryDirectory: URL { get }
  static var userDirectory: URL { get }
  static var desktopDirectory: URL { get }
  static var applicationSupportDirectory: URL { get }
  static var downloadsDirectory: URL { get }
  static var moviesDirectory: URL { get }
  static var musicDirectory: URL { get }
  static var picturesDirectory: URL { get }
  static var sharedPublicDirectory: URL { get }
  static var trashDirectory: URL { get }
  var resourceBytes: URL.AsyncBytes { get }
  var lines: AsyncLineSequence<URL.AsyncBytes> { get }
  mutating func setResourceValues(_ values: URLResourceValues) throws
  func resourceValues(forKeys keys: Set<URLResourceKey>) throws -> URLResourceValues
  mutating func removeAllCachedResourceValues()
  mutating func removeCachedResourceValue(forKey key: URLResourceKey)
  func checkResourceIsReachable() throws -> Bool
  func checkPromisedItemIsReachable() throws -> Bool
  func bookmarkData(options: URL.BookmarkCreationOptions = [], includingResourceValuesForKeys keys: Set<URLResourceKey>? = nil, relativeTo url: URL? = nil) throws -> Data
  func startAccessingSecurityScopedResource() -> Bool
  func stopAccessingSecurityScopedResource()
  static func resourceValues(forKeys keys: Set<URLResourceKey>, fromBookmarkData data: Data) -> URLResourceValues?
  static func bookmarkData(withContentsOf url: URL) throws -> Data
  init<T: Foundation.ParseStrategy>(_ value: T.ParseInput, strategy: T) throws where T.ParseOutput == URL
  init?(resource: URLResource)
  static func writeBookmarkData(_ data: Data, to url: URL) throws
  func promisedItemResourceValues(forKeys keys: Set<URLResourceKey>) throws -> URLResourceValues
}

struct URLResourceValues {
  init()
  var allValues: [URLResourceKey: Any] { get }
  var name: String?
  var isUserImmutable: Bool?
  var isHidden: Bool?
  var hasHiddenExtension: Bool?
  var isPackage: Bool?
  var isExcludedFromBackup: Bool?
  var creationDate: Date?
  var contentAccessDate: Date?
  var contentModificationDate: Date?
  var labelNumber: Int?
  var localizedName: String? { get }
  var typeIdentifier: String? { get }
  var localizedTypeDescription: String? { get }
  var path: String? { get }
  var canonicalPath: String? { get }
  var volumeName: String? { get }
  var volumeLocalizedName: String? { get }
  var volumeUUIDString: String? { get }
  var volumeLocalizedFormatDescription: String? { get }
  var isRegularFile: Bool? { get }
  var isDirectory: Bool? { get }
  var isSymbolicLink: Bool? { get }
  var isVolume: Bool? { get }
  var isApplication: Bool? { get }
  var isSystemImmutable: Bool? { get }
  var isReadable: Bool? { get }
  var isWritable: Bool? { get }
  var isExecutable: Bool? { get }
  var isAliasFile: Bool? { get }
  var volumeIsEjectable: Bool? { get }
  var volumeIsRemovable: Bool? { get }
  var volumeIsInternal: Bool? { get }
  var volumeIsLocal: Bool? { get }
  var volumeIsReadOnly: Bool? { get }
  var volumeIsBrowsable: Bool? { get }
  var volumeIsRootFileSystem: Bool? { get }
  var isUbiquitousItem: Bool? { get }
  var ubiquitousItemHasUnresolvedConflicts: Bool? { get }
  var ubiquitousItemIsDownloading: Bool? { get }
  var ubiquitousItemIsUploaded: Bool? { get }
  var ubiquitousItemIsUploading: Bool? { get }
  var ubiquitousItemDownloadRequested: Bool? { get }
  var attributeModificationDate: Date? { get }
  var addedToDirectoryDate: Date? { get }
  var linkCount: Int? { get }
  var documentIdentifier: Int? { get }
  var fileSize: Int? { get }
  var fileAllocatedSize: Int? { get }
  var totalFileSize: Int? { get }
  var totalFileAllocatedSize: Int? { get }
  var volumeTotalCapacity: Int? { get }
  var volumeAvailableCapacity: Int? { get }
  var volumeAvailableCapacityForImportantUsage: Int64? { get }
  var volumeAvailableCapacityForOpportunisticUsage: Int64? { get }
  var parentDirectory: URL? { get }
  var volume: URL? { get }
  var tagNames: [String]? { get }
  var fileResourceIdentifier: (any NSCopying & NSSecureCoding & NSObjectProtocol)? { get }
  var volumeIdentifier: (any NSCopying & NSSecureCoding & NSObjectProtocol)? { get }
  var fileResourceType: URLFileResourceType? { get }
  var fileProtection: URLFileProtection? { get }
  var ubiquitousItemDownloadingStatus: URLUbiquitousItemDownloadingStatus? { get }
  var ubiquitousItemDownloadingError: NSError? { get }
  var ubiquitousItemUploadingError: NSError? { get }
  var volumeIsEncrypted: Bool? { get }
  var isPurgeable: Bool? { get }
  var isMountTrigger: Bool? { get }
  var volumeSupportsFileCloning: Bool? { get }
  var ubiquitousItemIsShared: Bool? { get }
  var volumeCreationDate: Date? { get }
  var fileIdentifier: UInt64? { get }
  var directoryEntryCount: Int? { get }
  var preferredIOBlockSize: Int? { get }
  var volumeTypeName: String? { get }
  var localizedLabel: String? { get }
  #if os(macOS)
  var quarantineProperties: [String: Any]?
  #endif
}

extension FileManager {
  func enumerator(at url: URL, includingPropertiesForKeys keys: [URLResourceKey]?, options mask: FileManager.DirectoryEnumerationOptions = [], errorHandler handler: ((URL, any Error) -> Bool)? = nil) -> FileManager.DirectoryEnumerator?
  func replaceItemAt(_ originalItemURL: URL, withItemAt newItemURL: URL, backupItemName: String? = nil, options: FileManager.ItemReplacementOptions = []) throws -> URL?
}

extension FileHandle {
  struct AsyncBytes: AsyncSequence {
    typealias Element = UInt8
    struct Iterator: AsyncIteratorProtocol {
      mutating func next() async throws -> UInt8?
    }
    func makeAsyncIterator() -> Iterator
  }
  var bytes: FileHandle.AsyncBytes { get }
  func readToEnd() throws -> Data?
  func read(upToCount count: Int) throws -> Data?
  func offset() throws -> UInt64
  @discardableResult func seekToEnd() throws -> UInt64
  func write<T: DataProtocol>(contentsOf data: T) throws
}

struct AsyncLineSequence<Base: AsyncSequence>: AsyncSequence where Base.Element == UInt8 {
  typealias Element = String
  struct AsyncIterator: AsyncIteratorProtocol {
    mutating func next() async rethrows -> String?
  }
  func makeAsyncIterator() -> AsyncIterator
}

struct AsyncCharacterSequence<Base: AsyncSequence>: AsyncSequence where Base.Element == UInt8 {
  typealias Element = Character
  struct AsyncIterator: AsyncIteratorProtocol {
    mutating func next() async rethrows -> Character?
  }
  func makeAsyncIterator() -> AsyncIterator
}

struct AsyncUnicodeScalarSequence<Base: AsyncSequence>: AsyncSequence where Base.Element == UInt8 {
  typealias Element = UnicodeScalar
  struct AsyncIterator: AsyncIteratorProtocol {
    mutating func next() async rethrows -> UnicodeScalar?
  }
  func makeAsyncIterator() -> AsyncIterator
}

extension AsyncSequence where Element == UInt8 {
  var lines: AsyncLineSequence<Self> { get }
  var characters: AsyncCharacterSequence<Self> { get }
  var unicodeScalars: AsyncUnicodeScalarSequence<Self> { get }
}
