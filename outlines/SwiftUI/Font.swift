struct Font: Hashable {
  init(_ font: CTFont)
  static let largeTitle, title, title2, title3, headline, subheadline, body, callout, footnote, caption, caption2: Font
  static var `default`: Font { get }
  @available(iOS 16, macOS 13, tvOS 16, watchOS 9, *) static func system(_ style: TextStyle, design: Design? = nil, weight: Weight? = nil) -> Font
  @_disfavoredOverload static func system(_ style: TextStyle, design: Design = .default) -> Font
  @available(iOS 16, macOS 13, tvOS 16, watchOS 9, *) static func system(size: CGFloat, weight: Weight? = nil, design: Design? = nil) -> Font
  @_disfavoredOverload static func system(size: CGFloat, weight: Weight = .regular, design: Design = .default) -> Font
  static func custom(_ name: String, size: CGFloat) -> Font
  static func custom(_ name: String, size: CGFloat, relativeTo textStyle: TextStyle) -> Font
  static func custom(_ name: String, fixedSize: CGFloat) -> Font
  func italic() -> Font
  func bold() -> Font
  func monospaced() -> Font
  func smallCaps() -> Font
  func lowercaseSmallCaps() -> Font
  func uppercaseSmallCaps() -> Font
  func italic(_ isActive: Bool) -> Font
  func bold(_ isActive: Bool) -> Font
  func monospaced(_ isActive: Bool) -> Font
  func smallCaps(_ isActive: Bool) -> Font
  func lowercaseSmallCaps(_ isActive: Bool) -> Font
  func uppercaseSmallCaps(_ isActive: Bool) -> Font
  func monospacedDigit() -> Font
  func weight(_ weight: Weight) -> Font
  func width(_ width: Width) -> Font
  func leading(_ leading: Leading) -> Font
  func pointSize(_ size: CGFloat) -> Font
  func scaled(by factor: CGFloat) -> Font
  func resolve(in context: Context) -> Resolved
  static func == (lhs: Font, rhs: Font) -> Bool
  enum TextStyle: CaseIterable, Hashable, Codable { case largeTitle, title, title2, title3, headline, subheadline, body, callout, footnote, caption, caption2 }
  enum Design: Hashable { case `default`, serif, rounded, monospaced }
  enum Leading: Hashable { case standard, tight, loose }
  struct Weight: Hashable { static let ultraLight, thin, light, regular, medium, semibold, bold, heavy, black: Weight }
  struct Width: Hashable {
    var value: CGFloat
    init(_ value: CGFloat)
    static let compressed, condensed, standard, expanded: Width
  }
  struct Context: Hashable {}
  struct Resolved: Hashable {
    var isBold: Bool { get }
    var isItalic: Bool { get }
    var isMonospaced: Bool { get }
    var pointSize: CGFloat { get }
    var weight: Weight { get }
  }
}
