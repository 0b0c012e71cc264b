/** The nodes of a file that the compiler would check. */
import { type Node, forEachChild } from "../../indexer/syntax/children.js";
import type { Expression, IfConfigClause, Span } from "../../indexer/syntax/tree.js";
import type { CheckedFile } from "../analysis/checked-file.js";
import { operandOf } from "../analysis/nodes.js";

export function contains(outer: Span, pos: number): boolean {
  return outer.pos <= pos && pos < outer.end;
}

export function activeItems<Item>(clauses: readonly IfConfigClause<Item>[]): Item[] {
  return clauses.find(({ active }) => active)?.items ?? [];
}

/** Operators are folded. It leaves out attributes and the arguments of unknown macros, which follow their own rules. */
export class ActiveCode {
  /** Each before its children. */
  readonly nodes: Node[] = [];
  private readonly parents = new Map<Node, Node>();

  constructor(private readonly checked: CheckedFile) {
    const pending: Node[] = checked.source.statements.toReversed();
    for (let node = pending.pop(); node; node = pending.pop()) {
      this.nodes.push(node);
      for (const child of this.childrenOf(node).reverse()) {
        this.parents.set(child, node);
        pending.push(child);
      }
    }
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  /** Innermost first. */
  *ancestorsOf(node: Node): Generator<Node, undefined> {
    for (let parent = this.parents.get(node); parent; parent = this.parents.get(parent)) yield parent;
  }

  /** The whole postfix expression that begins with this one. */
  chainOn(node: Expression): Expression {
    let last = node;
    for (const parent of this.ancestorsOf(node)) {
      if (operandOf(parent) !== last && parent.kind !== "optionalChain") break;
      last = parent as Expression;
    }
    return last;
  }

  private childrenOf(node: Node): Node[] {
    const { tree, text } = this.checked;
    if (node.kind === "ifConfig") return [...activeItems<Node>(node.clauses)];
    if (node.kind === "postfixIfConfig") return [node.base, ...activeItems(node.clauses)];
    if (node.kind === "macro" || node.kind === "macroDeclaration") return [];
    if (node.kind === "macroExpansion" && tree.references.get(node)?.entity?.kind !== "callable") return [];
    const folded = node.kind === "sequence" && tree.folded.get(node);
    if (folded) return [folded];
    const attributes = attributesOf(node);
    const children: Node[] = [];
    forEachChild(node, (child) => {
      if (text[child.pos - 1] !== "@" && !attributes.some((each) => contains(each, child.pos))) children.push(child);
    });
    return children;
  }
}

function attributesOf(node: Node): Span[] {
  if (!("attributes" in node)) return [];
  const parameters = node.kind !== "attributedType" && "parameters" in node ? (node.parameters ?? []) : [];
  return [node, ...parameters].flatMap(({ attributes }) => attributes);
}
