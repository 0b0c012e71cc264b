import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  type CompletionList,
  type DocumentSymbol,
  type Hover,
  type Position,
  type SymbolInformation,
  SymbolKind,
} from "vscode-languageserver";
import { scratchFolder } from "../../support/scratch.js";
import { Editor } from "./editor.js";

const CONTEXT = { context: { includeDeclaration: false } };
const UNRESOLVED = {
  "A.swift": "import Missing\nstruct Tool { func run() {} }\nfunc use(w: Widget) {\n  w.run()\n  Tool().run()\n}\n",
};

test("it refuses requests before initialize and after shutdown", async (t) => {
  const editor = Editor.launch(t);
  const initialize = () => editor.ask("initialize", { processId: null, rootUri: null, capabilities: {} });
  await assert.rejects(editor.ask("workspace/symbol", { query: "" }), { code: -32002 });
  await initialize();
  await assert.rejects(initialize(), { code: -32600 });
  await editor.connection.sendRequest("shutdown");
  await assert.rejects(editor.ask("workspace/symbol", { query: "" }), { code: -32600 });
  await editor.connection.sendNotification("exit");
  assert.equal(await editor.exited, 0);
});

test("a client that declares no kinds gets those of the protocol's first version", async (t) => {
  const editor = await Editor.start(
    t,
    { "A.swift": "struct Box {}\nenum Side { case left }\nlet b = Bo" },
    { capabilities: {} },
  );
  const symbols = await editor.ask<SymbolInformation[]>("textDocument/documentSymbol", editor.at("A.swift", "‸"));
  assert.deepEqual(
    symbols.map(({ kind }) => kind),
    [SymbolKind.Class, SymbolKind.Enum, SymbolKind.Constant, SymbolKind.Variable],
  );
  const [box] = await editor.ask<SymbolInformation[]>("workspace/symbol", { query: "Box" });
  assert.equal(box.kind, SymbolKind.Class);
  const { items } = await editor.ask<CompletionList>("textDocument/completion", editor.at("A.swift", "= Bo‸"));
  assert.ok(items.length > 0 && items.every(({ kind }) => kind! <= 18));
});

test("completion past the last line is at the end of the text", async (t) => {
  const editor = await Editor.start(t, { "A.swift": "struct Crate {}\nlet b = Crat" });
  const at = { textDocument: { uri: editor.uri("A.swift") }, position: { line: 40, character: 0 } };
  const { items } = await editor.ask<CompletionList>("textDocument/completion", at);
  assert.deepEqual(items[0].textEdit, {
    range: { start: { line: 1, character: 8 }, end: { line: 1, character: 12 } },
    newText: "Crate",
  });
});

test("a declaration with no name yet has its selection inside its range", async (t) => {
  const editor = await Editor.start(t, { "A.swift": "" });
  const offset = ({ line, character }: Position) => line * 1000 + character;
  const all = (symbols: DocumentSymbol[]): DocumentSymbol[] =>
    symbols.flatMap((each) => [each, ...all(each.children ?? [])]);
  for (const text of [
    "func \n\nlet x = 1\n",
    "enum \n\nlet x = 1\n",
    "struct S {\n  func \n}\n",
    "struct S {\n  enum \n}\n",
  ]) {
    await editor.open("A.swift", text);
    const symbols = all(await editor.ask("textDocument/documentSymbol", editor.at("A.swift", "‸")));
    assert.ok(symbols.length > 0);
    for (const { name, range, selectionRange } of symbols) {
      assert.notEqual(name, "");
      assert.ok(
        offset(range.start) <= offset(selectionRange.start) && offset(selectionRange.end) <= offset(range.end),
        text,
      );
    }
  }
});

test("references include the possible ones, last and marked, unless a setting leaves them out", async (t) => {
  const editor = await Editor.start(t, UNRESOLVED);
  const references = () => editor.locate("references", "A.swift", "func ‸run", CONTEXT);
  assert.deepEqual(await references(), ["A.swift:5 run", "A.swift:4 run (possible)"]);
  assert.match(editor.messages.join(), /last 1 reference may be to another symbol/);
  await editor.connection.sendNotification("workspace/didChangeConfiguration", {
    settings: { swiftdex: { possibleReferences: false } },
  });
  assert.deepEqual(await references(), ["A.swift:5 run"]);
});

test("the definition of an unresolved name is each declaration of that name, marked", async (t) => {
  const editor = await Editor.start(t, UNRESOLVED);
  assert.deepEqual(await editor.locate("definition", "A.swift", "w.‸run"), ["A.swift:2 run (possible)"]);
  assert.deepEqual(await editor.locate("definition", "A.swift", ").‸run"), ["A.swift:2 run"]);
});

test("the definition of a dynamic call can include the overrides that its receiver may have", async (t) => {
  const text = `class A { func f() {} }
class B: A {}
class C: B { override func f() { super.f() } }
class D: A { override func f() {} }
func use(a: A, b: B) { a.f(); b.f() }
`;
  const editor = await Editor.start(
    t,
    { "A.swift": text },
    { initializationOptions: { implementationsInDefinition: true } },
  );
  assert.deepEqual(await editor.locate("definition", "A.swift", "a.‸f"), ["A.swift:1 f", "A.swift:3 f", "A.swift:4 f"]);
  assert.deepEqual(await editor.locate("definition", "A.swift", "b.‸f"), ["A.swift:1 f", "A.swift:3 f"]);
  assert.deepEqual(await editor.locate("definition", "A.swift", "super.‸f"), ["A.swift:1 f"]);
  assert.deepEqual(await editor.locate("declaration", "A.swift", "a.‸f"), ["A.swift:1 f"]);
});

test("typing in an excluded file leaves it out of the module", async (t) => {
  const editor = await Editor.start(t, {
    "swiftdex.json": JSON.stringify({ exclude: ["Old.swift"] }),
    "A.swift": "func foo(x: Int = 0) {}\nfunc use() { foo() }\n",
    "Old.swift": "",
  });
  await editor.open("Old.swift", "func foo() {}\n");
  assert.deepEqual(await editor.locate("references", "A.swift", "‸foo", CONTEXT), ["A.swift:2 foo"]);
});

test("a long chain has all its references when unsaved, and hover works in it", async (t) => {
  const text = `struct S { func f() -> S { self } }\nlet s = S()${".f()".repeat(4000)}\n`;
  const editor = await Editor.start(t, { "A.swift": "" });
  await editor.open("A.swift", text);
  assert.equal((await editor.locate("references", "A.swift", "‸f()", CONTEXT)).length, 4000);
  const hover = await editor.ask<Hover>("textDocument/hover", editor.at("A.swift", ").‸f"));
  assert.match(JSON.stringify(hover.contents), /func f\(\) -> S/);
});

test("a file that is indexed under a link answers by its real path", async (t) => {
  const root = scratchFolder({
    "Package.swift": 'import PackageDescription\nlet package = Package(name: "P", targets: [.target(name: "M")])\n',
    "Sources/M/Use.swift": "func use() { foo() }\n",
    "Shared/Real.swift": "func foo() {}\n",
  });
  symlinkSync("../../Shared/Real.swift", join(root, "Sources/M/Link.swift"));
  const editor = await Editor.start(t, root);
  assert.deepEqual(await editor.locate("references", "Shared/Real.swift", "‸foo", CONTEXT), [
    "Sources/M/Use.swift:1 foo",
  ]);
  const hover = await editor.ask<Hover>("textDocument/hover", editor.at("Shared/Real.swift", "‸foo"));
  assert.match(JSON.stringify(hover.contents), /func foo\(\)/);
});
