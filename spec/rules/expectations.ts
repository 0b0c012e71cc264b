/** Reads the `//!` comments of a block. */
import type { BlockFile } from "./pages.js";

export interface LineOfFile {
  path: string;
  line: number;
}

/** A stretch of one line. Columns count UTF-8 bytes from 1, and `endColumn` is past it. */
export interface Subject extends LineOfFile {
  column: number;
  endColumn: number;
}

export interface Expectation {
  kind: (typeof FORMS)[number][0];
  subject: Subject;
  /** A label, a USR, a type or a part of a message. */
  value: string;
  /** As written. */
  text: string;
  pageLine: number;
}

const MARKER = "//!";
const LABEL = /^#[\w-]+$/;
const FORMS = [
  ["jump", /^(.+) -> (#[\w-]+)$/],
  ["unresolved", /^(.+) unresolved$/],
  ["usr", /^(.+) usr (\S+)$/],
  ["type", /^(.+?) type (.+)$/],
  ["error", /^(.+?) error(?: "(.+)")?$/],
  ["warning", /^(.+?) warning(?: "(.+)")?$/],
] as const;
const NAME_CHARACTER = /[\p{L}\p{N}_$]/u;
const OPERATOR_CHARACTER = /[-+*/%<>=!&|^~?]/;

export function readAnnotations(files: BlockFile[]): { expectations: Expectation[]; labels: Map<string, LineOfFile> } {
  const expectations: Expectation[] = [];
  const labels = new Map<string, LineOfFile>();
  for (const { path, lines, firstLine } of files) {
    let [code, line] = ["", 0];
    lines.forEach((text, index) => {
      const [before, comment] = text.split(MARKER, 2);
      // A comment on a line of its own is about the code above it.
      if (before.trim()) [code, line] = [before, index + 1];
      const pageLine = firstLine + index;
      for (const item of comment?.split("; ").map((each) => each.trim()) ?? []) {
        if (!LABEL.test(item)) expectations.push(parseExpectation(item, code, { path, line }, pageLine));
        else if (labels.has(item)) throw new Error(`line ${pageLine}: ${item} labels two lines`);
        else labels.set(item, { path, line });
      }
    });
  }
  const stray = expectations.find(({ kind, value }) => kind === "jump" && !labels.has(value));
  if (stray) throw new Error(`line ${stray.pageLine}: no line has the label ${stray.value}`);
  return { expectations, labels };
}

function parseExpectation(text: string, code: string, place: LineOfFile, pageLine: number): Expectation {
  for (const [kind, pattern] of FORMS) {
    const [, written, value = ""] = pattern.exec(text) ?? [];
    if (!written) continue;
    const [, subject, ordinal] = /^(.+?)(?:@(\d+))?$/.exec(written)!;
    const starts = occurrencesOf(subject, code);
    if (ordinal === undefined && starts.length > 1)
      throw new Error(`line ${pageLine}: '${subject}' is there ${starts.length} times; write '${subject}@1'`);
    const start = starts[Number(ordinal ?? 1) - 1] as number | undefined;
    if (start === undefined) throw new Error(`line ${pageLine}: the line has no '${written}'`);
    const column = Buffer.byteLength(code.slice(0, start)) + 1;
    const endColumn = column + Buffer.byteLength(subject);
    return { kind, subject: { ...place, column, endColumn }, value, text, pageLine };
  }
  throw new Error(`line ${pageLine}: '${text}' is neither a label nor an expectation`);
}

/** Those that are no part of a longer name or operator. */
function occurrencesOf(subject: string, code: string): number[] {
  const isOperator = [...subject].every((character) => OPERATOR_CHARACTER.test(character));
  const token = isOperator ? OPERATOR_CHARACTER : NAME_CHARACTER;
  const joins = (left = "", right = ""): boolean => token.test(left) && token.test(right);
  const starts: number[] = [];
  for (let at = code.indexOf(subject); at >= 0; at = code.indexOf(subject, at + 1))
    if (!joins(code[at - 1], subject[0]) && !joins(subject.at(-1), code[at + subject.length])) starts.push(at);
  return starts;
}
