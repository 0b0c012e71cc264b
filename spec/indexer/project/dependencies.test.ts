import assert from "node:assert/strict";
import { mkdirSync, renameSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { test } from "node:test";
import { discoverProject } from "../../../indexer/project/discover.js";
import { HOME, emptyFiles, filesByModule, fixture, layOut, library, manifest, moduleOf } from "./support.js";

const REMOTE = '.package(url: "https://example.com/Remote.git", from: "1.0.0")';
const dependingOn = (dependency: string): Record<string, string> => ({
  "Package.swift": manifest(
    `dependencies: [${dependency}], targets: [.target(name: "A", dependencies: ["Remote"])]`,
    "6.1",
  ),
  "Sources/A/a.swift": "",
  ".gitignore": "Packages/",
});

test("finds a remote package wherever the tools leave it", async () => {
  const places = [
    [REMOTE, ".build/index-build/checkouts/Remote"],
    [REMOTE, "Packages/remote"],
    [REMOTE, "DerivedData/SourcePackages/checkouts/Remote"],
    [REMOTE, "DerivedData/my-app/SourcePackages/checkouts/Remote"],
    ['.package(id: "Acme.Remote", from: "1.0.0")', ".build/registry/downloads/acme/Remote/1.10.0"],
  ];
  for (const [dependency, folder] of places) {
    const files = { ...dependingOn(dependency), ...library(folder, "Remote") };
    const project = await discoverProject(
      layOut({ ...files, ...library(".build/registry/downloads/acme/Remote/1.9.0", "Remote") }),
      {},
    );
    assert.deepEqual(filesByModule(project), {
      A: ["Sources/A/a.swift"],
      Remote: [`${folder}/Sources/Remote/Remote.swift`],
    });
    assert.deepEqual(
      [moduleOf(project, "A").dependencies, moduleOf(project, "Remote").role],
      [["Remote"], "dependency"],
    );
  }
});

test("an edited package comes before its checkout", async () => {
  const files = {
    ...dependingOn(REMOTE),
    ...library("Packages/Remote", "Remote"),
    ...library(".build/checkouts/Remote", "Remote"),
  };
  assert.deepEqual(moduleOf(await discoverProject(layOut(files), {}), "Remote").files, [
    "Packages/Remote/Sources/Remote/Remote.swift",
  ]);
});

test("finds an app's packages in its own derived data", async () => {
  const pins = {
    object: { pins: [{ repositoryURL: "https://example.com/Kit.git", state: { revision: "a".repeat(40) } }] },
  };
  const root = layOut({
    "Shop.xcodeproj/project.pbxproj": fixture("project.pbxproj").replace(
      "relativePath = Kit",
      'repositoryURL = "https://example.com/Kit.git"',
    ),
    "Shop.xcodeproj/project.xcworkspace/xcshareddata/swiftpm/Package.resolved": JSON.stringify(pins),
    ...emptyFiles("App/Main.swift", "Shared/Model.swift"),
  });
  const derive = (name: string, workspace: string): string => {
    const folder = join(HOME, "Library/Developer/Xcode/DerivedData", name);
    const plist = `<key>WorkspacePath</key>\n<string>${workspace}</string>`;
    mkdirSync(dirname(folder), { recursive: true });
    renameSync(layOut({ "info.plist": plist, ...library("SourcePackages/checkouts/Kit", "Kit") }), folder);
    return relative(root, join(folder, "SourcePackages/checkouts/Kit/Sources/Kit/Kit.swift"));
  };
  derive("Shop-another", "/elsewhere/Shop.xcodeproj");
  const before = await discoverProject(root, {});
  assert.deepEqual(
    before.absentPackages?.map(({ identity }) => identity),
    ["kit"],
  );
  assert.deepEqual(moduleOf(before, "Shop_App").absentProducts, ["Kit"]);
  const file = derive("Shop-own", join(root, "Shop.xcodeproj"));
  const after = await discoverProject(root, {});
  assert.deepEqual([after.absentPackages, moduleOf(after, "Kit").files], [[], [file]]);
});

test("traits are conditions: the default ones, or those that are chosen", async () => {
  const files = {
    "Package.swift": manifest(
      `traits: [.default(enabledTraits: ["Disk"]), .trait(name: "Disk"), .trait(name: "Sync", enabledTraits: ["Cloud"]), "Cloud"],
       targets: [.target(name: "A", swiftSettings: [.defaultIsolation(MainActor.self), .define("HAS_DISK", .when(traits: ["Disk"])),
         .define("HAS_CLOUD", .when(traits: ["Cloud"]))])]`,
      "6.2",
    ),
    "Sources/A/a.swift": "",
  };
  const read = async (traits?: string[], more = {}): Promise<string[]> => {
    const project = await discoverProject(layOut({ ...files, ...more }), { traits });
    return [...project.modules[0].conditions.defines.slice(2), ...project.warnings];
  };
  assert.deepEqual(await read(), ["Disk", "HAS_DISK"]);
  assert.deepEqual(await read([]), []);
  assert.deepEqual(await read(["Sync"]), ["Sync", "Cloud", "HAS_CLOUD"]);
  assert.deepEqual(await read(undefined, { "swiftdex.json": '{ "traits": ["Cloud", "default"] }' }), [
    "Cloud",
    "Disk",
    "HAS_DISK",
    "HAS_CLOUD",
  ]);
  assert.deepEqual(await read(["Tape"]), ["Package.swift: has no trait 'Tape'"]);
});

test("a dependency has the traits that its users ask for", async () => {
  const traitsWith = async (argument: string): Promise<string[]> => {
    const root = layOut({
      ...dependingOn(REMOTE.replace(/\)$/, `${argument})`)),
      ...library(
        ".build/checkouts/Remote",
        "Remote",
        'traits: [.default(enabledTraits: ["Usual"]), "Usual", "Extra"],',
      ),
    });
    return moduleOf(await discoverProject(root, {}), "Remote")
      .conditions.defines.slice(2)
      .sort();
  };
  assert.deepEqual(await traitsWith(""), ["Usual"]);
  assert.deepEqual(await traitsWith(", traits: []"), []);
  assert.deepEqual(await traitsWith(', traits: [.defaults, "Extra"]'), ["Extra", "Usual"]);
  assert.deepEqual(await traitsWith(', traits: [.trait(name: "Extra", condition: .when(traits: ["Off"]))]'), []);
});

