#if !os(macOS)

enum PKCanvasViewDrawingPolicy: UInt {
  case `default`, anyInput, pencilOnly
}

class PKCanvasView: UIScrollView, PKToolPickerObserver {
  weak var delegate: (any PKCanvasViewDelegate)?
  var isRulerActive: Bool
  var allowsFingerDrawing: Bool
  var drawingGestureRecognizer: UIGestureRecognizer { get }
  var drawingPolicy: PKCanvasViewDrawingPolicy
}

protocol PKCanvasViewDelegate: UIScrollViewDelegate {
  optional func canvasViewDrawingDidChange(_ canvasView: PKCanvasView)
  optional func canvasViewDidFinishRendering(_ canvasView: PKCanvasView)
  optional func canvasViewDidBeginUsingTool(_ canvasView: PKCanvasView)
  optional func canvasViewDidEndUsingTool(_ canvasView: PKCanvasView)
}

class PKToolPicker: NSObject {
  init()
  func addObserver(_ observer: any PKToolPickerObserver)
  func removeObserver(_ observer: any PKToolPickerObserver)
  func setVisible(_ flag: Bool, forFirstResponder: UIResponder)
  @objc(isVisible) var isVisible: Bool { get }
  @objc(sharedToolPickerForWindow:) class func shared(for: UIWindow) -> PKToolPicker?
}

protocol PKToolPickerObserver: NSObjectProtocol {
  optional func toolPickerSelectedToolDidChange(_ toolPicker: PKToolPicker)
  optional func toolPickerVisibilityDidChange(_ toolPicker: PKToolPicker)
  optional func toolPickerFramesObscuredDidChange(_ toolPicker: PKToolPicker)
}
#endif
