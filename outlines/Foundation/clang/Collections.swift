class NSEnumerator: NSObject, NSFastEnumeration {
  func nextObject() -> Any?
  var allObjects: [Any] { get }
}

@_cEnum(NSBinarySearchingOptions, prefix: NSBinarySearching) struct NSBinarySearchingOptions: OptionSet {
  let rawValue: UInt
  static let firstEqual, lastEqual, insertionIndex: NSBinarySearchingOptions
}

class NSArray: NSObject, NSCopying, NSMutableCopying, NSSecureCoding, NSFastEnumeration {
  init()
  init?(coder: NSCoder)
  @objc(+arrayWithObject:) convenience init(object anObject: Any)
  convenience init(array: [Any])
  convenience init(array: [Any], copyItems flag: Bool)
  convenience init?(contentsOfFile path: String)
  @objc(initWithContentsOfURL:) convenience init?(contentsOf url: URL)
  var count: Int { get }
  var firstObject: Any? { get }
  var lastObject: Any? { get }
  override var description: String { get }
  @objc(objectAtIndex:) func object(at index: Int) -> Any
  @objc(objectAtIndexedSubscript:) subscript(idx: Int) -> Any { get }
  @objc(objectsAtIndexes:) func objects(at indexes: IndexSet) -> [Any]
  @objc(containsObject:) func contains(_ anObject: Any) -> Bool
  @objc(indexOfObject:) func index(of anObject: Any) -> Int
  @objc(indexOfObject:inRange:) func index(of anObject: Any, in range: NSRange) -> Int
  @objc(arrayByAddingObject:) func adding(_ anObject: Any) -> [Any]
  @objc(arrayByAddingObjectsFromArray:) func addingObjects(from otherArray: [Any]) -> [Any]
  @objc(componentsJoinedByString:) func componentsJoined(by separator: String) -> String
  @objc(isEqualToArray:) func isEqual(to otherArray: [Any]) -> Bool
  @objc(subarrayWithRange:) func subarray(with range: NSRange) -> [Any]
  func objectEnumerator() -> NSEnumerator
  func reverseObjectEnumerator() -> NSEnumerator
  @objc(enumerateObjectsUsingBlock:) func enumerateObjects(_ block: (Any, Int, UnsafeMutablePointer<ObjCBool>) -> Void)
  @objc(enumerateObjectsWithOptions:usingBlock:) func enumerateObjects(options opts: NSEnumerationOptions = [], using block: (Any, Int, UnsafeMutablePointer<ObjCBool>) -> Void)
  @objc(sortedArrayUsingDescriptors:) func sortedArray(using sortDescriptors: [NSSortDescriptor]) -> [Any]
  @objc(sortedArrayUsingSelector:) func sortedArray(using comparator: Selector) -> [Any]
  @objc(sortedArrayUsingComparator:) func sortedArray(comparator cmptr: (Any, Any) -> ComparisonResult) -> [Any]
  @objc(filteredArrayUsingPredicate:) func filtered(using predicate: NSPredicate) -> [Any]
  override func value(forKey key: String) -> Any
  @objc(writeToURL:error:) func write(to url: URL) throws
  @objc(writeToURL:atomically:) @discardableResult func write(to url: URL, atomically: Bool) -> Bool
  @discardableResult func write(toFile path: String, atomically useAuxiliaryFile: Bool) -> Bool
  @objc(indexOfObject:inSortedRange:options:usingComparator:) func index(of obj: Any, inSortedRange r: NSRange, options opts: NSBinarySearchingOptions = [], usingComparator cmp: (Any, Any) -> ComparisonResult) -> Int
  @objc(initWithContentsOfURL:error:) convenience init(contentsOf url: URL, error: ()) throws
}

class NSMutableArray: NSArray {
  init()
  init(capacity numItems: Int)
  init?(coder: NSCoder)
  @objc(addObject:) func add(_ anObject: Any)
  @objc(addObjectsFromArray:) func addObjects(from otherArray: [Any])
  @objc(insertObject:atIndex:) func insert(_ anObject: Any, at index: Int)
  @objc(insertObjects:atIndexes:) func insert(_ objects: [Any], at indexes: IndexSet)
  @objc(removeObject:) func remove(_ anObject: Any)
  @objc(removeObject:inRange:) func remove(_ anObject: Any, in range: NSRange)
  @objc(removeObjectAtIndex:) func removeObject(at index: Int)
  @objc(removeObjectsAtIndexes:) func removeObjects(at indexes: IndexSet)
  @objc(removeObjectsInArray:) func removeObjects(in otherArray: [Any])
  @objc(removeObjectsInRange:) func removeObjects(in range: NSRange)
  func removeLastObject()
  func removeAllObjects()
  @objc(replaceObjectAtIndex:withObject:) func replaceObject(at index: Int, with anObject: Any)
  @objc(exchangeObjectAtIndex:withObjectAtIndex:) func exchangeObject(at idx1: Int, withObjectAt idx2: Int)
  func setArray(_ otherArray: [Any])
  @objc(sortUsingDescriptors:) func sort(using sortDescriptors: [NSSortDescriptor])
  @objc(sortUsingSelector:) func sort(using comparator: Selector)
  @objc(sortUsingComparator:) func sort(comparator cmptr: (Any, Any) -> ComparisonResult)
  @objc(filterUsingPredicate:) func filter(using predicate: NSPredicate)
  @_usr(c:objc(cs)NSArray(im)objectAtIndexedSubscript:) override subscript(idx: Int) -> Any { get set }
}

