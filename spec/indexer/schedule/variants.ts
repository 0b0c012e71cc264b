/**
 * A package whose declarations each come in several forms. Each use has a file to itself and spells as little as it
 * can, so that a dependency that goes untracked leaves a stale record.
 */

const manifest = (settings: string) => `// swift-tools-version: 5.9
import PackageDescription
let package = Package(name: "Demo", targets: [
  .target(name: "Core", swiftSettings: [${settings}]),
  .target(name: "App", dependencies: ["Core"]),
])`;

const CORE: Record<string, string[]> = {
  Pick: [
    "public func pick(_ x: Any) {}",
    "public func pick(_ x: Any) {}\npublic func pick<T: Marked>(_ x: T) {}",
    "public func pick(_ x: Any) {}\npublic func pick(_ x: Int) {}\npublic func pick<T: Marked>(_ x: T) {}",
  ],
  Marked: [
    "public protocol Marked {}",
    "public protocol Marked: Titled {}",
    "public protocol Marked { func mark() }",
    "public protocol Marked { init(size: Int) }",
  ],
  Titled: ["public protocol Titled {}", "public protocol Titled { var title: String { get } }"],
  TitledDefaults: [
    'extension Titled { public var title: String { "" } }',
    "extension Titled { public var title: Int { 0 }; public func mark() {} }",
    "extension Titled { public init(copy: Self) { self = copy } }",
  ],
  Item: [
    "public struct Item { public init() {} }",
    "public struct Item: Marked { public init() {} }",
    "public final class Item { public init() {} }",
    "public struct Item<T> { public init() where T == Int {} }",
  ],
  ItemMembers: [
    "extension Item { public func mark() {} }",
    "extension Item { public subscript(i: Int) -> Int { i }; public func callAsFunction() -> Int { 1 } }",
    'extension Item { public subscript(i: Int) -> String { "" }; public init(size: Int) { self.init() } }',
    "extension Item: Equatable { public static func == (a: Item, b: Item) -> Bool { true } }",
  ],
  Make: [
    "public func make() -> Item { Item() }",
    "public func make() -> Alias { fatalError() }",
    "#if FLAG\npublic func make() -> Int { 0 }\n#else\npublic func make() -> Bag { Bag() }\n#endif",
  ],
  Alias: ["public typealias Alias = Item", "public typealias Alias = String", "public typealias Alias = Bag"],
  AliasMembers: ["extension Alias { public func extra() {} }", "extension Item { public func extra() {} }"],
  Inferred: ["public let inferred = make()", "public let inferred = 1.5", "public let inferred: Set = [1]"],
  Chained: ["public let chained = inferred", "public let chained = [inferred]"],
  Bag: [
    "public struct Bag: Sequence { public init() {} }",
    "public struct Bag { public init() {} }",
    "public struct Bag: Sequence, Marked { public init() {} }",
  ],
  BagIteration: [
    "extension Bag { public func makeIterator() -> Cursor { Cursor() } }",
    "extension Bag { public func makeIterator() -> IndexingIterator<[String]> { fatalError() } }",
  ],
  Cursor: [
    "public struct Cursor: IteratorProtocol { public func next() -> Int? { nil } }",
    "public struct Cursor: IteratorProtocol { public func next() -> Item? { nil } }",
  ],
  Source: ["public protocol Source { associatedtype Output; func produce() -> Output }\npublic struct Well: Source {}"],
  Drain: ["public func drain<S: Source>(_ s: S) -> S.Output { s.produce() }\npublic func well() -> Well { Well() }"],
  WellMembers: [
    "extension Well { public func produce() -> Int { 0 } }",
    "extension Well { public func produce() -> Item { Item() } }",
  ],
  Base: [
    "open class Base { public init() {}; open func run() {} }",
    "open class Base { public init(id: Int = 0) {}; open func run(fast: Bool = true) {} }",
  ],
  Middle: ["open class Middle: Base {}", "open class Middle: Base { open override func run() {} }"],
  Wrapper: [
    "@propertyWrapper public struct Wrapper { public init() {}; public var wrappedValue = 0; public var projectedValue = 0 }",
    "@propertyWrapper public struct Wrapper { public init() {}; public var wrappedValue = Item(); public var projectedValue = Bag() }",
  ],
  Operators: [
    "infix operator <+>: AdditionPrecedence\npublic func <+> (a: Int, b: Int) -> Int { a }",
    "infix operator <+>: ComparisonPrecedence\npublic func <+> (a: Int, b: Int) -> Item { Item() }",
  ],
  Foreign: [
    "",
    "extension Int: Marked {}",
    "extension Int: Titled {}",
    'extension String { public init(size: Int) { self = "" } }',
    "public func ~= (a: String, b: Int) -> Bool { true }",
    "@_exported import Foundation",
  ],
};

const APP: Record<string, string[]> = {
  Size: [
    "struct Size { var width = 0; var height = 0 }",
    "struct Size { var height = 0; var width = 0 }",
    "struct Size { var width: Double; var height = 0 }",
  ],
  Measure: ["func measure(_ size: Size) {}"],
  Choice: ["enum Choice { case one, two }", "enum Choice { case one, two(Int) }", "enum Choice: Int { case one }"],
  Choose: ["func choose() -> Choice { .one }"],
  Holder: ["struct Holder { @Wrapper var held }\nfunc holder() -> Holder { Holder() }"],
  Conformance: ["", "extension Item: Titled {}", "extension Size: Marked {}", "extension Middle: Marked {}"],
  SizeMembers: ["", "extension Size { func mark() {} }", "extension Size { init(size: Int) { fatalError() } }"],
  Shadow: ["", "struct Item {}", "func pick(_ x: Item) {}", "func make() -> Size { fatalError() }"],
  Leaf: ["class Leaf: Middle { override func run() {} }", "class Leaf: Middle {}"],
};

const USES = [
  "pick(make())",
  "pick(1)",
  "pick(chained)",
  "pick(make()[0])",
  "pick(make()())",
  "make().extra()",
  "_ = make() == make()",
  "_ = make().title",
  "_ = 1.title",
  "for x in Bag() { pick(x) }",
  "for x in make() { _ = x.description }",
  "_ = drain(well()).description",
  "_ = Alias(size: 1)",
  "_ = Item(copy: Item())",
  "_ = Leaf()",
  "Leaf().run()",
  "measure(.init(width: 1))",
  "_ = Size(width: 1, height: 2)",
  "_ = choose() == choose()",
  "_ = choose().rawValue",
  "_ = holder().$held.description",
  "_ = holder().held.description",
  "_ = 1 <+> 2 + 3",
  'switch 1 { case "a": break; default: break }',
  "_ = Date()",
];

const inModule = (module: string, prefix: string, files: Record<string, string[]>) =>
  Object.entries(files).map(([name, texts]) => [`Sources/${module}/${name}.swift`, texts.map((text) => prefix + text)]);

/** The forms of each file, by path. */
export const VARIANTS: Record<string, string[]> = Object.fromEntries([
  ["Package.swift", [manifest(""), manifest('.define("FLAG")')]],
  ...inModule("Core", "", CORE),
  ...inModule("App", "import Core\n", APP),
  ...inModule(
    "App",
    "import Core\n",
    Object.fromEntries(USES.map((use, n) => [`Use${n}`, [`func use${n}() { ${use} }`]])),
  ),
]);
