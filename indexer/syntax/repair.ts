/** Decides by indentation which brackets of a broken file lack a partner, and where the unclosed ones end. */
import { CHAR_CLASSES, Char, CharClass, isLineBreak } from "./characters.js";
import type { Lexer } from "./lexer.js";
import { MAX_NESTING, refuseNesting } from "./limits.js";
import { Token } from "./token.js";
import type { Diagnostic } from "./tree.js";

export interface Repair {
  /** For each opening bracket that is never closed, where its contents end. */
  unclosed: Map<number, number>;
  /** One for each closing bracket that closes nothing. */
  diagnostics: Diagnostic[];
}

interface Opener {
  closer: Token;
  pos: number;
  /** That of the line where the construct that owns the bracket starts. */
  indentation: number;
  /** A `switch` has its cases at its own indentation. */
  isSwitch: boolean;
  /** The first line directly inside that is not indented further than the owner. */
  outdent: number | undefined;
}

/** A line that does not just continue the one before. */
interface Line {
  indentation: number;
  /** Where the code of the line before ends. */
  previousEnd: number;
  enclosing: Opener | undefined;
  /** Whether it starts with the `)` of a wrapped list. */
  endsList: boolean;
}

/** By closing token, how many brackets of that kind lack a partner. */
interface Imbalance {
  unclosed: number[];
  unopened: number[];
}

const TAB_WIDTH = 4;

function isCloser(token: Token): boolean {
  return token >= Token.CloseParen && token <= Token.CloseBrace;
}

function closerOf(token: Token): Token | undefined {
  return token >= Token.OpenParen && token <= Token.OpenBrace ? token - Token.OpenParen + Token.CloseParen : undefined;
}

/** Writes missing opening braces into the lexer's codes, and blanks other stray closers. Undefined if every bracket has its partner. */
export function repairBrackets(lexer: Lexer, start: number): Repair | undefined {
  const repair = new BracketMatcher(lexer, measureImbalance(lexer, start)).match(start);

  return repair.unclosed.size > 0 || repair.diagnostics.length > 0 ? repair : undefined;
}

function measureImbalance(lexer: Lexer, start: number): Imbalance {
  const unclosed = [0, 0, 0, 0];
  const unopened = [0, 0, 0, 0];
  for (lexer.seek(start); lexer.token !== Token.End; lexer.next()) {
    const { token } = lexer;
    const closer = closerOf(token);
    if (closer !== undefined) unclosed[closer]++;
    else if (isCloser(token) && unclosed[token] > 0) unclosed[token]--;
    else if (isCloser(token)) unopened[token]++;
  }
  return { unclosed, unopened };
}

/** Indentation overrules nesting only as often as the counts demand, so oddly indented code is left alone. */
class BracketMatcher {
  private readonly repair: Repair = { unclosed: new Map(), diagnostics: [] };
  private readonly open: Opener[] = [];
  private readonly lines: Line[] = [];
  private readonly overwrites = new Map<number, Char>();
  /** Of the line where the current construct starts. */
  private indentation = 0;
  private sawSwitch = false;

  constructor(
    private readonly lexer: Lexer,
    private readonly imbalance: Imbalance,
  ) {}

  match(start: number): Repair {
    const { lexer, open } = this;
    let previous = Token.End;
    for (lexer.seek(start); lexer.token !== Token.End; lexer.next()) {
      const { token, pos } = lexer;
      if (lexer.startsLine) this.startLine(previous);
      const closer = closerOf(token);
      if (closer !== undefined) {
        if (open.length > MAX_NESTING) refuseNesting(pos);
        const isSwitch = this.sawSwitch && closer === Token.CloseBrace;
        open.push({ closer, pos, indentation: this.indentation, isSwitch, outdent: undefined });
      } else if (isCloser(token)) {
        this.close();
      } else if (
        token === Token.Comma &&
        previous === Token.OpenParen &&
        this.imbalance.unclosed[Token.CloseParen] > 0
      ) {
        this.abandonAbove(open.length - 2, pos);
      }
      if (token === Token.Switch || token === Token.OpenBrace) this.sawSwitch = token === Token.Switch;
      previous = token;
    }
    this.abandonAbove(-1, lexer.limit);
    for (const [pos, code] of this.overwrites) lexer.codes[pos] = code;
    return this.repair;
  }

