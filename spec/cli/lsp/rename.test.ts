import assert from "node:assert/strict";
import { test } from "node:test";
import type { Range, WorkspaceEdit } from "vscode-languageserver";
import { Editor } from "./editor.js";

test("rename edits the unsaved texts, tells of what it leaves, and refuses with the reason", async (t) => {
  const editor = await Editor.start(t, {
    "A.swift": "",
    "B.swift": 'import Missing\nlet s = ("🚚", lift(liters: 1))\nlet w = Widget().lift()\n',
  });
  await editor.open("A.swift", "\nfunc lift(liters l: Int) {}\nfunc drop(liters: Int) {}\n");
  const prepared = await editor.ask<{ range: Range; placeholder: string }>(
    "textDocument/prepareRename",
    editor.at("B.swift", "lift‸("),
  );
  assert.deepEqual(
    [editor.describe(editor.uri("B.swift"), prepared.range), prepared.placeholder],
    ["B.swift:2 lift", "lift(liters:)"],
  );
  const rename = (newName: string) =>
    editor.ask<WorkspaceEdit>("textDocument/rename", { ...editor.at("A.swift", "‸lift"), newName });
  const { changes } = await rename("raise(gallons:)");
  assert.deepEqual(
    Object.entries(changes!).flatMap(([uri, edits]) =>
      edits.map(({ range, newText }) => `${editor.describe(uri, range)} ${newText}`),
    ),
    ["A.swift:2 lift raise", "A.swift:2 liters gallons", "B.swift:2 lift raise", "B.swift:2 liters gallons"],
  );
  assert.deepEqual(editor.messages, ["swiftdex: 1 possible reference left unchanged: B.swift:3:18"]);
  await assert.rejects(rename("drop"), { code: -32803, message: /would clash with drop\(liters:\) at A\.swift:3/ });
});
