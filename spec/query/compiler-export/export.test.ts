import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import type { SwiftIndex } from "../../../index.js";
import { readBitstream } from "../../../indexer/compiler-store/bitstream.js";
import { readRecordFile, writeRecordFile } from "../../../indexer/compiler-store/record-file.js";
import { exportIndexStore } from "../../../query/compiler-export/export.js";
import { scratchFolder, withIndex, writeFiles } from "../../support/scratch.js";

const FILES = {
  "Café.swift": "import Foundation\nprotocol Drink { var größe: Int { get } }\nstruct Tea: Drink { var größe = 1 }\n",
  "main.swift": "func pour<T: Drink>(_ drink: T) async { print(drink.größe) }\nlet tea = Tea()\n",
};

async function rowsOf(index: SwiftIndex): Promise<unknown[]> {
  const rows = [];
  for await (const each of index.export()) rows.push(...each);
  return rows;
}

test("import reads the export back as the same rows", async () => {
  const [root, from] = [scratchFolder(FILES), scratchFolder()];
  const own = await withIndex({ root }, async (index) => {
    await index.update();
    await exportIndexStore(index, from);
    return rowsOf(index);
  });
  assert.ok(own.length > 20);
  await withIndex({ root, store: scratchFolder() }, async (index) => {
    assert.deepEqual((await index.import({ from })).imported.sort(), Object.keys(FILES));
    assert.deepEqual(await rowsOf(index), own);
  });
});

test("a compiler's record is written with the fields that the compiler gave it", () => {
  const path = "../../../fixtures/compiler-store/store/v5/records/PQ/Pilot.swift-T3VXCU5VATPQ";
  const original = readFileSync(fileURLToPath(new URL(path, import.meta.url)));
  const entriesOf = (bytes: Buffer): string[] => {
    const entries: string[] = [];
    // Block 10 holds offsets, which depend on the abbreviations.
    readBitstream(bytes, (block, code, fields, blob) =>
      entries.push(`${block} ${code} ${fields} ${block === 10 || blob}`),
    );
    return entries;
  };
  assert.deepEqual(entriesOf(writeRecordFile(readRecordFile(original), "Pilot.swift")), entriesOf(original));
});

test("a second export rewrites only what changed, and leaves a compiler's files", async () => {
  const [root, folder] = [scratchFolder(FILES), scratchFolder({ "v5/units/Other.o-1ABC": "x" })];
  const units = join(folder, "v5/units");
  await withIndex({ root }, async (index) => {
    const run = async () => index.update().then(() => exportIndexStore(index, folder));
    const inodes = (): number[] => readdirSync(units).map((name) => statSync(join(units, name)).ino);
    assert.deepEqual(await run(), { units: 2, written: 4, unchanged: 0, removed: 0 });
    const before = inodes();
    assert.deepEqual(await run(), { units: 2, written: 0, unchanged: 4, removed: 0 });
    assert.deepEqual(inodes(), before);
    writeFiles(root, { "main.swift": "let tea = Tea()\n" });
    assert.deepEqual(await run(), { units: 2, written: 2, unchanged: 2, removed: 1 });
    writeFiles(root, { "main.swift": null });
    assert.deepEqual(await run(), { units: 1, written: 0, unchanged: 2, removed: 2 });
    assert.ok(readdirSync(units).includes("Other.o-1ABC"));
  });
});

test("a folder that is not a store is refused, and left as it is", async () => {
  await withIndex({ root: scratchFolder(FILES) }, async (index) => {
    await index.update();
    for (const path of ["notes.txt", "v5/notes.txt", "v5", "v6/units/a"]) {
      const folder = scratchFolder({ [path]: "mine" });
      const before = readdirSync(folder, { recursive: true });
      await assert.rejects(exportIndexStore(index, folder), /is not an index store/);
      assert.deepEqual(readdirSync(folder, { recursive: true }), before);
    }
    await assert.rejects(exportIndexStore(index, join(index.root, "main.swift")), /is not a folder/);
  });
});
