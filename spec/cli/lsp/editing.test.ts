import assert from "node:assert/strict";
import { test } from "node:test";
import type * as lsp from "vscode-languageserver";
import { TOKEN_LEGEND } from "../../../cli/lsp/editing.js";
import { Editor } from "./editor.js";

const WHOLE = { start: { line: 0, character: 0 }, end: { line: 999, character: 0 } };

test("signature help names the overload and the parameter, on half-typed calls", async (t) => {
  const head = `struct Box<T> {
  init(_ first: T) {}
  /// Puts one in.
  /// - Parameter slot: Where it goes.
  func put(_ item: T, at slot: Int = 0, label: String) {}
  func put(all items: T...) {}
  subscript(row: Int, column: Int) -> T { fatalError() }
}
func use(box: Box<Bool>, done: (Int, String) -> Void) {
  `;
  const editor = await Editor.start(t, { "A.swift": "" });
  const help = async (marked: string) => {
    await editor.open("A.swift", `${head}${marked.replace("‸", "")}\n}\n`);
    const position = { line: 9, character: 2 + marked.indexOf("‸") };
    return editor.ask<lsp.SignatureHelp | null>("textDocument/signatureHelp", {
      textDocument: { uri: editor.uri("A.swift") },
      position,
    });
  };
  const put = "func put(_ item: Bool, at slot: Int = 0, label: String)";
  const CASES: [string, string?, string?][] = [
    ["box.put(‸", put, "_ item: Bool"],
    ["box.put(true, ‸)", put, "at slot: Int = 0"],
    ["box.put(true, la‸)", put, "label: String"],
    ["box.put(true, label: ‸", put, "label: String"],
    ['box.put(tr‸ue, label: "a, b")', put, "_ item: Bool"],
    ["box.put(all: true, false, ‸)", "func put(all items: Bool...)", "all items: Bool..."],
    ["box.put(true, at: max(1, 2)‸", put, "at slot: Int = 0"],
    ["_ = box[1, ‸]", "subscript(row: Int, column: Int) -> Bool { get }", "column: Int"],
    ["_ = Box<Int>(‸)", "init(_ first: Int)", "_ first: Int"],
    ["done(1, ‸)", "(Int, String) -> Void", "String"],
    ["box.put(all: true)‸"],
    ["box.put(all: { ‸ }())"],
  ];
  for (const [marked, label, parameter] of CASES) {
    const found = await help(marked);
    const signature = found?.signatures[found.activeSignature!];
    assert.deepEqual(
      [signature?.label, signature?.parameters![found!.activeParameter!].label],
      [label, parameter],
      marked,
    );
  }
  const { signatures } = (await help("box.put(‸"))!;
  assert.deepEqual([signatures.length, signatures[0].parameters![1].documentation], [2, "Where it goes."]);
});

test("inlay hints give the inferred types that are known", async (t) => {
  const text = `import Missing
typealias Size = Int
func size() -> Size { 0 }
struct S { var é = "🚚", typed: Int = 1 }
func f(o: Int?) {
  let (a, b) = (size(), [1.5]), lost = Widget.make()
  if let o, let c = Optional(b) { for i in 0..<o { _ = c.map { x in x + 1 } } }
  let g = { (y: Int) in y }
}`;
  const editor = await Editor.start(t, { "A.swift": text });
  const hints = await editor.ask<lsp.InlayHint[]>("textDocument/inlayHint", {
    ...editor.at("A.swift", "‸"),
    range: WHOLE,
  });
  const shown = hints.map(
    ({ position: { line, character }, label, textEdits }) =>
      `${text.split("\n")[line][character - 1]}${label}${textEdits ? "" : " (fixed)"}`,
  );
  assert.deepEqual(shown, [
    "é: String",
    "a: Size (fixed)",
    "b: [Double] (fixed)",
    "c: [Double]",
    "i: Int",
    "x: Double (fixed)",
    "g: (Int) -> Int",
  ]);
});

test("semantic tokens tell what each name is, in inactive code too", async (t) => {
  const text = `enum Side { case left }
struct S<T> { static var n = 0; func f(_ x: T) async { _ = "🚚"; Self.n = Int.max } }
#if NEVER
let s = "a\\(Side.left)"
#endif
`;
  const editor = await Editor.start(t, { "A.swift": text });
  const { data } = await editor.ask<lsp.SemanticTokens>("textDocument/semanticTokens/full", editor.at("A.swift", "‸"));
  const tokens: string[] = [];
  for (let at = 0, line = 0, start = 0; at < data.length; at += 5) {
    [line, start] = [line + data[at], (data[at] > 0 ? 0 : start) + data[at + 1]];
    const modifiers = TOKEN_LEGEND.tokenModifiers.filter((_, bit) => data[at + 4] & (1 << bit));
    tokens.push(
      [
        text.split("\n")[line].slice(start, start + data[at + 2]),
        TOKEN_LEGEND.tokenTypes[data[at + 3]],
        ...modifiers,
      ].join(" "),
    );
  }
  assert.deepEqual(tokens, [
    ...["Side enum declaration", "left enumMember declaration", "S struct declaration", "T typeParameter declaration"],
    ...[
      "n property declaration static",
      "f method declaration async",
      "x parameter declaration readonly",
      "T typeParameter",
    ],
    ...["n property static modification", "Int struct defaultLibrary", "max property static defaultLibrary"],
    ...[
      "let keyword inactive",
      "s variable declaration readonly inactive",
      "= operator inactive",
      '"a\\ string inactive',
    ],
    ...["Side enum inactive", "left enumMember inactive", '" string inactive'],
  ]);
});

const SHAPED = `import A
import B
/// One
/// two
func f(x: Int) {
  if x > 0 {
    g(a: x + 1, b: 2)
  } else {
    switch x {
    case 1:
      break
    default: break
    }
  }
}
#if X
let s = """
  }
  """
#endif
`;

test("folding ranges keep a closing bracket's line", async (t) => {
  const capabilities = { textDocument: { foldingRange: { lineFoldingOnly: true } } };
  const editor = await Editor.start(t, { "A.swift": SHAPED }, { capabilities });
  const ranges = await editor.ask<lsp.FoldingRange[]>("textDocument/foldingRange", editor.at("A.swift", "‸"));
  assert.deepEqual(
    ranges.map(({ startLine, endLine, kind }) => `${startLine + 1}-${endLine + 1} ${kind ?? ""}`.trim()),
    ["1-2 imports", "3-4 comment", "5-14", "6-7", "8-13", "9-12", "10-11", "16-19 region", "17-19"],
  );
});

test("selection ranges grow from the word to the file", async (t) => {
  const editor = await Editor.start(t, { "A.swift": SHAPED });
  const { textDocument, position } = editor.at("A.swift", "a: x‸");
  const [innermost] = await editor.ask<lsp.SelectionRange[]>("textDocument/selectionRange", {
    textDocument,
    positions: [position],
  });
  const ranges: lsp.Range[] = [];
  for (let each: lsp.SelectionRange | undefined = innermost; each; each = each.parent) ranges.push(each.range);
  assert.deepEqual(
    ranges.slice(0, 5).map((range) => editor.describe(textDocument.uri, range).slice("A.swift:7 ".length)),
    ["x", "x + 1", "a: x + 1", "a: x + 1, b: 2", "g(a: x + 1, b: 2)"],
  );
  assert.deepEqual(ranges.at(-1), { start: { line: 0, character: 0 }, end: { line: 20, character: 0 } });
});
