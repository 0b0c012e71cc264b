import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import decoder from "@sourcegraph/scip-typescript/dist/src/scip.js";
import protobuf from "protobufjs";
import { builtHarbor } from "../../support/harbor.js";
import { scratchFolder, swiftdex, SWIFTDEX, withIndex, writeFiles } from "../../support/scratch.js";

interface Information {
  symbol: string;
  display_name: string;
  documentation: string[];
  signature_documentation?: { text: string };
  relationships: { symbol: string; is_reference: boolean; is_implementation: boolean; is_definition: boolean }[];
}
interface Document {
  relative_path: string;
  occurrences: { range: number[]; enclosing_range: number[]; symbol: string; symbol_roles: number }[];
  symbols: Information[];
}
interface Index {
  documents: Document[];
  external_symbols: Information[];
}

const { scip } = decoder;
const NAME = "(?:[\\w+$-]+|`(?:[^`]|``)+`)";
const DESCRIPTOR = `${NAME}[/#.:!]|${NAME}\\([\\w+$-]*\\)\\.|\\[${NAME}\\]|\\(${NAME}\\)`;
const SYMBOL_GRAMMAR = new RegExp(`^(?:local [\\w+$-]+|(?:(?:[^ ]|  )+ ){4}(?:${DESCRIPTOR})+)$`);

function bytesOf(root: string): Buffer {
  return execFileSync(process.execPath, [SWIFTDEX, "export", "--format", "scip", "--locals"], { cwd: root });
}

async function exported(root: string, ...command: string[]): Promise<Index> {
  assert.equal((await swiftdex(root, ...command)).status, 0);
  return scip.Index.deserializeBinary(bytesOf(root));
}

function tokensOf(root: string, { relative_path, occurrences }: Document): string[] {
  const lines = readFileSync(join(root, relative_path), "utf8").split(/\r?\n/);
  return occurrences.map(({ range: [line, start, end] }) => Buffer.from(lines[line]).toString("utf8", start, end));
}

function documentIn({ documents }: Index, name: string): Document {
  return documents.find(({ relative_path }) => relative_path.endsWith(name))!;
}

/** Lines count from 1. */
function occurrenceAt(document: Document, line: number, nth = 0): Document["occurrences"][number] {
  return document.occurrences.filter(({ range }) => range[0] === line - 1)[nth];
}

function informationAt(document: Document, line: number): Information {
  return document.symbols.find(({ symbol }) => symbol === occurrenceAt(document, line).symbol)!;
}

const { root: harborRoot, from } = builtHarbor();
const harbor = await exported(harborRoot, "import", from);
const vessel = documentIn(harbor, "Vessel.swift");

test("ranges cover their tokens, in the encoding that is declared", () => {
  const tokens = tokensOf(harborRoot, documentIn(harbor, "Quay.swift"));
  assert.deepEqual(tokens, ["dock", "tug", "Tug", "Bool", "isEmpty", "||", "tug", "moor"]);
  // The decoder is older than `position_encoding`, which is field 6 of a document.
  const schema = "message Index { repeated Document documents = 2; } message Document { optional int32 encoding = 6; }";
  const { documents } = protobuf.parse(schema).root.lookupType("Index").decode(bytesOf(harborRoot)).toJSON();
  assert.deepEqual(documents, Array(6).fill({ encoding: 1 }));
});

test("symbols follow the grammar, and each is defined once", () => {
  const occurrences = harbor.documents.flatMap((document) => document.occurrences);
  for (const { symbol } of occurrences) assert.match(symbol, SYMBOL_GRAMMAR);
  const defined = occurrences
    .filter(({ symbol, symbol_roles }) => symbol_roles & scip.SymbolRole.Definition && !symbol.startsWith("local "))
    .map(({ symbol }) => symbol);
  assert.ok(defined.includes("swiftdex swift Harbor . Boat#draft."));
  assert.equal(new Set(defined).size, defined.length);
});

test("a definition has its signature, its doc comment, and a range that encloses both", () => {
  const boat = informationAt(vessel, 16);
  assert.equal(boat.signature_documentation?.text, "open class Boat: Vessel");
  assert.deepEqual(boat.documentation, ["A small vessel.\n\nIt needs little water."]);
  assert.deepEqual(occurrenceAt(vessel, 16).enclosing_range, [12, 0, 24, 1]);
  const moor = informationAt(vessel, 23);
  assert.equal(moor.signature_documentation?.text, "open func moor(at berth: Int) -> Bool");
  assert.deepEqual(moor.documentation, ["Ties up.\n- Parameter berth: Its number."]);
  assert.deepEqual(occurrenceAt(vessel, 17).enclosing_range, [16, 4, 31]);
});

