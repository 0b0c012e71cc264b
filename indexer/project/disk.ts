import { type Dirent, type Stats, lstatSync, readFileSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { ObservedPaths } from "./model.js";
import { childPath, isOutsideRoot, joinPath, lastComponent, parentPath } from "./paths.js";
import { decodeSource } from "./source-text.js";

export interface Entry {
  name: string;
  path: string;
  /** Of what a link leads to. */
  isFolder: boolean;
  isLink: boolean;
  /** Absolute, with every link resolved: what tells two paths to one file apart from two files. */
  realPath: string;
}

export function describeError(error: unknown): string {
  return error instanceof Error ? error.message.split("\n")[0] : String(error);
}

function errorCode(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? describeError(error);
}

function realPathOf(absolute: string): string | undefined {
  try {
    return realpathSync.native(absolute);
  } catch {
    return undefined;
  }
}

function foldCase(name: string): string {
  return name.normalize().toLowerCase();
}

/** All that discovery reads. Each folder is listed once, and what was read is remembered. */
export class Disk {
  readonly filesRead = new Set<string>();

  private readonly messages = new Set<string>();
  private readonly listings = new Map<string, Map<string, Entry>>();
  private readonly foldedListings = new Map<string, Map<string, Entry>>();
  private readonly probes = new Map<string, Entry | undefined>();
  private readonly links = new Set<string>();
  private readonly respelledFolders = new Map<string, string>();

  constructor(readonly root: string) {}

  get warnings(): string[] {
    return [...this.messages];
  }

  get observed(): ObservedPaths {
    return {
      folders: [...this.listings.keys()].sort(),
      paths: [...new Set([...this.probes.keys(), ...this.links])].sort(),
    };
  }

  warn(path: string, message: string): void {
    this.messages.add(`${path || "."}: ${message}`);
  }

  /** A path as a project file gives it, absolute or relative to `folder`. */
  locate(folder: string, path: string): string {
    if (!isAbsolute(path) && !path.includes("..") && !isOutsideRoot(folder)) return joinPath(folder, path);
    const absolute = resolve(this.root, folder, path);
    const located = this.fromRoot(absolute);
    return isAbsolute(path) && isOutsideRoot(located) ? this.fromRoot(this.respell(absolute)) : located;
  }

  folderName(folder: string): string {
    return basename(resolve(this.root, folder));
  }

  /** Sorted by name. Empty where there is no such folder; broken links are left out. */
  list(folder: string): ReadonlyMap<string, Entry> {
    let entries = this.listings.get(folder);
    if (entries === undefined) this.listings.set(folder, (entries = this.readFolder(folder)));
    return entries;
  }

  /** As on a Mac, a name matches in either Unicode normal form. The entry's path has the spelling on disk. */
  entry(path: string): Entry | undefined {
    const name = lastComponent(path);
    const listing = this.listings.get(parentPath(path));
    const known = listing?.get(name);
    if (known !== undefined) return known;
    // A folder outside the root may be as busy as the temporary folder, so it is not listed for the sake of one name.
    if (name === "" || name === ".." || (listing === undefined && isOutsideRoot(path))) return this.probe(path);
    const parent = this.entry(parentPath(path));
    if (parent?.isFolder !== true) return undefined;
    const entries = this.list(parent.path);
    return entries.get(name) ?? entries.get(name.normalize("NFC")) ?? entries.get(name.normalize("NFD"));
  }

  /** Like `entry`, but forgives the wrong case, as the file system that Xcode runs on does. */
  entryIgnoringCase(path: string): Entry | undefined {
    const exact = this.entry(path);
    if (exact !== undefined) return exact;
    const parent = this.entryIgnoringCase(parentPath(path));
    if (parent?.isFolder !== true) return undefined;
    let folded = this.foldedListings.get(parent.path);
    if (folded === undefined) {
      folded = new Map([...this.list(parent.path).values()].map((entry) => [foldCase(entry.name), entry]));
      this.foldedListings.set(parent.path, folded);
    }
    return folded.get(foldCase(lastComponent(path)));
  }

  isFolder(path: string): boolean {
    return this.entry(path)?.isFolder === true;
  }

  isFile(path: string): boolean {
    return this.entry(path)?.isFolder === false;
  }

  /** Undefined, with a warning, if the file cannot be read. */
  read(path: string): string | undefined {
    this.filesRead.add(path);
    try {
      return decodeSource(readFileSync(resolve(this.root, path))).text;
    } catch (error) {
      this.warn(path, `cannot be read (${errorCode(error)})`);
      return undefined;
    }
  }

  /** A source file's content is no part of the layout, so this is not remembered. Empty if it cannot be read. */
  readSource(path: string): Uint8Array {
    try {
      return readFileSync(resolve(this.root, path));
    } catch {
      return new Uint8Array();
    }
  }

  /** Like `read`, for a file that need not be there. */
  readIfPresent(path: string): string | undefined {
    const entry = this.entry(path);
    return entry?.isFolder === false ? this.read(entry.path) : undefined;
  }

  private fromRoot(absolute: string): string {
    return relative(this.root, absolute).replaceAll(sep, "/");
  }

  /** A path that reaches the root, or a folder above it, through a link is spelled as the root is. */
  private respell(absolute: string): string {
    const parent = dirname(absolute);
    if (parent === absolute) return absolute;
    let respelled = this.respelledFolders.get(absolute);
    if (respelled === undefined) {
      const real = realPathOf(absolute);
      const way = real === undefined ? "?" : relative(realPathOf(this.root) ?? this.root, real);
      const above = /^(\.\.[/\\]?)*$/.test(way) ? resolve(this.root, way) : undefined;
      respelled =
        above !== undefined && realPathOf(above) === real ? above : join(this.respell(parent), basename(absolute));
      this.respelledFolders.set(absolute, respelled);
    }
    return respelled;
  }

  private probe(path: string): Entry | undefined {
    if (this.probes.has(path)) return this.probes.get(path);
    const absolute = resolve(this.root, path);
    const entry = [absolute, absolute.normalize("NFC"), absolute.normalize("NFD")].reduce<Entry | undefined>(
      (found, spelling) => found ?? this.inspect(spelling),
      undefined,
    );
    this.probes.set(path, entry);
    return entry;
  }

  private inspect(absolute: string): Entry | undefined {
    try {
      const path = this.fromRoot(absolute);
      return entryFor(path, realpathSync.native(absolute), statSync(absolute), lstatSync(absolute).isSymbolicLink());
    } catch {
      return undefined;
    }
  }

  private readFolder(folder: string): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    const absolute = resolve(this.root, folder);
    try {
      const found = readdirSync(absolute, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      const known = this.listings.get(parentPath(folder))?.get(lastComponent(folder));
      const realFolder = known?.realPath ?? realpathSync.native(absolute);
      for (const dirent of found) {
        const entry = this.describe(dirent, folder, realFolder);
        if (entry !== undefined) entries.set(entry.name, entry);
      }
    } catch (error) {
      const code = errorCode(error);
      if (code !== "ENOENT" && code !== "ENOTDIR") this.warn(folder, `cannot be listed (${code})`);
    }
    return entries;
  }

  private describe(dirent: Dirent, folder: string, realFolder: string): Entry | undefined {
    const { name } = dirent;
    const path = childPath(folder, name);
    const absolute = realFolder + sep + name;
    // Node replaces the stray bytes of a name, which then names nothing.
    if (name.includes("\ufffd") && lstatSync(absolute, { throwIfNoEntry: false }) === undefined) {
      if (dirent.isDirectory() || name.endsWith(".swift")) this.warn(path, "is not indexed: its name is not UTF-8");
      return undefined;
    }
    if (!dirent.isSymbolicLink()) return entryFor(path, absolute, dirent, false);
    this.links.add(path);
    try {
      const realPath = realpathSync.native(absolute);
      return entryFor(path, realPath, statSync(realPath), true);
    } catch (error) {
      if (name.endsWith(".swift")) this.warn(path, `is a broken link (${errorCode(error)})`);
      return undefined;
    }
  }
}

/** Undefined for a pipe, a socket or a device, whose reading might never end. */
function entryFor(path: string, realPath: string, kind: Dirent | Stats, isLink: boolean): Entry | undefined {
  if (!kind.isFile() && !kind.isDirectory()) return undefined;
  return { name: lastComponent(path), path, isFolder: kind.isDirectory(), isLink, realPath };
}
