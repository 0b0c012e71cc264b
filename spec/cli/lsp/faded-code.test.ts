import assert from "node:assert/strict";
import { test } from "node:test";
import type { PublishDiagnosticsParams } from "vscode-languageserver";
import { Editor } from "./editor.js";

test(
  "an unused declaration is faded until another document's unsaved text uses it",
  { timeout: 300_000 },
  async (t) => {
    const capabilities = { textDocument: { publishDiagnostics: { tagSupport: { valueSet: [1] } } } };
    const files = { "main.swift": "used()\n", "Lib.swift": "func used() {}\n/* é */ func spare() {}\n" };
    const editor = await Editor.start(t, files, { capabilities });
    const published = (count: number): Promise<PublishDiagnosticsParams> =>
      new Promise((resolve) =>
        editor.connection.onNotification("textDocument/publishDiagnostics", (sent: PublishDiagnosticsParams) => {
          if (sent.uri === editor.uri("Lib.swift") && sent.diagnostics.length === count) resolve(sent);
        }),
      );
    const faded = published(1);
    await editor.open("Lib.swift");
    const { uri, diagnostics } = await faded;
    assert.deepEqual(
      diagnostics.map(({ range, tags, severity }) => [editor.describe(uri, range), tags, severity]),
      [["Lib.swift:2 spare", [1], 4]],
    );
    const cleared = published(0);
    await editor.open("main.swift", "used()\nspare()\n");
    await cleared;
  },
);
