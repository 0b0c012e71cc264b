/** The structure of statements and expressions. One that has no entry of its own gives those of its parts. */
import { type Node, forEachChild } from "../../../indexer/syntax/children.js";
import { Token } from "../../../indexer/syntax/token.js";
import type { Argument, CallExpression, CaseClause, ClosureExpression, Span } from "../../../indexer/syntax/tree.js";
import { marksIn } from "./comments.js";
import { DeclarationStructure, type Place, bindingsIn } from "./declaration-structure.js";
import type { ParsedText } from "./parsed-text.js";
import { type StructureNode, inside, spanOfName } from "./structure-node.js";
import { OBJECT_LITERALS, POUND_DIRECTIVES, POUND_KEYWORDS } from "./syntax-map.js";

type Elements = NonNullable<StructureNode["elements"]>;

export function structureOf(parsed: ParsedText): StructureNode[] {
  const nodes = new CodeStructure(parsed).all(parsed.source.statements, "file");
  for (const comment of parsed.comments)
    for (const span of marksIn(parsed.text, comment)) insert(nodes, { kind: "syntaxtype.comment.mark", span });
  return nodes;
}

/** Into the innermost node around it. */
function insert(nodes: StructureNode[], mark: StructureNode): void {
  const { pos } = mark.span;
  const around = nodes.findLast(({ span, kind }) => span.pos <= pos && pos < span.end && !kind.startsWith("decl.var"));
  if (around) return insert((around.children ??= []), mark);
  nodes.splice(nodes.findLastIndex(({ span }) => span.pos <= pos) + 1, 0, mark);
}

function elements(kind: string, spans: readonly Span[]): Elements {
  return spans.map((span) => ({ kind, span }));
}

export class CodeStructure {
  private readonly declarations: DeclarationStructure;
  /** Any other colon before a statement ends its label. */
  private readonly caseColons = new Set<number>();

  constructor(private readonly parsed: ParsedText) {
    this.declarations = new DeclarationStructure(parsed, this);
  }

  all(nodes: readonly (Node | undefined)[], place: Place = "local"): StructureNode[] {
    return nodes.flatMap((node) => (node ? this.of(node, place) : []));
  }

  arguments(args: readonly Argument[]): StructureNode[] {
    return args.map(({ label, labelPos, value }) => {
      const body = this.withIntroducer(value);
      const nameSpan = label === undefined ? undefined : this.parsed.from(labelPos);
      const span = { pos: (nameSpan ?? body).pos, end: body.end };
      const name = nameSpan && this.parsed.spell(nameSpan);
      return { kind: "expr.argument", span, name, nameSpan, body, children: this.of(value) };
    });
  }

  private of(node: Node, place: Place = "local"): StructureNode[] {
    if ("modifiers" in node) return this.declarations.of(node, place);
    const { parsed } = this;
    const entry = (kind: string, more: Partial<StructureNode>): StructureNode[] => [
      { kind, span: node, ...more, children: more.children ?? this.parts(node) },
    ];
    const statement = (kind: string, parts: Elements): StructureNode[] =>
      entry(`stmt.${kind}`, { span: this.withLabel(node), elements: parts });
    const conditions = (last: Span): Elements => {
      const keyword = parsed.from(node.pos);
      return elements("condition_expr", [{ pos: parsed.from(keyword.end).pos, end: parsed.before(last.pos).end }]);
    };
    switch (node.kind) {
      case "ifConfig":
      case "postfixIfConfig":
        return this.all(
          [...("base" in node ? [node.base] : []), ...node.clauses.flatMap(({ items }): Node[] => items)],
          place,
        );
      case "call":
      case "subscript":
        return [this.call(node)];
      case "prefix":
      case "postfix":
        return this.arguments([{ label: undefined, labelPos: -1, value: node.operand }]);
      case "macroExpansion": {
        if (POUND_KEYWORDS.has(`#${node.name}`) || POUND_DIRECTIVES.has(`#${node.name}`)) return this.parts(node);
        const children = this.arguments(node.args);
        if (!OBJECT_LITERALS.has(node.name)) return children;
        const nameSpan = { pos: node.pos + 1, end: node.pos + 1 + node.name.length };
        const body = { pos: nameSpan.end, end: Math.max(nameSpan.end, node.end - 1) };
        return entry("expr.object_literal", { name: node.name, nameSpan, body, children });
      }
      case "array":
        return entry("expr.array", { body: inside(node), elements: elements("expr", node.elements) });
      case "dictionary": {
        const parts = node.entries.flatMap(({ key, value }) => [key, value]);
        return entry("expr.dictionary", { body: inside(node), elements: elements("expr", parts) });
      }
      case "tuple": {
        const parts = node.elements.map(({ value }) => this.withIntroducer(value));
        return entry("expr.tuple", { body: inside(node), elements: elements("expr", parts) });
      }
      case "closure":
        return this.closure(node);
      case "binding":
        return [{ kind: "decl.var.local", span: node, name: node.name, nameSpan: spanOfName(node) }];
      case "block":
        return entry("stmt.brace", { body: inside(node) });
      case "if":
        return statement("if", conditions(node.then));
      case "guard":
        return statement("guard", conditions(parsed.before(node.else.pos)));
      case "while":
        return statement("while", conditions(node.body));
      case "repeatWhile":
        return statement("repeatwhile", [
          { kind: "expr", span: { pos: parsed.from(parsed.from(node.body.end).end).pos, end: node.end } },
        ]);
      case "for": {
        const span = { pos: this.withIntroducer(node.pattern).pos, end: (node.type ?? node.pattern).end };
        return statement("foreach", [{ kind: "id", span }, ...elements("expr", [node.sequence])]);
      }
      case "switch":
        return statement("switch", elements("expr", [node.subject]));
      case "case":
        return [this.caseClause(node)];
      default:
        return this.parts(node);
    }
  }

