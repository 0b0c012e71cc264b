/**
 * Where comments, literals and bracketed groups end. The lexer and the skipping of bodies share these scans, so they
 * always agree. Each takes the offset where the construct starts and `limit`, which it does not pass.
 */
import { CHAR_CLASSES, Char, CharClass, isLineBreak, isSpaceOrTab } from "./characters.js";
import { MAX_NESTING, refuseNesting } from "./limits.js";

/** The answer of a scan that does not find its construct whole. */
export const NOT_FOUND = -1;

export function lineEnd(codes: Uint16Array, start: number, limit: number): number {
  let i = start;
  while (i < limit) {
    const code = codes[i];
    if (code <= Char.Return && (code === Char.LineFeed || code === Char.Return)) break;
    i++;
  }
  return i;
}

export function blockCommentEnd(codes: Uint16Array, start: number, limit: number): number {
  let depth = 1;
  for (let i = start + 2; i < limit - 1; i++) {
    const code = codes[i];
    if (code === Char.Star && codes[i + 1] === Char.Slash) {
      if (--depth === 0) return i + 2;
      i++;
    } else if (code === Char.Slash && codes[i + 1] === Char.Star) {
      depth++;
      i++;
    }
  }
  return NOT_FOUND;
}

export function countHashes(codes: Uint16Array, start: number): number {
  let i = start;
  while (codes[i] === Char.Hash) i++;
  return i - start;
}

export function hasHashes(codes: Uint16Array, start: number, hashes: number): boolean {
  for (let i = 0; i < hashes; i++) if (codes[start + i] !== Char.Hash) return false;
  return true;
}

function isTripleQuote(codes: Uint16Array, at: number): boolean {
  return codes[at] === Char.Quote && codes[at + 1] === Char.Quote && codes[at + 2] === Char.Quote;
}

/** `#"""#` is a one-line string that holds a quote. */
export function opensMultilineString(codes: Uint16Array, quote: number, hashes: number, limit: number): boolean {
  if (!isTripleQuote(codes, quote)) return false;
  if (hashes === 0) return true;
  for (let i = quote + 2; i < limit && !isLineBreak(codes[i]); i++) {
    if (codes[i] === Char.Quote && hasHashes(codes, i + 1, hashes)) return false;
  }
  return true;
}

/** `quote` is after any `#`s. An unterminated string gives the complement (`~`) of where it is taken to end. */
export function stringEnd(codes: Uint16Array, quote: number, hashes: number, limit: number, depth: number): number {
  const multiline = opensMultilineString(codes, quote, hashes, limit);
  const quotes = multiline ? 3 : 1;
  let i = quote + quotes;
  while (i < limit) {
    const code = codes[i];
    if (code === Char.Quote) {
      if ((!multiline || isTripleQuote(codes, i)) && hasHashes(codes, i + quotes, hashes)) return i + quotes + hashes;
    } else if (code === Char.Backslash && hasHashes(codes, i + 1, hashes)) {
      i += 1 + hashes;
      if (codes[i] === Char.OpenParen) {
        const end = interpolationEnd(codes, i, multiline, limit, depth);
        if (end === NOT_FOUND && depth > 0) return ~i;
        i = end === NOT_FOUND ? brokenInterpolationEnd(codes, i, limit) : end;
        continue;
      }
      if (isLineBreak(codes[i])) continue;
    } else if (code <= Char.Return && !multiline && isLineBreak(code)) {
      return ~i;
    }
    i++;
  }
  return ~(multiline ? lineEnd(codes, quote, limit) : limit);
}

/** From the `(` to just after its `)`. */
export function interpolationEnd(
  codes: Uint16Array,
  open: number,
  multiline: boolean,
  limit: number,
  depth: number,
): number {
  if (depth > MAX_NESTING) refuseNesting(open);
  let parens = 0;
  let i = open;
  while (i < limit) {
    const code = codes[i];
    if (code === Char.OpenParen) parens++;
    else if (code === Char.CloseParen && --parens === 0) return i + 1;
    else if (!multiline && isLineBreak(code)) break;
    i = CHAR_CLASSES[code] & CharClass.Structural ? opaqueEnd(codes, i, limit, depth + 1) : i + 1;
    if (i < 0) break;
  }
  return NOT_FOUND;
}

/** An interpolation that lacks its `)` costs the text up to the next quote on its line. */
export function brokenInterpolationEnd(codes: Uint16Array, open: number, limit: number): number {
  let i = open;
  while (i < limit && codes[i] !== Char.Quote && !isLineBreak(codes[i])) i++;
  return i;
}

export function isLeftBound(codes: Uint16Array, start: number): boolean {
  if (start === 0) return false;
  const before = codes[start - 1];
  if (before === Char.Slash && start > 1 && codes[start - 2] === Char.Star) return false;
  return (CHAR_CLASSES[before] & CharClass.SeparatesLeft) === 0;
}

const KEYWORDS_BEFORE_OPERAND = /^(return|throw|yield|try[?!]?|await|case|in|where|if|guard|while|switch)$/;
const MAX_KEYWORD_LENGTH = 6;

