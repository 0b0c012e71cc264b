enum UIDeviceOrientation: Int {
  case unknown, portrait, portraitUpsideDown, landscapeLeft, landscapeRight, faceUp, faceDown
}

extension UIDeviceOrientation {
  @_c(UIDeviceOrientationIsPortrait) var isPortrait: Bool { get }
  @_c(UIDeviceOrientationIsLandscape) var isLandscape: Bool { get }
  @_c(UIDeviceOrientationIsFlat) var isFlat: Bool { get }
  @_c(UIDeviceOrientationIsValidInterfaceOrientation) var isValidInterfaceOrientation: Bool { get }
}

enum UIUserInterfaceIdiom: Int {
  case unspecified, phone, pad
  @_c(UIUserInterfaceIdiomTV) case tv
  case carPlay, mac, vision
}

class UIDevice: NSObject {
  enum BatteryState: Int {
    case unknown, unplugged, charging, full
  }
  @objc(currentDevice) class var current: UIDevice { get }
  var name: String { get }
  var model: String { get }
  var localizedModel: String { get }
  var systemName: String { get }
  var systemVersion: String { get }
  var orientation: UIDeviceOrientation { get }
  var identifierForVendor: UUID? { get }
  @objc(generatesDeviceOrientationNotifications) var isGeneratingDeviceOrientationNotifications: Bool { get }
  var proximityState: Bool { get }
  var isMultitaskingSupported: Bool { get }
  func beginGeneratingDeviceOrientationNotifications()
  func endGeneratingDeviceOrientationNotifications()
  var isBatteryMonitoringEnabled: Bool
  var isProximityMonitoringEnabled: Bool
  var batteryState: UIDevice.BatteryState { get }
  var batteryLevel: Float { get }
  var userInterfaceIdiom: UIUserInterfaceIdiom { get }
  func playInputClick()
  @_c(UIDeviceOrientationDidChangeNotification) class let orientationDidChangeNotification: NSNotification.Name
  @_c(UIDeviceBatteryStateDidChangeNotification) class let batteryStateDidChangeNotification: NSNotification.Name
  @_c(UIDeviceBatteryLevelDidChangeNotification) class let batteryLevelDidChangeNotification: NSNotification.Name
  @_c(UIDeviceProximityStateDidChangeNotification) class let proximityStateDidChangeNotification: NSNotification.Name
}

class UIScreen: NSObject, UITraitEnvironment {
  class var screens: [UIScreen] { get }
  @objc(mainScreen) class var main: UIScreen { get }
  var bounds: CGRect { get }
  var nativeBounds: CGRect { get }
  var scale: CGFloat { get }
  var nativeScale: CGFloat { get }
  var isCaptured: Bool { get }
  var brightness: CGFloat
  var coordinateSpace: any UICoordinateSpace { get }
  var fixedCoordinateSpace: any UICoordinateSpace { get }
  var maximumFramesPerSecond: Int { get }
  var currentMode: UIScreenMode? { get }
  @_c(UIScreenDidConnectNotification) class let didConnectNotification: NSNotification.Name
  @_c(UIScreenDidDisconnectNotification) class let didDisconnectNotification: NSNotification.Name
  @_c(UIScreenBrightnessDidChangeNotification) class let brightnessDidChangeNotification: NSNotification.Name
  @_c(UIScreenCapturedDidChangeNotification) class let capturedDidChangeNotification: NSNotification.Name
  @objc(mirroredScreen) var mirrored: UIScreen? { get }
  var applicationFrame: CGRect { get }
  func displayLink(withTarget: Any, selector: Selector) -> CADisplayLink?
}

class UIScreenMode: NSObject {
  var size: CGSize { get }
}

enum UIUserInterfaceStyle: Int {
  case unspecified, light, dark
}

enum UIUserInterfaceSizeClass: Int {
  case unspecified, compact, regular
}

enum UIUserInterfaceLayoutDirection: Int {
  case leftToRight, rightToLeft
}

enum UITraitEnvironmentLayoutDirection: Int {
  case unspecified, leftToRight, rightToLeft
}

enum UIUserInterfaceLevel: Int {
  case unspecified, base, elevated
}

enum UIAccessibilityContrast: Int {
  case unspecified, normal, high
}

enum UILegibilityWeight: Int {
  case unspecified, regular, bold
}

enum UIDisplayGamut: Int {
  case unspecified
  @_c(UIDisplayGamutSRGB) case srgb
  case p3
}

@_cTypedef struct UIContentSizeCategory: Hashable, RawRepresentable {
  let rawValue: String
  static let unspecified, extraSmall, small, medium, large, extraLarge, extraExtraLarge, extraExtraExtraLarge: UIContentSizeCategory
  static let accessibilityMedium, accessibilityLarge, accessibilityExtraLarge, accessibilityExtraExtraLarge: UIContentSizeCategory
  static let accessibilityExtraExtraExtraLarge: UIContentSizeCategory
}

extension UIContentSizeCategory {
  @_c(UIContentSizeCategoryDidChangeNotification) static let didChangeNotification: NSNotification.Name
}

protocol UITraitEnvironment: NSObjectProtocol {
  var traitCollection: UITraitCollection { get }
  func traitCollectionDidChange(_ previousTraitCollection: UITraitCollection?)
}

