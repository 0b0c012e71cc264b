/** Finds nodes in a file's tree. A body that is entered stays in the tree, so that the checker meets these very nodes. */
import { type Node, forEachChild } from "../../indexer/syntax/children.js";
import { parseBody } from "../../indexer/syntax/parser.js";
import type { Body, Expression, SourceFile, Span } from "../../indexer/syntax/tree.js";

/** The nodes around a position, innermost first. */
export function nodesAround(source: SourceFile, pos: number): Node[] {
  const holds = (span: Span): boolean => span.pos <= pos && pos < span.end;
  const path: Node[] = source.statements.filter(holds);
  for (const node of path) {
    for (const body of bodiesOf(node)) if (body && holds(body)) body.statements = parseBody(source, body);
    forEachChild(node, (child) => void (holds(child) && path.push(child)));
  }
  return path.reverse();
}

/** The bodies that the parser may have skipped. */
export function bodiesOf(node: Node): (Body | undefined)[] {
  if (node.kind === "variable") return node.bindings.flatMap(({ accessors }) => accessors.map(({ body }) => body));
  return "accessors" in node ? [node.body, ...node.accessors.map(({ body }) => body)] : [];
}

/** The operand that a postfix expression is built on. */
export function operandOf(node: Node): Expression | undefined {
  if (node.kind === "member") return node.base;
  if ("callee" in node) return node.callee;
  return node.kind === "forceUnwrap" || node.kind === "bindOptional" ? node.operand : undefined;
}

/** The innermost node of a path, and the postfix expressions built on it. */
export function chainOf(path: readonly Node[]): Node[] {
  const end = path.findIndex((node, index) => index > 0 && operandOf(node) !== path[index - 1]);
  return path.slice(0, end < 0 ? undefined : end);
}

/** Visits the nodes and all inside them, each before its children. It does not recurse, since a chain may be long. */
export function forEachNode(source: SourceFile, roots: readonly Node[], visit: (node: Node) => void): void {
  const pending = roots.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const body of bodiesOf(node)) if (body) body.statements = parseBody(source, body);
    visit(node);
    const children: Node[] = [];
    forEachChild(node, (child) => children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
}
