class NSLayoutConstraint: NSObject {
  @_cEnum(NSLayoutRelation) enum Relation: Int {
    case lessThanOrEqual, equal, greaterThanOrEqual
  }
  @_cEnum(NSLayoutAttribute) enum Attribute: Int {
    case left, right, top, bottom, leading, trailing, width, height, centerX, centerY, lastBaseline, firstBaseline
    case leftMargin, rightMargin, topMargin, bottomMargin, leadingMargin, trailingMargin, centerXWithinMargins
    case centerYWithinMargins, notAnAttribute
  }
  @_cEnum(NSLayoutFormatOptions, prefix: NSLayoutFormat) struct FormatOptions: OptionSet {
    let rawValue: UInt
    static let alignAllLeft, alignAllRight, alignAllTop, alignAllBottom, alignAllLeading, alignAllTrailing: FormatOptions
    static let alignAllCenterX, alignAllCenterY, alignAllLastBaseline, alignAllFirstBaseline, directionLeadingToTrailing: FormatOptions
    static let directionLeftToRight, directionRightToLeft: FormatOptions
  }
  class func constraints(withVisualFormat format: String, options: NSLayoutConstraint.FormatOptions = [], metrics: [String: Any]?, views: [String: Any]) -> [NSLayoutConstraint]
  @objc(+constraintWithItem:attribute:relatedBy:toItem:attribute:multiplier:constant:) convenience init(item view1: Any, attribute attr1: NSLayoutConstraint.Attribute, relatedBy relation: NSLayoutConstraint.Relation, toItem view2: Any?, attribute attr2: NSLayoutConstraint.Attribute, multiplier: CGFloat, constant: CGFloat)
  var shouldBeArchived: Bool
  var isActive: Bool
  var firstItem: AnyObject? { get }
  var secondItem: AnyObject? { get }
  var firstAttribute: NSLayoutConstraint.Attribute { get }
  var secondAttribute: NSLayoutConstraint.Attribute { get }
  var firstAnchor: NSLayoutAnchor<AnyObject> { get }
  var secondAnchor: NSLayoutAnchor<AnyObject>? { get }
  var relation: NSLayoutConstraint.Relation { get }
  var multiplier: CGFloat { get }
  var constant: CGFloat
  var identifier: String?
  @objc(activateConstraints:) class func activate(_ layoutConstraints: [NSLayoutConstraint])
  @objc(deactivateConstraints:) class func deactivate(_ layoutConstraints: [NSLayoutConstraint])
}

class NSLayoutAnchor<AnchorType: AnyObject>: NSObject, NSCopying, NSCoding {
  @objc(constraintEqualToAnchor:) func constraint(equalTo anchor: NSLayoutAnchor<AnchorType>) -> NSLayoutConstraint
  @objc(constraintGreaterThanOrEqualToAnchor:) func constraint(greaterThanOrEqualTo anchor: NSLayoutAnchor<AnchorType>) -> NSLayoutConstraint
  @objc(constraintLessThanOrEqualToAnchor:) func constraint(lessThanOrEqualTo anchor: NSLayoutAnchor<AnchorType>) -> NSLayoutConstraint
  @objc(constraintEqualToAnchor:constant:) func constraint(equalTo anchor: NSLayoutAnchor<AnchorType>, constant: CGFloat) -> NSLayoutConstraint
  @objc(constraintGreaterThanOrEqualToAnchor:constant:) func constraint(greaterThanOrEqualTo anchor: NSLayoutAnchor<AnchorType>, constant: CGFloat) -> NSLayoutConstraint
  @objc(constraintLessThanOrEqualToAnchor:constant:) func constraint(lessThanOrEqualTo anchor: NSLayoutAnchor<AnchorType>, constant: CGFloat) -> NSLayoutConstraint
}

