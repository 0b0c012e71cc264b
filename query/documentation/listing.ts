/** Prints an outline as Swift text, and keeps where everything went. Positions are UTF-16 offsets. */
import type { Declared, Entity } from "../../indexer/semantics/model/entities.js";
import type { FileUnit, Module } from "../../indexer/semantics/model/modules.js";
import { commentOf } from "../printing/comments.js";
import { declarationMarkup, qualifiedName, whereClause } from "../printing/declarations.js";
import { type Markup, isElement, keyword, reference, tagged } from "../printing/markup.js";
import { partialNotice } from "../printing/notices.js";
import { operatorDeclarations } from "../printing/operators.js";
import { TypeSpeller } from "../printing/spelling.js";
import type { Style } from "../printing/style.js";
import { TypePrinter } from "../printing/types.js";
import type { Item } from "./outline.js";

export interface Span {
  pos: number;
  end: number;
}

/** A stretch of text that has a tag in the markup. */
export interface Token extends Span {
  tag: string;
  entity: Entity | undefined;
  /** Its text, if it has no tag inside. */
  word: string | undefined;
}

export interface ListedItem extends Span {
  item: Item;
  /** The declaration's name, or its keyword if it has none. */
  name: Span;
  /** Those of its head. */
  tokens: Token[];
  members: ListedItem[];
}

const INDENT = "    ";
const NAMING_KEYWORDS = new Set(["init", "subscript", "deinit"]);

export function itemMarkup({ entity, base, requirements, isAlone }: Item, style: Style, isListed = true): Markup {
  if (!requirements || base?.type.kind !== "nominal")
    return declarationMarkup(entity, style, { base, isListed, isAlone });
  const types = new TypePrinter(style.namesModules);
  const speller = new TypeSpeller(base.env);
  return [
    keyword("extension"),
    " ",
    types.type(qualifiedName(base.type.decl)),
    whereClause(requirements.map((each) => types.requirement(each, speller))),
  ];
}

export class Listing {
  text = "";
  /** In the order in which they end. */
  readonly tokens: Token[] = [];
  readonly items: ListedItem[] = [];

  constructor(
    private readonly style: Style,
    private readonly hasComments: boolean,
    /** They are shown as one, under the name of the first. */
    private readonly modules: readonly Module[] = [],
  ) {}

  /** Says of each outlined module that its interface is partial. */
  addNotices(modules: readonly Module[]): this {
    for (const { name } of modules.filter(({ isPartial }) => isPartial))
      this.write([tagged("syntaxtype.comment", `// ${partialNotice(name)}`), "\n\n"], "");
    return this;
  }

  /** The imports and the operators. */
  addPreamble(): this {
    const { modules } = this;
    const start = this.addNotices(modules).text.length;
    const imports = modules.flatMap((module) => module.files.flatMap((file) => file.imports));
    const shown = imports.filter(({ module }) => !module.isStandard && !modules.includes(module));
    const byName = new Map(shown.map(({ module }) => [module.name, module]));
    const missing = modules.flatMap(({ files }) =>
      files.flatMap((file) => file.importSyntax.flatMap(({ path }) => path[0]?.name ?? [])),
    );
    for (const name of [...new Set([...byName.keys(), ...missing])].sort()) {
      if (name === "Swift" || modules.some((module) => module.name === name)) continue;
      const module = byName.get(name);
      this.write([keyword("import"), " ", module ? reference(module, name) : name, "\n"], "");
    }
    if (this.text.length > start) this.text += "\n";
    for (const declaration of modules.flatMap(operatorDeclarations)) this.write([declaration, "\n\n"], "");
    return this;
  }

  /** The modules that one header imports. */
  addImports({ importSyntax, inactiveImportSyntax }: FileUnit): this {
    const names = [...importSyntax, ...inactiveImportSyntax].map(({ path }) => path[0].name);
    const modules = names.filter((name) => /^\w+$/.test(name));
    for (const name of modules) this.write([keyword("import"), " ", name, "\n"], "");
    if (modules.length > 0) this.text += "\n";
    return this;
  }

  add(items: readonly Item[], style = this.style): this {
    for (const item of items) {
      this.items.push(this.item(item, "", style));
      this.text += "\n";
    }
    return this;
  }

  find(isWanted: (entity: Declared, listed: ListedItem) => boolean, items = this.items): ListedItem | undefined {
    for (const listed of items) {
      const found = isWanted(listed.item.entity, listed) ? listed : this.find(isWanted, listed.members);
      if (found) return found;
    }
    return undefined;
  }

  private item(item: Item, indent: string, style: Style): ListedItem {
    const comment = this.hasComments ? commentOf(item.entity) : undefined;
    const lines = comment?.raw.split(/\r\n?|\n/) ?? [];
    const isKept = style.keepsCommentIndent && lines.includes("");
    for (const line of isKept ? lines : unindented(lines))
      this.write([(line || isKept) && indent, tagged("syntaxtype.doccomment", line), "\n"], "");
    this.text += indent;
    const [pos, first] = [this.text.length, this.tokens.length];
    this.write(itemMarkup(item, style), indent);
    const tokens = this.tokens.slice(first);
    const isName = ({ tag, word }: Token): boolean =>
      tag === "decl.name" || (tag === "syntaxtype.keyword" && NAMING_KEYWORDS.has(word ?? ""));
    const name = tokens.find(isName) ?? { pos, end: pos };
    const members: ListedItem[] = [];
    if (item.members) {
      this.text += " {\n";
      for (const member of item.members) {
        this.text += "\n";
        members.push(this.item(member, indent + INDENT, this.style));
      }
      this.text += `${indent}}`;
    }
    const end = this.text.length;
    this.text += "\n";
    return { item, pos, end, name, tokens, members };
  }

  /** Only a line break by itself is layout. One inside a default value is part of that value. */
  private write(markup: Markup, indent: string): void {
    if (!markup) return;
    if (typeof markup === "string") this.text += markup === "\n" ? markup + indent : markup;
    else if (!isElement(markup)) for (const part of markup) this.write(part, indent);
    else {
      const pos = this.text.length;
      const isMerged = markup.entity?.kind === "module" && this.modules.includes(markup.entity);
      const content = isMerged ? this.modules[0].name : markup.content;
      this.write(content, indent);
      const word = typeof content === "string" ? content : undefined;
      this.tokens.push({ tag: markup.tag, entity: markup.entity, word, pos, end: this.text.length });
    }
  }
}

/** The lines of a block comment lose the indentation of its last one. */
function unindented(lines: string[]): string[] {
  const closing = lines.findLast((line) => line.trimEnd().endsWith("*/") && !line.startsWith("/"));
  const indent = new RegExp(`^[ \\t]{0,${(closing?.search(/\S/) ?? 0) & ~1}}`);
  return lines.map((line) => line.replace(indent, ""));
}
