class NSData: NSObject, NSCopying, NSMutableCopying, NSSecureCoding {
  @_cEnum(NSDataReadingOptions, prefix: NSDataReading) struct ReadingOptions: OptionSet {
    let rawValue: UInt
    static let mappedIfSafe, uncached: ReadingOptions
    @_c(NSDataReadingMappedAlways) static let alwaysMapped: ReadingOptions
    @_c(NSDataReadingMapped) static let dataReadingMapped: ReadingOptions
    @_c(NSMappedRead) static let mappedRead: ReadingOptions
  }
  @_cEnum(NSDataWritingOptions, prefix: NSDataWriting) struct WritingOptions: OptionSet {
    let rawValue: UInt
    static let atomic, withoutOverwriting: WritingOptions
    @_c(NSDataWritingFileProtectionNone) static let noFileProtection: WritingOptions
    @_c(NSDataWritingFileProtectionComplete) static let completeFileProtection: WritingOptions
    @_c(NSDataWritingFileProtectionCompleteUnlessOpen) static let completeFileProtectionUnlessOpen: WritingOptions
    @_c(NSDataWritingFileProtectionCompleteUntilFirstUserAuthentication) static let completeFileProtectionUntilFirstUserAuthentication: WritingOptions
    static let fileProtectionMask: WritingOptions
    @_c(NSAtomicWrite) static let atomicWrite: WritingOptions
  }
  @_cEnum(NSDataSearchOptions, prefix: NSDataSearch) struct SearchOptions: OptionSet {
    let rawValue: UInt
    static let backwards, anchored: SearchOptions
  }
  @_cEnum(NSDataBase64EncodingOptions, prefix: NSDataBase64Encoding) struct Base64EncodingOptions: OptionSet {
    let rawValue: UInt
    @_c(NSDataBase64Encoding64CharacterLineLength) static let lineLength64Characters: Base64EncodingOptions
    @_c(NSDataBase64Encoding76CharacterLineLength) static let lineLength76Characters: Base64EncodingOptions
    static let endLineWithCarriageReturn, endLineWithLineFeed: Base64EncodingOptions
  }
  @_cEnum(NSDataBase64DecodingOptions, prefix: NSDataBase64Decoding) struct Base64DecodingOptions: OptionSet {
    let rawValue: UInt
    static let ignoreUnknownCharacters: Base64DecodingOptions
  }
  enum CompressionAlgorithm: Int {
    @_c(NSDataCompressionAlgorithmLZFSE) case lzfse
    @_c(NSDataCompressionAlgorithmLZ4) case lz4
    @_c(NSDataCompressionAlgorithmLZMA) case lzma
    case zlib
  }
  @_usr(c:objc(cs)NSObject(im)init) init()
  init(bytes: UnsafeRawPointer?, length: Int)
  init(bytesNoCopy bytes: UnsafeMutableRawPointer, length: Int)
  init(bytesNoCopy bytes: UnsafeMutableRawPointer, length: Int, freeWhenDone b: Bool)
  init(data: Data)
  init?(contentsOfFile path: String)
  init(contentsOfFile path: String, options readOptionsMask: NSData.ReadingOptions = []) throws
  @objc(initWithContentsOfURL:) init?(contentsOf url: URL)
  @objc(initWithContentsOfURL:options:error:) init(contentsOf url: URL, options readOptionsMask: NSData.ReadingOptions = []) throws
  @objc(initWithBase64EncodedString:options:) init?(base64Encoded base64String: String, options: NSData.Base64DecodingOptions = [])
  @objc(initWithBase64EncodedData:options:) init?(base64Encoded base64Data: Data, options: NSData.Base64DecodingOptions = [])
  var length: Int { get }
  var bytes: UnsafeRawPointer { get }
  override var description: String { get }
  func getBytes(_ buffer: UnsafeMutableRawPointer, length: Int)
  func getBytes(_ buffer: UnsafeMutableRawPointer, range: NSRange)
  @objc(isEqualToData:) func isEqual(to other: Data) -> Bool
  @objc(subdataWithRange:) func subdata(with range: NSRange) -> Data
  @discardableResult func write(toFile path: String, atomically useAuxiliaryFile: Bool) -> Bool
  func write(toFile path: String, options writeOptionsMask: NSData.WritingOptions = []) throws
  @objc(writeToURL:atomically:) @discardableResult func write(to url: URL, atomically: Bool) -> Bool
  @objc(writeToURL:options:error:) func write(to url: URL, options writeOptionsMask: NSData.WritingOptions = []) throws
  func base64EncodedString(options: NSData.Base64EncodingOptions = []) -> String
  func base64EncodedData(options: NSData.Base64EncodingOptions = []) -> Data
  @objc(compressedDataUsingAlgorithm:error:) func compressed(using algorithm: NSData.CompressionAlgorithm) throws -> Self
  @objc(decompressedDataUsingAlgorithm:error:) func decompressed(using algorithm: NSData.CompressionAlgorithm) throws -> Self
  init(bytesNoCopy bytes: UnsafeMutableRawPointer, length: Int, deallocator: ((UnsafeMutableRawPointer, Int) -> Void)? = nil)
  func getBytes(_ buffer: UnsafeMutableRawPointer)
}

