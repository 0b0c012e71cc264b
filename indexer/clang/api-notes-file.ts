import { parse } from "yaml";
import type { Notes } from "./api-notes.js";

/** Throws for what is no YAML mapping. The result is plain data, with no value that holds itself. */
export function parseApiNotes(text: string): Notes {
  const notes: unknown = parse(text, { uniqueKeys: false, logLevel: "error" });
  if (typeof notes !== "object" || notes === null || Array.isArray(notes)) throw new Error("it is not a YAML mapping");
  return JSON.parse(JSON.stringify(notes)) as Notes;
}
