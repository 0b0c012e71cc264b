/** Shell-style patterns, as project files use them. Each holds in either Unicode normal form. */
import picomatch from "picomatch";
import type { Disk, Entry } from "./disk.js";
import { isWithin, pathBelow } from "./paths.js";
import type { PathTest } from "./patterns.js";
import { isBundle, walk } from "./walk.js";

const WILDCARD = /[*?[{]/;
/** No path is longer, and the library throws for a pattern that is much longer. */
const MAX_PATTERN_LENGTH = 4096;

/** Parentheses and `!` are common in file names, and no tool that we follow gives them a meaning. */
function compile(pattern: string): PathTest {
  if (pattern.length > MAX_PATTERN_LENGTH) return () => false;
  const matches = picomatch(pattern.normalize().replace(/[()|]/g, "\\$&"), { dot: true, nonegate: true, posix: true });
  return (path) => matches(path.normalize());
}

/** As `fnmatch` does for a name or a path. */
export function matchesWildcards(pattern: string, text: string): boolean {
  return pattern === text || pattern === "*" || (WILDCARD.test(pattern) && compile(pattern)(text));
}

/** A pattern, split where its first component with a wildcard begins. */
export interface Glob {
  /** Relative to the root. */
  base: string;
  /** Empty if the pattern is a plain path. */
  rest: string;
}

export function globAt(disk: Disk, folder: string, pattern: string): Glob {
  const parts = pattern.split("/");
  const first = parts.findIndex((part) => WILDCARD.test(part));
  const path = disk.locate(folder, pattern);
  // A name on disk may have brackets or braces in it.
  if (first < 0 || (!/[*?]/.test(pattern) && disk.entry(path) !== undefined)) return { base: path, rest: "" };
  const rest = parts.slice(first).filter((part) => part !== "" && part !== ".");
  return { base: disk.locate(folder, parts.slice(0, first).join("/")), rest: rest.join("/") };
}

export function globTest(globs: readonly Glob[]): PathTest {
  const tests = globs.map(({ base, rest }): PathTest => {
    const folder = base.normalize();
    if (rest === "") return (path) => path === folder;
    const matches = compile(rest);
    return (path) => path !== folder && isWithin(path, folder) && matches(pathBelow(folder, path));
  });
  return (path) => tests.some((test) => test(path.normalize()));
}

/** The files and folders that match. Bundles, hidden folders and what `isSkipped` are not looked into. */
export function expandGlob(disk: Disk, { base, rest }: Glob, isSkipped: PathTest = () => false): Entry[] {
  const start = disk.entryIgnoringCase(base);
  if (start === undefined || isSkipped(start.path)) return [];
  if (rest === "" || isBundle(start)) return [start];
  const matches = compile(rest);
  const depth = rest.includes("**") ? Infinity : rest.split("/").length;
  const found: Entry[] = [];
  walk(disk, start, (entry) => {
    if (isSkipped(entry.path)) return false;
    const below = pathBelow(start.path, entry.path);
    if (matches(below)) found.push(entry);
    return !entry.isFolder || (!isBundle(entry) && below.split("/").length < depth);
  });
  return found;
}
