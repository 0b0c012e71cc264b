struct Alert {
  struct Button {
    static func `default`(_ label: Text, action: (() -> Void)? = {}) -> Button
    static func cancel(_ label: Text, action: (() -> Void)? = {}) -> Button
    static func destructive(_ label: Text, action: (() -> Void)? = {}) -> Button
    static func cancel(_ action: (() -> Void)? = {}) -> Button
  }
  init(title: Text, message: Text? = nil, dismissButton: Button? = nil)
  init(title: Text, message: Text? = nil, primaryButton: Button, secondaryButton: Button)
}
struct ActionSheet {
  typealias Button = Alert.Button
  init(title: Text, message: Text? = nil, buttons: [Button] = [.cancel()])
}
struct PresentationDetent: Hashable {
  static let medium, large: PresentationDetent
  static func fraction(_ fraction: CGFloat) -> PresentationDetent
  static func height(_ height: CGFloat) -> PresentationDetent
  static func custom<D: CustomPresentationDetent>(_ type: D.Type) -> PresentationDetent
  static func == (a: PresentationDetent, b: PresentationDetent) -> Bool
  @dynamicMemberLookup struct Context {
    var maxDetentValue: CGFloat { get }
    subscript<T>(dynamicMember keyPath: KeyPath<EnvironmentValues, T>) -> T { get }
  }
}
protocol CustomPresentationDetent {
  static func height(in context: PresentationDetent.Context) -> CGFloat?
}
struct PresentationAdaptation {
  static var automatic: PresentationAdaptation { get }
  static var none: PresentationAdaptation { get }
  static var popover: PresentationAdaptation { get }
  static var sheet: PresentationAdaptation { get }
  static var fullScreenCover: PresentationAdaptation { get }
}
struct PresentationBackgroundInteraction {
  static var automatic: PresentationBackgroundInteraction { get }
  static var enabled: PresentationBackgroundInteraction { get }
  static var disabled: PresentationBackgroundInteraction { get }
  static func enabled(upThrough detent: PresentationDetent) -> PresentationBackgroundInteraction
}
struct PresentationContentInteraction: Equatable {
  static var automatic: PresentationContentInteraction { get }
  static var resizes: PresentationContentInteraction { get }
  static var scrolls: PresentationContentInteraction { get }
}
protocol PresentationSizing {}
struct AutomaticPresentationSizing: PresentationSizing {}
struct FormPresentationSizing: PresentationSizing {}
struct PagePresentationSizing: PresentationSizing {}
struct FittedPresentationSizing: PresentationSizing {}
extension PresentationSizing where Self == AutomaticPresentationSizing { static var automatic: AutomaticPresentationSizing { get } }
extension PresentationSizing where Self == FormPresentationSizing { static var form: FormPresentationSizing { get } }
extension PresentationSizing where Self == PagePresentationSizing { static var page: PagePresentationSizing { get } }
extension PresentationSizing where Self == FittedPresentationSizing { static var fitted: FittedPresentationSizing { get } }
extension PresentationSizing {
  func fitted(horizontal: Bool, vertical: Bool) -> some PresentationSizing
  func sticky(horizontal: Bool = false, vertical: Bool = false) -> some PresentationSizing
}
enum PopoverAttachmentAnchor { case rect(Anchor<CGRect>.Source), point(UnitPoint) }
struct DialogSeverity: Equatable { static let automatic, critical, standard: DialogSeverity }
extension View {
  func sheet<Item: Identifiable, Content: View>(item: Binding<Item?>, onDismiss: (() -> Void)? = nil, @ViewBuilder content: @escaping (Item) -> Content) -> some View
  func fullScreenCover<Item: Identifiable, Content: View>(item: Binding<Item?>, onDismiss: (() -> Void)? = nil, @ViewBuilder content: @escaping (Item) -> Content) -> some View
  func sheet<Content: View>(isPresented: Binding<Bool>, onDismiss: (() -> Void)? = nil, @ViewBuilder content: @escaping () -> Content) -> some View
  func fullScreenCover<Content: View>(isPresented: Binding<Bool>, onDismiss: (() -> Void)? = nil, @ViewBuilder content: @escaping () -> Content) -> some View
  func popover<Item: Identifiable, Content: View>(item: Binding<Item?>, attachmentAnchor: PopoverAttachmentAnchor = .rect(.bounds), arrowEdge: Edge? = nil, @ViewBuilder content: @escaping (Item) -> Content) -> some View
  func popover<Content: View>(isPresented: Binding<Bool>, attachmentAnchor: PopoverAttachmentAnchor = .rect(.bounds), arrowEdge: Edge? = nil, @ViewBuilder content: @escaping () -> Content) -> some View
  func alert<Item: Identifiable>(item: Binding<Item?>, content: (Item) -> Alert) -> some View
  func alert(isPresented: Binding<Bool>, content: () -> Alert) -> some View
  func alert<A: View>(_ title: Text, isPresented: Binding<Bool>, @ViewBuilder actions: () -> A) -> some View
  func alert<A: View>(_ titleKey: LocalizedStringKey, isPresented: Binding<Bool>, @ViewBuilder actions: () -> A) -> some View
  @_disfavoredOverload func alert<A: View>(_ titleResource: LocalizedStringResource, isPresented: Binding<Bool>, @ViewBuilder actions: () -> A) -> some View
  @_disfavoredOverload func alert<S: StringProtocol, A: View>(_ title: S, isPresented: Binding<Bool>, @ViewBuilder actions: () -> A) -> some View
  func alert<A: View, M: View>(_ title: Text, isPresented: Binding<Bool>, @ViewBuilder actions: () -> A, @ViewBuilder message: () -> M) -> some View
  func alert<A: View, M: View>(_ titleKey: LocalizedStringKey, isPresented: Binding<Bool>, @ViewBuilder actions: () -> A, @ViewBuilder message: () -> M) -> some View
  @_disfavoredOverload func alert<A: View, M: View>(_ titleResource: LocalizedStringResource, isPresented: Binding<Bool>, @ViewBuilder actions: () -> A, @ViewBuilder message: () -> M) -> some View
  @_disfavoredOverload func alert<S: StringProtocol, A: View, M: View>(_ title: S, isPresented: Binding<Bool>, @ViewBuilder actions: () -> A, @ViewBuilder message: () -> M) -> some View
  func alert<A: View, T>(_ title: Text, isPresented: Binding<Bool>, presenting data: T?, @ViewBuilder actions: (T) -> A) -> some View
  func alert<A: View, T>(_ titleKey: LocalizedStringKey, isPresented: Binding<Bool>, presenting data: T?, @ViewBuilder actions: (T) -> A) -> some View
  @_disfavoredOverload func alert<A: View, T>(_ titleResource: LocalizedStringResource, isPresented: Binding<Bool>, presenting data: T?, @ViewBuilder actions: (T) -> A) -> some View
  @_disfavoredOverload func alert<S: StringProtocol, A: View, T>(_ title: S, isPresented: Binding<Bool>, presenting data: T?, @ViewBuilder actions: (T) -> A) -> some View
  func alert<A: View, M: View, T>(_ title: Text, isPresented: Binding<Bool>, presenting data: T?, @ViewBuilder actions: (T) -> A, @ViewBuilder message: (T) -> M) -> some View
  func alert<A: View, M: View, T>(_ titleKey: LocalizedStringKey, isPresented: Binding<Bool>, presenting data: T?, @ViewBuilder actions: (T) -> A, @ViewBuilder message: (T) -> M) -> some View
  @_disfavoredOverload func alert<A: View, M: View, T>(_ titleResource: LocalizedStringResource, isPresented: Binding<Bool>, presenting data: T?, @ViewBuilder actions: (T) -> A, @ViewBuilder message: (T) -> M) -> some View
  @_disfavoredOverload func alert<S: StringProtocol, A: View, M: View, T>(_ title: S, isPresented: Binding<Bool>, presenting data: T?, @ViewBuilder actions: (T) -> A, @ViewBuilder message: (T) -> M) -> some View
  func alert<E: LocalizedError, A: View>(isPresented: Binding<Bool>, error: E?, @ViewBuilder actions: () -> A) -> some View
  func alert<E: LocalizedError, A: View, M: View>(isPresented: Binding<Bool>, error: E?, @ViewBuilder actions: (E) -> A, @ViewBuilder message: (E) -> M) -> some View
  func confirmationDialog<A: View>(_ title: Text, isPresented: Binding<Bool>, titleVisibility: Visibility = .automatic, @ViewBuilder actions: () -> A) -> some View
  func confirmationDialog<A: View>(_ titleKey: LocalizedStringKey, isPresented: Binding<Bool>, titleVisibility: Visibility = .automatic, @ViewBuilder actions: () -> A) -> some View
  @_disfavoredOverload func confirmationDialog<A: View>(_ titleResource: LocalizedStringResource, isPresented: Binding<Bool>, titleVisibility: Visibility = .automatic, @ViewBuilder actions: () -> A) -> some View
  @_disfavoredOverload func confirmationDialog<S: StringProtocol, A: View>(_ title: S, isPresented: Binding<Bool>, titleVisibility: Visibility = .automatic, @ViewBuilder actions: () -> A) -> some View
  func confirmationDialog<A: View, M: View>(_ title: Text, isPresented: Binding<Bool>, titleVisibility: Visibility = .automatic, @ViewBuilder actions: () -> A, @ViewBuilder message: () -> M) -> some View
  func confirmationDialog<A: View, M: View>(_ titleKey: LocalizedStringKey, isPresented: Binding<Bool>, titleVisibility: Visibility = .automatic, @ViewBuilder actions: () -> A, @ViewBuilder message: () -> M) -> some View
  @_disfavoredOverload func confirmationDialog<A: View, M: View>(_ titleResource: LocalizedStringResource, isPresented: Binding<Bool>, titleVisibility: Visibility = .automatic, @ViewBuilder actions: () -> A, @ViewBuilder message: () -> M) -> some View
  @_disfavoredOverload func confirmationDialog<S: StringProtocol, A: View, M: View>(_ title: S, isPresented: Binding<Bool>, titleVisibility: Visibility = .automatic, @ViewBuilder actions: () -> A, @ViewBuilder message: () -> M) -> some View
  func confirmationDialog<A: View, T>(_ title: Text, isPresented: Binding<Bool>, titleVisibility: Visibility = .automatic, presenting data: T?, @ViewBuilder actions: (T) -> A) -> some View
  func confirmationDialog<A: View, T>(_ titleKey: LocalizedStringKey, isPresented: Binding<Bool>, titleVisibility: Visibility = .automatic, presenting data: T?, @ViewBuilder actions: (T) -> A) -> some View
  @_disfavoredOverload func confirmationDialog<A: View, T>(_ titleResource: LocalizedStringResource, isPresented: Binding<Bool>, titleVisibility: Visibility = .automatic, presenting data: T?, @ViewBuilder actions: (T) -> A) -> some View
  @_disfavoredOverload func confirmationDialog<S: StringProtocol, A: View, T>(_ title: S, isPresented: Binding<Bool>, titleVisibility: Visibility = .automatic, presenting data: T?, @ViewBuilder actions: (T) -> A) -> some View
  func confirmationDialog<A: View, M: View, T>(_ title: Text, isPresented: Binding<Bool>, titleVisibility: Visibility = .automatic, presenting data: T?, @ViewBuilder actions: (T) -> A, @ViewBuilder message: (T) -> M) -> some View
  func confirmationDialog<A: View, M: View, T>(_ titleKey: LocalizedStringKey, isPresented: Binding<Bool>, titleVisibility: Visibility = .automatic, presenting data: T?, @ViewBuilder actions: (T) -> A, @ViewBuilder message: (T) -> M) -> some View
  @_disfavoredOverload func confirmationDialog<A: View, M: View, T>(_ titleResource: LocalizedStringResource, isPresented: Binding<Bool>, titleVisibility: Visibility = .automatic, presenting data: T?, @ViewBuilder actions: (T) -> A, @ViewBuilder message: (T) -> M) -> some View
  @_disfavoredOverload func confirmationDialog<S: StringProtocol, A: View, M: View, T>(_ title: S, isPresented: Binding<Bool>, titleVisibility: Visibility = .automatic, presenting data: T?, @ViewBuilder actions: (T) -> A, @ViewBuilder message: (T) -> M) -> some View
  func actionSheet<T: Identifiable>(item: Binding<T?>, content: (T) -> ActionSheet) -> some View
  func actionSheet(isPresented: Binding<Bool>, content: () -> ActionSheet) -> some View
  func dialogIcon(_ icon: Image?) -> some View
  func dialogSeverity(_ severity: DialogSeverity) -> some View
  func interactiveDismissDisabled(_ isDisabled: Bool = true) -> some View
  func presentationDetents(_ detents: Set<PresentationDetent>) -> some View
  func presentationDetents(_ detents: Set<PresentationDetent>, selection: Binding<PresentationDetent>) -> some View
  func presentationDragIndicator(_ visibility: Visibility) -> some View
  func presentationCornerRadius(_ cornerRadius: CGFloat?) -> some View
  func presentationBackground<S: ShapeStyle>(_ style: S) -> some View
  func presentationBackground<V: View>(alignment: Alignment = .center, @ViewBuilder content: () -> V) -> some View
  func presentationBackgroundInteraction(_ interaction: PresentationBackgroundInteraction) -> some View
  func presentationContentInteraction(_ behavior: PresentationContentInteraction) -> some View
  func presentationCompactAdaptation(_ adaptation: PresentationAdaptation) -> some View
  func presentationCompactAdaptation(horizontal: PresentationAdaptation, vertical: PresentationAdaptation) -> some View
  func presentationSizing(_ sizing: some PresentationSizing) -> some View
}
