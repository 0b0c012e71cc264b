@_cTypedef(NSFileAttributeKey, prefix: NSFile) struct FileAttributeKey: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  static let type, size, modificationDate, creationDate, referenceCount, deviceIdentifier, ownerAccountName: FileAttributeKey
  static let groupOwnerAccountName, posixPermissions, systemNumber, systemFileNumber, extensionHidden: FileAttributeKey
  @_c(NSFileHFSCreatorCode) static let hfsCreatorCode: FileAttributeKey
  @_c(NSFileHFSTypeCode) static let hfsTypeCode: FileAttributeKey
  static let immutable, appendOnly, ownerAccountID, groupOwnerAccountID, busy, protectionKey, systemSize: FileAttributeKey
  static let systemFreeSize, systemNodes, systemFreeNodes: FileAttributeKey
}

@_cTypedef(NSFileAttributeType, prefix: NSFile) struct FileAttributeType: Hashable, RawRepresentable {
  let rawValue: String
  static let typeDirectory, typeRegular, typeSymbolicLink, typeSocket, typeCharacterSpecial, typeBlockSpecial: FileAttributeType
  static let typeUnknown: FileAttributeType
}

@_cTypedef(NSFileProtectionType, prefix: NSFileProtection) struct FileProtectionType: Hashable, RawRepresentable {
  let rawValue: String
  static let none, complete, completeUnlessOpen, completeUntilFirstUserAuthentication: FileProtectionType
}

