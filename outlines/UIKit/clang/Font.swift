class UIFont: NSObject, NSCopying, NSSecureCoding {
  @_cTypedef struct Weight: Hashable, RawRepresentable {
    let rawValue: CGFloat
    init(_ rawValue: CGFloat)
    static let ultraLight, thin, light, regular, medium, semibold, bold, heavy, black: Weight
  }
  @_cTypedef struct Width: Hashable, RawRepresentable {
    let rawValue: CGFloat
    init(_ rawValue: CGFloat)
    static let condensed, standard, expanded, compressed: Width
  }
  @_cTypedef struct TextStyle: Hashable, RawRepresentable {
    let rawValue: String
    static let largeTitle, extraLargeTitle, extraLargeTitle2, title1, title2, title3, headline, subheadline: TextStyle
    static let body, callout, footnote, caption1, caption2: TextStyle
  }
  class func preferredFont(forTextStyle style: UIFont.TextStyle) -> UIFont
  @objc(preferredFontForTextStyle:compatibleWithTraitCollection:) class func preferredFont(forTextStyle style: UIFont.TextStyle, compatibleWith traitCollection: UITraitCollection?) -> UIFont
  @objc(+fontWithName:size:) convenience init?(name: String, size: CGFloat)
  @objc(+fontWithDescriptor:size:) convenience init(descriptor: UIFontDescriptor, size: CGFloat)
  class var familyNames: [String] { get }
  class func fontNames(forFamilyName: String) -> [String]
  class func systemFont(ofSize size: CGFloat) -> UIFont
  class func boldSystemFont(ofSize size: CGFloat) -> UIFont
  class func italicSystemFont(ofSize size: CGFloat) -> UIFont
  class func systemFont(ofSize size: CGFloat, weight: UIFont.Weight) -> UIFont
  class func systemFont(ofSize size: CGFloat, weight: UIFont.Weight, width: UIFont.Width) -> UIFont
  class func monospacedDigitSystemFont(ofSize size: CGFloat, weight: UIFont.Weight) -> UIFont
  class func monospacedSystemFont(ofSize size: CGFloat, weight: UIFont.Weight) -> UIFont
  var familyName: String { get }
  var fontName: String { get }
  var pointSize: CGFloat { get }
  var ascender: CGFloat { get }
  var descender: CGFloat { get }
  var capHeight: CGFloat { get }
  var xHeight: CGFloat { get }
  var lineHeight: CGFloat { get }
  var leading: CGFloat { get }
  @objc(fontWithSize:) func withSize(_ fontSize: CGFloat) -> UIFont
  var fontDescriptor: UIFontDescriptor { get }
  class var labelFontSize: CGFloat { get }
  class var buttonFontSize: CGFloat { get }
  class var smallSystemFontSize: CGFloat { get }
  class var systemFontSize: CGFloat { get }
}

