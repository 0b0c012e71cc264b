import assert from "node:assert/strict";
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { FormatError } from "../../../indexer/compiler-store/bitstream.js";
import { CompilerStore } from "../../../indexer/compiler-store/compiler-store.js";
import { RecordConverter } from "../../../indexer/compiler-store/convert.js";
import { readRecordFile } from "../../../indexer/compiler-store/record-file.js";
import { readUnitFile } from "../../../indexer/compiler-store/unit-file.js";
import { encodeUnit } from "../../../store/encode.js";
import { RecordView } from "../../../store/record-view.js";
import { storedRows } from "../../conformance/compiler.js";
import { builtHarbor, HARBOR_ROWS, HARBOR_STORE, pathsIn, storeFile } from "../../support/harbor.js";
import { scratchFolder } from "../../support/scratch.js";

const FILES = pathsIn(HARBOR_STORE)
  .filter((path) => statSync(path).isFile())
  .sort()
  .map((path) => ({ isUnit: /[\\/]units[\\/]/.test(path), bytes: readFileSync(path) }));

/** Whether it is accepted. What is accepted must also be fit to store. */
function accepts(isUnit: boolean, bytes: Buffer): boolean {
  try {
    if (isUnit) return readUnitFile(bytes).records.every(({ record }) => !record.includes("/"));
    const tree = { text: "", statements: [], diagnostics: [] };
    const record = new RecordConverter().convert(readRecordFile(bytes), "A.swift", "M", tree);
    assert.equal(new RecordView(encodeUnit(record, "M").record).occurrences().length, record.occurrences.length);
    return true;
  } catch (error) {
    if (error instanceof FormatError) return false;
    throw error;
  }
}

test("reads what libIndexStore reads, in its order", () => {
  assert.deepEqual(storedRows(HARBOR_STORE, "/build/Harbor"), HARBOR_ROWS);
});

test("reads Clang's units as well as Swift's", () => {
  const built = new CompilerStore(HARBOR_STORE, assert.fail).builtFiles();
  assert.deepEqual(built.map(({ path, module }) => `${path} ${module}`).sort(), [
    "/build/Harbor/Sources/CTide/include/tide.h ",
    "/build/Harbor/Sources/CTide/include/tide.h CTide",
    "/build/Harbor/Sources/CTide/tide.c ",
    ...["Pilot", "Quay", "Vessel", "Watch"].map((name) => `/build/Harbor/Sources/Harbor/${name}.swift Harbor`),
  ]);
});

test("no damaged copy of a file crashes or hangs the reader", () => {
  const edit = fc.record({
    at: fc.nat(),
    kind: fc.constantFrom("flip", "set", "fill", "cut", "insert"),
    value: fc.nat(255),
  });
  const outcomes = new Set<boolean>();
  fc.assert(
    fc.property(fc.constantFrom(...FILES), fc.array(edit, { minLength: 1, maxLength: 4 }), (file, edits) => {
      let bytes = Buffer.from(file.bytes);
      for (const { at, kind, value } of edits) {
        const offset = at % Math.max(bytes.length, 1);
        const [head, tail] = [bytes.subarray(0, offset), bytes.subarray(offset)];
        if (kind === "flip") bytes[offset] ^= 1 << (value % 8);
        else if (kind === "set") bytes[offset] = value;
        else if (kind === "fill") tail.subarray(0, 64).fill(value % 2 ? 0xff : 0);
        else if (kind === "cut") bytes = Buffer.concat([head, tail.subarray(value)]);
        else bytes = Buffer.concat([head, Buffer.alloc(4, value), tail]);
      }
      outcomes.add(accepts(file.isUnit, bytes));
    }),
    { seed: 8, numRuns: 5000, unbiased: true },
  );
  assert.equal(outcomes.size, 2);
});

test("a truncated file is refused, unless all that is left is an empty record", () => {
  for (const { isUnit, bytes } of FILES) {
    for (let length = 0; length < bytes.length; length++) {
      const cut = bytes.subarray(0, length);
      if (accepts(isUnit, cut)) assert.deepEqual(readRecordFile(cut), { symbols: [], occurrences: [] });
    }
  }
});

test("names each file that it skips, and why", () => {
  const { from } = builtHarbor();
  const messages: string[] = [];
  const store = new CompilerStore(from, (message) => messages.push(message));
  const [pilot, quay, watch] = ["Pilot.swift", "Quay.swift", "Watch.swift"].map((name) => storeFile(from, name));
  const unit = storeFile(from, "Vessel.o");
  writeFileSync(pilot, Buffer.concat([Buffer.from("C"), readFileSync(pilot)]));
  writeFileSync(quay, readFileSync(quay).subarray(0, 400));
  rmSync(watch);
  writeFileSync(unit, "(\xb5/\xfd compressed", "latin1");
  const unread = store.builtFiles().filter(({ record }) => !store.record(record));
  assert.equal(unread.length, 3);
  assert.deepEqual(
    messages.sort(),
    [
      `skipped ${pilot}: it is compressed; build without index store compression`,
      `skipped ${quay}: it is truncated`,
      `skipped ${watch}: it is missing`,
      `skipped ${unit}: it does not begin with IDXU, so it is damaged or has an unknown compression`,
    ].sort(),
  );
});

test("a file of another version is refused by its number", () => {
  const { bytes } = FILES.find(({ isUnit }) => !isUnit)!;
  const refusals = Array.from({ length: 2048 }, (_, bit) => {
    const flipped = Buffer.from(bytes);
    flipped[bit >> 3] ^= 1 << (bit % 8);
    try {
      return void readRecordFile(flipped);
    } catch (error) {
      return (error as Error).message;
    }
  });
  assert.ok(refusals.includes("it has version 7, and swiftdex reads 5"));
});

test("a wrong path or an empty store is an error that says so", () => {
  const open = (path: string) => (): unknown => new CompilerStore(path, () => undefined).builtFiles();
  const folder = scratchFolder({ "other/notes.txt": "", "newer/v6/units/a": "", "junk/v5/units/a": "junk" });
  mkdirSync(join(folder, "empty/v5/units"), { recursive: true });
  assert.throws(open(join(folder, "none")), /there is no index store/);
  assert.throws(open(join(folder, "other/notes.txt")), /it is not a folder/);
  assert.throws(open(join(folder, "other")), /is not an index store: it has no folder v5\/units/);
  assert.throws(open(join(folder, "newer")), /has version 6, and swiftdex reads 5/);
  assert.throws(open(join(folder, "empty")), /is empty/);
  assert.throws(open(join(folder, "junk")), /no unit .* can be read/);
});
