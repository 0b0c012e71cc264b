import { LineTable } from "../../indexer/syntax/lines.js";
import type { SourceFile } from "../../indexer/syntax/tree.js";

const lineTables = new WeakMap<SourceFile, LineTable>();

export function linesOf(source: SourceFile): LineTable {
  let lines = lineTables.get(source);
  if (!lines) lineTables.set(source, (lines = new LineTable(source.text)));
  return lines;
}
