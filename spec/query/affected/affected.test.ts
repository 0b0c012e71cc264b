import assert from "node:assert/strict";
import { test } from "node:test";
import { findAffected } from "../../../query/affected/affected.js";
import { scratchFolder, withIndex, writeFiles, type Files } from "../../support/scratch.js";
import { commitAll, packageOf } from "../reachability/support.js";

const KIT = `protocol Shape { func area() -> Int }
struct Square: Shape, CustomStringConvertible {
  func area() -> Int { side() }
  var description: String { "square" }
}
func side() -> Int { 1 }
func parse(_ x: Int) {}
func parse<T>(_ x: T) {}
func lonely() {}
`;
const TESTS = `import XCTest
import Testing
@testable import Kit
func make() -> Shape { Square() }
class ShapeTests: XCTestCase {
  func testArea() { _ = make().area() }
  func testText() { print(make()) }
}
class ParseTests: XCTestCase {
  override func setUp() { prepare() }
  func testParse() { parse(1) }
  func testParseNothing() {}
}
final class MoreTests: ParseTests {}
func prepare() { _ = 0 }
struct Modern { @Test func sides() { _ = side() } }
`;
const [AREA, TEXT, SIDES] = ["ShapeTests/testArea", "ShapeTests/testText", "Modern/sides()"];
const PARSE = ["MoreTests/testParse", "ParseTests/testParse"];
const SET_UP = [PARSE[0], "MoreTests/testParseNothing", PARSE[1], "ParseTests/testParseNothing"];
const ALL = [SIDES, ...SET_UP, AREA, TEXT];
const kit = (from: string, to: string): Files => ({ "Sources/Kit/Kit.swift": KIT.replace(from, to) });

const CASES: [title: string, edit: Files, declarations: string[], tests: string[]][] = [
  ["a body, through a requirement", kit("{ 1 }", "{ 2 }"), ["side()"], [SIDES, AREA]],
  ["a witness that the library calls", kit('"square"', '"box"'), ["Square.description"], [AREA, TEXT]],
  ["a deleted overload", kit("func parse(_ x: Int) {}", ""), [], PARSE],
  ["what no test reaches", kit("lonely() {}", "lonely() { _ = 1 }"), ["lonely()"], []],
  ["comments, line ends and prose", { ...kit("func side", "// Why.\r\nfunc side"), "README.md": "" }, [], []],
  ["the set-up of a class", { "Tests/KitTests/T.swift": TESTS.replace("_ = 0", "_ = 1") }, ["prepare()"], SET_UP],
  ["a file that git does not track", { "Sources/Kit/New.swift": "func fresh() {}" }, ["fresh()"], []],
  ["a resource", { "Sources/Kit/Data/a.json": "{}" }, [], ALL],
];

for (const [title, edit, declarations, tests] of CASES) {
  test(`affected by ${title}`, async () => {
    const root = packageOf({ "Sources/Kit/Kit.swift": KIT, "Tests/KitTests/T.swift": TESTS });
    commitAll(root);
    writeFiles(root, edit);
    const affected = await withIndex({ root }, findAffected);
    const filter = new RegExp(affected.filter);
    assert.deepEqual(
      {
        declarations: affected.declarations.map(({ name }) => name),
        tests: affected.tests.map(({ id }) => id),
        filtered: ALL.filter((id) => filter.test(`KitTests.${id}`)),
      },
      { declarations, tests: tests.map((id) => `KitTests.${id}`), filtered: tests },
    );
  });
}

const DISPATCH = `protocol Shape { static func make() -> Self; func area() -> Int }
struct Circle: Shape { static func make() -> Self { Circle() }; func area() -> Int { 3 } }
struct Line: Shape { static func make() -> Self { Line() }; func area() -> Int { 0 } }
struct Group: Shape { static func make() -> Self { Group() }; func area() -> Int { measure(Circle()) } }
protocol Holder { associatedtype Held: Shape; var held: Held { get } }
struct Box: Holder { var held: Circle { fatalError() } }
func measure(_ shape: Shape) -> Int { shape.area() }
func measureHeld<T: Holder>(_: T) -> Int { measure(T.Held.make()) }
var registered: Shape?
`;
const DISPATCH_TESTS = `import XCTest
@testable import Kit
class T: XCTestCase {
  func testCircle() { _ = measure(Circle()) }
  func testGroup() { _ = measure(Group()) }
  func testHeld() { _ = measureHeld(Box()) }
  func testLine() { _ = measure(Line()) }
  func testRegistered() { _ = measure(registered!) }
  func testUnmeasured() { _ = Circle() }
}
`;
const HOST = "@main struct App { static func main() { registered = Circle() } }\n";

for (const [title, source, tests] of [
  ["the tests that reach its type", DISPATCH, ["Circle", "Group", "Held"]],
  ["every caller, if the program makes its type", DISPATCH + HOST, ["Circle", "Group", "Held", "Line", "Registered"]],
] as const) {
  test(`a witness affects ${title}`, async () => {
    const root = packageOf({ "Sources/Kit/Kit.swift": source, "Tests/KitTests/T.swift": DISPATCH_TESTS });
    commitAll(root);
    writeFiles(root, { "Sources/Kit/Kit.swift": source.replace("{ 3 }", "{ 4 }") });
    const affected = await withIndex({ root }, findAffected);
    assert.deepEqual(
      affected.tests.map(({ id }) => id),
      tests.map((name) => `KitTests.T/test${name}`),
    );
  });
}

test("a missing repository or revision is named", async () => {
  const root = scratchFolder({ "main.swift": "" });
  await withIndex({ root }, async (index) => {
    await assert.rejects(findAffected(index), /git rev-parse failed/);
    commitAll(root);
    for (const since of ["nowhere", "--all"]) await assert.rejects(findAffected(index, { since }), /knows no commit/);
  });
});
