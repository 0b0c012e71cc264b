struct NSFastEnumerationIterator: IteratorProtocol {
  mutating func next() -> Any?
}

extension NSEnumerator: Sequence {
  func makeIterator() -> NSFastEnumerationIterator
}

extension NSArray: Sequence {
  func makeIterator() -> NSFastEnumerationIterator
}

extension NSSet: Sequence {
  func makeIterator() -> NSFastEnumerationIterator
}

extension NSOrderedSet: Sequence {
  func makeIterator() -> NSFastEnumerationIterator
}

extension NSArray: ExpressibleByArrayLiteral {
  required convenience init(arrayLiteral elements: Any...)
  convenience init(objects elements: Any...)
  convenience init(array anArray: __shared NSArray)
}

extension NSSet: ExpressibleByArrayLiteral {
  required convenience init(arrayLiteral elements: Any...)
  convenience init(objects elements: Any...)
}

extension NSOrderedSet: ExpressibleByArrayLiteral {
  required convenience init(arrayLiteral elements: Any...)
  convenience init(objects elements: Any...)
}

extension NSSet {
  convenience init(set anSet: __shared NSSet)
}

extension NSDictionary: Sequence, ExpressibleByDictionaryLiteral {
  final class Iterator: IteratorProtocol {
    func next() -> (key: Any, value: Any)?
  }
  required convenience init(dictionaryLiteral elements: (Any, Any)...)
  func makeIterator() -> NSDictionary.Iterator
  subscript(key: Any) -> Any? { get }
}

extension NSMutableDictionary {
  override subscript(key: Any) -> Any? { get set }
}

struct NSIndexSetIterator: IteratorProtocol {
  mutating func next() -> Int?
}

extension NSIndexSet: Sequence {
  func makeIterator() -> NSIndexSetIterator
}

extension NSNumber: ExpressibleByFloatLiteral, ExpressibleByIntegerLiteral, ExpressibleByBooleanLiteral {
  required convenience init(integerLiteral value: Int)
  required convenience init(floatLiteral value: Double)
  required convenience init(booleanLiteral value: Bool)
}

extension NSData: DataProtocol {
  typealias Element = UInt8
  typealias Index = Int
  var startIndex: Int { get }
  var endIndex: Int { get }
  var regions: [Data] { get }
  subscript(position: Int) -> UInt8 { get }
}

extension Data {
  typealias ReadingOptions = NSData.ReadingOptions
  typealias WritingOptions = NSData.WritingOptions
  typealias SearchOptions = NSData.SearchOptions
  typealias Base64EncodingOptions = NSData.Base64EncodingOptions
  typealias Base64DecodingOptions = NSData.Base64DecodingOptions
  init(referencing reference: __shared NSData)
  func range(of dataToFind: Data, options: Data.SearchOptions = [], in range: Range<Data.Index>? = nil) -> Range<Data.Index>?
}

extension DispatchData: DataProtocol {}

extension PropertyListDecoder {
  typealias PropertyListFormat = PropertyListSerialization.PropertyListFormat
}

extension NSPredicate {
  convenience init(format predicateFormat: __shared String, _ args: any CVarArg...)
  convenience init?<Input: NSObject>(_ predicate: Predicate<Input>)
}

extension NSExpression {
  convenience init(format expressionFormat: __shared String, _ args: any CVarArg...)
  convenience init<Root, Value>(forKeyPath keyPath: KeyPath<Root, Value>)
}

extension NSSortDescriptor {
  convenience init<Root, Value>(keyPath: KeyPath<Root, Value>, ascending: Bool)
  convenience init<Root, Value>(keyPath: KeyPath<Root, Value>, ascending: Bool, comparator cmptr: @escaping Comparator)
  convenience init<Compared: NSObject>(_ sortDescriptor: SortDescriptor<Compared>)
  var keyPath: AnyKeyPath? { get }
  convenience init<Compared>(_ sortDescriptor: SortDescriptor<Compared>)
}

