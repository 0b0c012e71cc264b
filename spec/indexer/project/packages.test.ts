import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { discoverProject } from "../../../indexer/project/discover.js";
import { describePackage } from "../../../indexer/project/manifest/description.js";
import { emptyFiles, filesByModule, layOut, manifest, moduleOf } from "./support.js";

const COMPUTED = fileURLToPath(new URL("../../../fixtures/projects/computed", import.meta.url));

test("a computed manifest gives the modules that `swift package describe` lists", async () => {
  const project = await discoverProject(COMPUTED, {});
  const stated = project.modules.filter(({ origin }) => origin === "SwiftPM Package.swift");
  assert.deepEqual(
    filesByModule({ ...project, modules: stated }),
    JSON.parse(readFileSync(`${COMPUTED}.json`, "utf8")),
  );
  assert.deepEqual(project.warnings, []);
  assert.deepEqual(moduleOf(project, "Core").conditions.defines, [
    "SWIFT_PACKAGE",
    "DEBUG",
    "CORE",
    "SHARED",
    "FLAGGED",
  ]);
  const { role, dependencies, conditions } = moduleOf(project, "SearchTests");
  assert.deepEqual([role, dependencies, conditions.defines], ["test", ["Search"], ["SWIFT_PACKAGE", "DEBUG"]]);
  assert.deepEqual(moduleOf(project, "Search_Unclaimed").files, [
    "Sources/Search/Guide.docc/Step.swift",
    "Sources/Search/Old.swift",
  ]);
});

test("the platform decides a manifest's conditions", async () => {
  const project = await discoverProject(COMPUTED, { platform: "ios", defines: ["MINE"] });
  const { platform, defines } = moduleOf(project, "Search").conditions;
  assert.deepEqual([platform, defines], ["iOS", ["SWIFT_PACKAGE", "DEBUG", "SHARED", "APPLE", "FLAGGED", "MINE"]]);
  assert.ok(!project.modules.some(({ name }) => name === "tool"));
});

test("picks among versioned manifests", async () => {
  const chosen = async (regular: string, ...others: string[]): Promise<string> => {
    const files = emptyFiles("Sources/A/A.swift");
    for (const version of others)
      files[`Package@swift-${version}.swift`] = manifest('targets: [.target(name: "A")]', version);
    files["Package.swift"] = manifest('targets: [.target(name: "A")]', regular);
    return moduleOf(await discoverProject(layOut(files), { compiler: "6.0" }), "A").origin;
  };
  assert.equal(await chosen("6.0", "5.10"), "SwiftPM Package.swift");
  assert.equal(await chosen("5.5", "5.9", "5.10", "6.1"), "SwiftPM Package@swift-5.10.swift");
  assert.equal(await chosen("6.2", "5.9"), "SwiftPM Package@swift-5.9.swift");
});

test("the language mode comes from the target, the package, or the tools version", () => {
  const modes = (args: string): number[] =>
    describePackage(manifest(args), "6.0", "Linux").targets.map(({ conditions }) => conditions.languageMode);
  assert.deepEqual(
    modes('targets: [.target(name: "A"), .macro(name: "B", swiftSettings: [.swiftLanguageMode(.v5)])]'),
    [6, 5],
  );
  assert.deepEqual(modes('targets: [.target(name: "A")], swiftLanguageModes: [.v5, .v4_2]'), [5]);
});

test("finds targets in the default folders, and snippets", async () => {
  const project = await discoverProject(
    layOut({
      "Package.swift": manifest(
        'targets: [.target(name: "A"), .testTarget(name: "T"), .plugin(name: "G", capability: .buildTool())]',
      ),
      ...emptyFiles("Sources/A.swift", "Tests/T/T.swift", "Plugins/G/G.swift", "Snippets/Basics/Hello.swift"),
    }),
    {},
  );
  assert.deepEqual(filesByModule(project), {
    A: ["Sources/A.swift"],
    T: ["Tests/T/T.swift"],
    G: ["Plugins/G/G.swift"],
    Hello: ["Snippets/Basics/Hello.swift"],
  });
});

test("path dependencies and checkouts are indexed once, without their tests", async () => {
  const remote = '.package(url: "https://example.com/Remote.git", from: "1.0.0")';
  const library = (name: string, args = ""): string =>
    manifest(
      `products: [.library(name: "${name}Kit", targets: ["${name}"])], ${args} targets: [.target(name: "${name}"), .testTarget(name: "T")]`,
    );
  const root = layOut({
    "app/Package.swift": manifest(
      `dependencies: [.package(path: "../local"), ${remote}], targets: [.target(name: "App", dependencies: ["LocalKit", .product(name: "RemoteKit", package: "remote")])]`,
    ),
    "local/Package.swift": library("Local", `dependencies: [${remote}],`),
    "app/.build/checkouts/Remote/Package.swift": library("Remote"),
    ...emptyFiles(
      "app/Sources/App/A.swift",
      "local/Sources/Local/L.swift",
      "local/Tests/T/T.swift",
      "app/.build/checkouts/Remote/Sources/Remote/R.swift",
    ),
  });
  const project = await discoverProject(join(root, "app"), {});
  assert.deepEqual(filesByModule(project), {
    App: ["Sources/App/A.swift"],
    Local: ["../local/Sources/Local/L.swift"],
    Remote: [".build/checkouts/Remote/Sources/Remote/R.swift"],
  });
  assert.deepEqual(
    project.modules.map(({ role }) => role),
    ["source", "dependency", "dependency"],
  );
  assert.deepEqual(moduleOf(project, "App").dependencies, ["Local", "Remote"]);
});

test("what cannot be evaluated falls back to the folders, with a warning", async () => {
  const manifests = [
    manifest('targets: [.target(name: "A")] + FileManager.default.targets()'),
    `while true {}\n${manifest("targets: []")}`,
    `func f() -> [Target] { f() }\n${manifest("targets: f()")}`,
    `var s = "a"\nfor _ in 0..<99 { s += s }\n${manifest("targets: []")}`,
    "let package = Package(name:",
    "",
  ];
  for (const text of manifests) {
    const project = await discoverProject(
      layOut({ "Package.swift": text, ...emptyFiles("Sources/A/A.swift", "Sources/B/B.swift") }),
      {},
    );
    assert.deepEqual(filesByModule(project), { A: ["Sources/A/A.swift"], B: ["Sources/B/B.swift"] });
    assert.deepEqual(moduleOf(project, "B").conditions.defines, ["SWIFT_PACKAGE", "DEBUG"]);
    assert.match(project.warnings.join(), /^Package\.swift: could not be evaluated/);
  }
});

test("a manifest with tokens deleted still gives targets, or says why not", () => {
  const tokens = readFileSync(join(COMPUTED, "Package.swift"), "utf8").match(/\w+|\s+|./gs) ?? [];
  const property = fc.property(fc.array(fc.nat(tokens.length), { maxLength: 3 }), (gone) => {
    const { targets, problems } = describePackage(tokens.filter((_, i) => !gone.includes(i)).join(""), "5.9", "Linux");
    assert.ok(targets.length + problems.length > 0);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
