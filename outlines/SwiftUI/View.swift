protocol View {
  associatedtype Body: View
  @ViewBuilder var body: Body { get }
}
extension Never: View {
  typealias Body = Never
}
extension Optional: View where Wrapped: View { typealias Body = Never }
@resultBuilder @_erasedResult(View) struct ViewBuilder {
  static func buildExpression<Content: View>(_ content: Content) -> Content
  static func buildBlock() -> EmptyView
  static func buildBlock<Content: View>(_ content: Content) -> Content
  @_disfavoredOverload static func buildBlock<each Content: View>(_ content: repeat each Content) -> TupleView<(repeat each Content)>
  static func buildIf<Content: View>(_ content: Content?) -> Content?
  static func buildEither<TrueContent: View, FalseContent: View>(first: TrueContent) -> _ConditionalContent<TrueContent, FalseContent>
  static func buildEither<TrueContent: View, FalseContent: View>(second: FalseContent) -> _ConditionalContent<TrueContent, FalseContent>
  static func buildLimitedAvailability<Content: View>(_ content: Content) -> AnyView
}
struct _ConditionalContent<TrueContent, FalseContent> {}
extension _ConditionalContent: View where TrueContent: View, FalseContent: View { typealias Body = Never }
struct EmptyView: View {
  typealias Body = Never
  init()
}
struct TupleView<T>: View {
  typealias Body = Never
  var value: T
  init(_ value: T)
}
struct AnyView: View {
  typealias Body = Never
  init<V: View>(_ view: V)
  init<V: View>(erasing view: V)
}
struct EquatableView<Content: Equatable & View>: View {
  typealias Body = Never
  var content: Content
  init(content: Content)
}
extension View where Self: Equatable {
  func equatable() -> EquatableView<Self>
}
protocol ViewModifier {
  associatedtype Body: View
  typealias Content = _ViewModifier_Content<Self>
  @ViewBuilder func body(content: Content) -> Body
}
struct _ViewModifier_Content<Modifier: ViewModifier>: View { typealias Body = Never }
extension ViewModifier where Body == Never {
  func body(content: Content) -> Body
}
extension ViewModifier {
  func concat<T>(_ modifier: T) -> ModifiedContent<Self, T>
  func transaction(_ transform: @escaping (inout Transaction) -> Void) -> some ViewModifier
  func animation(_ animation: Animation?) -> some ViewModifier
}
struct EmptyModifier: ViewModifier {
  typealias Body = Never
  static let identity: EmptyModifier
  init()
}
protocol EnvironmentalModifier: ViewModifier where Body == Never {
  associatedtype ResolvedModifier: ViewModifier
  func resolve(in environment: EnvironmentValues) -> ResolvedModifier
}
struct ModifiedContent<Content, Modifier> {
  typealias Body = Never
  var content: Content
  var modifier: Modifier
  init(content: Content, modifier: Modifier)
}
extension ModifiedContent: Equatable where Content: Equatable, Modifier: Equatable {}
extension ModifiedContent: View where Content: View, Modifier: ViewModifier {}
extension ModifiedContent: ViewModifier where Content: ViewModifier, Modifier: ViewModifier {}
extension ModifiedContent: DynamicViewContent where Content: DynamicViewContent, Modifier: ViewModifier {
  typealias Data = Content.Data
  var data: Content.Data { get }
}
struct PlaceholderContentView<Value>: View { typealias Body = Never }
extension View {
  func modifier<T>(_ modifier: T) -> ModifiedContent<Self, T>
  func id<ID: Hashable>(_ id: ID) -> some View
  func tag<V: Hashable>(_ tag: V, includeOptional: Bool = true) -> some View
  static func _printChanges()
  static func _logChanges()
}
struct Group<Content> { typealias Body = Never }
extension Group: View where Content: View {
  init(@ViewBuilder content: () -> Content)
}
extension Group {
  init<Base: View, Result: View>(subviews view: Base, @ViewBuilder transform: @escaping (SubviewsCollection) -> Result) where Content == GroupElementsOfContent<Base, Result>
  init<Base: View, Result: View>(sections view: Base, @ViewBuilder transform: @escaping (SectionCollection) -> Result) where Content == GroupSectionsOfContent<Base, Result>
}
struct GroupElementsOfContent<Subviews: View, Content: View>: View {}
struct GroupSectionsOfContent<Sections: View, Content: View>: View {}
struct Subview: View, Identifiable {
  struct ID: Hashable {}
  var id: ID { get }
  var containerValues: ContainerValues { get }
}
struct SubviewsCollection: RandomAccessCollection, View {
  typealias Element = Subview
  typealias Index = Int
  typealias SubSequence = SubviewsCollectionSlice
  var startIndex: Int { get }
  var endIndex: Int { get }
  subscript(index: Int) -> Subview { get }
  subscript(bounds: Range<Int>) -> SubviewsCollectionSlice { get }
}
struct SubviewsCollectionSlice: RandomAccessCollection, View {
  typealias Element = Subview
  typealias Index = Int
  typealias SubSequence = SubviewsCollectionSlice
  var startIndex: Int { get }
  var endIndex: Int { get }
  subscript(index: Int) -> Subview { get }
  subscript(bounds: Range<Int>) -> SubviewsCollectionSlice { get }
}
struct SectionCollection: RandomAccessCollection {
  typealias Element = SectionConfiguration
  typealias Index = Int
  var startIndex: Int { get }
  var endIndex: Int { get }
  subscript(index: Int) -> SectionConfiguration { get }
}
struct SectionConfiguration: Identifiable {
  struct ID: Hashable {}
  var id: ID { get }
  var containerValues: ContainerValues { get }
  var header: SubviewsCollection { get }
  var footer: SubviewsCollection { get }
  var content: SubviewsCollection { get }
}
protocol ContainerValueKey {
  associatedtype Value
  static var defaultValue: Value { get }
}
struct ContainerValues {
  subscript<Key: ContainerValueKey>(key: Key.Type) -> Key.Value { get set }
  func tag<V: Hashable>(for type: V.Type) -> V?
  func hasTag<V: Hashable>(_ tag: V) -> Bool
}
extension View {
  func containerValue<V>(_ keyPath: WritableKeyPath<ContainerValues, V>, _ value: V) -> some View
}
struct ForEach<Data: RandomAccessCollection, ID: Hashable, Content> {
  var data: Data
  var content: (Data.Element) -> Content
}
extension ForEach: View where Content: View { typealias Body = Never }
extension ForEach: DynamicViewContent where Content: View {}
extension ForEach where ID == Data.Element.ID, Content: View, Data.Element: Identifiable {
  init(_ data: Data, @ViewBuilder content: @escaping (Data.Element) -> Content)
}
extension ForEach where Content: View {
  init(_ data: Data, id: KeyPath<Data.Element, ID>, @ViewBuilder content: @escaping (Data.Element) -> Content)
  @_disfavoredOverload init<C>(_ data: Binding<C>, @ViewBuilder content: @escaping (Binding<C.Element>) -> Content) where Data == LazyMapSequence<C.Indices, (C.Index, ID)>, ID == C.Element.ID, C: MutableCollection, C: RandomAccessCollection, C.Element: Identifiable, C.Index: Hashable
  @_disfavoredOverload init<C>(_ data: Binding<C>, id: KeyPath<C.Element, ID>, @ViewBuilder content: @escaping (Binding<C.Element>) -> Content) where Data == LazyMapSequence<C.Indices, (C.Index, ID)>, C: MutableCollection, C: RandomAccessCollection, C.Index: Hashable
}
extension ForEach where Data == Range<Int>, ID == Int, Content: View {
  init(_ data: Range<Int>, @ViewBuilder content: @escaping (Int) -> Content)
}
extension ForEach {
  init<V: View>(subviews view: V, @ViewBuilder content: @escaping (Subview) -> Content) where Data == ForEachSubviewCollection<Content>, ID == Subview.ID, Content: View
  init<V: View>(sections view: V, @ViewBuilder content: @escaping (SectionConfiguration) -> Content) where Data == ForEachSectionCollection<Content>, ID == SectionConfiguration.ID, Content: View
}
struct ForEachSubviewCollection<Content: View>: RandomAccessCollection {
  typealias Element = Subview
  typealias Index = Int
}
struct ForEachSectionCollection<Content: View>: RandomAccessCollection {
  typealias Element = SectionConfiguration
  typealias Index = Int
}
struct IndexedIdentifierCollection<Base: Collection, ID: Hashable>: Collection {
  struct Element {}
  typealias Index = Base.Index
}
extension IndexedIdentifierCollection: BidirectionalCollection where Base: BidirectionalCollection {}
extension IndexedIdentifierCollection: RandomAccessCollection where Base: RandomAccessCollection {}
struct EditableCollectionContent<Content, Data> {}
extension EditableCollectionContent: View where Content: View {}
struct EditActions<Data>: OptionSet {
  let rawValue: Int
  init(rawValue: Int)
}
extension EditActions where Data: MutableCollection {
  static var move: EditActions<Data> { get }
  static var all: EditActions<Data> { get }
}
extension EditActions where Data: RangeReplaceableCollection {
  static var delete: EditActions<Data> { get }
  static var all: EditActions<Data> { get }
}
extension EditActions where Data: MutableCollection, Data: RangeReplaceableCollection {
  static var all: EditActions<Data> { get }
}
protocol DynamicViewContent<Data>: View {
  associatedtype Data: Collection
  var data: Data { get }
}
extension DynamicViewContent {
  func onDelete(perform action: ((IndexSet) -> Void)?) -> some DynamicViewContent
  func onMove(perform action: ((IndexSet, Int) -> Void)?) -> some DynamicViewContent
  func onInsert(of supportedContentTypes: [UTType], perform action: @escaping (Int, [NSItemProvider]) -> Void) -> some DynamicViewContent
  func onInsert(of supportedContentTypes: [String], perform action: @escaping (Int, [NSItemProvider]) -> Void) -> some DynamicViewContent
  func dropDestination<T: Transferable>(for payloadType: T.Type = T.self, action: @escaping ([T], Int) -> Void) -> some DynamicViewContent
}
extension RangeReplaceableCollection where Self: MutableCollection {
  mutating func remove(atOffsets offsets: IndexSet)
}
extension MutableCollection {
  mutating func move(fromOffsets source: IndexSet, toOffset destination: Int)
}
enum Visibility: Hashable, CaseIterable { case automatic, visible, hidden }
enum Prominence: Hashable { case standard, increased }
@_separateModule extension ForEach {
  @_disfavoredOverload init<C, R>(_ data: Binding<C>, editActions: EditActions<C>, @ViewBuilder content: @escaping (Binding<C.Element>) -> R) where Data == IndexedIdentifierCollection<C, ID>, ID == C.Element.ID, Content == EditableCollectionContent<R, C>, C: MutableCollection, C: RandomAccessCollection, R: View, C.Element: Identifiable, C.Index: Hashable
  @_disfavoredOverload init<C, R>(_ data: Binding<C>, id: KeyPath<C.Element, ID>, editActions: EditActions<C>, @ViewBuilder content: @escaping (Binding<C.Element>) -> R) where Data == IndexedIdentifierCollection<C, ID>, Content == EditableCollectionContent<R, C>, C: MutableCollection, C: RandomAccessCollection, R: View, C.Index: Hashable
}
enum _VariadicView {
  typealias Root = _VariadicView_Root
  typealias ViewRoot = _VariadicView_ViewRoot
  typealias Children = _VariadicView_Children
  typealias UnaryViewRoot = _VariadicView_UnaryViewRoot
  typealias MultiViewRoot = _VariadicView_MultiViewRoot
  struct Tree<Root: _VariadicView_Root, Content> {}
}
extension _VariadicView.Tree: View where Root: _VariadicView_ViewRoot, Content: View {
  init(_ root: Root, @ViewBuilder content: () -> Content)
}
protocol _VariadicView_Root {}
protocol _VariadicView_ViewRoot: _VariadicView_Root {
  associatedtype Body: View
  @ViewBuilder func body(children: _VariadicView.Children) -> Body
}
protocol _VariadicView_UnaryViewRoot: _VariadicView_ViewRoot {}
protocol _VariadicView_MultiViewRoot: _VariadicView_ViewRoot {}
struct _VariadicView_Children: View, RandomAccessCollection {
  struct Element: View, Identifiable { var id: AnyHashable { get } }
  typealias Index = Int
  subscript(index: Int) -> Element { get }
}
