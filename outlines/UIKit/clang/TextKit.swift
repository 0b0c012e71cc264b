enum NSTextAlignment: Int {
  case left, center, right, justified, natural
}

enum NSWritingDirection: Int {
  case natural, leftToRight, rightToLeft
}

@_cEnum(NSLineBreakMode, prefix: NSLineBreak) enum NSLineBreakMode: Int {
  case byWordWrapping, byCharWrapping, byClipping, byTruncatingHead, byTruncatingTail, byTruncatingMiddle
}

struct NSUnderlineStyle: OptionSet {
  let rawValue: Int
  static let single, thick, double, patternDot, patternDash, patternDashDot, patternDashDotDot, byWord: NSUnderlineStyle
}

extension NSAttributedString.Key {
  @_c(NSFontAttributeName) static let font: NSAttributedString.Key
  @_c(NSParagraphStyleAttributeName) static let paragraphStyle: NSAttributedString.Key
  @_c(NSForegroundColorAttributeName) static let foregroundColor: NSAttributedString.Key
  @_c(NSBackgroundColorAttributeName) static let backgroundColor: NSAttributedString.Key
  @_c(NSLigatureAttributeName) static let ligature: NSAttributedString.Key
  @_c(NSKernAttributeName) static let kern: NSAttributedString.Key
  @_c(NSTrackingAttributeName) static let tracking: NSAttributedString.Key
  @_c(NSStrikethroughStyleAttributeName) static let strikethroughStyle: NSAttributedString.Key
  @_c(NSUnderlineStyleAttributeName) static let underlineStyle: NSAttributedString.Key
  @_c(NSStrokeColorAttributeName) static let strokeColor: NSAttributedString.Key
  @_c(NSStrokeWidthAttributeName) static let strokeWidth: NSAttributedString.Key
  @_c(NSShadowAttributeName) static let shadow: NSAttributedString.Key
  @_c(NSTextEffectAttributeName) static let textEffect: NSAttributedString.Key
  @_c(NSAttachmentAttributeName) static let attachment: NSAttributedString.Key
  @_c(NSLinkAttributeName) static let link: NSAttributedString.Key
  @_c(NSBaselineOffsetAttributeName) static let baselineOffset: NSAttributedString.Key
  @_c(NSUnderlineColorAttributeName) static let underlineColor: NSAttributedString.Key
  @_c(NSStrikethroughColorAttributeName) static let strikethroughColor: NSAttributedString.Key
  @_c(NSWritingDirectionAttributeName) static let writingDirection: NSAttributedString.Key
  @_c(NSObliquenessAttributeName) static let obliqueness: NSAttributedString.Key
  @_c(NSExpansionAttributeName) static let expansion: NSAttributedString.Key
}

extension NSAttributedString {
  @_cTypedef(NSAttributedStringDocumentType) struct DocumentType: Hashable, RawRepresentable {
    let rawValue: String
    @_c(NSPlainTextDocumentType) static let plain: DocumentType
    @_c(NSRTFTextDocumentType) static let rtf: DocumentType
    @_c(NSRTFDTextDocumentType) static let rtfd: DocumentType
    @_c(NSHTMLTextDocumentType) static let html: DocumentType
  }
  @_cTypedef(NSAttributedStringDocumentAttributeKey) struct DocumentAttributeKey: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    @_c(NSDocumentTypeDocumentAttribute) static let documentType: DocumentAttributeKey
    @_c(NSCharacterEncodingDocumentAttribute) static let characterEncoding: DocumentAttributeKey
    @_c(NSDefaultAttributesDocumentAttribute) static let defaultAttributes: DocumentAttributeKey
  }
  @_cTypedef(NSAttributedStringDocumentReadingOptionKey) struct DocumentReadingOptionKey: Hashable, RawRepresentable {
    let rawValue: String
    @_c(NSDocumentTypeDocumentOption) static let documentType: DocumentReadingOptionKey
    @_c(NSCharacterEncodingDocumentOption) static let characterEncoding: DocumentReadingOptionKey
    @_c(NSDefaultAttributesDocumentOption) static let defaultAttributes: DocumentReadingOptionKey
  }
  @objc(initWithURL:options:documentAttributes:error:) init(url: URL, options: [NSAttributedString.DocumentReadingOptionKey: Any] = [:], documentAttributes: AutoreleasingUnsafeMutablePointer<NSDictionary?>?) throws
  @objc(initWithData:options:documentAttributes:error:) init(data: Data, options: [NSAttributedString.DocumentReadingOptionKey: Any] = [:], documentAttributes: AutoreleasingUnsafeMutablePointer<NSDictionary?>?) throws
  @objc(dataFromRange:documentAttributes:error:) func data(from range: NSRange, documentAttributes: [NSAttributedString.DocumentAttributeKey: Any] = [:]) throws -> Data
  @objc(+attributedStringWithAttachment:) convenience init(attachment: NSTextAttachment)
  @objc(containsAttachmentsInRange:) func containsAttachments(in range: NSRange) -> Bool
  func size() -> CGSize
  @objc(drawAtPoint:) func draw(at point: CGPoint)
  @objc(drawInRect:) func draw(in rect: CGRect)
  @objc(drawWithRect:options:context:) func draw(with rect: CGRect, options: NSStringDrawingOptions = [], context: NSStringDrawingContext?)
  @objc(boundingRectWithSize:options:context:) func boundingRect(with size: CGSize, options: NSStringDrawingOptions = [], context: NSStringDrawingContext?) -> CGRect
  @objc(+attributedStringWithAttachment:attributes:) convenience init(attachment: NSTextAttachment, attributes: [NSAttributedString.Key: Any] = [:])
}

