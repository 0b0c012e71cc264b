import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { demangle } from "../../../indexer/mangling/demangle/index.js";
import { OccurrenceFlag, Property } from "../../../store/vocabulary.js";
import { fixtureTexts, indexText, jumpsOf, languageFixtures } from "../../support/program.js";

test("what does not depend on a missing module resolves", () => {
  const record = indexText(`import Missing
struct Model { func save() {} }
class Screen: Controller {
@State var model = Model()
func show() { model.save(); animate { self.model.save() }; view.fade() }
}
extension Controller { func reload() { Model().save() } }
func use(screen: Screen) { screen.show(); screen.reload() }`);
  assert.deepEqual(jumpsOf(record, "save"), [2, 2, 2]);
  assert.deepEqual(jumpsOf(record, "show"), [5]);
  assert.deepEqual(jumpsOf(record, "reload"), [7]);
  assert.deepEqual(jumpsOf(record, "fade"), [null]);
  assert.deepEqual(
    record.problems.map(({ kind, message }) => `${kind} ${message}`),
    ["missing-module Missing"],
  );
});

test("a call on an unknown type never binds to a namesake", () => {
  const record = indexText(`import Missing
struct Model { func save() {} }
func use(document: Document) { document.save(); document.parts.forEach { $0.save() }; make().save() }`);
  assert.deepEqual(jumpsOf(record, "save"), [null, null, null]);
});

test("overloads on unknown types get distinct USRs, marked as approximate", () => {
  const { symbols } = indexText("import Missing\nfunc f(_ x: Image) {}\nfunc f(_ x: Color) {}\nfunc f(_ x: Int) {}");
  const overloads = symbols.filter(({ name }) => name === "f(_:)");
  assert.equal(new Set(overloads.map(({ usr }) => usr)).size, 3);
  assert.deepEqual(
    overloads.map(({ properties }) => (properties & Property.Approximate) !== 0),
    [true, true, false],
  );
});

test("a generic type from a missing module takes a substitution, as the mangling grammar has it", () => {
  const { symbols } = indexText("import Missing\nfunc f(_ a: Box<Int>, _ b: [Int], _ c: [Int], _ d: Box<Int>) {}");
  const text = demangle(symbols.find(({ name }) => name === "f(_:_:_:_:)").usr);
  assert.match(text, /\(\S*Box<Swift.Int>, ([^,]+), \1, \S*Box<Swift.Int>\)/);
});

test("an import in an inactive branch serves inactive code, and no other", () => {
  const record = indexText(`#if !ON
import Foundation
struct Page { let url: URL; func load() -> String { url.absoluteString } }
extension URL { var page: Page { Page(url: self) } }
func open(_ page: Page) { Foundation.URL(fileURLWithPath: "/").page.load() }
#endif
func active(url: URL) { url.absoluteString }`);
  assert.deepEqual(jumpsOf(record, "URL"), [0, 0, 0, null]);
  assert.deepEqual(jumpsOf(record, "absoluteString"), [0, null]);
  assert.deepEqual(jumpsOf(record, "load"), [3]);
});

test("every branch of an #if is indexed, and twins are not ambiguous", () => {
  const record = indexText(`#if ON
struct Log { func write(_ text: String) {} }
#else
struct Log { func write(_ text: String) {} }
#endif
func shared() {}
func use() {
Log().write("a")
#if ON
shared()
#else
shared()
#endif
}`);
  assert.deepEqual(jumpsOf(record, "write"), [2]);
  assert.deepEqual(jumpsOf(record, "shared"), [6, 6]);
  const inactiveLines = record.occurrences
    .filter(({ flags }) => flags & OccurrenceFlag.Inactive)
    .map(({ line }) => line);
  assert.deepEqual([...new Set(inactiveLines)], [4, 12]);
  assert.deepEqual(record.problems, []);
});

test("a twin hides none of the overloads beside it", () => {
  const record = indexText(`func show(_ x: Int) {}
func show(_ x: String) {}
#if ON
func show(_ x: Bool) {}
#else
func show(_ x: Bool) {}
func use() { show(1); show(""); show(true) }
#endif`);
  assert.deepEqual(jumpsOf(record, "show"), [1, 2, 4]);
});

test("a wrong argument, a half-typed call and conflict markers cost only their place", () => {
  const record = indexText(`struct Cart { func add(_ count: Int) -> Cart { self }; func total() -> Int { 0 } }
func wrong(cart: Cart) { _ = cart.add("two").total() }
func typing(cart: Cart) {
cart.add(1).
let sum = cart.total()
}
func merged(cart: Cart) {
<<<<<<< ours
_ = cart.total()
=======
_ = cart.add(2)
>>>>>>> theirs
}`);
  assert.deepEqual(jumpsOf(record, "total"), [1, 1, 1]);
  assert.deepEqual(jumpsOf(record, "add").slice(0, 2), [1, 1]);
  assert.ok(record.problems.some(({ kind, line }) => kind === "untyped" && line === 2));
});

test("any truncation or token deletion of a fixture is indexed without a fault", () => {
  const texts = languageFixtures().flatMap(fixtureTexts);
  const damaged = fc.tuple(fc.constantFrom(...texts), fc.nat(), fc.boolean()).map(([text, number, truncates]) => {
    if (truncates) return text.slice(0, number % text.length);
    const tokens = [...text.matchAll(/\w+|\S/g)];
    const { index, 0: token } = tokens[number % tokens.length];
    return text.slice(0, index) + text.slice(index + token.length);
  });
  fc.assert(
    fc.property(damaged, (text) =>
      assert.deepEqual(
        indexText(text).problems.filter(({ kind }) => kind === "fault"),
        [],
      ),
    ),
    { seed: 20, numRuns: Number(process.env.SWIFTDEX_SPEC_RUNS ?? 150) },
  );
});
