/** Solves the pending constraints by propagation and backtracking, and leaves the best solution in place. */
import type { Expression } from "../../../syntax/tree.js";
import { callableType } from "../../declarations/declared-types.js";
import { isValueEntity } from "../../model/entities.js";
import { allGenericParams } from "../../generics/parameters.js";
import { append } from "../../model/modules.js";
import { sameType } from "../../model/type-structure.js";
import { type Type, type TypeVariable, UNKNOWN, metatype } from "../../model/types.js";
import { applyValue, giveUp } from "../relate/application.js";
import { openClosure } from "../generate/closures.js";
import { type Candidate, type Constraint, type OperatorConstraint, type Use, Penalty } from "../constraints.js";
import { settleContextual } from "../generate/contextual.js";
import { resolveMember } from "../generate/members.js";
import { exactOperator, operatorCandidates } from "../generate/operator-lookup.js";
import {
  applyCandidate,
  commonResult,
  viableCandidates,
  withoutGuessing,
  suitingFunctionTypes,
  hasUnknownArgument,
} from "./overloads.js";
import { compareDeclarations } from "../rank/ranking.js";
import { conforms, relate, requireClass, unwrap } from "../relate/relations.js";
import { type Step, nextStep } from "./strategy.js";
import type { Decision, Pending, Solution, System } from "../system.js";

export function resolveOperator(system: System, constraint: OperatorConstraint): boolean {
  const exact = system.options.greedy ? exactOperator(system, constraint) : undefined;
  if (!exact) return system.suspend(constraint);
  system.tookShortcut = true;
  return applyCandidate(system, { entity: exact, base: undefined, penalty: 0 }, constraint.use);
}

function retry(system: System, constraint: Constraint): boolean {
  switch (constraint.kind) {
    case "relation":
      return relate(system, constraint.from, constraint.to, constraint.relation, constraint.origin);
    case "conforms":
      return conforms(system, constraint.type, constraint.protocol) || system.forgive(undefined);
    case "class":
      return requireClass(system, constraint.type) || system.forgive(undefined);
    case "contextual":
      return settleContextual(system, constraint.contextual);
    case "member":
      return resolveMember(system, constraint);
    case "apply":
      return applyValue(system, constraint.callee, constraint.use);
    case "unwrap":
      return unwrap(system, constraint.optional, constraint.result, constraint.node);
    case "operator":
      return resolveOperator(system, constraint);
    case "fallback":
      return system.shallow(constraint.variable).kind !== "variable" || system.suspend(constraint);
    default:
      return system.suspend(constraint);
  }
}

function isAwake({ variables }: Pending): boolean {
  for (let i = 0; i < variables.length; i++) if (variables[i].binding) return true;
  return false;
}

function propagate(system: System): boolean {
  while (system.score <= system.ceiling && !system.failed) {
    const { pending } = system;
    const first = pending.findIndex(isAwake);
    if (first < 0) return true;
    system.pending = pending.slice(0, first);
    for (let i = first; i < pending.length; i++) {
      if (!isAwake(pending[i])) system.pending.push(pending[i]);
      else if (!retry(system, pending[i].constraint)) return false;
    }
  }
  return false;
}

/** The groups of constraints that share no variable, which can be solved one after another. */
function components(pending: readonly Pending[]): readonly (readonly Pending[])[] {
  const leaders: number[] = [];
  const firstUse: (number | undefined)[] = [];
  let count = 0;
  for (let index = 0; index < pending.length; index++) {
    leaders.push(index);
    count++;
    const { variables } = pending[index];
    for (let i = 0; i < variables.length; i++) {
      const theirs = leaderOf(leaders, (firstUse[variables[i].id] ??= index));
      const ours = leaderOf(leaders, index);
      if (ours !== theirs) {
        leaders[ours] = theirs;
        count--;
      }
    }
  }
  if (count === 1) return [pending];
  const groups = new Map<number, Pending[]>();
  for (let index = 0; index < pending.length; index++) append(groups, leaderOf(leaders, index), pending[index]);
  return [...groups.values()];
}

function leaderOf(leaders: number[], start: number): number {
  let index = start;
  while (leaders[index] !== index) index = leaders[index] = leaders[leaders[index]];
  return index;
}

export function solve(system: System): boolean {
  if (!propagate(system)) return false;
  if (!system.pending.length) return true;
  for (const group of system.pending.length > 1 ? components(system.pending) : [system.pending]) {
    const step = nextStep(system, group);
    if (step && !take(system, step, group)) return false;
  }
  system.pending = [];
  return true;
}

function attempt(system: System, rest: readonly Pending[], action: () => boolean): boolean {
  system.spend();
  system.pending = rest.slice();
  const succeeded = action() && solve(system);
  system.failed = false;
  return succeeded;
}

