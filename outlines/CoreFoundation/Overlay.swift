protocol _CFObject: AnyObject, Hashable {}

extension _CFObject {
  static func == (left: Self, right: Self) -> Bool
  func hash(into hasher: inout Hasher)
  var hashValue: Int { get }
}

extension Int {
  init(_ value: CGFloat)
}

extension Int8 {
  init(_ value: CGFloat)
}

extension Int16 {
  init(_ value: CGFloat)
}

extension Int32 {
  init(_ value: CGFloat)
}

extension Int64 {
  init(_ value: CGFloat)
}

extension UInt {
  init(_ value: CGFloat)
}

extension UInt8 {
  init(_ value: CGFloat)
}

extension UInt16 {
  init(_ value: CGFloat)
}

extension UInt32 {
  init(_ value: CGFloat)
}

extension UInt64 {
  init(_ value: CGFloat)
}

extension Double {
  init(_ value: CGFloat)
}

extension Float {
  init(_ value: CGFloat)
}