extension SortDescriptor {
  init<Value: Comparable>(_ keyPath: any KeyPath<Compared, Value> & Sendable, order: SortOrder = .forward)
  init<Value: Comparable>(_ keyPath: any KeyPath<Compared, Value?> & Sendable, order: SortOrder = .forward)
  init(_ keyPath: any KeyPath<Compared, String> & Sendable, comparator: String.StandardComparator = .localizedStandard)
  init(_ keyPath: any KeyPath<Compared, String> & Sendable, comparator: String.StandardComparator = .localizedStandard, order: SortOrder)
  init(_ keyPath: any KeyPath<Compared, String> & Sendable, comparator: String.StandardComparator = .localizedStandard) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, String> & Sendable, comparator: String.StandardComparator = .localizedStandard, order: SortOrder) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, String?> & Sendable, comparator: String.StandardComparator = .localizedStandard)
  init(_ keyPath: any KeyPath<Compared, String?> & Sendable, comparator: String.StandardComparator = .localizedStandard, order: SortOrder)
  init(_ keyPath: any KeyPath<Compared, String?> & Sendable, comparator: String.StandardComparator = .localizedStandard) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, String?> & Sendable, comparator: String.StandardComparator = .localizedStandard, order: SortOrder) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Bool> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Bool?> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Double> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Double?> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Float> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Float?> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Int8> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Int8?> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Int16> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Int16?> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Int32> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Int32?> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Int64> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Int64?> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Int> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Int?> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, UInt8> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, UInt8?> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, UInt16> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, UInt16?> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, UInt32> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, UInt32?> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, UInt64> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, UInt64?> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, UInt> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, UInt?> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Date> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, Date?> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, UUID> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init(_ keyPath: any KeyPath<Compared, UUID?> & Sendable, order: SortOrder = .forward) where Compared: NSObject
  init?(_ descriptor: NSSortDescriptor, comparing: Compared.Type) where Compared: NSObject
}

extension NSCoder {
  func decodeObject<DecodedObjectType: NSObject & NSCoding>(of cls: DecodedObjectType.Type, forKey key: String) -> DecodedObjectType?
  func decodeObject(of classes: [AnyClass]?, forKey key: String) -> Any?
  func decodeArrayOfObjects<DecodedObject: NSObject & NSSecureCoding>(ofClass cls: DecodedObject.Type, forKey key: String) -> [DecodedObject]?
  func decodeTopLevelObject(forKey key: String) throws -> Any?
  func decodeTopLevelObject() throws -> Any?
  func decodeTopLevelObject<DecodedObjectType: NSObject & NSCoding>(of cls: DecodedObjectType.Type, forKey key: String) throws -> DecodedObjectType?
  func decodeTopLevelObject(of classes: [AnyClass]?, forKey key: String) throws -> Any?
  func decodeArrayOfObjects(ofClasses classes: [AnyClass], forKey key: String) -> [Any]?
}

extension NSKeyedUnarchiver {
  class func unarchivedObject<DecodedObjectType: NSObject & NSCoding>(ofClass cls: DecodedObjectType.Type, from data: Data) throws -> DecodedObjectType?
  class func unarchivedObject(ofClasses classes: [AnyClass], from data: Data) throws -> Any?
  class func unarchivedArrayOfObjects<DecodedObject: NSObject & NSSecureCoding>(ofClass cls: DecodedObject.Type, from data: Data) throws -> [DecodedObject]?
  class func unarchiveTopLevelObjectWithData(_ data: Data) throws -> Any?
  class func unarchivedArrayOfObjects(ofClasses classes: [AnyClass], from data: Data) throws -> [Any]?
}

extension CharacterSet {
  init(charactersIn range: Range<Unicode.Scalar>)
  init(charactersIn range: ClosedRange<Unicode.Scalar>)
  init(charactersIn string: __shared String)
  init(bitmapRepresentation data: __shared Data)
  init?(contentsOfFile file: __shared String)
}
