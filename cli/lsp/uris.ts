import { realpathSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { relativePath } from "../../query/lookups/paths.js";

/** Undefined for what is no file on this machine, such as an untitled buffer. */
export function fileOf(uri: string): string | undefined {
  try {
    return resolve(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

export function isInside(folder: string, file: string): boolean {
  return file.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** A file that does not exist yet keeps its name. */
export function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return dirname(file) === file ? file : join(realPath(dirname(file)), basename(file));
  }
}

/** An editor may know the root through a link, and would open a second buffer for the other spelling of a file. */
export class Uris {
  private readonly known = new Map<string, string>();

  constructor(
    private readonly root: string,
    private readonly editorRoot: string,
  ) {}

  pathOf(file: string): string {
    if (isInside(this.editorRoot, file)) return relativePath(this.editorRoot, file);
    return relativePath(this.root, join(realPath(dirname(file)), basename(file)));
  }

  uriOf(path: string): string {
    let uri = this.known.get(path);
    if (!uri) {
      uri = pathToFileURL(resolve(path.startsWith("../") ? this.root : this.editorRoot, path)).href;
      this.known.set(path, uri);
    }
    return uri;
  }
}
