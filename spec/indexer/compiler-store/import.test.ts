import assert from "node:assert/strict";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import type { RelationName, SwiftIndex } from "../../../index.js";
import { builtHarbor, HARBOR_ROWS, setTimes, storeFile } from "../../support/harbor.js";
import { differences, type Row } from "../../support/score.js";
import { jsonLines, scratchFolder, swiftdex, withIndex } from "../../support/scratch.js";

const SWIFT_FILES = ["Pilot.swift", "Quay.swift", "Vessel.swift", "Watch.swift"];
const ALL_FILES = [...SWIFT_FILES, "tide.c", "tide.h"];
/** `Gauge` is from C, so without its header this USR can only be approximate. */
const READ_GAUGE = HARBOR_ROWS.find(
  ({ path, line, name }) => /Pilot/.test(path) && line === 6 && name === "read(_:)",
)!.usr!;

const names = (paths: string[]): string[] => paths.map((path) => basename(path)).sort();
const places = (rows: { path: string; line: number }[]): string[] => rows.map((r) => `${basename(r.path)}:${r.line}`);
const source = (name: string): string => `Sources/Harbor/${name}`;

function edit(root: string, path: string, change: (text: string) => string): void {
  writeFileSync(join(root, path), change(readFileSync(join(root, path), "utf8")));
}

async function fromCompiler(index: SwiftIndex): Promise<string[]> {
  return names((await index.files()).filter((file) => file.source === "compiler").map(({ path }) => path));
}

function withImported(action: (index: SwiftIndex, from: string) => Promise<void>): Promise<void> {
  const { root, from } = builtHarbor();
  return withIndex({ root }, async (index) => {
    assert.deepEqual(names((await index.import({ from })).imported), ALL_FILES);
    await action(index, from);
    assert.deepEqual((await index.verify()).faults, []);
  });
}

test("import and export give the compiler's index", async () => {
  const { root, from } = builtHarbor();
  const imported = await swiftdex(root, "import", from, "--remap", "/build/Harbor=.");
  assert.deepEqual([imported.status, imported.stderr], [0, `Imported 6 files from ${from}.\n`]);
  assert.deepEqual(differences(HARBOR_ROWS, jsonLines<Row>((await swiftdex(root, "export")).stdout)), []);
  assert.match((await swiftdex(root, "status", "--files")).stdout, /^Sources\/Harbor\/Quay.swift +compiler +Harbor$/m);
});

test("with no argument it takes SwiftPM's store, and def goes from Swift to the C header", async () => {
  const { root, from } = builtHarbor();
  cpSync(from, join(root, ".build/x86_64-unknown-linux-gnu/debug/index/store"), { recursive: true });
  assert.equal((await swiftdex(root, "import")).status, 0);
  assert.equal(
    (await swiftdex(root, "def", `${source("Pilot.swift")}:7:41`)).stdout,
    "Sources/CTide/include/tide.h:6:5: int tide_level(int hour);\nSources/CTide/tide.c:3:5: int tide_level(int hour) {\n",
  );
});

test("derives the relations that the compiler does not tell apart", () =>
  withImported(async (index) => {
    const related = async (line: number, column: number, relation: RelationName): Promise<string[]> => {
      const { rows } = await index.related({ path: source("Vessel.swift"), line, column }, { relations: [relation] });
      return rows.map((row) => [row.container, row.name, row.extension?.conditions].filter(Boolean).join(" "));
    };
    assert.deepEqual(await related(2, 17, "conformed-to-by"), ["Boat", "Convoy Member: Vessel"]);
    assert.deepEqual(await related(2, 17, "inherited-by"), ["Liner"]);
    assert.deepEqual(await related(2, 17, "extended-by"), ["Vessel"]);
    assert.deepEqual(await related(3, 9, "implemented-by"), ["Boat draft", "Convoy draft"]);
    assert.deepEqual(await related(4, 10, "has-default-implementation"), ["Vessel signal()"]);
    assert.deepEqual(await related(27, 20, "inherits-from"), ["Boat"]);
    assert.deepEqual(await related(28, 26, "overrides"), ["Boat moor(at:)"]);
    assert.deepEqual(await related(23, 15, "overloads"), ["Boat moor(at:)"]);
    assert.deepEqual(await related(36, 16, "member-of"), ["Convoy"]);
    assert.deepEqual(places((await index.definitions("Harbor.Tug.moor")).rows), ["Vessel.swift:28"]);
  }));

test("a second import, and an update, change nothing", () =>
  withImported(async (index, from) => {
    assert.deepEqual((await index.update()).indexed, []);
    const again = await index.import({ from });
    assert.deepEqual([again.imported, names(again.unchanged)], [[], ALL_FILES]);
  }));