class NSDictionary: NSObject, NSCopying, NSMutableCopying, NSSecureCoding, NSFastEnumeration {
  init()
  init?(coder: NSCoder)
  @objc(+dictionaryWithObject:forKey:) convenience init(object: Any, forKey key: any NSCopying)
  convenience init(dictionary otherDictionary: [AnyHashable: Any])
  convenience init(dictionary otherDictionary: [AnyHashable: Any], copyItems flag: Bool)
  convenience init(objects: [Any], forKeys keys: [any NSCopying])
  convenience init?(contentsOfFile path: String)
  @objc(initWithContentsOfURL:) convenience init?(contentsOf url: URL)
  @objc(initWithContentsOfURL:error:) convenience init(contentsOf url: URL, error: ()) throws
  var count: Int { get }
  var allKeys: [Any] { get }
  var allValues: [Any] { get }
  override var description: String { get }
  func object(forKey aKey: Any) -> Any?
  @objc(objectForKeyedSubscript:) subscript(key: any NSCopying) -> Any? { get }
  @objc(allKeysForObject:) func allKeys(for anObject: Any) -> [Any]
  @objc(isEqualToDictionary:) func isEqual(to otherDictionary: [AnyHashable: Any]) -> Bool
  func keyEnumerator() -> NSEnumerator
  func objectEnumerator() -> NSEnumerator
  @objc(enumerateKeysAndObjectsUsingBlock:) func enumerateKeysAndObjects(_ block: (Any, Any, UnsafeMutablePointer<ObjCBool>) -> Void)
  override func value(forKey key: String) -> Any?
  func fileSize() -> UInt64
  func fileModificationDate() -> Date?
  func fileCreationDate() -> Date?
  @objc(writeToURL:error:) func write(to url: URL) throws
  @objc(writeToURL:atomically:) @discardableResult func write(to url: URL, atomically: Bool) -> Bool
  @discardableResult func write(toFile path: String, atomically useAuxiliaryFile: Bool) -> Bool
}

class NSMutableDictionary: NSDictionary {
  init()
  init(capacity numItems: Int)
  init?(coder: NSCoder)
  @objc(initWithContentsOfFile:) init?(contentsOfFile path: String)
  func setObject(_ anObject: Any, forKey aKey: any NSCopying)
  func removeObject(forKey aKey: Any)
  func removeObjects(forKeys keyArray: [Any])
  func removeAllObjects()
  @objc(addEntriesFromDictionary:) func addEntries(from otherDictionary: [AnyHashable: Any])
  func setDictionary(_ otherDictionary: [AnyHashable: Any])
  override func setValue(_ value: Any?, forKey key: String)
}

class NSSet: NSObject, NSCopying, NSMutableCopying, NSSecureCoding, NSFastEnumeration {
  init()
  init?(coder: NSCoder)
  @objc(+setWithObject:) convenience init(object: Any)
  convenience init(set: Set<AnyHashable>)
  convenience init(array: [Any])
  var count: Int { get }
  var allObjects: [Any] { get }
  func member(_ object: Any) -> Any?
  func anyObject() -> Any?
  func objectEnumerator() -> NSEnumerator
  @objc(containsObject:) func contains(_ anObject: Any) -> Bool
  @objc(intersectsSet:) func intersects(_ otherSet: Set<AnyHashable>) -> Bool
  @objc(isEqualToSet:) func isEqual(to otherSet: Set<AnyHashable>) -> Bool
  @objc(isSubsetOfSet:) func isSubset(of otherSet: Set<AnyHashable>) -> Bool
  @objc(setByAddingObject:) func adding(_ anObject: Any) -> Set<AnyHashable>
  @objc(setByAddingObjectsFromSet:) func addingObjects(from other: Set<AnyHashable>) -> Set<AnyHashable>
  @objc(setByAddingObjectsFromArray:) func addingObjects(from other: [Any]) -> Set<AnyHashable>
  @objc(sortedArrayUsingDescriptors:) func sortedArray(using sortDescriptors: [NSSortDescriptor]) -> [Any]
  @objc(filteredSetUsingPredicate:) func filtered(using predicate: NSPredicate) -> Set<AnyHashable>
  convenience init(set: Set<AnyHashable>, copyItems flag: Bool)
}

