protocol UIConfigurationState {
  var traitCollection: UITraitCollection { get set }
}

struct UIViewConfigurationState: UIConfigurationState, Hashable {
  var traitCollection: UITraitCollection
  var isDisabled: Bool
  var isHighlighted: Bool
  var isSelected: Bool
  var isFocused: Bool
  var isPinned: Bool
}

struct UICellConfigurationState: UIConfigurationState, Hashable {
  var traitCollection: UITraitCollection
  var isDisabled: Bool
  var isHighlighted: Bool
  var isSelected: Bool
  var isFocused: Bool
  var isPinned: Bool
  var isEditing: Bool
  var isExpanded: Bool
  var isSwiped: Bool
  var isReordering: Bool
}

protocol UIContentConfiguration {
  func makeContentView() -> any UIView & UIContentView
  func updated(for state: any UIConfigurationState) -> Self
}

protocol UIContentView: NSObjectProtocol {
  var configuration: any UIContentConfiguration { get set }
}

struct UIConfigurationColorTransformer {
  let transform: (UIColor) -> UIColor
  init(_ transform: @escaping (UIColor) -> UIColor)
  static let grayscale, preferredTint, monochromeTint: UIConfigurationColorTransformer
}

struct UIConfigurationTextAttributesTransformer {
  let transform: (AttributeContainer) -> AttributeContainer
  init(_ transform: @escaping (AttributeContainer) -> AttributeContainer)
}

struct UIBackgroundConfiguration: Hashable {
  static func clear() -> UIBackgroundConfiguration
  static func listCell() -> UIBackgroundConfiguration
  static func listPlainCell() -> UIBackgroundConfiguration
  static func listPlainHeaderFooter() -> UIBackgroundConfiguration
  static func listGroupedCell() -> UIBackgroundConfiguration
  static func listGroupedHeaderFooter() -> UIBackgroundConfiguration
  static func listSidebarCell() -> UIBackgroundConfiguration
  func updated(for state: any UIConfigurationState) -> UIBackgroundConfiguration
  var customView: UIView?
  var cornerRadius: CGFloat
  var strokeWidth: CGFloat
  var strokeOutset: CGFloat
  var backgroundInsets: NSDirectionalEdgeInsets
  var backgroundColor: UIColor?
  var strokeColor: UIColor?
  var backgroundColorTransformer: UIConfigurationColorTransformer?
  var strokeColorTransformer: UIConfigurationColorTransformer?
  var visualEffect: UIVisualEffect?
  var image: UIImage?
  var imageContentMode: UIView.ContentMode
}

struct UIListContentConfiguration: UIContentConfiguration, Hashable {
  struct ImageProperties: Hashable {
    var preferredSymbolConfiguration: UIImage.SymbolConfiguration?
    var tintColor: UIColor?
    var cornerRadius: CGFloat
    var maximumSize: CGSize
    var reservedLayoutSize: CGSize
  }
  struct TextProperties: Hashable {
    enum TextAlignment: Hashable {
      case natural, center, justified
    }
    enum TextTransform: Hashable {
      case none, uppercase, lowercase, capitalized
    }
    var font: UIFont
    var color: UIColor
    var alignment: TextAlignment
    var lineBreakMode: NSLineBreakMode
    var numberOfLines: Int
    var adjustsFontSizeToFitWidth: Bool
    var adjustsFontForContentSizeCategory: Bool
    var minimumScaleFactor: CGFloat
    var transform: TextTransform
  }
  static func cell() -> UIListContentConfiguration
  static func subtitleCell() -> UIListContentConfiguration
  static func valueCell() -> UIListContentConfiguration
  static func header() -> UIListContentConfiguration
  static func footer() -> UIListContentConfiguration
  static func plainHeader() -> UIListContentConfiguration
  static func plainFooter() -> UIListContentConfiguration
  static func groupedHeader() -> UIListContentConfiguration
  static func groupedFooter() -> UIListContentConfiguration
  static func sidebarCell() -> UIListContentConfiguration
  static func sidebarSubtitleCell() -> UIListContentConfiguration
  static func sidebarHeader() -> UIListContentConfiguration
  func makeContentView() -> any UIView & UIContentView
  func updated(for state: any UIConfigurationState) -> UIListContentConfiguration
  var image: UIImage?
  var imageProperties: ImageProperties
  var text: String?
  var secondaryText: String?
  var attributedText: NSAttributedString?
  var secondaryAttributedText: NSAttributedString?
  var textProperties: TextProperties
  var secondaryTextProperties: TextProperties
  var axesPreservingSuperviewLayoutMargins: UIAxis
  var directionalLayoutMargins: NSDirectionalEdgeInsets
  var prefersSideBySideTextAndSecondaryText: Bool
  var imageToTextPadding: CGFloat
  var textToSecondaryTextHorizontalPadding: CGFloat
  var textToSecondaryTextVerticalPadding: CGFloat
}

