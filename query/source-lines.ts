import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { decodeSource } from "../indexer/project/source-text.js";

/** The lines of the project's files, read as they are asked for. */
export class SourceLines {
  private current: { path: string; lines: string[] } | undefined;

  constructor(
    private readonly root: string,
    private readonly unsavedText: (path: string) => string | undefined,
  ) {}

  /** Empty if there is no such line. Only one file is kept, so ask in order of path. */
  line(path: string, line: number): string {
    if (this.current?.path !== path) {
      const text = this.unsavedText(path) ?? this.read(path);
      this.current = { path, lines: text.split(text.includes("\r") ? /\r\n?|\n/ : "\n") };
    }
    return this.current.lines[line - 1] ?? "";
  }

  private read(path: string): string {
    try {
      return decodeSource(readFileSync(resolve(this.root, path))).text;
    } catch {
      // An index that was not updated may name a file that is gone.
      return "";
    }
  }
}