test("a target has what its plugins wrote in a build", async () => {
  const outputs = ".build/plugins/outputs/my-app/A";
  const project = await discoverProject(
    layOut({
      "Package.swift": manifest('targets: [.target(name: "A", plugins: [.plugin(name: "Gen", package: "gen")])]'),
      ...emptyFiles("Sources/A/a.swift", `${outputs}/destination/Gen/Api.swift`, `${outputs}/tools/Gen/Api.swift`),
      ...emptyFiles(`${outputs}/destination/NoLongerUsed/Old.swift`),
    }),
    {},
  );
  assert.deepEqual(filesByModule(project), { A: [`${outputs}/destination/Gen/Api.swift`, "Sources/A/a.swift"] });
});

test("pods without their project are a module each", async () => {
  const files = {
    "Shop.xcodeproj/project.pbxproj": fixture("project.pbxproj"),
    ...emptyFiles("Pods/Toast-Swift/Toast/T.swift"),
  };
  assert.equal(moduleOf(await discoverProject(layOut(files), {}), "Toast_Swift").role, "dependency");
});

test("reads the compilation database that SourceKit-LSP's config names", async () => {
  const commands = [{ directory: "../..", file: "a.swift", command: "swiftc -module-name Named a.swift" }];
  const root = layOut({
    ".gitignore": "out",
    ".sourcekit-lsp/config.json": JSON.stringify({ compilationDatabase: { searchPaths: ["out/debug"] } }),
    "out/debug/compile_commands.json": JSON.stringify(commands),
    "a.swift": "",
  });
  assert.deepEqual(filesByModule(await discoverProject(root, {})), { Named: ["a.swift"] });
});

test("a module says when a build may have Swift for it that is not on disk", async () => {
  const plugin = manifest('targets: [.target(name: "A", plugins: ["Gen"])]');
  const xcode = { "Shop.xcodeproj/project.pbxproj": fixture("project.pbxproj"), "App/Main.swift": "" };
  const cases: [Record<string, string>, true | undefined][] = [
    [{ "Package.swift": plugin, "Sources/A/a.swift": "" }, true],
    [
      { "Package.swift": plugin, ...emptyFiles("Sources/A/a.swift", ".build/plugins/outputs/my-app/A/Gen/b.swift") },
      undefined,
    ],
    [xcode, true],
    [{ ...xcode, "Shared/Model.swift": "" }, undefined],
    [{ ...xcode, ...emptyFiles("Shared/Model.swift", "App/Order.intentdefinition") }, true],
    [{ BUILD: 'swift_library(name = "A", srcs = ["a.swift", ":generated"])', "a.swift": "" }, true],
    [{ "a.swift": "" }, undefined],
  ];
  for (const [files, expected] of cases)
    assert.equal(
      (await discoverProject(layOut(files), {})).modules[0].mayLackFiles,
      expected,
      Object.keys(files).join(),
    );
});
