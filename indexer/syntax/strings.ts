import { Char, isLineBreak, isSpaceOrTab } from "./characters.js";
import type { Cursor } from "./cursor.js";
import { Context, parseArgumentList } from "./expressions.js";
import { NONE, append } from "./nodes.js";
import {
  NOT_FOUND,
  brokenInterpolationEnd,
  countHashes,
  hasHashes,
  interpolationEnd,
  opensMultilineString,
  stringEnd,
} from "./scanning.js";
import { Token } from "./token.js";
import type { Expression, InterpolationExpression } from "./tree.js";

const ESCAPES: Readonly<Record<string, string | undefined>> = {
  "0": "\0",
  n: "\n",
  r: "\r",
  t: "\t",
  '"': '"',
  "'": "'",
  "\\": "\\",
};

const MAX_CODE_POINT = 0x10ffff;

/** Where a literal's content lies, and how it is to be read. */
interface Layout {
  start: number;
  end: number;
  hashes: number;
  multiline: boolean;
  /** That of a multi-line string's closing delimiter, which each line loses. */
  indentation: number;
}

export function parseString(p: Cursor): Expression {
  const { pos, end, codes } = p;
  let i = pos + 1;
  while (i < end && codes[i] !== Char.Backslash && codes[i] !== Char.Quote) i++;
  const isPlain = i === end - 1 && codes[i] === Char.Quote && codes[pos] === Char.Quote;
  const node: Expression = isPlain
    ? { kind: "string", pos, end, value: p.text.slice(pos + 1, i) }
    : parseContent(p, pos, end, measure(p));
  p.seek(end);
  return node;
}

function measure(p: Cursor): Layout {
  const { pos, codes } = p;
  const hashes = countHashes(codes, pos);
  const quote = pos + hashes;
  const multiline = opensMultilineString(codes, quote, hashes, p.limit);
  const quotes = multiline ? 3 : 1;
  let start = quote + quotes;
  if (stringEnd(codes, quote, hashes, p.limit, 0) < 0) {
    p.error("unterminated string literal", pos);
    return { start, end: p.end, hashes, multiline: false, indentation: 0 };
  }
  const closer = p.end - hashes - quotes;
  if (!multiline) return { start, end: closer, hashes, multiline, indentation: 0 };
  while (isSpaceOrTab(codes[start])) start++;
  let end = closer;
  while (end > start && isSpaceOrTab(codes[end - 1])) end--;
  const indentation = closer - end;
  if (!isLineBreak(codes[start]) || !isLineBreak(codes[end - 1])) {
    p.error("the content of a multi-line string must be on lines of its own", pos);
    return { start, end, hashes, multiline, indentation: 0 };
  }
  end -= codes[end - 1] === Char.LineFeed && codes[end - 2] === Char.Return ? 2 : 1;
  return { start: nextLineContent(codes, start, indentation), end, hashes, multiline, indentation };
}

function nextLineContent(codes: Uint16Array, lineBreak: number, indentation: number): number {
  const lineStart = lineBreak + (codes[lineBreak] === Char.Return && codes[lineBreak + 1] === Char.LineFeed ? 2 : 1);
  let i = lineStart;
  while (i < lineStart + indentation && isSpaceOrTab(codes[i])) i++;
  return i;
}

function parseContent(p: Cursor, pos: number, end: number, layout: Layout): Expression {
  const { codes, text } = p;
  let texts: string[] = NONE;
  let interpolations: InterpolationExpression["interpolations"] = NONE;
  let decoded = "";
  let copied = layout.start;
  let i = copied;
  while (i < layout.end) {
    if (isLineBreak(codes[i])) {
      decoded += text.slice(copied, i) + "\n";
      copied = i = nextLineContent(codes, i, layout.indentation);
    } else if (codes[i] === Char.Backslash && hasHashes(codes, i + 1, layout.hashes)) {
      decoded += text.slice(copied, i);
      i += 1 + layout.hashes;
      if (codes[i] === Char.OpenParen) {
        const interpolation = parseInterpolation(p, i, layout);
        texts = append(texts, decoded);
        interpolations = append(interpolations, interpolation);
        decoded = "";
        i = interpolation.end;
      } else {
        const escape = decodeEscape(p, i, layout);
        decoded += escape.value;
        i = escape.end;
      }
      copied = i;
    } else {
      i++;
    }
  }
  decoded += text.slice(copied, layout.end);
  return interpolations.length === 0
    ? { kind: "string", pos, end, value: decoded }
    : { kind: "interpolation", pos, end, texts: append(texts, decoded), interpolations };
}

/** `start` is after the backslash and its hashes. */
function decodeEscape(p: Cursor, start: number, layout: Layout): { value: string; end: number } {
  const { codes, text } = p;
  const simple = ESCAPES[text[start]];
  if (simple !== undefined) return { value: simple, end: start + 1 };
  if (codes[start] === Char.LowerU) {
    const match = /^u\{([\da-fA-F]{1,8})\}/.exec(text.slice(start, start + 11));
    const codePoint = match === null ? Infinity : parseInt(match[1], 16);
    if (match !== null && codePoint <= MAX_CODE_POINT) {
      return { value: String.fromCodePoint(codePoint), end: start + match[0].length };
    }
  }
  let i = start;
  while (isSpaceOrTab(codes[i])) i++;
  if (layout.multiline && isLineBreak(codes[i]))
    return { value: "", end: nextLineContent(codes, i, layout.indentation) };
  p.error("invalid escape sequence", start);
  return { value: "", end: start };
}

function parseInterpolation(p: Cursor, pos: number, layout: Layout): InterpolationExpression["interpolations"][number] {
  const outerLimit = p.limit;
  const closed = interpolationEnd(p.codes, pos, layout.multiline, layout.end, 0);
  const end = closed === NOT_FOUND ? brokenInterpolationEnd(p.codes, pos, layout.end) : closed;
  const group = closed === NOT_FOUND ? ~end : end;
  p.limit = end;
  p.seek(pos + 1);
  const args = parseArgumentList(p, Token.CloseParen, group, Context.Plain);
  p.close(Token.CloseParen, group);
  p.limit = outerLimit;
  return { pos, end, args };
}
