import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { LineTable } from "../../../indexer/syntax/lines.js";

test("lines end in LF, CRLF or CR, and columns count UTF-8 bytes", () => {
  const pieces = fc.array(fc.constantFrom("a", "é", "€", "😀", "\n", "\r\n", "\r ", "é".repeat(150)), {
    maxLength: 30,
  });
  const property = fc.property(pieces, pieces, (before, after) => {
    const lines = before.join("").split(/\r\n?|\n/);
    const pos = before.join("").length;
    const column = Buffer.byteLength(lines[lines.length - 1]) + 1;
    const table = new LineTable([...before, ...after].join(""));
    assert.deepEqual(
      [table.line(pos), table.column(pos), table.offset(lines.length, column)],
      [lines.length, column, pos],
    );
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a place outside the text gives the nearest offset", () => {
  const table = new LineTable("ab\r\ncd");
  assert.deepEqual([table.offset(1, 9), table.offset(9, 1), table.offset(0, 0)], [2, 6, 0]);
});