@_cEnum(NSStringDrawingOptions, prefix: NSStringDrawing) struct NSStringDrawingOptions: OptionSet {
  let rawValue: Int
  static let usesLineFragmentOrigin, usesFontLeading, usesDeviceMetrics, truncatesLastVisibleLine: NSStringDrawingOptions
}

class NSStringDrawingContext: NSObject {
  var minimumScaleFactor: CGFloat
  var actualScaleFactor: CGFloat { get }
  var totalBounds: CGRect { get }
}

extension NSString {
  func size(withAttributes attributes: [NSAttributedString.Key: Any]? = nil) -> CGSize
  @objc(drawAtPoint:withAttributes:) func draw(at point: CGPoint, withAttributes attributes: [NSAttributedString.Key: Any]? = nil)
  @objc(drawInRect:withAttributes:) func draw(in rect: CGRect, withAttributes attributes: [NSAttributedString.Key: Any]? = nil)
  @objc(drawWithRect:options:attributes:context:) func draw(with rect: CGRect, options: NSStringDrawingOptions = [], attributes: [NSAttributedString.Key: Any]? = nil, context: NSStringDrawingContext?)
  @objc(boundingRectWithSize:options:attributes:context:) func boundingRect(with size: CGSize, options: NSStringDrawingOptions = [], attributes: [NSAttributedString.Key: Any]? = nil, context: NSStringDrawingContext?) -> CGRect
}

class NSTextTab: NSObject, NSCopying, NSSecureCoding {
  @_cTypedef struct OptionKey: Hashable, RawRepresentable {
    let rawValue: String
    @_c(NSTabColumnTerminatorsAttributeName) static let columnTerminators: OptionKey
  }
  init(textAlignment: NSTextAlignment, location: CGFloat, options: [NSTextTab.OptionKey: Any] = [:])
  var location: CGFloat { get }
}

class NSParagraphStyle: NSObject, NSCopying, NSMutableCopying, NSSecureCoding {
  @_cEnum(NSLineBreakStrategy) struct LineBreakStrategy: OptionSet {
    let rawValue: UInt
    static let pushOut, hangulWordPriority, standard: LineBreakStrategy
  }
  @objc(defaultParagraphStyle) class var `default`: NSParagraphStyle { get }
  var lineSpacing: CGFloat { get }
  var paragraphSpacing: CGFloat { get }
  var headIndent: CGFloat { get }
  var tailIndent: CGFloat { get }
  var firstLineHeadIndent: CGFloat { get }
  var minimumLineHeight: CGFloat { get }
  var maximumLineHeight: CGFloat { get }
  var lineHeightMultiple: CGFloat { get }
  var paragraphSpacingBefore: CGFloat { get }
  var defaultTabInterval: CGFloat { get }
  var alignment: NSTextAlignment { get }
  var lineBreakMode: NSLineBreakMode { get }
  var baseWritingDirection: NSWritingDirection { get }
  var tabStops: [NSTextTab] { get }
}

