let kUTTypeItem: CFString
let kUTTypeContent: CFString
let kUTTypeData: CFString
let kUTTypeDirectory: CFString
let kUTTypeFolder: CFString
let kUTTypeURL: CFString
let kUTTypeFileURL: CFString
let kUTTypeText: CFString
let kUTTypePlainText: CFString
let kUTTypeUTF8PlainText: CFString
let kUTTypeRTF: CFString
let kUTTypeHTML: CFString
let kUTTypeXML: CFString
let kUTTypeJSON: CFString
let kUTTypePropertyList: CFString
let kUTTypeCommaSeparatedText: CFString
let kUTTypePDF: CFString
let kUTTypeImage: CFString
let kUTTypeJPEG: CFString
let kUTTypeTIFF: CFString
let kUTTypeGIF: CFString
let kUTTypePNG: CFString
let kUTTypeBMP: CFString
let kUTTypeLivePhoto: CFString
let kUTTypeAudiovisualContent: CFString
let kUTTypeMovie: CFString
let kUTTypeVideo: CFString
let kUTTypeAudio: CFString
let kUTTypeQuickTimeMovie: CFString
let kUTTypeMPEG4: CFString
let kUTTypeMP3: CFString
let kUTTypeZipArchive: CFString
let kUTTypeVCard: CFString
let kUTTypeApplication: CFString
let kUTTagClassFilenameExtension, kUTTagClassMIMEType: CFString
func UTTypeCreatePreferredIdentifierForTag(_ inTagClass: CFString, _ inTag: CFString, _ inConformingToUTI: CFString?) -> Unmanaged<CFString>?
func UTTypeCopyPreferredTagWithClass(_ inUTI: CFString, _ inTagClass: CFString) -> Unmanaged<CFString>?
func UTTypeConformsTo(_ inUTI1: CFString, _ inUTI2: CFString) -> Bool
func UTTypeEqual(_ inUTI1: CFString, _ inUTI2: CFString) -> Bool
#if os(macOS)
typealias AEEventClass = FourCharCode
typealias AEEventID = FourCharCode
typealias AEKeyword = FourCharCode
typealias DescType = FourCharCode
@_usr(c:@Ea@keyDirectObject@keyDirectObject) var keyDirectObject: AEKeyword { get }

@_cEnum(LSRolesMask, prefix: kLSRoles) struct LSRolesMask: OptionSet {
  let rawValue: OptionBits
  static let none, viewer, editor, shell, all: LSRolesMask
}

@discardableResult func LSSetDefaultHandlerForURLScheme(_ inURLScheme: CFString, _ inHandlerBundleID: CFString) -> OSStatus
@discardableResult func LSSetDefaultRoleHandlerForContentType(_ inContentType: CFString, _ inRole: LSRolesMask, _ inHandlerBundleID: CFString) -> OSStatus
func LSCopyApplicationURLsForURL(_ inURL: CFURL, _ inRoleMask: LSRolesMask) -> Unmanaged<CFArray>?
typealias FSEventStreamRef = OpaquePointer
typealias ConstFSEventStreamRef = OpaquePointer
typealias FSEventStreamCreateFlags = UInt32
typealias FSEventStreamEventFlags = UInt32
typealias FSEventStreamEventId = UInt64
typealias FSEventStreamCallback = @convention(c) (ConstFSEventStreamRef, UnsafeMutableRawPointer?, Int, UnsafeMutableRawPointer, UnsafePointer<FSEventStreamEventFlags>, UnsafePointer<FSEventStreamEventId>) -> Void

struct FSEventStreamContext {
  var version: CFIndex
  var info: UnsafeMutableRawPointer?
  var retain: (@convention(c) (UnsafeRawPointer?) -> UnsafeRawPointer?)?
  var release: (@convention(c) (UnsafeRawPointer?) -> Void)?
  var copyDescription: (@convention(c) (UnsafeRawPointer?) -> Unmanaged<CFString>?)?
}

