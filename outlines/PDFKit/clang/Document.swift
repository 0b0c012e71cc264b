@_cEnum(PDFDisplayBox, prefix: kPDFDisplayBox) enum PDFDisplayBox: Int {
  case mediaBox, cropBox, bleedBox, trimBox, artBox
}

@_cEnum(PDFDisplayMode, prefix: kPDFDisplay) enum PDFDisplayMode: Int {
  case singlePage, singlePageContinuous, twoUp, twoUpContinuous
}

@_cEnum(PDFDisplayDirection, prefix: kPDFDisplayDirection) enum PDFDisplayDirection: Int {
  case vertical, horizontal
}

@_cTypedef(PDFDocumentAttribute, prefix: PDFDocument) struct PDFDocumentAttribute: Hashable, RawRepresentable {
  let rawValue: String
  static let titleAttribute, authorAttribute, subjectAttribute, creatorAttribute, creationDateAttribute, keywordsAttribute: PDFDocumentAttribute
}

@_cTypedef struct PDFAnnotationSubtype: Hashable, RawRepresentable {
  let rawValue: String
  static let text, link, freeText, line, square, circle, highlight, underline, strikeOut, ink, stamp, widget: PDFAnnotationSubtype
}

extension NSNotification.Name {
  @_c(PDFViewPageChangedNotification) static let PDFViewPageChanged: NSNotification.Name
  @_c(PDFViewScaleChangedNotification) static let PDFViewScaleChanged: NSNotification.Name
  @_c(PDFViewSelectionChangedNotification) static let PDFViewSelectionChanged: NSNotification.Name
  @_c(PDFViewDocumentChangedNotification) static let PDFViewDocumentChanged: NSNotification.Name
}

class PDFDocument: NSObject, NSCopying {
  init()
  @objc(initWithURL:) init?(url: URL)
  init?(data: Data)
  var documentURL: URL? { get }
  var documentAttributes: [AnyHashable: Any]?
  @objc(isEncrypted) var isEncrypted: Bool { get }
  @objc(isLocked) var isLocked: Bool { get }
  @discardableResult func unlock(withPassword: String) -> Bool
  var string: String? { get }
  func dataRepresentation() -> Data?
  @discardableResult func write(toFile: String) -> Bool
  @objc(writeToURL:) @discardableResult func write(to url: URL) -> Bool
  var outlineRoot: PDFOutline?
  var pageCount: Int { get }
  @objc(pageAtIndex:) func page(at index: Int) -> PDFPage?
  @objc(indexForPage:) func index(for page: PDFPage) -> Int
  @objc(insertPage:atIndex:) func insert(_ pdfPage: PDFPage, at index: Int)
  @objc(removePageAtIndex:) func removePage(at index: Int)
  func findString(_ string: String, withOptions: NSString.CompareOptions = []) -> [PDFSelection]
  @discardableResult func write(toFile: String, withOptions: [PDFDocumentWriteOption: Any]? = nil) -> Bool
  @objc(writeToURL:withOptions:) @discardableResult func write(to url: URL, withOptions: [PDFDocumentWriteOption: Any]? = nil) -> Bool
  func findString(_ string: String, fromSelection: PDFSelection?, withOptions: NSString.CompareOptions = []) -> PDFSelection?
}

class PDFPage: NSObject, NSCopying {
  init()
  var document: PDFDocument? { get }
  var label: String? { get }
  var string: String? { get }
  @objc(boundsForBox:) func bounds(for box: PDFDisplayBox) -> CGRect
  var rotation: Int
  var annotations: [PDFAnnotation] { get }
  func addAnnotation(_ pdfAnnotation: PDFAnnotation)
  func removeAnnotation(_ pdfAnnotation: PDFAnnotation)
  @objc(annotationAtPoint:) func annotation(at point: CGPoint) -> PDFAnnotation?
  @objc(drawWithBox:toContext:) func draw(with box: PDFDisplayBox, to context: CGContext)
  var attributedString: NSAttributedString? { get }
  @objc(selectionForRect:) func selection(for rect: CGRect) -> PDFSelection?
  @objc(selectionForRange:) func selection(for range: NSRange) -> PDFSelection?
}

