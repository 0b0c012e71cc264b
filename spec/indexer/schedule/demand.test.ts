import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import type { SwiftIndex, Target } from "../../../index.js";
import { SMALL_BACKLOG_BYTES } from "../../../indexer/schedule/demand/division.js";
import { fixtureTexts, languageFixtures } from "../../support/program.js";
import { chainOfFiles, jsonLines, scratchFolder, swiftdex, withIndex, writeFiles } from "../../support/scratch.js";
import type { Files } from "../../support/scratch.js";
import { omissionsIn } from "./omissions.js";
import { VARIANTS } from "./variants.js";

const RUNS = Number(process.env.SWIFTDEX_SPEC_RUNS ?? 4);
const SEED = Number(process.env.SWIFTDEX_SPEC_SEED ?? 5);

/** Makes a project too large to be indexed whole by a query. */
const padding = (folder = ""): Files =>
  Object.fromEntries([1, 2].map((n) => [`${folder}Padding${n}.swift`, `// ${"x".repeat(SMALL_BACKLOG_BYTES)}\n`]));

/** Without finishing the index, as `status` would. */
const indexedFiles = (index: SwiftIndex) =>
  index.session.store.read(async (reader) => (await reader.units()).map(({ path }) => path));

/** Each top-level declaration in a file of its own, so that each file spells as little as it can. */
function scattered(text: string, name: string): Files {
  const imports = text.match(/^import .*\n/gm)?.join("") ?? "";
  const pieces = text.split(/(?<=^\}\n|^\S.*\}\n)(?!#e)/m);
  return Object.fromEntries(pieces.map((piece, n) => [`${name}${n}.swift`, imports + piece]));
}

const TWIN = "struct Twin { func run(count: Int) { var total = count; total += 1 } }";
const RARITIES = {
  "Suit.swift": "enum Suit { case hearts }",
  "Comparison.swift": "func same(a: Suit) -> Bool { a == .hearts }",
  "First.swift": TWIN,
  "Second.swift": TWIN,
};

/** Neither language spells a name as the other does. */
const MIXED = {
  "swiftdex.json":
    '{ "platform": "iOS", "modules": [{ "name": "App", "sources": ["."], "bridgingHeader": "Bridging.h" }] }',
  "Bridging.h": '#import "Gauge.h"',
  "Gauge.h": `#import <Foundation/Foundation.h>
    __attribute__((swift_name("Meter"))) @interface XYGauge : NSObject
    - (void)resetNeedleWithForce:(int)force __attribute__((swift_name("clear(_:)")));
    @property int level;
    @end`,
  "Gauge.m": `#import "Gauge.h"
    @implementation XYGauge
    - (void)resetNeedleWithForce:(int)force { XYPump *pump; [pump kick]; id any; [any kick]; [self setLevel:1]; }
    @end`,
  "Pump.swift": "import Foundation\n@objc(XYPump) class Engine: NSObject { @objc(kick) func start() {} }",
  "Use.swift": "func use(a: Meter, b: Engine) { a.clear(a.level); b.start() }",
};

test("no lookup passes over a file that would add to its answer", async () => {
  const projects = languageFixtures()
    .filter((name) => name !== "TwoModules")
    .map((name) => [name, Object.assign({}, ...fixtureTexts(name).map((text, n) => scattered(text, `Part${n}_`)))]);
  for (const [name, files] of [["rarities", RARITIES], ["mixed", MIXED], ...projects]) {
    const { checked, omissions } = await withIndex({ root: scratchFolder(files) }, async (index) => {
      await index.update();
      return omissionsIn(index);
    });
    assert.ok(checked > 0, name);
    assert.deepEqual(omissions, [], name);
  }
});

const LOOKUPS = {
  def: (index: SwiftIndex, target: Target) => index.definitions(target, { all: true }),
  implementations: (index: SwiftIndex, target: Target) =>
    index.definitions(target, { all: true, implementations: true }),
  refs: (index: SwiftIndex, target: Target) => index.references(target, { all: true }),
  callers: (index: SwiftIndex, target: Target) => index.callers(target, { all: true }),
  callees: (index: SwiftIndex, target: Target) => index.callees(target, { all: true, implicit: true }),
  related: (index: SwiftIndex, target: Target) => index.related(target, { all: true, transitive: true }),
};