@_usr(c:@Ea@kFSEventStreamCreateFlagNone@kFSEventStreamCreateFlagNone) var kFSEventStreamCreateFlagNone: Int { get }
@_usr(c:@Ea@kFSEventStreamCreateFlagNone@kFSEventStreamCreateFlagUseCFTypes) var kFSEventStreamCreateFlagUseCFTypes: Int { get }
@_usr(c:@Ea@kFSEventStreamCreateFlagNone@kFSEventStreamCreateFlagNoDefer) var kFSEventStreamCreateFlagNoDefer: Int { get }
@_usr(c:@Ea@kFSEventStreamCreateFlagNone@kFSEventStreamCreateFlagWatchRoot) var kFSEventStreamCreateFlagWatchRoot: Int { get }
@_usr(c:@Ea@kFSEventStreamCreateFlagNone@kFSEventStreamCreateFlagIgnoreSelf) var kFSEventStreamCreateFlagIgnoreSelf: Int { get }
@_usr(c:@Ea@kFSEventStreamCreateFlagNone@kFSEventStreamCreateFlagFileEvents) var kFSEventStreamCreateFlagFileEvents: Int { get }
@_usr(c:@Ea@kFSEventStreamEventFlagNone@kFSEventStreamEventFlagNone) var kFSEventStreamEventFlagNone: Int { get }
@_usr(c:@Ea@kFSEventStreamEventFlagNone@kFSEventStreamEventFlagItemCreated) var kFSEventStreamEventFlagItemCreated: Int { get }
@_usr(c:@Ea@kFSEventStreamEventFlagNone@kFSEventStreamEventFlagItemRemoved) var kFSEventStreamEventFlagItemRemoved: Int { get }
@_usr(c:@Ea@kFSEventStreamEventFlagNone@kFSEventStreamEventFlagItemRenamed) var kFSEventStreamEventFlagItemRenamed: Int { get }
@_usr(c:@Ea@kFSEventStreamEventFlagNone@kFSEventStreamEventFlagItemModified) var kFSEventStreamEventFlagItemModified: Int { get }
@_usr(c:@Ea@kFSEventStreamEventFlagNone@kFSEventStreamEventFlagItemIsFile) var kFSEventStreamEventFlagItemIsFile: Int { get }
@_usr(c:@Ea@kFSEventStreamEventFlagNone@kFSEventStreamEventFlagItemIsDir) var kFSEventStreamEventFlagItemIsDir: Int { get }
@_usr(c:@Ea@kFSEventStreamEventIdSinceNow@kFSEventStreamEventIdSinceNow) var kFSEventStreamEventIdSinceNow: UInt { get }
func FSEventStreamCreate(_ allocator: CFAllocator?, _ callback: FSEventStreamCallback, _ context: UnsafeMutablePointer<FSEventStreamContext>?, _ pathsToWatch: CFArray, _ sinceWhen: FSEventStreamEventId, _ latency: CFTimeInterval, _ flags: FSEventStreamCreateFlags) -> FSEventStreamRef?
func FSEventStreamSetDispatchQueue(_ streamRef: FSEventStreamRef, _ q: DispatchQueue?)
@discardableResult func FSEventStreamStart(_ streamRef: FSEventStreamRef) -> Bool
func FSEventStreamStop(_ streamRef: FSEventStreamRef)
func FSEventStreamInvalidate(_ streamRef: FSEventStreamRef)
func FSEventStreamRelease(_ streamRef: FSEventStreamRef)
#endif

