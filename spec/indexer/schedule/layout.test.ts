import assert from "node:assert/strict";
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { watchTargets } from "../../../indexer/schedule/session/watch-targets.js";
import { freshRecordsOf, recordsOf, scratchFolder, withIndex, writeFiles, type Files } from "../../support/scratch.js";

const RUNS = Number(process.env.SWIFTDEX_SPEC_RUNS ?? 4);
const SEED = Number(process.env.SWIFTDEX_SPEC_SEED ?? 5);
/** Longer than a stamp takes to be trusted. Sooner, every change would be found by reading the files. */
const SETTLE_MS = 30;

const manifest = (name: string, rest = "", target = "") => `// swift-tools-version: 5.9
import PackageDescription
let package = Package(name: "${name}", products: [.library(name: "${name}", targets: ["${name}"])], ${rest}
  targets: [.target(name: "${name}"${target})])`;
const library = (folder: string, name: string): Files => ({
  [`${folder}/Package.swift`]: manifest(name),
  [`${folder}/Sources/${name}/${name}.swift`]: `public func from${name}() {}`,
});

const BASE = {
  "Package.swift": manifest(
    "App",
    'dependencies: [.package(path: "../Local"), .package(url: "https://example.com/Remote.git", from: "1.0.0")],',
    ', dependencies: ["Local", "Remote"], path: "App", sources: ["Visible", ".hidden"]',
  ),
  "App/Visible/Main.swift": `import Local\nimport Remote
    func main() { fromLocal(); fromRemote(); deep(); hidden(); linkedFile(); linkedFolder(); nested() }`,
  "../Elsewhere/readme.txt": "",
};

const write = (files: Files) => (root: string) => writeFiles(root, files);
const remove = (path: string) => (root: string) => rmSync(join(root, path), { recursive: true, force: true });
const folder = (path: string) => (root: string) => mkdirSync(join(root, path), { recursive: true });
const link = (path: string, target: string) => (root: string) => {
  remove(path)(root);
  mkdirSync(dirname(join(root, path)), { recursive: true });
  symlinkSync(join(root, target), join(root, path));
};

const CHANGES = {
  "clone a path dependency": write(library("../Local", "Local")),
  "delete the path dependency": remove("../Local"),
  "make an empty checkout": folder(".build/checkouts/Remote"),
  "fill the checkout": write(library(".build/checkouts/Remote", "Remote")),
  "delete the checkouts": remove(".build"),
  "make a dependency's folder without Swift": folder("../Local/Sources/Local/a/b"),
  "add a file to that folder": write({ "../Local/Sources/Local/a/b/Deep.swift": "public func deep() {}" }),
  "make a hidden folder of sources": folder("App/.hidden"),
  "add a file to the hidden folder": write({ "App/.hidden/Hidden.swift": "func hidden() {}" }),
  "delete the hidden folder": remove("App/.hidden"),
  "link to a file": link("App/Visible/Linked.swift", "../Elsewhere/one/File.swift"),
  "link to another file": link("App/Visible/Linked.swift", "../Elsewhere/two/Inner.swift"),
  "write the linked file": write({ "../Elsewhere/one/File.swift": "func linkedFile() {}" }),
  "delete the linked file": remove("../Elsewhere/one"),
  "link to a folder": link("App/Visible/Folder", "../Elsewhere/two"),
  "write in the linked folder": write({ "../Elsewhere/two/Inner.swift": "func linkedFolder() {}" }),
  "delete the linked folder": remove("../Elsewhere/two"),
  "delete the link to the folder": remove("App/Visible/Folder"),
  "add nested folders": write({ "App/Visible/x/y/Nested.swift": "func nested() {}" }),
  "delete nested folders": remove("App/Visible/x"),
};
type Change = keyof typeof CHANGES;

/** With a watcher, it is the watcher that must notice each change: the query then looks at no file. */
async function assertFollows(changes: Change[], isWatching: boolean, after?: (records: object) => void): Promise<void> {
  const root = scratchFolder(BASE);
  await withIndex({ root }, async (index) => {
    if (isWatching) await index.session.watch();
    for (const [number, change] of changes.entries()) {
      for (let round = 0; round < 2; round++) await setTimeout(SETTLE_MS).then(() => recordsOf(index));
      CHANGES[change](root);
      assert.deepEqual(await recordsOf(index), await freshRecordsOf(root), changes.slice(0, number + 1).join("; "));
    }
    after?.(await recordsOf(index));
  });
}

const APPEARANCES: [file: string, ...changes: Change[]][] = [
  ["Local.swift", "clone a path dependency"],
  ["Remote.swift", "make an empty checkout", "fill the checkout"],
  ["Deep.swift", "clone a path dependency", "make a dependency's folder without Swift", "add a file to that folder"],
  ["Hidden.swift", "make a hidden folder of sources", "add a file to the hidden folder"],
  ["Linked.swift", "link to a file", "write the linked file"],
  ["Inner.swift", "link to a folder", "write in the linked folder"],
];

for (const [file, ...changes] of APPEARANCES) {
  test(`a file is noticed after: ${changes.join("; ")}`, async () => {
    for (const isWatching of [false, true])
      await assertFollows(changes, isWatching, (records) => assert.ok(Object.keys(records).join().includes(file)));
  });
}

test("after any changes to the layout, the store holds what a fresh index does", async () => {
  const changes = fc.array(fc.constantFrom(...(Object.keys(CHANGES) as Change[])), { minLength: 12, maxLength: 12 });
  let runs = 0;
  const property = fc.asyncProperty(changes, (steps) => assertFollows(steps, runs++ % 2 === 1));
  await fc.assert(property, { seed: SEED, numRuns: RUNS, unbiased: true, endOnFailure: true });
});

test("ignored and excluded links are neither scanned nor watched", async () => {
  const root = scratchFolder({
    "a.swift": "",
    ".gitignore": "bazel-out\n",
    "swiftdex.json": '{ "exclude": ["vendor"] }',
    "../Cache/out/x/y/b.swift": "",
    "../Cache/vendor/x/y/c.swift": "",
  });
  link("bazel-out", "../Cache/out")(root);
  link("vendor", "../Cache/vendor")(root);
  await withIndex({ root }, async (index) => {
    assert.equal((await index.update()).files, 1);
    const entries = (await index.session.readStored((reader) => reader.sources()))!.paths.split("\0");
    assert.deepEqual(
      entries.filter((entry) => /(bazel-out|vendor)\//.test(entry)),
      [],
    );
    assert.deepEqual(
      [...watchTargets(root, entries, false).keys()].filter((path) => path.includes("/Cache/")),
      [],
    );
  });
});
