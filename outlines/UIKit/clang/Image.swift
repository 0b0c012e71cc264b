class UIImage: NSObject, NSSecureCoding, NSItemProviderReading, NSItemProviderWriting, UIAccessibilityIdentification {
  enum Orientation: Int {
    case up, down, left, right, upMirrored, downMirrored, leftMirrored, rightMirrored
  }
  enum ResizingMode: Int {
    case tile, stretch
  }
  enum RenderingMode: Int {
    case automatic, alwaysOriginal, alwaysTemplate
  }
  enum SymbolScale: Int {
    case `default`, unspecified, small, medium, large
  }
  enum SymbolWeight: Int {
    case unspecified, ultraLight, thin, light, regular, medium, semibold, bold, heavy, black
  }
  @objc(UIImageConfiguration) class Configuration: NSObject, NSCopying, NSSecureCoding {
    var traitCollection: UITraitCollection? { get }
    @objc(configurationWithTraitCollection:) func withTraitCollection(_ traitCollection: UITraitCollection?) -> Self
    @objc(configurationByApplyingConfiguration:) func applying(_ configuration: UIImage.Configuration?) -> Self
  }
  @objc(UIImageSymbolConfiguration) class SymbolConfiguration: UIImage.Configuration {
    @objc(unspecifiedConfiguration) class var unspecified: UIImage.SymbolConfiguration { get }
    @objc(+configurationWithScale:) convenience init(scale: UIImage.SymbolScale)
    @objc(+configurationWithPointSize:) convenience init(pointSize: CGFloat)
    @objc(+configurationWithWeight:) convenience init(weight: UIImage.SymbolWeight)
    @objc(+configurationWithPointSize:weight:) convenience init(pointSize: CGFloat, weight: UIImage.SymbolWeight)
    @objc(+configurationWithPointSize:weight:scale:) convenience init(pointSize: CGFloat, weight: UIImage.SymbolWeight, scale: UIImage.SymbolScale)
    @objc(+configurationWithTextStyle:) convenience init(textStyle: UIFont.TextStyle)
    @objc(+configurationWithTextStyle:scale:) convenience init(textStyle: UIFont.TextStyle, scale: UIImage.SymbolScale)
    @objc(+configurationWithFont:) convenience init(font: UIFont)
    @objc(+configurationWithFont:scale:) convenience init(font: UIFont, scale: UIImage.SymbolScale)
    @objc(+configurationWithHierarchicalColor:) convenience init(hierarchicalColor: UIColor)
    @objc(+configurationWithPaletteColors:) convenience init(paletteColors: [UIColor])
    @objc(configurationPreferringMulticolor) class func preferringMulticolor() -> Self
    @objc(configurationPreferringMonochrome) class func preferringMonochrome() -> Self
  }
  @objc(+systemImageNamed:) convenience init?(systemName name: String)
  @objc(+systemImageNamed:withConfiguration:) convenience init?(systemName name: String, withConfiguration configuration: UIImage.Configuration?)
  @objc(+systemImageNamed:compatibleWithTraitCollection:) convenience init?(systemName name: String, compatibleWith traitCollection: UITraitCollection?)
  @objc(+imageNamed:) convenience init?(named name: String)
  @objc(+imageNamed:inBundle:withConfiguration:) convenience init?(named name: String, in bundle: Bundle?, with configuration: UIImage.Configuration?)
  @objc(+imageNamed:inBundle:compatibleWithTraitCollection:) convenience init?(named name: String, in bundle: Bundle?, compatibleWith traitCollection: UITraitCollection?)
  init?(contentsOfFile path: String)
  init?(data: Data)
  init?(data: Data, scale: CGFloat)
  @objc(initWithCGImage:) init(cgImage: CGImage)
  @objc(initWithCGImage:scale:orientation:) init(cgImage: CGImage, scale: CGFloat, orientation: UIImage.Orientation)
  @objc(initWithCIImage:) init(ciImage: CIImage)
  @objc(initWithCIImage:scale:orientation:) init(ciImage: CIImage, scale: CGFloat, orientation: UIImage.Orientation)
  var size: CGSize { get }
  @objc(CGImage) var cgImage: CGImage? { get }
  @objc(CIImage) var ciImage: CIImage? { get }
  var imageOrientation: UIImage.Orientation { get }
  var scale: CGFloat { get }
  var isSymbolImage: Bool { get }
  var flipsForRightToLeftLayoutDirection: Bool { get }
  var images: [UIImage]? { get }
  var duration: TimeInterval { get }
  var capInsets: UIEdgeInsets { get }
  var alignmentRectInsets: UIEdgeInsets { get }
  var resizingMode: UIImage.ResizingMode { get }
  var renderingMode: UIImage.RenderingMode { get }
  var imageRendererFormat: UIGraphicsImageRendererFormat { get }
  var traitCollection: UITraitCollection { get }
  var imageAsset: UIImageAsset? { get }
  var configuration: UIImage.Configuration? { get }
  var symbolConfiguration: UIImage.SymbolConfiguration? { get }
  class func animatedImageNamed(_ name: String, duration: TimeInterval) -> UIImage?
  @objc(animatedImageWithImages:duration:) class func animatedImage(with images: [UIImage], duration: TimeInterval) -> UIImage?
  @objc(drawAtPoint:) func draw(at point: CGPoint)
  @objc(drawAtPoint:blendMode:alpha:) func draw(at point: CGPoint, blendMode: CGBlendMode, alpha: CGFloat)
  @objc(drawInRect:) func draw(in rect: CGRect)
  @objc(drawInRect:blendMode:alpha:) func draw(in rect: CGRect, blendMode: CGBlendMode, alpha: CGFloat)
  @objc(drawAsPatternInRect:) func drawAsPattern(in rect: CGRect)
  func resizableImage(withCapInsets: UIEdgeInsets) -> UIImage
  func resizableImage(withCapInsets: UIEdgeInsets, resizingMode: UIImage.ResizingMode) -> UIImage
  func stretchableImage(withLeftCapWidth: Int, topCapHeight: Int) -> UIImage
  @objc(imageWithAlignmentRectInsets:) func withAlignmentRectInsets(_ edgeInsets: UIEdgeInsets) -> UIImage
  @objc(imageWithRenderingMode:) func withRenderingMode(_ renderingMode: UIImage.RenderingMode) -> UIImage
  func imageFlippedForRightToLeftLayoutDirection() -> UIImage
  @objc(imageWithHorizontallyFlippedOrientation) func withHorizontallyFlippedOrientation() -> UIImage
  @objc(imageWithBaselineOffsetFromBottom:) func withBaselineOffset(fromBottom: CGFloat) -> UIImage
  @objc(imageWithConfiguration:) func withConfiguration(_ configuration: UIImage.Configuration) -> UIImage
  @objc(imageByApplyingSymbolConfiguration:) func applyingSymbolConfiguration(_ symbolConfiguration: UIImage.SymbolConfiguration) -> UIImage?
  @objc(imageWithTintColor:) func withTintColor(_ color: UIColor) -> UIImage
  @objc(imageWithTintColor:renderingMode:) func withTintColor(_ color: UIColor, renderingMode: UIImage.RenderingMode) -> UIImage
  @objc(imageByPreparingForDisplay) func preparingForDisplay() -> UIImage?
  func prepareForDisplay(completionHandler: @escaping (UIImage?) -> Void)
  @objc(imageByPreparingThumbnailOfSize:) func preparingThumbnail(of size: CGSize) -> UIImage?
  @objc(prepareThumbnailOfSize:completionHandler:) func prepareThumbnail(of size: CGSize, completionHandler: @escaping (UIImage?) -> Void)
  @objc(prepareForDisplayWithCompletionHandler:) func byPreparingForDisplay() async -> UIImage?
  @objc(prepareThumbnailOfSize:completionHandler:) func byPreparingThumbnail(ofSize size: CGSize) async -> UIImage?
  @_c(UIImagePNGRepresentation) func pngData() -> Data?
  @_c(UIImageJPEGRepresentation) func jpegData(compressionQuality: CGFloat) -> Data?
  @_c(UIImageHEICRepresentation) func heicData() -> Data?
  @objc(actionsImage) class var actions: UIImage { get }
  @objc(addImage) class var add: UIImage { get }
  @objc(removeImage) class var remove: UIImage { get }
  @objc(checkmarkImage) class var checkmark: UIImage { get }
  @objc(strokedCheckmarkImage) class var strokedCheckmark: UIImage { get }
  func imageWithoutBaseline() -> UIImage
  @objc(isHighDynamicRange) var isHighDynamicRange: Bool { get }
  class func animatedResizableImageNamed(_ string: String, capInsets: UIEdgeInsets, duration: TimeInterval) -> UIImage?
  class func animatedResizableImageNamed(_ string: String, capInsets: UIEdgeInsets, resizingMode: UIImage.ResizingMode, duration: TimeInterval) -> UIImage?
}

class UIImageAsset: NSObject, NSSecureCoding {
  init()
  @objc(imageWithTraitCollection:) func image(with traitCollection: UITraitCollection) -> UIImage
  @objc(imageWithConfiguration:) func image(with configuration: UIImage.Configuration) -> UIImage
  @objc(registerImage:withTraitCollection:) func register(_ image: UIImage, with traitCollection: UITraitCollection)
  @objc(registerImage:withConfiguration:) func register(_ image: UIImage, with configuration: UIImage.Configuration)
}

class NSDataAsset: NSObject, NSCopying {
  convenience init?(name: String)
  init?(name: String, bundle: Bundle)
  var name: String { get }
  var typeIdentifier: String { get }
  var data: Data { get }
}
func UIImageWriteToSavedPhotosAlbum(_ image: UIImage, _ completionTarget: Any?, _ completionSelector: Selector?, _ contextInfo: UnsafeMutableRawPointer?)
func UIVideoAtPathIsCompatibleWithSavedPhotosAlbum(_ videoPath: String) -> Bool
func UISaveVideoAtPathToSavedPhotosAlbum(_ videoPath: String, _ completionTarget: Any?, _ completionSelector: Selector?, _ contextInfo: UnsafeMutableRawPointer?)