class NSMutableData: NSData {
  @_usr(c:objc(cs)NSObject(im)init) init()
  init?(capacity: Int)
  init?(length: Int)
  @_usr(c:objc(cs)NSData(im)initWithData:) init(data: Data)
  @_usr(c:objc(cs)NSData(im)initWithBytes:length:) init(bytes: UnsafeRawPointer?, length: Int)
  var mutableBytes: UnsafeMutableRawPointer { get }
  override var length: Int
  @objc(appendBytes:length:) func append(_ bytes: UnsafeRawPointer, length: Int)
  @objc(appendData:) func append(_ other: Data)
  func setData(_ data: Data)
}

class NSUUID: NSObject, NSCopying, NSSecureCoding {
  init()
  @objc(initWithUUIDString:) convenience init?(uuidString string: String)
  @objc(initWithUUIDBytes:) convenience init(uuidBytes bytes: UnsafePointer<UInt8>?)
  @objc(UUIDString) var uuidString: String { get }
  @objc(getUUIDBytes:) func getBytes(_ uuid: UnsafeMutablePointer<UInt8>)
}

@objc(NSJSONSerialization) class JSONSerialization: NSObject {
  @_cEnum(NSJSONReadingOptions, prefix: NSJSONReading) struct ReadingOptions: OptionSet {
    let rawValue: UInt
    static let mutableContainers, mutableLeaves, fragmentsAllowed: ReadingOptions
    @_c(NSJSONReadingJSON5Allowed) static let json5Allowed: ReadingOptions
    static let topLevelDictionaryAssumed, allowFragments: ReadingOptions
  }
  @_cEnum(NSJSONWritingOptions, prefix: NSJSONWriting) struct WritingOptions: OptionSet {
    let rawValue: UInt
    static let prettyPrinted, sortedKeys, fragmentsAllowed, withoutEscapingSlashes: WritingOptions
  }
  class func isValidJSONObject(_ obj: Any) -> Bool
  class func data(withJSONObject obj: Any, options opt: JSONSerialization.WritingOptions = []) throws -> Data
  @objc(JSONObjectWithData:options:error:) class func jsonObject(with data: Data, options opt: JSONSerialization.ReadingOptions = []) throws -> Any
  @objc(JSONObjectWithStream:options:error:) class func jsonObject(with stream: InputStream, options opt: JSONSerialization.ReadingOptions = []) throws -> Any
}

@objc(NSPropertyListSerialization) class PropertyListSerialization: NSObject {
  @_cEnum(NSPropertyListMutabilityOptions, prefix: NSPropertyList) struct MutabilityOptions: OptionSet {
    let rawValue: UInt
    static let mutableContainers, mutableContainersAndLeaves: MutabilityOptions
  }
  @_cEnum(NSPropertyListFormat) enum PropertyListFormat: UInt {
    @_c(NSPropertyListOpenStepFormat) case openStep
    @_c(NSPropertyListXMLFormat_v1_0) case xml
    @_c(NSPropertyListBinaryFormat_v1_0) case binary
  }
  @_c(NSPropertyListReadOptions) typealias ReadOptions = PropertyListSerialization.MutabilityOptions
  @_c(NSPropertyListWriteOptions) typealias WriteOptions = Int
  @objc(propertyList:isValidForFormat:) class func propertyList(_ plist: Any, isValidFor format: PropertyListSerialization.PropertyListFormat) -> Bool
  @objc(dataWithPropertyList:format:options:error:) class func data(fromPropertyList plist: Any, format: PropertyListSerialization.PropertyListFormat, options opt: PropertyListSerialization.WriteOptions) throws -> Data
  @objc(propertyListWithData:options:format:error:) class func propertyList(from data: Data, options opt: PropertyListSerialization.ReadOptions = [], format: UnsafeMutablePointer<PropertyListSerialization.PropertyListFormat>?) throws -> Any
}

