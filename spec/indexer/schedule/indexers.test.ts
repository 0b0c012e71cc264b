import assert from "node:assert/strict";
import { test } from "node:test";
import { workerCountFor } from "../../../indexer/schedule/workers/indexers.js";
import { chainOfFiles, jsonLines, scratchFolder, swiftdex, withIndex } from "../../support/scratch.js";

test("a small project gets no workers, and --jobs caps those of a large one", () => {
  assert.equal(workerCountFor(100_000, 8), 0);
  assert.equal(workerCountFor(100_000_000, 3), 3);
});

test("the index is the same for any number of workers", async () => {
  const padding = `// ${"x".repeat(100_000)}\n`;
  const files = Object.entries(chainOfFiles(40)).map(([path, text]) => [path, padding + text]);
  assert.equal(workerCountFor(files.length * padding.length, 3), 3);
  const root = scratchFolder(Object.fromEntries(files));
  const exports = [];
  for (const jobs of ["1", "2", "3"]) {
    await swiftdex(root, "index", "--rebuild", "--jobs", jobs);
    exports.push((await swiftdex(root, "export", "--locals")).stdout);
  }
  assert.equal(jsonLines(exports[0]).filter(({ name }) => name === "shared()").length, 40 * 4 + 1);
  assert.deepEqual(exports, [exports[0], exports[0], exports[0]]);
});

test("code too deep for the main thread's stack is indexed in full", async () => {
  const CALLS = 4000;
  const text = `struct S { func next() -> S { self } }\nfunc f() { _ = S()${".next()".repeat(CALLS)} }`;
  await withIndex({ root: scratchFolder({ "a.swift": text }) }, async (index) => {
    assert.equal((await index.references("S.next")).rows.filter(({ usr }) => usr).length, CALLS);
    assert.deepEqual((await index.status()).problems, {});
  });
});
