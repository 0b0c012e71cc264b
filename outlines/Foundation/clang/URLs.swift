@_cTypedef(NSURLResourceKey, prefix: NSURL) struct URLResourceKey: Hashable, RawRepresentable {
  let rawValue: String
  static let nameKey, localizedNameKey, isRegularFileKey, isDirectoryKey, isSymbolicLinkKey, isVolumeKey: URLResourceKey
  static let isPackageKey, isApplicationKey, isSystemImmutableKey, isUserImmutableKey, isHiddenKey, hasHiddenExtensionKey: URLResourceKey
  static let creationDateKey, contentAccessDateKey, contentModificationDateKey, attributeModificationDateKey: URLResourceKey
  static let addedToDirectoryDateKey, linkCountKey, parentDirectoryURLKey, volumeURLKey, typeIdentifierKey: URLResourceKey
  static let contentTypeKey, localizedTypeDescriptionKey, labelNumberKey, effectiveIconKey, customIconKey: URLResourceKey
  static let fileResourceIdentifierKey, volumeIdentifierKey, isReadableKey, isWritableKey, isExecutableKey: URLResourceKey
  static let isExcludedFromBackupKey, tagNamesKey, pathKey, canonicalPathKey, documentIdentifierKey, quarantinePropertiesKey: URLResourceKey
  static let fileResourceTypeKey, fileSizeKey, fileAllocatedSizeKey, totalFileSizeKey, totalFileAllocatedSizeKey: URLResourceKey
  static let isAliasFileKey, fileProtectionKey, volumeLocalizedFormatDescriptionKey, volumeTotalCapacityKey: URLResourceKey
  static let volumeAvailableCapacityKey, volumeAvailableCapacityForImportantUsageKey, volumeAvailableCapacityForOpportunisticUsageKey: URLResourceKey
  static let volumeIsEjectableKey, volumeIsRemovableKey, volumeIsInternalKey, volumeIsLocalKey, volumeIsReadOnlyKey: URLResourceKey
  static let volumeIsBrowsableKey, volumeIsRootFileSystemKey, volumeUUIDStringKey, volumeNameKey, volumeLocalizedNameKey: URLResourceKey
  static let isUbiquitousItemKey, ubiquitousItemHasUnresolvedConflictsKey, ubiquitousItemIsDownloadingKey: URLResourceKey
  static let ubiquitousItemIsUploadedKey, ubiquitousItemIsUploadingKey, ubiquitousItemDownloadingStatusKey: URLResourceKey
  static let ubiquitousItemDownloadingErrorKey, ubiquitousItemUploadingErrorKey, ubiquitousItemDownloadRequestedKey: URLResourceKey
}

@_cTypedef(NSURLFileResourceType) struct URLFileResourceType: Hashable, RawRepresentable {
  let rawValue: String
  static let namedPipe, characterSpecial, directory, blockSpecial, regular, symbolicLink, socket, unknown: URLFileResourceType
}

@_cTypedef(NSURLFileProtectionType, prefix: NSURLFileProtection) struct URLFileProtection: Hashable, RawRepresentable {
  let rawValue: String
  static let none, complete, completeUnlessOpen, completeUntilFirstUserAuthentication: URLFileProtection
}

@_cTypedef(NSURLUbiquitousItemDownloadingStatus) struct URLUbiquitousItemDownloadingStatus: Hashable, RawRepresentable {
  let rawValue: String
  static let notDownloaded, downloaded, current: URLUbiquitousItemDownloadingStatus
}

