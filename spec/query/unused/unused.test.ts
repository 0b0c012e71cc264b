import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { explainUse, findUnused, type UnusedOptions } from "../../../query/unused/unused.js";
import { jsonLines, scratchFolder, swiftdex, withIndex, writeFiles, type Files } from "../../support/scratch.js";
import { packageOf } from "../reachability/support.js";

async function unusedIn(root: string, options?: UnusedOptions): Promise<string[]> {
  return (await withIndex({ root }, (index) => findUnused(index, options))).map(({ name }) => name);
}

/** Each is `main.swift`. Exactly the declarations on the lines that end in `// dead` are listed. */
const CASES: [title: string, source: string, others?: Files][] = [
  [
    "functions that only call each other are dead",
    `func ping() { pong() } // dead
    func pong() { ping() } // dead
    func used() {}
    func used(_ x: Int) {} // dead
    used()`,
  ],
  [
    "a type stands for its members and extensions",
    `struct Gone { // dead
      func run() { helper() }
    }
    extension Gone: CustomStringConvertible { var description: String { "" } }
    func helper() {} // dead`,
  ],
  [
    "a witness needs a used requirement and a used type",
    `protocol Shape {
      func area() -> Int
      func name() // dead
    }
    struct Square: Shape, CustomStringConvertible {
      func area() -> Int { 1 }
      func name() {} // dead
      var description: String { "" }
    }
    struct Circle: Shape { // dead
      func area() -> Int { pi() }
      func name() {}
    }
    func pi() -> Int { 3 } // dead
    print((Square() as Shape).area())`,
  ],
  [
    "an override keeps its base, and a used base its overrides",
    `class Base {
      func a() {}
      func b() {}
      func c() {} // dead
    }
    final class Sub: Base {
      override func a() {}
      override func b() {}
      override func c() {} // dead
      deinit {}
    }
    Base().a(); Sub().b()`,
  ],
  [
    "coding, raw values and CaseIterable keep what they can make",
    `struct Note: Codable {
      var title = ""
      var loud: String { "" } // dead
      enum CodingKeys: String, CodingKey { case title }
    }
    enum Raw: Int { case one }
    enum All: CaseIterable { case one }
    enum Plain {
      case one
      case two // dead
    }
    print(Note.self, Raw.self, All.self, Plain.one)`,
  ],
  [
    "the hooks of builders, wrappers, interpolation and dynamic members are kept",
    `@resultBuilder enum Sum {
      static func buildBlock(_ parts: Int...) -> Int { 0 }
      static func other() {} // dead
    }
    @propertyWrapper struct Box {
      init(wrappedValue: Int) {}
      var wrappedValue: Int { 0 }
      var projectedValue: Int { 0 }
    }
    @dynamicMemberLookup struct Bag {
      @Box var size = 1
      subscript(dynamicMember name: String) -> Int { size }
      subscript(index: Int) -> Int { 0 } // dead
    }
    extension String.StringInterpolation { mutating func appendInterpolation(hex: Int) {} }
    @Sum func total() -> Int { 1 }
    print(total(), Bag())`,
  ],
  [
    "a memberwise initializer keeps what it is given",
    `struct Card {
      var title = ""
      var spare = 0 // dead
      var action: () -> Void = {}
    }
    struct Pair { var left = 0 }
    print(Card(title: "") {}, [1].map(Pair.init))`,
  ],
  [
    "a class keeps an initializer that it needs, and one that forbids a use",
    `final class Held {
      let size: Int
      init(size: Int) { self.size = size }
    }
    struct Names { private init() {} }
    func size(of held: Held?) -> Int? { held?.size }
    print(size(of: nil) as Any, Names.self)`,
  ],
  [
    "a use in an inactive branch counts, and an inactive twin is kept",
    `func onWindows() {}
    #if os(Windows)
    func open(_ handle: UInt) {}
    func never() {} // dead
    onWindows()
    #else
    func open(_ handle: Int) {}
    #endif
    open(1)`,
  ],
  [
    "a possible reference counts, and so does a missing supertype",
    `import Elsewhere
    struct Item {
      func maybe() {}
      func never() {} // dead
    }
    final class Page: Screen {
      typealias Model = Int
      struct State {}
      func didLoad() {}
      private func never() {} // dead
    }
    unknown(Item(), Page()).maybe()`,
  ],
  [
    "a macro may use the members of its type",
    `@attached(member, names: arbitrary) macro Stored() = #externalMacro(module: "M", type: "S")
    @Stored struct Row { var column = 0 }
    print(Row.self)`,
  ],
  [
    "a property list keeps the class that it names",
    `class Named {}
    class Unnamed {} // dead`,
    { "Info.plist": "<plist><string>$(PRODUCT_MODULE_NAME).Named</string></plist>" },
  ],
  [
    "a comment keeps a declaration, its members and what they use",
    `// swiftdex:keep
    struct Kept { func run() { helper() } }
    func helper() {}
    func next() {} // dead
    func last() {} // swiftdex:keep
    func after() {} // dead`,
  ],
];

