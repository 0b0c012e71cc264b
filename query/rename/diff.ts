import type { FileEdits } from "./plan.js";
import { replaced } from "./replacements.js";

const CONTEXT_LINES = 3;

/** The lines of a unified diff, without their line breaks. No edit adds or removes a line. */
export function diffOf({ path, original, edits }: FileEdits): string[] {
  const [before, after] = [original, replaced(original, edits)].map((text) => text.split(/\r\n?|\n/));
  const endsInBreak = before.at(-1) === "";
  const count = before.length - Number(endsInBreak);
  const hunks: { start: number; end: number }[] = [];
  for (const { line } of edits) {
    const [start, end] = [Math.max(line - 1 - CONTEXT_LINES, 0), Math.min(line + CONTEXT_LINES, count)];
    const last = hunks.at(-1);
    if (last && start <= last.end) last.end = end;
    else hunks.push({ start, end });
  }
  const shown = (mark: string, lines: string[], index: number): string[] =>
    index === count - 1 && !endsInBreak ? [mark + lines[index], "\\ No newline at end of file"] : [mark + lines[index]];
  // A tab ends a name that has spaces.
  const name = path.includes(" ") ? `${path}\t` : path;
  const diff = [`--- a/${name}`, `+++ b/${name}`];
  for (const { start, end } of hunks) {
    diff.push(`@@ -${start + 1},${end - start} +${start + 1},${end - start} @@`);
    for (let index = start; index < end; index++) {
      if (before[index] === after[index]) diff.push(...shown(" ", before, index));
      else diff.push(...shown("-", before, index), ...shown("+", after, index));
    }
  }
  return diff;
}
