struct ObjCBool: ExpressibleByBooleanLiteral, CustomStringConvertible, CustomReflectable {
  init(_ value: Bool)
  init(booleanLiteral value: Bool)
  var boolValue: Bool { get }
  var description: String { get }
  var customMirror: Mirror { get }
}

struct Selector: ExpressibleByStringLiteral, Hashable, CustomStringConvertible, CustomReflectable {
  init(_ str: String)
  init(stringLiteral value: String)
  static func == (lhs: Selector, rhs: Selector) -> Bool
  func hash(into hasher: inout Hasher)
  var hashValue: Int { get }
  var description: String { get }
  var customMirror: Mirror { get }
}

struct NSZone {}
func autoreleasepool<E: Error, Result: ~Copyable>(invoking body: () throws(E) -> Result) throws(E) -> Result

extension NSObject: Equatable, Hashable, CVarArg {
  static func == (lhs: NSObject, rhs: NSObject) -> Bool
  func hash(into hasher: inout Hasher)
  var hashValue: Int { get }
}

@_standardLibrary struct AutoreleasingUnsafeMutablePointer<Pointee>: Hashable, CVarArg {
  init<U>(_ from: UnsafeMutablePointer<U>)
  init?<U>(_ from: UnsafeMutablePointer<U>?)
  var pointee: Pointee { get nonmutating set }
  subscript(i: Int) -> Pointee { get }
}

@_standardLibrary protocol _ObjectiveCBridgeable {
  associatedtype _ObjectiveCType: AnyObject
}
