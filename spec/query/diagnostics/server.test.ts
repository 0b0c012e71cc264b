import assert from "node:assert/strict";
import { test } from "node:test";
import type { CodeAction, PublishDiagnosticsParams } from "vscode-languageserver";
import { Editor } from "../../cli/lsp/editor.js";
import { writeFiles } from "../../support/scratch.js";

test(
  "errors follow unsaved edits and changes on disk, and fix-its are code actions",
  { timeout: 300_000 },
  async (t) => {
    const editor = await Editor.start(t, {
      "Level.swift": "enum Level { case low }\n",
      "Use.swift": 'func use(level: Level) {\n  _ = "🚚"; switch level {\n  case .low: break\n  }\n}\n',
    });
    const uri = editor.uri("Use.swift");
    /** Waits until the editor is told to show just these. */
    const shows = (...wanted: string[]) =>
      new Promise<void>((resolve) =>
        editor.connection.onNotification("textDocument/publishDiagnostics", (sent: PublishDiagnosticsParams) => {
          const shown = sent.diagnostics.map(({ range, message }) => `${editor.describe(uri, range)}: ${message}`);
          if (sent.uri === uri && shown.join() === wanted.join()) resolve();
        }),
      );
    const missing = (name: string) => `Use.swift:2 switch: switch must be exhaustive; missing '.${name}'`;

    await Promise.all([shows(), editor.open("Use.swift"), editor.indexed]);
    await Promise.all([
      shows(missing("high")),
      writeFiles(editor.root, { "Level.swift": "enum Level { case low, high }\n" }),
    ]);
    await Promise.all([shows(missing("mid")), editor.open("Level.swift", "enum Level { case low, mid }\n")]);

    const actionsAt = (marked: string, only?: string[]) => {
      const { textDocument, position } = editor.at("Use.swift", marked);
      const parameters = {
        textDocument,
        range: { start: position, end: position },
        context: { diagnostics: [], only },
      };
      return editor.ask<CodeAction[]>("textDocument/codeAction", parameters);
    };
    const [action] = await actionsAt("level ‸{");
    const place = { line: 3, character: 0 };
    assert.deepEqual(action.edit, {
      changes: { [uri]: [{ range: { start: place, end: place }, newText: "  case .mid:\n    <#code#>\n" }] },
    });
    assert.deepEqual([await actionsAt("‸func"), await actionsAt("‸switch", ["refactor"])], [[], []]);
    await Promise.all([shows(), editor.close("Use.swift")]);
  },
);
