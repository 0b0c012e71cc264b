import type { Program } from "../../program.js";
import { type Type, UNKNOWN, nominalType, tupleType } from "../../model/types.js";

/** An escape, a character class, the start of a group with its name or other marker, an end of one, or a bar. */
const TOKEN = /\\[^]|\[(?:\\[^]|[^\]])*\]|\((?:\?P?[<'](\w+)[>']|(\?))?|\)([?*]|\{0?,|\{0\})?|\|/g;

/** `Regex<Output>`: the whole match, then each capture, optional where the pattern can match without it. */
export function regexType(literal: string, program: Program): Type {
  const captures: { name: string | undefined; isOptional: boolean }[] = [];
  const groups = [{ first: 0, firstInner: 0, hasAlternatives: false }];
  const makeOptional = (from: number): void => captures.slice(from).forEach((each) => (each.isOptional = true));
  for (const [token, name, marker, quantifier] of literal.matchAll(TOKEN)) {
    const group = groups[groups.length - 1];
    if (token === "|") group.hasAlternatives = true;
    else if (token[0] === "(") {
      const first = captures.length;
      if (!marker) captures.push({ name, isOptional: false });
      groups.push({ first, firstInner: captures.length, hasAlternatives: false });
    } else if (token[0] === ")" && groups.length > 1) {
      groups.pop();
      if (quantifier || group.hasAlternatives) makeOptional(quantifier ? group.first : group.firstInner);
    }
  }
  if (groups[0].hasAlternatives) makeOptional(0);
  const text = program.standardType("Substring");
  const elements = [text, ...captures.map(({ isOptional }) => (isOptional ? program.optional(text) : text))];
  const output = captures.length ? tupleType(elements, [undefined, ...captures.map(({ name }) => name)]) : text;
  const regex = program.standardNominal("Regex", "_StringProcessing");
  return regex ? nominalType(regex, [output]) : UNKNOWN;
}
