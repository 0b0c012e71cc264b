/** The type of error that reaches the `catch` clauses of a `do`. */
import { type Node, forEachChild } from "../../../syntax/children.js";
import type { Block } from "../../../syntax/tree.js";
import { sameType } from "../../model/type-structure.js";
import { type Type, FunctionFlag, isStandard } from "../../model/types.js";
import { startsOwnBody } from "./closures.js";
import type { TypedTree } from "../typed-tree.js";

/** The one type that all of the checked block's calls throw. Undefined where it throws any error. */
export function typedErrorOf(tree: TypedTree, block: Block): Type | undefined {
  let thrown: Type | undefined;
  const pending: Node[] = [...block.statements];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === "throw") return undefined;
    if (startsOwnBody(node) || node.kind === "optionalTry" || node.kind === "forceTry") continue;
    const type =
      node.kind === "call" ? (tree.references.get(node) ?? tree.references.get(node.callee))?.type : undefined;
    if (
      type?.kind === "function" &&
      type.flags & FunctionFlag.Throws &&
      !(type.thrown && isStandard(type.thrown, "Never"))
    ) {
      if (!type.thrown || (thrown && !sameType(thrown, type.thrown))) return undefined;
      thrown = type.thrown;
    }
    forEachChild(node, (child) => pending.push(child));
  }
  return thrown;
}
