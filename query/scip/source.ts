import { type WrittenDeclaration, writtenDeclarations } from "../../indexer/compiler-store/written-declarations.js";
import { docCommentBefore } from "../../indexer/syntax/comments.js";
import { SourceLimitError } from "../../indexer/syntax/limits.js";
import { LineTable } from "../../indexer/syntax/lines.js";
import { parseSourceFile } from "../../indexer/syntax/parser.js";
import { baseName } from "../../store/names.js";
import type { Occurrence, SymbolInfo } from "../../store/record.js";
import { commentText } from "../printing/comments.js";
import { TYPE_KINDS } from "./symbols.js";

/** Letters of any script, with the marks and joiners that follow them; Swift's names may also hold emoji. */
const NAME = /`[^`\r\n]+`|[\p{ID_Continue}\p{Extended_Pictographic}\p{Emoji_Modifier}\p{RI}\u200d$]+/uy;
const ONE_CHARACTER = /[^\r\n]/uy;
const STRING_OR_GAP = /("(?:[^"\\\n]|\\.)*")|(?:\s|\/\/.*|\/\*[^]*?\*\/)+/g;

export interface Description {
  signature: string | undefined;
  documentation: string | undefined;
  /** The line and column, from 1, of the doc comment if there is one. */
  commentStart: [number, number] | undefined;
}

/** What SCIP needs of a file's text: where tokens end, signatures, and doc comments. */
export class DocumentSource {
  private readonly lines: LineTable;
  private readonly declarations: Map<number, WrittenDeclaration>;

  constructor(
    private readonly text: string,
    private readonly isSwift: boolean,
  ) {
    this.lines = new LineTable(text);
    this.declarations = isSwift ? declarationsIn(text) : new Map();
  }

  /** In UTF-8 bytes; 0 if no token stands for the symbol. A subscript's token is its bracket. */
  tokenLength({ line, column }: Occurrence, symbol: SymbolInfo): number {
    const pos = this.lines.offset(line, column);
    const name = baseName(symbol.name);
    const matchOf = (pattern: RegExp): string | undefined => {
      pattern.lastIndex = pos;
      return pattern.exec(this.text)?.[0];
    };
    const isOperator = symbol.subkind?.endsWith("-operator") && this.text.startsWith(name, pos);
    const word = isOperator ? name : matchOf(NAME);
    const token = this.text.startsWith(name, pos) && name.length > (word?.length ?? 0) ? name : word;
    // The compiler also places a type on a name that merely implies it, such as that of a protocol which refines it.
    if (TYPE_KINDS.has(symbol.kind) && ![name, `\`${name}\``, "Self"].includes(token ?? "")) return 0;
    return Buffer.byteLength(token ?? matchOf(ONE_CHARACTER) ?? "");
  }

  describe({ line, column }: Occurrence): Description {
    const { text, lines } = this;
    const declaration = this.declarations.get(lines.offset(line, column));
    // C is not parsed, so a declaration there is taken to begin its line.
    const start = declaration?.syntax.pos ?? (this.isSwift ? undefined : lines.offset(line, 1));
    const comment = start === undefined ? undefined : docCommentBefore(text, start);
    const commentPos = comment === undefined ? -1 : this.startOfComment(comment, start!);
    return {
      signature: declaration && oneLine(text.slice(declaration.syntax.pos, declaration.headEnd)),
      documentation: comment && commentText(comment).trim(),
      commentStart: commentPos < 0 ? undefined : [lines.line(commentPos), lines.column(commentPos)],
    };
  }

  private startOfComment(comment: string, before: number): number {
    return comment.split("\n").reduceRight((end, line) => this.text.lastIndexOf(line, end - line.length), before);
  }
}

function declarationsIn(text: string): Map<number, WrittenDeclaration> {
  try {
    return writtenDeclarations(parseSourceFile(text, { isActive: () => true, skipBodies: true }));
  } catch (error) {
    if (error instanceof SourceLimitError) return new Map();
    throw error;
  }
}

function oneLine(head: string): string {
  const spaced = (gap: string, literal: string | undefined, at: number): string =>
    literal ?? (/[(<[]/.test(head[at - 1]) || /[)\]]/.test(head[at + gap.length] ?? ")") ? "" : " ");
  return head.replace(STRING_OR_GAP, spaced);
}
