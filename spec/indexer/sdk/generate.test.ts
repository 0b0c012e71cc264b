import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type TestContext, test } from "node:test";
import { generateCatalogs } from "../../../indexer/sdk/generate/generate.js";
import { type CatalogSource, interfaceFolderSource, toolchainSource } from "../../../indexer/sdk/generate/sources.js";
import { openCatalog } from "../../../indexer/sdk/load.js";
import { fixture, temporaryFolder } from "./support.js";

function folderWith(context: TestContext, files: Record<string, string>): string {
  const folder = temporaryFolder(context);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text, { mode: 0o755 });
  }
  return folder;
}

/** The top-level names of each catalog that gets written. */
function generate(context: TestContext, source: CatalogSource, modules: string[]): Record<string, readonly string[]> {
  const generated = [...generateCatalogs(source, modules, join(temporaryFolder(context), "new"))];
  return Object.fromEntries(generated.map(({ module, path }) => [module, openCatalog(path).topLevelNames()]));
}

function usePath(context: TestContext, folder: string): void {
  const { PATH } = process.env;
  process.env.PATH = folder;
  context.after(() => void (process.env.PATH = PATH));
}

const SDK = {
  "UI.framework/Modules/UI.swiftmodule/arm64-apple-ios.private.swiftinterface": "public func hidden()",
  "UI.framework/Modules/UI.swiftmodule/arm64-apple-ios.swiftinterface":
    "@_exported import Core\n@_exported import Absent\npublic func arm()",
  "UI.framework/Modules/UI.swiftmodule/x86_64-apple-ios.swiftinterface": "public func intel()",
  "lib/Core.swiftinterface": "public func core()",
  "lib/Other.swiftinterface": "public func other()",
};

test("a folder gives a catalog for each module's public interface", (context) => {
  const folder = folderWith(context, SDK);
  assert.deepEqual(generate(context, interfaceFolderSource(folder), []), {
    UI: ["arm"],
    Core: ["core"],
    Other: ["other"],
  });
  assert.deepEqual(generate(context, interfaceFolderSource(folder, "x86_64"), ["UI"]), { UI: ["intel"] });
});

test("a named module brings those that it exports", (context) => {
  assert.deepEqual(generate(context, interfaceFolderSource(folderWith(context, SDK)), ["UI"]), {
    UI: ["arm"],
    Core: ["core"],
  });
});

test("errors name their cause", (context) => {
  const empty = temporaryFolder(context);
  assert.throws(() => interfaceFolderSource(join(empty, "none")), /none is not a folder/);
  assert.throws(() => interfaceFolderSource(empty), /no \.swiftinterface file in/);
  assert.throws(
    () => generate(context, interfaceFolderSource(folderWith(context, SDK)), ["Nope"]),
    /no module Nope in/,
  );
  usePath(context, empty);
  assert.throws(() => toolchainSource([]), /swiftc is not on the PATH/);
});

/** Answers as Swift 6.0.3 does, for a binary module whose implementation imports one that is not installed. */
const MOCK_TOOL = `#!${process.execPath}
const fs = require("fs");
const args = process.argv.slice(2);
const after = (flag) => args[args.lastIndexOf(flag) + 1];
const refuse = (message) => { console.error(message); process.exit(1); };
if (args[0] === "-print-target-info") {
  const target = { unversionedTriple: "t", moduleTriple: "t" };
  const paths = { runtimeLibraryImportPaths: [__dirname], runtimeResourcePath: __dirname };
  console.log(JSON.stringify({ compilerVersion: "mock", target, paths }));
} else if (args[0] === "-frontend") {
  if (after("-module-name") === "Stale") refuse("<unknown>:0: error: compiled module was created by an older version");
  if (!fs.readFileSync(after("-I") + "/module.modulemap", "utf8").includes("module _Shims")) {
    refuse("<unknown>:0: error: missing required module '_Shims'");
  }
  fs.writeFileSync(after("-emit-module-interface-path"), "@_exported import CShapes\\npublic func printed()");
} else if (after("-module-name") === "CShapes") {
  fs.copyFileSync(__dirname + "/graph.json", after("-output-dir") + "/CShapes.symbols.json");
} else refuse("Couldn't load module '" + after("-module-name") + "' in the current SDK and search paths.");
`;

test(
  "a toolchain's modules are read by the route that each allows",
  { skip: process.platform === "win32" },
  (context) => {
    const files = {
      swiftc: MOCK_TOOL,
      swift: MOCK_TOOL,
      "graph.json": fixture("CShapes.symbols.json"),
      "Textual.swiftmodule/t.swiftinterface": "public func written()",
      "Textual.swiftmodule/t.swiftmodule": "",
      "Binary.swiftmodule": "",
      "Stale.swiftmodule": "",
    };
    usePath(context, folderWith(context, files));
    const source = toolchainSource([]);
    const { Textual, Binary, CShapes } = generate(context, source, ["Textual", "Binary"]);
    assert.deepEqual([Textual, Binary], [["written"], ["printed"]]);
    assert.ok(CShapes.includes("shape_area"));
    assert.throws(() => generate(context, source, ["Stale"]), /swiftc failed: .*older version/);
    assert.throws(() => generate(context, source, ["Nope"]), /no module Nope in the toolchain/);
  },
);
