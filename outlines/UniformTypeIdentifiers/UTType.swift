struct UTType: Hashable, Codable, CustomStringConvertible, CustomDebugStringConvertible, ReferenceConvertible {
  typealias ReferenceType = UTTypeReference
  typealias _ObjectiveCType = UTTypeReference
  init?(_ identifier: String)
  init?(filenameExtension: String, conformingTo supertype: UTType = .data)
  init?(mimeType: String, conformingTo supertype: UTType = .data)
  init?(tag: String, tagClass: UTTagClass, conformingTo supertype: UTType?)
  init(exportedAs identifier: String, conformingTo parentType: UTType? = nil)
  init(importedAs identifier: String, conformingTo parentType: UTType? = nil)
  var identifier: String { get }
  var description: String { get }
  var debugDescription: String { get }
  var preferredFilenameExtension: String? { get }
  var preferredMIMEType: String? { get }
  var localizedDescription: String? { get }
  var isDynamic: Bool { get }
  var isDeclared: Bool { get }
  var isPublic: Bool { get }
  var supertypes: Set<UTType> { get }
  var tags: [UTTagClass: [String]] { get }
  func conforms(to type: UTType) -> Bool
  func isSupertype(of type: UTType) -> Bool
  func isSubtype(of type: UTType) -> Bool
  static func types(tag: String, tagClass: UTTagClass, conformingTo supertype: UTType?) -> [UTType]
  static func == (lhs: UTType, rhs: UTType) -> Bool
  static var item: UTType { get }
  static var content: UTType { get }
  static var compositeContent: UTType { get }
  static var diskImage: UTType { get }
  static var data: UTType { get }
  static var directory: UTType { get }
  static var resolvable: UTType { get }
  static var symbolicLink: UTType { get }
  static var executable: UTType { get }
  static var mountPoint: UTType { get }
  static var aliasFile: UTType { get }
  static var urlBookmarkData: UTType { get }
  static var url: UTType { get }
  static var fileURL: UTType { get }
  static var text: UTType { get }
  static var plainText: UTType { get }
  static var utf8PlainText: UTType { get }
  static var utf16ExternalPlainText: UTType { get }
  static var utf16PlainText: UTType { get }
  static var delimitedText: UTType { get }
  static var commaSeparatedText: UTType { get }
  static var tabSeparatedText: UTType { get }
  static var utf8TabSeparatedText: UTType { get }
  static var rtf: UTType { get }
  static var html: UTType { get }
  static var xml: UTType { get }
  static var yaml: UTType { get }
  static var css: UTType { get }
  static var sourceCode: UTType { get }
  static var assemblyLanguageSource: UTType { get }
  static var cSource: UTType { get }
  static var objectiveCSource: UTType { get }
  static var swiftSource: UTType { get }
  static var cPlusPlusSource: UTType { get }
  static var objectiveCPlusPlusSource: UTType { get }
  static var cHeader: UTType { get }
  static var cPlusPlusHeader: UTType { get }
  static var script: UTType { get }
  static var appleScript: UTType { get }
  static var osaScript: UTType { get }
  static var javaScript: UTType { get }
  static var shellScript: UTType { get }
  static var perlScript: UTType { get }
  static var pythonScript: UTType { get }
  static var rubyScript: UTType { get }
  static var phpScript: UTType { get }
  static var makefile: UTType { get }
  static var json: UTType { get }
  static var propertyList: UTType { get }
  static var xmlPropertyList: UTType { get }
  static var binaryPropertyList: UTType { get }
  static var pdf: UTType { get }
  static var rtfd: UTType { get }
  static var flatRTFD: UTType { get }
  static var webArchive: UTType { get }
  static var image: UTType { get }
  static var jpeg: UTType { get }
  static var tiff: UTType { get }
  static var gif: UTType { get }
  static var png: UTType { get }
  static var icns: UTType { get }
  static var bmp: UTType { get }
  static var ico: UTType { get }
  static var rawImage: UTType { get }
  static var svg: UTType { get }
  static var livePhoto: UTType { get }
  static var heif: UTType { get }
  static var heic: UTType { get }
  static var heics: UTType { get }
  static var webP: UTType { get }
  static var exr: UTType { get }
  static var dng: UTType { get }
  static var jpegxl: UTType { get }
  static var threeDContent: UTType { get }
  static var usd: UTType { get }
  static var usdz: UTType { get }
  static var realityFile: UTType { get }
  static var sceneKitScene: UTType { get }
  static var arReferenceObject: UTType { get }
  static var audiovisualContent: UTType { get }
  static var movie: UTType { get }
  static var video: UTType { get }
  static var audio: UTType { get }
  static var quickTimeMovie: UTType { get }
  static var mpeg: UTType { get }
  static var mpeg2Video: UTType { get }
  static var mpeg2TransportStream: UTType { get }
  static var mp3: UTType { get }
  static var mpeg4Movie: UTType { get }
  static var mpeg4Audio: UTType { get }
  static var appleProtectedMPEG4Audio: UTType { get }
  static var appleProtectedMPEG4Video: UTType { get }
  static var avi: UTType { get }
  static var aiff: UTType { get }
  static var wav: UTType { get }
  static var midi: UTType { get }
  static var playlist: UTType { get }
  static var m3uPlaylist: UTType { get }
  static var folder: UTType { get }
  static var volume: UTType { get }
  static var package: UTType { get }
  static var bundle: UTType { get }
  static var pluginBundle: UTType { get }
  static var xpcService: UTType { get }
  static var framework: UTType { get }
  static var application: UTType { get }
  static var applicationBundle: UTType { get }
  static var applicationExtension: UTType { get }
  static var unixExecutable: UTType { get }
  static var exe: UTType { get }
  static var systemPreferencesPane: UTType { get }
  static var archive: UTType { get }
  static var gzip: UTType { get }
  static var bz2: UTType { get }
  static var zip: UTType { get }
  static var appleArchive: UTType { get }
  static var tarArchive: UTType { get }
  static var spreadsheet: UTType { get }
  static var presentation: UTType { get }
  static var database: UTType { get }
  static var message: UTType { get }
  static var contact: UTType { get }
  static var vCard: UTType { get }
  static var toDoItem: UTType { get }
  static var calendarEvent: UTType { get }
  static var emailMessage: UTType { get }
  static var internetLocation: UTType { get }
  static var internetShortcut: UTType { get }
  static var font: UTType { get }
  static var bookmark: UTType { get }
  static var pkcs12: UTType { get }
  static var x509Certificate: UTType { get }
  static var epub: UTType { get }
  static var log: UTType { get }
  static var geoJSON: UTType { get }
}

struct UTTagClass: RawRepresentable, Hashable, Codable {
  let rawValue: String
  init(rawValue: String)
  static var filenameExtension: UTTagClass { get }
  static var mimeType: UTTagClass { get }
}

extension URLResourceValues {
  var contentType: UTType? { get }
}

extension URL {
  func appendingPathComponent(_ partialName: String, conformingTo contentType: UTType) -> URL
  mutating func appendPathComponent(_ partialName: String, conformingTo contentType: UTType)
  func appendingPathExtension(for contentType: UTType) -> URL
  mutating func appendPathExtension(for contentType: UTType)
}

extension NSItemProvider {
  func loadDataRepresentation(for contentType: UTType, completionHandler: @escaping @Sendable (Data?, (any Error)?) -> Void) -> Progress
  func loadFileRepresentation(for contentType: UTType, openInPlace: Bool = false, completionHandler: @escaping @Sendable (URL?, Bool, (any Error)?) -> Void) -> Progress
  func registerDataRepresentation(for contentType: UTType, visibility: NSItemProviderRepresentationVisibility = .all, loadHandler: @escaping @Sendable (@escaping (Data?, (any Error)?) -> Void) -> Progress?)
}