class NSURL: NSObject, NSSecureCoding, NSCopying, NSItemProviderReading, NSItemProviderWriting {
  @_cEnum(NSURLBookmarkCreationOptions, prefix: NSURLBookmarkCreation) struct BookmarkCreationOptions: OptionSet {
    let rawValue: UInt
    static let minimalBookmark, suitableForBookmarkFile, withSecurityScope, securityScopeAllowOnlyReadAccess: BookmarkCreationOptions
    static let withoutImplicitSecurityScope: BookmarkCreationOptions
  }
  @_cEnum(NSURLBookmarkResolutionOptions, prefix: NSURLBookmarkResolution) struct BookmarkResolutionOptions: OptionSet {
    let rawValue: UInt
    static let withoutUI, withoutMounting, withSecurityScope, withoutImplicitStartAccessing: BookmarkResolutionOptions
  }
  convenience init?(string URLString: String)
  @objc(initWithString:relativeToURL:) init?(string URLString: String, relativeTo baseURL: URL?)
  @objc(initFileURLWithPath:) init(fileURLWithPath path: String)
  @objc(initFileURLWithPath:isDirectory:) init(fileURLWithPath path: String, isDirectory isDir: Bool)
  @_usr(c:objc(cs)NSObject(im)init) convenience init()
  class func fileURL(withPath path: String) -> URL
  class func fileURL(withPath path: String, isDirectory isDir: Bool) -> URL
  class func fileURL(withPathComponents components: [String]) -> URL?
  var absoluteString: String? { get }
  var scheme: String? { get }
  var resourceSpecifier: String? { get }
  var host: String? { get }
  var user: String? { get }
  var password: String? { get }
  var path: String? { get }
  var fragment: String? { get }
  var query: String? { get }
  var relativePath: String? { get }
  var lastPathComponent: String? { get }
  var pathExtension: String? { get }
  var relativeString: String { get }
  var port: NSNumber? { get }
  var baseURL: URL? { get }
  var absoluteURL: URL? { get }
  var filePathURL: URL? { get }
  @objc(standardizedURL) var standardized: URL? { get }
  @objc(URLByDeletingLastPathComponent) var deletingLastPathComponent: URL? { get }
  @objc(URLByDeletingPathExtension) var deletingPathExtension: URL? { get }
  @objc(URLByResolvingSymlinksInPath) var resolvingSymlinksInPath: URL? { get }
  var pathComponents: [String]? { get }
  var isFileURL: Bool { get }
  var hasDirectoryPath: Bool { get }
  var fileSystemRepresentation: UnsafePointer<CChar> { get }
  @objc(URLByAppendingPathComponent:) func appendingPathComponent(_ pathComponent: String) -> URL?
  @objc(URLByAppendingPathExtension:) func appendingPathExtension(_ pathExtension: String) -> URL?
  @objc(URLByAppendingPathComponent:isDirectory:) func appendingPathComponent(_ pathComponent: String, isDirectory: Bool) -> URL?
  func getResourceValue(_ value: AutoreleasingUnsafeMutablePointer<AnyObject?>, forKey key: URLResourceKey) throws
  func resourceValues(forKeys keys: [URLResourceKey]) throws -> [URLResourceKey: Any]
  func setResourceValue(_ value: Any?, forKey key: URLResourceKey) throws
  func checkResourceIsReachableAndReturnError(_ error: NSErrorPointer) -> Bool
  func startAccessingSecurityScopedResource() -> Bool
  func stopAccessingSecurityScopedResource()
  @objc(initFileURLWithPath:isDirectory:relativeToURL:) init(fileURLWithPath path: String, isDirectory isDir: Bool, relativeTo baseURL: URL?)
  @objc(initFileURLWithPath:relativeToURL:) init(fileURLWithPath path: String, relativeTo baseURL: URL?)
  @objc(fileURLWithPath:isDirectory:relativeToURL:) class func fileURL(withPath path: String, isDirectory isDir: Bool, relativeTo baseURL: URL?) -> URL
  @objc(fileURLWithPath:relativeToURL:) class func fileURL(withPath path: String, relativeTo baseURL: URL?) -> URL
  convenience init?(string URLString: String, encodingInvalidCharacters: Bool)
  func fileReferenceURL() -> URL?
}

class NSURLQueryItem: NSObject, NSSecureCoding, NSCopying {
  init(name: String, value: String?)
  var name: String { get }
  var value: String? { get }
}

class NSURLComponents: NSObject, NSCopying {
  init()
  @objc(initWithURL:resolvingAgainstBaseURL:) init?(url: URL, resolvingAgainstBaseURL resolve: Bool)
  init?(string URLString: String)
  @objc(URL) var url: URL? { get }
  var string: String? { get }
  var scheme: String?
  var user: String?
  var password: String?
  var host: String?
  var path: String?
  var query: String?
  var fragment: String?
  var percentEncodedQuery: String?
  var port: NSNumber?
  var queryItems: [URLQueryItem]?
  init?(string URLString: String, encodingInvalidCharacters: Bool)
  var percentEncodedPath: String?
}
