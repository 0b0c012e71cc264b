import assert from "node:assert/strict";
import { test } from "node:test";
import { CompletionItemTag, type CompletionItem, type CompletionList, type TextEdit } from "vscode-languageserver";
import { COMPLETING } from "../../query/completion/cases.js";
import { Editor } from "./editor.js";

const FILES = { "Games.swift": COMPLETING, "Use.swift": "" };

async function itemsAt(editor: Editor, marked: string): Promise<CompletionItem[]> {
  await editor.open("Use.swift", marked.replace("‸", ""));
  const { items } = await editor.ask<CompletionList>("textDocument/completion", editor.at("Use.swift", marked));
  await editor.close("Use.swift");
  return items;
}

/** What the item replaces, and what it puts there. */
function editOf(marked: string, { textEdit }: CompletionItem): [string, string] {
  const { range, newText } = textEdit as TextEdit;
  return [marked.slice(range.start.character, range.end.character), newText];
}

test("completion with snippets", async (t) => {
  const editor = await Editor.start(t, FILES);
  const firstEdit = async (marked: string) => editOf(marked, (await itemsAt(editor, marked))[0]);

  await t.test("placeholders are tab stops, and the typed part is replaced, also after an emoji", async () => {
    assert.deepEqual(await firstEdit('func f(b: Board) { _ = "🚚"; b.dr‸'), ["dr", "draw(label: ${1:String})"]);
  });

  await t.test("a last closure is written out", async () => {
    assert.deepEqual(await firstEdit("func f(b: Board) { b.so‸ }"), ["so", "sort { left, right in\n\t${1:code}\n\\}"]);
  });

  await t.test("a member of an optional replaces the dot", async () => {
    assert.deepEqual(await firstEdit("func f(b: Board?) { b.cou‸ }"), [".cou", "?.count()"]);
  });

  await t.test("an override gains the word that it lacks", async () => {
    assert.deepEqual(await firstEdit("class A { func move() {} }; class B: A { func mo‸ }"), [
      "func mo",
      "override func move() {\n\t${1:code}\n\\}",
    ]);
  });

  await t.test("a dollar sign stays text", async () => {
    assert.deepEqual(await firstEdit("func f(cost$1: Int) { cost‸ }"), ["cost", "cost\\$1"]);
  });

  await t.test("an item that matches by a keyword passes the editor's filter", async () => {
    const [item] = await itemsAt(editor, "func f(b: Board) { b.arr‸ }");
    assert.deepEqual(
      [item.label, item.filterText, item.documentation],
      ["sort(callback: (Int, Int) -> Bool)", "arrange", "Orders the pieces."],
    );
  });

  await t.test("a deprecated item is tagged", async () => {
    assert.deepEqual((await itemsAt(editor, "func f(b: Board) { b.repa‸ }"))[0].tags, [CompletionItemTag.Deprecated]);
  });
});

test("an editor without snippets gets plain text", async (t) => {
  const editor = await Editor.start(t, FILES, { capabilities: {} });
  const marked = "func f(b: Board) { b.dr‸ }";
  assert.deepEqual(editOf(marked, (await itemsAt(editor, marked))[0]), ["dr", "draw(label: )"]);
});
