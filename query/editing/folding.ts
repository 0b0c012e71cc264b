/** The parts of a file that an editor can fold away. */
import type { Span } from "../../indexer/syntax/tree.js";
import type { Extent } from "../../store/record.js";
import { type HasSession, syntaxOf } from "../analysis/files.js";
import { type Lexeme, lexemesOf } from "../analysis/lexemes.js";
import { extentOf, linesOf } from "../analysis/lines.js";
import { forEachNode } from "../analysis/nodes.js";
import { Token } from "../../indexer/syntax/token.js";

export interface FoldingRange extends Extent {
  /** `brackets` is what lies between a pair. `region` is the code of an `#if` clause. */
  kind: "brackets" | "case" | "string" | "comment" | "imports" | "region";
}

const OPENERS = new Map<Lexeme["kind"], Token>([
  [Token.CloseBrace, Token.OpenBrace],
  [Token.CloseParen, Token.OpenParen],
  [Token.CloseBracket, Token.OpenBracket],
]);

/** Those that span lines, in order. */
export function foldingRanges(index: HasSession, path: string): FoldingRange[] {
  const source = syntaxOf(index, path);
  const { text } = source;
  const lines = linesOf(source);
  const spans: (Span & Pick<FoldingRange, "kind">)[] = [];
  const add = (kind: FoldingRange["kind"], pos: number, end: number): void => void spans.push({ kind, pos, end });
  /** Lengthens the last range, if it is of this kind and nothing but `gap` lies between. */
  const addToRun = (kind: FoldingRange["kind"], { pos, end }: Span, gap: RegExp): void => {
    const last = spans.at(-1);
    if (last?.kind === kind && gap.test(text.slice(last.end, pos))) last.end = end;
    else add(kind, pos, end);
  };
  const open: Lexeme[] = [];
  for (const lexeme of lexemesOf(text)) {
    const { kind, pos, end } = lexeme;
    if (kind === "comment" && text[pos + 1] === "/") {
      if (/^\s*$/.test(text.slice(lines.offset(lines.line(pos), 1), pos))) addToRun("comment", lexeme, /^\n[ \t]*$/);
    } else if (kind === "comment" || kind === Token.String) add(kind === "comment" ? kind : "string", pos, end);
    else if (kind === Token.OpenBrace || kind === Token.OpenParen || kind === Token.OpenBracket) open.push(lexeme);
    else if (OPENERS.has(kind)) {
      const at = open.findLastIndex((each) => each.kind === OPENERS.get(kind));
      if (at >= 0) add("brackets", open.splice(at)[0].end, pos);
    }
  }
  forEachNode(source, source.statements, (node) => {
    if (node.kind === "import") addToRun("imports", node, /^\s*$/);
    else if (node.kind === "case" && !text.startsWith("catch", node.pos)) add("case", node.pos, node.end);
    else if ("clauses" in node) for (const { pos, end } of node.clauses) add("region", pos, end);
  });
  return spans
    .sort((a, b) => a.pos - b.pos || b.end - a.end)
    .map((span) => ({ ...extentOf(source, span), kind: span.kind }))
    .filter(({ line, endLine }) => line < endLine);
}
