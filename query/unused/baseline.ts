/** A list of findings that are accepted for now. It holds no places, so that it outlasts edits. */
import { existsSync, readFileSync } from "node:fs";
import { replaceFile } from "../../store/files.js";
import { compareText } from "../lookups/rows.js";
import type { UnusedRow } from "./unused.js";

const FORMAT = 1;

/** The USRs in it. */
export function readBaseline(path: string): Set<string> {
  let value: { format?: unknown; unused?: unknown } | null;
  try {
    value = JSON.parse(readFileSync(path, "utf8").replace(/^\ufeff/, "")) as typeof value;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") throw new Error(`there is no baseline ${path}; make one with --write-baseline`);
    throw new Error(`cannot read the baseline ${path}: ${message}`);
  }
  const entries = value?.unused as ({ usr?: unknown } | null)[] | undefined;
  if (!Array.isArray(entries) || !entries.every((entry) => typeof entry?.usr === "string"))
    throw new Error(`${path} is not a baseline: it needs a list "unused" of objects that have a "usr"`);
  if (value?.format !== FORMAT)
    throw new Error(`the baseline ${path} has format ${String(value?.format)}, and swiftdex reads ${FORMAT}`);
  return new Set(entries.map((entry) => entry!.usr as string));
}

/** It replaces only a baseline or an empty file. */
export function writeBaseline(path: string, rows: readonly UnusedRow[]): void {
  if (existsSync(path) && readFileSync(path).length > 0) readBaseline(path);
  const unused = rows.map(({ name, usr }) => ({ name, usr })).sort((a, b) => compareText(a.usr, b.usr));
  replaceFile(path, `${JSON.stringify({ format: FORMAT, unused }, undefined, 2)}\n`);
}
