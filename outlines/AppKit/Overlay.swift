@discardableResult func NSApplicationMain(_ argc: Int32, _ argv: UnsafeMutablePointer<UnsafeMutablePointer<CChar>?>) -> Int32

extension NSApplicationDelegate {
  static func main()
}

extension NSSound {
  static func beep()
}

extension CGRect {
  func fill(using operation: NSCompositingOperation = _)
  func frame(withWidth width: CGFloat = 1.0, using operation: NSCompositingOperation = _)
  func clip()
}

extension IndexPath {
  init(item: Int, section: Int)
  var item: Int
  var section: Int
}

extension NSColor: _ExpressibleByColorLiteral {
  convenience init(resource: ColorResource)
}

extension NSImage: _ExpressibleByImageLiteral {
  convenience init(resource: ImageResource)
  convenience init(imageLiteralResourceName name: String)
}

extension NSScreen {
  var auxiliaryTopLeftArea: NSRect? { get }
  var auxiliaryTopRightArea: NSRect? { get }
}

extension NSMenuItem {
  static func sectionHeader(title: String) -> NSMenuItem
}

extension NSEvent {
  struct SpecialKey: RawRepresentable, Hashable {
    let rawValue: Int
    init(rawValue: Int)
    static let upArrow, downArrow, leftArrow, rightArrow, home, end, pageUp, pageDown, delete, deleteForward, backspace, tab, backTab, enter, newline, carriageReturn: NSEvent.SpecialKey
  }
  var specialKey: NSEvent.SpecialKey? { get }
}

protocol _AppKitKitNumericRawRepresentable: Comparable, RawRepresentable where RawValue: Comparable, RawValue: Numeric {}

extension _AppKitKitNumericRawRepresentable {
  static func < (lhs: Self, rhs: Self) -> Bool
  static func + (lhs: Self, rhs: Self.RawValue) -> Self
  static func + (lhs: Self.RawValue, rhs: Self) -> Self
  static func - (lhs: Self, rhs: Self.RawValue) -> Self
  static func - (lhs: Self, rhs: Self) -> Self.RawValue
}

extension NSLayoutConstraint.Priority: _AppKitKitNumericRawRepresentable {}

extension NSWindow.Level: _AppKitKitNumericRawRepresentable {}
