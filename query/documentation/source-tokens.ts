/** The tokens of a source file, tagged as the printer tags its own. */
import { type Entity, isTypeEntity } from "../../indexer/semantics/entities.js";
import { CodeBuffer } from "../../indexer/syntax/code-buffer.js";
import { Lexer } from "../../indexer/syntax/lexer.js";
import { blockCommentEnd, lineEnd } from "../../indexer/syntax/scanning.js";
import { Token as Lexeme } from "../../indexer/syntax/token.js";
import { Role } from "../../store/vocabulary.js";
import { linesOf } from "../printing/places.js";
import type { Analysis } from "../sourcekit/mentions.js";
import type { Token } from "./listing.js";

export function sourceTokens(analysis: Analysis): Token[] {
  const { text } = analysis.context.source;
  const names = namesByPosition(analysis);
  const buffer = CodeBuffer.acquire(text, 0, text.length);
  const lexer = new Lexer(text, buffer.codes, text.length);
  const tokens: Token[] = [];
  const add = (tag: string | undefined, pos: number, end: number, entity?: Entity): void => {
    if (tag) tokens.push({ tag, pos, end, entity, word: text.slice(pos, end) });
  };
  let attributeStart: number | undefined;
  do {
    lexer.next();
    for (let pos = lexer.previousEnd; pos < lexer.pos; pos++) {
      if (text[pos] !== "/") continue;
      const closed =
        text[pos + 1] === "/"
          ? lineEnd(buffer.codes, pos, text.length) + 1
          : blockCommentEnd(buffer.codes, pos, text.length);
      const end = closed > pos ? Math.min(closed, lexer.pos) : lexer.pos;
      add(
        /^\/(\/\/|\*\*[^/])/.test(text.slice(pos, pos + 4)) ? "syntaxtype.doccomment" : "syntaxtype.comment",
        pos,
        end,
      );
      pos = end - 1;
    }
    const { token, pos, end } = lexer;
    const named = names.get(pos);
    if (named) add(named.tag, pos, end, named.entity);
    else if (attributeStart === undefined) add(tagOf(token), pos, end);
    else add("syntaxtype.attribute.name", attributeStart, end);
    attributeStart = token === Lexeme.At ? pos : undefined;
  } while (lexer.token !== Lexeme.End);
  buffer.release();
  return tokens;
}

function tagOf(token: Lexeme): string | undefined {
  if (token === Lexeme.Identifier) return "syntaxtype.identifier";
  if (token >= Lexeme.PoundIf) return "syntaxtype.keyword";
  if (token === Lexeme.Integer || token === Lexeme.Float) return "syntaxtype.number";
  return token === Lexeme.String || token === Lexeme.Regex ? "syntaxtype.string" : undefined;
}

/** The references, and the labels and names of parameters. Of a type and its initializer, the type. */
function namesByPosition({ record, context, entities }: Analysis): Map<number, { tag: string; entity?: Entity }> {
  const lines = linesOf(context.source);
  const names = new Map<number, { tag: string; entity?: Entity }>();
  for (const { symbol, line, column, roles } of record.occurrences) {
    const entity = roles & Role.Implicit ? undefined : entities.get(symbol);
    const pos = lines.offset(line, column);
    if (entity && roles & Role.Reference) {
      if (entity.kind !== "module" && (isTypeEntity(entity) || !names.has(pos))) names.set(pos, { tag: "ref", entity });
    } else if (entity?.kind === "callable") {
      for (const { namePos, labelPos } of entity.parameters) {
        names.set(namePos, { tag: "decl.var.parameter.name" });
        names.set(labelPos, { tag: "decl.var.parameter.argument_label" });
      }
    }
  }
  return names;
}
