import assert from "node:assert/strict";
import { test } from "node:test";
import type { CompletionList, DocumentSymbol, Hover, MarkupContent } from "vscode-languageserver";
import { Editor } from "../../cli/lsp/editor.js";
import { scratchFolder, swiftdex } from "../../support/scratch.js";

const PATH = "Package.swift";

for (const resources of ["", ', resources: [.copy("a.txt")]']) {
  test(`an open manifest is Swift${resources && ", also where it declares Bundle.module"}`, async (t) => {
    const text = `// swift-tools-version:6.0
import PackageDescription
let core = "Core"
let package = Package(name: "P", targets: [.target(name: core${resources})])
`;
    const editor = await Editor.start(t, {
      [PATH]: text,
      "Sources/Core/a.swift": "let core = 1",
      "Sources/Core/a.txt": "",
    });
    await editor.open(PATH);
    const outline = await editor.ask<DocumentSymbol[]>("textDocument/documentSymbol", editor.at(PATH, "‸let"));
    assert.deepEqual(
      outline.map(({ name }) => name),
      ["core", "package"],
    );
    assert.deepEqual(await editor.locate("definition", PATH, "name: ‸core"), ["Package.swift:3 core"]);
    assert.match((await editor.locate("definition", PATH, ".‸target(")).join(), /PackageDescription.* target$/);
    const hover = await editor.ask<Hover>("textDocument/hover", editor.at(PATH, ".‸target("));
    assert.match((hover.contents as MarkupContent).value, /static func target\(/);
    await editor.replace(PATH, "targets: [", "targets: [.testT, ");
    const { items } = await editor.ask<CompletionList>("textDocument/completion", editor.at(PATH, ".testT‸"));
    assert.match(items[0].label, /^testTarget/);
  });
}

test("a command that names a manifest reads it as Swift", async () => {
  const root = scratchFolder({
    [PATH]: 'import PackageDescription\nlet core = "Core"\nlet package = Package(name: core)\n',
  });
  assert.match((await swiftdex(root, "outline", PATH)).stdout, /^.*variable core\n.*variable package\n$/);
  assert.match((await swiftdex(root, "def", `${PATH}:3:29`)).stdout, /^Package.swift:2:5: /);
});
