import { realpathSync } from "node:fs";
import { locate } from "../../indexer/schedule/freshness.js";
import type { FileEdits, TextEdit } from "../rename/plan.js";
import { writeRename } from "../rename/write.js";
import type { FileDiagnostics, FixIt } from "./diagnostic.js";

export interface FixedFile extends FileEdits {
  /** How many fix-its the edits come from. */
  count: number;
}

export function writeFixes(root: string, results: readonly FileDiagnostics[]): FixedFile[] {
  // A file that has several links is written once.
  const fixed = results.map(preferredEdits).filter(({ count }) => count > 0);
  const files = [...new Map(fixed.map((each) => [realpathSync.native(locate(root, each.path)), each])).values()];
  writeRename(root, { files });
  return files;
}

/** The edits of a file's preferred fix-its. Of two that touch one place, the first is taken. */
export function preferredEdits({ path, text, diagnostics }: FileDiagnostics): FixedFile {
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
