import type { Declaration } from "../../syntax/tree.js";
import type { CAttribute } from "../parser/tree.js";

/** What API notes give a declaration for each name that it has in another version of Swift. */
export const FORMER_NAME = "swift_name_of_other_version";

/** The declaration as it would be with each of its other names. */
export function formerSelves<Node extends { attributes: CAttribute[] }>(node: Node): Node[] {
  return node.attributes
    .filter(({ name }) => name === FORMER_NAME)
    .map(({ args }) => ({
      ...node,
      attributes: [...node.attributes, { name: "swift_name", args }, { name: "unavailable", args: [] }],
    }));
}

/** The declaration, and an unavailable one with the same USR for each of its other names. */
export function withFormerNames<Node extends { attributes: CAttribute[] }>(
  node: Node,
  make: (node: Node) => Declaration[],
): Declaration[] {
  return [...make(node), ...formerSelves(node).flatMap(make).map(withoutPlace)];
}

/** A header defines each USR once, so further declarations of it have no position. */
export function withoutPlace<Node extends Declaration>(node: Node): Node {
  const nowhere = { pos: -1, end: -1 };
  const moved = { ...node, ...nowhere };
  if ("namePos" in moved) moved.namePos = -1;
  if (moved.kind === "enumCase") moved.elements = moved.elements.map((each) => ({ ...each, ...nowhere }));
  if (moved.kind === "variable")
    moved.bindings = moved.bindings.map((each) => ({ ...each, ...nowhere, pattern: { ...each.pattern, ...nowhere } }));
  if ("members" in moved) moved.members = moved.members.map(withoutPlace);
  return moved;
}
