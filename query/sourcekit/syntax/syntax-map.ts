/** `key.syntaxmap`: what each token is, by syntax alone. */
import { isOperatorName } from "../../../indexer/semantics/model/entities.js";
import type { Node } from "../../../indexer/syntax/children.js";
import { Token } from "../../../indexer/syntax/token.js";
import type { Argument, Attribute, Expression, Parameter, Span } from "../../../indexer/syntax/tree.js";
import { forEachNode } from "../../analysis/nodes.js";
import { type SyntaxToken, commentTokens } from "./comments.js";
import { type ParsedText, isModifier } from "./parsed-text.js";

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const CONTEXTUAL_KEYWORDS = words(
  "actor any async await borrowing consume consuming copy didSet discard each get isolated left macro none right " +
    "sending set some willSet _modify _read __owned __shared unsafeAddress unsafeMutableAddress",
);
const GROUP_KEYWORDS = words("associativity assignment higherThan lowerThan");
const PLATFORM = /^(iOS|macOS|OSX|tvOS|watchOS|visionOS|xrOS|macCatalyst|OpenBSD|Windows)(ApplicationExtension)?$/;
export const POUND_KEYWORDS = words(
  "#available #unavailable #selector #keyPath #file #fileID #filePath #line #column #function #dsohandle",
);
export const POUND_DIRECTIVES = words("#warning #error #sourceLocation");
export const OBJECT_LITERALS = words("colorLiteral imageLiteral fileLiteral");

const KINDS: Partial<Record<Token | string, string>> = {
  anchor: "string_interpolation_anchor",
  [Token.BinaryOperator]: "operator",
  [Token.PrefixOperator]: "operator",
  [Token.PostfixOperator]: "operator",
  [Token.Integer]: "number",
  [Token.Float]: "number",
  [Token.String]: "string",
  [Token.Regex]: "string",
  [Token.Placeholder]: "placeholder",
  [Token.PoundIf]: "buildconfig.keyword",
  [Token.PoundElseif]: "buildconfig.keyword",
  [Token.PoundElse]: "buildconfig.keyword",
  [Token.PoundEndif]: "buildconfig.keyword",
};

export function syntaxMap(parsed: ParsedText): SyntaxToken[] {
  const roles = new Roles(parsed);
  const map: SyntaxToken[] = [];
  let covered = 0;
  for (const [index, token] of parsed.tokens.entries()) {
    if (token.pos < covered) continue;
    const found = roles.spans.get(token.pos) ?? classify(parsed, index, roles);
    if (!found) continue;
    map.push(found);
    covered = found.end;
  }
  const comments = parsed.comments.flatMap((comment) => commentTokens(parsed.text, comment));
  covered = 0;
  return [...map, ...comments]
    .sort((a, b) => a.pos - b.pos)
    .filter(({ pos, end }) => pos >= covered && (covered = end));
}

function classify(parsed: ParsedText, index: number, roles: Roles): SyntaxToken | undefined {
  const { kind, pos, end } = parsed.tokens[index];
  const word = parsed.text.slice(pos, end);
  const as = (name: string): SyntaxToken => ({ kind: name, pos, end });
  const next = parsed.token(index + 1);
  if (kind === Token.At) return next.pos === end ? unparsedAttribute(parsed, index, roles) : undefined;
  if (kind === Token.PoundName) {
    if (POUND_KEYWORDS.has(word)) return as("keyword");
    return POUND_DIRECTIVES.has(word) ? as("pounddirective.keyword") : { kind: "identifier", pos: pos + 1, end };
  }
  if (typeof kind === "string" || kind < Token.Identifier) {
    const plain = KINDS[kind];
    // Angle brackets, `?` and `!` of types are lexed as operators.
    const isPunctuation = plain === "operator" && !roles.names.has(pos) && /^([<>?!]+\.*|\.\.\.|&)$/.test(word);
    return plain && !isPunctuation ? as(plain) : undefined;
  }
  if (word === "_" || word === "self" || word === "Any") return as("keyword");
  const role = roles.names.get(pos);
  if (role) return as(word === "Self" && role === "identifier" ? "keyword" : role);
  const isLabel = next.kind === Token.Colon && kind !== Token.Default;
  if (kind !== Token.Identifier) {
    const previous = parsed.token(index - 1).kind;
    const isLiteral = kind === Token.True || kind === Token.False || kind === Token.Nil;
    const opensLabel = previous === Token.OpenParen || previous === Token.Colon || previous === Token.Comma;
    return as(isLabel && opensLabel && !isLiteral ? "identifier" : "keyword");
  }
  if (PLATFORM.test(word) && KINDS[next.kind] === "number") return as("keyword");
  if (isLabel) return as(GROUP_KEYWORDS.has(word) ? "keyword" : "identifier");
  return as(CONTEXTUAL_KEYWORDS.has(word) ? "keyword" : isModifier(word) ? "attribute.builtin" : "identifier");
}

