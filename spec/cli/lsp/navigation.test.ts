import assert from "node:assert/strict";
import { test } from "node:test";
import * as lsp from "vscode-languageserver";
import { Editor, VEHICLES } from "./editor.js";

const WITH_DECLARATION = { context: { includeDeclaration: true } };
const WITHOUT_DECLARATION = { context: { includeDeclaration: false } };

test("navigation", async (t) => {
  const editor = await Editor.start(t, VEHICLES);
  await editor.open("Depot.swift");

  await t.test("definition and declaration, from within a name and from its end", async () => {
    for (const method of ["definition", "declaration"])
      for (const marked of ["van.‸load", "van.lo‸ad", "van.load‸("])
        assert.deepEqual(await editor.locate(method, "Depot.swift", marked), ["Vehicles.swift:10 load"]);
    assert.deepEqual(await editor.locate("definition", "Depot.swift", "(‸label"), ["Depot.swift:2 label"]);
    assert.deepEqual(await editor.locate("definition", "Depot.swift", "re‸turn"), []);
  });

  await t.test("type definition, of a value, of a call and through an optional", async () => {
    assert.deepEqual(await editor.locate("typeDefinition", "Depot.swift", "return ‸van"), ["Vehicles.swift:6 Van"]);
    await editor.open("Spare.swift", "func spares() -> [ColdVan]? { spares() }");
    assert.deepEqual(await editor.locate("typeDefinition", "Spare.swift", "{ ‸spares"), ["Vehicles.swift:16 ColdVan"]);
    await editor.close("Spare.swift");
  });

  await t.test("hover gives the declaration and its documentation", async () => {
    const { contents, range } = await editor.ask<lsp.Hover>(
      "textDocument/hover",
      editor.at("Depot.swift", "van.lo‸ad"),
    );
    const value = "```swift\nfunc load(_ weight: Int) -> Bool\n```\n\nAdds to the cargo, if it *fits*.";
    assert.deepEqual(contents, { kind: "markdown", value });
    assert.equal(editor.describe(editor.uri("Depot.swift"), range!), "Depot.swift:2 load");
    assert.equal(await editor.ask("textDocument/hover", editor.at("Depot.swift", "re‸turn")), null);
  });

  await t.test("backticks in a declaration cannot end its code block", async () => {
    await editor.open("Fence.swift", 'func quote(_ mark: String = "```") {}');
    const { contents } = await editor.ask<lsp.Hover>("textDocument/hover", editor.at("Fence.swift", "‸quote"));
    assert.equal((contents as lsp.MarkupContent).value, '````swift\nfunc quote(_ mark: String = "```")\n````');
    await editor.close("Fence.swift");
  });

  await t.test("references, with UTF-16 ranges after an emoji", async () => {
    const find = (context: object) =>
      editor.locate("references", "Vehicles.swift", "‸load(_ weight: Int) -> Bool {", context);
    assert.deepEqual(await find(WITHOUT_DECLARATION), ["Depot.swift:2 load"]);
    assert.deepEqual(await find(WITH_DECLARATION), ["Depot.swift:2 load", "Vehicles.swift:10 load"]);
  });

  await t.test("implementations of a requirement and of a protocol, direct or not", async () => {
    assert.deepEqual(await editor.locate("implementation", "Vehicles.swift", "‸load"), [
      "Vehicles.swift:10 load",
      "Vehicles.swift:17 load",
    ]);
    assert.deepEqual(await editor.locate("implementation", "Vehicles.swift", "‸Vehicle"), [
      "Vehicles.swift:6 Van",
      "Vehicles.swift:16 ColdVan",
    ]);
  });

  await t.test("highlights tell writes from reads", async () => {
    const found = await editor.ask<lsp.DocumentHighlight[]>(
      "textDocument/documentHighlight",
      editor.at("Vehicles.swift", "var ‸cargo"),
    );
    const { Text, Write, Read } = lsp.DocumentHighlightKind;
    assert.deepEqual(
      found.map(({ range, kind }) => [range.start.line + 1, kind]),
      [
        [7, Text],
        [11, Write],
        [12, Read],
      ],
    );
  });

  await t.test("document symbols are nested, and span their declarations", async () => {
    const textDocument = { uri: editor.uri("Vehicles.swift") };
    const symbols = await editor.ask<lsp.DocumentSymbol[]>("textDocument/documentSymbol", { textDocument });
    assert.deepEqual(
      symbols.map(({ name, kind, range, children }) => [
        name,
        kind,
        range.start.line + 1,
        range.end.line + 1,
        children!.map((child) => child.name),
      ]),
      [
        ["Vehicle", lsp.SymbolKind.Interface, 1, 3, ["load(_:)"]],
        ["Van", lsp.SymbolKind.Class, 6, 14, ["cargo", "load(_:)"]],
        ["ColdVan", lsp.SymbolKind.Class, 16, 18, ["load(_:)"]],
        ["fits(_:)", lsp.SymbolKind.Function, 20, 20, []],
      ],
    );
  });

  await t.test("workspace symbols match loosely", async () => {
    const [best] = await editor.ask<lsp.SymbolInformation[]>("workspace/symbol", { query: "cldvn" });
    assert.equal(editor.describe(best.location.uri, best.location.range), "Vehicles.swift:16 ColdVan");
  });

  await t.test("call hierarchy", async () => {
    const [item] = await editor.ask<lsp.CallHierarchyItem[]>(
      "textDocument/prepareCallHierarchy",
      editor.at("Depot.swift", ".‸load"),
    );
    assert.equal(item.name, "Van.load(_:)");
    const incoming = await editor.ask<lsp.CallHierarchyIncomingCall[]>("callHierarchy/incomingCalls", { item });
    assert.deepEqual(
      incoming.map(({ from, fromRanges }) => [
        from.name,
        ...fromRanges.map((range) => editor.describe(from.uri, range)),
      ]),
      [["dispatch(van:)", "Depot.swift:2 load"]],
    );
    const outgoing = await editor.ask<lsp.CallHierarchyOutgoingCall[]>("callHierarchy/outgoingCalls", { item });
    assert.deepEqual(
      outgoing.map(({ to, fromRanges }) => [
        editor.describe(to.uri, to.selectionRange),
        editor.describe(item.uri, fromRanges[0]),
      ]),
      [
        ["Vehicles.swift:11 +=", "Vehicles.swift:11 +="],
        ["Vehicles.swift:20 fits", "Vehicles.swift:12 fits"],
      ],
    );
  });

  await t.test("type hierarchy", async () => {
    const [item] = await editor.ask<lsp.TypeHierarchyItem[]>(
      "textDocument/prepareTypeHierarchy",
      editor.at("Depot.swift", ": ‸Van"),
    );
    const names = async (direction: string) =>
      (await editor.ask<lsp.TypeHierarchyItem[]>(`typeHierarchy/${direction}`, { item })).map(({ name }) => name);
    assert.deepEqual([await names("supertypes"), await names("subtypes")], [["Vehicle"], ["ColdVan"]]);
  });

  await t.test("a file that is not of the project, and a position past the end, find nothing", async () => {
    const position = { line: 900, character: 900 };
    const ask = (uri: string) => editor.ask("textDocument/definition", { textDocument: { uri }, position });
    assert.deepEqual(await ask(editor.uri("Depot.swift")), []);
    assert.deepEqual(await ask(editor.uri("Gone.swift")), []);
    assert.equal(await ask("untitled:1"), null);
  });
});

test("positions are right on a CRLF file", async (t) => {
  const files = Object.entries(VEHICLES).map(([path, text]) => [path, text.replaceAll("\n", "\r\n")]);
  const editor = await Editor.start(t, Object.fromEntries(files));
  await editor.open("Depot.swift");
  await editor.replace("Depot.swift", "let label", 'let 😀 = 1\r\n    _ = "😀😀" + "\\(😀)"; let label');
  assert.deepEqual(await editor.locate("references", "Depot.swift", "let ‸😀", WITH_DECLARATION), [
    "Depot.swift:2 😀",
    "Depot.swift:3 😀",
  ]);
  assert.deepEqual(await editor.locate("definition", "Depot.swift", "van.‸load"), ["Vehicles.swift:10 load"]);
});
