import { resolve } from "node:path";
import type { Declared } from "../../indexer/semantics/entities.js";
import { LineTable } from "../../indexer/syntax/lines.js";
import type { SourceFile } from "../../indexer/syntax/tree.js";

const lineTables = new WeakMap<SourceFile, LineTable>();

export function linesOf(source: SourceFile): LineTable {
  let lines = lineTables.get(source);
  if (!lines) lineTables.set(source, (lines = new LineTable(source.text)));
  return lines;
}

/** Where a declaration's name is written; `file` is absolute. Undefined for one of the SDK. */
export function placeOf(
  { file, pos }: Declared,
  root: string,
): { file: string; line: number; column: number } | undefined {
  if (!file.source || pos < 0) return undefined;
  const lines = linesOf(file.source);
  return { file: resolve(root, file.path), line: lines.line(pos), column: lines.column(pos) };
}