struct UIContentUnavailableConfigurationState: UIConfigurationState, Hashable {
  var traitCollection: UITraitCollection
  var searchText: String?
}

struct UIContentUnavailableConfiguration: UIContentConfiguration, Hashable {
  struct TextProperties: Hashable {
    var font: UIFont
    var color: UIColor
  }
  struct ImageProperties: Hashable {
    var tintColor: UIColor?
    var preferredSymbolConfiguration: UIImage.SymbolConfiguration?
  }
  struct ButtonProperties: Hashable {
    var primaryAction: UIAction?
  }
  static func empty() -> UIContentUnavailableConfiguration
  static func loading() -> UIContentUnavailableConfiguration
  static func search() -> UIContentUnavailableConfiguration
  var image: UIImage?
  var text: String?
  var secondaryText: String?
  var textProperties: TextProperties
  var secondaryTextProperties: TextProperties
  var imageProperties: ImageProperties
  var button: UIButton.Configuration
  var secondaryButton: UIButton.Configuration
  var buttonProperties: ButtonProperties
  var background: UIBackgroundConfiguration
}

extension UIViewController {
  var contentUnavailableConfiguration: (any UIContentConfiguration)?
  func updateContentUnavailableConfiguration(using state: UIContentUnavailableConfigurationState)
}

extension UITableViewCell {
  var configurationState: UICellConfigurationState { get }
  func updateConfiguration(using state: UICellConfigurationState)
  var configurationUpdateHandler: ((UITableViewCell, UICellConfigurationState) -> Void)?
  var contentConfiguration: (any UIContentConfiguration)?
  func defaultContentConfiguration() -> UIListContentConfiguration
  var backgroundConfiguration: UIBackgroundConfiguration?
  func defaultBackgroundConfiguration() -> UIBackgroundConfiguration
}

extension UITableViewHeaderFooterView {
  var contentConfiguration: (any UIContentConfiguration)?
  func defaultContentConfiguration() -> UIListContentConfiguration
  var backgroundConfiguration: UIBackgroundConfiguration?
}

extension UICollectionViewCell {
  var configurationState: UICellConfigurationState { get }
  func updateConfiguration(using state: UICellConfigurationState)
  var configurationUpdateHandler: ((UICollectionViewCell, UICellConfigurationState) -> Void)?
  var contentConfiguration: (any UIContentConfiguration)?
  var backgroundConfiguration: UIBackgroundConfiguration?
  func defaultBackgroundConfiguration() -> UIBackgroundConfiguration
}

extension UICollectionViewListCell {
  func defaultContentConfiguration() -> UIListContentConfiguration
  var accessories: [UICellAccessory]
}

struct UICellAccessory {
  typealias ActionHandler = () -> Void
  enum DisplayedState: Hashable {
    case always, whenEditing, whenNotEditing
  }
  enum LayoutDimension {
    case actual, standard, custom(CGFloat)
  }
  enum Placement {
    typealias Position = ([UICellAccessory]) -> Int
    case leading(displayed: DisplayedState = .always, at: Position = _)
    case trailing(displayed: DisplayedState = .always, at: Position = _)
  }
  struct DisclosureIndicatorOptions {
    init(isHidden: Bool? = nil, reservedLayoutWidth: LayoutDimension? = nil, tintColor: UIColor? = nil)
  }
  struct CheckmarkOptions {
    init(isHidden: Bool? = nil, reservedLayoutWidth: LayoutDimension? = nil, tintColor: UIColor? = nil)
  }
  struct DeleteOptions {}
  struct ReorderOptions {}
  struct MultiselectOptions {}
  struct LabelOptions {}
  struct OutlineDisclosureOptions {
    enum Style: Hashable {
      case automatic, header, cell
    }
    init(style: Style? = nil, isHidden: Bool? = nil, reservedLayoutWidth: LayoutDimension? = nil, tintColor: UIColor? = nil)
  }
  struct CustomViewConfiguration {
    init(customView: UIView, placement: Placement, isHidden: Bool? = nil, reservedLayoutWidth: LayoutDimension? = nil, tintColor: UIColor? = nil, maintainsFixedSize: Bool? = nil)
  }
  static func disclosureIndicator(displayed: DisplayedState = .always, options: DisclosureIndicatorOptions = _) -> UICellAccessory
  static func checkmark(displayed: DisplayedState = .always, options: CheckmarkOptions = _) -> UICellAccessory
  static func delete(displayed: DisplayedState = .whenEditing, options: DeleteOptions = _, actionHandler: ActionHandler? = nil) -> UICellAccessory
  static func reorder(displayed: DisplayedState = .whenEditing, options: ReorderOptions = _) -> UICellAccessory
  static func multiselect(displayed: DisplayedState = .whenEditing, options: MultiselectOptions = _) -> UICellAccessory
  static func outlineDisclosure(displayed: DisplayedState = .always, options: OutlineDisclosureOptions = _, actionHandler: ActionHandler? = nil) -> UICellAccessory
  static func label(text: String, displayed: DisplayedState = .always, options: LabelOptions = _) -> UICellAccessory
  static func customView(configuration: CustomViewConfiguration) -> UICellAccessory
}

