import assert from "node:assert/strict";
import { test } from "node:test";
import { failuresOf } from "./judge.js";
import { ownAnswers } from "./own-answers.js";
import { parsePage } from "./pages.js";

const blockOf = (code: string, options = "") => parsePage(`\`\`\`swift ${options}\n${code}\n\`\`\``)[0];

test("each kind of expectation fails where it does not hold", async () => {
  const block = blockOf(`func f(_ x: Int) -> Int { x }
    func f(_ x: String) {} //! #other
    let é = f(1) //! f -> #other; f usr s:1f; f unresolved; f(1) type String; f error
    let a = absent //! absent unresolved; absent -> #other
    let b = ]`);
  const meaning = "it is s:4Demo1fyS2iF (line 2)";
  const failures = failuresOf(block, await ownAnswers(block));
  assert.deepEqual(failures.slice(0, 6), [
    `line 4: expected 'f -> #other', but ${meaning}`,
    `line 4: expected 'f usr s:1f', but ${meaning}`,
    `line 4: expected 'f unresolved', but ${meaning}`,
    "line 4: expected 'f(1) type String', but its type is Int",
    "line 4: expected 'f error', but there is none",
    "line 5: expected 'absent -> #other', but it is unresolved",
  ]);
  assert.match(failures[6], /^line 6: unexpected error/);
});

test("a mistake in a page is an error", () => {
  assert.throws(() => blockOf("f() //! f -> #none"), /line 2: no line has the label #none/);
  assert.throws(() => blockOf("f(f) //! f unresolved"), /'f' is there 2 times/);
  assert.throws(() => blockOf("fg() //! f unresolved"), /the line has no 'f'/);
  assert.throws(() => blockOf("f() //! f resolves"), /neither a label nor an expectation/);
  assert.throws(() => blockOf("f()"), /expects nothing/);
  assert.throws(() => blockOf("f() //! f unresolved", "mode=7"), /'mode=7' is no option/);
});