/** Whether an operand may start here, to judge by what comes before on its line. */
function expectsOperand(codes: Uint16Array, start: number): boolean {
  let end = start;
  while (end > 0 && isSpaceOrTab(codes[end - 1])) end--;
  if (end === 0) return true;
  const last = codes[end - 1];
  if (last === Char.CloseParen || last === Char.CloseBracket || last === Char.Quote || last === Char.Backtick)
    return false;
  let wordStart = last === Char.Question || last === Char.Exclamation ? end - 1 : end;
  const wordEnd = wordStart;
  while (wordStart > 0 && CHAR_CLASSES[codes[wordStart - 1]] & CharClass.IdentifierPart) wordStart--;
  if (wordStart === wordEnd) return !isLeftBound(codes, start);
  return (
    end - wordStart <= MAX_KEYWORD_LENGTH &&
    KEYWORDS_BEFORE_OPERAND.test(String.fromCharCode(...codes.subarray(wordStart, end)))
  );
}

/** `/.../` is a regex where a prefix operator could stand, if it has no space at either end and no unopened `)`. */
export function bareRegexEnd(codes: Uint16Array, slash: number, limit: number): number {
  if (CHAR_CLASSES[codes[slash + 1]] & CharClass.Blank) return NOT_FOUND;
  let start = slash;
  while (start > 0 && codes[start - 1] !== Char.Slash && CHAR_CLASSES[codes[start - 1]] & CharClass.OperatorPart) {
    start--;
  }
  if (!expectsOperand(codes, start)) return NOT_FOUND;
  let groups = 0;
  let classes = 0;
  let endsInSpace = false;
  for (let i = slash + 1; i < limit; i++) {
    const code = codes[i];
    if (isLineBreak(code)) break;
    if (code === Char.Slash) {
      const startsComment = codes[i + 1] === Char.Slash || codes[i + 1] === Char.Star;
      return endsInSpace || startsComment ? NOT_FOUND : i + 1;
    }
    endsInSpace = isSpaceOrTab(code);
    if (code === Char.Backslash && !isLineBreak(codes[i + 1])) i++;
    else if (code === Char.OpenBracket) classes++;
    else if (code === Char.CloseBracket && classes > 0) classes--;
    else if (code === Char.OpenParen && classes === 0) groups++;
    else if (code === Char.CloseParen && classes === 0 && --groups < 0) break;
  }
  return NOT_FOUND;
}

/** `#/.../#`, which may span lines if nothing follows its opening delimiter. */
export function extendedRegexEnd(codes: Uint16Array, slash: number, hashes: number, limit: number): number {
  let i = slash + 1;
  while (isSpaceOrTab(codes[i])) i++;
  const multiline = isLineBreak(codes[i]);
  for (; i < limit; i++) {
    const code = codes[i];
    if (code === Char.Backslash) i++;
    else if (code === Char.Slash && hasHashes(codes, i + 1, hashes)) return i + 1 + hashes;
    else if (!multiline && isLineBreak(code)) break;
  }
  return NOT_FOUND;
}

export function backtickedEnd(codes: Uint16Array, start: number, limit: number): number {
  for (let i = start + 1; i < limit && !isLineBreak(codes[i]); i++) {
    if (codes[i] === Char.Backtick) return i > start + 1 ? i + 1 : NOT_FOUND;
  }
  return NOT_FOUND;
}

/** The end of the comment, literal or quoted name at `start`, or else of one character. Negative if unterminated. */
function opaqueEnd(codes: Uint16Array, start: number, limit: number, depth: number): number {
  let end = NOT_FOUND;
  switch (codes[start]) {
    case Char.Quote:
      return stringEnd(codes, start, 0, limit, depth);
    case Char.Slash:
      if (codes[start + 1] === Char.Slash) return lineEnd(codes, start, limit);
      if (codes[start + 1] === Char.Star) return blockCommentEnd(codes, start, limit);
      end = bareRegexEnd(codes, start, limit);
      break;
    case Char.Hash: {
      const hashes = countHashes(codes, start);
      const after = start + hashes;
      if (codes[after] === Char.Quote) return stringEnd(codes, after, hashes, limit, depth);
      if (codes[after] === Char.Slash) end = extendedRegexEnd(codes, after, hashes, limit);
      return end === NOT_FOUND ? after : end;
    }
    case Char.Backtick:
      end = backtickedEnd(codes, start, limit);
  }
  return end === NOT_FOUND ? start + 1 : end;
}

/** The closers that `groupEnd` is waiting for. */
const awaited = new Uint16Array(MAX_NESTING);

/** From any opening bracket to just after its closer. Not found unless all the brackets between them pair up. */
export function groupEnd(codes: Uint16Array, open: number, limit: number): number {
  const classes = CHAR_CLASSES;
  let depth = 0;
  let i = open;
  while (i < limit) {
    let code = codes[i];
    while ((classes[code] & CharClass.Structural) === 0) code = codes[++i];
    if (i >= limit) break;
    switch (code) {
      case Char.OpenParen:
      case Char.OpenBracket:
      case Char.OpenBrace:
        if (depth === MAX_NESTING) return NOT_FOUND;
        awaited[depth++] = code === Char.OpenParen ? Char.CloseParen : code + 2;
        i++;
        break;
      case Char.CloseParen:
      case Char.CloseBracket:
      case Char.CloseBrace:
        if (awaited[--depth] !== code) return NOT_FOUND;
        i++;
        if (depth === 0) return i;
        break;
      default:
        i = opaqueEnd(codes, i, limit, 0);
        if (i < 0) return NOT_FOUND;
    }
  }
  return NOT_FOUND;
}
