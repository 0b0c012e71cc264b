/** Compares the solutions that the candidates of one use lead to. */
import type { Expression } from "../../../syntax/tree.js";
import { callableType } from "../../declarations/declared-types.js";
import { allGenericParams } from "../../generics/parameters.js";
import { isValueEntity } from "../../model/entities.js";
import { sameType } from "../../model/type-structure.js";
import type { Candidate, Use } from "../constraints.js";
import type { Decision, Solution } from "../system.js";
import { compareDeclarations } from "./ranking.js";
import { Penalty } from "./score.js";

function stripped(node: Expression): Expression {
  return node.kind === "paren" || node.kind === "try" || node.kind === "await" ? stripped(node.operand) : node;
}

/** Whether a solution paid a penalty at least as grave as `least` for this use itself: for its choice, its arguments or its result. */
export function hasLocalPenalty(decisions: readonly Decision[], { node, application }: Use, least: Penalty): boolean {
  return decisions.some((decision) => {
    if (decision.kind !== "penalty" || decision.penalty < least) return false;
    if (!decision.node) return true;
    const isInside =
      application && decision.node.pos >= application.node.pos && decision.node.end <= application.node.end;
    if (isInside && decision.penalty >= Penalty.Assumption) return true;
    const at = stripped(decision.node);
    if (at === node || at.end === application?.node.end) return true;
    return (
      application?.args.some(
        ({ value }) => stripped(value) === at || (value.kind === "array" && at.pos > value.pos && at.end < value.end),
      ) ?? false
    );
  });
}

/** Tells which candidates are still worth trying after one has led to a solution. */
export function rivalTest(winner: Candidate, decisions: readonly Decision[], use: Use): (other: Candidate) => boolean {
  const { entity } = winner;
  const isPenalized = hasLocalPenalty(decisions, use, Penalty.LastResort);
  const isExactOperator = use.application?.isOperator && isSymmetricAndConcrete(winner);
  const isConverted = isPenalized && hasLocalPenalty(decisions, use, Penalty.FunctionConversion);
  return ({ entity: other }) => {
    if (!isValueEntity(other) || !isValueEntity(entity)) return true;
    if (isExactOperator && allGenericParams(other).length) return isConverted;
    return isPenalized || compareDeclarations(entity, other) >= 0;
  };
}

function isSymmetricAndConcrete({ entity }: Candidate): boolean {
  if (entity.kind !== "callable" || allGenericParams(entity).length) return false;
  const { params } = callableType(entity);
  return params.length === 1 || sameType(params[0].type, params[1].type);
}

/** Negative where `a` chose the more specialized declarations. The use at hand decides first. */
export function compareSolutions(a: Solution, b: Solution, use: Use): number {
  const chosen = new Map<Expression, Decision>();
  for (const decision of b.decisions) if (decision.kind === "reference") chosen.set(decision.node, decision);
  let total = 0;
  let own = 0;
  for (const ours of a.decisions) {
    const theirs = ours.kind === "reference" ? chosen.get(ours.node) : undefined;
    if (ours.kind !== "reference" || theirs?.kind !== "reference" || !ours.entity || !theirs.entity) continue;
    if (ours.entity === theirs.entity || !isValueEntity(ours.entity) || !isValueEntity(theirs.entity)) continue;
    const order = compareDeclarations(ours.entity, theirs.entity);
    total += order;
    if (ours.node === use.node) own = order;
  }
  return total || own;
}
