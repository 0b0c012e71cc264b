/**
 * `Double` and `CGFloat` convert to each other (SE-0307). Arithmetic is done in `Double` and narrowed as late as
 * possible, so a conversion to `CGFloat` costs more than the reverse, and more the deeper it stands.
 */
import { type Node, forEachChild } from "../../../syntax/children.js";
import type { Expression } from "../../../syntax/tree.js";
import type { Nominal } from "../../model/entities.js";
import { Penalty } from "../rank/score.js";
import type { System } from "../system.js";

const WIDENING_COST = 2;
const NARROWING_COST = 10;

export function isFloatingPair(a: Nominal, b: Nominal): boolean {
  return (a.standardName === "Double" && b.name === "CGFloat") || (a.name === "CGFloat" && b.standardName === "Double");
}

export function convertFloatingPoint(system: System, to: Nominal, origin: Expression | undefined): true {
  const depth = origin ? depthOf(system, origin) : 0;
  const cost = to.name === "CGFloat" ? NARROWING_COST * (depth + 1) : depth ? WIDENING_COST : 1;
  return system.penalize(Penalty.FloatingPointConversion, origin, cost);
}

/** How many expressions enclose this one. The value of an assignment counts as outermost. */
function depthOf({ root, tree }: System, target: Expression): number {
  let depth = 0;
  for (let node: Node | undefined = root; node && node !== target;) {
    const outer: Node = (node.kind === "sequence" && tree.folded.get(node)) || node;
    if (outer === target) break;
    if (outer.kind !== "assign") depth++;
    node = undefined;
    forEachChild(outer, (child) => {
      if (child.pos <= target.pos && target.end <= child.end) node = child;
    });
  }
  return depth;
}