  private parts(node: Node): StructureNode[] {
    // This pattern only binds, so its tuples are not parsed as expressions.
    const plain = node.kind === "for" && !node.isCase ? node.pattern : undefined;
    const parts: Node[] = [];
    forEachChild(node, (child) => parts.push(...(child === plain ? bindingsIn(child) : [child])));
    return this.all(parts);
  }

  private call(node: CallExpression): StructureNode {
    return {
      kind: "expr.call",
      span: node,
      name: this.parsed.spell(node.callee),
      nameSpan: node.callee,
      body: inside({ pos: node.openPos, end: node.end }),
      children: [...this.of(node.callee), ...this.arguments(node.args)],
    };
  }

  private closure(node: ClosureExpression): StructureNode[] {
    const { parsed } = this;
    const captures = node.captures.flatMap(({ binding, ownership, initializer }): StructureNode[] => {
      const previous = parsed.before(binding.pos);
      const modifier = previous.kind === Token.CloseParen ? parsed.token(parsed.indexAt(previous.pos) - 3) : previous;
      const attributes = ownership && [{ name: "weak", span: { pos: modifier.pos, end: previous.end } }];
      return [{ ...this.of(binding)[0], attributes }, ...this.all([initializer])];
    });
    const body = inside(node);
    const children = [
      ...this.declarations.parameters(node.parameters ?? []),
      { kind: "stmt.brace", span: node, body, children: this.all(node.statements) },
    ];
    const typename = node.result && parsed.spell(node.result);
    return [...captures, { kind: "expr.closure", span: node, body, typename, children }];
  }

  private caseClause(node: CaseClause): StructureNode {
    const { parsed } = this;
    const patterns: Span[] = node.items.map(({ pattern, where }) => ({
      pos: this.withIntroducer(pattern).pos,
      end: (where ?? pattern).end,
    }));
    // `default` is its own pattern, and for a bare `catch` SourceKit gives the brace.
    const index = parsed.indexAt(node.pos);
    const skipped = { [Token.At]: 2, [Token.Catch]: 1 }[parsed.token(index).kind as number] ?? 0;
    if (patterns.length === 0) patterns.push(parsed.token(index + skipped));
    this.caseColons.add(parsed.from(patterns.at(-1)!.end).pos);
    return { kind: "stmt.case", span: node, elements: elements("pattern", patterns), children: this.parts(node) };
  }

  /** The tree has no node for a pattern's `let` or `var`. */
  private withIntroducer({ pos, end }: Span): Span {
    const previous = this.parsed.before(pos);
    return { pos: previous.kind === Token.Let || previous.kind === Token.Var ? previous.pos : pos, end };
  }

  private withLabel({ pos, end }: Span): Span {
    const colon = this.parsed.before(pos);
    const hasLabel = colon.kind === Token.Colon && !this.caseColons.has(colon.pos);
    return { pos: hasLabel ? this.parsed.before(colon.pos).pos : pos, end };
  }
}
