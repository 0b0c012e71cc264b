/** `«old→new»` is a change, and `‸` the place that is asked about. */

export function sides(source: string): { before: string; after: string } {
  const side = (group: string) => source.replace(/«(.*?)→(.*?)»/g, group);
  return { before: side("$1"), after: side("$2").replace("‸", "") };
}

export const CASES: [title: string, name: string, source: string][] = [
  [
    "labels change in calls, compound names and later trailing closures",
    "raise(gallons:_:to:then:done:)",
    `func ‸«lift→raise»(«→gallons »liters: Int, «by→_» step: Int = 1, «_ →»to: Int..., «→then »start: () -> Void, «→done »end: () -> Void) { _ = liters }
«lift→raise»(«liters→gallons»: 1, «start→then»: {}, «end→done»: {})
«lift→raise»(«liters→gallons»: 1, «by: →»2, «→to: »3, 4) {} «end→done»: {}
let f = «lift→raise»(«liters→gallons»:«by→_»:«_→to»:«start→then»:«end→done»:)`,
  ],
  [
    "a plain name on a label changes that label",
    "gallons",
    `func lift(«→gallons »liters: Int, by: Int) {}
lift(‸«liters→gallons»: 1, by: 2)`,
  ],
  [
    "a parameter keeps its label",
    "amount",
    `func lift(«→liters »«liters→amount»: Int) -> Int { ‸«liters→amount» }
_ = lift(liters: 1)`,
  ],
  [
    "a parameter that takes its label's name needs only one",
    "by",
    `func lift(«by step→by»: Int) -> Int { ‸«step→by» }`,
  ],
  [
    "requirements, witnesses, defaults and overrides change together",
    "raise(to:)",
    `protocol Pump { func «lift→raise»(«level→to»: Int) }
protocol Strong: Pump { func «lift→raise»(«level→to»: Int) }
extension Pump { func «lift→raise»(«→to »level: Int) {} }
class Hand { func «lift→raise»(«→to »level: Int) {} }
extension Hand: Pump {}
class Foot: Hand { override func ‸«lift→raise»(«level→to» l: Int) { super.«lift→raise»(«level→to»: l) } }
struct Other { func lift(level: Int) {} }
func use(p: any Strong, o: Other) { p.«lift→raise»(«level→to»: 1); o.lift(level: 1) }`,
  ],
  [
    "an associated type changes with its witnesses",
    "Cargo",
    `protocol Box { associatedtype ‸«Item→Cargo»; var item: «Item→Cargo» { get } }
struct A: Box { typealias «Item→Cargo» = Int; var item: «Item→Cargo» }
struct B<«Item→Cargo»>: Box { var item: «Item→Cargo» }
struct C: Box { var item: Int }
extension B where «Item→Cargo»: Equatable { func f(_: C.«Item→Cargo») {} }`,
  ],
  [
    "a wrapped property changes its projection, its storage and its memberwise label",
    "height",
    `@propertyWrapper struct W { var wrappedValue: Int; var projectedValue: Bool { true } }
struct Tank {
  @W var «level→height»: Int
  func f() -> (Bool, W, Bool) { ($‸«level→height», _«level→height», self.$«level→height») }
}
extension Tank { init(empty: Bool) { self.init(«level→height»: 0) } }
let make = Tank.init(«level→height»:), path = \\Tank.«level→height»
_ = Tank(«level→height»: 1)`,
  ],
  [
    "a memberwise label means its property",
    "height",
    `struct Tank { var «level→height» = 0 }\n_ = Tank(‸«level→height»: 1)`,
  ],
  [
    "shorthand bindings and captures follow the variable",
    "height",
    `func f() {
  let «level→height»: Int? = 1
  if let «level→height» { _ = ‸«level→height» + 1 }
  _ = { [«level→height»] in «level→height» }
  if let level = «level→height» { _ = level }
}`,
  ],
  [
    "the patterns of one case bind one name",
    "n",
    `enum E { case a(Int), b(Int), c(Int) }
func f(e: E) { switch e { case .a(let «x→n»), .b(let «x→n»): _ = ‸«x→n»; case .c(let x): _ = x } }`,
  ],
  [
    "an enum case changes in patterns, with or without labels",
    "disc(_:at:)",
    `enum Shape { case ‸«circle→disc»(«radius: →»Int, «→at: »Int) }
let s = Shape.«circle→disc»(«radius: →»1, «→at: »2)
if case .«circle→disc»(«radius: →»let r, _) = s { _ = r }
if case let .«circle→disc»(r, c) = s { _ = r + c }`,
  ],
  [
    "an associated value's name is its label",
    "size",
    "enum Shape { case disc(‸«radius→size»: Int) }\n_ = Shape.disc(«radius→size»: 1)",
  ],
  [
    "an initializer's labels change inside another type",
    "init(b:)",
    "struct A { ‸init(«→b »a: Int) {} }\nstruct B { init() { _ = A(«a→b»: 1) } }",
  ],
  [
    "an initializer's labels change in subclasses that inherit it",
    "init(height:)",
    `class A { ‸init(«→height »level: Int) {} }
class B: A {}
class C: A { override init(«→height »level: Int) { super.init(«level→height»: level) } }
let b = B(«level→height»: 1), c: C = .init(«level→height»: 2)`,
  ],
  [
    "a subscript gains a label",
    "subscript(at:)",
    `struct Row { ‸subscript(«→at »i: Int) -> Int { i } }\n_ = Row()[«→at: »0]\n_ = \\Row.[«→at: »1]`,
  ],
  [
    "a wrapper's initializer changes in attributes",
    "init(wrappedValue:max:)",
    `@propertyWrapper struct W { var wrappedValue: Int; ‸init(wrappedValue: Int, «→max »limit: Int) { self.wrappedValue = limit } }
struct S { @W(«limit→max»: 3) var x = 1 }`,
  ],
  [
    "inactive branches change too",
    "raise",
    `#if os(Windows)
func «lift→raise»(_ x: Bool) {}
func w() { «lift→raise»(true) }
#else
func ‸«lift→raise»(_ x: Int) {}
#endif`,
  ],
  [
    "a keyword gets backticks where it needs them",
    "default",
    "enum Mode { case ‸«plain→`default`» }\nlet m = Mode.«plain→default»",
  ],
  ["backticks go with the old name", "plain", "enum Mode { case «`default`→plain» }\nlet m = Mode.‸«default→plain»"],
  [
    "a type changes everywhere but in Self, strings and comments",
    "Vat",
    `struct ‸«Tank→Vat» { static func make() -> Self { Self() } } // Tank
extension «Tank→Vat» { static let all: [«Tank→Vat»] = [«Tank→Vat»(), .init()] }
let s = "Tank \\(«Tank→Vat».self)"`,
  ],
  [
    "a coded property changes with its written key",
    "height",
    `struct Tank: Codable { var ‸«level→height»: Int; enum CodingKeys: String, CodingKey { case «level→height» = "l" } }`,
  ],
  [
    "a coded property changes with the key that the compiler makes",
    "height",
    `struct Tank: Codable {
  var ‸«level→height»: Int
  init(from decoder: any Decoder) throws { «level→height» = try decoder.container(keyedBy: CodingKeys.self).decode(Int.self, forKey: .«level→height») }
}`,
  ],
  ["an overload may share the new name", "g", `func ‸«f→g»(_: Int) {}\nfunc g(_: String) {}\n«f→g»(1)`],
];

