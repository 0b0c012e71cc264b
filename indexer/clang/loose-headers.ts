/** The headers of a module that compiler arguments describe, outside any project. Paths are absolute. */
import { readFileSync, statSync } from "node:fs";
import { decodeSource } from "../project/source-text.js";
import { isHeader } from "./file-kinds.js";
import { findInclude, type IncludeSearch, includesIn } from "./include-search.js";

/** The header, and all that it includes from beside it and from the search paths. */
export function headersReachedFrom(header: string, searchPaths: readonly string[]): string[] {
  const exists = (path: string): boolean => isHeader(path) && !!statSync(path, { throwIfNoEntry: false })?.isFile();
  const search: IncludeSearch = { searchPaths, exists, headersOf: () => undefined, findByName: () => undefined };
  const reached = new Set([header]);
  for (const path of reached) {
    if (!exists(path)) continue;
    for (const { name, form } of includesIn(decodeSource(readFileSync(path)).text))
      reached.add((form !== "module" && findInclude(name, form === "angled", path, search)) || header);
  }
  return [...reached];
}