protocol UITraitChangeRegistration: NSObjectProtocol, NSCopying {}

class UITraitCollection: NSObject, NSCopying, NSSecureCoding {
  init()
  required init?(coder: NSCoder)
  @objc(containsTraitsInCollection:) func containsTraits(in collection: UITraitCollection?) -> Bool
  @objc(+traitCollectionWithTraitsFromCollections:) convenience init(traitsFrom collections: [UITraitCollection])
  @objc(+traitCollectionWithUserInterfaceIdiom:) convenience init(userInterfaceIdiom: UIUserInterfaceIdiom)
  @objc(+traitCollectionWithUserInterfaceStyle:) convenience init(userInterfaceStyle: UIUserInterfaceStyle)
  @objc(+traitCollectionWithLayoutDirection:) convenience init(layoutDirection: UITraitEnvironmentLayoutDirection)
  @objc(+traitCollectionWithDisplayScale:) convenience init(displayScale: CGFloat)
  @objc(+traitCollectionWithHorizontalSizeClass:) convenience init(horizontalSizeClass: UIUserInterfaceSizeClass)
  @objc(+traitCollectionWithVerticalSizeClass:) convenience init(verticalSizeClass: UIUserInterfaceSizeClass)
  @objc(+traitCollectionWithPreferredContentSizeCategory:) convenience init(preferredContentSizeCategory: UIContentSizeCategory)
  @objc(+traitCollectionWithAccessibilityContrast:) convenience init(accessibilityContrast: UIAccessibilityContrast)
  @objc(+traitCollectionWithUserInterfaceLevel:) convenience init(userInterfaceLevel: UIUserInterfaceLevel)
  @objc(+traitCollectionWithLegibilityWeight:) convenience init(legibilityWeight: UILegibilityWeight)
  var userInterfaceIdiom: UIUserInterfaceIdiom { get }
  var userInterfaceStyle: UIUserInterfaceStyle { get }
  var layoutDirection: UITraitEnvironmentLayoutDirection { get }
  var displayScale: CGFloat { get }
  var horizontalSizeClass: UIUserInterfaceSizeClass { get }
  var verticalSizeClass: UIUserInterfaceSizeClass { get }
  var forceTouchCapability: UIForceTouchCapability { get }
  var preferredContentSizeCategory: UIContentSizeCategory { get }
  var displayGamut: UIDisplayGamut { get }
  var accessibilityContrast: UIAccessibilityContrast { get }
  var userInterfaceLevel: UIUserInterfaceLevel { get }
  var legibilityWeight: UILegibilityWeight { get }
  @objc(currentTraitCollection) class var current: UITraitCollection
  @objc(performAsCurrentTraitCollection:) func performAsCurrent(_ actions: () -> Void)
  @objc(hasDifferentColorAppearanceComparedToTraitCollection:) func hasDifferentColorAppearance(comparedTo traitCollection: UITraitCollection?) -> Bool
  var imageConfiguration: UIImage.Configuration { get }
  var activeAppearance: UIUserInterfaceActiveAppearance { get }
}

class UIPasteboard: NSObject {
  @_cTypedef(UIPasteboardName, prefix: UIPasteboardName) struct Name: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    static let general: Name
  }
  @_cTypedef(UIPasteboardOption) struct OptionsKey: Hashable, RawRepresentable {
    let rawValue: String
    @_c(UIPasteboardOptionExpirationDate) static let expirationDate: OptionsKey
    @_c(UIPasteboardOptionLocalOnly) static let localOnly: OptionsKey
  }
  @objc(generalPasteboard) class var general: UIPasteboard { get }
  @objc(+pasteboardWithName:create:) convenience init?(name: UIPasteboard.Name, create: Bool)
  var changeCount: Int { get }
  var numberOfItems: Int { get }
  var itemProviders: [NSItemProvider]
  @objc(pasteboardTypes) var types: [String] { get }
  @objc(containsPasteboardTypes:) func contains(pasteboardTypes: [String]) -> Bool
  func data(forPasteboardType: String) -> Data?
  func value(forPasteboardType: String) -> Any?
  func setValue(_ object: Any, forPasteboardType: String)
  func setData(_ data: Data, forPasteboardType: String)
  var items: [[String: Any]]
  func addItems(_ dictionary: [[String: Any]])
  func setItems(_ dictionary: [[String: Any]], options: [UIPasteboard.OptionsKey: Any] = [:])
  var string: String?
  var strings: [String]?
  @objc(URL) var url: URL?
  @objc(URLs) var urls: [URL]?
  var image: UIImage?
  var images: [UIImage]?
  var color: UIColor?
  var hasStrings: Bool { get }
  var hasURLs: Bool { get }
  var hasImages: Bool { get }
  var hasColors: Bool { get }
  @_c(UIPasteboardChangedNotification) class let changedNotification: NSNotification.Name
  @objc(containsPasteboardTypes:inItemSet:) func contains(pasteboardTypes: [String], inItemSet: IndexSet?) -> Bool
  func data(forPasteboardType: String, inItemSet: IndexSet?) -> [Data]?
  func setObjects(_ writings: [any NSItemProviderWriting])
  var colors: [UIColor]?
}

enum UIUserInterfaceActiveAppearance: Int {
  case unspecified, inactive, active
}