  private startLine(previous: Token): void {
    const { token, pos } = this.lexer;
    if (token >= Token.PoundIf && token <= Token.PoundEndif) return;
    if (this.continuesLine(previous)) return;
    this.indentation = this.lineIndentation();
    this.lines.push({
      indentation: this.indentation,
      previousEnd: this.lexer.previousEnd,
      enclosing: this.open.at(-1),
      endsList: token === Token.CloseParen,
    });
    for (let i = this.open.length - 1; i >= 0 && this.open[i].indentation >= this.indentation; i--) {
      const opener = this.open[i];
      const isCase = token === Token.Case || token === Token.Default || token === Token.At;
      if (opener.isSwitch && isCase && opener.indentation === this.indentation) break;
      opener.outdent ??= pos;
    }
  }

  /** A wrapped condition or signature has the indentation of its first line. */
  private continuesLine(previous: Token): boolean {
    const { token } = this.lexer;
    const isInList = this.open.length > 0 && this.open[this.open.length - 1].closer !== Token.CloseBrace;
    if (isInList || isCloser(token) || token === Token.Case) return false;
    if (previous === Token.Comma || previous === Token.BinaryOperator || previous === Token.Where) return true;
    return token === Token.BinaryOperator || token === Token.Where || token === Token.Arrow || token === Token.Throws;
  }

  private lineIndentation(): number {
    const { codes, pos } = this.lexer;
    let i = pos;
    while (i > 0 && !isLineBreak(codes[i - 1])) i--;
    let width = 0;
    for (; codes[i] === Char.Space || codes[i] === Char.Tab; i++) width += codes[i] === Char.Tab ? TAB_WIDTH : 1;
    return width;
  }

  private close(): void {
    const { token, pos } = this.lexer;
    const index = this.findOpener();
    if (index === undefined) {
      this.imbalance.unopened[token]--;
      const missingOpener = token === Token.CloseBrace && this.lexer.startsLine ? this.findPlaceForBrace() : undefined;
      if (missingOpener === undefined) this.overwrite(pos, Char.Space, `unexpected '${this.lexer.text[pos]}'`);
      else this.overwrite(missingOpener, Char.OpenBrace, "expected '{'");
      return;
    }
    this.abandonAbove(index, pos);
    const [closed] = this.open.splice(index);
    this.indentation = Math.min(this.indentation, closed.indentation);
    // A line inside a pair of brackets ends nothing outside them.
    for (const opener of this.open) if ((opener.outdent ?? 0) > closed.pos) opener.outdent = undefined;
  }

  private overwrite(pos: number, code: Char, message: string): void {
    this.overwrites.set(pos, code);
    this.repair.diagnostics.push({ pos, message });
  }

  /** A `}` that closes nothing ends the lines indented below the last line that is level with it. */
  private findPlaceForBrace(): number | undefined {
    const { lines, indentation } = this;
    let first = lines.length - 1;
    while (first > 0 && (lines[first - 1].indentation > indentation || lines[first - 1].endsList)) first--;
    if (first < 1 || first === lines.length - 1 || lines[first - 1].indentation !== indentation) return undefined;
    // The lines of a wrapped parameter list come before the brace.
    while (first < lines.length - 1 && lines[first].enclosing !== this.open.at(-1)) first++;
    const { previousEnd, enclosing } = lines[first];
    const isFree = CHAR_CLASSES[this.lexer.codes[previousEnd]] & CharClass.Blank && !this.overwrites.has(previousEnd);
    return isFree && enclosing === this.open.at(-1) ? previousEnd : undefined;
  }

  /** The opener that the current closer belongs to. */
  private findOpener(): number | undefined {
    const { open, imbalance, indentation } = this;
    const { token, startsLine } = this.lexer;
    const nearest = open.findLastIndex((opener) => opener.closer === token);
    if (nearest < 0) return undefined;
    const crossesBlock = token !== Token.CloseBrace && open.slice(nearest).some((o) => o.closer === Token.CloseBrace);
    if (crossesBlock && (imbalance.unclosed[Token.CloseBrace] <= 0 || imbalance.unopened[token] > 0)) return undefined;
    if (!startsLine) return nearest;
    if (imbalance.unopened[token] > 0 && indentation > open[nearest].indentation) return undefined;
    if (indentation >= open[nearest].indentation) return nearest;
    let spare = imbalance.unclosed[token];
    for (let i = nearest - 1; i >= 0 && spare > 0; i--) {
      if (open[i].closer !== token) continue;
      if (open[i].indentation === indentation) return i;
      spare--;
    }
    return nearest;
  }

  private abandonAbove(index: number, pos: number): void {
    for (const opener of this.open.splice(index + 1)) {
      this.imbalance.unclosed[opener.closer]--;
      this.repair.unclosed.set(opener.pos, opener.outdent ?? pos);
    }
  }
}
