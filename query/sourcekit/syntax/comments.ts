/** What SourceKit finds inside comments: links, the fields of doc comments, and marks. */
import type { Span } from "../../../indexer/syntax/tree.js";

/** `kind` follows `source.lang.swift.syntaxtype.`. */
export interface SyntaxToken extends Span {
  kind: string;
}

const FIELDS =
  "attention author authors bug complexity copyright date experiment important invariant keyword localizationkey " +
  "mutatingvariant nonmutatingvariant note parameter parameters postcondition precondition recommended " +
  "recommendedover remark remarks requires returns see seealso since tag throws todo version warning";
const FIELD = new RegExp(
  String.raw`(?<=^(?:/// {0,2}|[ \t]*)- )(?:parameter(?= [^:\n]*:)|(?:${FIELDS.replaceAll(" ", "|")})(?=:))`,
  "gim",
);
const LINK = /\b(?:(?:https?|s?ftp|file|ssh|git|svn|rdar|radar):\/\/|mailto:)[\w$.+!*'(),%;/?:@&=#~-]+(?<!\))/g;
const MARK = /\b(?:MARK|TODO|FIXME):.*/g;

export function isDocComment(text: string, { pos }: Span): boolean {
  return /^\/(\/\/|\*\*[^/])/.test(text.slice(pos, pos + 4));
}

/** To SourceKit, a line comment has its line break. */
export function withLineBreak(text: string, { pos, end }: Span): Span {
  return { pos, end: text[pos + 1] === "/" ? Math.min(end + 1, text.length) : end };
}

function matches(text: string, { pos, end }: Span, pattern: RegExp): Span[] {
  return [...text.slice(pos, end).matchAll(pattern)].map((match) => ({
    pos: pos + match.index,
    end: pos + match.index + match[0].length,
  }));
}

export function commentTokens(text: string, comment: Span): SyntaxToken[] {
  const kind = isDocComment(text, comment) ? "doccomment" : "comment";
  const whole = withLineBreak(text, comment);
  const fields = kind === "doccomment" ? matches(text, whole, FIELD) : [];
  const links = fields.length > 0 && text[whole.pos + 1] === "/" ? [] : matches(text, whole, LINK);
  const inner = [
    ...fields.map((span) => ({ kind: "doccomment.field", ...span })),
    ...links.map((span) => ({ kind: "comment.url", ...span })),
  ].sort((a, b) => a.pos - b.pos);
  const tokens: SyntaxToken[] = [];
  let { pos } = whole;
  for (const token of inner) {
    tokens.push({ kind, pos, end: token.pos }, token);
    pos = token.end;
  }
  return [...tokens, { kind, pos, end: whole.end }].filter((token) => token.pos < token.end);
}

/** Each `MARK:`, `TODO:` and `FIXME:`, to the end of its line. */
export function marksIn(text: string, comment: Span): Span[] {
  if (isDocComment(text, comment)) return [];
  return matches(text, comment, MARK).map(({ pos, end }) => ({
    pos,
    end: pos + text.slice(pos, end).replace(/\*\/$/, "").trimEnd().length,
  }));
}
