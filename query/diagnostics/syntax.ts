import type { SourceFile } from "../../indexer/syntax/tree.js";
import { forEachNode } from "../analysis/nodes.js";
import type { Diagnostic } from "./diagnostic.js";
import { type Finding, toDiagnostics } from "./findings.js";

/** The parser's errors, those of skipped bodies too. As for the compiler, inactive code must parse. */
export function syntaxDiagnostics(source: SourceFile): Diagnostic[] {
  forEachNode(source, source.statements, () => undefined);
  const token = /[\p{L}\p{N}_]+|\S|/uy;
  const findings = source.diagnostics.map(({ pos, message }): Finding => {
    token.lastIndex = pos;
    return { at: { pos, end: pos + (token.exec(source.text)?.[0].length ?? 0) }, code: "syntax", message };
  });
  return toDiagnostics(source, findings);
}
