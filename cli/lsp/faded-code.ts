/** Unused declarations as hints, which editors draw faded. */
import { setTimeout } from "node:timers/promises";
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { UnusedRow } from "../../query/unused/unused.js";
import type { Folder } from "./folder.js";
import type { Document, Workspace } from "./workspace.js";

/** The search reads the whole project, so it waits for a longer pause than the check of one file does. */
const QUIET_MS = 1500;

export class FadedCode {
  private hints = new Map<string, { version: number; diagnostics: Diagnostic[] }>();

  constructor(private readonly workspace: Workspace) {}

  /** Those of the last search, unless the document has changed since. */
  of({ uri, version }: TextDocument): Diagnostic[] {
    const known = this.hints.get(uri);
    return known?.version === version ? known.diagnostics : [];
  }

  /** Searches each project that has an open document. It gives up as soon as `isCurrent` does not hold. */
  async search(isCurrent: () => boolean): Promise<void> {
    await setTimeout(QUIET_MS, undefined, { ref: false });
    const findings = new Map<Folder, UnusedRow[]>();
    const hints: typeof this.hints = new Map();
    for (const { uri, version } of this.workspace.documents.all()) {
      const owner = this.workspace.find(uri);
      if (!isCurrent()) return;
      if (!owner || !isWanted(owner)) continue;
      if (!findings.has(owner.folder)) findings.set(owner.folder, await owner.folder.index.unused());
      hints.set(uri, { version, diagnostics: hintsIn(owner, findings.get(owner.folder)!) });
    }
    if (isCurrent()) this.hints = hints;
  }
}

/** An editor that cannot fade would underline each name, as if it were wrong. */
function isWanted({ folder, path, client }: Document): boolean {
  const tags = client.capabilities.textDocument?.publishDiagnostics?.tagSupport?.valueSet ?? [];
  const canFade = tags.includes(DiagnosticTag.Unnecessary);
  return canFade && client.settings.fadeUnusedCode && path.endsWith(".swift") && !folder.isIndexing;
}

/** Only the name is faded, so that a type that is still being written stays legible. */
function hintsIn({ folder, path }: Document, rows: readonly UnusedRow[]): Diagnostic[] {
  const texts = folder.texts();
  return rows
    .filter((row) => folder.openPathOf(row.path) === path)
    .map(({ name, line, column }) => ({
      range: texts.token({ path, line, column }, name.replace(/^(?:\w+\.)+/, "")),
      severity: DiagnosticSeverity.Hint,
      tags: [DiagnosticTag.Unnecessary],
      code: "unused",
      source: "swiftdex",
      message: `${name} is unused`,
    }));
}
