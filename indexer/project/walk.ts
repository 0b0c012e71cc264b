import { sep } from "node:path";
import type { Disk, Entry } from "./disk.js";
import type { PathTest } from "./patterns.js";

/** Folders that tools treat as one file, and whose Swift files are no part of the target around them. */
const BUNDLE =
  /\.(docc|playground|xcodeproj|xcworkspace|xcassets|xcdatamodeld?|xcmappingmodel|xctemplate|mlpackage|rcproject|bundle|(xc)?framework)$/;

export function isBundle(entry: Entry): boolean {
  return entry.isFolder && BUNDLE.test(entry.name);
}

function isResourceBundle(entry: Entry): boolean {
  return /\.(xcassets|xcdatamodeld?)$/.test(entry.name);
}

/** A build generates Swift from it, and we do not. */
export function isUnreadGenerator({ name }: Entry): boolean {
  return /\.(intentdefinition|mlmodel|mlpackage|rcproject|proto|gyb)$/.test(name);
}

/** C and Objective-C, and the Interface Builder files that name what Objective-C sees. */
export function isClangSource(entry: Entry): boolean {
  return !entry.isFolder && /\.(h|hh|hpp|c|cc|cpp|m|mm|modulemap|apinotes|storyboard|xib)$/.test(entry.name);
}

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

/** The files and bundles that a target gets by naming a file or a folder. */
export function membersAt(disk: Disk, path: string, isExcluded: PathTest = () => false): Entry[] {
  const start = disk.entry(path);
  if (start === undefined || isExcluded(start.path)) return [];
  if (!start.isFolder || isResourceBundle(start)) return [start];
  const members: Entry[] = [];
  walk(disk, start, (entry) => {
    if (isExcluded(entry.path)) return false;
    const isMember = !entry.isFolder || isBundle(entry);
    if (isMember) members.push(entry);
    return !isMember || !entry.isFolder;
  });
  return members;
}

export function swiftFilesAt(disk: Disk, path: string, isExcluded?: PathTest): Entry[] {
  return membersAt(disk, path, isExcluded).filter(isSwiftFile);
}
