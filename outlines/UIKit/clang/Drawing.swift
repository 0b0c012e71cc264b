func UIGraphicsGetCurrentContext() -> CGContext?
func UIGraphicsPushContext(_ context: CGContext)
func UIGraphicsPopContext()
func UIRectFill(_ rect: CGRect)
func UIRectFillUsingBlendMode(_ rect: CGRect, _ blendMode: CGBlendMode)
func UIRectFrame(_ rect: CGRect)
func UIRectClip(_ rect: CGRect)
func UIGraphicsBeginImageContext(_ size: CGSize)
func UIGraphicsBeginImageContextWithOptions(_ size: CGSize, _ opaque: Bool, _ scale: CGFloat)
func UIGraphicsGetImageFromCurrentImageContext() -> UIImage?
func UIGraphicsEndImageContext()
@discardableResult func UIGraphicsBeginPDFContextToFile(_ path: String, _ bounds: CGRect, _ documentInfo: [AnyHashable: Any]?) -> Bool
func UIGraphicsBeginPDFContextToData(_ mutableData: NSMutableData, _ bounds: CGRect, _ documentInfo: [AnyHashable: Any]?)
func UIGraphicsEndPDFContext()
func UIGraphicsBeginPDFPage()
func UIGraphicsBeginPDFPageWithInfo(_ bounds: CGRect, _ pageInfo: [AnyHashable: Any]?)
func UIGraphicsGetPDFContextBounds() -> CGRect

class UIGraphicsRendererFormat: NSObject, NSCopying {
  @objc(defaultFormat) class func `default`() -> Self
  @objc(preferredFormat) class func preferred() -> Self
  var bounds: CGRect { get }
}

class UIGraphicsRendererContext: NSObject {
  @objc(CGContext) var cgContext: CGContext { get }
  var format: UIGraphicsRendererFormat { get }
  @objc(fillRect:) func fill(_ rect: CGRect)
  @objc(fillRect:blendMode:) func fill(_ rect: CGRect, blendMode: CGBlendMode)
  @objc(strokeRect:) func stroke(_ rect: CGRect)
  @objc(strokeRect:blendMode:) func stroke(_ rect: CGRect, blendMode: CGBlendMode)
  @objc(clipToRect:) func clip(to rect: CGRect)
}

class UIGraphicsRenderer: NSObject {
  convenience init(bounds: CGRect)
  init(bounds: CGRect, format: UIGraphicsRendererFormat)
  var format: UIGraphicsRendererFormat { get }
  var allowsImageOutput: Bool { get }
}

class UIGraphicsImageRendererFormat: UIGraphicsRendererFormat {
  enum Range: Int {
    case unspecified, automatic, extended, standard
  }
  var scale: CGFloat
  var opaque: Bool
  var prefersExtendedRange: Bool
  var preferredRange: UIGraphicsImageRendererFormat.Range
  @objc(+formatForTraitCollection:) convenience init(for traitCollection: UITraitCollection)
}

class UIGraphicsImageRendererContext: UIGraphicsRendererContext {
  var currentImage: UIImage { get }
}

class UIGraphicsImageRenderer: UIGraphicsRenderer {
  convenience init(size: CGSize)
  init(size: CGSize, format: UIGraphicsImageRendererFormat)
  init(bounds: CGRect, format: UIGraphicsImageRendererFormat)
  func image(actions: (UIGraphicsImageRendererContext) -> Void) -> UIImage
  @objc(PNGDataWithActions:) func pngData(actions: (UIGraphicsImageRendererContext) -> Void) -> Data
  @objc(JPEGDataWithCompressionQuality:actions:) func jpegData(withCompressionQuality: CGFloat, actions: (UIGraphicsImageRendererContext) -> Void) -> Data
}

class UIGraphicsPDFRendererFormat: UIGraphicsRendererFormat {
  var documentInfo: [String: Any]
}

class UIGraphicsPDFRendererContext: UIGraphicsRendererContext {
  var pdfContextBounds: CGRect { get }
  func beginPage()
  func beginPage(withBounds: CGRect, pageInfo: [String: Any])
  @objc(setURL:forRect:) func setURL(_ url: URL, for rect: CGRect)
}

class UIGraphicsPDFRenderer: UIGraphicsRenderer {
  init(bounds: CGRect, format: UIGraphicsPDFRendererFormat)
  @objc(writePDFToURL:withActions:error:) func writePDF(to url: URL, withActions: (UIGraphicsPDFRendererContext) -> Void) throws
  @objc(PDFDataWithActions:) func pdfData(actions: (UIGraphicsPDFRendererContext) -> Void) -> Data
}