for (const [title, source, others] of CASES) {
  test(title, async () => {
    const rows = await withIndex({ root: scratchFolder({ "main.swift": source, ...others }) }, findUnused);
    const lines = source.split("\n");
    assert.deepEqual(
      rows.map(({ line }) => lines[line - 1]),
      lines.filter((line) => line.endsWith("// dead")),
    );
  });
}

test("tests are roots, and so is a library's public API unless that is turned off", async () => {
  const root = packageOf({
    "Sources/Kit/Kit.swift": "public func api() {}\nfunc tested() {}\nstruct Inner { public func hidden() {} }",
    "Tests/KitTests/T.swift": `import XCTest
      import Testing
      @testable import Kit
      struct Modern { init() {}; @Test func runs() {} }
      final class T: XCTestCase { func testIt() { tested(); _ = Inner() }; func helper() {} }`,
  });
  assert.deepEqual(await unusedIn(root), ["Inner.hidden()", "T.helper()"]);
  assert.deepEqual(await unusedIn(root, { keepPublic: false }), ["api()", "Inner.hidden()", "T.helper()"]);
});

test("a program's public declarations are no roots, and unsaved text counts", async () => {
  const root = scratchFolder({ "App.swift": "@main struct App { static func main() {} }\npublic func spare() {}" });
  assert.deepEqual(await unusedIn(root), ["spare()"]);
  await withIndex({ root }, async (index) => {
    index.session.setUnsavedText("App.swift", "@main struct App { static func main() { spare() } }\nfunc spare() {}");
    assert.deepEqual(await findUnused(index), []);
  });
});

test("the path to a declaration starts at a root", async () => {
  const root = scratchFolder({ "main.swift": "func a() { b() }\nfunc b() {}\nfunc c() {}\na()" });
  await withIndex({ root }, async (index) => {
    const [steps] = (await explainUse(index, "b")).rows;
    assert.deepEqual(
      steps.map(({ name }) => name),
      ["main.swift", "a()", "b()"],
    );
    assert.deepEqual((await explainUse(index, "c")).rows, []);
  });
});

test("the command fails on a finding that the baseline lacks, and replaces no other file", async () => {
  const root = scratchFolder({ "main.swift": "func old() {}\n", "notes.json": "[1]" });
  assert.equal((await swiftdex(root, "unused", "--write-baseline", "base.json")).status, 0);
  assert.equal((await swiftdex(root, "unused", "--baseline", "base.json")).status, 0);
  writeFiles(root, { "main.swift": "func new() {}\nfunc old() {}\n" });
  const { status, stdout } = await swiftdex(root, "unused", "--baseline", "base.json", "--json");
  assert.equal(status, 1);
  assert.deepEqual(
    jsonLines(stdout).map(({ name, usr, kind, path, line, column }) => [name, usr, kind, path, line, column]),
    [["new()", "s:4Demo3newyyF", "function", "main.swift", 1, 6]],
  );
  const refused = await swiftdex(root, "unused", "--write-baseline", "notes.json");
  assert.deepEqual([refused.status, readFileSync(join(root, "notes.json"), "utf8")], [2, "[1]"]);
  assert.match(refused.stderr, /is not a baseline/);
});
