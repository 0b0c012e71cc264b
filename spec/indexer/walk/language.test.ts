import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { knownDifferences } from "../../support/known-differences.js";
import { LANGUAGE_FIXTURES, languageFixtures } from "../../support/program.js";
import { describeDifference, differences, type Row } from "../../support/score.js";
import { jsonLines, scratchFolder, withIndex } from "../../support/scratch.js";

// The answers are those of this toolchain.
process.env.SWIFTDEX_COMPILER = "6.0";

const expectDifferences = knownDifferences(new URL("known-differences.txt", import.meta.url), languageFixtures());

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
    expectDifferences(name, found.map(describeDifference));
    assert.deepEqual(problems, []);
  });
}
