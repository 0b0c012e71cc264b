typealias CFTypeRef = AnyObject
typealias CFIndex = Int
typealias CFTypeID = UInt
typealias CFOptionFlags = UInt
typealias CFHashCode = UInt
typealias CFTimeInterval = Double
typealias CFAbsoluteTime = CFTimeInterval
typealias CFStringEncoding = UInt32
typealias CFErrorDomain = CFString
@_c(CFPropertyListRef) typealias CFPropertyList = CFTypeRef

@_cAnonymous struct CFRange {
  var location: CFIndex
  var length: CFIndex
}

@_cTypedef(CFAllocatorRef) class CFAllocator: _CFObject {}
@_cTypedef(CFNullRef) class CFNull: _CFObject {}
@_cTypedef(CFStringRef) class CFString: _CFObject {}
@_cTypedef(CFArrayRef) class CFArray: _CFObject {}
@_cTypedef(CFDictionaryRef) class CFDictionary: _CFObject {}
@_cTypedef(CFSetRef) class CFSet: _CFObject {}
@_cTypedef(CFDataRef) class CFData: _CFObject {}
@_cTypedef(CFDateRef) class CFDate: _CFObject {}
@_cTypedef(CFNumberRef) class CFNumber: _CFObject {}
@_cTypedef(CFBooleanRef) class CFBoolean: _CFObject {}
@_cTypedef(CFURLRef) class CFURL: _CFObject {}
@_cTypedef(CFErrorRef) class CFError: _CFObject {}
@_cTypedef(CFUUIDRef) class CFUUID: _CFObject {}
@_cTypedef(CFLocaleRef) class CFLocale: _CFObject {}
@_cTypedef(CFTimeZoneRef) class CFTimeZone: _CFObject {}
@_cTypedef(CFCalendarRef) class CFCalendar: _CFObject {}
@_cTypedef(CFCharacterSetRef) class CFCharacterSet: _CFObject {}
@_cTypedef(CFAttributedStringRef) class CFAttributedString: _CFObject {}
@_cTypedef(CFBundleRef) class CFBundle: _CFObject {}
@_cTypedef(CFRunLoopRef) class CFRunLoop: _CFObject {}
@_cTypedef(CFRunLoopSourceRef) class CFRunLoopSource: _CFObject {}
@_cTypedef(CFRunLoopObserverRef) class CFRunLoopObserver: _CFObject {}
@_cTypedef(CFRunLoopTimerRef) class CFRunLoopTimer: _CFObject {}
@_cTypedef(CFMachPortRef) class CFMachPort: _CFObject {}
@_cTypedef(CFMessagePortRef) class CFMessagePort: _CFObject {}
@_cTypedef(CFNotificationCenterRef) class CFNotificationCenter: _CFObject {}
@_cTypedef(CFReadStreamRef) class CFReadStream: _CFObject {}
@_cTypedef(CFWriteStreamRef) class CFWriteStream: _CFObject {}
@_cTypedef(CFSocketRef) class CFSocket: _CFObject {}
@_cTypedef(CFStringTokenizerRef) class CFStringTokenizer: _CFObject {}
@_cTypedef(CFMutableStringRef) class CFMutableString: CFString {}
@_cTypedef(CFMutableArrayRef) class CFMutableArray: CFArray {}
@_cTypedef(CFMutableDictionaryRef) class CFMutableDictionary: CFDictionary {}
@_cTypedef(CFMutableSetRef) class CFMutableSet: CFSet {}
@_cTypedef(CFMutableDataRef) class CFMutableData: CFData {}
@_cTypedef(CFMutableAttributedStringRef) class CFMutableAttributedString: CFAttributedString {}
@_cTypedef(CFMutableCharacterSetRef) class CFMutableCharacterSet: CFCharacterSet {}

@_cEnum(CFComparisonResult, prefix: kCF) enum CFComparisonResult: CFIndex {
  case compareLessThan, compareEqualTo, compareGreaterThan
}

let kCFNotFound: CFIndex
let kCFNull: CFNull!
let kCFAllocatorDefault, kCFAllocatorSystemDefault, kCFAllocatorMalloc, kCFAllocatorNull: CFAllocator!
let kCFBooleanTrue, kCFBooleanFalse: CFBoolean!
let kCFAbsoluteTimeIntervalSince1970: CFTimeInterval
func CFRangeMake(_ loc: CFIndex, _ len: CFIndex) -> CFRange
func CFAbsoluteTimeGetCurrent() -> CFAbsoluteTime
func CFGetTypeID(_ cf: CFTypeRef!) -> CFTypeID
func CFGetRetainCount(_ cf: CFTypeRef!) -> CFIndex
func CFEqual(_ cf1: CFTypeRef!, _ cf2: CFTypeRef!) -> Bool
func CFHash(_ cf: CFTypeRef!) -> CFHashCode
func CFCopyDescription(_ cf: CFTypeRef!) -> CFString!
func CFShow(_ obj: CFTypeRef!)
func CFNullGetTypeID() -> CFTypeID
func CFStringGetTypeID() -> CFTypeID
func CFArrayGetTypeID() -> CFTypeID
func CFDictionaryGetTypeID() -> CFTypeID
func CFDataGetTypeID() -> CFTypeID
func CFDateGetTypeID() -> CFTypeID
func CFNumberGetTypeID() -> CFTypeID
func CFBooleanGetTypeID() -> CFTypeID
func CFURLGetTypeID() -> CFTypeID
func CFAttributedStringGetTypeID() -> CFTypeID
func CFSwapInt16(_ arg: UInt16) -> UInt16
func CFSwapInt32(_ arg: UInt32) -> UInt32
func CFSwapInt64(_ arg: UInt64) -> UInt64
func CFSwapInt16BigToHost(_ arg: UInt16) -> UInt16
func CFSwapInt32BigToHost(_ arg: UInt32) -> UInt32
func CFSwapInt64BigToHost(_ arg: UInt64) -> UInt64
func CFSwapInt16HostToBig(_ arg: UInt16) -> UInt16
func CFSwapInt32HostToBig(_ arg: UInt32) -> UInt32
func CFSwapInt64HostToBig(_ arg: UInt64) -> UInt64
func CFSwapInt16LittleToHost(_ arg: UInt16) -> UInt16
func CFSwapInt32LittleToHost(_ arg: UInt32) -> UInt32
func CFSwapInt16HostToLittle(_ arg: UInt16) -> UInt16
func CFSwapInt32HostToLittle(_ arg: UInt32) -> UInt32
func CFBooleanGetValue(_ boolean: CFBoolean!) -> Bool