let kUTTypeCompositeContent: CFString
let kUTTypeMessage: CFString
let kUTTypeContact: CFString
let kUTTypeArchive: CFString
let kUTTypeDiskImage: CFString
let kUTTypeResolvable: CFString
let kUTTypeSymLink: CFString
let kUTTypeExecutable: CFString
let kUTTypeAliasFile: CFString
let kUTTypeUTF16PlainText: CFString
let kUTTypeDelimitedText: CFString
let kUTTypeTabSeparatedText: CFString
let kUTTypeSourceCode: CFString
let kUTTypeSwiftSource: CFString
let kUTTypeScript: CFString
let kUTTypeJavaScript: CFString
let kUTTypeShellScript: CFString
let kUTTypeXMLPropertyList: CFString
let kUTTypeBinaryPropertyList: CFString
let kUTTypeRTFD: CFString
let kUTTypeFlatRTFD: CFString
let kUTTypeWebArchive: CFString
let kUTTypeJPEG2000: CFString
let kUTTypeAppleICNS: CFString
let kUTTypeICO: CFString
let kUTTypeRawImage: CFString
let kUTTypeScalableVectorGraphics: CFString
let kUTTypeMPEG: CFString
let kUTTypeMPEG2Video: CFString
let kUTTypeMPEG4Audio: CFString
let kUTTypeAVIMovie: CFString
let kUTTypeAudioInterchangeFileFormat: CFString
let kUTTypeWaveformAudio: CFString
let kUTTypeMIDIAudio: CFString
let kUTTypeVolume: CFString
let kUTTypePackage: CFString
let kUTTypeBundle: CFString
let kUTTypeApplicationBundle: CFString
let kUTTypeUnixExecutable: CFString
let kUTTypeGNUZipArchive: CFString
let kUTTypeSpreadsheet: CFString
let kUTTypePresentation: CFString
let kUTTypeDatabase: CFString
let kUTTypeCalendarEvent: CFString
let kUTTypeEmailMessage: CFString
let kUTTypeFont: CFString
let kUTTypePKCS12: CFString
let kUTTypeX509Certificate: CFString
let kUTTypeElectronicPublication: CFString
let kUTTypeLog: CFString
func UTTypeCopyDescription(_ inUTI: CFString) -> Unmanaged<CFString>?
func UTTypeCopyAllTagsWithClass(_ inUTI: CFString, _ inTagClass: CFString) -> Unmanaged<CFArray>?
func UTTypeCreateAllIdentifiersForTag(_ inTagClass: CFString, _ inTag: CFString, _ inConformingToUTI: CFString?) -> Unmanaged<CFArray>?
func UTTypeIsDynamic(_ inUTI: CFString) -> Bool
func UTTypeIsDeclared(_ inUTI: CFString) -> Bool
#if os(macOS)
typealias AEReturnID = Int16
typealias AETransactionID = Int32
@_usr(c:@Ea@kInternetEventClass@kInternetEventClass) var kInternetEventClass: AEEventClass { get }
@_usr(c:@Ea@kInternetEventClass@kAEGetURL) var kAEGetURL: AEEventID { get }
@_usr(c:@Ea@kAutoGenerateReturnID@kAutoGenerateReturnID) var kAutoGenerateReturnID: Int { get }
@_usr(c:@Ea@kAutoGenerateReturnID@kAnyTransactionID) var kAnyTransactionID: Int { get }
@_usr(c:@Ea@kAEDefaultTimeout@kAEDefaultTimeout) var kAEDefaultTimeout: Int { get }
@_usr(c:@Ea@kUCKeyActionDown@kUCKeyActionDown) var kUCKeyActionDown: Int { get }
@_usr(c:@Ea@kUCKeyActionDown@kUCKeyActionDisplay) var kUCKeyActionDisplay: Int { get }
@_usr(c:@Ea@kUCKeyTranslateNoDeadKeysBit@kUCKeyTranslateNoDeadKeysBit) var kUCKeyTranslateNoDeadKeysBit: Int { get }
@_usr(c:@Ea@kUCKeyTranslateNoDeadKeysMask@kUCKeyTranslateNoDeadKeysMask) var kUCKeyTranslateNoDeadKeysMask: Int { get }
struct UCKeyboardLayout {}
@discardableResult func UCKeyTranslate(_ keyLayoutPtr: UnsafePointer<UCKeyboardLayout>!, _ virtualKeyCode: UInt16, _ keyAction: UInt16, _ modifierKeyState: UInt32, _ keyboardType: UInt32, _ keyTranslateOptions: OptionBits, _ deadKeyState: UnsafeMutablePointer<UInt32>!, _ maxStringLength: Int, _ actualStringLength: UnsafeMutablePointer<Int>!, _ unicodeString: UnsafeMutablePointer<UniChar>!) -> OSStatus
@_cTypedef(MDItemRef) class MDItem: _CFObject {}
func MDItemCreate(_ allocator: CFAllocator!, _ path: CFString!) -> MDItem!
func MDItemCreateWithURL(_ allocator: CFAllocator!, _ url: CFURL!) -> MDItem!
func MDItemCopyAttribute(_ item: MDItem!, _ name: CFString!) -> CFTypeRef!
let kMDItemDisplayName, kMDItemPath, kMDItemContentType, kMDItemLastUsedDate, kMDItemCFBundleIdentifier: CFString!
let kMDItemFSName, kMDItemFSSize: CFString!
#endif
