import type { Location, Position, Range } from "vscode-languageserver";
import { locate } from "../../indexer/schedule/freshness.js";
import type { Session } from "../../indexer/schedule/session.js";
import type { Place } from "../../query/lookups/rows.js";
import { SourceLines } from "../../query/lookups/source-lines.js";
import { nameLength, offsetOfColumn } from "../../query/lookups/tokens.js";
import { baseName } from "../../store/names.js";
import type { Extent } from "../../store/record.js";
import type { Uris } from "./uris.js";

/** The texts as one request sees them. It converts between the index's UTF-8 places and LSP's UTF-16 positions. */
export class Texts extends SourceLines {
  private readonly seen = new Map<string, readonly string[]>();

  constructor(
    private readonly session: Session,
    private readonly uris: Uris,
  ) {
    super(session.root, (path) => session.unsavedText(path));
  }

  override line(path: string, line: number): string {
    return this.linesOf(path)[line - 1] ?? "";
  }

  /** The protocol takes a position past the end of a line, or of the text, to mean that end. */
  clamp(path: string, { line, character }: Position): Position {
    const lines = this.linesOf(path);
    const last = lines.length - 1;
    return line > last
      ? { line: last, character: lines[last].length }
      : { line, character: Math.min(character, lines[line].length) };
  }

  /** Its path is absolute, since a target's may also be taken from the working directory. */
  place(path: string, { line, character }: Position): Place {
    return {
      path: locate(this.session.root, path),
      line: line + 1,
      column: Buffer.byteLength(this.line(path, line + 1).slice(0, character)) + 1,
    };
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

  location(place: Place, name: string): Location {
    return { uri: this.uris.uriOf(place.path), range: this.token(place, name) };
  }

  private linesOf(path: string): readonly string[] {
    if (!this.seen.has(path)) this.seen.set(path, this.session.linesOf(path));
    return this.seen.get(path)!;
  }
}

export function isInOrder(a: Position, b: Position): boolean {
  return (a.line - b.line || a.character - b.character) <= 0;
}