struct UIListSeparatorConfiguration: Hashable {
  enum Visibility: Hashable {
    case automatic, visible, hidden
  }
  var topSeparatorVisibility: Visibility
  var bottomSeparatorVisibility: Visibility
  var topSeparatorInsets: NSDirectionalEdgeInsets
  var bottomSeparatorInsets: NSDirectionalEdgeInsets
  var color: UIColor
}

struct UICollectionLayoutListConfiguration {
  enum Appearance: Hashable {
    case plain, grouped, insetGrouped, sidebar, sidebarPlain
  }
  enum HeaderMode: Hashable {
    case none, supplementary, firstItemInSection
  }
  enum FooterMode: Hashable {
    case none, supplementary
  }
  init(appearance: Appearance)
  var showsSeparators: Bool
  var separatorConfiguration: UIListSeparatorConfiguration
  var itemSeparatorHandler: ((IndexPath, UIListSeparatorConfiguration) -> UIListSeparatorConfiguration)?
  var backgroundColor: UIColor?
  var leadingSwipeActionsConfigurationProvider: ((IndexPath) -> UISwipeActionsConfiguration?)?
  var trailingSwipeActionsConfigurationProvider: ((IndexPath) -> UISwipeActionsConfiguration?)?
  var headerMode: HeaderMode
  var footerMode: FooterMode
  var headerTopPadding: CGFloat?
}

extension UICollectionViewCompositionalLayout {
  static func list(using configuration: UICollectionLayoutListConfiguration) -> UICollectionViewCompositionalLayout
}

extension NSCollectionLayoutSection {
  static func list(using configuration: UICollectionLayoutListConfiguration, layoutEnvironment: any NSCollectionLayoutEnvironment) -> NSCollectionLayoutSection
}

extension UIButton {
  struct Configuration: Hashable {
    enum Size: Hashable {
      case mini, small, medium, large
    }
    enum TitleAlignment: Hashable {
      case automatic, leading, center, trailing
    }
    enum CornerStyle: Hashable {
      case fixed, dynamic, small, medium, large, capsule
    }
    enum Indicator: Hashable {
      case automatic, none, popup
    }
    static func plain() -> Configuration
    static func tinted() -> Configuration
    static func gray() -> Configuration
    static func filled() -> Configuration
    static func borderless() -> Configuration
    static func bordered() -> Configuration
    static func borderedTinted() -> Configuration
    static func borderedProminent() -> Configuration
    static func glass() -> Configuration
    static func prominentGlass() -> Configuration
    static func clearGlass() -> Configuration
    func updated(for button: UIButton) -> Configuration
    var background: UIBackgroundConfiguration
    var cornerStyle: CornerStyle
    var buttonSize: Size
    var baseForegroundColor: UIColor?
    var baseBackgroundColor: UIColor?
    var image: UIImage?
    var imageColorTransformer: UIConfigurationColorTransformer?
    var activityIndicatorColorTransformer: UIConfigurationColorTransformer?
    var preferredSymbolConfigurationForImage: UIImage.SymbolConfiguration?
    var showsActivityIndicator: Bool
    var automaticallyUpdateForSelection: Bool
    var title: String?
    var subtitle: String?
    var attributedTitle: AttributedString?
    var attributedSubtitle: AttributedString?
    var titleTextAttributesTransformer: UIConfigurationTextAttributesTransformer?
    var subtitleTextAttributesTransformer: UIConfigurationTextAttributesTransformer?
    var titleLineBreakMode: NSLineBreakMode
    var subtitleLineBreakMode: NSLineBreakMode
    var indicator: Indicator
    var contentInsets: NSDirectionalEdgeInsets
    var imagePlacement: NSDirectionalRectEdge
    var imagePadding: CGFloat
    var titlePadding: CGFloat
    var titleAlignment: TitleAlignment
  }
  convenience init(type buttonType: UIButton.ButtonType = .system, primaryAction: UIAction?)
  convenience init(configuration: UIButton.Configuration, primaryAction: UIAction? = nil)
  var configuration: UIButton.Configuration?
}