class UIFontDescriptor: NSObject, NSCopying, NSSecureCoding {
  @_cEnum(UIFontDescriptorSymbolicTraits, prefix: UIFontDescriptor) struct SymbolicTraits: OptionSet {
    let rawValue: UInt32
    static let traitItalic, traitBold, traitExpanded, traitCondensed, traitMonoSpace, traitVertical, traitUIOptimized: SymbolicTraits
    static let traitTightLeading, traitLooseLeading: SymbolicTraits
  }
  @_cTypedef struct SystemDesign: Hashable, RawRepresentable {
    let rawValue: String
    static let `default`, rounded, serif, monospaced: SystemDesign
  }
  @_cTypedef struct AttributeName: Hashable, RawRepresentable {
    let rawValue: String
    @_c(UIFontDescriptorFamilyAttribute) static let family: AttributeName
    @_c(UIFontDescriptorNameAttribute) static let name: AttributeName
    @_c(UIFontDescriptorFaceAttribute) static let face: AttributeName
    @_c(UIFontDescriptorSizeAttribute) static let size: AttributeName
    @_c(UIFontDescriptorVisibleNameAttribute) static let visibleName: AttributeName
    @_c(UIFontDescriptorMatrixAttribute) static let matrix: AttributeName
    @_c(UIFontDescriptorCharacterSetAttribute) static let characterSet: AttributeName
    @_c(UIFontDescriptorCascadeListAttribute) static let cascadeList: AttributeName
    @_c(UIFontDescriptorTraitsAttribute) static let traits: AttributeName
    @_c(UIFontDescriptorFixedAdvanceAttribute) static let fixedAdvance: AttributeName
    @_c(UIFontDescriptorFeatureSettingsAttribute) static let featureSettings: AttributeName
    @_c(UIFontDescriptorTextStyleAttribute) static let textStyle: AttributeName
  }
  @_cTypedef struct TraitKey: Hashable, RawRepresentable {
    let rawValue: String
    @_c(UIFontSymbolicTrait) static let symbolic: TraitKey
    @_c(UIFontWeightTrait) static let weight: TraitKey
    @_c(UIFontWidthTrait) static let width: TraitKey
    @_c(UIFontSlantTrait) static let slant: TraitKey
  }
  @_cTypedef struct FeatureKey: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    @_c(UIFontFeatureTypeIdentifierKey) static let featureIdentifier: FeatureKey
    @_c(UIFontFeatureSelectorIdentifierKey) static let typeIdentifier: FeatureKey
  }
  convenience init()
  init(fontAttributes: [UIFontDescriptor.AttributeName: Any] = [:])
  @objc(+fontDescriptorWithName:size:) convenience init(name: String, size: CGFloat)
  var postscriptName: String { get }
  var pointSize: CGFloat { get }
  var symbolicTraits: UIFontDescriptor.SymbolicTraits { get }
  func object(forKey: UIFontDescriptor.AttributeName) -> Any?
  var fontAttributes: [UIFontDescriptor.AttributeName: Any] { get }
  class func preferredFontDescriptor(withTextStyle style: UIFont.TextStyle) -> UIFontDescriptor
  @objc(preferredFontDescriptorWithTextStyle:compatibleWithTraitCollection:) class func preferredFontDescriptor(withTextStyle style: UIFont.TextStyle, compatibleWith traitCollection: UITraitCollection?) -> UIFontDescriptor
  @objc(fontDescriptorByAddingAttributes:) func addingAttributes(_ attributes: [UIFontDescriptor.AttributeName: Any]) -> UIFontDescriptor
  @objc(fontDescriptorWithSize:) func withSize(_ value: CGFloat) -> UIFontDescriptor
  @objc(fontDescriptorWithFace:) func withFace(_ string: String) -> UIFontDescriptor
  @objc(fontDescriptorWithFamily:) func withFamily(_ string: String) -> UIFontDescriptor
  @objc(fontDescriptorWithSymbolicTraits:) func withSymbolicTraits(_ symbolicTraits: UIFontDescriptor.SymbolicTraits) -> UIFontDescriptor?
  @objc(fontDescriptorWithDesign:) func withDesign(_ systemDesign: UIFontDescriptor.SystemDesign) -> UIFontDescriptor?
  @objc(+fontDescriptorWithName:matrix:) convenience init(name: String, matrix: CGAffineTransform)
}

class UIFontMetrics: NSObject {
  @objc(defaultMetrics) class var `default`: UIFontMetrics { get }
  init(forTextStyle textStyle: UIFont.TextStyle)
  @objc(scaledFontForFont:) func scaledFont(for font: UIFont) -> UIFont
  @objc(scaledFontForFont:maximumPointSize:) func scaledFont(for font: UIFont, maximumPointSize: CGFloat) -> UIFont
  @objc(scaledFontForFont:compatibleWithTraitCollection:) func scaledFont(for font: UIFont, compatibleWith traitCollection: UITraitCollection?) -> UIFont
  @objc(scaledFontForFont:maximumPointSize:compatibleWithTraitCollection:) func scaledFont(for font: UIFont, maximumPointSize: CGFloat, compatibleWith traitCollection: UITraitCollection?) -> UIFont
  @objc(scaledValueForValue:) func scaledValue(for value: CGFloat) -> CGFloat
  @objc(scaledValueForValue:compatibleWithTraitCollection:) func scaledValue(for value: CGFloat, compatibleWith traitCollection: UITraitCollection?) -> CGFloat
}
