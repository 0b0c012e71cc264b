import assert from "node:assert/strict";
import { test } from "node:test";
import { SourceLines } from "../../query/lookups/source-lines.js";
import { scratchFolder } from "../support/scratch.js";

test("lines are the same however the file was saved", () => {
  const text = "let a = 1\n\nlet é = 2";
  const files = {
    plain: text,
    marked: `\ufeff${text}`,
    windows: text.replaceAll("\n", "\r\n"),
    classic: text.replaceAll("\n", "\r"),
    wide: Buffer.from(`\ufeff${text}`, "utf16le"),
    latin: Buffer.from(text, "latin1"),
  };
  const lines = new SourceLines(scratchFolder(files), (path) => (path === "unsaved" ? text : undefined));
  for (const path of [...Object.keys(files), "unsaved"])
    assert.deepEqual(
      [3, 1, 2, 9].map((line) => lines.line(path, line)),
      ["let é = 2", "let a = 1", "", ""],
      path,
    );
  assert.equal(lines.line("gone", 1), "");
});
