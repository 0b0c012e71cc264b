import assert from "node:assert/strict";
import { test } from "node:test";
import { indexText } from "../../support/program.js";

function linksOf(text: string, kind: string): string[] {
  const { symbols, links } = indexText(text);
  const name = (symbol: number) => [symbols[symbol].container, symbols[symbol].name].filter(Boolean).join(".");
  return links
    .filter((link) => link.kind === kind)
    .map(({ from, to, conditions }) => `${name(from)} ${name(to)} ${conditions}`.trim());
}

test("a member of a refining protocol's extension is the default for an inherited requirement", () => {
  const text = "protocol P1 { func foo() }; protocol P2: P1 {}; extension P2 { func foo() {}; func foo(x: Int) {} }";
  assert.deepEqual(linksOf(text, "default-implementation-of"), ["P2.foo() P1.foo()"]);
  assert.deepEqual(linksOf(text, "inherits-from"), ["P2 P1"]);
  assert.deepEqual(linksOf(text, "implements"), []);
});

test("overriding, witnessing, inheriting and conforming are told apart", () => {
  const text = `protocol Runs { func run() }
class Base: Runs { func run() {} }
class Derived: Base { override func run() {} }
struct Box<T> {}
extension Box: Runs where T: Runs { func run() {} }`;
  assert.deepEqual(linksOf(text, "overrides"), ["Derived.init() Base.init()", "Derived.run() Base.run()"]);
  assert.deepEqual([...new Set(linksOf(text, "implements"))], ["Base.run() Runs.run()", "Box.run() Runs.run()"]);
  assert.deepEqual(linksOf(text, "inherits-from"), ["Derived Base"]);
  assert.deepEqual(linksOf(text, "conforms-to"), ["Base Runs", "Box Runs T: Runs"]);
});