test("answers on demand are those of the whole index, with saved edits and with unsaved ones", async () => {
  const paths = Object.keys(VARIANTS);
  const changeable = paths.filter((path) => path !== "Package.swift" && VARIANTS[path].length > 1);
  const project = fc.record(Object.fromEntries(paths.map((path) => [path, fc.constantFrom(...VARIANTS[path])])));
  const edit = fc
    .constantFrom(...changeable)
    .chain((path) => fc.tuple(fc.constant(path), fc.constantFrom(...VARIANTS[path])));
  const question = fc.record({
    lookup: fc.constantFrom(...(Object.keys(LOOKUPS) as (keyof typeof LOOKUPS)[])),
    occurrence: fc.nat(),
    byName: fc.boolean(),
    startsAfresh: fc.boolean(),
  });
  const step = fc.tuple(edit, fc.array(question, { minLength: 6, maxLength: 6 }));
  let partialAnswers = 0;

  const property = fc.asyncProperty(project, fc.array(step, { minLength: 4, maxLength: 4 }), async (sources, steps) => {
    const files = { ...sources, ...padding("Sources/App/") };
    const [wholeRoot, root] = [scratchFolder(files), scratchFolder(files)];
    await withIndex({ root: wholeRoot }, (whole) =>
      withIndex({ root }, async (index) => {
        for (const [number, [[path, text], questions]] of steps.entries()) {
          const isSaved = number % 2 === 0;
          writeFiles(wholeRoot, { [path]: text });
          if (isSaved) writeFiles(root, { [path]: text });
          index.session.setUnsavedText(path, isSaved ? undefined : text);
          await whole.update();
          const occurrences = [];
          for await (const rows of whole.export())
            occurrences.push(...rows.filter((row) => !row.roles.includes("implicit")));

          for (const { lookup, occurrence, byName, startsAfresh } of questions) {
            const { path, line, column, name } = occurrences[occurrence % occurrences.length];
            const target = byName && name ? name : { path, line, column };
            if (startsAfresh) await index.session.discardIndex();
            const description = `${lookup} ${JSON.stringify(target)}`;
            assert.deepEqual(await LOOKUPS[lookup](index, target), await LOOKUPS[lookup](whole, target), description);
            if ((await indexedFiles(index)).length < paths.length / 2) partialAnswers++;
          }
        }
        assert.deepEqual((await index.verify()).faults, []);
      }),
    );
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS, unbiased: true, endOnFailure: true });
  assert.ok(partialAnswers > RUNS, "answers were given from a part of the index");
});

test("def indexes the place and the definition, and refs the files that spell the name", async () => {
  await withIndex({ root: scratchFolder({ ...chainOfFiles(10), ...padding() }) }, async (index) => {
    assert.equal((await index.definitions("Link5.swift:2:41")).rows[0].path, "Link4.swift");
    assert.deepEqual(await indexedFiles(index), ["Link4.swift", "Link5.swift"]);
    assert.equal((await index.references("Link8")).rows.length, 4);
    assert.deepEqual(await indexedFiles(index), ["Link4.swift", "Link5.swift", "Link8.swift", "Link9.swift"]);
  });
});

test("what reports the whole index first finishes what a query left", async () => {
  const files = { ...chainOfFiles(3), ...padding() };
  const afterQuery = async (...words: string[]) => {
    const root = scratchFolder(files);
    await swiftdex(root, "def", "Link1.swift:1:8");
    return jsonLines<Record<string, number>>((await swiftdex(root, ...words, "--json")).stdout);
  };
  const [[status], [verification], references, rows] = await Promise.all([
    afterQuery("status"),
    afterQuery("verify"),
    afterQuery("refs", "shared", "--no-update"),
    afterQuery("export"),
  ]);
  assert.deepEqual([status.files, status.pending, verification.records, references.length], [6, 0, 6, 12]);
  assert.equal(new Set(rows.map(({ path }) => path)).size, 4);
});

test("a query during the first update is answered before that ends", async () => {
  const root = scratchFolder({ ...chainOfFiles(200), ...padding() });
  let answer: Promise<{ path: string; filesDone: number }> | undefined;
  let filesDone = 0;
  const ask = async (index: SwiftIndex) => ({ ...(await index.definitions("Link99.swift:2:42")).rows[0], filesDone });
  const options = { root, onProgress: () => {} };
  await withIndex(options, async (index) => {
    options.onProgress = () => void (filesDone++, (answer ??= ask(index)));
    await index.update();
    assert.equal((await answer!).path, "Link98.swift");
    assert.ok((await answer!).filesDone < 200);
    assert.equal((await indexedFiles(index)).length, 203);
  });
});

const manifest = (name: string, dependency?: string) => `// swift-tools-version: 5.9
import PackageDescription
let package = Package(name: "${name}", products: [.library(name: "${name}", targets: ["${name}"])],
  dependencies: [${dependency ? `.package(path: "../${dependency}")` : ""}],
  targets: [.target(name: "${name}", dependencies: [${dependency ? `"${dependency}"` : ""}])])`;

const WITH_DEPENDENCY = {
  "Package.swift": manifest("App", "Lib"),
  "Sources/App/Main.swift": "import Lib\nfunc main() { used() }",
  "Sources/App/Helper.swift": "func helper() {}",
  "../Lib/Package.swift": manifest("Lib"),
  "../Lib/Sources/Lib/Used.swift": "public func used() {}",
  "../Lib/Sources/Lib/Caller.swift": "func caller() { used() }",
  "../Lib/Sources/Lib/Idle.swift": "func idle() {}",
};
const namesOf = (paths: string[]) => paths.map((path) => /(\w+)\.swift$/.exec(path)![1]).sort();

test("a dependency's files wait until a question needs them", async () => {
  const root = scratchFolder(WITH_DEPENDENCY);
  await withIndex({ root }, async (index) => {
    assert.deepEqual(namesOf((await index.update()).indexed), ["Helper", "Main"]);
    writeFiles(root, { "Sources/App/Helper.swift": "func helper(x: Int) {}" });
    assert.deepEqual(namesOf((await index.update()).indexed), ["Helper"]);
    assert.deepEqual(namesOf((await index.references("used")).rows.map(({ path }) => path)), ["Caller", "Main"]);
    assert.deepEqual(namesOf(await indexedFiles(index)), ["Caller", "Helper", "Main", "Used"]);
    assert.equal((await index.status()).files, 5);
    assert.deepEqual((await index.verify()).faults, []);
  });
});

test("a dependency that imports the project does not wait", async () => {
  const root = scratchFolder({ ...WITH_DEPENDENCY, "../Lib/Sources/Lib/Idle.swift": "import App" });
  assert.equal((await withIndex({ root }, (index) => index.update())).indexed.length, 5);
});