function take(system: System, step: Step, group: readonly Pending[]): boolean {
  if (step.kind === "bind") {
    const { variable } = step;
    return (
      tryBinding(system, variable, step.first, group) ||
      step.all().some((type, i) => i > 0 && tryBinding(system, variable, type, group))
    );
  }
  if (step.kind === "surrender")
    return system.penalize(Penalty.Assumption, undefined) && tryBinding(system, step.variable, UNKNOWN, group);
  const { constraint } = step.pending;
  const rest = group.filter((each) => each !== step.pending);
  switch (constraint.kind) {
    case "body":
      return attempt(system, rest, () => openClosure(system, constraint, step.hints.at(0)));
    case "member":
      return attempt(system, rest, () => resolveMember(system, { ...constraint, base: metatype(step.hints[0]) }));
    case "choice": {
      const viable = viableCandidates(system, constraint.candidates, constraint.use);
      return choose(
        system,
        constraint.use.application ? viable : suitingFunctionTypes(system, viable, step.hints),
        constraint.use,
        rest,
      );
    }
    case "operator":
      return choose(system, operatorCandidates(system, constraint, step.hints), constraint.use, rest);
    default:
      return false;
  }
}

function tryBinding(system: System, variable: TypeVariable, type: Type, group: readonly Pending[]): boolean {
  const checkpoint = system.checkpoint();
  system.bind(variable, type);
  if (attempt(system, group, () => true)) return true;
  system.rollBack(checkpoint);
  return false;
}

function choose(system: System, viable: readonly Candidate[], use: Use, rest: readonly Pending[]): boolean {
  const certain = withoutGuessing(system, viable, use);
  const candidates = certain ?? viable;
  const hasUnknownOperand = use.application?.isOperator && hasUnknownArgument(system, use.application);
  if (
    !candidates.length ||
    (hasUnknownOperand && !certain && use.application?.args.some((arg) => system.shallow(arg.type).kind === "unknown"))
  ) {
    const isExcused = certain !== undefined || hasUnknownOperand === true;
    return attempt(
      system,
      rest,
      () => (isExcused || system.forgive(use.node)) && giveUp(system, use, commonResult(viable)),
    );
  }
  const checkpoint = system.checkpoint();
  const outerCeiling = system.ceiling;
  let best: { candidate: Candidate; solution: Solution } | undefined;
  let isGuess = false;
  let remaining = candidates.toReversed();
  while (remaining.length) {
    const candidate = remaining.pop() ?? candidates[0];
    if (attempt(system, rest, () => applyCandidate(system, candidate, use))) {
      const decisions = system.decisions.slice(checkpoint.decisions);
      if (remaining.length) remaining = remaining.filter(rivalTest(candidate, decisions, use));
      if (!best && !remaining.length) return true;
      const solution = system.capture(checkpoint);
      const order = best ? solution.score - best.solution.score || compareSolutions(solution, best.solution, use) : -1;
      if (best && solution.score <= best.solution.score) {
        const isUnconstrained = !use.application && order === 0 && system.env.module.view.isIncomplete;
        isGuess =
          solution.score === best.solution.score &&
          (isUnconstrained ||
            hasLocalPenalty(decisions, use, Penalty.Error) ||
            (order === 0 && hasLocalPenalty(decisions, use, Penalty.Assumption)));
      }
      if (order < 0) best = { candidate, solution };
      system.ceiling = Math.min(system.ceiling, solution.score);
    }
    system.rollBack(checkpoint);
  }
  system.ceiling = outerCeiling;
  if (isGuess)
    return attempt(
      system,
      rest,
      () => system.penalize(Penalty.Assumption, use.node) && giveUp(system, use, commonResult(candidates)),
    );
  if (best) system.replay(best.solution);
  return (
    best !== undefined || (hasUnknownOperand === true && attempt(system, rest, () => giveUp(system, use, UNKNOWN)))
  );
}

function stripped(node: Expression): Expression {
  return node.kind === "paren" || node.kind === "try" || node.kind === "await" ? stripped(node.operand) : node;
}

/** Whether a solution paid at least `amount` for this use itself: for its choice, its arguments or its result. */
function hasLocalPenalty(decisions: readonly Decision[], { node, application }: Use, amount: number): boolean {
  return decisions.some((decision) => {
    if (decision.kind !== "penalty" || decision.amount < amount) return false;
    if (!decision.node) return true;
    const isInside =
      application && decision.node.pos >= application.node.pos && decision.node.end <= application.node.end;
    if (isInside && decision.amount >= Penalty.Assumption) return true;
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
function rivalTest(winner: Candidate, decisions: readonly Decision[], use: Use): (other: Candidate) => boolean {
  const { entity } = winner;
  const isPenalized = hasLocalPenalty(decisions, use, 0);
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
function compareSolutions(a: Solution, b: Solution, use: Use): number {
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
