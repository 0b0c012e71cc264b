import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { freshRecordsOf, recordsOf, scratchFolder, withIndex, writeFiles } from "../../support/scratch.js";
import type { Files } from "../../support/scratch.js";
import { VARIANTS } from "./variants.js";

const RUNS = Number(process.env.SWIFTDEX_SPEC_RUNS ?? 8);
const SEED = Number(process.env.SWIFTDEX_SPEC_SEED ?? 5);

const paths = Object.keys(VARIANTS);
const changeable = paths.filter((path) => VARIANTS[path].length > 1);
const sourcePath = fc.constantFrom(...changeable.filter((path) => path !== "Package.swift"));
const textOf = (path: string) => fc.constantFrom(...VARIANTS[path]);
const renamed = (path: string) => path.replace(".swift", "Renamed.swift");

const project = fc.record(Object.fromEntries(paths.map((path) => [path, textOf(path)])));
const rewrite = (path: string) => textOf(path).map((text): Files => ({ [path]: text }));
const cutShort = (path: string) =>
  fc.tuple(textOf(path), fc.nat(80)).map(([text, end]): Files => ({ [path]: text.slice(0, end) }));
const move = (path: string) => textOf(path).map((text): Files => ({ [path]: null, [renamed(path)]: text }));
const edit = fc.oneof(
  { weight: 10, arbitrary: fc.constantFrom(...changeable).chain(rewrite) },
  { weight: 1, arbitrary: sourcePath.chain(cutShort) },
  { weight: 1, arbitrary: sourcePath.chain(move) },
  { weight: 1, arbitrary: sourcePath.map((path): Files => ({ [path]: null, [renamed(path)]: null })) },
);
const steps = (single: fc.Arbitrary<Files>) =>
  fc.array(fc.array(single, { minLength: 1, maxLength: 2 }), { minLength: 8, maxLength: 8 });

test("after any edits, the store holds what a fresh index does", async () => {
  const property = fc.asyncProperty(project, steps(edit), async (files, batches) => {
    const root = scratchFolder(files);
    await withIndex({ root }, async (index) => {
      await index.update();
      for (const batch of batches) {
        for (const change of batch) writeFiles(root, change);
        assert.deepEqual(await recordsOf(index), await freshRecordsOf(root), `after ${JSON.stringify(batch)}`);
      }
      assert.deepEqual((await index.verify()).faults, []);
    });
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS, unbiased: true, endOnFailure: true });
});

test("after any unsaved edits, the answers are those for the same text on disk", async () => {
  const property = fc.asyncProperty(project, steps(sourcePath.chain(rewrite)), async (files, batches) => {
    const [root, saved] = [scratchFolder(files), scratchFolder(files)];
    await withIndex({ root }, async (index) => {
      for (const batch of batches) {
        for (const change of batch) {
          writeFiles(saved, change);
          for (const [path, text] of Object.entries(change)) index.session.setUnsavedText(path, text as string);
        }
        assert.deepEqual(await recordsOf(index), await freshRecordsOf(saved), `after ${JSON.stringify(batch)}`);
      }
    });
  });
  await fc.assert(property, { seed: SEED, numRuns: Math.ceil(RUNS / 4), unbiased: true, endOnFailure: true });
});
