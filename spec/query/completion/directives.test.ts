import assert from "node:assert/strict";
import { test } from "node:test";
import { scratchFolder, withIndex } from "../../support/scratch.js";

const MACROS = `@freestanding(expression) macro twice(_ x: Int) -> Int = #externalMacro(module: "M", type: "T")
@attached(member) macro Tracked() = #externalMacro(module: "M", type: "T")
`;

/** Each as `description: type`. The place is on one line, after the macros. */
function offered(marked: string): Promise<string[]> {
  return withIndex({ root: scratchFolder({ "a.swift": `${MACROS}${marked.replace("‸", "")}\n` }) }, async (index) => {
    const { items } = (await index.complete({ path: "a.swift", line: 3, column: marked.indexOf("‸") + 1 }))!;
    return items.map(({ description, typeName }) => (typeName ? `${description}: ${typeName}` : description));
  });
}

const DIRECTIVE = "if condition";
const DECLARATION = "warning(message: String): Declaration Macro";
const EXPRESSION = "twice(x: Int): Int";
const LITERAL = "line: ExpressibleByIntegerLiteral";
const AVAILABLE = "available(Platform..., *)";
const ATTACHED = "Tracked: Member Macro";
const TEST = "canImport(module)";
const ALL = [DIRECTIVE, DECLARATION, EXPRESSION, LITERAL, AVAILABLE, ATTACHED, TEST];

// sourcekitd 6.0.3 offers the same of the standard library's items at each place.
const PLACES: [string, string[]][] = [
  ["func f() { #‸ }", [DIRECTIVE, DECLARATION, EXPRESSION, LITERAL]],
  ["struct S { #‸ }", [DIRECTIVE, DECLARATION]],
  ["let x = #‸", [EXPRESSION, LITERAL]],
  ["func f() { if #‸ {} }", [EXPRESSION, LITERAL, AVAILABLE]],
  ["@‸ struct S {}", [ATTACHED]],
  ["#if ‸\n#endif", [TEST]],
  ["let x = ‸", []],
];

for (const [marked, expected] of PLACES)
  test(`directives and macros at ${JSON.stringify(marked)}`, async () => {
    const items = await offered(marked);
    assert.deepEqual(ALL.filter((each) => items.includes(each)).sort(), expected.toSorted());
  });

test("an integer literal has the members of Int and of Double", async () => {
  const items = await offered("let x = 0.‸");
  for (const item of ["magnitude: UInt", "magnitude: Double", "isNaN: Bool"]) assert.ok(items.includes(item), item);
});