/** One that the tree has no node for, as `@unknown`. A custom attribute is a type, and its `@` is no token. */
function unparsedAttribute(parsed: ParsedText, index: number, roles: Roles): SyntaxToken | undefined {
  const name = parsed.token(index + 1);
  return roles.names.has(name.pos) ? undefined : { kind: "attribute.id", pos: parsed.token(index).pos, end: name.end };
}

/** What the tree says of the tokens. */
class Roles {
  /** The kind of a name or an operator, by its position. */
  readonly names = new Map<number, string>();
  /** What SourceKit takes as one token, though it may be several. */
  readonly spans = new Map<number, SyntaxToken>();

  constructor(private readonly parsed: ParsedText) {
    forEachNode(parsed.source, parsed.source.statements, (node) => this.visit(node));
  }

  private name(pos: number, kind = "identifier"): void {
    if (!this.names.has(pos)) this.names.set(pos, kind);
  }

  private span(kind: string, { pos, end }: Span): void {
    if (pos < end) this.spans.set(pos, { kind, pos, end });
  }

  private visit(node: Node): void {
    const { parsed } = this;
    if ("attributes" in node) this.attributes(node.attributes, node.kind === "closure" ? "attribute.id" : undefined);
    if ("modifiers" in node) for (const each of parsed.headOf(node).modifiers) this.span("attribute.builtin", each);
    if ("genericParameters" in node) for (const { namePos } of node.genericParameters) this.name(namePos);
    if ("clauses" in node) for (const { condition } of node.clauses) if (condition) this.condition(condition);
    if ("callee" in node || node.kind === "macroExpansion") this.labels(node.args);
    if ("accessors" in node) this.parameters(node.parameters);
    const accessors = node.kind === "variable" ? node.bindings.flatMap((each) => each.accessors) : [];
    for (const accessor of "accessors" in node ? node.accessors : accessors) {
      this.attributes(accessor.attributes);
      if (accessor.parameter) this.parameters([accessor.parameter]);
    }
    switch (node.kind) {
      case "namedType":
        return this.name(node.namePos, "typeidentifier");
      case "compositionType":
        for (const type of node.types.slice(1)) this.name(parsed.before(type.pos).pos);
        return;
      case "name":
      case "binding":
        return this.name(node.pos);
      case "integer":
      case "float":
        return this.span("number", node);
      case "tuple":
        return this.labels(node.elements);
      case "interpolation":
        return node.interpolations.forEach(({ args }) => this.labels(args));
      case "closure":
        for (const { type } of node.attributes) if (type) this.name(type.pos);
        return this.parameters(node.parameters ?? []);
      case "macroExpansion":
        return OBJECT_LITERALS.has(node.name) ? this.span("objectliteral", node) : undefined;
      case "import":
        return node.path.forEach(({ pos }) => this.name(pos));
      case "enumCase":
        for (const { pos, parameters } of node.elements) {
          this.name(pos);
          this.parameters(parameters?.filter(({ label }) => label !== undefined) ?? []);
        }
        return;
      case "func":
        // The lexer joins an operator's name with the `<` of its generic parameters.
        if (isOperatorName(node.name))
          this.span("operator", { pos: node.namePos, end: node.namePos + node.name.length });
        return this.name(node.namePos);
      case "init":
      case "deinit":
      case "subscript":
        return;
      default:
        if ("namePos" in node) this.name(node.namePos);
    }
  }

  private attributes(attributes: Attribute[], kind = "attribute.builtin"): void {
    for (const attribute of attributes) {
      const { type, name, pos, args } = attribute;
      if (type) this.labels(args ?? []);
      // The arguments of `@available` are tokens of their own.
      else this.span(kind, name === "available" ? { pos, end: pos + 1 + name.length } : attribute);
    }
  }

  private labels(args: Argument[]): void {
    for (const { label, labelPos } of args) if (label !== undefined) this.name(labelPos);
  }

  private parameters(parameters: Parameter[]): void {
    for (const { attributes, label, labelPos, namePos } of parameters) {
      this.attributes(attributes);
      if (label !== undefined) this.name(labelPos);
      this.name(namePos);
    }
  }

  private condition(condition: Expression): void {
    forEachNode(this.parsed.source, [condition], (node) => {
      if (node.kind === "name") this.name(node.pos, "buildconfig.id");
    });
  }
}
