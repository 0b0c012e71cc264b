import { readFileSync } from "node:fs";
import type { Position, Range } from "vscode-languageserver";
import { decodeSource } from "../../indexer/project/source-text.js";
import { locate, stampOf } from "../../indexer/schedule/freshness.js";
import type { Place } from "../../query/lookups/rows.js";
import { SourceLines } from "../../query/lookups/source-lines.js";
import { nameLength, offsetOfColumn } from "../../query/lookups/tokens.js";
import { baseName } from "../../store/names.js";
import type { Extent } from "../../store/record.js";

interface Text {
  /** The unsaved text itself, or the file's stamp. */
  version: string;
  text: string;
  lines: string[] | undefined;
}

/** How much text is kept between requests, in UTF-16 code units. */
const CACHE_LIMIT = 8 << 20;

/** The texts that requests have needed, each kept for as long as its file does not change. */
export class TextCache {
  private readonly texts = new Map<string, Text>();
  private size = 0;

  constructor(private readonly root: string) {}

  /** Empty for a file that cannot be read. */
  saved(path: string): Text {
    const file = locate(this.root, path);
    const version = stampOf(file).join();
    let known = this.texts.get(path);
    if (known?.version === version) return known;
    if (this.size > CACHE_LIMIT) {
      this.texts.clear();
      this.size = 0;
    }
    this.texts.set(path, (known = { version, text: readSource(file), lines: undefined }));
    this.size += known.text.length;
    return known;
  }
}

function readSource(file: string): string {
  try {
    return decodeSource(readFileSync(file)).text;
  } catch {
    return "";
  }
}

/** The texts as one request sees them. It converts between the index's UTF-8 places and LSP's UTF-16 positions. */
export class Texts extends SourceLines {
  private readonly seen = new Map<string, string[]>();

  constructor(
    root: string,
    private readonly cache: TextCache,
    private readonly unsaved: (path: string) => string | undefined,
  ) {
    super(root, unsaved);
  }

  override line(path: string, line: number): string {
    let lines = this.seen.get(path);
    if (!lines) {
      const unsaved = this.unsaved(path);
      const source = unsaved === undefined ? this.cache.saved(path) : { text: unsaved, lines: undefined };
      this.seen.set(path, (lines = source.lines ??= source.text.split(/\r\n?|\n/)));
    }
    return lines[line - 1] ?? "";
  }

  place(path: string, { line, character }: Position): Place {
    return { path, line: line + 1, column: Buffer.byteLength(this.line(path, line + 1).slice(0, character)) + 1 };
  }

  position({ path, line, column }: Place): Position {
    return { line: line - 1, character: offsetOfColumn(this.line(path, line), column) };
  }

  /** The token at a place where a symbol of this name occurs. */
  token(place: Place, name: string): Range {
    const start = this.position(place);
    const text = this.line(place.path, place.line);
    const length = nameLength(text, start.character, baseName(name));
    return { start, end: { line: start.line, character: Math.min(start.character + length, text.length) } };
  }

  extent(path: string, { line, column, endLine, endColumn }: Extent): Range {
    return {
      start: this.position({ path, line, column }),
      end: this.position({ path, line: endLine, column: endColumn }),
    };
  }
}
