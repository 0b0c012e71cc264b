@_cTypedef struct UILayoutPriority: Hashable, RawRepresentable {
  let rawValue: Float
  init(_ rawValue: Float)
  static let required, defaultHigh, dragThatCanResizeScene, sceneSizeStayPut, dragThatCannotResizeScene, defaultLow: UILayoutPriority
  static let fittingSizeLevel: UILayoutPriority
}

extension NSLayoutConstraint {
  @_cEnum(UILayoutConstraintAxis) enum Axis: Int {
    case horizontal, vertical
  }
  var priority: UILayoutPriority
}

class UILayoutGuide: NSObject, NSCoding, UIPopoverPresentationControllerSourceItem {
  var layoutFrame: CGRect { get }
  weak var owningView: UIView?
  var identifier: String
  var leadingAnchor: NSLayoutXAxisAnchor { get }
  var trailingAnchor: NSLayoutXAxisAnchor { get }
  var leftAnchor: NSLayoutXAxisAnchor { get }
  var rightAnchor: NSLayoutXAxisAnchor { get }
  var centerXAnchor: NSLayoutXAxisAnchor { get }
  var topAnchor: NSLayoutYAxisAnchor { get }
  var bottomAnchor: NSLayoutYAxisAnchor { get }
  var centerYAnchor: NSLayoutYAxisAnchor { get }
  var widthAnchor: NSLayoutDimension { get }
  var heightAnchor: NSLayoutDimension { get }
}

class UITrackingLayoutGuide: UILayoutGuide {}

class UIKeyboardLayoutGuide: UITrackingLayoutGuide {
  var followsUndockedKeyboard: Bool
  var usesBottomSafeArea: Bool
  var keyboardDismissPadding: CGFloat
}

protocol UILayoutSupport: NSObjectProtocol {
  var length: CGFloat { get }
  var topAnchor: NSLayoutYAxisAnchor { get }
  var bottomAnchor: NSLayoutYAxisAnchor { get }
  var heightAnchor: NSLayoutDimension { get }
}
