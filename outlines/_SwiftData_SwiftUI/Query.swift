@attached(accessor) @attached(peer, names: prefixed(`_`)) macro Query()
@attached(accessor) @attached(peer, names: prefixed(`_`)) macro Query(transaction: Transaction)
@attached(accessor) @attached(peer, names: prefixed(`_`)) macro Query(animation: Animation)
@attached(accessor) @attached(peer, names: prefixed(`_`)) macro Query<Element: PersistentModel>(_ descriptor: FetchDescriptor<Element>, transaction: Transaction? = nil)
@attached(accessor) @attached(peer, names: prefixed(`_`)) macro Query<Element: PersistentModel>(_ descriptor: FetchDescriptor<Element>, animation: Animation)
@attached(accessor) @attached(peer, names: prefixed(`_`)) macro Query<Element: PersistentModel>(filter: Predicate<Element>? = nil, sort descriptors: [SortDescriptor<Element>] = [], transaction: Transaction? = nil)
@attached(accessor) @attached(peer, names: prefixed(`_`)) macro Query<Element: PersistentModel>(filter: Predicate<Element>? = nil, sort descriptors: [SortDescriptor<Element>] = [], animation: Animation)
@attached(accessor) @attached(peer, names: prefixed(`_`)) macro Query<Value: Comparable, Element: PersistentModel>(filter: Predicate<Element>? = nil, sort keyPath: KeyPath<Element, Value>, order: SortOrder = .forward, transaction: Transaction? = nil)
@attached(accessor) @attached(peer, names: prefixed(`_`)) macro Query<Value: Comparable, Element: PersistentModel>(filter: Predicate<Element>? = nil, sort keyPath: KeyPath<Element, Value>, order: SortOrder = .forward, animation: Animation)
@attached(accessor) @attached(peer, names: prefixed(`_`)) macro Query<Value: Comparable, Element: PersistentModel>(filter: Predicate<Element>? = nil, sort keyPath: KeyPath<Element, Value?>, order: SortOrder = .forward, transaction: Transaction? = nil)
@attached(accessor) @attached(peer, names: prefixed(`_`)) macro Query<Value: Comparable, Element: PersistentModel>(filter: Predicate<Element>? = nil, sort keyPath: KeyPath<Element, Value?>, order: SortOrder = .forward, animation: Animation)
struct Query<Element: PersistentModel, Result>: DynamicProperty {
  var wrappedValue: Result { get }
  var fetchError: (any Error)? { get }
  var modelContext: ModelContext { get }
  init(_ descriptor: FetchDescriptor<Element>, transaction: Transaction? = nil) where Result == [Element]
  init(_ descriptor: FetchDescriptor<Element>, animation: Animation) where Result == [Element]
  init(filter: Predicate<Element>? = nil, sort descriptors: [SortDescriptor<Element>] = [], transaction: Transaction? = nil) where Result == [Element]
  init(filter: Predicate<Element>? = nil, sort descriptors: [SortDescriptor<Element>] = [], animation: Animation) where Result == [Element]
  init<Value: Comparable>(filter: Predicate<Element>? = nil, sort keyPath: KeyPath<Element, Value>, order: SortOrder = .forward, transaction: Transaction? = nil) where Result == [Element]
  init<Value: Comparable>(filter: Predicate<Element>? = nil, sort keyPath: KeyPath<Element, Value>, order: SortOrder = .forward, animation: Animation) where Result == [Element]
  init<Value: Comparable>(filter: Predicate<Element>? = nil, sort keyPath: KeyPath<Element, Value?>, order: SortOrder = .forward, transaction: Transaction? = nil) where Result == [Element]
  init<Value: Comparable>(filter: Predicate<Element>? = nil, sort keyPath: KeyPath<Element, Value?>, order: SortOrder = .forward, animation: Animation) where Result == [Element]
}
