@_cTypedef struct NSColorSpaceName: Hashable, RawRepresentable {
  let rawValue: String
  @_c(NSCalibratedWhiteColorSpace) static let calibratedWhite: NSColorSpaceName
  @_c(NSCalibratedRGBColorSpace) static let calibratedRGB: NSColorSpaceName
  @_c(NSDeviceWhiteColorSpace) static let deviceWhite: NSColorSpaceName
  @_c(NSDeviceRGBColorSpace) static let deviceRGB: NSColorSpaceName
}

class NSColorSpace: NSObject, NSSecureCoding {
  @objc(initWithCGColorSpace:) init?(cgColorSpace: CGColorSpace)
  @objc(CGColorSpace) var cgColorSpace: CGColorSpace? { get }
  @objc(sRGBColorSpace) class var sRGB: NSColorSpace { get }
  @objc(extendedSRGBColorSpace) class var extendedSRGB: NSColorSpace { get }
  @objc(displayP3ColorSpace) class var displayP3: NSColorSpace { get }
  @objc(genericRGBColorSpace) class var genericRGB: NSColorSpace { get }
  @objc(genericGrayColorSpace) class var genericGray: NSColorSpace { get }
  @objc(deviceRGBColorSpace) class var deviceRGB: NSColorSpace { get }
  @objc(deviceGrayColorSpace) class var deviceGray: NSColorSpace { get }
}

class NSColor: NSObject, NSCopying, NSSecureCoding, NSPasteboardReading, NSPasteboardWriting {
  typealias Name = String
  init()
  required init?(coder: NSCoder)
  @objc(+colorWithSRGBRed:green:blue:alpha:) convenience init(srgbRed red: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat)
  @objc(+colorWithDisplayP3Red:green:blue:alpha:) convenience init(displayP3Red red: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat)
  @objc(+colorWithWhite:alpha:) convenience init(white: CGFloat, alpha: CGFloat)
  @objc(+colorWithRed:green:blue:alpha:) convenience init(red: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat)
  @objc(+colorWithHue:saturation:brightness:alpha:) convenience init(hue: CGFloat, saturation: CGFloat, brightness: CGFloat, alpha: CGFloat)
  @objc(+colorNamed:bundle:) convenience init?(named name: NSColor.Name, bundle: Bundle?)
  @objc(+colorNamed:) convenience init?(named name: NSColor.Name)
  @objc(+colorWithName:dynamicProvider:) convenience init(name: NSColor.Name?, dynamicProvider: @escaping (NSAppearance) -> NSColor)
  @objc(+colorWithDeviceWhite:alpha:) convenience init(deviceWhite: CGFloat, alpha: CGFloat)
  @objc(+colorWithDeviceRed:green:blue:alpha:) convenience init(deviceRed: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat)
  @objc(+colorWithDeviceHue:saturation:brightness:alpha:) convenience init(deviceHue: CGFloat, saturation: CGFloat, brightness: CGFloat, alpha: CGFloat)
  @objc(+colorWithCalibratedWhite:alpha:) convenience init(calibratedWhite: CGFloat, alpha: CGFloat)
  @objc(+colorWithCalibratedRed:green:blue:alpha:) convenience init(calibratedRed: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat)
  @objc(+colorWithCalibratedHue:saturation:brightness:alpha:) convenience init(calibratedHue: CGFloat, saturation: CGFloat, brightness: CGFloat, alpha: CGFloat)
  @objc(+colorWithPatternImage:) convenience init(patternImage: NSImage)
  @objc(+colorWithCGColor:) convenience init?(cgColor: CGColor)
  @objc(colorUsingColorSpace:) func usingColorSpace(_ colorSpace: NSColorSpace) -> NSColor?
  @objc(colorWithAlphaComponent:) func withAlphaComponent(_ value: CGFloat) -> NSColor
  func highlight(withLevel: CGFloat) -> NSColor?
  func shadow(withLevel: CGFloat) -> NSColor?
  @objc(blendedColorWithFraction:ofColor:) func blended(withFraction: CGFloat, of: NSColor) -> NSColor?
  func set()
  func setFill()
  func setStroke()
  var redComponent: CGFloat { get }
  var greenComponent: CGFloat { get }
  var blueComponent: CGFloat { get }
  var hueComponent: CGFloat { get }
  var saturationComponent: CGFloat { get }
  var brightnessComponent: CGFloat { get }
  var whiteComponent: CGFloat { get }
  var alphaComponent: CGFloat { get }
  func getRed(_ value: UnsafeMutablePointer<CGFloat>?, green: UnsafeMutablePointer<CGFloat>?, blue: UnsafeMutablePointer<CGFloat>?, alpha: UnsafeMutablePointer<CGFloat>?)
  func getHue(_ value: UnsafeMutablePointer<CGFloat>?, saturation: UnsafeMutablePointer<CGFloat>?, brightness: UnsafeMutablePointer<CGFloat>?, alpha: UnsafeMutablePointer<CGFloat>?)
  func getWhite(_ value: UnsafeMutablePointer<CGFloat>?, alpha: UnsafeMutablePointer<CGFloat>?)
  var colorSpace: NSColorSpace { get }
  @objc(CGColor) var cgColor: CGColor { get }
  @objc(blackColor) class var black: NSColor { get }
  @objc(darkGrayColor) class var darkGray: NSColor { get }
  @objc(lightGrayColor) class var lightGray: NSColor { get }
  @objc(whiteColor) class var white: NSColor { get }
  @objc(grayColor) class var gray: NSColor { get }
  @objc(redColor) class var red: NSColor { get }
  @objc(greenColor) class var green: NSColor { get }
  @objc(blueColor) class var blue: NSColor { get }
  @objc(cyanColor) class var cyan: NSColor { get }
  @objc(yellowColor) class var yellow: NSColor { get }
  @objc(magentaColor) class var magenta: NSColor { get }
  @objc(orangeColor) class var orange: NSColor { get }
  @objc(purpleColor) class var purple: NSColor { get }
  @objc(brownColor) class var brown: NSColor { get }
  @objc(clearColor) class var clear: NSColor { get }
  @objc(systemRedColor) class var systemRed: NSColor { get }
  @objc(systemGreenColor) class var systemGreen: NSColor { get }
  @objc(systemBlueColor) class var systemBlue: NSColor { get }
  @objc(systemOrangeColor) class var systemOrange: NSColor { get }
  @objc(systemYellowColor) class var systemYellow: NSColor { get }
  @objc(systemBrownColor) class var systemBrown: NSColor { get }
  @objc(systemPinkColor) class var systemPink: NSColor { get }
  @objc(systemPurpleColor) class var systemPurple: NSColor { get }
  @objc(systemGrayColor) class var systemGray: NSColor { get }
  @objc(systemTealColor) class var systemTeal: NSColor { get }
  @objc(systemIndigoColor) class var systemIndigo: NSColor { get }
  @objc(systemMintColor) class var systemMint: NSColor { get }
  @objc(systemCyanColor) class var systemCyan: NSColor { get }
  @objc(systemFillColor) class var systemFill: NSColor { get }
  @objc(secondarySystemFillColor) class var secondarySystemFill: NSColor { get }
  @objc(tertiarySystemFillColor) class var tertiarySystemFill: NSColor { get }
  @objc(quaternarySystemFillColor) class var quaternarySystemFill: NSColor { get }
  @objc(quinarySystemFillColor) class var quinarySystemFill: NSColor { get }
  @objc(quinaryLabelColor) class var quinaryLabel: NSColor { get }
  class var labelColor: NSColor { get }
  class var secondaryLabelColor: NSColor { get }
  class var tertiaryLabelColor: NSColor { get }
  class var quaternaryLabelColor: NSColor { get }
  class var linkColor: NSColor { get }
  class var placeholderTextColor: NSColor { get }
  class var windowFrameTextColor: NSColor { get }
  class var selectedMenuItemTextColor: NSColor { get }
  class var alternateSelectedControlTextColor: NSColor { get }
  class var headerTextColor: NSColor { get }
  class var separatorColor: NSColor { get }
  class var gridColor: NSColor { get }
  class var windowBackgroundColor: NSColor { get }
  class var underPageBackgroundColor: NSColor { get }
  class var controlBackgroundColor: NSColor { get }
  class var selectedContentBackgroundColor: NSColor { get }
  class var unemphasizedSelectedContentBackgroundColor: NSColor { get }
  class var findHighlightColor: NSColor { get }
  class var textColor: NSColor { get }
  class var textBackgroundColor: NSColor { get }
  class var textInsertionPointColor: NSColor { get }
  class var selectedTextColor: NSColor { get }
  class var selectedTextBackgroundColor: NSColor { get }
  class var unemphasizedSelectedTextBackgroundColor: NSColor { get }
  class var unemphasizedSelectedTextColor: NSColor { get }
  class var controlColor: NSColor { get }
  class var controlTextColor: NSColor { get }
  class var selectedControlColor: NSColor { get }
  class var selectedControlTextColor: NSColor { get }
  class var disabledControlTextColor: NSColor { get }
  class var keyboardFocusIndicatorColor: NSColor { get }
  class var controlAccentColor: NSColor { get }
  class var highlightColor: NSColor { get }
  class var shadowColor: NSColor { get }
  class var alternatingContentBackgroundColors: [NSColor] { get }
  @_c(NSSystemColorsDidChangeNotification) class let systemColorsDidChangeNotification: NSNotification.Name
  @objc(+colorWithRed:green:blue:alpha:exposure:) convenience init(red: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat, exposure: CGFloat)
  @objc(+colorWithRed:green:blue:alpha:linearExposure:) convenience init(red: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat, linearExposure: CGFloat)
}

