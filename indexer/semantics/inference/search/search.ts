/** Solves the pending constraints by propagation and backtracking, and leaves the best solution in place. */
import { callableType } from "../../declarations/declared-types.js";
import { isPrebuilt } from "../../model/entities.js";
import { append } from "../../model/modules.js";
import { sameType } from "../../model/type-structure.js";
import { type Type, type TypeVariable, NONE, UNKNOWN, metatype, withoutOptionals } from "../../model/types.js";
import type { CallArgument, Candidate, Constraint, OperatorConstraint, Use } from "../constraints.js";
import { openClosure } from "../generate/closures.js";
import { settleContextual } from "../generate/contextual.js";
import { resolveMember } from "../generate/members.js";
import { exactOperator, operatorCandidates } from "../generate/operator-lookup.js";
import { Penalty, compareScores } from "../rank/score.js";
import { compareSolutions, hasLocalPenalty, rivalTest } from "../rank/solutions.js";
import { applyValue, leaveUnresolved } from "../relate/application.js";
import { relate, requireClass, requireConformance, unwrap } from "../relate/relations.js";
import type { Decision, Pending, Solution, System } from "../system.js";
import {
  applyCandidate,
  commonResult,
  hasUnknownArgument,
  suitingFunctionTypes,
  viableCandidates,
  withoutGuessing,
} from "./overloads.js";
import { type Step, nextStep } from "./strategy.js";

export function resolveOperator(system: System, constraint: OperatorConstraint): boolean {
  const exact = system.options.greedy ? exactOperator(system, constraint) : undefined;
  if (!exact) return system.suspend(constraint);
  system.tookShortcut = true;
  return applyCandidate(system, { entity: exact, base: undefined, penalties: NONE }, constraint.use);
}

function retry(system: System, constraint: Constraint): boolean {
  switch (constraint.kind) {
    case "relation":
      return relate(system, constraint.from, constraint.to, constraint.relation, constraint.origin);
    case "conforms":
      return requireConformance(system, constraint.type, constraint.protocol, undefined);
    case "class":
      return requireClass(system, constraint.type);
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
  while (!system.isPastCeiling && !system.failed) {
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
  if (step.kind === "hole") {
    system.decisions.push({ kind: "hole" });
    return system.penalize(Penalty.Assumption, undefined) && tryBinding(system, step.variable, UNKNOWN, group);
  }
  const { constraint } = step.pending;
  const rest = group.filter((each) => each !== step.pending);
  switch (constraint.kind) {
    case "body":
      return attempt(system, rest, () => openClosure(system, constraint, step.hints.at(0)));
    case "member":
      return attempt(system, rest, () => resolveMember(system, { ...constraint, base: metatype(step.hints[0]) }));
    case "choice": {
      const { candidates, use } = constraint;
      const viable = use.application
        ? viableCandidates(system, candidates, use)
        : suitingFunctionTypes(system, candidates, step.hints);
      return choose(system, viable, use, rest);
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

/** Tries each candidate with the rest of its group, and keeps the best solution. */
function choose(system: System, viable: readonly Candidate[], use: Use, rest: readonly Pending[]): boolean {
  const unresolved = (result: Type, before: () => boolean = () => true): boolean =>
    attempt(system, rest, () => before() && leaveUnresolved(system, use, result));
  const certain = withoutGuessing(system, viable, use);
  const candidates = certain ?? viable;
  const operands = use.application?.isOperator ? use.application : undefined;
  const hasUnknownOperand = operands !== undefined && hasUnknownArgument(system, operands);
  // What is unknown agrees with every overload, so no overload wins by it.
  if (
    certain
      ? !certain.length
      : hasUnknownOperand &&
        (!viable.length || operands.args.some(({ type }) => system.shallow(type).kind === "unknown"))
  )
    return unresolved(commonResult(viable));
  if (!candidates.length)
    return unresolved(UNKNOWN, () => system.recoverFrom({ reason: "arguments", node: use.node, candidates: NONE }));

  const checkpoint = system.checkpoint();
  const outerCeiling = system.ceiling;
  let best: Solution | undefined;
  let isGuess = false;
  let isCaptured = false;
  let remaining = candidates.toReversed();
  const apply = (candidate: Candidate): boolean => {
    system.hasRivals = candidates.length > 1;
    const fits = applyCandidate(system, candidate, use);
    system.hasRivals = false;
    return fits;
  };
  for (let next = remaining.pop(); next; next = remaining.pop()) {
    const candidate = next;
    if (attempt(system, rest, () => apply(candidate))) {
      const decisions = system.decisions.slice(checkpoint.decisions);
      if (operands && isCapturedByUnknown(system, candidate, decisions, use)) {
        isCaptured = true;
        system.rollBack(checkpoint);
        continue;
      }
      if (remaining.length) remaining = remaining.filter(rivalTest(candidate, decisions, use));
      if (!best && !remaining.length) return true;
      const solution = system.capture(checkpoint);
      const byScore = best ? compareScores(solution.score, best.score) : -1;
      const order = byScore || (best ? compareSolutions(solution, best, use) : 0);
      if (byScore <= 0) isGuess = byScore === 0 && isTieAGuess(system, decisions, use, order);
      if (order < 0) best = solution;
      if (!system.isPastCeiling) system.ceiling = solution.score;
    }
    system.rollBack(checkpoint);
  }
  system.ceiling = outerCeiling;
  if (isGuess) return unresolved(commonResult(candidates), () => system.penalize(Penalty.Assumption, use.node));
  if (best) system.replay(best);
  return (
    best !== undefined ||
    ((hasUnknownOperand || isCaptured) &&
      unresolved(UNKNOWN, () => !isCaptured || system.penalize(Penalty.Assumption, use.node)))
  );
}

/** Whether two solutions score the same only because something is unknown or wrong. `order` is that of their choices. */
function isTieAGuess(system: System, decisions: readonly Decision[], use: Use, order: number): boolean {
  if (hasLocalPenalty(decisions, use, Penalty.Failure)) return true;
  if (order !== 0) return false;
  return (
    (!use.application && system.env.module.view.isIncomplete) || hasLocalPenalty(decisions, use, Penalty.Assumption)
  );
}

/** A project's operator that fits only because its parameters' types are missing, with no operand known to have one of them. */
function isCapturedByUnknown(system: System, { entity }: Candidate, decisions: readonly Decision[], use: Use): boolean {
  if (entity.kind !== "callable" || isPrebuilt(entity) || !system.env.module.view.isIncomplete) return false;
  const { params } = callableType(entity);
  const isEvidence = ({ type }: CallArgument, i: number): boolean => {
    const isFromContext = system.contextualOf(type) !== undefined;
    const given = withoutOptionals(system.resolve(type));
    return (
      !isFromContext &&
      given !== UNKNOWN &&
      (given.kind !== "unknown" || sameType(given, withoutOptionals(params[i].type)))
    );
  };
  return hasLocalPenalty(decisions, use, Penalty.Assumption) && !use.application?.args.some(isEvidence);
}