@_cEnum(CFNumberType, prefix: kCFNumber) enum CFNumberType: CFIndex {
  case sInt8Type, sInt16Type, sInt32Type, sInt64Type, float32Type, float64Type, charType, shortType
  case intType, longType, longLongType, floatType, doubleType
  @_c(kCFNumberCFIndexType) case cfIndexType
  @_c(kCFNumberNSIntegerType) case nsIntegerType
  @_c(kCFNumberCGFloatType) case cgFloatType
}

func CFNumberCreate(_ allocator: CFAllocator!, _ theType: CFNumberType, _ valuePtr: UnsafeRawPointer!) -> CFNumber!
func CFNumberGetType(_ number: CFNumber!) -> CFNumberType
func CFNumberIsFloatType(_ number: CFNumber!) -> Bool
@discardableResult func CFNumberGetValue(_ number: CFNumber!, _ theType: CFNumberType, _ valuePtr: UnsafeMutableRawPointer!) -> Bool
func CFArrayGetCount(_ theArray: CFArray!) -> CFIndex
func CFArrayGetValueAtIndex(_ theArray: CFArray!, _ idx: CFIndex) -> UnsafeRawPointer!
func CFDictionaryGetCount(_ theDict: CFDictionary!) -> CFIndex
func CFDictionaryGetValue(_ theDict: CFDictionary!, _ key: UnsafeRawPointer!) -> UnsafeRawPointer!
func CFDictionaryContainsKey(_ theDict: CFDictionary!, _ key: UnsafeRawPointer!) -> Bool
func CFDictionarySetValue(_ theDict: CFMutableDictionary!, _ key: UnsafeRawPointer!, _ value: UnsafeRawPointer!)
func CFDictionaryAddValue(_ theDict: CFMutableDictionary!, _ key: UnsafeRawPointer!, _ value: UnsafeRawPointer!)
func CFDataCreate(_ allocator: CFAllocator!, _ bytes: UnsafePointer<UInt8>!, _ length: CFIndex) -> CFData!
func CFDataCreateMutable(_ allocator: CFAllocator!, _ capacity: CFIndex) -> CFMutableData!
func CFDataGetLength(_ theData: CFData!) -> CFIndex
func CFDataGetBytePtr(_ theData: CFData!) -> UnsafePointer<UInt8>!
func CFErrorCopyDescription(_ err: CFError!) -> CFString!
func CFErrorGetCode(_ err: CFError!) -> CFIndex
func CFErrorGetDomain(_ err: CFError!) -> CFErrorDomain!
func CFUUIDCreate(_ alloc: CFAllocator!) -> CFUUID!
func CFUUIDCreateString(_ alloc: CFAllocator!, _ uuid: CFUUID!) -> CFString!
func CFBundleGetMainBundle() -> CFBundle!
func CFBundleGetBundleWithIdentifier(_ bundleID: CFString!) -> CFBundle!
func CFBundleCreate(_ allocator: CFAllocator!, _ bundleURL: CFURL!) -> CFBundle!
func CFBundleGetFunctionPointerForName(_ bundle: CFBundle!, _ functionName: CFString!) -> UnsafeMutableRawPointer!
let kCFBundleVersionKey, kCFBundleNameKey, kCFBundleIdentifierKey, kCFBundleExecutableKey: CFString!
let kCFPreferencesAnyApplication, kCFPreferencesCurrentApplication, kCFPreferencesAnyHost, kCFPreferencesCurrentHost: CFString
let kCFPreferencesAnyUser, kCFPreferencesCurrentUser: CFString
func CFPreferencesCopyAppValue(_ key: CFString, _ applicationID: CFString) -> CFPropertyList?
func CFPreferencesSetAppValue(_ key: CFString, _ value: CFPropertyList?, _ applicationID: CFString)
@discardableResult func CFPreferencesAppSynchronize(_ applicationID: CFString) -> Bool

func CFDataGetBytes(_ theData: CFData!, _ range: CFRange, _ buffer: UnsafeMutablePointer<UInt8>!)
func CFDictionaryCreateMutableCopy(_ allocator: CFAllocator!, _ capacity: CFIndex, _ theDict: CFDictionary!) -> CFMutableDictionary!
func CFBundleCopyInfoDictionaryForURL(_ url: CFURL!) -> CFDictionary!