export const REFUSALS: [name: string, source: string, reason: RegExp][] = [
  ["b", "struct S { var ‸a = 0; var b = 0 }", /clash with S\.b at main\.swift:1/],
  ["g", "func ‸f(_: Int) {}\nfunc g(_: Int) {}", /clash with g\(_:\) at main\.swift:2/],
  ["b", "func f() { let ‸a = 1; let b = 2 }", /clash with f\.b/],
  ["b", "func f(‸a: Int, b: Int) {}", /clash with f\.b/],
  ["b", "let b = 1\nfunc f() -> Int { let ‸a = 2\n return a + b }", /b at main\.swift:3 would no longer mean/],
  ["b", "struct S { var ‸a = 0; func f(b: Int) -> Int { a + b } }", /would no longer mean/],
  ["max", "struct S { func ‸top() -> Int { max(1, 2) } }", /S\.max\(\) would hide max\(_:_:\) at main\.swift:1/],
  ["g", "func ‸f(_: Int) {}\nstruct S { func g() { f(1) } }", /S\.g\(\) would hide g\(_:\)/],
  ["g", "class A { func ‸f() {} }\nclass B: A { func g() {} }", /clash with B\.g\(\)/],
  [
    "g",
    "protocol P { func g() }\nextension P { func g() {} }\nstruct S: P { func ‸f() {} }",
    /overrides or implements/,
  ],
  [
    "text",
    'struct S: CustomStringConvertible { var ‸description = "" }',
    /CustomStringConvertible\.description, which is declared by the SDK/,
  ],
  ["size", "protocol P { var ‸count: Int { get } }\nextension Array: P {}", /must keep the name of Array\.count/],
  ["size", "let n = [1].‸count", /declared by the SDK, in Swift/],
  ["g", "import Missing\nclass A: Base { override func ‸f() {} }", /class that is not known in full/],
  ["value", "@propertyWrapper struct W { var ‸wrappedValue = 0 }", /Swift finds W\.wrappedValue by its name/],
  ["plus", "struct S { static func ‸+ (a: S, b: S) -> S { a } }", /is an operator/],
  ["make", "struct S { ‸init(a: Int) {} }", /only the labels/],
  ["g(a:b:)", "func ‸f(a: Int) {}", /has 1 argument labels/],
  ["a b", "let ‸x = 1", /no Swift identifier/],
  ["self", "let ‸x = 1", /cannot be named self/],
  ["y", "let x = ‸1", /no name is there/],
];

export const WARNINGS: [source: string, warning: RegExp | undefined][] = [
  ["enum E: String { case ‸a }", /raw value of E\.a changes from "a" to "other"/],
  ['enum E: String { case ‸a = "x" }', undefined],
  ["enum E: Int, Codable { case ‸a }", undefined],
  ["struct S: Codable { var ‸a = 0 }", /coding key of S\.a changes/],
  ["struct S: Codable { var ‸a = 0; enum CodingKeys: CodingKey { case a } }", /coding key of S\.CodingKeys\.a changes/],
  ["struct S: Codable { var ‸a: Int { 0 } }", undefined],
  ["class C { @objc func ‸tap() {} }", /Objective-C name of C\.tap\(\) changes.*@objc\(tap\)/],
  ["class C { @objc(tap) func ‸tap() {} }", undefined],
];
