import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { COMPLETING } from "../../query/completion/cases.js";
import { jsonLines, scratchFolder, swiftdex, SWIFTDEX } from "../../support/scratch.js";

const root = scratchFolder({ "Games.swift": COMPLETING, "Use.swift": "func f(b: Board) { b.re }\n// a comment\n" });

test("complete lists what matches the typed part, with reasons against", async () => {
  const { status, stdout } = await swiftdex(root, "complete", "Use.swift:1:24", "--limit", "2");
  assert.deepEqual(
    [status, stdout],
    [0, "refresh() async  Void  [async-in-sync-context]\nrepaint()  Void  [deprecated]\n"],
  );
});

test("complete takes unsaved text, and can leave out the short calls", () => {
  const words = ["complete", "Use.swift:1:26", "--stdin", "--json", "--no-short-calls"];
  const output = execFileSync(process.execPath, [SWIFTDEX, ...words], {
    cwd: root,
    input: "func f(b: Board) { b.draw",
    encoding: "utf8",
  });
  assert.deepEqual(
    jsonLines(output).map(({ sourceText }) => sourceText),
    ["draw(scale: <#T##Int#>, label: <#T##String#>)"],
  );
});

test("complete finds nothing in a comment, and names what is wrong with a place", async () => {
  assert.equal((await swiftdex(root, "complete", "Use.swift:2:5")).status, 1);
  const errors = {
    "Use.swift": /is no place/,
    "Gone.swift:1:1": /not a source file/,
    "Use.swift:9:1": /has no line 9/,
    "Use.swift:0:1": /start at 1/,
  };
  for (const [place, message] of Object.entries(errors)) {
    const { status, stderr } = await swiftdex(root, "complete", place);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});
