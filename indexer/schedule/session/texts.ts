import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { isPackageManifest } from "../../project/markers.js";
import { decodeSource } from "../../project/source-text.js";
import { locate, stampOf } from "../freshness.js";

interface Text {
  text: string;
  lines?: string[];
}

/** How much of the saved files is kept, in UTF-16 code units. */
const SAVED_LIMIT = 8 << 20;

/** The texts of a project's files: those that an editor has open, and those on disk that were asked for. */
export class Texts {
  /** Rises whenever an open text changes. */
  revision = 0;
  private readonly open = new Map<string, Text & { realPath: string }>();
  private readonly saved = new Map<string, Text & { stamp: string }>();
  private savedLength = 0;

  constructor(private readonly root: string) {}

  get hasOpen(): boolean {
    return this.open.size > 0;
  }

  setOpen(path: string, withMark: string | undefined): void {
    const text = withMark?.replace(/^\ufeff/, "");
    if (this.open.get(path)?.text === text) return;
    this.revision++;
    if (text === undefined) this.open.delete(path);
    else this.open.set(path, { text, realPath: this.realPath(path) });
  }

  /** By any path that leads to the file. */
  openText(path: string): string | undefined {
    return this.opened(path)?.text;
  }

  /** Of the open text, or else of the file. One empty line if there is neither. */
  lines(path: string): readonly string[] {
    const source = this.opened(path) ?? this.savedText(path);
    return (source.lines ??= source.text.split(/\r\n?|\n/));
  }

  /**
   * The open texts that differ from their files, under each path that `pathsOf` gives for a real one.
   * A file on disk that has none is outside the project, and stays so. One that was never saved is new to it.
   */
  unsaved(pathsOf: (realPath: string) => string[]): Map<string, string> {
    const unsaved = new Map<string, string>();
    for (const [path, { text, realPath }] of this.open) {
      // A manifest is in no module, and has a record only while it is open.
      if (isPackageManifest(basename(path)) || !existsSync(locate(this.root, path))) unsaved.set(path, text);
      else if (text !== this.savedText(path).text) for (const each of pathsOf(realPath)) unsaved.set(each, text);
    }
    return unsaved;
  }

  private opened(path: string): Text | undefined {
    if (this.open.size === 0 || this.open.has(path)) return this.open.get(path);
    const real = this.realPath(path);
    return [...this.open.values()].find(({ realPath }) => realPath === real);
  }

  private savedText(path: string): Text {
    const file = locate(this.root, path);
    const stamp = stampOf(file).join();
    let known = this.saved.get(path);
    if (known?.stamp === stamp) return known;
    if (this.savedLength > SAVED_LIMIT) {
      this.saved.clear();
      this.savedLength = 0;
    }
    this.saved.set(path, (known = { stamp, text: readSource(file) }));
    this.savedLength += known.text.length;
    return known;
  }

  private realPath(path: string): string {
    return relative(this.root, resolveLinks(locate(this.root, path))).replaceAll(sep, "/");
  }
}

/** Empty for a file that cannot be read. */
export function readSource(file: string): string {
  try {
    return decodeSource(readFileSync(file)).text;
  } catch {
    return "";
  }
}

/** As far as the path exists. */
function resolveLinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(resolveLinks(dirname(path)), basename(path));
  }
}
