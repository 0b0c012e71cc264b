import { resolve } from "node:path";
import type { Declared } from "../../indexer/semantics/model/entities.js";
import { linesOf } from "../analysis/lines.js";
import { isImplicitParameter } from "./implicit-parameters.js";

/** SourceKit's name for a text that is in no file. */
export const UNNAMED_FILE = "<input>";

/** Where a declaration's name is written, or an extension's keyword; `file` is absolute. Undefined for one of the SDK. */
export function placeOf(
  entity: Declared,
  root: string,
): { file: string; pos: number; line: number; column: number } | undefined {
  const { source, path } = entity.file;
  const named = isImplicitParameter(entity) ? entity.parent.pos : entity.pos;
  if (!source || named < 0) return undefined;
  const pos = entity.kind === "extension" ? source.text.lastIndexOf("extension", named - 1) : named;
  const lines = linesOf(source);
  const file = path === UNNAMED_FILE ? path : resolve(root, path);
  return { file, pos, line: lines.line(pos), column: lines.column(pos) };
}
