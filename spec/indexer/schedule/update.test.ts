import assert from "node:assert/strict";
import { cpSync, renameSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { SwiftIndex } from "../../../index.js";
import { chainOfFiles, freshRecordsOf, recordsOf, scratchFolder, swiftdex } from "../../support/scratch.js";
import { withIndex, writeFiles, type Files } from "../../support/scratch.js";

const manifest = (settings = "") => `// swift-tools-version: 5.9
import PackageDescription
let package = Package(name: "Demo", targets: [
  .target(name: "Core"),
  .target(name: "App", dependencies: ["Core"], swiftSettings: [${settings}]),
  .target(name: "Other"),
])`;

const PACKAGE = {
  "Package.swift": manifest(),
  "Sources/Core/Greet.swift": "public func greet(_ x: Double) -> Int { 1 }",
  "Sources/Core/Point.swift": "public struct Point { public init() {} }\npublic func origin() -> Point { Point() }",
  "Sources/Core/Local.swift": "func local() { _ = greet(1) }",
  "Sources/App/Caller.swift": "import Core\nfunc caller() { _ = greet(1) }",
  "Sources/App/Drawer.swift": "import Core\nfunc drawer() { draw(origin()) }",
  "Sources/App/Shape.swift": "protocol Shape {}\nfunc draw(_ x: Any) {}\nfunc draw(_ x: some Shape) {}",
  "Sources/App/Idle.swift": "/// Does not greet.\nfunc idle() {}",
  "Sources/Other/Namesake.swift": "func greet() {}\nfunc other() { greet() }",
};

/** The names of the files that an edit has indexed again, after checking that the result is right. */
async function reindexedBy(edit: Files): Promise<string[]> {
  const root = scratchFolder(PACKAGE);
  await withIndex({ root }, (index) => index.update());
  writeFiles(root, edit);
  return withIndex({ root }, async (index) => {
    const { indexed } = await index.update();
    assert.deepEqual(await recordsOf(index), await freshRecordsOf(root));
    assert.deepEqual((await index.verify()).faults, []);
    return indexed.map((path) => /(\w+)\.swift$/.exec(path)![1]).sort();
  });
}

test("saving a file unchanged re-indexes nothing", async () => {
  assert.deepEqual(await reindexedBy(PACKAGE), []);
});

test("a body edit re-indexes one file", async () => {
  const edit = { "Sources/Core/Greet.swift": "\n\npublic func greet(_ x: Double) -> Int {\n  Int(x) + 2\n}" };
  assert.deepEqual(await reindexedBy(edit), ["Greet"]);
});

test("a signature edit re-indexes the callers, in dependent modules too", async () => {
  const edit = { "Sources/Core/Greet.swift": "public func greet(_ x: Double, y: Int = 1) -> Int { 1 }" };
  assert.deepEqual(await reindexedBy(edit), ["Caller", "Greet", "Local"]);
});

test("a new overload re-indexes the callers that can see it", async () => {
  const overload = "public func greet(_ x: Int) -> Int { 2 }";
  assert.deepEqual(await reindexedBy({ "Sources/Core/New.swift": overload }), ["Caller", "Greet", "Local", "New"]);
  assert.deepEqual(await reindexedBy({ "Sources/App/New.swift": overload }), ["Caller", "New"]);
});

test("a new conformance re-indexes a file that never names the type", async () => {
  const edit = { "Sources/App/New.swift": "import Core\nextension Point: Shape {}" };
  assert.deepEqual(await reindexedBy(edit), ["Drawer", "New"]);
});

test("a deleted file takes its records along, and its users are re-indexed", async () => {
  assert.deepEqual(await reindexedBy({ "Sources/Core/Greet.swift": null }), ["Caller", "Local"]);
});

test("a manifest edit re-indexes only the modules that it changes", async () => {
  assert.deepEqual(await reindexedBy({ "Package.swift": `${manifest()}\n// comment` }), []);
  assert.deepEqual(await reindexedBy({ "Package.swift": manifest('.define("X")') }), [
    "Caller",
    "Drawer",
    "Idle",
    "Shape",
  ]);
});

test("a file in a new folder, and a renamed file, are noticed", async () => {
  const root = scratchFolder({ "a.swift": "func a() {}" });
  await withIndex({ root }, async (index) => {
    await index.update();
    writeFiles(root, { "x/y/b.swift": "func b() {}" });
    renameSync(join(root, "a.swift"), join(root, "c.swift"));
    assert.deepEqual(await index.update(), { files: 2, indexed: ["c.swift", "x/y/b.swift"], removed: ["a.swift"] });
  });
});

test("an edit that keeps the size and the modification time is noticed", async () => {
  const root = scratchFolder({ "a.swift": "func a() {}" });
  utimesSync(join(root, "a.swift"), 1000, 1000);
  await setTimeout(50);
  await withIndex({ root }, async (index) => {
    await index.update();
    writeFiles(root, { "a.swift": "func b() {}" });
    utimesSync(join(root, "a.swift"), 1000, 1000);
    assert.equal(statSync(join(root, "a.swift")).mtimeMs, 1_000_000);
    assert.equal((await index.definitions("b")).rows.length, 1);
  });
});

test("flags last until the next index command", async () => {
  const root = scratchFolder({ "a.swift": "#if BETA\nfunc a() {}\n#endif" });
  await withIndex({ root }, async (index) => {
    const isActive = async () => !(await index.definitions("a")).rows[0].inactive;
    await index.update({ defines: ["BETA"] });
    writeFiles(root, { "b.swift": "" });
    assert.equal(await isActive(), true);
    await index.update({});
    assert.equal(await isActive(), false);
  });
});

test("another version of swiftdex indexes everything again", async () => {
  const root = scratchFolder(chainOfFiles(2));
  await swiftdex(root, "index");
  assert.equal((await withIndex({ root }, (index) => index.update())).indexed.length, 3);
});

test("a store that is copied with its project needs no indexing", async () => {
  const [root, copy] = [scratchFolder(PACKAGE), join(scratchFolder(), "Elsewhere")];
  await withIndex({ root }, (index) => index.update());
  cpSync(root, copy, { recursive: true });
  await withIndex({ root: copy }, async (index) => {
    assert.deepEqual((await index.update()).indexed, []);
    assert.equal((await index.references("origin")).rows[0].path, "Sources/App/Drawer.swift");
  });
});

test("a file that changes during an update is not left stale", async () => {
  const root = scratchFolder(chainOfFiles(3));
  await withIndex({ root }, (index) => index.update());
  writeFiles(root, { "Link2.swift": "struct Link2 { func f() { _ = Link1().step0(shared()) } }" });
  let edits = 0;
  const onProgress = () =>
    edits++ === 0 && writeFiles(root, { "Shared.swift": "func shared(x: Int = 0) -> Int { x }" });
  await withIndex({ root, onProgress }, async (index) => {
    await index.update();
    writeFiles(root, { "Shared.swift": "func shared() -> Int { 0 }\n" });
    assert.deepEqual(await recordsOf(index), await freshRecordsOf(root));
  });
});

test("an update that is stopped is taken up where it was, urgent files first", async () => {
  const root = scratchFolder(chainOfFiles(10));
  let closing: Promise<void> | undefined;
  const stopped = new SwiftIndex({ root, onProgress: ({ done }) => done === 1 && (closing = stopped.close()) });
  stopped.session.prioritize(["Link7.swift"]);
  assert.deepEqual((await stopped.update()).indexed, ["Link7.swift"]);
  await closing;
  await withIndex({ root }, async (index) => {
    assert.equal((await index.status()).pending, 10);
    assert.equal((await index.update()).indexed.length, 10);
  });
});

test("files that cannot be indexed get a warning, and cost nothing else", async () => {
  const root = scratchFolder({
    "deep.swift": `let x = ${"(".repeat(5000)}`,
    "latin.swift": Buffer.from("// caf\xe9\nfunc a() {}", "latin1"),
  });
  symlinkSync(root, join(root, "loop"));
  const warnings: string[] = [];
  await withIndex({ root, onWarning: (message) => warnings.push(message) }, async (index) => {
    assert.equal((await index.definitions("a")).rows.length, 1);
    assert.deepEqual((await index.status()).problems, { budget: 1 });
  });
  assert.match(
    warnings.join("\n"),
    /^deep\.swift:1:\d+: not indexed: .*nested.*\nlatin\.swift: not valid UTF-8[^\n]*$/,
  );
});

test("an edit to a name without letters re-indexes its users", async () => {
  for (const name of ["_0", "`404`", "`1 degree`"]) {
    const root = scratchFolder({ "a.swift": `let ${name} = 1`, "b.swift": `func f() { _ = ${name}.description }` });
    await withIndex({ root }, async (index) => {
      await index.update();
      writeFiles(root, { "a.swift": `let ${name} = "s"` });
      assert.equal((await index.references("String.description")).rows.length, 1, name);
    });
  }
});

test("a chain of 2,000 targets is indexed", async () => {
  const numbers = Array.from({ length: 2000 }, (_, n) => n);
  const targets = numbers.map((n) => `.target(name: "T${n}", dependencies: [${n ? `"T${n - 1}"` : ""}])`);
  const text = (n: number) => (n ? `import T${n - 1}\npublic func f${n}() { f${n - 1}() }` : "public func f0() {}");
  const root = scratchFolder({
    "Package.swift": `// swift-tools-version: 5.9\nlet package = Package(name: "Demo", targets: [${targets.reverse().join(",\n")}])`,
    ...Object.fromEntries(numbers.map((n) => [`Sources/T${n}/f.swift`, text(n)])),
  });
  await withIndex({ root }, async (index) => {
    assert.equal((await index.update()).indexed.length, 2000);
    assert.equal((await index.status()).unresolved, 0);
  });
});
