import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { LANGUAGE_FIXTURES, languageFixtures } from "../../support/program.js";
import { describeDifference, differences, type Row } from "../../support/score.js";
import { jsonLines, scratchFolder, withIndex } from "../../support/scratch.js";

/** The lines on which we knowingly differ from the compiler. docs/inference.md has the causes. */
const KNOWN: Record<string, string[]> = {
  // `@Observable` rewrites the accessors, and `for await` passes the main actor as a hidden argument.
  Concurrency6: ["Kitchen.swift:55", "Kitchen.swift:74"],
  // An operator that is passed as a function counts as called.
  Operators: ["Vectors.swift:51"],
  // The receiver of a member of a `Self` result is the class that declares the method.
  Overriding: ["Accounts.swift:73"],
  // A local variable's wrapper is made without a caller.
  Sugar: ["Sugar.swift:29"],
};

for (const name of languageFixtures()) {
  test(`${name} is indexed as the compiler indexes it`, async () => {
    const root = join(LANGUAGE_FIXTURES, name);
    const actual: Row[] = [];
    const problems = await withIndex({ root, store: scratchFolder() }, async (index) => {
      await index.update();
      for await (const rows of index.export()) actual.push(...rows);
      return index.problems();
    });
    const found = differences(jsonLines<Row>(readFileSync(`${root}.jsonl`, "utf8")), actual);
    const lines = new Set(found.map(({ row }) => `${row.path}:${row.line}`));
    assert.deepEqual([...lines], KNOWN[name] ?? [], found.map(describeDifference).join("\n"));
    assert.deepEqual(problems, []);
  });
}
