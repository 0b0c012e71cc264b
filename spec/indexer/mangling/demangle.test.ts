import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { demangleText } from "../../../indexer/mangling/demangle/filter.js";
import { demangle, type DemangleOptions } from "../../../indexer/mangling/demangle/index.js";

function lines(file: string): string[] {
  return readFileSync(new URL(`../../../fixtures/demangle/${file}`, import.meta.url), "utf8")
    .trimEnd()
    .split("\n");
}

const names = lines("names.txt");
const forms: Record<string, DemangleOptions> = { full: {}, sugared: { sugar: true }, simplified: { simplified: true } };

for (const [form, options] of Object.entries(forms)) {
  test(`the ${form} form is swift-demangle's`, () => {
    const expected = lines(`${form}.txt`);
    assert.equal(expected.length, names.length);
    names.forEach((name, index) => assert.equal(demangle(name, options) ?? name, expected[index], name));
  });
}

test("what Swift 6.2 added reads as its `swift-demangle --compact --no-sugar` prints it", () => {
  for (const [name, expected] of lines("swift-6.2.tsv").map((line) => line.split("\t")))
    assert.equal(demangle(name), expected);
});

test("a USR reads as the symbol with the same mangling", () => {
  assert.equal(demangle("s:4Demo1BC1fySSSiF"), "Demo.B.f(Swift.Int) -> Swift.String");
});

test("an extension's USR is described by its parts", () => {
  assert.equal(demangle("s:e:s:4Demo1BC1fySSSiF"), "extension with Demo.B.f(Swift.Int) -> Swift.String");
  assert.equal(demangle("s:e:s:4Demo1BCs:SH"), "extension Demo.B: Swift.Hashable");
  assert.equal(demangle("s:e:c:@S@winsizes:SH"), "extension c:@S@winsize: Swift.Hashable");
});

test("a C USR is not demangled", () => {
  assert.equal(demangle("c:@F@exit"), undefined);
});

test("names that would exhaust the stack or memory are refused", () => {
  assert.equal(demangle(`_Tt${"M".repeat(100_000)}Si`), undefined);
  assert.equal(demangle("$sS999999999i"), undefined);
  // Each step doubles the text: an optional pair of the step before.
  const doubling = Array.from({ length: 25 }, (_, step) => `_A${String.fromCharCode(65 + step)}tSg`).join("");
  assert.equal(demangle(`$sSiSg${doubling}D`), undefined);
});

test("a damaged name gives text or nothing, and never an exception", () => {
  const damage = fc.tuple(fc.constantFrom(...names), fc.nat(), fc.nat(3), fc.stringMatching(/^[\w$]{0,3}$/));
  fc.assert(
    fc.property(damage, ([name, place, removed, inserted]) => {
      const at = place % name.length;
      const text = demangle(name.slice(0, at) + inserted + name.slice(at + removed));
      assert.ok(text === undefined || !/undefined|\[object |native code/.test(text), text);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("the filter replaces the names in a text and leaves the rest", () => {
  const text = '{"usr":"s:4Demo1BC"} s:e:s:4Demo1BCs:SH, at $sSiN.1 and _TtC4Demo3Foo. Keys:Si _Tfoo $size';
  assert.equal(
    demangleText(text),
    '{"usr":"Demo.B"} extension Demo.B: Swift.Hashable, at type metadata for Swift.Int with unmangled suffix ".1" and Demo.Foo. Keys:Si _Tfoo $size',
  );
});
