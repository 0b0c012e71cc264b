class NSFont: NSObject, NSCopying, NSSecureCoding {
  @_cTypedef struct Weight: Hashable, RawRepresentable {
    let rawValue: CGFloat
    init(_ rawValue: CGFloat)
    static let ultraLight, thin, light, regular, medium, semibold, bold, heavy, black: Weight
  }
  @_cTypedef struct TextStyle: Hashable, RawRepresentable {
    let rawValue: String
    static let largeTitle, title1, title2, title3, headline, subheadline, body, callout, footnote, caption1: TextStyle
    static let caption2: TextStyle
  }
  @objc(+fontWithName:size:) convenience init?(name: String, size: CGFloat)
  @objc(+fontWithDescriptor:size:) convenience init?(descriptor: NSFontDescriptor, size: CGFloat)
  class func userFont(ofSize: CGFloat) -> NSFont?
  class func userFixedPitchFont(ofSize: CGFloat) -> NSFont?
  class func systemFont(ofSize: CGFloat) -> NSFont
  class func boldSystemFont(ofSize: CGFloat) -> NSFont
  class func labelFont(ofSize: CGFloat) -> NSFont
  class func titleBarFont(ofSize: CGFloat) -> NSFont
  class func menuFont(ofSize: CGFloat) -> NSFont
  class func menuBarFont(ofSize: CGFloat) -> NSFont
  class func messageFont(ofSize: CGFloat) -> NSFont
  class func systemFont(ofSize: CGFloat, weight: NSFont.Weight) -> NSFont
  class func monospacedDigitSystemFont(ofSize: CGFloat, weight: NSFont.Weight) -> NSFont
  class func monospacedSystemFont(ofSize: CGFloat, weight: NSFont.Weight) -> NSFont
  class func preferredFont(forTextStyle: NSFont.TextStyle, options: [NSFont.TextStyleOptionKey: Any] = [:]) -> NSFont
  @_cTypedef struct TextStyleOptionKey: Hashable, RawRepresentable {
    let rawValue: String
  }
  @objc(fontWithSize:) func withSize(_ value: CGFloat) -> NSFont
  class var systemFontSize: CGFloat { get }
  class var smallSystemFontSize: CGFloat { get }
  class var labelFontSize: CGFloat { get }
  @objc(systemFontSizeForControlSize:) class func systemFontSize(for controlSize: NSControl.ControlSize) -> CGFloat
  var fontName: String { get }
  var familyName: String? { get }
  var displayName: String? { get }
  var fontDescriptor: NSFontDescriptor { get }
  var pointSize: CGFloat { get }
  var ascender: CGFloat { get }
  var descender: CGFloat { get }
  var leading: CGFloat { get }
  var capHeight: CGFloat { get }
  var xHeight: CGFloat { get }
  var boundingRectForFont: NSRect { get }
  var maximumAdvancement: NSSize { get }
  var isFixedPitch: Bool { get }
  @_cTypedef struct Width: Hashable, RawRepresentable {
    let rawValue: CGFloat
    init(_ rawValue: CGFloat)
    static let compressed, condensed, standard, expanded: Width
  }
  @objc(+fontWithName:matrix:) convenience init?(name: String, matrix: UnsafePointer<CGFloat>)
  @objc(+fontWithDescriptor:textTransform:) convenience init?(descriptor: NSFontDescriptor, textTransform: AffineTransform?)
  class func systemFont(ofSize: CGFloat, weight: NSFont.Weight, width: NSFont.Width) -> NSFont
}

class NSFontDescriptor: NSObject, NSCopying, NSSecureCoding {
  @_cEnum(NSFontDescriptorSymbolicTraits, prefix: NSFontDescriptorTrait) struct SymbolicTraits: OptionSet {
    let rawValue: UInt32
    static let italic, bold, expanded, condensed, monoSpace: SymbolicTraits
  }
  @_cTypedef struct SystemDesign: Hashable, RawRepresentable {
    let rawValue: String
    static let `default`, serif, monospaced, rounded: SystemDesign
  }
  @_cTypedef struct AttributeName: Hashable, RawRepresentable {
    let rawValue: String
    @_c(NSFontFamilyAttribute) static let family: AttributeName
    @_c(NSFontNameAttribute) static let name: AttributeName
    @_c(NSFontFaceAttribute) static let face: AttributeName
    @_c(NSFontSizeAttribute) static let size: AttributeName
    @_c(NSFontTraitsAttribute) static let traits: AttributeName
    @_c(NSFontFeatureSettingsAttribute) static let featureSettings: AttributeName
  }
  @_cTypedef struct TraitKey: Hashable, RawRepresentable {
    let rawValue: String
    @_c(NSFontSymbolicTrait) static let symbolic: TraitKey
    @_c(NSFontWeightTrait) static let weight: TraitKey
    @_c(NSFontWidthTrait) static let width: TraitKey
    @_c(NSFontSlantTrait) static let slant: TraitKey
  }
  init(fontAttributes: [NSFontDescriptor.AttributeName: Any]? = nil)
  var pointSize: CGFloat { get }
  var symbolicTraits: NSFontDescriptor.SymbolicTraits { get }
  func object(forKey: NSFontDescriptor.AttributeName) -> Any?
  @objc(fontDescriptorByAddingAttributes:) func addingAttributes(_ dictionary: [NSFontDescriptor.AttributeName: Any]) -> NSFontDescriptor
  @objc(fontDescriptorWithSymbolicTraits:) func withSymbolicTraits(_ symbolicTraits: NSFontDescriptor.SymbolicTraits) -> NSFontDescriptor
  @objc(fontDescriptorWithFamily:) func withFamily(_ string: String) -> NSFontDescriptor
  @objc(fontDescriptorWithDesign:) func withDesign(_ systemDesign: NSFontDescriptor.SystemDesign) -> Self?
}

@_cEnum(NSFontTraitMask, prefix: NS) struct NSFontTraitMask: OptionSet {
  let rawValue: UInt
  static let italicFontMask, boldFontMask, unboldFontMask, condensedFontMask, fixedPitchFontMask, unitalicFontMask: NSFontTraitMask
}

class NSFontManager: NSObject {
  @objc(sharedFontManager) class var shared: NSFontManager { get }
  func font(withFamily: String, traits: NSFontTraitMask, weight: Int, size: CGFloat) -> NSFont?
  @objc(traitsOfFont:) func traits(of font: NSFont) -> NSFontTraitMask
  @objc(weightOfFont:) func weight(of font: NSFont) -> Int
  var availableFonts: [String] { get }
  var availableFontFamilies: [String] { get }
  func availableMembers(ofFontFamily: String) -> [[Any]]?
  @objc(convertFont:) func convert(_ font: NSFont) -> NSFont
  @objc(convertFont:toSize:) func convert(_ font: NSFont, toSize: CGFloat) -> NSFont
  @objc(convertFont:toFamily:) func convert(_ font: NSFont, toFamily: String) -> NSFont
  @objc(convertFont:toHaveTrait:) func convert(_ font: NSFont, toHaveTrait: NSFontTraitMask) -> NSFont
  @objc(convertFont:toNotHaveTrait:) func convert(_ font: NSFont, toNotHaveTrait: NSFontTraitMask) -> NSFont
  func orderFrontFontPanel(_ sender: Any?)
  weak var target: AnyObject?
  @objc(convertFont:toFace:) func convert(_ font: NSFont, toFace: String) -> NSFont?
}
