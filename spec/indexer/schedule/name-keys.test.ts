import assert from "node:assert/strict";
import { test } from "node:test";
import { BARE_INIT, keyOf, scanKeys } from "../../../indexer/schedule/name-keys.js";

function keysIn(text: string): Set<number> {
  const keys = new Set<number>();
  scanKeys(text, 0, text.length, true, keys);
  return keys;
}

test("a name's key is found however the name is spelled", () => {
  const spellings = [
    ["count", "a.count+1"],
    ["value", "$value.wrapped"],
    ["value", "_value = x"],
    ["_hidden", "x._hidden"],
    ["default", "x.`default`"],
    ["_0", "_0.description"],
    ["__", "f(__)"],
    ["404", "Status.`404`"],
    ["-1 degree", "x.`-1 degree`"],
    ["+ -", "`+ -`()"],
    ["größe", "a≈größe"],
    ["≈", "a≈b"],
    ["==", "a!==b"],
    ["<<<<", "a?<<<<b"],
    ["..<", "0..<n"],
    ["name", '"""\n  // \\(name)\n  """'],
    ["name", "/*\n// */ name()"],
    ["name", "// comment\rname()"],
    ["name", 'f("//", name)'],
  ];
  for (const [name, text] of spellings) assert.ok(keysIn(text).has(keyOf(name)), `${name} in ${text}`);
});

test("comment lines and longer names do not count", () => {
  assert.ok(!keysIn("  /// Returns the count.\nlet counter = 1").has(keyOf("count")));
});

test("an initializer without its type's name has a key of its own", () => {
  assert.ok(keysIn("f(.init(x: 1))").has(BARE_INIT));
  assert.ok(!keysIn("  init() { self.init(x: 1); super.init() }").has(BARE_INIT));
});