class NSMutableParagraphStyle: NSParagraphStyle {
  override var lineSpacing: CGFloat
  override var paragraphSpacing: CGFloat
  override var headIndent: CGFloat
  override var tailIndent: CGFloat
  override var firstLineHeadIndent: CGFloat
  override var minimumLineHeight: CGFloat
  override var maximumLineHeight: CGFloat
  override var lineHeightMultiple: CGFloat
  override var paragraphSpacingBefore: CGFloat
  override var defaultTabInterval: CGFloat
  override var alignment: NSTextAlignment
  override var lineBreakMode: NSLineBreakMode
  override var baseWritingDirection: NSWritingDirection
  override var tabStops: [NSTextTab]!
  var hyphenationFactor: Float
  var allowsDefaultTighteningForTruncation: Bool
  var lineBreakStrategy: NSParagraphStyle.LineBreakStrategy
  func addTabStop(_ textTab: NSTextTab)
  func setParagraphStyle(_ paragraphStyle: NSParagraphStyle)
}

class NSTextAttachment: NSObject, NSTextAttachmentContainer, NSSecureCoding {
  init(data: Data?, ofType: String?)
  var contents: Data?
  var fileType: String?
  var bounds: CGRect
  var fileWrapper: FileWrapper?
}

class NSTextContainer: NSObject, NSSecureCoding {
  init(size: CGSize)
  required init(coder: NSCoder)
  var layoutManager: NSLayoutManager?
  var size: CGSize
  var lineBreakMode: NSLineBreakMode
  var lineFragmentPadding: CGFloat
  var maximumNumberOfLines: Int
  var widthTracksTextView: Bool
  var heightTracksTextView: Bool
}

class NSTextStorage: NSMutableAttributedString {
  @_cEnum(NSTextStorageEditActions, prefix: NSTextStorage) struct EditActions: OptionSet {
    let rawValue: UInt
    static let editedAttributes, editedCharacters: EditActions
  }
  var layoutManagers: [NSLayoutManager] { get }
  func addLayoutManager(_ layoutManager: NSLayoutManager)
  func removeLayoutManager(_ layoutManager: NSLayoutManager)
  var editedMask: NSTextStorage.EditActions { get }
  var editedRange: NSRange { get }
  var changeInLength: Int { get }
  weak var delegate: (any NSTextStorageDelegate)?
  func edited(_ editActions: NSTextStorage.EditActions, range: NSRange, changeInLength: Int)
  func processEditing()
}

protocol NSTextStorageDelegate: NSObjectProtocol {
  optional func textStorage(_ textStorage: NSTextStorage, willProcessEditing: NSTextStorage.EditActions, range: NSRange, changeInLength: Int)
  optional func textStorage(_ textStorage: NSTextStorage, didProcessEditing: NSTextStorage.EditActions, range: NSRange, changeInLength: Int)
}

protocol NSLayoutManagerDelegate: NSObjectProtocol {}

