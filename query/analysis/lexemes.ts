/** A text's tokens and comments, in order. A string is one token, its interpolations included. */
import { CodeBuffer } from "../../indexer/syntax/code-buffer.js";
import { Lexer } from "../../indexer/syntax/lexer.js";
import { blockCommentEnd, lineEnd } from "../../indexer/syntax/scanning.js";
import type { Span } from "../../indexer/syntax/tree.js";
import { Token } from "../../indexer/syntax/token.js";

export interface Lexeme extends Span {
  kind: Token | "comment";
}

export function lexemesOf(text: string): Lexeme[] {
  const buffer = CodeBuffer.acquire(text, 0, text.length);
  const lexer = new Lexer(text, buffer.codes, text.length);
  const lexemes: Lexeme[] = [];
  for (;;) {
    lexer.next();
    for (let pos = lexer.previousEnd; pos < lexer.pos; pos++) {
      if (text[pos] !== "/") continue;
      const closed = (text[pos + 1] === "/" ? lineEnd : blockCommentEnd)(buffer.codes, pos, text.length);
      const end = closed > pos ? Math.min(closed, lexer.pos) : lexer.pos;
      lexemes.push({ kind: "comment", pos, end });
      pos = end - 1;
    }
    if (lexer.token === Token.End) break;
    lexemes.push({ kind: lexer.token, pos: lexer.pos, end: lexer.end });
  }
  buffer.release();
  return lexemes;
}
