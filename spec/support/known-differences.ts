/** Where swiftdex knowingly differs from a recorded answer of the toolchain. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

/**
 * The file has one difference a line, as `CASE: TEXT`, below a line `# REASON`. A test fails on a difference that is
 * not listed, and on one that is listed and no longer occurs.
 */
export function knownDifferences(file: URL, cases: readonly string[]): (name: string, found: string[]) => void {
  const lines = readFileSync(file, "utf8")
    .split(/\r?\n/)
    .filter((line) => line && !line.startsWith("# "));
  void test("each known difference belongs to a case", () => {
    assert.deepEqual(
      lines.filter((line) => !cases.some((name) => line.startsWith(`${name}: `))),
      [],
    );
  });
  return (name, found) => {
    const known = lines.filter((line) => line.startsWith(`${name}: `));
    const actual = found.map((text) => `${name}: ${text.replaceAll("\n", "\\n").trimEnd()}`);
    const changes = [
      ...actual.filter((line) => !known.includes(line)).map((line) => `new: ${line}`),
      ...known.filter((line) => !actual.includes(line)).map((line) => `gone: ${line}`),
    ];
    if (changes.length > 0)
      assert.fail([`${file.pathname} is out of date, or swiftdex is wrong:`, ...changes].join("\n"));
  };
}
