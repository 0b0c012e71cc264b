/** What a rule reports, before it is given lines and columns. */
import type { SourceFile, Span } from "../../indexer/syntax/tree.js";
import { extentOf } from "../analysis/lines.js";
import type { Diagnostic, DiagnosticCode } from "./diagnostic.js";

export interface Edit extends Span {
  text: string;
}

export interface Fix {
  title: string;
  isPreferred: boolean;
  edits: Edit[];
}

export interface Finding {
  at: Span;
  code: DiagnosticCode;
  message: string;
  severity?: Diagnostic["severity"];
  notes?: string[];
  fix?: Fix;
}

export function toDiagnostics(source: SourceFile, findings: readonly Finding[]): Diagnostic[] {
  const located = ({ pos, end }: Span): Span & ReturnType<typeof extentOf> => ({
    ...extentOf(source, { pos, end }),
    pos,
    end,
  });
  return findings
    .toSorted((a, b) => a.at.pos - b.at.pos)
    .map(({ at, code, message, severity = "error", notes = [], fix }) => ({
      ...located(at),
      severity,
      code,
      message,
      notes,
      fixes: fix ? [{ ...fix, edits: fix.edits.map((edit) => ({ ...located(edit), text: edit.text })) }] : [],
    }));
}

/** The name that starts at `pos`, with its backticks. */
export function nameSpan(text: string, pos: number, name: string): Span {
  return { pos, end: pos + name.length + (text[pos] === "`" ? 2 : 0) };
}
