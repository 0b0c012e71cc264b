struct AccessibilityAttachmentModifier: ViewModifier { typealias Body = Never }
struct AccessibilityTraits: SetAlgebra {
  typealias Element = AccessibilityTraits
  typealias ArrayLiteralElement = AccessibilityTraits
  init()
  static let isButton, isHeader, isSelected, isLink, isSearchField, isImage, playsSound, isKeyboardKey, isStaticText, isSummaryElement, updatesFrequently, startsMediaSession, allowsDirectInteraction, causesPageTurn, isModal, isToggle, isTabBar: AccessibilityTraits
  func union(_ other: AccessibilityTraits) -> AccessibilityTraits
  mutating func formUnion(_ other: AccessibilityTraits)
  func contains(_ member: AccessibilityTraits) -> Bool
  func intersection(_ other: AccessibilityTraits) -> AccessibilityTraits
  func symmetricDifference(_ other: AccessibilityTraits) -> AccessibilityTraits
  @discardableResult mutating func insert(_ newMember: AccessibilityTraits) -> (inserted: Bool, memberAfterInsert: AccessibilityTraits)
  @discardableResult mutating func remove(_ member: AccessibilityTraits) -> AccessibilityTraits?
}
struct AccessibilityChildBehavior: Hashable { static let ignore, contain, combine: AccessibilityChildBehavior }
struct AccessibilityActionKind: Equatable {
  static let `default`, escape, magicTap, delete, showMenu: AccessibilityActionKind
  init(named name: Text)
}
enum AccessibilityAdjustmentDirection: Hashable { case increment, decrement }
enum AccessibilityHeadingLevel: UInt { case unspecified, h1, h2, h3, h4, h5, h6 }
struct AccessibilityTextContentType { static let plain, console, fileSystem, messaging, narrative, sourceCode, spreadsheet, wordProcessing: AccessibilityTextContentType }
struct AccessibilityTechnologies: SetAlgebra { static let voiceOver, switchControl: AccessibilityTechnologies }
@propertyWrapper struct AccessibilityFocusState<Value: Hashable>: DynamicProperty {
  @propertyWrapper struct Binding {
    var wrappedValue: Value { get nonmutating set }
    var projectedValue: Binding { get }
  }
  var wrappedValue: Value { get nonmutating set }
  var projectedValue: Binding { get }
  init() where Value == Bool
  init(for technologies: AccessibilityTechnologies) where Value == Bool
  init<T: Hashable>() where Value == T?
  init<T: Hashable>(for technologies: AccessibilityTechnologies) where Value == T?
}
extension View {
  func accessibilityElement(children: AccessibilityChildBehavior = .ignore) -> some View
  func accessibilityLabel<V: View>(@ViewBuilder content: (_ label: PlaceholderContentView<Self>) -> V) -> some View
  func accessibilityAction<Label: View>(action: @escaping () -> Void, @ViewBuilder label: () -> Label) -> some View
  func accessibilityActions<Content: View>(@ViewBuilder _ content: () -> Content) -> some View
  func accessibilityActions<Content: View>(category: AccessibilityActionCategory, @ViewBuilder _ content: () -> Content) -> some View
  func accessibilityChildren<V: View>(@ViewBuilder children: () -> V) -> some View
  func accessibilityRepresentation<V: View>(@ViewBuilder representation: () -> V) -> some View
  func accessibilityFocused<Value: Hashable>(_ binding: AccessibilityFocusState<Value>.Binding, equals value: Value) -> some View
  func accessibilityFocused(_ condition: AccessibilityFocusState<Bool>.Binding) -> some View
  func accessibilityIgnoresInvertColors(_ active: Bool = true) -> some View
  func accessibilityShowsLargeContentViewer() -> some View
  func accessibilityShowsLargeContentViewer<V: View>(@ViewBuilder _ largeContentView: () -> V) -> some View
  func speechAlwaysIncludesPunctuation(_ value: Bool = true) -> some View
  func speechSpellsOutCharacters(_ value: Bool = true) -> some View
  func speechAnnouncementsQueued(_ value: Bool = true) -> some View
  func speechAdjustedPitch(_ value: Double) -> some View
  func accessibilityRotorEntry<ID: Hashable>(id: ID, in namespace: Namespace.ID) -> some View
  func accessibilityLinkedGroup<ID: Hashable>(id: ID, in namespace: Namespace.ID) -> some View
  func accessibilityLabel(_ title: Text) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityLabel(_ titleKey: LocalizedStringKey) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityLabel(_ titleResource: LocalizedStringResource) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityLabel<S: StringProtocol>(_ title: S) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityLabel(_ title: Text, isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityLabel(_ titleKey: LocalizedStringKey, isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityLabel(_ titleResource: LocalizedStringResource, isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityLabel<S: StringProtocol>(_ title: S, isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityHint(_ title: Text) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityHint(_ titleKey: LocalizedStringKey) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityHint(_ titleResource: LocalizedStringResource) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityHint<S: StringProtocol>(_ title: S) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityHint(_ title: Text, isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityHint(_ titleKey: LocalizedStringKey, isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityHint(_ titleResource: LocalizedStringResource, isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityHint<S: StringProtocol>(_ title: S, isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityValue(_ title: Text) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityValue(_ titleKey: LocalizedStringKey) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityValue(_ titleResource: LocalizedStringResource) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityValue<S: StringProtocol>(_ title: S) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityValue(_ title: Text, isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityValue(_ titleKey: LocalizedStringKey, isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityValue(_ titleResource: LocalizedStringResource, isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityValue<S: StringProtocol>(_ title: S, isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityHidden(_ hidden: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityHidden(_ hidden: Bool, isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityIdentifier(_ identifier: String) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityIdentifier(_ identifier: String, isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityRespondsToUserInteraction(_ responds: Bool = true) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityRespondsToUserInteraction(_ responds: Bool = true, isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityInputLabels(_ inputLabels: [Text]) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityInputLabels(_ inputLabels: [Text], isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityInputLabels(_ inputLabelKeys: [LocalizedStringKey]) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityInputLabels(_ inputLabelKeys: [LocalizedStringKey], isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityActivationPoint(_ point: CGPoint) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityActivationPoint(_ point: CGPoint, isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityActivationPoint(_ point: UnitPoint) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityActivationPoint(_ point: UnitPoint, isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityInputLabels<S: StringProtocol>(_ inputLabels: [S]) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityInputLabels<S: StringProtocol>(_ inputLabels: [S], isEnabled: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityAddTraits(_ traits: AccessibilityTraits) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityRemoveTraits(_ traits: AccessibilityTraits) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilitySortPriority(_ sortPriority: Double) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityHeading(_ level: AccessibilityHeadingLevel) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityTextContentType(_ textContentType: AccessibilityTextContentType) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityAdjustableAction(_ handler: @escaping (AccessibilityAdjustmentDirection) -> Void) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityScrollAction(_ handler: @escaping (Edge) -> Void) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityAction(_ actionKind: AccessibilityActionKind = .default, _ handler: @escaping () -> Void) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityAction(named name: Text, _ handler: @escaping () -> Void) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibilityAction(named nameKey: LocalizedStringKey, _ handler: @escaping () -> Void) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityAction(named nameResource: LocalizedStringResource, _ handler: @escaping () -> Void) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityAction<S: StringProtocol>(named name: S, _ handler: @escaping () -> Void) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibility(hidden: Bool) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibility(label: Text) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibility(hint: Text) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibility(value: Text) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibility(identifier: String) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibility(sortPriority: Double) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibility(addTraits traits: AccessibilityTraits) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibility(removeTraits traits: AccessibilityTraits) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibility(inputLabels: [Text]) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibility(activationPoint: CGPoint) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibility(activationPoint: UnitPoint) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
  func accessibility(selectionIdentifier: AnyHashable) -> ModifiedContent<Self, AccessibilityAttachmentModifier>
}
extension ModifiedContent where Modifier == AccessibilityAttachmentModifier {
  func accessibilityLabel(_ title: Text) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityLabel(_ titleKey: LocalizedStringKey) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityLabel(_ titleResource: LocalizedStringResource) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityLabel<S: StringProtocol>(_ title: S) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityLabel(_ title: Text, isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityLabel(_ titleKey: LocalizedStringKey, isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityLabel(_ titleResource: LocalizedStringResource, isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityLabel<S: StringProtocol>(_ title: S, isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityHint(_ title: Text) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityHint(_ titleKey: LocalizedStringKey) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityHint(_ titleResource: LocalizedStringResource) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityHint<S: StringProtocol>(_ title: S) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityHint(_ title: Text, isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityHint(_ titleKey: LocalizedStringKey, isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityHint(_ titleResource: LocalizedStringResource, isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityHint<S: StringProtocol>(_ title: S, isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityValue(_ title: Text) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityValue(_ titleKey: LocalizedStringKey) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityValue(_ titleResource: LocalizedStringResource) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityValue<S: StringProtocol>(_ title: S) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityValue(_ title: Text, isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityValue(_ titleKey: LocalizedStringKey, isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityValue(_ titleResource: LocalizedStringResource, isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityValue<S: StringProtocol>(_ title: S, isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityHidden(_ hidden: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityHidden(_ hidden: Bool, isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityIdentifier(_ identifier: String) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityIdentifier(_ identifier: String, isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityRespondsToUserInteraction(_ responds: Bool = true) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityRespondsToUserInteraction(_ responds: Bool = true, isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityInputLabels(_ inputLabels: [Text]) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityInputLabels(_ inputLabels: [Text], isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityInputLabels(_ inputLabelKeys: [LocalizedStringKey]) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityInputLabels(_ inputLabelKeys: [LocalizedStringKey], isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityActivationPoint(_ point: CGPoint) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityActivationPoint(_ point: CGPoint, isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityActivationPoint(_ point: UnitPoint) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityActivationPoint(_ point: UnitPoint, isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityInputLabels<S: StringProtocol>(_ inputLabels: [S]) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityInputLabels<S: StringProtocol>(_ inputLabels: [S], isEnabled: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityAddTraits(_ traits: AccessibilityTraits) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityRemoveTraits(_ traits: AccessibilityTraits) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilitySortPriority(_ sortPriority: Double) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityHeading(_ level: AccessibilityHeadingLevel) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityTextContentType(_ textContentType: AccessibilityTextContentType) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityAdjustableAction(_ handler: @escaping (AccessibilityAdjustmentDirection) -> Void) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityScrollAction(_ handler: @escaping (Edge) -> Void) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityAction(_ actionKind: AccessibilityActionKind = .default, _ handler: @escaping () -> Void) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityAction(named name: Text, _ handler: @escaping () -> Void) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibilityAction(named nameKey: LocalizedStringKey, _ handler: @escaping () -> Void) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityAction(named nameResource: LocalizedStringResource, _ handler: @escaping () -> Void) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  @_disfavoredOverload func accessibilityAction<S: StringProtocol>(named name: S, _ handler: @escaping () -> Void) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibility(hidden: Bool) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibility(label: Text) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibility(hint: Text) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibility(value: Text) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibility(identifier: String) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibility(sortPriority: Double) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibility(addTraits traits: AccessibilityTraits) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibility(removeTraits traits: AccessibilityTraits) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibility(inputLabels: [Text]) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibility(activationPoint: CGPoint) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibility(activationPoint: UnitPoint) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
  func accessibility(selectionIdentifier: AnyHashable) -> ModifiedContent<Content, AccessibilityAttachmentModifier>
}
struct AccessibilityActionCategory: Equatable { static let `default`, edit: AccessibilityActionCategory }
protocol AccessibilityRotorContent { associatedtype Body: AccessibilityRotorContent }
@resultBuilder struct AccessibilityRotorContentBuilder {
  static func buildExpression<Content: AccessibilityRotorContent>(_ content: Content) -> Content
  static func buildBlock<Content: AccessibilityRotorContent>(_ content: Content) -> some AccessibilityRotorContent
  @_disfavoredOverload static func buildBlock<each Content: AccessibilityRotorContent>(_ content: repeat each Content) -> some AccessibilityRotorContent
  static func buildIf<Content: AccessibilityRotorContent>(_ content: Content?) -> some AccessibilityRotorContent
}
extension ForEach: AccessibilityRotorContent where Content: AccessibilityRotorContent {
  init(_ data: Data, id: KeyPath<Data.Element, ID>, @AccessibilityRotorContentBuilder content: @escaping (Data.Element) -> Content)
}
extension ForEach where ID == Data.Element.ID, Content: AccessibilityRotorContent, Data.Element: Identifiable {
  init(_ data: Data, @AccessibilityRotorContentBuilder content: @escaping (Data.Element) -> Content)
}
extension Group: AccessibilityRotorContent where Content: AccessibilityRotorContent { init(@AccessibilityRotorContentBuilder content: () -> Content) }
