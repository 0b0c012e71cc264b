class UIColor: NSObject, NSSecureCoding, NSCopying, NSItemProviderReading, NSItemProviderWriting {
  init(white: CGFloat, alpha: CGFloat)
  init(hue: CGFloat, saturation: CGFloat, brightness: CGFloat, alpha: CGFloat)
  init(red: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat)
  init(displayP3Red: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat)
  @objc(initWithCGColor:) init(cgColor: CGColor)
  init(patternImage image: UIImage)
  @objc(initWithCIColor:) init(ciColor: CIColor)
  init(dynamicProvider: @escaping (UITraitCollection) -> UIColor)
  @objc(+colorNamed:) convenience init?(named name: String)
  @objc(+colorNamed:inBundle:compatibleWithTraitCollection:) convenience init?(named name: String, in bundle: Bundle?, compatibleWith traitCollection: UITraitCollection?)
  @objc(blackColor) class var black: UIColor { get }
  @objc(darkGrayColor) class var darkGray: UIColor { get }
  @objc(lightGrayColor) class var lightGray: UIColor { get }
  @objc(whiteColor) class var white: UIColor { get }
  @objc(grayColor) class var gray: UIColor { get }
  @objc(redColor) class var red: UIColor { get }
  @objc(greenColor) class var green: UIColor { get }
  @objc(blueColor) class var blue: UIColor { get }
  @objc(cyanColor) class var cyan: UIColor { get }
  @objc(yellowColor) class var yellow: UIColor { get }
  @objc(magentaColor) class var magenta: UIColor { get }
  @objc(orangeColor) class var orange: UIColor { get }
  @objc(purpleColor) class var purple: UIColor { get }
  @objc(brownColor) class var brown: UIColor { get }
  @objc(clearColor) class var clear: UIColor { get }
  @objc(systemRedColor) class var systemRed: UIColor { get }
  @objc(systemGreenColor) class var systemGreen: UIColor { get }
  @objc(systemBlueColor) class var systemBlue: UIColor { get }
  @objc(systemOrangeColor) class var systemOrange: UIColor { get }
  @objc(systemYellowColor) class var systemYellow: UIColor { get }
  @objc(systemPinkColor) class var systemPink: UIColor { get }
  @objc(systemPurpleColor) class var systemPurple: UIColor { get }
  @objc(systemTealColor) class var systemTeal: UIColor { get }
  @objc(systemIndigoColor) class var systemIndigo: UIColor { get }
  @objc(systemBrownColor) class var systemBrown: UIColor { get }
  @objc(systemMintColor) class var systemMint: UIColor { get }
  @objc(systemCyanColor) class var systemCyan: UIColor { get }
  @objc(systemGrayColor) class var systemGray: UIColor { get }
  @objc(systemGray2Color) class var systemGray2: UIColor { get }
  @objc(systemGray3Color) class var systemGray3: UIColor { get }
  @objc(systemGray4Color) class var systemGray4: UIColor { get }
  @objc(systemGray5Color) class var systemGray5: UIColor { get }
  @objc(systemGray6Color) class var systemGray6: UIColor { get }
  class var tintColor: UIColor { get }
  @objc(labelColor) class var label: UIColor { get }
  @objc(secondaryLabelColor) class var secondaryLabel: UIColor { get }
  @objc(tertiaryLabelColor) class var tertiaryLabel: UIColor { get }
  @objc(quaternaryLabelColor) class var quaternaryLabel: UIColor { get }
  @objc(linkColor) class var link: UIColor { get }
  @objc(placeholderTextColor) class var placeholderText: UIColor { get }
  @objc(separatorColor) class var separator: UIColor { get }
  @objc(opaqueSeparatorColor) class var opaqueSeparator: UIColor { get }
  @objc(systemBackgroundColor) class var systemBackground: UIColor { get }
  @objc(secondarySystemBackgroundColor) class var secondarySystemBackground: UIColor { get }
  @objc(tertiarySystemBackgroundColor) class var tertiarySystemBackground: UIColor { get }
  @objc(systemGroupedBackgroundColor) class var systemGroupedBackground: UIColor { get }
  @objc(secondarySystemGroupedBackgroundColor) class var secondarySystemGroupedBackground: UIColor { get }
  @objc(tertiarySystemGroupedBackgroundColor) class var tertiarySystemGroupedBackground: UIColor { get }
  @objc(systemFillColor) class var systemFill: UIColor { get }
  @objc(secondarySystemFillColor) class var secondarySystemFill: UIColor { get }
  @objc(tertiarySystemFillColor) class var tertiarySystemFill: UIColor { get }
  @objc(quaternarySystemFillColor) class var quaternarySystemFill: UIColor { get }
  @objc(lightTextColor) class var lightText: UIColor { get }
  @objc(darkTextColor) class var darkText: UIColor { get }
  @objc(groupTableViewBackgroundColor) class var groupTableViewBackground: UIColor { get }
  func set()
  func setFill()
  func setStroke()
  @discardableResult func getWhite(_ white: UnsafeMutablePointer<CGFloat>?, alpha: UnsafeMutablePointer<CGFloat>?) -> Bool
  @discardableResult func getHue(_ hue: UnsafeMutablePointer<CGFloat>?, saturation: UnsafeMutablePointer<CGFloat>?, brightness: UnsafeMutablePointer<CGFloat>?, alpha: UnsafeMutablePointer<CGFloat>?) -> Bool
  @discardableResult func getRed(_ red: UnsafeMutablePointer<CGFloat>?, green: UnsafeMutablePointer<CGFloat>?, blue: UnsafeMutablePointer<CGFloat>?, alpha: UnsafeMutablePointer<CGFloat>?) -> Bool
  @objc(colorWithAlphaComponent:) func withAlphaComponent(_ alpha: CGFloat) -> UIColor
  @objc(resolvedColorWithTraitCollection:) func resolvedColor(with traitCollection: UITraitCollection) -> UIColor
  @objc(CGColor) var cgColor: CGColor { get }
  @objc(CIColor) var ciColor: CIColor { get }
  var accessibilityName: String { get }
  init(red: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat, exposure: CGFloat)
  init(red: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat, linearExposure: CGFloat)
}

extension CIColor {
  convenience init(color: UIColor)
}

extension CIImage {
  init?(image: UIImage)
  init?(image: UIImage, options: [CIImageOption: Any]? = nil)
}