class NSLayoutXAxisAnchor: NSLayoutAnchor<NSLayoutXAxisAnchor> {
  @objc(anchorWithOffsetToAnchor:) func anchorWithOffset(to anchor: NSLayoutXAxisAnchor) -> NSLayoutDimension
  @objc(constraintEqualToSystemSpacingAfterAnchor:multiplier:) func constraint(equalToSystemSpacingAfter anchor: NSLayoutXAxisAnchor, multiplier: CGFloat) -> NSLayoutConstraint
  @objc(constraintGreaterThanOrEqualToSystemSpacingAfterAnchor:multiplier:) func constraint(greaterThanOrEqualToSystemSpacingAfter anchor: NSLayoutXAxisAnchor, multiplier: CGFloat) -> NSLayoutConstraint
  @objc(constraintLessThanOrEqualToSystemSpacingAfterAnchor:multiplier:) func constraint(lessThanOrEqualToSystemSpacingAfter anchor: NSLayoutXAxisAnchor, multiplier: CGFloat) -> NSLayoutConstraint
}

class NSLayoutYAxisAnchor: NSLayoutAnchor<NSLayoutYAxisAnchor> {
  @objc(anchorWithOffsetToAnchor:) func anchorWithOffset(to anchor: NSLayoutYAxisAnchor) -> NSLayoutDimension
  @objc(constraintEqualToSystemSpacingBelowAnchor:multiplier:) func constraint(equalToSystemSpacingBelow anchor: NSLayoutYAxisAnchor, multiplier: CGFloat) -> NSLayoutConstraint
  @objc(constraintGreaterThanOrEqualToSystemSpacingBelowAnchor:multiplier:) func constraint(greaterThanOrEqualToSystemSpacingBelow anchor: NSLayoutYAxisAnchor, multiplier: CGFloat) -> NSLayoutConstraint
  @objc(constraintLessThanOrEqualToSystemSpacingBelowAnchor:multiplier:) func constraint(lessThanOrEqualToSystemSpacingBelow anchor: NSLayoutYAxisAnchor, multiplier: CGFloat) -> NSLayoutConstraint
}

class NSLayoutDimension: NSLayoutAnchor<NSLayoutDimension> {
  @objc(constraintEqualToConstant:) func constraint(equalToConstant constant: CGFloat) -> NSLayoutConstraint
  @objc(constraintGreaterThanOrEqualToConstant:) func constraint(greaterThanOrEqualToConstant constant: CGFloat) -> NSLayoutConstraint
  @objc(constraintLessThanOrEqualToConstant:) func constraint(lessThanOrEqualToConstant constant: CGFloat) -> NSLayoutConstraint
  @objc(constraintEqualToAnchor:multiplier:) func constraint(equalTo anchor: NSLayoutDimension, multiplier: CGFloat) -> NSLayoutConstraint
  @objc(constraintGreaterThanOrEqualToAnchor:multiplier:) func constraint(greaterThanOrEqualTo anchor: NSLayoutDimension, multiplier: CGFloat) -> NSLayoutConstraint
  @objc(constraintLessThanOrEqualToAnchor:multiplier:) func constraint(lessThanOrEqualTo anchor: NSLayoutDimension, multiplier: CGFloat) -> NSLayoutConstraint
  @objc(constraintEqualToAnchor:multiplier:constant:) func constraint(equalTo anchor: NSLayoutDimension, multiplier: CGFloat, constant: CGFloat) -> NSLayoutConstraint
  @objc(constraintGreaterThanOrEqualToAnchor:multiplier:constant:) func constraint(greaterThanOrEqualTo anchor: NSLayoutDimension, multiplier: CGFloat, constant: CGFloat) -> NSLayoutConstraint
  @objc(constraintLessThanOrEqualToAnchor:multiplier:constant:) func constraint(lessThanOrEqualTo anchor: NSLayoutDimension, multiplier: CGFloat, constant: CGFloat) -> NSLayoutConstraint
}

extension NSLayoutConstraint: NSAnimatablePropertyContainer {
  @_cTypedef(NSLayoutPriority) struct Priority: Hashable, RawRepresentable {
    let rawValue: Float
    init(_ rawValue: Float)
    static let required, defaultHigh, dragThatCanResizeWindow, windowSizeStayPut, dragThatCannotResizeWindow: Priority
    static let defaultLow, fittingSizeCompression: Priority
  }
  enum Orientation: Int {
    case horizontal, vertical
  }
  var priority: NSLayoutConstraint.Priority
}

class NSLayoutGuide: NSObject, NSCoding, NSUserInterfaceItemIdentification {
  var frame: NSRect { get }
  weak var owningView: NSView?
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
  var identifier: NSUserInterfaceItemIdentifier
}
