protocol UITraitDefinition {
  associatedtype Value
  static var defaultValue: Self.Value { get }
  static var identifier: String { get }
  static var name: String { get }
  static var affectsColorAppearance: Bool { get }
}

extension UITraitDefinition {
  static var identifier: String { get }
  static var name: String { get }
  static var affectsColorAppearance: Bool { get }
}
typealias UITrait = any UITraitDefinition.Type

struct UITraitUserInterfaceStyle: UITraitDefinition {
  typealias Value = UIUserInterfaceStyle
}

struct UITraitUserInterfaceIdiom: UITraitDefinition {
  typealias Value = UIUserInterfaceIdiom
}

struct UITraitUserInterfaceLevel: UITraitDefinition {
  typealias Value = UIUserInterfaceLevel
}

struct UITraitHorizontalSizeClass: UITraitDefinition {
  typealias Value = UIUserInterfaceSizeClass
}

struct UITraitVerticalSizeClass: UITraitDefinition {
  typealias Value = UIUserInterfaceSizeClass
}

struct UITraitPreferredContentSizeCategory: UITraitDefinition {
  typealias Value = UIContentSizeCategory
}

struct UITraitAccessibilityContrast: UITraitDefinition {
  typealias Value = UIAccessibilityContrast
}

struct UITraitLegibilityWeight: UITraitDefinition {
  typealias Value = UILegibilityWeight
}

struct UITraitLayoutDirection: UITraitDefinition {
  typealias Value = UITraitEnvironmentLayoutDirection
}

struct UITraitDisplayScale: UITraitDefinition {
  typealias Value = CGFloat
}

protocol UIMutableTraits {}

extension UIMutableTraits {
  var userInterfaceStyle: UIUserInterfaceStyle
  var horizontalSizeClass: UIUserInterfaceSizeClass
  var verticalSizeClass: UIUserInterfaceSizeClass
  var preferredContentSizeCategory: UIContentSizeCategory
  var userInterfaceLevel: UIUserInterfaceLevel
  var displayScale: CGFloat
}

struct UITraitOverrides: UIMutableTraits {}

protocol UITraitChangeObservable {
  typealias TraitChangeHandler<TraitEnvironment: UITraitEnvironment> = (TraitEnvironment, UITraitCollection) -> Void
}

extension UIView: UITraitChangeObservable {
  var traitOverrides: UITraitOverrides
  @discardableResult func registerForTraitChanges<TraitEnvironment: UITraitEnvironment>(_ traits: [UITrait], handler: @escaping (TraitEnvironment, UITraitCollection) -> Void) -> any UITraitChangeRegistration
  @discardableResult func registerForTraitChanges(_ traits: [UITrait], target: Any, action: Selector) -> any UITraitChangeRegistration
  @discardableResult func registerForTraitChanges(_ traits: [UITrait], action: Selector) -> any UITraitChangeRegistration
  func unregisterForTraitChanges(_ registration: any UITraitChangeRegistration)
}

extension UIViewController: UITraitChangeObservable {
  var traitOverrides: UITraitOverrides
  @discardableResult func registerForTraitChanges<TraitEnvironment: UITraitEnvironment>(_ traits: [UITrait], handler: @escaping (TraitEnvironment, UITraitCollection) -> Void) -> any UITraitChangeRegistration
  @discardableResult func registerForTraitChanges(_ traits: [UITrait], target: Any, action: Selector) -> any UITraitChangeRegistration
  @discardableResult func registerForTraitChanges(_ traits: [UITrait], action: Selector) -> any UITraitChangeRegistration
  func unregisterForTraitChanges(_ registration: any UITraitChangeRegistration)
}
