protocol EnvironmentKey {
  associatedtype Value
  static var defaultValue: Value { get }
}
struct EnvironmentValues: CustomStringConvertible {
  init()
  subscript<K: EnvironmentKey>(key: K.Type) -> K.Value { get set }
  subscript<T: AnyObject & Observable>(objectType: T.Type) -> T? { get set }
  var description: String { get }
  var colorScheme: ColorScheme
  var colorSchemeContrast: ColorSchemeContrast { get }
  var font: Font?
  var fontResolutionContext: Font.Context { get }
  var imageScale: Image.Scale
  var displayScale: CGFloat
  var pixelLength: CGFloat { get }
  var legibilityWeight: LegibilityWeight?
  var locale: Locale
  var calendar: Calendar
  var timeZone: TimeZone
  var layoutDirection: LayoutDirection
  var horizontalSizeClass, verticalSizeClass: UserInterfaceSizeClass?
  var dynamicTypeSize: DynamicTypeSize
  var sizeCategory: ContentSizeCategory
  var isEnabled, allowsTightening, isLuminanceReduced, isHoverEffectEnabled, appearsActive, accessibilityEnabled: Bool
  var accessibilityReduceMotion: Bool { get }
  var accessibilityReduceTransparency: Bool { get }
  var accessibilityDifferentiateWithoutColor: Bool { get }
  var accessibilityInvertColors: Bool { get }
  var accessibilityShowButtonShapes: Bool { get }
  var accessibilityDimFlashingLights: Bool { get }
  var accessibilityPlayAnimatedImages: Bool { get }
  var openURL: OpenURLAction
  var controlSize: ControlSize
  var controlActiveState: ControlActiveState
  var redactionReasons: RedactionReasons
  var lineLimit: Int?
  var lineSpacing, minimumScaleFactor: CGFloat
  var multilineTextAlignment: TextAlignment
  var truncationMode: Text.TruncationMode
  var textCase: Text.Case?
  var headerProminence: Prominence
  var backgroundProminence: BackgroundProminence
  var backgroundMaterial: Material?
  var backgroundStyle: AnyShapeStyle?
  var symbolRenderingMode: SymbolRenderingMode?
  var symbolVariants: SymbolVariants
  var contentTransition: ContentTransition
}
@_separateModule extension EnvironmentValues {
  var disableAutocorrection: Bool?
  var isPresented: Bool { get }
  var isFocused: Bool { get }
  var isSearching: Bool { get }
  var supportsMultipleWindows: Bool { get }
  var isTabBarShowingSections: Bool { get }
  var accessibilityVoiceOverEnabled: Bool { get }
  var accessibilitySwitchControlEnabled: Bool { get }
  var accessibilityLargeContentViewerEnabled: Bool { get }
  var accessibilityQuickActionsEnabled: Bool { get }
  var accessibilityAssistiveAccessEnabled: Bool { get }
  var scenePhase: ScenePhase
  var managedObjectContext: NSManagedObjectContext
  var undoManager: UndoManager? { get }
  var dismiss: DismissAction { get }
  var dismissSearch: DismissSearchAction { get }
  var dismissWindow: DismissWindowAction { get }
  var openWindow: OpenWindowAction { get }
  var openSettings: OpenSettingsAction { get }
  var refresh: RefreshAction? { get }
  var rename: RenameAction? { get }
  var presentationMode: Binding<PresentationMode> { get }
  var editMode: Binding<EditMode>?
  var defaultMinListHeaderHeight: CGFloat?
  var menuIndicatorVisibility, labelsVisibility: Visibility
  var menuOrder: MenuOrder
  var sidebarRowSize: SidebarRowSize
  var scrollDismissesKeyboardMode: ScrollDismissesKeyboardMode
  var horizontalScrollIndicatorVisibility, verticalScrollIndicatorVisibility: ScrollIndicatorVisibility
  var keyboardShortcut: KeyboardShortcut? { get }
  var tabBarPlacement: TabBarPlacement? { get }
  var tabViewBottomAccessoryPlacement: TabViewBottomAccessoryPlacement? { get }
  var searchSuggestionsPlacement: SearchSuggestionsPlacement { get }
  var isPresented: Bool { get }
  var autocorrectionDisabled, isScrollEnabled, isSceneCaptured: Bool
  var defaultMinListRowHeight: CGFloat
  var isFocusEffectEnabled: Bool
  var badgeProminence: BadgeProminence
  var horizontalScrollBounceBehavior, verticalScrollBounceBehavior: ScrollBounceBehavior
  var buttonRepeatBehavior: ButtonRepeatBehavior { get }
  var newDocument: NewDocumentAction { get }
  var openDocument: OpenDocumentAction { get }
  var openImmersiveSpace: OpenImmersiveSpaceAction { get }
  var dismissImmersiveSpace: DismissImmersiveSpaceAction { get }
  var resetFocus: ResetFocusAction { get }
}
@attached(accessor) @attached(peer, names: prefixed(__Key_)) macro Entry()
enum ColorScheme: CaseIterable, Hashable {
  case light, dark
  static func == (a: ColorScheme, b: ColorScheme) -> Bool
}
enum ColorSchemeContrast: CaseIterable, Hashable { case standard, increased }
enum LegibilityWeight: Hashable { case regular, bold }
enum LayoutDirection: Hashable, CaseIterable { case leftToRight, rightToLeft }
enum UserInterfaceSizeClass: Hashable { case compact, regular }
enum DynamicTypeSize: Hashable, Comparable, CaseIterable {
  case xSmall, small, medium, large, xLarge, xxLarge, xxxLarge, accessibility1, accessibility2, accessibility3, accessibility4, accessibility5
  var isAccessibilitySize: Bool { get }
  static func < (a: DynamicTypeSize, b: DynamicTypeSize) -> Bool
}
enum ContentSizeCategory: Hashable, CaseIterable {
  case extraSmall, small, medium, large, extraLarge, extraExtraLarge, extraExtraExtraLarge, accessibilityMedium, accessibilityLarge, accessibilityExtraLarge, accessibilityExtraExtraLarge, accessibilityExtraExtraExtraLarge
  var isAccessibilityCategory: Bool { get }
  static func < (lhs: ContentSizeCategory, rhs: ContentSizeCategory) -> Bool
  static func <= (lhs: ContentSizeCategory, rhs: ContentSizeCategory) -> Bool
  static func > (lhs: ContentSizeCategory, rhs: ContentSizeCategory) -> Bool
  static func >= (lhs: ContentSizeCategory, rhs: ContentSizeCategory) -> Bool
}
enum ScenePhase: Comparable, Hashable {
  case background, inactive, active
  static func < (a: ScenePhase, b: ScenePhase) -> Bool
}
enum ControlSize: CaseIterable, Hashable, Comparable { case mini, small, regular, large, extraLarge }
enum ControlActiveState: Hashable, CaseIterable { case key, active, inactive }
enum SidebarRowSize: Hashable { case small, medium, large }
enum EditMode: Hashable {
  case inactive, transient, active
  var isEditing: Bool { get }
}
struct BackgroundProminence: Hashable { static let standard, increased: BackgroundProminence }
struct RedactionReasons: OptionSet {
  let rawValue: Int
  init(rawValue: Int)
  static let placeholder, privacy, invalidated: RedactionReasons
}
struct PresentationMode {
  mutating func dismiss()
}
struct DismissAction { func callAsFunction() }
struct DismissSearchAction { func callAsFunction() }
struct OpenSettingsAction { func callAsFunction() }
struct RenameAction { func callAsFunction() }
struct RefreshAction { func callAsFunction() async }
struct DismissWindowAction {
  func callAsFunction()
  func callAsFunction(id: String)
  func callAsFunction<D: Codable & Hashable>(value: D)
  func callAsFunction<D: Codable & Hashable>(id: String, value: D)
}
struct OpenWindowAction {
  struct SharingBehavior { static let requested, required: SharingBehavior }
  func callAsFunction(id: String, sharingBehavior: SharingBehavior) async throws
  func callAsFunction<D: Codable & Hashable>(value: D, sharingBehavior: SharingBehavior) async throws
  func callAsFunction<D: Codable & Hashable>(id: String, value: D, sharingBehavior: SharingBehavior) async throws
  func callAsFunction(id: String)
  func callAsFunction<D: Codable & Hashable>(value: D)
  func callAsFunction<D: Codable & Hashable>(id: String, value: D)
}
struct OpenURLAction {
  struct Result {
    static let handled, discarded, systemAction: Result
    static func systemAction(_ url: URL) -> Result
    static func systemAction(_ url: URL? = nil, prefersInApp: Bool) -> Result
  }
  init(handler: @escaping (URL) -> Result)
  func callAsFunction(_ url: URL)
  func callAsFunction(_ url: URL, completion: @escaping (_ accepted: Bool) -> Void)
  func callAsFunction(_ url: URL, prefersInApp: Bool)
}
extension View {
  func colorScheme(_ colorScheme: ColorScheme) -> some View
  func preferredColorScheme(_ colorScheme: ColorScheme?) -> some View
  func dynamicTypeSize(_ size: DynamicTypeSize) -> some View
  func dynamicTypeSize<T: RangeExpression>(_ range: T) -> some View where T.Bound == DynamicTypeSize
  func controlSize(_ controlSize: ControlSize) -> some View
  func controlSize<T: RangeExpression>(_ range: T) -> some View where T.Bound == ControlSize
  func disabled(_ disabled: Bool) -> some View
  func redacted(reason: RedactionReasons) -> some View
  func unredacted() -> some View
  func privacySensitive(_ sensitive: Bool = true) -> some View
  func invalidatableContent(_ invalidatable: Bool = true) -> some View
  func flipsForRightToLeftLayoutDirection(_ enabled: Bool) -> some View
}
struct NewDocumentAction {}
struct OpenDocumentAction { func callAsFunction(at url: URL) async throws }
struct OpenImmersiveSpaceAction {
  enum Result: Hashable { case opened, userCancelled, error }
  @discardableResult func callAsFunction(id: String) async -> Result
  @discardableResult func callAsFunction<D: Codable & Hashable>(value: D) async -> Result
  @discardableResult func callAsFunction<D: Codable & Hashable>(id: String, value: D) async -> Result
}
struct DismissImmersiveSpaceAction { func callAsFunction() async }
struct ResetFocusAction { func callAsFunction(in namespace: Namespace.ID) }