class NSMutableSet: NSSet {
  init()
  init(capacity numItems: Int)
  init?(coder: NSCoder)
  @objc(addObject:) func add(_ object: Any)
  @objc(removeObject:) func remove(_ object: Any)
  @objc(addObjectsFromArray:) func addObjects(from array: [Any])
  @objc(intersectSet:) func intersect(_ otherSet: Set<AnyHashable>)
  @objc(minusSet:) func minus(_ otherSet: Set<AnyHashable>)
  @objc(unionSet:) func union(_ otherSet: Set<AnyHashable>)
  func removeAllObjects()
}

class NSCountedSet: NSMutableSet {
  init(capacity numItems: Int)
  @_usr(c:objc(cs)NSMutableSet(im)init) convenience init()
  convenience init(array: [Any])
  @objc(countForObject:) func count(for object: Any) -> Int
  @objc(addObject:) override func add(_ object: Any)
  @objc(removeObject:) override func remove(_ object: Any)
}

class NSOrderedSet: NSObject, NSCopying, NSMutableCopying, NSSecureCoding, NSFastEnumeration {
  init()
  init?(coder: NSCoder)
  convenience init(object: Any)
  convenience init(orderedSet set: NSOrderedSet)
  convenience init(array: [Any])
  convenience init(set: Set<AnyHashable>)
  var count: Int { get }
  var firstObject: Any? { get }
  var lastObject: Any? { get }
  var array: [Any] { get }
  var set: Set<AnyHashable> { get }
  @objc(reversedOrderedSet) var reversed: NSOrderedSet { get }
  @objc(objectAtIndex:) func object(at idx: Int) -> Any
  @objc(objectAtIndexedSubscript:) subscript(idx: Int) -> Any { get }
  @objc(indexOfObject:) func index(of object: Any) -> Int
  @objc(containsObject:) func contains(_ object: Any) -> Bool
  @objc(sortedArrayUsingDescriptors:) func sortedArray(using sortDescriptors: [NSSortDescriptor]) -> [Any]
  @objc(indexOfObject:inSortedRange:options:usingComparator:) func index(of obj: Any, inSortedRange r: NSRange, options opts: NSBinarySearchingOptions = [], usingComparator cmp: (Any, Any) -> ComparisonResult) -> Int
  convenience init(orderedSet: NSOrderedSet, copyItems flag: Bool)
  convenience init(orderedSet: NSOrderedSet, range: NSRange, copyItems flag: Bool)
  convenience init(array: [Any], copyItems flag: Bool)
  convenience init(array: [Any], range: NSRange, copyItems flag: Bool)
  convenience init(set: Set<AnyHashable>, copyItems flag: Bool)
}

class NSMutableOrderedSet: NSOrderedSet {
  init()
  init(capacity numItems: Int)
  init?(coder: NSCoder)
  @objc(addObject:) func add(_ object: Any)
  @objc(removeObject:) func remove(_ object: Any)
  @objc(addObjectsFromArray:) func addObjects(from array: [Any])
  @objc(insertObject:atIndex:) func insert(_ object: Any, at idx: Int)
  @objc(removeObjectAtIndex:) func removeObject(at idx: Int)
  @objc(moveObjectsAtIndexes:toIndex:) func moveObjects(at indexes: IndexSet, to idx: Int)
  func removeAllObjects()
}

class NSIndexSet: NSObject, NSCopying, NSMutableCopying, NSSecureCoding {
  convenience init(index value: Int)
  @objc(initWithIndexesInRange:) init(indexesIn range: NSRange)
  init(indexSet: IndexSet)
  @_usr(c:objc(cs)NSObject(im)init) convenience init()
  var count: Int { get }
  var firstIndex: Int { get }
  var lastIndex: Int { get }
  @objc(containsIndex:) func contains(_ value: Int) -> Bool
  @objc(containsIndexes:) func contains(_ indexSet: IndexSet) -> Bool
}

class NSMutableIndexSet: NSIndexSet {
  @objc(addIndex:) func add(_ value: Int)
  @objc(addIndexes:) func add(_ indexSet: IndexSet)
  @objc(addIndexesInRange:) func add(in range: NSRange)
  @objc(removeIndex:) func remove(_ value: Int)
  @objc(removeIndexes:) func remove(_ indexSet: IndexSet)
  @objc(removeIndexesInRange:) func remove(in range: NSRange)
  func removeAllIndexes()
}

