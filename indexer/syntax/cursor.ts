import { CHAR_CLASSES, Char, CharClass, isSpaceOrTab } from "./characters.js";
import { Lexer } from "./lexer.js";
import { MAX_NESTING, refuseNesting } from "./limits.js";
import { NOT_FOUND, groupEnd } from "./scanning.js";
import { Token } from "./token.js";
import type { Diagnostic, Expression } from "./tree.js";

export type Closer = Token.CloseParen | Token.CloseBracket | Token.CloseBrace;

/** What `open` returns and `close` takes: the enclosing limit, complemented (`~`) if the bracket is never closed. */
export type Group = number;

function spell(closer: Closer): string {
  return closer === Token.CloseParen ? "')'" : closer === Token.CloseBracket ? "']'" : "'}'";
}

/** The state of one parse, and the steps that every part of the grammar takes. */
export class Cursor extends Lexer {
  readonly diagnostics: Diagnostic[] = [];
  /** Counts errors that are not reported too, so that a trial can tell whether it failed. */
  errorCount = 0;
  skipsBodies = false;
  /** Whether a body could not be skipped, because its brackets do not pair up. */
  sawUnbalancedBody = false;
  /** For each opening bracket that is never closed, where its contents end. */
  unclosed: ReadonlyMap<number, number> | undefined = undefined;
  /** Each `<` that was tried as the start of generic arguments and is not, so that none is tried twice. */
  comparisons: Set<number> | undefined = undefined;
  /** Likewise each `(` that was tried as an expression, and starts a function type. */
  functionTypes: Set<number> | undefined = undefined;
  /** Of the innermost closure. */
  shorthandCount = 0;
  awaits = false;
  private depth = 0;
  private lastResumed = NOT_FOUND;

  constructor(
    text: string,
    codes: Uint16Array,
    limit: number,
    readonly isActive: (condition: Expression) => boolean,
  ) {
    super(text, codes, limit);
  }

  /** A method rather than a comparison, which TypeScript would narrow across calls that advance. */
  at(token: Token): boolean {
    return this.token === token;
  }

  eat(token: Token): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  eatWord(word: string): boolean {
    if (this.word !== word) return false;
    this.next();
    return true;
  }

  expect(token: Token, spelling: string): boolean {
    if (this.eat(token)) return true;
    this.expected(spelling);
    return false;
  }

  atWord(): boolean {
    return this.token >= Token.Identifier;
  }

  atOperator(): boolean {
    return this.token >= Token.BinaryOperator && this.token <= Token.PostfixOperator;
  }

  atCloserOrEnd(): boolean {
    return this.token <= Token.CloseBrace;
  }

  atOnSameLine(token: Token): boolean {
    return this.token === token && !this.startsLine;
  }

  /** Whether nothing stands between this token and the one before. */
  touchesPrevious(): boolean {
    return this.pos === this.previousEnd;
  }

  /** Whether an operator starts with this character, as `>>` does where it ends generic arguments. */
  atOperatorStarting(code: Char): boolean {
    return this.atOperator() && this.codes[this.pos] === code;
  }

  eatFirstCharacter(): void {
    this.seek(this.pos + 1);
  }

  eatOperator(spelling: string): boolean {
    if (!this.atOperator() || this.value !== spelling) return false;
    this.next();
    return true;
  }

  /** The first character after this token and any spaces. */
  peekCharacter(): number {
    let i = this.end;
    while (isSpaceOrTab(this.codes[i])) i++;
    return i < this.limit ? this.codes[i] : Char.Null;
  }

  isBeforeDoubleColon(): boolean {
    let i = this.end;
    while (isSpaceOrTab(this.codes[i])) i++;
    return this.codes[i] === Char.Colon && this.codes[i + 1] === Char.Colon && i + 1 < this.limit;
  }

  peek(): Token {
    const mark = this.previousEnd;
    this.next();
    const { token } = this;
    this.seek(mark);
    return token;
  }

  /** The next token, or `End` if it is on another line. */
  peekOnSameLine(): Token {
    const mark = this.previousEnd;
    this.next();
    const token = this.startsLine ? Token.End : this.token;
    this.seek(mark);
    return token;
  }

  /** Runs `test` and comes back to this token. The test must not build nodes or report errors. */
  lookAhead(test: (cursor: Cursor) => boolean): boolean {
    const mark = this.previousEnd;
    const result = test(this);
    this.seek(mark);
    return result;
  }

  /** Whether this is a word and a colon follows. */
  atLabel(): boolean {
    if (this.token < Token.Identifier) return false;
    const after = this.peekCharacter();
    if (after === Char.Colon) return !this.isBeforeDoubleColon();
    return (after === Char.Slash || (CHAR_CLASSES[after] & CharClass.Blank) !== 0) && this.peek() === Token.Colon;
  }

  /** Skips one token, or a whole bracketed group. */
  skip(): void {
    const isOpener = this.token >= Token.OpenParen && this.token <= Token.OpenBrace;
    const end = isOpener ? groupEnd(this.codes, this.pos, this.limit) : NOT_FOUND;
    this.seek(end === NOT_FOUND ? this.end : end);
  }

  /** Only the first error at a place is reported: the others follow from it. */
  error(message: string, pos: number): void {
    this.errorCount++;
    const { diagnostics } = this;
    if (diagnostics.length === 0 || diagnostics[diagnostics.length - 1].pos < pos) diagnostics.push({ pos, message });
  }

  /** What is missing at the end of a line is reported there, not on the next line. */
  expected(what: string): void {
    this.error(`expected ${what}`, this.startsLine ? this.previousEnd : this.pos);
  }

  descend(): void {
    if (++this.depth > MAX_NESTING) refuseNesting(this.pos);
  }

  ascend(): void {
    this.depth--;
  }

  /** Consumes an opening bracket. If it is never closed, the text seems to end where its contents do. */
  open(): Group {
    let group = this.limit;
    const contentsEnd = this.unclosed?.get(this.pos);
    if (contentsEnd !== undefined) {
      this.limit = Math.min(contentsEnd, group);
      group = ~group;
    }
    this.next();
    return group;
  }

  close(closer: Closer, group: Group): void {
    if (group >= 0 && this.token === closer) return this.next();
    this.expected(spell(closer));
    if (group < 0) {
      this.limit = ~group;
      this.seek(this.previousEnd);
      return;
    }
    while (!this.atCloserOrEnd()) this.skip();
    this.eat(closer);
  }

  /** Called after an element of a bracketed list: moves to the next one, if there is one. */
  continuesList(closer: Closer, group: Group): boolean {
    if (this.token === Token.Comma) {
      const mark = this.previousEnd;
      this.next();
      const startsCondition = this.at(Token.Let) || this.at(Token.Var) || this.at(Token.Case);
      if (group >= 0 || !startsCondition || this.atLabel()) return !this.atCloserOrEnd();
      // In `if f(x, let y = z`, the comma is the statement's.
      this.seek(mark);
      return false;
    }
    if (this.atCloserOrEnd() || group < 0) return false;
    this.expected(`',' or ${spell(closer)}`);
    // A comma may be missing. If no element starts here either, the token has to go.
    if (this.lastResumed === this.pos) {
      this.skip();
      this.eat(Token.Comma);
    }
    this.lastResumed = this.pos;
    return !this.atCloserOrEnd();
  }
}
