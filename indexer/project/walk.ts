import { sep } from "node:path";
import type { Disk, Entry } from "./disk.js";

/** Folders that tools treat as one file, and whose Swift files are no part of the target around them. */
const BUNDLE = /\.(docc|playground|xcodeproj|xcworkspace|xcassets|xcdatamodeld?|xcmappingmodel|xctemplate|bundle)$/;

export function isSwiftFile(entry: Entry): boolean {
  return !entry.isFolder && entry.name.endsWith(".swift");
}

/**
 * Visits what is not hidden below `start`; `visit` says whether it takes an entry, which for a folder is to go in.
 * Links come last and nothing is taken twice, so a file keeps its own name where it has one. A link to a folder above
 * `start` is not followed.
 */
export function walk(disk: Disk, start: Entry, visit: (entry: Entry) => boolean): void {
  const seen = new Set([start.realPath]);
  const links: Entry[] = [];
  const enter = (folder: Entry): void => {
    for (const entry of disk.list(folder.path).values()) {
      if (entry.name.startsWith(".")) continue;
      if (entry.isLink) links.push(entry);
      else offer(entry);
    }
  };
  const offer = (entry: Entry): void => {
    if (seen.has(entry.realPath) || !visit(entry)) return;
    seen.add(entry.realPath);
    if (entry.isFolder) enter(entry);
  };
  enter(start);
  for (const link of links) {
    if (!start.realPath.startsWith(link.realPath.endsWith(sep) ? link.realPath : link.realPath + sep)) offer(link);
  }
}

/** The Swift files that a target gets by naming a file or a folder. */
export function swiftFilesAt(disk: Disk, path: string, isExcluded: (path: string) => boolean = () => false): Entry[] {
  const start = disk.entry(path);
  if (start === undefined || isExcluded(start.path)) return [];
  if (!start.isFolder) return isSwiftFile(start) ? [start] : [];
  const files: Entry[] = [];
  walk(disk, start, (entry) => {
    if (!(entry.isFolder ? !BUNDLE.test(entry.name) : isSwiftFile(entry)) || isExcluded(entry.path)) return false;
    if (!entry.isFolder) files.push(entry);
    return true;
  });
  return files;
}
