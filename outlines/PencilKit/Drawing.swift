protocol PKTool {}

struct PKStroke {
  var renderBounds: CGRect { get }
  var transform: CGAffineTransform
}

struct PKDrawing: Equatable, Codable {
  init()
  init(data: Data) throws
  init<S: Sequence>(strokes: S) where S.Element == PKStroke
  func dataRepresentation() -> Data
  var strokes: [PKStroke]
  var bounds: CGRect { get }
  func transformed(using transform: CGAffineTransform) -> PKDrawing
  func appending(_ drawing: PKDrawing) -> PKDrawing
  #if os(macOS)
  func image(from rect: CGRect, scale: CGFloat) -> NSImage
  #else
  func image(from rect: CGRect, scale: CGFloat) -> UIImage
  #endif
}

struct PKInkingTool: PKTool, Equatable {
  enum InkType: String {
    case pen, pencil, marker, monoline, fountainPen, watercolor, crayon
  }
  var width: CGFloat
  var inkType: PKInkingTool.InkType
  #if !os(macOS)
  init(_ inkType: PKInkingTool.InkType, color: UIColor = .black, width: CGFloat? = nil)
  var color: UIColor
  #endif
}

struct PKEraserTool: PKTool, Equatable {
  enum EraserType: Hashable {
    case vector, bitmap, fixedWidthBitmap
  }
  init(_ eraserType: PKEraserTool.EraserType)
  init(_ eraserType: PKEraserTool.EraserType, width: CGFloat)
}

struct PKLassoTool: PKTool, Equatable {
  init()
}
#if !os(macOS)
extension PKCanvasView {
  var drawing: PKDrawing
  var tool: any PKTool
}
#endif
