/**
 * Finds the heads of types, aliases and extensions in a text without parsing it, those inside bodies included.
 * It may take a string or a block comment for one, or read on past a head's end, which only makes a query index more.
 */
import { scanKeys } from "../name-keys.js";

/** Names are the keys of name-keys.ts. */
export interface TypeHead {
  kind: "nominal" | "extension" | "alias";
  /** As written, without backticks. */
  name: string;
  /** The name that it declares, or each name in the path that it extends. */
  names: Set<number>;
  /** The names in the rest: generic parameters, supertypes, requirements, or what the alias stands for. */
  mentions: Set<number>;
  /** It extends a type that is written with sugar, such as `[Item]`, and so does not spell that type's name. */
  isSugared: boolean;
}

const COMMENT = String.raw`//[^\n\r]*|/\*[^]*?\*/`;
const KEYWORD =
  /\b(?:(class(?!\s+(?:func|var|let|subscript|override|final|public|open|private)\b)|struct|enum|actor|protocol)|(extension)|typealias)(?![\w$])/g;
const NAME = new RegExp(String.raw`(?:${COMMENT}|\s)*((?:\`[^\`\n]*\`|[^\s:<={},])+)`, "y");
const NEXT_DECLARATION = String.raw`\b(?:func|var|typealias|struct|enum|extension|init|import)\b(?!\`)`;
const HEAD_END = new RegExp(String.raw`${COMMENT}|([{}]|${NEXT_DECLARATION})`, "g");

export function typeHeadsIn(text: string): TypeHead[] {
  const heads: TypeHead[] = [];
  for (const { 0: keyword, 1: nominal, 2: extension, index } of text.matchAll(KEYWORD)) {
    if (isInCommentLine(text, index)) continue;
    NAME.lastIndex = index + keyword.length;
    const name = NAME.exec(text)?.[1];
    if (name === undefined) continue;
    const head: TypeHead = {
      kind: nominal ? "nominal" : extension ? "extension" : "alias",
      name: name.replaceAll("`", ""),
      names: new Set(),
      mentions: new Set(),
      isSugared: /[[?(]/.test(name),
    };
    scanKeys(name, 0, name.length, false, head.names);
    const end = endOfHead(text, NAME.lastIndex);
    // The path of `extension Outer<Int>.Inner` goes on after its arguments.
    if (extension && text[NAME.lastIndex] === "<") scanKeys(text, NAME.lastIndex, end, false, head.names);
    scanKeys(text, NAME.lastIndex, end, false, head.mentions);
    heads.push(head);
  }
  return heads;
}

function endOfHead(text: string, start: number): number {
  HEAD_END.lastIndex = start;
  for (let match; (match = HEAD_END.exec(text));) if (match[1]) return match.index;
  return text.length;
}

function isInCommentLine(text: string, at: number): boolean {
  const before = text.slice(Math.max(0, at - 400), at);
  return /[\n\r][ \t]*\/\/(?:[^\n\r*]|\*(?!\/))*$/.test(before);
}