class NSGradient: NSObject, NSCopying, NSSecureCoding {
  @_cEnum(NSGradientDrawingOptions, prefix: NSGradient) struct DrawingOptions: OptionSet {
    let rawValue: UInt
    static let drawsBeforeStartingLocation, drawsAfterEndingLocation: DrawingOptions
  }
  @objc(initWithStartingColor:endingColor:) convenience init?(starting color: NSColor, ending otherColor: NSColor)
  convenience init?(colors: [NSColor])
  init?(colors: [NSColor], atLocations: UnsafePointer<CGFloat>?, colorSpace: NSColorSpace)
  @objc(drawFromPoint:toPoint:options:) func draw(from point: NSPoint, to otherPoint: NSPoint, options: NSGradient.DrawingOptions = [])
  @objc(drawInRect:angle:) func draw(in rect: NSRect, angle: CGFloat)
  @objc(drawInBezierPath:angle:) func draw(in bezierPath: NSBezierPath, angle: CGFloat)
  func draw(fromCenter: NSPoint, radius: CGFloat, toCenter: NSPoint, radius: CGFloat, options: NSGradient.DrawingOptions = [])
  @objc(drawInRect:relativeCenterPosition:) func draw(in rect: NSRect, relativeCenterPosition: NSPoint)
  @objc(drawInBezierPath:relativeCenterPosition:) func draw(in bezierPath: NSBezierPath, relativeCenterPosition: NSPoint)
}