class PDFSelection: NSObject, NSCopying {
  var pages: [PDFPage] { get }
  var string: String? { get }
  @objc(boundsForPage:) func bounds(for page: PDFPage) -> CGRect
  func selectionsByLine() -> [PDFSelection]
}

class PDFDestination: NSObject, NSCopying {
  @objc(initWithPage:atPoint:) init(page: PDFPage, at point: CGPoint)
  var page: PDFPage? { get }
  var point: CGPoint { get }
}

class PDFOutline: NSObject {
  var numberOfChildren: Int { get }
  @objc(childAtIndex:) func child(at index: Int) -> PDFOutline?
  var label: String?
  var destination: PDFDestination?
}

class PDFAnnotation: NSObject, NSCopying, NSCoding {
  init(bounds: CGRect, forType: PDFAnnotationSubtype, withProperties: [AnyHashable: Any]?)
  weak var page: PDFPage?
  var type: String?
  var contents: String?
  var bounds: CGRect
}
#if os(macOS)
class PDFView: NSView {
  var backgroundColor: NSColor
}

extension PDFPage {
  convenience init?(image: NSImage)
  @objc(thumbnailOfSize:forBox:) func thumbnail(of size: CGSize, for box: PDFDisplayBox) -> NSImage
}

extension PDFAnnotation {
  var color: NSColor
}
#else

class PDFView: UIView {
  override var backgroundColor: UIColor
  func usePageViewController(_ flag: Bool, withViewOptions: [AnyHashable: Any]? = nil)
}

extension PDFPage {
  convenience init?(image: UIImage)
  @objc(thumbnailOfSize:forBox:) func thumbnail(of size: CGSize, for box: PDFDisplayBox) -> UIImage
}

extension PDFAnnotation {
  var color: UIColor
}
#endif

extension PDFView {
  var document: PDFDocument?
  func goToFirstPage(_ sender: Any?)
  func goToLastPage(_ sender: Any?)
  func goToNextPage(_ sender: Any?)
  func goToPreviousPage(_ sender: Any?)
  var canGoToNextPage: Bool { get }
  var canGoToPreviousPage: Bool { get }
  var currentPage: PDFPage? { get }
  @objc(goToPage:) func go(to page: PDFPage)
  @objc(goToDestination:) func go(to destination: PDFDestination)
  @objc(goToSelection:) func go(to selection: PDFSelection)
  @objc(goToRect:onPage:) func go(to rect: CGRect, on page: PDFPage)
  var displayMode: PDFDisplayMode
  var displayDirection: PDFDisplayDirection
  var displaysPageBreaks: Bool
  var autoScales: Bool
  var pageShadowsEnabled: Bool
  weak var delegate: (any PDFViewDelegate)?
  var scaleFactor: CGFloat
  var minScaleFactor: CGFloat
  var maxScaleFactor: CGFloat
  var scaleFactorForSizeToFit: CGFloat { get }
  func zoomIn(_ sender: Any?)
  func zoomOut(_ sender: Any?)
  var currentSelection: PDFSelection?
  func clearSelection()
  var highlightedSelections: [PDFSelection]?
  @objc(pageForPoint:nearest:) func page(for point: CGPoint, nearest: Bool) -> PDFPage?
  @objc(convertPoint:toPage:) func convert(_ point: CGPoint, to page: PDFPage) -> CGPoint
  @objc(convertRect:toPage:) func convert(_ rect: CGRect, to page: PDFPage) -> CGRect
  @objc(convertPoint:fromPage:) func convert(_ point: CGPoint, from page: PDFPage) -> CGPoint
  @objc(convertRect:fromPage:) func convert(_ rect: CGRect, from page: PDFPage) -> CGRect
}

protocol PDFViewDelegate: NSObjectProtocol {}

@_cTypedef(PDFDocumentWriteOption, prefix: PDFDocument) struct PDFDocumentWriteOption: Hashable, RawRepresentable {
  let rawValue: String
  static let ownerPasswordOption, userPasswordOption, burnInAnnotationsOption: PDFDocumentWriteOption
}
