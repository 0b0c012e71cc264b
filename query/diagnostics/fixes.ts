import type { FileEdits, TextEdit } from "../rename/plan.js";
import type { FileDiagnostics, FixIt } from "./diagnostic.js";

/** The edits of a file's preferred fix-its. Of two that touch one place, the first is taken. */
export function preferredEdits({ path, text, diagnostics }: FileDiagnostics): FileEdits & { count: number } {
  const edits: TextEdit[] = [];
  const isFree = (fix: FixIt): boolean => !fix.edits.some((a) => edits.some((b) => a.pos <= b.end && b.pos <= a.end));
  let count = 0;
  for (const fix of diagnostics.flatMap(({ fixes }) => fixes)) {
    if (!fix.isPreferred || !isFree(fix)) continue;
    edits.push(...fix.edits);
    count++;
  }
  return { path, original: text, edits: edits.sort((a, b) => a.pos - b.pos), count };
}
