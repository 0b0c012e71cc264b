@propertyWrapper struct FetchRequest<Result: NSFetchRequestResult>: DynamicProperty {
  struct Configuration {
    var nsSortDescriptors: [NSSortDescriptor]
    var nsPredicate: NSPredicate?
  }
  var wrappedValue: FetchedResults<Result> { get }
  var projectedValue: Binding<Configuration> { get }
  mutating func update()
  init(entity: NSEntityDescription, sortDescriptors: [NSSortDescriptor], predicate: NSPredicate? = nil, animation: Animation? = nil)
  init(fetchRequest: NSFetchRequest<Result>, animation: Animation? = nil)
  init(fetchRequest: NSFetchRequest<Result>, transaction: Transaction)
}
extension FetchRequest where Result: NSManagedObject {
  init(sortDescriptors: [NSSortDescriptor], predicate: NSPredicate? = nil, animation: Animation? = nil)
  init(sortDescriptors: [SortDescriptor<Result>], predicate: NSPredicate? = nil, animation: Animation? = nil)
}
extension FetchRequest.Configuration where Result: NSManagedObject {
  var sortDescriptors: [SortDescriptor<Result>]
}
struct FetchedResults<Result: NSFetchRequestResult>: RandomAccessCollection {
  typealias Element = Result
  typealias Index = Int
  typealias Indices = Range<Int>
  var nsSortDescriptors: [NSSortDescriptor] { get nonmutating set }
  var nsPredicate: NSPredicate? { get nonmutating set }
  var startIndex: Int { get }
  var endIndex: Int { get }
  subscript(position: Int) -> Result { get }
}
extension FetchedResults where Result: NSManagedObject {
  var sortDescriptors: [SortDescriptor<Result>] { get nonmutating set }
}
@propertyWrapper struct SectionedFetchRequest<SectionIdentifier: Hashable, Result: NSFetchRequestResult>: DynamicProperty {
  struct Configuration {
    var sectionIdentifier: KeyPath<Result, SectionIdentifier>
    var nsSortDescriptors: [NSSortDescriptor]
    var nsPredicate: NSPredicate?
  }
  var wrappedValue: SectionedFetchResults<SectionIdentifier, Result> { get }
  var projectedValue: Binding<Configuration> { get }
  init(entity: NSEntityDescription, sectionIdentifier: KeyPath<Result, SectionIdentifier>, sortDescriptors: [NSSortDescriptor], predicate: NSPredicate? = nil, animation: Animation? = nil)
  init(fetchRequest: NSFetchRequest<Result>, sectionIdentifier: KeyPath<Result, SectionIdentifier>, animation: Animation? = nil)
  init(fetchRequest: NSFetchRequest<Result>, sectionIdentifier: KeyPath<Result, SectionIdentifier>, transaction: Transaction)
}
extension SectionedFetchRequest where Result: NSManagedObject {
  init(sectionIdentifier: KeyPath<Result, SectionIdentifier>, sortDescriptors: [NSSortDescriptor], predicate: NSPredicate? = nil, animation: Animation? = nil)
  init(sectionIdentifier: KeyPath<Result, SectionIdentifier>, sortDescriptors: [SortDescriptor<Result>], predicate: NSPredicate? = nil, animation: Animation? = nil)
}
struct SectionedFetchResults<SectionIdentifier: Hashable, Result: NSFetchRequestResult>: RandomAccessCollection {
  struct Section: Identifiable, RandomAccessCollection {
    typealias Element = Result
    typealias Index = Int
    let id: SectionIdentifier
    var startIndex: Int { get }
    var endIndex: Int { get }
    subscript(position: Int) -> Result { get }
  }
  typealias Element = Section
  typealias Index = Int
  var nsSortDescriptors: [NSSortDescriptor] { get nonmutating set }
  var nsPredicate: NSPredicate? { get nonmutating set }
  var sectionIdentifier: KeyPath<Result, SectionIdentifier> { get nonmutating set }
  var startIndex: Int { get }
  var endIndex: Int { get }
  subscript(position: Int) -> Section { get }
}