class NSLayoutManager: NSObject, NSSecureCoding {
  init()
  required init?(coder: NSCoder)
  var textStorage: NSTextStorage?
  var textContainers: [NSTextContainer] { get }
  func addTextContainer(_ textContainer: NSTextContainer)
  weak var delegate: (any NSLayoutManagerDelegate)?
  var allowsNonContiguousLayout: Bool
  var usesFontLeading: Bool
  var showsInvisibleCharacters: Bool
  @objc(ensureLayoutForTextContainer:) func ensureLayout(for textContainer: NSTextContainer)
  func ensureLayout(forCharacterRange: NSRange)
  func ensureLayout(forGlyphRange: NSRange)
  func invalidateLayout(forCharacterRange: NSRange, actualCharacterRange: NSRangePointer?)
  func invalidateDisplay(forCharacterRange: NSRange)
  var numberOfGlyphs: Int { get }
  @objc(characterIndexForGlyphAtIndex:) func characterIndexForGlyph(at index: Int) -> Int
  @objc(glyphIndexForCharacterAtIndex:) func glyphIndexForCharacter(at index: Int) -> Int
  @objc(usedRectForTextContainer:) func usedRect(for textContainer: NSTextContainer) -> CGRect
  @objc(lineFragmentRectForGlyphAtIndex:effectiveRange:) func lineFragmentRect(forGlyphAt index: Int, effectiveRange: NSRangePointer?) -> CGRect
  @objc(lineFragmentUsedRectForGlyphAtIndex:effectiveRange:) func lineFragmentUsedRect(forGlyphAt index: Int, effectiveRange: NSRangePointer?) -> CGRect
  @objc(locationForGlyphAtIndex:) func location(forGlyphAt index: Int) -> CGPoint
  func glyphRange(forCharacterRange: NSRange, actualCharacterRange: NSRangePointer?) -> NSRange
  func characterRange(forGlyphRange: NSRange, actualGlyphRange: NSRangePointer?) -> NSRange
  @objc(glyphRangeForTextContainer:) func glyphRange(for textContainer: NSTextContainer) -> NSRange
  @objc(boundingRectForGlyphRange:inTextContainer:) func boundingRect(forGlyphRange: NSRange, in textContainer: NSTextContainer) -> CGRect
  @objc(glyphRangeForBoundingRect:inTextContainer:) func glyphRange(forBoundingRect: CGRect, in textContainer: NSTextContainer) -> NSRange
  @objc(glyphIndexForPoint:inTextContainer:) func glyphIndex(for point: CGPoint, in textContainer: NSTextContainer) -> Int
  @objc(glyphIndexForPoint:inTextContainer:fractionOfDistanceThroughGlyph:) func glyphIndex(for point: CGPoint, in textContainer: NSTextContainer, fractionOfDistanceThroughGlyph: UnsafeMutablePointer<CGFloat>?) -> Int
  @objc(characterIndexForPoint:inTextContainer:fractionOfDistanceBetweenInsertionPoints:) func characterIndex(for point: CGPoint, in textContainer: NSTextContainer, fractionOfDistanceBetweenInsertionPoints: UnsafeMutablePointer<CGFloat>?) -> Int
  @objc(enumerateLineFragmentsForGlyphRange:usingBlock:) func enumerateLineFragments(forGlyphRange: NSRange, using block: @escaping (CGRect, CGRect, NSTextContainer, NSRange, UnsafeMutablePointer<ObjCBool>) -> Void)
  @objc(drawBackgroundForGlyphRange:atPoint:) func drawBackground(forGlyphRange: NSRange, at point: CGPoint)
  @objc(drawGlyphsForGlyphRange:atPoint:) func drawGlyphs(forGlyphRange: NSRange, at point: CGPoint)
  @objc(lineFragmentRectForGlyphAtIndex:effectiveRange:withoutAdditionalLayout:) func lineFragmentRect(forGlyphAt index: Int, effectiveRange: NSRangePointer?, withoutAdditionalLayout: Bool) -> CGRect
  @objc(lineFragmentUsedRectForGlyphAtIndex:effectiveRange:withoutAdditionalLayout:) func lineFragmentUsedRect(forGlyphAt index: Int, effectiveRange: NSRangePointer?, withoutAdditionalLayout: Bool) -> CGRect
}

class NSTextLayoutManager: NSObject, NSSecureCoding {
  var textContainer: NSTextContainer?
  var usageBoundsForTextContainer: CGRect { get }
}

extension NSTextAttachment {
  var image: UIImage?
  @objc(+textAttachmentWithImage:) convenience init(image: UIImage)
}

extension NSTextContainer {
  var exclusionPaths: [UIBezierPath]
}

class NSShadow: NSObject, NSCopying, NSSecureCoding {
  init()
  var shadowOffset: CGSize
  var shadowBlurRadius: CGFloat
  var shadowColor: Any?
}

protocol NSTextAttachmentContainer: NSObjectProtocol {
  @objc(attachmentBoundsForTextContainer:proposedLineFragment:glyphPosition:characterIndex:) func attachmentBounds(for textContainer: NSTextContainer?, proposedLineFragment: CGRect, glyphPosition: CGPoint, characterIndex: Int) -> CGRect
}

protocol NSTextLocation: NSObjectProtocol {
  func compare(_ textLocation: any NSTextLocation) -> ComparisonResult
}

class NSTextRange: NSObject {
  @objc(initWithLocation:endLocation:) init?(location: any NSTextLocation, end: (any NSTextLocation)?)
  convenience init(location: any NSTextLocation)
  var isEmpty: Bool { get }
  var location: any NSTextLocation { get }
  var endLocation: any NSTextLocation { get }
}

class NSTextContentManager: NSObject, NSSecureCoding {
  func addTextLayoutManager(_ manager: NSTextLayoutManager)
}

class NSTextContentStorage: NSTextContentManager {
  var attributedString: NSAttributedString?
}

class NSTextAttachmentViewProvider: NSObject {
  var textAttachment: NSTextAttachment? { get }
  func loadView()
  var tracksTextAttachmentViewBounds: Bool
}

class NSTextList: NSObject, NSCopying, NSSecureCoding {
  @_cTypedef(NSTextListMarkerFormat, prefix: NSTextListMarker) struct MarkerFormat: Hashable, RawRepresentable {
    let rawValue: String
    init(_ rawValue: String)
    static let box, check, circle, diamond, disc, hyphen, square, decimal: MarkerFormat
  }
  init(markerFormat: NSTextList.MarkerFormat, options: Int)
  func marker(forItemNumber: Int) -> String
}
