import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { openSdk } from "../../../indexer/sdk/load.js";
import { Program } from "../../../indexer/semantics/program.js";
import { parseSourceFile } from "../../../indexer/syntax/parser.js";
import { indexFile } from "../../../indexer/walk/index-file.js";

const sdk = openSdk([]);
const conditions = { platform: "Linux", defines: [], languageMode: 5 as const, features: [] };
const files = readFileSync(new URL("../../../fixtures/order/cycles.swift", import.meta.url), "utf8")
  .trimEnd()
  .split("\n")
  .slice(1)
  .map((text, index) => ({
    path: `Line${index + 2}.swift`,
    parse: () => parseSourceFile(text, { isActive: () => false, skipBodies: true }),
  }));

const programOf = (listed: typeof files) =>
  new Program({ sdk, modules: [{ id: "Demo", name: "Demo", dependencies: [], conditions, files: listed }] });

/** Each from a program that has been asked nothing before. */
const alone = new Map(files.map(({ path }) => [path, indexFile(programOf(files), "Demo", path)]));

test("every name in the cycles is resolved", () => {
  for (const [path, { symbols, problems }] of alone)
    assert.deepEqual([...symbols.filter(({ usr }) => !usr).map(({ name }) => name), ...problems], [], path);
});

test("a record depends neither on the order of the files nor on what was indexed before it", () => {
  const shuffled = fc.shuffledSubarray(files, { minLength: files.length });
  fc.assert(
    fc.property(shuffled, shuffled, (listed, indexed) => {
      const program = programOf(listed);
      for (const { path } of indexed) assert.deepEqual(indexFile(program, "Demo", path), alone.get(path));
    }),
    { seed: 1, numRuns: 25, endOnFailure: true },
  );
});
