import type { FileUnit } from "../../indexer/semantics/model/modules.js";
import { LineTable } from "../../indexer/syntax/lines.js";
import type { SourceFile, Span } from "../../indexer/syntax/tree.js";
import type { Extent } from "../../store/record.js";
import type { Place } from "../lookups/rows.js";

const lineTables = new WeakMap<SourceFile, LineTable>();

export function linesOf(source: SourceFile): LineTable {
  let lines = lineTables.get(source);
  if (!lines) lineTables.set(source, (lines = new LineTable(source.text)));
  return lines;
}

export function extentOf(source: SourceFile, { pos, end }: Span): Extent {
  const lines = linesOf(source);
  return { line: lines.line(pos), column: lines.column(pos), endLine: lines.line(end), endColumn: lines.column(end) };
}

export function placeAt({ path, source }: FileUnit, pos: number): Place {
  const lines = linesOf(source!);
  return { path, line: lines.line(pos), column: lines.column(pos) };
}
