import assert from "node:assert/strict";
import { linkSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { CancellationTokenSource } from "vscode-jsonrpc/node.js";
import { LSPErrorCodes, type SymbolInformation } from "vscode-languageserver";
import { chainOfFiles, scratchFolder, swiftdex, withIndex, writeFiles } from "../../support/scratch.js";
import { Editor, VEHICLES } from "./editor.js";

const CONTEXT = { context: { includeDeclaration: false } };

test("it answers on unsaved text, in the files that the text affects too, and stores none of it", async (t) => {
  const editor = await Editor.start(t, { "A.swift": "func foo() {}\n", "B.swift": "func use() { foo() }\n" });
  await editor.open("A.swift");
  await editor.replace("A.swift", "func foo()", "\n\nfunc foo(x: Int = 1)");
  assert.deepEqual(await editor.locate("references", "A.swift", "‸foo", CONTEXT), ["B.swift:1 foo"]);
  assert.deepEqual(await editor.locate("definition", "B.swift", "‸foo"), ["A.swift:3 foo"]);
  assert.equal((await swiftdex(editor.root, "def", "foo")).stdout, "A.swift:1:6: func foo() {}\n");
  await editor.close("A.swift");
  assert.deepEqual(await editor.locate("definition", "B.swift", "‸foo"), ["A.swift:1 foo"]);
});

test("a change on disk shows at once, but not in a file that is open", async (t) => {
  const editor = await Editor.start(t, { "A.swift": "func foo() {}\n", "B.swift": "func use() { foo() }\n" });
  await editor.open("A.swift");
  await editor.indexed;
  writeFiles(editor.root, { "A.swift": "\n\nfunc foo() {}\n", "C.swift": "func more() { foo() }\n" });
  assert.deepEqual(await editor.locate("references", "A.swift", "‸foo", CONTEXT), ["B.swift:1 foo", "C.swift:1 foo"]);
  assert.deepEqual(await editor.locate("definition", "C.swift", "‸foo"), ["A.swift:1 foo"]);
});

test("a change shows at once after many requests that met none", async (t) => {
  const use = (name: string) => `func ${name}() { foo() }\n`;
  const outside = scratchFolder({ "Linked.swift": "", "Twin.swift": "" });
  const root = scratchFolder({
    "A.swift": "func foo() {}\n",
    "Sub/B.swift": "",
    "Flagged.swift": "#if FLAG\nfunc bar(x: Int = 0) {}\n#else\nfunc bar() {}\n#endif\nlet b: () = bar()\n",
  });
  symlinkSync(join(outside, "Linked.swift"), join(root, "Linked.swift"));
  linkSync(join(outside, "Twin.swift"), join(root, "Twin.swift"));
  const editor = await Editor.start(t, root);
  const users = async () =>
    (await editor.locate("references", "A.swift", "‸foo", CONTEXT)).map((place) => place.split(".")[0]);
  const after = async (change: () => unknown, ask = users) => {
    for (let round = 0; round < 4; round++) await ask();
    await change();
    return ask();
  };
  assert.deepEqual(await after(() => writeFiles(root, { "Sub/B.swift": use("b") })), ["Sub/B"]);
  assert.deepEqual(await after(() => renameSync(join(root, "Sub"), join(root, "Moved"))), ["Moved/B"]);
  assert.deepEqual(await after(() => rmSync(join(root, "Moved/B.swift"))), []);
  assert.deepEqual(await after(() => writeFileSync(join(outside, "Linked.swift"), use("l"))), ["Linked"]);
  assert.deepEqual(await after(() => writeFileSync(join(outside, "Twin.swift"), use("t"))), ["Linked", "Twin"]);
  assert.deepEqual(await after(() => editor.open("Twin.swift", "")), ["Linked"]);
  assert.deepEqual(await after(() => writeFiles(root, { "Moved/New/C.swift": use("c") })), ["Linked", "Moved/New/C"]);
  const bar = () => editor.locate("definition", "Flagged.swift", "= ‸bar");
  assert.deepEqual(await after(() => swiftdex(root, "index", "-D", "FLAG"), bar), ["Flagged.swift:2 bar"]);
});

test("a file that was never saved joins the module beside it", async (t) => {
  const editor = await Editor.start(t, VEHICLES);
  await editor.open("New.swift", "let spare = ColdVan()\n");
  assert.deepEqual(await editor.locate("references", "Vehicles.swift", "‸ColdVan", CONTEXT), ["New.swift:1 ColdVan"]);
});

test("it reports progress from 0 upwards, and then its end", async (t) => {
  const editor = await Editor.start(t, chainOfFiles(30));
  await editor.indexed;
  assert.match(editor.progress.map(({ kind }) => kind).join(" "), /^begin( report)+ end$/);
  const percentages = editor.progress.flatMap(({ percentage }) => percentage ?? []);
  assert.deepEqual(
    percentages,
    percentages.toSorted((a, b) => a - b),
  );
});

test("it answers about an open file before there is an index", { timeout: 20_000 }, async (t) => {
  const root = scratchFolder(VEHICLES);
  const editor = await withIndex({ root }, (index) =>
    // The server cannot index for as long as this update lasts.
    index.session.store.update(async () => {
      const editor = await Editor.start(t, root);
      await editor.open("Depot.swift");
      assert.deepEqual(await editor.locate("definition", "Depot.swift", "van.‸load"), ["Vehicles.swift:10 load"]);
      const at = editor.at("Depot.swift", "let ‸label");
      assert.equal((await editor.ask<unknown[]>("textDocument/documentHighlight", at)).length, 2);
      assert.equal(
        (await editor.ask<SymbolInformation[]>("textDocument/documentSymbol", at))[0].name,
        "dispatch(van:)",
      );
      return editor;
    }),
  );
  assert.deepEqual(await editor.locate("references", "Vehicles.swift", "‸fits(_", CONTEXT), ["Vehicles.swift:12 fits"]);
});

test("a request that waits for the index can be cancelled", async (t) => {
  const root = scratchFolder(VEHICLES);
  const editor = await withIndex({ root }, (index) =>
    index.session.store.update(async () => {
      const editor = await Editor.start(t, root);
      const source = new CancellationTokenSource();
      const waiting = editor.connection.sendRequest("workspace/symbol", { query: "Van" }, source.token);
      source.cancel();
      await assert.rejects(waiting, { code: LSPErrorCodes.RequestCancelled });
      return editor;
    }),
  );
  assert.deepEqual(await editor.locate("definition", "Depot.swift", ": ‸Van"), ["Vehicles.swift:6 Van"]);
});

test("two editors share a store, and the second goes on when the first has exited", async (t) => {
  const first = await Editor.start(t, VEHICLES);
  await first.indexed;
  const second = await Editor.start(t, first.root);
  assert.deepEqual(await second.locate("definition", "Depot.swift", ": ‸Van"), ["Vehicles.swift:6 Van"]);
  await first.connection.sendRequest("shutdown");
  await first.connection.sendNotification("exit");
  assert.equal(await first.exited, 0);
  assert.deepEqual(await second.locate("definition", "Depot.swift", ": ‸Van"), ["Vehicles.swift:6 Van"]);
});

test("locations are spelled as the editor spells the root", async (t) => {
  const link = join(scratchFolder(), "a link");
  symlinkSync(scratchFolder(VEHICLES), link);
  const editor = await Editor.start(t, link);
  await editor.open("Vehicles.swift", `\n${VEHICLES["Vehicles.swift"]}`);
  assert.deepEqual(await editor.locate("definition", "Depot.swift", ": ‸Van"), ["Vehicles.swift:7 Van"]);
});

test("with no root, a document brings the project around it", async (t) => {
  const editor = await Editor.start(t, VEHICLES, { rootUri: null });
  await editor.open("Depot.swift");
  assert.deepEqual(await editor.locate("definition", "Depot.swift", ": ‸Van"), ["Vehicles.swift:6 Van"]);
});

test("folders can be added and removed, and one that does not exist is reported", async (t) => {
  const editor = await Editor.start(t, VEHICLES);
  const folder = (path: string) => ({ uri: pathToFileURL(path).href, name: "" });
  const other = folder(scratchFolder({ "Boat.swift": "struct Boat {}\n" }));
  const boatsAfter = async (added: object[], removed: object[]) => {
    await editor.connection.sendNotification("workspace/didChangeWorkspaceFolders", { event: { added, removed } });
    return (await editor.ask<SymbolInformation[]>("workspace/symbol", { query: "Boat" })).length;
  };
  assert.equal(await boatsAfter([other, folder(join(editor.root, "nowhere"))], []), 1);
  assert.equal(await boatsAfter([], [other]), 0);
  assert.deepEqual(editor.messages, [`swiftdex: there is no folder ${join(editor.root, "nowhere")}`]);
});
