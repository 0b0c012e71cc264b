/** The tokens of a source file, tagged as the printer tags its own. */
import { type Entity, isInitializer } from "../../indexer/semantics/model/entities.js";
import { Token as Lexeme } from "../../indexer/syntax/token.js";
import { Role } from "../../store/vocabulary.js";
import type { CheckedFile } from "../analysis/checked-file.js";
import { asSeenFrom } from "../analysis/extension-parameters.js";
import { lexemesOf } from "../analysis/lexemes.js";
import type { Token } from "../documentation/listing.js";
import { isImplicitParameter } from "../printing/implicit-parameters.js";
import { MODIFIER_WORDS } from "./annotations.js";

export function sourceTokens(checked: CheckedFile): Token[] {
  const { text } = checked;
  const names = namesByPosition(checked);
  const tokens: Token[] = [];
  const add = (tag: string | undefined, pos: number, end: number, entity?: Entity): void => {
    if (tag) tokens.push({ tag, pos, end, entity, word: text.slice(pos, end) });
  };
  let attributeStart: number | undefined;
  for (const { kind: token, pos, end } of lexemesOf(text)) {
    if (token === "comment") {
      const isDoc = /^\/(\/\/|\*\*[^/])/.test(text.slice(pos, pos + 4));
      // To SourceKit, a line comment has its line break.
      add(
        isDoc ? "syntaxtype.doccomment" : "syntaxtype.comment",
        pos,
        text[pos + 1] === "/" ? Math.min(end + 1, text.length) : end,
      );
      continue;
    }
    const named = names.get(pos);
    if (named) add(named.tag, pos, end, named.entity);
    else if (token === Lexeme.Identifier && isModifierAt(text, pos, end)) add("syntaxtype.keyword", pos, end);
    else if (attributeStart === undefined) add(tagOf(token), pos, end);
    else add("syntaxtype.attribute.name", attributeStart, end);
    attributeStart = token === Lexeme.At ? pos : undefined;
  }
  return tokens;
}

const AFTER_MODIFIER = /(\(\w+\))?[ \t]+(?!(?:in|as|is|else|where)\b)[a-z@]/y;

/** Most modifiers are keywords only before a declaration. */
function isModifierAt(text: string, pos: number, end: number): boolean {
  AFTER_MODIFIER.lastIndex = end;
  return MODIFIER_WORDS.has(text.slice(pos, end)) && AFTER_MODIFIER.test(text);
}

function tagOf(token: Lexeme): string | undefined {
  if (token === Lexeme.Identifier) return "syntaxtype.identifier";
  if (token >= Lexeme.PoundIf) return "syntaxtype.keyword";
  if (token === Lexeme.Integer || token === Lexeme.Float) return "syntaxtype.number";
  return token === Lexeme.String || token === Lexeme.Regex ? "syntaxtype.string" : undefined;
}

/** The references, and the labels and names of parameters. Of a type and its initializer, the initializer. */
function namesByPosition(checked: CheckedFile): Map<number, { tag: string; entity?: Entity }> {
  const { record, entities, lines, text, tree } = checked;
  const names = new Map<number, { tag: string; entity?: Entity }>();
  for (const { symbol, line, column, roles } of record.occurrences) {
    const entity = roles & Role.Implicit ? undefined : entities.get(symbol);
    const pos = lines.offset(line, column);
    if (entity && roles & Role.Reference) {
      if (entity.kind === "module" || (names.has(pos) && !isInitializer(entity))) continue;
      const viewer = entity.kind === "genericParam" ? checked.declarationAround(line, column) : undefined;
      names.set(pos, { tag: "ref", entity: asSeenFrom(entity, viewer) });
    } else if (entity?.kind === "accessor" && entity.syntax && /\w/.test(text[pos])) {
      names.set(pos, { tag: "syntaxtype.keyword" });
    } else if (entity?.kind === "callable") {
      for (const { namePos, labelPos } of entity.parameters) {
        names.set(labelPos, { tag: "decl.var.parameter.argument_label" });
        names.set(namePos, { tag: "decl.var.parameter.name" });
      }
    }
  }
  for (const [node, { entity }] of tree.references) {
    if (entity && node.kind === "name" && isImplicitParameter(entity)) names.set(node.pos, { tag: "ref", entity });
    if (entity && node.kind === "subscript") names.set(node.end - 1, { tag: "ref", entity });
  }
  return names;
}