@objc(NSFileManager) class FileManager: NSObject {
  @_cEnum(NSSearchPathDirectory, prefix: NS) enum SearchPathDirectory: UInt {
    case applicationDirectory, demoApplicationDirectory, developerApplicationDirectory, adminApplicationDirectory
    case libraryDirectory, developerDirectory, userDirectory, documentationDirectory, documentDirectory
    case coreServiceDirectory, autosavedInformationDirectory, desktopDirectory, cachesDirectory, applicationSupportDirectory
    case downloadsDirectory, inputMethodsDirectory, moviesDirectory, musicDirectory, picturesDirectory
    case printerDescriptionDirectory, sharedPublicDirectory, preferencePanesDirectory, applicationScriptsDirectory
    case itemReplacementDirectory, allApplicationsDirectory, allLibrariesDirectory, trashDirectory
  }
  @_cEnum(NSSearchPathDomainMask, prefix: NS) struct SearchPathDomainMask: OptionSet {
    let rawValue: UInt
    static let userDomainMask, localDomainMask, networkDomainMask, systemDomainMask, allDomainsMask: SearchPathDomainMask
  }
  @_cEnum(NSDirectoryEnumerationOptions, prefix: NSDirectoryEnumeration) struct DirectoryEnumerationOptions: OptionSet {
    let rawValue: UInt
    static let skipsSubdirectoryDescendants, skipsPackageDescendants, skipsHiddenFiles, includesDirectoriesPostOrder: DirectoryEnumerationOptions
    static let producesRelativePathURLs: DirectoryEnumerationOptions
  }
  @_cEnum(NSVolumeEnumerationOptions, prefix: NSVolumeEnumeration) struct VolumeEnumerationOptions: OptionSet {
    let rawValue: UInt
    static let skipHiddenVolumes, produceFileReferenceURLs: VolumeEnumerationOptions
  }
  @_cEnum(NSFileManagerItemReplacementOptions, prefix: NSFileManagerItemReplacement) struct ItemReplacementOptions: OptionSet {
    let rawValue: UInt
    static let usingNewMetadataOnly, withoutDeletingBackupItem: ItemReplacementOptions
  }
  @_cEnum(NSURLRelationship) enum URLRelationship: Int {
    case contains, same, other
  }
  @objc(NSDirectoryEnumerator) class DirectoryEnumerator: NSEnumerator {
    var fileAttributes: [FileAttributeKey: Any]? { get }
    var directoryAttributes: [FileAttributeKey: Any]? { get }
    var level: Int { get }
    func skipDescendants()
    func skipDescendents()
  }
  @objc(defaultManager) class var `default`: FileManager { get }
  var delegate: (any FileManagerDelegate)?
  var currentDirectoryPath: String { get }
  var temporaryDirectory: URL { get }
  var homeDirectoryForCurrentUser: URL { get }
  var ubiquityIdentityToken: (any NSCoding & NSCopying & NSObjectProtocol)? { get }
  @objc(URLsForDirectory:inDomains:) func urls(for directory: FileManager.SearchPathDirectory, in domainMask: FileManager.SearchPathDomainMask) -> [URL]
  @objc(URLForDirectory:inDomain:appropriateForURL:create:error:) func url(for directory: FileManager.SearchPathDirectory, in domain: FileManager.SearchPathDomainMask, appropriateFor url: URL?, create shouldCreate: Bool) throws -> URL
  @objc(URLForUbiquityContainerIdentifier:) func url(forUbiquityContainerIdentifier containerIdentifier: String?) -> URL?
  func containerURL(forSecurityApplicationGroupIdentifier groupIdentifier: String) -> URL?
  @objc(mountedVolumeURLsIncludingResourceValuesForKeys:options:) func mountedVolumeURLs(includingResourceValuesForKeys propertyKeys: [URLResourceKey]?, options: FileManager.VolumeEnumerationOptions = []) -> [URL]?
  @objc(contentsOfDirectoryAtURL:includingPropertiesForKeys:options:error:) func contentsOfDirectory(at url: URL, includingPropertiesForKeys keys: [URLResourceKey]?, options mask: FileManager.DirectoryEnumerationOptions = []) throws -> [URL]
  func contentsOfDirectory(atPath path: String) throws -> [String]
  func subpathsOfDirectory(atPath path: String) throws -> [String]
  @objc(createDirectoryAtURL:withIntermediateDirectories:attributes:error:) func createDirectory(at url: URL, withIntermediateDirectories createIntermediates: Bool, attributes: [FileAttributeKey: Any]? = nil) throws
  func createDirectory(atPath path: String, withIntermediateDirectories createIntermediates: Bool, attributes: [FileAttributeKey: Any]? = nil) throws
  @objc(createSymbolicLinkAtURL:withDestinationURL:error:) func createSymbolicLink(at url: URL, withDestinationURL destURL: URL) throws
  func createSymbolicLink(atPath path: String, withDestinationPath destPath: String) throws
  func destinationOfSymbolicLink(atPath path: String) throws -> String
  @discardableResult func createFile(atPath path: String, contents data: Data?, attributes attr: [FileAttributeKey: Any]? = nil) -> Bool
  func setAttributes(_ attributes: [FileAttributeKey: Any], ofItemAtPath path: String) throws
  func attributesOfItem(atPath path: String) throws -> [FileAttributeKey: Any]
  func attributesOfFileSystem(forPath path: String) throws -> [FileAttributeKey: Any]
  @objc(copyItemAtURL:toURL:error:) func copyItem(at srcURL: URL, to dstURL: URL) throws
  func copyItem(atPath srcPath: String, toPath dstPath: String) throws
  @objc(moveItemAtURL:toURL:error:) func moveItem(at srcURL: URL, to dstURL: URL) throws
  func moveItem(atPath srcPath: String, toPath dstPath: String) throws
  @objc(linkItemAtURL:toURL:error:) func linkItem(at srcURL: URL, to dstURL: URL) throws
  func linkItem(atPath srcPath: String, toPath dstPath: String) throws
  @objc(removeItemAtURL:error:) func removeItem(at url: URL) throws
  @objc(startDownloadingUbiquitousItemAtURL:error:) func startDownloadingUbiquitousItem(at url: URL) throws
  @objc(evictUbiquitousItemAtURL:error:) func evictUbiquitousItem(at url: URL) throws
  func removeItem(atPath path: String) throws
  @objc(trashItemAtURL:resultingItemURL:error:) func trashItem(at url: URL, resultingItemURL outResultingURL: AutoreleasingUnsafeMutablePointer<NSURL?>?) throws
  @objc(replaceItemAtURL:withItemAtURL:backupItemName:options:resultingItemURL:error:) func replaceItem(at originalItemURL: URL, withItemAt newItemURL: URL, backupItemName: String?, options: FileManager.ItemReplacementOptions = [], resultingItemURL resultingURL: AutoreleasingUnsafeMutablePointer<NSURL?>?) throws
  @objc(setUbiquitous:itemAtURL:destinationURL:error:) func setUbiquitous(_ flag: Bool, itemAt url: URL, destinationURL: URL) throws
  @objc(isUbiquitousItemAtURL:) func isUbiquitousItem(at url: URL) -> Bool
  @discardableResult func changeCurrentDirectoryPath(_ path: String) -> Bool
  func fileExists(atPath path: String) -> Bool
  func isReadableFile(atPath path: String) -> Bool
  func isWritableFile(atPath path: String) -> Bool
  func isExecutableFile(atPath path: String) -> Bool
  func isDeletableFile(atPath path: String) -> Bool
  func fileExists(atPath path: String, isDirectory: UnsafeMutablePointer<ObjCBool>?) -> Bool
  func contentsEqual(atPath path1: String, andPath path2: String) -> Bool
  func displayName(atPath path: String) -> String
  func componentsToDisplay(forPath path: String) -> [String]?
  func enumerator(atPath path: String) -> FileManager.DirectoryEnumerator?
  func subpaths(atPath path: String) -> [String]?
  func contents(atPath path: String) -> Data?
  func fileSystemRepresentation(withPath path: String) -> UnsafePointer<CChar>
  func string(withFileSystemRepresentation str: UnsafePointer<CChar>, length len: Int) -> String
  func homeDirectory(forUser userName: String) -> URL?
}

