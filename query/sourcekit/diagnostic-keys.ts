import type { Diagnostic, DiagnosticCode } from "../diagnostics/diagnostic.js";
import { spanMeasurer } from "./annotations.js";
import { type Dictionary, keyed } from "./request.js";

/** Only where the compiler has one identifier for all that our code covers. */
const IDS: Partial<Record<DiagnosticCode, string>> = {
  "missing-cases": "non_exhaustive_switch",
  "missing-requirements": "type_does_not_conform",
};

/** As sourcekitd does for missing cases and requirements, each fix-it is a note of its own. */
export function diagnosticDictionaries(
  diagnostics: readonly Diagnostic[],
  text: string,
  filepath: string,
  stage?: string,
): Dictionary[] {
  const measure = spanMeasurer(text);
  return diagnostics.map(({ line, column, pos, end, severity, code, message, notes, fixes }) => {
    const entry = (level: string, description: string, more?: Dictionary): Dictionary =>
      keyed({ line, column, filepath, severity: `source.diagnostic.severity.${level}`, description, ...more });
    const fixNotes = fixes.map(({ title, edits }) =>
      entry("note", title, { fixits: edits.map((edit) => keyed({ ...measure(edit), sourcetext: edit.text })) }),
    );
    return entry(severity, message, {
      id: IDS[code],
      diagnostic_stage: stage,
      ranges: end > pos && [keyed(measure({ pos, end }))],
      diagnostics: [...notes.map((note) => entry("note", note)), ...fixNotes],
    });
  });
}