class UIBezierPath: NSObject, NSCopying, NSSecureCoding {
  init()
  required init?(coder: NSCoder)
  @objc(+bezierPathWithRect:) convenience init(rect: CGRect)
  @objc(+bezierPathWithOvalInRect:) convenience init(ovalIn rect: CGRect)
  @objc(+bezierPathWithRoundedRect:cornerRadius:) convenience init(roundedRect rect: CGRect, cornerRadius: CGFloat)
  @objc(+bezierPathWithRoundedRect:byRoundingCorners:cornerRadii:) convenience init(roundedRect rect: CGRect, byRoundingCorners corners: UIRectCorner, cornerRadii: CGSize)
  @objc(+bezierPathWithArcCenter:radius:startAngle:endAngle:clockwise:) convenience init(arcCenter center: CGPoint, radius: CGFloat, startAngle: CGFloat, endAngle: CGFloat, clockwise: Bool)
  @objc(+bezierPathWithCGPath:) convenience init(cgPath: CGPath)
  @objc(CGPath) var cgPath: CGPath
  @objc(moveToPoint:) func move(to point: CGPoint)
  @objc(addLineToPoint:) func addLine(to point: CGPoint)
  @objc(addCurveToPoint:controlPoint1:controlPoint2:) func addCurve(to point: CGPoint, controlPoint1: CGPoint, controlPoint2: CGPoint)
  @objc(addQuadCurveToPoint:controlPoint:) func addQuadCurve(to point: CGPoint, controlPoint: CGPoint)
  func addArc(withCenter center: CGPoint, radius: CGFloat, startAngle: CGFloat, endAngle: CGFloat, clockwise: Bool)
  @objc(closePath) func close()
  func removeAllPoints()
  @objc(appendPath:) func append(_ bezierPath: UIBezierPath)
  @objc(bezierPathByReversingPath) func reversing() -> UIBezierPath
  @objc(applyTransform:) func apply(_ transform: CGAffineTransform)
  var isEmpty: Bool { get }
  var bounds: CGRect { get }
  var currentPoint: CGPoint { get }
  @objc(containsPoint:) func contains(_ point: CGPoint) -> Bool
  var lineWidth: CGFloat
  var miterLimit: CGFloat
  var flatness: CGFloat
  var lineCapStyle: CGLineCap
  var lineJoinStyle: CGLineJoin
  var usesEvenOddFillRule: Bool
  func setLineDash(_ pattern: UnsafePointer<CGFloat>?, count: Int, phase: CGFloat)
  func fill()
  func stroke()
  @objc(fillWithBlendMode:alpha:) func fill(with blendMode: CGBlendMode, alpha: CGFloat)
  @objc(strokeWithBlendMode:alpha:) func stroke(with blendMode: CGBlendMode, alpha: CGFloat)
  func addClip()
}

class UIPrintFormatter: NSObject, NSCopying {
  var perPageContentInsets: UIEdgeInsets
  var startPage: Int
  var pageCount: Int { get }
}

class UIViewPrintFormatter: UIPrintFormatter {}

class UIMarkupTextPrintFormatter: UIPrintFormatter {
  init(markupText: String)
}

class UISimpleTextPrintFormatter: UIPrintFormatter {
  init(text: String)
  init(attributedText: NSAttributedString)
}

class UIPrintPageRenderer: NSObject {
  var headerHeight: CGFloat
  var footerHeight: CGFloat
  var paperRect: CGRect { get }
  var printableRect: CGRect { get }
  var numberOfPages: Int { get }
  @objc(addPrintFormatter:startingAtPageAtIndex:) func addPrintFormatter(_ printFormatter: UIPrintFormatter, startingAtPageAt index: Int)
  func prepare(forDrawingPages range: NSRange)
  @objc(drawPageAtIndex:inRect:) func drawPage(at index: Int, in rect: CGRect)
}

class UIPrintInfo: NSObject, NSCopying, NSCoding {
  @_cEnum(UIPrintInfoOutputType, prefix: UIPrintInfoOutput) enum OutputType: Int {
    case general, photo, grayscale, photoGrayscale
  }
  enum Orientation: Int {
    case portrait, landscape
  }
  class func printInfo() -> UIPrintInfo
  @objc(+printInfoWithDictionary:) convenience init(dictionary: [AnyHashable: Any]?)
  var jobName: String
  var outputType: UIPrintInfo.OutputType
  var orientation: UIPrintInfo.Orientation
}

class UIPrintInteractionController: NSObject {
  class var isPrintingAvailable: Bool { get }
  @objc(sharedPrintController) class var shared: UIPrintInteractionController { get }
  var printInfo: UIPrintInfo?
  var printFormatter: UIPrintFormatter?
  var printPageRenderer: UIPrintPageRenderer?
  var printingItem: Any?
  var printingItems: [Any]?
  @objc(presentAnimated:completionHandler:) @discardableResult func present(animated: Bool, completionHandler: ((UIPrintInteractionController, Bool, (any Error)?) -> Void)? = nil) -> Bool
  @objc(presentFromRect:inView:animated:completionHandler:) @discardableResult func present(from rect: CGRect, in view: UIView, animated: Bool, completionHandler: ((UIPrintInteractionController, Bool, (any Error)?) -> Void)? = nil) -> Bool
  @objc(presentFromBarButtonItem:animated:completionHandler:) @discardableResult func present(from item: UIBarButtonItem, animated: Bool, completionHandler: ((UIPrintInteractionController, Bool, (any Error)?) -> Void)? = nil) -> Bool
}
