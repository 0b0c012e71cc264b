import { CodeBuffer } from "./code-buffer.js";
import { blankConflictMarkers } from "./conflict-markers.js";
import { Cursor } from "./cursor.js";
import { MAX_SOURCE_LENGTH, SourceLimitError } from "./limits.js";
import { repairBrackets } from "./repair.js";
import { NOT_FOUND, lineEnd } from "./scanning.js";
import { Until, parseBlockContents, parseStatements } from "./statements.js";
import type { Body, Diagnostic, Expression, SourceFile, Statement } from "./tree.js";

export { SourceLimitError } from "./limits.js";

export interface ParseOptions {
  /** Whether the condition of an `#if` or `#elseif` holds. */
  isActive(condition: Expression): boolean;
  /** Leaves the bodies of functions and accessors to `parseBody`, unless the file's brackets need repair. */
  skipBodies?: boolean;
}

interface SkippedBodies {
  isActive: ParseOptions["isActive"];
  /** The positions of the bodies whose errors the file already has. */
  reported: Set<number>;
}

const skippedBodies = new WeakMap<SourceFile, SkippedBodies>();

/** Always gives a tree, with any errors in `diagnostics`. Throws `SourceLimitError` for a file past a stated limit. */
export function parseSourceFile(text: string, options: ParseOptions): SourceFile {
  if (text.length > MAX_SOURCE_LENGTH) {
    throw new SourceLimitError(`the file has more than ${MAX_SOURCE_LENGTH} characters`, 0);
  }
  const buffer = CodeBuffer.acquire(text, 0, text.length);
  try {
    return parseCodes(text, buffer.codes, options);
  } finally {
    buffer.release();
  }
}

function parseCodes(text: string, codes: Uint16Array, options: ParseOptions): SourceFile {
  const isActive = (condition: Expression): boolean => options.isActive(condition);
  const start = text.startsWith("#!") ? lineEnd(codes, 0, text.length) : 0;
  // The passes that only read tokens get a cursor too, so that the lexer sees objects of one shape.
  const newCursor = (): Cursor => new Cursor(text, codes, text.length, isActive);
  const conflicts = blankConflictMarkers(newCursor(), start);
  const p = newCursor();
  p.skipsBodies = options.skipBodies === true && conflicts.length === 0;
  const file = parseTopLevel(p, start, conflicts);
  const repair = p.errorCount > 0 || p.sawUnbalancedBody ? repairBrackets(newCursor(), start) : undefined;
  if (repair === undefined) {
    if (options.skipBodies) skippedBodies.set(file, { isActive, reported: new Set() });
    return file;
  }
  const repaired = newCursor();
  repaired.unclosed = repair.unclosed;
  return parseTopLevel(repaired, start, conflicts.concat(repair.diagnostics));
}

function parseTopLevel(p: Cursor, start: number, knownErrors: Diagnostic[]): SourceFile {
  p.seek(start);
  const statements = parseStatements(p, Until.End);
  const diagnostics = p.diagnostics.concat(knownErrors);
  if (p.unterminatedComment !== NOT_FOUND) {
    diagnostics.push({ pos: p.unterminatedComment, message: "unterminated comment" });
  }
  return { text: p.text, statements, diagnostics: diagnostics.sort((a, b) => a.pos - b.pos) };
}

/** A body's statements. A skipped body is parsed anew on each call, so that its tree can be dropped after use. */
export function parseBody(file: SourceFile, body: Body): Statement[] {
  if (body.statements !== undefined) return body.statements;
  const skipped = skippedBodies.get(file);
  if (skipped === undefined) throw new Error("the body is not of a file that was parsed with skipBodies");
  const buffer = CodeBuffer.acquire(file.text, body.pos, body.end);
  try {
    const p = new Cursor(file.text, buffer.codes, body.end, skipped.isActive);
    p.seek(body.pos);
    const statements = parseBlockContents(p, p.open());
    if (p.diagnostics.length > 0 && !skipped.reported.has(body.pos)) {
      skipped.reported.add(body.pos);
      for (const diagnostic of p.diagnostics) file.diagnostics.push(diagnostic);
    }
    return statements;
  } finally {
    buffer.release();
  }
}
