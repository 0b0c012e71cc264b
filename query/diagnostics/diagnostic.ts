/** What is wrong with a file, as plain data. */
import type { Extent } from "../../store/record.js";
import type { TextEdit } from "../rename/plan.js";

export type DiagnosticCode =
  | "syntax"
  | "placeholder"
  | "unknown-name"
  | "unknown-member"
  | "argument-labels"
  | "unavailable"
  | "missing-cases"
  | "missing-requirements";

/** `pos` and `end` are UTF-16 offsets into the text. */
export interface Diagnostic extends Extent {
  pos: number;
  end: number;
  severity: "error" | "warning";
  code: DiagnosticCode;
  message: string;
  notes: string[];
  fixes: FixIt[];
}

export interface FixIt {
  title: string;
  /** It is no guess at what was meant, so it may be applied unseen. */
  isPreferred: boolean;
  /** In order, and all in the diagnostic's file. */
  edits: TextEdit[];
}

export interface FileDiagnostics {
  path: string;
  /** The text that was checked. */
  text: string;
  /** In order of place. */
  diagnostics: Diagnostic[];
  /** Why the file could not be checked at all. */
  skipped?: string;
  /** Why some errors would go unreported. */
  limits: string[];
}
