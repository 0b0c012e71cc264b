/** A text's tree together with its tokens, which have what the tree leaves out: keywords, modifiers and brackets. */
import { parseSourceFile } from "../../../indexer/syntax/parser.js";
import { Token } from "../../../indexer/syntax/token.js";
import type { Attribute, InterpolationExpression, SourceFile, Span } from "../../../indexer/syntax/tree.js";
import { type Lexeme, lexemesOf } from "../../analysis/lexemes.js";
import { forEachNode } from "../../analysis/nodes.js";
import { MODIFIER_WORDS } from "../annotations.js";

/** An `anchor` is a parenthesis of an interpolation. The text around one is a string token. */
export interface Piece extends Span {
  kind: Lexeme["kind"] | "anchor";
}

export interface Head {
  /** Where SourceKit has the declaration start: at `static` or `class`, or else at its keyword. */
  start: number;
  keyword: Span;
  /** With any argument, as in `private(set)`. */
  modifiers: Span[];
}

const OTHER_MODIFIERS = new Set(["async", "borrowing", "consuming", "__consuming", "isolated", "_const"]);
const AFTER_CLASS_MODIFIER = new Set(["func", "var", "let", "subscript"]);

export function isModifier(word: string): boolean {
  return MODIFIER_WORDS.has(word) || OTHER_MODIFIERS.has(word);
}

export class ParsedText {
  readonly source: SourceFile;
  readonly tokens: Piece[] = [];
  readonly comments: Span[] = [];

  constructor(readonly text: string) {
    this.source = parseSourceFile(text, { isActive: () => true });
    const interpolated = new Map<number, InterpolationExpression>();
    forEachNode(this.source, this.source.statements, (node) => {
      if (node.kind === "interpolation") interpolated.set(node.pos, node);
    });
    this.scan(/^#!.*/.exec(text)?.[0].length ?? 0, text.length, interpolated);
  }

  spell({ pos, end }: Span): string {
    return this.text.slice(pos, end);
  }

  /** The index of the first token that starts at or after a position. */
  indexAt(pos: number): number {
    return firstFrom(this.tokens, pos);
  }

  /** Past either end, an empty token. */
  token(index: number): Piece {
    const pos = index < 0 ? 0 : this.text.length;
    return this.tokens[index] ?? { kind: Token.End, pos, end: pos };
  }

  from(pos: number): Piece {
    return this.token(this.indexAt(pos));
  }

  before(pos: number): Piece {
    return this.token(this.indexAt(pos) - 1);
  }

  /** The comments between the token at a position and the one before it. */
  commentsBefore(pos: number): Span[] {
    return this.comments.slice(firstFrom(this.comments, this.before(pos).end), firstFrom(this.comments, pos));
  }

  /** From the first `(` at or after a position to its `)`. */
  parentheses(pos: number): Span {
    let index = this.indexAt(pos);
    while (index < this.tokens.length && this.tokens[index].kind !== Token.OpenParen) index++;
    const open = this.token(index);
    for (let depth = 0; index < this.tokens.length; index++) {
      const { kind } = this.tokens[index];
      if (kind === Token.OpenParen) depth++;
      else if (kind === Token.CloseParen && --depth === 0) break;
    }
    return { pos: open.pos, end: this.token(index).end };
  }

  headOf({ pos, end, attributes }: Span & { attributes: Attribute[] }): Head {
    const modifiers: Span[] = [];
    let start: number | undefined;
    for (let token = this.from(pos); ;) {
      const word = this.spell(token);
      const next = this.from(token.end);
      const attribute = attributes.find((each) => each.pos === token.pos);
      if (token.end < end && attribute) {
        token = this.from(attribute.end);
      } else if (token.end < end && isModifier(word)) {
        const last = next.kind === Token.OpenParen ? this.parentheses(next.pos) : token;
        modifiers.push({ pos: token.pos, end: last.end });
        token = this.from(last.end);
      } else if (word === "static" || (word === "class" && this.continuesHead(next))) {
        start = token.pos;
        token = next;
      } else {
        return { start: start ?? token.pos, keyword: token, modifiers };
      }
    }
  }

  private continuesHead(token: Span): boolean {
    return AFTER_CLASS_MODIFIER.has(this.spell(token)) || isModifier(this.spell(token));
  }

  private scan(start: number, limit: number, interpolated: Map<number, InterpolationExpression>): void {
    for (const lexeme of lexemesOf(this.text.slice(start, limit))) {
      const { kind } = lexeme;
      const end = start + lexeme.end;
      let pos = start + lexeme.pos;
      for (const part of interpolated.get(pos)?.interpolations ?? []) {
        const backslash = this.text.lastIndexOf("\\", part.pos);
        if (backslash > pos) this.tokens.push({ kind, pos, end: backslash });
        const isClosed = this.text[part.end - 1] === ")";
        this.tokens.push({ kind: "anchor", pos: part.pos, end: part.pos + 1 });
        this.scan(part.pos + 1, isClosed ? part.end - 1 : part.end, interpolated);
        if (isClosed) this.tokens.push({ kind: "anchor", pos: part.end - 1, end: part.end });
        pos = part.end;
      }
      if (kind === "comment") this.comments.push({ pos, end });
      else if (pos < end) this.tokens.push({ kind, pos, end });
    }
  }
}

function firstFrom(spans: readonly Span[], pos: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle].pos < pos) low = middle + 1;
    else high = middle;
  }
  return low;
}
