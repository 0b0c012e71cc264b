/** Completion in a project's files, for the command line, editors and the library. */
import { LineTable } from "../../indexer/syntax/lines.js";
import { type HasSession, projectFile } from "../analysis/files.js";
import type { Place } from "../lookups/rows.js";
import { completeAt } from "./complete.js";
import { nameStart, withMarker } from "./hole.js";
import type { CompletionItem, CompletionOptions } from "./item.js";
import { ModuleItems } from "./module-items.js";
import { ranked } from "./ranking.js";

export interface Completions {
  /** The part of a name that stands before the place. An item replaces it. */
  typed: string;
  /** Those that match it, best first. */
  items: CompletionItem[];
}

const caches = new WeakMap<HasSession, ModuleItems>();

/** It sees the session's unsaved texts. */
export async function complete(
  index: HasSession,
  { path, line, column }: Place,
  options: CompletionOptions = {},
): Promise<Completions | undefined> {
  if (line < 1 || column < 1) throw new Error("lines and columns start at 1");
  const current = await projectFile(index, path);
  if (!current) return undefined;
  const { text } = current;
  const lines = new LineTable(text);
  if (line > lines.lineCount) throw new Error(`${path} has no line ${line}`);
  const end = lines.offset(line, column);
  const start = nameStart(text, end);
  const typed = text.slice(start, end);
  const marked = withMarker(text, start);
  const isNumber = /^\d/.test(typed) && text[start - 1] !== ".";
  const source = isNumber ? undefined : await projectFile(index, current.path, marked.text);
  if (!source) return { typed, items: [] };
  if (!caches.has(index)) caches.set(index, new ModuleItems(index.session.store));
  return { typed, items: ranked(await completeAt(source, marked, caches.get(index)!, options), typed) };
}
