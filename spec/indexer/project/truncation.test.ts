import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { discoverProject } from "../../../indexer/project/discover.js";
import { resourceTree } from "../../../indexer/project/generated/tree.js";
import { TUIST_MANIFESTS, fixture, layOut, manifest } from "./support.js";

const PIN = { identity: "a", location: "https://example.com/a", state: { revision: "a".repeat(40) } };
const XCODE = { "Shop.xcodeproj/project.pbxproj": fixture("project.pbxproj") };
const HELPER = "Tuist/ProjectDescriptionHelpers/Templates.swift";

/** Each file, with the others that make discovery read it. */
const CASES: [path: string, text: string, others?: Record<string, string>][] = [
  ["Package.swift", fixture("computed/Package.swift")],
  ["Package.resolved", JSON.stringify({ pins: [PIN], version: 2 }), { "Package.swift": manifest("") }],
  ["Shop.xcodeproj/project.pbxproj", fixture("project.pbxproj")],
  [
    "Config/App.xcconfig",
    '#include "Base.xcconfig"\nSDKROOT[config=*Debug] = iphoneos \\\n $(inherited)\nA[sdk=*] = 1',
    XCODE,
  ],
  [
    "A.xcworkspace/contents.xcworkspacedata",
    '<Workspace version="1.0"><FileRef location="group:A.xcodeproj"/></Workspace>',
  ],
  ["project.yml", fixture("project.yml")],
  ["App/Project.swift", TUIST_MANIFESTS["App/Project.swift"], TUIST_MANIFESTS],
  [HELPER, TUIST_MANIFESTS[HELPER], TUIST_MANIFESTS],
  ["Workspace.swift", 'import ProjectDescription\nlet workspace = Workspace(name: "W", projects: ["App", "../*"])'],
  ["App/BUILD.bazel", fixture("BUILD.bazel")],
  ["compile_commands.json", JSON.stringify([{ file: "App/Main.swift", command: "swiftc -module-name A" }])],
  [".sourcekit-lsp/config.json", JSON.stringify({ compilationDatabase: { searchPaths: ["out"] } })],
];

/** The text cut short, or with a stretch taken out. */
function damaged(text: string): fc.Arbitrary<string> {
  const place = fc.noBias(fc.nat(text.length));
  return fc.tuple(place, fc.constantFrom(1, 7, Infinity)).map(([at, gap]) => text.slice(0, at) + text.slice(at + gap));
}

for (const [path, text, others] of CASES) {
  test(`a damaged ${path} costs no source file, and some damage is named`, async () => {
    const root = layOut({ ...others, [path]: text, "App/Main.swift": "", "App/Sources/Other.swift": "" });
    const intact = new Set((await discoverProject(root, {})).warnings);
    let isNamed = false;
    const property = fc.asyncProperty(damaged(text), async (changed) => {
      writeFileSync(join(root, path), changed);
      const { modules, warnings } = await discoverProject(root, {});
      const files = modules.flatMap((module) => module.files);
      assert.ok(files.includes("App/Main.swift") && files.includes("App/Sources/Other.swift"));
      isNamed ||= warnings.some(
        (warning) => !intact.has(warning) && warning.includes(path.replace("/project.pbxproj", "")),
      );
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
    assert.ok(isNamed);
  });
}

test("a resource that is cut short gets a warning", () => {
  const module = {
    id: "A",
    name: "A",
    origin: "",
    role: "source" as const,
    files: [],
    dependencies: [],
    generated: {},
    conditions: { platform: "iOS", defines: [], languageMode: 5 as const, features: [] },
  };
  const resources = {
    "M.xcdatamodel/contents": fixture("Model.xcdatamodel.xml").trimEnd(),
    "Localizable.xcstrings": JSON.stringify({ strings: { title: { extractionState: "manual" } } }),
  };
  for (const [path, text] of Object.entries(resources)) {
    assert.equal(resourceTree(path, text, module).warning, undefined);
    const property = fc.property(fc.nat(text.length - 1), (end) => {
      assert.match(
        resourceTree(path, text.slice(0, end), module).warning ?? "",
        /^is not a (Core Data model|string catalog): ./,
      );
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  }
});
