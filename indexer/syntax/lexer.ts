import { CHAR_CLASSES, Char, CharClass, LOWER_CASE_BIT, isDigit, isLineBreak } from "./characters.js";
import { NAMES, extendHash } from "./names.js";
import {
  NOT_FOUND,
  backtickedEnd,
  bareRegexEnd,
  blockCommentEnd,
  countHashes,
  extendedRegexEnd,
  isLeftBound,
  lineEnd,
  stringEnd,
} from "./scanning.js";
import { Token } from "./token.js";

const MAX_PLACEHOLDER_LENGTH = 1000;

/**
 * Holds one token at a time. A token depends only on the offset that it is scanned from, so `previousEnd` is all
 * that has to be kept to come back to it.
 */
export class Lexer {
  token: Token = Token.End;
  pos = 0;
  end = 0;
  previousEnd = 0;
  startsLine = false;
  /** A word without its backticks, an operator, or the name after `#`. Stale for other tokens. */
  value = "";
  /** The text of a word that has no backticks, and otherwise empty: what a contextual keyword is compared with. */
  word = "";
  /** Where a comment that never ends starts, once one has been seen. */
  unterminatedComment = NOT_FOUND;

  constructor(
    readonly text: string,
    readonly codes: Uint16Array,
    /** No token starts at or after this offset. */
    public limit: number,
  ) {}

  /** Makes the first token at or after `offset` the current one. */
  seek(offset: number): void {
    this.end = offset;
    this.next();
  }

  next(): void {
    const { codes, limit } = this;
    let i = this.end;
    let startsLine = i === 0;
    let code: number;
    this.previousEnd = i;
    for (;;) {
      code = codes[i];
      while (code === Char.Space) code = codes[++i];
      if (i >= limit) {
        this.token = Token.End;
        this.word = "";
        this.pos = limit;
        this.end = this.previousEnd;
        this.startsLine = true;
        return;
      }
      if (CHAR_CLASSES[code] & CharClass.Blank) {
        if (code === Char.LineFeed || code === Char.Return) startsLine = true;
        i++;
      } else if (code !== Char.Slash) {
        break;
      } else if (codes[i + 1] === Char.Slash) {
        i = lineEnd(codes, i, limit);
      } else if (codes[i + 1] === Char.Star) {
        const end = this.skipBlockComment(i);
        if (lineEnd(codes, i, end) < end) startsLine = true;
        i = end;
      } else {
        break;
      }
    }
    this.pos = i;
    this.startsLine = startsLine;
    if (CHAR_CLASSES[code] & CharClass.IdentifierStart) {
      let hash = 0;
      do {
        hash = extendHash(hash, code);
        code = codes[++i];
      } while (CHAR_CLASSES[code] & CharClass.IdentifierPart);
      const entry = NAMES.entryOfHashed(this.text, codes, this.pos, i, hash);
      this.end = i;
      this.word = this.value = NAMES.names[entry];
      this.token = NAMES.tokens[entry];
    } else {
      this.end = i + 1;
      this.word = "";
      this.token = this.scanSymbol(code, i);
    }
  }

  intern(start: number, end: number): string {
    return NAMES.names[NAMES.entryOf(this.text, this.codes, start, end)];
  }

  private skipBlockComment(start: number): number {
    const end = blockCommentEnd(this.codes, start, this.limit);
    if (end !== NOT_FOUND) return end;
    this.unterminatedComment = start;
    return this.limit;
  }

  private scanSymbol(code: number, start: number): Token {
    switch (code) {
      case Char.OpenParen:
        return Token.OpenParen;
      case Char.CloseParen:
        return Token.CloseParen;
      case Char.Period:
        return this.codes[start + 1] === Char.Period || CHAR_CLASSES[this.codes[start + 1]] & CharClass.OperatorStart
          ? this.scanOperator(start)
          : Token.Period;
      case Char.Colon:
        return Token.Colon;
      case Char.Comma:
        return Token.Comma;
      case Char.OpenBrace:
        return Token.OpenBrace;
      case Char.CloseBrace:
        return Token.CloseBrace;
      case Char.OpenBracket:
        return Token.OpenBracket;
      case Char.CloseBracket:
        return Token.CloseBracket;
      case Char.At:
        return Token.At;
      case Char.Quote:
        return this.scanString(start, 0);
      case Char.Hash:
        return this.scanPound(start);
      case Char.Semicolon:
        return Token.Semicolon;
      case Char.Backslash:
        return Token.Backslash;
      case Char.Backtick:
        return this.scanBackticked(start);
    }
    if (CHAR_CLASSES[code] & CharClass.OperatorStart) return this.scanOperator(start);
    return isDigit(code) ? this.scanNumber(start) : Token.Unknown;
  }

  private scanString(quote: number, hashes: number): Token {
    const end = stringEnd(this.codes, quote, hashes, this.limit, 0);
    this.end = end < 0 ? ~end : end;
    return Token.String;
  }

  private scanBackticked(start: number): Token {
    const end = backtickedEnd(this.codes, start, this.limit);
    if (end === NOT_FOUND) return Token.Unknown;
    this.end = end;
    this.value = this.intern(start + 1, end - 1);
    return Token.Identifier;
  }