test("conformances, overrides and made-up initializers are relationships", () => {
  const relationships = ({ relationships }: Information): unknown[] =>
    relationships.map((each) => [each.symbol, each.is_implementation, each.is_reference, each.is_definition]);
  const symbolAt = (line: number): string => occurrenceAt(vessel, line).symbol;
  assert.deepEqual(relationships(informationAt(vessel, 31)), [[symbolAt(2), true, false, false]]);
  assert.deepEqual(relationships(informationAt(vessel, 28)), [[symbolAt(23), true, true, false]]);
  const memberwise = vessel.symbols.find(({ display_name }) => display_name === "init(lead:)")!;
  assert.deepEqual(relationships(memberwise), [[symbolAt(31), false, false, true]]);
});

test("a call from Swift has the symbol of the C function", () => {
  const definition = occurrenceAt(documentIn(harbor, "tide.c"), 3);
  assert.equal(documentIn(harbor, "Pilot.swift").occurrences.at(-1)!.symbol, definition.symbol);
});

test("a reference into a dependency meets its definition in the other repository", async () => {
  const manifest = (name: string, rest: string): string =>
    `// swift-tools-version:5.9\nimport PackageDescription\nlet package = Package(name: "${name}", ${rest})\n`;
  const library = {
    "Package.swift": manifest(
      "Rope",
      `products: [.library(name: "Rope", targets: ["Rope"])], targets: [.target(name: "Rope")]`,
    ),
    "Sources/Rope/Knot.swift": [
      "public struct Knot {",
      "  public static let `default` = Knot()",
      "  public func tie(_ turns: Int) {}",
      "  public func tie(_ name: String) {}",
      "}",
    ].join("\r\n"),
  };
  const app = scratchFolder({
    "Package.swift": manifest(
      "App",
      `dependencies: [.package(url: "https://example.com/Rope.git", from: "1.0.0")], targets: [.target(name: "App", dependencies: ["Rope"])]`,
    ),
    "Sources/App/App.swift":
      'import Rope\nfunc run() {\n  Knot.`default`.tie("bowline")\n}\nextension Knot: Error {}\n',
  });
  writeFiles(join(app, ".build/checkouts/Rope"), library);
  const using = await exported(app, "index");
  const knot = documentIn(await exported(scratchFolder(library), "index"), "Knot.swift");

  assert.equal(using.documents.length, 1);
  const [document] = using.documents;
  assert.deepEqual(tokensOf(app, document).slice(2, 5), ["Knot", "`default`", "tie"]);
  assert.deepEqual(
    [0, 1, 2].map((nth) => occurrenceAt(document, 3, nth).symbol),
    [1, 2, 4].map((line) => occurrenceAt(knot, line).symbol),
  );
  assert.ok(using.external_symbols.some(({ symbol }) => symbol === occurrenceAt(knot, 1).symbol));
});

test("namesakes have different symbols", async () => {
  const root = scratchFolder({
    "A.swift": [
      "enum Box<T> { case size; var size: Int { 0 } }",
      "extension Box where T == Int { var unit: Int { 0 } }",
      "extension Box where T == Bool { var unit: Int { 0 } }",
      "protocol Sized { var size: Int { get } }",
      "extension Sized { var size: Int { 0 } }",
      "private struct Hidden { var size = 0 }",
    ].join("\n"),
    "B.swift": "private struct Hidden { var size = 0 }\n",
  });
  const symbols = (await exported(root, "index")).documents.flatMap((document) => document.symbols);
  const namesakes = symbols.filter(({ display_name }) => /^(size|unit|Hidden)$/.test(display_name));
  assert.equal(new Set(namesakes.map(({ symbol }) => symbol)).size, 10);
});

test("a linked file is exported under its real path, and one that changed is left out with a warning", async () => {
  const root = scratchFolder({ "Real.txt": "func a() {}\n", "B.swift": "func b() {}\n" });
  symlinkSync("Real.txt", join(root, "A.swift"));
  const warnings: string[] = [];
  const pieces: Uint8Array[] = [];
  await withIndex({ root, onWarning: (message) => warnings.push(message) }, async (index) => {
    await index.update();
    writeFiles(root, { "B.swift": "\nfunc b() {}\n" });
    for await (const piece of index.exportScip()) pieces.push(piece);
  });
  const { documents }: Index = scip.Index.deserializeBinary(Buffer.concat(pieces));
  assert.deepEqual(
    documents.map(({ relative_path }) => relative_path),
    ["Real.txt"],
  );
  assert.deepEqual(warnings, ["B.swift is left out, since its index is out of date; run swiftdex index first"]);
});
