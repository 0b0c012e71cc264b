/** The ever larger pieces of syntax around a place. */
import type { Node } from "../../indexer/syntax/children.js";
import type { Argument, Span } from "../../indexer/syntax/tree.js";
import type { Extent } from "../../store/record.js";
import { type HasSession, syntaxOf } from "../analysis/files.js";
import { lexemesOf } from "../analysis/lexemes.js";
import { extentOf, linesOf } from "../analysis/lines.js";
import { bodiesOf, nodesAround } from "../analysis/nodes.js";
import type { Place } from "../lookups/rows.js";
import { nameLength } from "../lookups/tokens.js";

/** For each place, innermost first. Each holds the one before it, and the last is the whole file. */
export function selectionRanges(index: HasSession, path: string, places: readonly Omit<Place, "path">[]): Extent[][] {
  const source = syntaxOf(index, path);
  const { text } = source;
  const lexemes = lexemesOf(text);
  return places.map(({ line, column }) => {
    const cursor = linesOf(source).offset(line, column);
    const isWord = (at: number): boolean => /[\w`\P{ASCII}]/u.test(text[at] ?? "");
    const at = !isWord(cursor) && isWord(cursor - 1) ? cursor - 1 : cursor;
    let pos = at;
    while (isWord(at) && isWord(pos - 1)) pos--;
    const word = isWord(at) ? [{ pos, end: pos + nameLength(text, pos, "_") }] : [];
    const around = [...word, ...lexemes, ...nodesAround(source, at).flatMap((node) => [node, ...unnamedParts(node)])]
      .filter((span) => span.pos <= at && at < span.end)
      .sort((a, b) => a.end - a.pos - (b.end - b.pos));
    const chain: Span[] = [];
    for (const span of [...around, { pos: 0, end: text.length }]) {
      const inner = chain.at(-1);
      if (!inner || (span.pos <= inner.pos && inner.end <= span.end && span.end - span.pos > inner.end - inner.pos))
        chain.push(span);
    }
    return chain.map((span) => extentOf(source, span));
  });
}

/** What people select, but the tree has no node for. */
function unnamedParts(node: Node): Span[] {
  const withWhole = (spans: readonly Span[]): Span[] =>
    spans.length > 0 ? [...spans, { pos: spans[0].pos, end: spans.at(-1)!.end }] : [];
  const argumentSpans = (args: readonly Argument[]): Span[] =>
    args.map(({ label, labelPos, value }) => ({ pos: label === undefined ? value.pos : labelPos, end: value.end }));
  const bodies = bodiesOf(node).flatMap((body) => (body ? [body, ...withWhole(body.statements ?? [])] : []));
  if ("callee" in node) return withWhole(argumentSpans(node.args.slice(0, node.args.length - node.trailingCount)));
  if ("members" in node) return [{ pos: node.openPos, end: node.end }, ...node.attributes];
  if ("accessors" in node) return [...withWhole(node.parameters), ...node.accessors, ...node.attributes, ...bodies];
  switch (node.kind) {
    case "variable":
      return [...node.bindings, ...node.bindings.flatMap(({ accessors }) => accessors), ...node.attributes, ...bodies];
    case "enumCase":
      return node.elements.flatMap((element) => [element, ...(element.parameters ?? [])]);
    case "tuple":
      return argumentSpans(node.elements);
    case "dictionary":
      return node.entries.map(({ key, value }) => ({ pos: key.pos, end: value.end }));
    case "ifConfig":
      return node.clauses;
    default:
      return "statements" in node ? withWhole(node.statements) : [];
  }
}