  private scanPound(start: number): Token {
    const { codes } = this;
    const hashes = countHashes(codes, start);
    const after = start + hashes;
    this.end = after;
    if (codes[after] === Char.Quote) return this.scanString(after, hashes);
    if (codes[after] === Char.Slash) {
      const end = extendedRegexEnd(codes, after, hashes, this.limit);
      if (end === NOT_FOUND) return Token.Unknown;
      this.end = end;
      return Token.Regex;
    }
    if (hashes > 1) return Token.Unknown;
    if (codes[after] === Char.Backtick) {
      return this.scanBackticked(after) === Token.Identifier ? Token.PoundName : Token.Unknown;
    }
    if ((CHAR_CLASSES[codes[after]] & CharClass.IdentifierStart) === 0) return Token.Unknown;
    this.end = this.wordEnd(after);
    this.value = this.intern(after, this.end);
    switch (this.value) {
      case "if":
        return Token.PoundIf;
      case "elseif":
        return Token.PoundElseif;
      case "else":
        return Token.PoundElse;
      case "endif":
        return Token.PoundEndif;
      default:
        return Token.PoundName;
    }
  }

  wordEnd(start: number): number {
    let i = start;
    while (CHAR_CLASSES[this.codes[i]] & CharClass.IdentifierPart) i++;
    return i;
  }

  private scanNumber(start: number): Token {
    const { codes } = this;
    let i = this.wordEnd(start);
    this.end = i;
    const isTupleIndex = start > 1 && codes[start - 1] === Char.Period && codes[start - 2] !== Char.Period;
    if (isTupleIndex) return Token.Integer;
    const isHex = codes[start + 1] === Char.LowerX;
    const exponent = isHex ? Char.LowerP : Char.LowerE;
    let isFloat = false;
    if (codes[i] === Char.Period && (isHex ? this.isHexFraction(i + 1) : isDigit(codes[i + 1]))) {
      i = this.wordEnd(i + 1);
      isFloat = true;
    }
    for (let j = start + 1; j < i && !isFloat; j++) isFloat = (codes[j] | LOWER_CASE_BIT) === exponent;
    const hasSign = codes[i] === Char.Plus || codes[i] === Char.Minus;
    if (hasSign && (codes[i - 1] | LOWER_CASE_BIT) === exponent) i = this.wordEnd(i + 1);
    this.end = i;
    return isFloat ? Token.Float : Token.Integer;
  }

  /** `0xff.description` is a member; a hexadecimal fraction always has an exponent. */
  private isHexFraction(start: number): boolean {
    return /^[\da-f][\da-f_]*p[-+\d]/i.test(this.text.slice(start, this.wordEnd(start) + 1));
  }

  private scanOperator(start: number): Token {
    const { codes } = this;
    const first = codes[start];
    const leftBound = isLeftBound(codes, start);
    if (leftBound && first === Char.Question) return Token.PostfixQuestion;
    if (leftBound && first === Char.Exclamation) return Token.PostfixExclamation;
    if (first === Char.Slash) {
      const end = bareRegexEnd(codes, start, this.limit);
      if (end !== NOT_FOUND) {
        this.end = end;
        return Token.Regex;
      }
    } else if (this.scanPlaceholder(start)) {
      return Token.Placeholder;
    }
    const end = this.operatorEnd(start);
    this.end = end;
    if (end === start + 1) {
      if (first === Char.Equal) return Token.Equal;
      if (first === Char.Period) return Token.Period;
      if (first === Char.Question) return Token.InfixQuestion;
    } else if (end === start + 2 && first === Char.Minus && codes[start + 1] === Char.Greater) {
      return Token.Arrow;
    }
    this.value = this.intern(start, end);
    const after = codes[end];
    const rightBound =
      after === Char.Period
        ? !leftBound
        : (CHAR_CLASSES[after] & CharClass.SeparatesRight) === 0 && !this.startsComment(end);
    if (leftBound === rightBound) return Token.BinaryOperator;
    return leftBound ? Token.PostfixOperator : Token.PrefixOperator;
  }

  private operatorEnd(start: number): number {
    const { codes } = this;
    const takesPeriods = codes[start] === Char.Period;
    for (let i = start + 1; ; i++) {
      const code = codes[i];
      if (code === Char.Period ? !takesPeriods : (CHAR_CLASSES[code] & CharClass.OperatorPart) === 0) return i;
      if (code === Char.Slash && (this.startsComment(i) || bareRegexEnd(codes, i, this.limit) !== NOT_FOUND)) return i;
      if (code === Char.Less && this.placeholderEnd(i) !== NOT_FOUND) return i;
    }
  }

  private startsComment(at: number): boolean {
    const { codes } = this;
    return codes[at] === Char.Slash && (codes[at + 1] === Char.Slash || codes[at + 1] === Char.Star);
  }

  private scanPlaceholder(start: number): boolean {
    const end = this.placeholderEnd(start);
    if (end !== NOT_FOUND) this.end = end;
    return end !== NOT_FOUND;
  }

  /** An editor's `<#name#>`. */
  private placeholderEnd(start: number): number {
    const { codes } = this;
    if (codes[start] !== Char.Less || codes[start + 1] !== Char.Hash) return NOT_FOUND;
    const limit = Math.min(this.limit, start + MAX_PLACEHOLDER_LENGTH);
    for (let i = start + 2; i < limit && !isLineBreak(codes[i]); i++) {
      if (codes[i] === Char.Hash && codes[i + 1] === Char.Greater) return i + 2;
    }
    return NOT_FOUND;
  }
}