test("an edit hands over its file and those that it affects, and no other", () =>
  withImported(async (index, from) => {
    edit(index.root, source("Vessel.swift"), (text) => text.replace("berth > 0", "berth > 1"));
    assert.deepEqual(names((await index.update()).indexed), ["Vessel.swift"]);
    edit(index.root, source("Vessel.swift"), (text) => text.replaceAll("berth: Int", "berth: UInt"));
    assert.deepEqual(names((await index.update()).indexed), ["Quay.swift", "Vessel.swift"]);
    const kept = ["Pilot.swift", "Watch.swift", "tide.c", "tide.h"];
    assert.deepEqual(await fromCompiler(index), kept);

    const again = await index.import({ from });
    assert.deepEqual([names(again.edited), names(again.affected)], [["Vessel.swift"], ["Quay.swift"]]);
    assert.deepEqual(await fromCompiler(index), kept);
  }));

for (const edited of ["Pilot.swift", "Watch.swift"]) {
  const expected = edited === "Pilot.swift" ? ["Pilot.swift:7", "Watch.swift:4"] : ["Pilot.swift:6", "Watch.swift:5"];
  const checkOneSymbol = async (index: SwiftIndex): Promise<void> => {
    const found = [await index.definitions(READ_GAUGE), await index.callers(READ_GAUGE)];
    assert.deepEqual(places(found.flatMap(({ rows }) => rows)), expected);
    assert.equal((await index.callers("Pilot.init(gauge:)")).rows.length, 1);
    assert.deepEqual(places((await index.callers("Pilot.gauge")).rows), [expected[1]]);
  };

  test(`a symbol with an approximate USR stays one when ${edited} is edited after the import`, () =>
    withImported(async (index) => {
      edit(index.root, source(edited), (text) => `\n${text}`);
      await checkOneSymbol(index);
      assert.deepEqual(
        await fromCompiler(index),
        ALL_FILES.filter((name) => name !== edited),
      );
    }));

  test(`and when ${edited} has unsaved text`, () =>
    withImported(async (index) => {
      index.session.setUnsavedText(source(edited), `\n${readFileSync(join(index.root, source(edited)), "utf8")}`);
      await checkOneSymbol(index);
    }));

  test(`and when ${edited} was edited and indexed before the import`, async () => {
    const { root, from } = builtHarbor();
    // Without its header, `Gauge` is a missing type.
    rmSync(join(root, "Sources/CTide/include/tide.h"));
    edit(root, source(edited), (text) => `\n${text}`);
    await withIndex({ root }, async (index) => {
      const approximate = (await index.resolve("Pilot.read")).map(({ usr }) => usr);
      assert.ok(!approximate.includes(READ_GAUGE));
      const result = await index.import({ from });
      assert.deepEqual([names(result.edited), result.affected], [[edited], []]);
      await checkOneSymbol(index);
      assert.equal((await index.resolve(approximate[0]))[0].usr, READ_GAUGE);
    });
  });
}

test("where times tell nothing, the text shows which files were edited", async () => {
  const { root, from } = builtHarbor();
  edit(root, source("Quay.swift"), (text) => text.replace("tug.moor", "tug.sail"));
  edit(root, source("Watch.swift"), (text) => `${text}func evening() {}\n`);
  setTimes(root, new Date());
  const { edited, pending } = await withIndex({ root }, (index) => index.import({ from }));
  assert.deepEqual([names(edited), names(pending)], Array(2).fill(["Quay.swift", "Watch.swift"]));
});

test("a C file's record goes when the file changes", () =>
  withImported(async (index) => {
    edit(index.root, "Sources/CTide/tide.c", (text) => `\n${text}`);
    assert.deepEqual(places((await index.definitions("c:@F@tide_level")).rows), ["tide.h:6"]);
  }));

test("a damaged record is named and skipped, and its file keeps the record that it had", async () => {
  const { root, from } = builtHarbor();
  const damaged = storeFile(from, "Quay.swift");
  writeFileSync(damaged, readFileSync(damaged).subarray(0, 500));
  const warnings: string[] = [];
  await withIndex({ root, onWarning: (message) => warnings.push(message) }, async (index) => {
    const before = await index.outline(source("Quay.swift"));
    const { skipped, pending } = await index.import({ from });
    assert.deepEqual([skipped, pending, warnings], [1, [], [`skipped ${damaged}: it is truncated`]]);
    assert.deepEqual(await index.outline(source("Quay.swift")), before);
  });
});

test("a store of another project is an error, and the index stays as it was", async () => {
  const root = scratchFolder({ "A.swift": "func a() {}\n" });
  await swiftdex(root, "index");
  const { status, stderr } = await swiftdex(root, "import", builtHarbor().from);
  assert.equal(status, 2);
  assert.match(stderr, /holds no file of .*; it has paths such as \/build\/Harbor\/.*--remap/);
  assert.equal((await swiftdex(root, "def", "a", "--no-update")).stdout, "A.swift:1:6: func a() {}\n");
});

test("an index that is copied with its project needs no indexing, even by another version", async () => {
  const { root, from } = builtHarbor();
  await withIndex({ root }, (index) => index.import({ from }));
  const copy = join(scratchFolder(), "Elsewhere");
  cpSync(root, copy, { recursive: true });
  // The built command and the sources count as different versions.
  assert.match((await swiftdex(copy, "index")).stderr, /is up to date/);
  await withIndex({ root: copy }, async (index) => {
    assert.deepEqual((await index.update()).indexed, []);
    assert.deepEqual(await fromCompiler(index), ALL_FILES);
  });
});