@objc(NSFileManagerDelegate) protocol FileManagerDelegate: NSObjectProtocol {}

@objc(NSFileHandle) class FileHandle: NSObject, NSSecureCoding {
  init(fileDescriptor fd: Int32, closeOnDealloc closeopt: Bool)
  convenience init(fileDescriptor fd: Int32)
  @objc(+fileHandleForReadingAtPath:) convenience init?(forReadingAtPath path: String)
  @objc(+fileHandleForReadingFromURL:error:) convenience init(forReadingFrom url: URL) throws
  @objc(+fileHandleForWritingAtPath:) convenience init?(forWritingAtPath path: String)
  @objc(+fileHandleForWritingToURL:error:) convenience init(forWritingTo url: URL) throws
  @objc(+fileHandleForUpdatingAtPath:) convenience init?(forUpdatingAtPath path: String)
  @objc(+fileHandleForUpdatingURL:error:) convenience init(forUpdating url: URL) throws
  @objc(fileHandleWithStandardInput) class var standardInput: FileHandle { get }
  @objc(fileHandleWithStandardOutput) class var standardOutput: FileHandle { get }
  @objc(fileHandleWithStandardError) class var standardError: FileHandle { get }
  @objc(fileHandleWithNullDevice) class var nullDevice: FileHandle { get }
  @_c(NSFileHandleReadCompletionNotification) class let readCompletionNotification: NSNotification.Name
  var availableData: Data { get }
  var fileDescriptor: Int32 { get }
  var offsetInFile: UInt64 { get }
  var readabilityHandler: (@Sendable (FileHandle) -> Void)?
  var writeabilityHandler: (@Sendable (FileHandle) -> Void)?
  func seek(toOffset offset: UInt64) throws
  func truncate(atOffset offset: UInt64) throws
  func synchronize() throws
  func close() throws
  func readDataToEndOfFile() -> Data
  func readData(ofLength length: Int) -> Data
  @objc(writeData:) func write(_ data: Data)
  @discardableResult func seekToEndOfFile() -> UInt64
  func seek(toFileOffset offset: UInt64)
  func truncateFile(atOffset offset: UInt64)
  func synchronizeFile()
  func closeFile()
  func readInBackgroundAndNotify()
  func readToEndOfFileInBackgroundAndNotify()
  func waitForDataInBackgroundAndNotify()
}

let NSFileHandleNotificationDataItem: String

@objc(NSPipe) class Pipe: NSObject {
  var fileHandleForReading: FileHandle { get }
  var fileHandleForWriting: FileHandle { get }
}

@objc(NSFileWrapper) class FileWrapper: NSObject, NSSecureCoding {
  @_cEnum(NSFileWrapperReadingOptions, prefix: NSFileWrapperReading) struct ReadingOptions: OptionSet {
    let rawValue: UInt
    static let immediate, withoutMapping: ReadingOptions
  }
  @_cEnum(NSFileWrapperWritingOptions, prefix: NSFileWrapperWriting) struct WritingOptions: OptionSet {
    let rawValue: UInt
    static let atomic, withNameUpdating: WritingOptions
  }
  @objc(initWithURL:options:error:) init(url: URL, options: FileWrapper.ReadingOptions = []) throws
  @objc(initDirectoryWithFileWrappers:) init(directoryWithFileWrappers childrenByPreferredName: [String: FileWrapper])
  @objc(initRegularFileWithContents:) init(regularFileWithContents contents: Data)
  init?(serializedRepresentation: Data)
  @_usr(c:objc(cs)NSObject(im)init) convenience init()
  var isDirectory: Bool { get }
  var isRegularFile: Bool { get }
  var isSymbolicLink: Bool { get }
  var preferredFilename: String?
  var filename: String?
  var fileAttributes: [String: Any]
  var fileWrappers: [String: FileWrapper]? { get }
  var regularFileContents: Data? { get }
  var serializedRepresentation: Data? { get }
  @objc(writeToURL:options:originalContentsURL:error:) func write(to url: URL, options: FileWrapper.WritingOptions = [], originalContentsURL: URL?) throws
  @discardableResult func addFileWrapper(_ child: FileWrapper) -> String
  @discardableResult func addRegularFile(withContents data: Data, preferredFilename fileName: String) -> String
  func removeFileWrapper(_ child: FileWrapper)
}