class NSCoder: NSObject {
  @_cEnum(NSDecodingFailurePolicy) enum DecodingFailurePolicy: Int {
    case raiseException, setErrorAndReturn
  }
  @objc(encodeObject:) func encode(_ object: Any?)
  @objc(encodeDataObject:) func encode(_ data: Data)
  @objc(encodeObject:forKey:) func encode(_ object: Any?, forKey key: String)
  @objc(encodeBool:forKey:) func encode(_ value: Bool, forKey key: String)
  func decodeBool(forKey key: String) -> Bool
  @objc(encodeInt32:forKey:) func encode(_ value: Int32, forKey key: String)
  func decodeInt32(forKey key: String) -> Int32
  @objc(encodeInt64:forKey:) func encode(_ value: Int64, forKey key: String)
  func decodeInt64(forKey key: String) -> Int64
  @objc(encodeFloat:forKey:) func encode(_ value: Float, forKey key: String)
  func decodeFloat(forKey key: String) -> Float
  @objc(encodeDouble:forKey:) func encode(_ value: Double, forKey key: String)
  func decodeDouble(forKey key: String) -> Double
  @objc(encodeInteger:forKey:) func encode(_ value: Int, forKey key: String)
  func decodeInteger(forKey key: String) -> Int
  @objc(encodeInt:forKey:) func encodeCInt(_ value: Int32, forKey key: String)
  @objc(decodeIntForKey:) func decodeCInt(forKey key: String) -> Int32
  func encodeConditionalObject(_ object: Any?, forKey key: String)
  func containsValue(forKey key: String) -> Bool
  func decodeObject() -> Any?
  func decodeObject(forKey key: String) -> Any?
  func failWithError(_ error: any Error)
  var allowsKeyedCoding: Bool { get }
  var requiresSecureCoding: Bool { get }
  var error: (any Error)? { get }
  func encodeConditionalObject(_ object: Any?)
}

let NSKeyedArchiveRootObjectKey: String

class NSKeyedArchiver: NSCoder {
  @objc(initRequiringSecureCoding:) init(requiringSecureCoding requiresSecureCoding: Bool)
  init()
  @objc(initForWritingWithMutableData:) init(forWritingWith data: NSMutableData)
  class func archivedData(withRootObject object: Any, requiringSecureCoding requiresSecureCoding: Bool) throws -> Data
  class func archivedData(withRootObject rootObject: Any) -> Data
  @discardableResult class func archiveRootObject(_ rootObject: Any, toFile path: String) -> Bool
  var outputFormat: PropertyListSerialization.PropertyListFormat
  var encodedData: Data { get }
  override var requiresSecureCoding: Bool
  func finishEncoding()
  @objc(encodeObject:forKey:) override func encode(_ object: Any?, forKey key: String)
}

class NSKeyedUnarchiver: NSCoder {
  @objc(initForReadingFromData:error:) init(forReadingFrom data: Data) throws
  @objc(initForReadingWithData:) init(forReadingWith data: Data)
  @objc(unarchivedObjectOfClasses:fromData:error:) class func unarchivedObject(ofClasses classes: Set<AnyHashable>, from data: Data) throws -> Any
  @objc(unarchiveObjectWithData:) class func unarchiveObject(with data: Data) -> Any?
  class func unarchiveObject(withFile path: String) -> Any?
  class func setClass(_ cls: AnyClass?, forClassName codedName: String)
  func setClass(_ cls: AnyClass?, forClassName codedName: String)
  override var requiresSecureCoding: Bool
  var decodingFailurePolicy: NSCoder.DecodingFailurePolicy
  func finishDecoding()
  override func decodeObject(forKey key: String) -> Any?
}

@_cTypedef struct NSValueTransformerName: Hashable, RawRepresentable {
  let rawValue: String
  init(_ rawValue: String)
  @_c(NSNegateBooleanTransformerName) static let negateBooleanTransformerName: NSValueTransformerName
  @_c(NSIsNilTransformerName) static let isNilTransformerName: NSValueTransformerName
  @_c(NSIsNotNilTransformerName) static let isNotNilTransformerName: NSValueTransformerName
  @_c(NSSecureUnarchiveFromDataTransformerName) static let secureUnarchiveFromDataTransformerName: NSValueTransformerName
}

@objc(NSValueTransformer) class ValueTransformer: NSObject {
  class func setValueTransformer(_ transformer: ValueTransformer?, forName name: NSValueTransformerName)
  class func valueTransformerNames() -> [NSValueTransformerName]
  class func transformedValueClass() -> AnyClass
  class func allowsReverseTransformation() -> Bool
  func transformedValue(_ value: Any?) -> Any?
  func reverseTransformedValue(_ value: Any?) -> Any?
}

class NSSecureUnarchiveFromDataTransformer: ValueTransformer {
  class var allowedTopLevelClasses: [AnyClass] { get }
}
