import { type Dirent, readFileSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, isAbsolute, relative, resolve, sep } from "node:path";
import { childPath, joinPath, lastComponent, parentPath } from "./paths.js";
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

/** All that discovery reads. Each folder is listed once, and what was read is remembered. */
export class Disk {
  readonly warnings: string[] = [];
  readonly filesRead = new Set<string>();

  private readonly listings = new Map<string, Map<string, Entry>>();

  constructor(readonly root: string) {}

  warn(path: string, message: string): void {
    const warning = `${path || "."}: ${message}`;
    if (!this.warnings.includes(warning)) this.warnings.push(warning);
  }

  /** A path as a project file gives it, absolute or relative to `folder`. */
  locate(folder: string, path: string): string {
    const isPlain = !isAbsolute(path) && !path.includes("..");
    return isPlain
      ? joinPath(folder, path)
      : relative(this.root, resolve(this.root, folder, path)).replaceAll(sep, "/");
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

  entry(path: string): Entry | undefined {
    const name = lastComponent(path);
    if (name !== "" && name !== "..") return this.list(parentPath(path)).get(name);
    return { name, path, isFolder: true, isLink: false, realPath: realpathSync.native(resolve(this.root, path)) };
  }

  /** Like `entry`, but forgives the wrong case, as the file system that Xcode runs on does. */
  entryIgnoringCase(path: string): Entry | undefined {
    const exact = this.entry(path);
    if (exact !== undefined) return exact;
    const parent = this.entryIgnoringCase(parentPath(path));
    if (parent === undefined) return undefined;
    const fold = (name: string): string => name.normalize().toLowerCase();
    const wanted = fold(lastComponent(path));
    return [...this.list(parent.path).values()].find((entry) => fold(entry.name) === wanted);
  }

  isFolder(path: string): boolean {
    return this.entry(path)?.isFolder === true;
  }

  isFile(path: string): boolean {
    return this.entry(path)?.isFolder === false;
  }

  /** Undefined, with a warning, if the file cannot be read. */
  read(path: string): string | undefined {
    const absolute = resolve(this.root, path);
    try {
      const { text } = decodeSource(readFileSync(absolute));
      this.filesRead.add(path);
      return text;
    } catch (error) {
      this.warn(path, `cannot be read (${errorCode(error)})`);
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
    if (dirent.isFile() || dirent.isDirectory()) {
      return { name, path, isFolder: dirent.isDirectory(), isLink: false, realPath: absolute };
    }
    if (!dirent.isSymbolicLink()) return undefined;
    try {
      const realPath = realpathSync.native(absolute);
      const stats = statSync(realPath);
      if (!stats.isFile() && !stats.isDirectory()) return undefined;
      return { name, path, isFolder: stats.isDirectory(), isLink: true, realPath };
    } catch (error) {
      if (name.endsWith(".swift")) this.warn(path, `is a broken link (${errorCode(error)})`);
      return undefined;
    }
  }
}
