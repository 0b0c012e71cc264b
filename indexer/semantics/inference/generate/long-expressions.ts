/**
 * Generated code has literals and operator chains with thousands of parts. A sample of the parts settles the type,
 * and the rest are then checked one at a time against it, which keeps the work linear.
 */
import type { BinaryExpression, Expression } from "../../../syntax/tree.js";

const SAMPLE_SIZE = 24;

/** Expressions of one shape mostly have one type. */
function shapeOf(node: Expression): string {
  switch (node.kind) {
    case "name":
    case "member":
      return node.kind === "member" && !node.base ? "." : node.name;
    case "call":
      return `${shapeOf(node.callee)}(`;
    case "array":
      return `[${[...new Set(node.elements.map(shapeOf))].join()}]`;
    case "tuple":
      return `(${node.elements.map(({ value }) => shapeOf(value)).join()})`;
    default:
      return node.kind;
  }
}

/** The first few elements and the first few of other shapes, and then all the others. */
export function sampleElements(elements: readonly Expression[]): {
  sample: readonly Expression[];
  rest: readonly Expression[];
} {
  if (elements.length <= 2 * SAMPLE_SIZE) return { sample: elements, rest: [] };
  const shapes = new Set<string>();
  const sample: Expression[] = [];
  const rest: Expression[] = [];
  for (const element of elements) {
    const known = shapes.size;
    if (known < SAMPLE_SIZE) shapes.add(shapeOf(element));
    (sample.length < SAMPLE_SIZE || shapes.size > known ? sample : rest).push(element);
  }
  return { sample, rest };
}

/** For a long chain of one operator: all but its last few terms, and its very first term. */
export function chainPrefix(node: BinaryExpression): { prefix: Expression; first: Expression } | undefined {
  let prefix: Expression | undefined;
  let first: Expression = node;
  let length = 0;
  for (; first.kind === "binary" && first.operator.name === node.operator.name; first = first.left) {
    if (length++ === SAMPLE_SIZE / 4) prefix = first;
  }
  return prefix && length > SAMPLE_SIZE ? { prefix, first } : undefined;
}
