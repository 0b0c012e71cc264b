/** Publishes the errors of the open documents, and offers their fix-its as code actions. */
import { setImmediate } from "node:timers/promises";
import {
  type CodeAction,
  type CodeActionParams,
  type Connection,
  type Diagnostic as EditorDiagnostic,
  type Position,
  type Range,
  CodeActionKind,
  DiagnosticSeverity,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Diagnostic } from "../../query/diagnostics/diagnostic.js";
import { FadedCode } from "./faded-code.js";
import type { Workspace } from "./workspace.js";

/** How long typing must pause. A request for completion comes at once, and so goes first. */
const QUIET_MS = 200;

export class Diagnostics {
  private timer: NodeJS.Timeout | undefined;
  /** Rises with each change, which ends the round of checks that is under way. */
  private round = 0;
  private lastEdited: string | undefined;
  /** What the editor shows, by URI. */
  private readonly published = new Map<string, string>();
  private readonly faded: FadedCode;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
  ) {
    this.faded = new FadedCode(workspace);
    workspace.documents.onDidChangeContent(({ document }) => {
      this.lastEdited = document.uri;
      this.schedule();
    });
    workspace.documents.onDidClose(({ document: { uri } }) => {
      if (this.published.delete(uri)) void connection.sendDiagnostics({ uri, diagnostics: [] });
      this.schedule();
    });
    connection.onCodeAction((parameters) => this.codeActions(parameters));
  }

  /** A change to any file may change the errors of every other. */
  schedule(): void {
    const round = ++this.round;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.publishAll(round), QUIET_MS).unref();
  }

  private async publishAll(round: number): Promise<void> {
    const isLast = ({ uri }: TextDocument): number => Number(uri === this.lastEdited);
    const errors = new Map<TextDocument, EditorDiagnostic[]>();
    for (const document of this.workspace.documents.all().sort((a, b) => isLast(b) - isLast(a))) {
      const found = await this.check(document).catch((error: unknown) => {
        this.connection.console.warn(`cannot check ${document.uri}: ${(error as Error).message}`);
        return [];
      });
      if (round !== this.round) return;
      errors.set(
        document,
        found.map((each) => toEditor(document, each)),
      );
      this.publish(document, errors.get(document)!);
      // Requests that came meanwhile go before the next file.
      await setImmediate();
      if (round !== this.round) return;
    }
    await this.faded
      .search(() => round === this.round)
      .catch((error: unknown) => {
        this.connection.console.warn(`cannot search for unused code: ${(error as Error).message}`);
      });
    if (round === this.round) for (const [document, found] of errors) this.publish(document, found);
  }

  private publish(document: TextDocument, errors: EditorDiagnostic[]): void {
    const { uri, version } = document;
    const diagnostics = [...errors, ...this.faded.of(document)];
    const key = JSON.stringify([version, diagnostics]);
    if (this.published.get(uri) === key) return;
    this.published.set(uri, key);
    void this.connection.sendDiagnostics({ uri, version, diagnostics });
  }

  private async check({ uri }: TextDocument): Promise<Diagnostic[]> {
    const owner = this.workspace.find(uri);
    if (!owner?.path.endsWith(".swift") || !owner.client.settings.diagnostics) return [];
    const { checkFileOf } = await import("../../query/diagnostics/check.js");
    return (await checkFileOf(owner.folder.index, owner.path))?.diagnostics ?? [];
  }

  private async codeActions({ textDocument: { uri }, range, context }: CodeActionParams): Promise<CodeAction[]> {
    const document = this.workspace.documents.get(uri);
    if (!document || context?.only?.every((kind) => kind !== CodeActionKind.QuickFix && kind !== "")) return [];
    const { version } = document;
    const found = await this.check(document);
    if (document.version !== version) return [];
    const actions = new Map<string, CodeAction>();
    for (const diagnostic of found) {
      const shown = toEditor(document, diagnostic);
      // The cursor is seldom on the very word, so anywhere on its line will do.
      if (shown.range.start.line > range.end.line || shown.range.end.line < range.start.line) continue;
      for (const { title, isPreferred, edits } of diagnostic.fixes) {
        const changes = { [uri]: edits.map((edit) => ({ range: rangeOf(document, edit), newText: edit.text })) };
        const key = JSON.stringify(changes);
        const diagnostics = [...(actions.get(key)?.diagnostics ?? []), shown];
        actions.set(key, { title, kind: CodeActionKind.QuickFix, isPreferred, diagnostics, edit: { changes } });
      }
    }
    return [...actions.values()];
  }
}

function toEditor(document: TextDocument, diagnostic: Diagnostic): EditorDiagnostic {
  const { severity, code, message, notes } = diagnostic;
  return {
    range: rangeOf(document, diagnostic),
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: "swiftdex",
    message: [message, ...notes].join("\n"),
  };
}

/** The front end is given the text without its byte order mark. */
function rangeOf(document: TextDocument, { pos, end }: { pos: number; end: number }): Range {
  const shift = Number(document.getText().startsWith("\ufeff"));
  const at = (offset: number): Position => document.positionAt(offset + shift);
  return { start: at(pos), end: at(end) };
}