class NSFileCoordinator: NSObject {
  @_cEnum(NSFileCoordinatorReadingOptions, prefix: NSFileCoordinatorReading) struct ReadingOptions: OptionSet {
    let rawValue: UInt
    static let withoutChanges, resolvesSymbolicLink, immediatelyAvailableMetadataOnly, forUploading: ReadingOptions
  }
  @_cEnum(NSFileCoordinatorWritingOptions, prefix: NSFileCoordinatorWriting) struct WritingOptions: OptionSet {
    let rawValue: UInt
    static let forDeleting, forMoving, forMerging, forReplacing, contentIndependentMetadataOnly: WritingOptions
  }
  init(filePresenter filePresenterOrNil: (any NSFilePresenter)?)
  @_usr(c:objc(cs)NSObject(im)init) convenience init()
  class func addFilePresenter(_ filePresenter: any NSFilePresenter)
  class func removeFilePresenter(_ filePresenter: any NSFilePresenter)
  @objc(coordinateReadingItemAtURL:options:error:byAccessor:) func coordinate(readingItemAt url: URL, options: NSFileCoordinator.ReadingOptions = [], error outError: NSErrorPointer, byAccessor accessor: (URL) -> Void)
  @objc(coordinateReadingItemAtURL:options:writingItemAtURL:options:error:byAccessor:) func coordinate(readingItemAt url1: URL, options options1: NSFileCoordinator.ReadingOptions = [], writingItemAt url2: URL, options options2: NSFileCoordinator.WritingOptions = [], error outError: NSErrorPointer, byAccessor accessor: (URL, URL) -> Void)
  @objc(coordinateWritingItemAtURL:options:error:byAccessor:) func coordinate(writingItemAt url: URL, options: NSFileCoordinator.WritingOptions = [], error outError: NSErrorPointer, byAccessor accessor: (URL) -> Void)
  @objc(coordinateWritingItemAtURL:options:writingItemAtURL:options:error:byAccessor:) func coordinate(writingItemAt url1: URL, options options1: NSFileCoordinator.WritingOptions = [], writingItemAt url2: URL, options options2: NSFileCoordinator.WritingOptions = [], error outError: NSErrorPointer, byAccessor accessor: (URL, URL) -> Void)
  func cancel()
}

protocol NSFilePresenter: NSObjectProtocol {
  var presentedItemURL: URL? { get }
  var presentedItemOperationQueue: OperationQueue { get }
  optional func presentedItemDidChange()
  @objc(presentedItemDidMoveToURL:) optional func presentedItemDidMove(to newURL: URL)
  @objc(presentedSubitemDidChangeAtURL:) optional func presentedSubitemDidChange(at url: URL)
  @objc(presentedSubitemDidAppearAtURL:) optional func presentedSubitemDidAppear(at url: URL)
}

class NSFileVersion: NSObject {
  @objc(currentVersionOfItemAtURL:) class func currentVersionOfItem(at url: URL) -> NSFileVersion?
  @objc(otherVersionsOfItemAtURL:) class func otherVersionsOfItem(at url: URL) -> [NSFileVersion]?
  @objc(unresolvedConflictVersionsOfItemAtURL:) class func unresolvedConflictVersionsOfItem(at url: URL) -> [NSFileVersion]?
  @objc(removeOtherVersionsOfItemAtURL:error:) class func removeOtherVersionsOfItem(at url: URL) throws
  @objc(URL) var url: URL { get }
  var modificationDate: Date? { get }
  var localizedNameOfSavingComputer: String? { get }
  var isResolved: Bool
}

