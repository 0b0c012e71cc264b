extension UIEdgeInsets: Equatable, Codable {
  static func == (lhs: UIEdgeInsets, rhs: UIEdgeInsets) -> Bool
}

extension NSDirectionalEdgeInsets: Equatable, Codable {
  static func == (lhs: NSDirectionalEdgeInsets, rhs: NSDirectionalEdgeInsets) -> Bool
}

extension UIOffset: Equatable, Codable {
  static func == (lhs: UIOffset, rhs: UIOffset) -> Bool
}

extension IndexPath {
  init(row: Int, section: Int)
  init(item: Int, section: Int)
  var section: Int
  var row: Int
  var item: Int
}

protocol _UIKitNumericRawRepresentable: Comparable, RawRepresentable where RawValue: Comparable, RawValue: Numeric {}

extension _UIKitNumericRawRepresentable {
  static func < (lhs: Self, rhs: Self) -> Bool
  static func + (lhs: Self, rhs: Self.RawValue) -> Self
  static func + (lhs: Self.RawValue, rhs: Self) -> Self
  static func - (lhs: Self, rhs: Self.RawValue) -> Self
  static func - (lhs: Self, rhs: Self) -> Self.RawValue
  static func += (lhs: inout Self, rhs: Self.RawValue)
  static func -= (lhs: inout Self, rhs: Self.RawValue)
}

extension UILayoutPriority: _UIKitNumericRawRepresentable {}

extension UIWindow.Level: _UIKitNumericRawRepresentable {}

extension UIFont.Weight: _UIKitNumericRawRepresentable {}

extension UIAccessibilityTraits: OptionSet {}

extension UIContentSizeCategory: Comparable {
  var isAccessibilityCategory: Bool { get }
  static func < (lhs: UIContentSizeCategory, rhs: UIContentSizeCategory) -> Bool
  static func <= (lhs: UIContentSizeCategory, rhs: UIContentSizeCategory) -> Bool
  static func > (lhs: UIContentSizeCategory, rhs: UIContentSizeCategory) -> Bool
  static func >= (lhs: UIContentSizeCategory, rhs: UIContentSizeCategory) -> Bool
}