class NSIndexPath: NSObject, NSCopying, NSSecureCoding {
  init(indexes: UnsafePointer<Int>?, length: Int)
  convenience init(index: Int)
  var length: Int { get }
  func index(atPosition position: Int) -> Int
  func compare(_ otherObject: IndexPath) -> ComparisonResult
}

class NSCache<KeyType: AnyObject, ObjectType: AnyObject>: NSObject {
  var name: String
  var delegate: (any NSCacheDelegate)?
  var totalCostLimit: Int
  var countLimit: Int
  var evictsObjectsWithDiscardedContent: Bool
  func object(forKey key: KeyType) -> ObjectType?
  func setObject(_ obj: ObjectType, forKey key: KeyType)
  func setObject(_ obj: ObjectType, forKey key: KeyType, cost g: Int)
  func removeObject(forKey key: KeyType)
  func removeAllObjects()
}

protocol NSCacheDelegate: NSObjectProtocol {
  optional func cache(_ cache: NSCache<AnyObject, AnyObject>, willEvictObject obj: Any)
}

class NSPointerFunctions: NSObject, NSCopying {
  @_cEnum(NSPointerFunctionsOptions, prefix: NSPointerFunctions) struct Options: OptionSet {
    let rawValue: UInt
    static let strongMemory, opaqueMemory, weakMemory, objectPersonality, opaquePersonality, objectPointerPersonality: Options
    static let copyIn: Options
  }
}

class NSHashTable<ObjectType: AnyObject>: NSObject, NSCopying, NSSecureCoding, NSFastEnumeration {
  init(options: NSPointerFunctions.Options = [], capacity initialCapacity: Int)
  @objc(+hashTableWithOptions:) init(options: NSPointerFunctions.Options = [])
  @_usr(c:objc(cs)NSObject(im)init) convenience init()
  @objc(weakObjectsHashTable) class func weakObjects() -> NSHashTable<ObjectType>
  var count: Int { get }
  var allObjects: [ObjectType] { get }
  var anyObject: ObjectType? { get }
  @objc(addObject:) func add(_ object: ObjectType?)
  @objc(removeObject:) func remove(_ object: ObjectType?)
  @objc(containsObject:) func contains(_ anObject: ObjectType?) -> Bool
  func member(_ object: ObjectType?) -> ObjectType?
  func objectEnumerator() -> NSEnumerator
  func removeAllObjects()
}

class NSMapTable<KeyType: AnyObject, ObjectType: AnyObject>: NSObject, NSCopying, NSSecureCoding, NSFastEnumeration {
  init(keyOptions: NSPointerFunctions.Options = [], valueOptions: NSPointerFunctions.Options = [], capacity initialCapacity: Int)
  @objc(+mapTableWithKeyOptions:valueOptions:) init(keyOptions: NSPointerFunctions.Options = [], valueOptions: NSPointerFunctions.Options = [])
  @_usr(c:objc(cs)NSObject(im)init) convenience init()
  @objc(strongToStrongObjectsMapTable) class func strongToStrongObjects() -> NSMapTable<KeyType, ObjectType>
  @objc(weakToStrongObjectsMapTable) class func weakToStrongObjects() -> NSMapTable<KeyType, ObjectType>
  @objc(strongToWeakObjectsMapTable) class func strongToWeakObjects() -> NSMapTable<KeyType, ObjectType>
  @objc(weakToWeakObjectsMapTable) class func weakToWeakObjects() -> NSMapTable<KeyType, ObjectType>
  var count: Int { get }
  func object(forKey aKey: KeyType?) -> ObjectType?
  func setObject(_ anObject: ObjectType?, forKey aKey: KeyType?)
  func removeObject(forKey aKey: KeyType?)
  func removeAllObjects()
  func keyEnumerator() -> NSEnumerator
  func objectEnumerator() -> NSEnumerator?
}

class NSPointerArray: NSObject, NSCopying, NSSecureCoding, NSFastEnumeration {
  init(options: NSPointerFunctions.Options = [])
  @objc(weakObjectsPointerArray) class func weakObjects() -> NSPointerArray
  var count: Int
  var allObjects: [Any] { get }
  @objc(pointerAtIndex:) func pointer(at index: Int) -> UnsafeMutableRawPointer?
  func addPointer(_ pointer: UnsafeMutableRawPointer?)
  @objc(removePointerAtIndex:) func removePointer(at index: Int)
  func compact()
}