class NSMetadataQuery: NSObject {
  var predicate: NSPredicate?
  var sortDescriptors: [NSSortDescriptor]
  var searchScopes: [Any]
  var valueListAttributes: [String]
  var operationQueue: OperationQueue?
  var notificationBatchingInterval: TimeInterval
  var isStarted: Bool { get }
  var isGathering: Bool { get }
  var isStopped: Bool { get }
  var resultCount: Int { get }
  var results: [Any] { get }
  @objc(startQuery) @discardableResult func start() -> Bool
  @objc(stopQuery) func stop()
  func disableUpdates()
  func enableUpdates()
  @objc(resultAtIndex:) func result(at idx: Int) -> Any
}

class NSMetadataItem: NSObject {
  func value(forAttribute key: String) -> Any?
  func values(forAttributes keys: [String]) -> [String: Any]?
}

let NSMetadataItemFSNameKey, NSMetadataItemDisplayNameKey, NSMetadataItemURLKey, NSMetadataItemPathKey: String
let NSMetadataItemFSSizeKey, NSMetadataItemFSCreationDateKey, NSMetadataItemFSContentChangeDateKey: String
let NSMetadataItemContentTypeKey, NSMetadataUbiquitousItemDownloadingStatusKey, NSMetadataUbiquitousItemDownloadingStatusCurrent: String
let NSMetadataUbiquitousItemDownloadingStatusDownloaded, NSMetadataUbiquitousItemDownloadingStatusNotDownloaded: String
let NSMetadataUbiquitousItemIsDownloadingKey, NSMetadataUbiquitousItemIsUploadedKey, NSMetadataUbiquitousItemIsUploadingKey: String
let NSMetadataUbiquitousItemPercentDownloadedKey, NSMetadataUbiquitousItemPercentUploadedKey, NSMetadataQueryUbiquitousDocumentsScope: String
let NSMetadataQueryUbiquitousDataScope, NSMetadataQueryUserHomeScope, NSMetadataQueryLocalComputerScope: String
let NSMetadataQueryUpdateAddedItemsKey, NSMetadataQueryUpdateChangedItemsKey, NSMetadataQueryUpdateRemovedItemsKey: String

@objc(NSStream) class Stream: NSObject {
  @_cTypedef(NSStreamPropertyKey, prefix: NSStream) struct PropertyKey: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    static let socketSecurityLevelKey, dataWrittenToMemoryStreamKey, fileCurrentOffsetKey: PropertyKey
  }
  @_cEnum(NSStreamStatus) enum Status: UInt {
    case notOpen, opening, open, reading, writing, atEnd, closed, error
  }
  @_cEnum(NSStreamEvent) struct Event: OptionSet {
    let rawValue: UInt
    static let openCompleted, hasBytesAvailable, hasSpaceAvailable, errorOccurred, endEncountered: Event
  }
  func open()
  func close()
  var delegate: (any StreamDelegate)?
  var streamStatus: Stream.Status { get }
  var streamError: (any Error)? { get }
  func property(forKey key: Stream.PropertyKey) -> Any?
  @discardableResult func setProperty(_ property: Any?, forKey key: Stream.PropertyKey) -> Bool
  @objc(scheduleInRunLoop:forMode:) func schedule(in aRunLoop: RunLoop, forMode mode: RunLoop.Mode)
  @objc(removeFromRunLoop:forMode:) func remove(from aRunLoop: RunLoop, forMode mode: RunLoop.Mode)
}

@objc(NSInputStream) class InputStream: Stream {
  init(data: Data)
  @objc(initWithURL:) init?(url: URL)
  convenience init?(fileAtPath path: String)
  func read(_ buffer: UnsafeMutablePointer<UInt8>, maxLength len: Int) -> Int
  var hasBytesAvailable: Bool { get }
}

@objc(NSOutputStream) class OutputStream: Stream {
  @objc(initToMemory) init(toMemory: ())
  @objc(initWithURL:append:) init?(url: URL, append shouldAppend: Bool)
  @objc(initToFileAtPath:append:) convenience init?(toFileAtPath path: String, append shouldAppend: Bool)
  @objc(outputStreamToMemory) class func toMemory() -> Self
  @discardableResult func write(_ buffer: UnsafePointer<UInt8>, maxLength len: Int) -> Int
  var hasSpaceAvailable: Bool { get }
}

@objc(NSStreamDelegate) protocol StreamDelegate: NSObjectProtocol {
  @objc(stream:handleEvent:) optional func stream(_ aStream: Stream, handle eventCode: Stream.Event)
}
