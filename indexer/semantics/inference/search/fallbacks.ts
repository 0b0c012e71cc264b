/**
 * What the search does when no use is ready, because each waits for a type that another has yet to give.
 * The rules are tried in order: those that rest on evidence come before those that rest on a default.
 * spec/rules/solver/fallbacks.md shows code that needs each.
 */
import { type TypeVariable, existentialType } from "../../model/types.js";
import type { Contextual } from "../constraints.js";
import { typeFromBodies } from "../generate/closure-evidence.js";
import type { Step, Strategy } from "./strategy.js";

/** The variables of a group that is stuck. */
interface Variables {
  all: readonly TypeVariable[];
  /** Those that are neither the result of a use nor the type of a literal, a closure or a key path. */
  free: readonly TypeVariable[];
  /** The free ones to whose bounds no closure body or collection literal will add. */
  unawaited: readonly TypeVariable[];
}

type Fallback = (strategy: Strategy, variables: Variables) => Step | undefined;

function bindFirst(
  strategy: Strategy,
  variables: readonly TypeVariable[],
  test: (variable: TypeVariable) => boolean,
): Step | undefined {
  for (const variable of variables) {
    const step = test(variable) && strategy.bind(strategy.bindings.informativeSource(variable) ?? variable);
    if (step) return step;
  }
  return undefined;
}

/** A generic argument is the common type of the values that are passed for it. */
const joinLowerBounds: Fallback = (strategy, { unawaited }) =>
  bindFirst(strategy, unawaited, (each) => strategy.bindings.of(each).lower.length > 0);

/** With no value to go by, a variable is what the context wants, as a generic result is. */
const takeUpperBound: Fallback = (strategy, { unawaited }) =>
  bindFirst(strategy, unawaited, (each) => strategy.bindings.hasInformativeUpperBound(each));

/** The statements of a closure can decide its parameter's type before a literal defaults (SE-0326). */
const readClosureBodies: Fallback = (strategy, { free }) => {
  for (const variable of free) {
    const step = typeFromBodies(strategy.system, variable, strategy.pending) && strategy.bind(variable);
    if (step) return step;
  }
  return undefined;
};

/** `.member` for a generic parameter that nothing else determines is looked up in the parameter's protocols (SE-0299). */
const lookUpInProtocols: Fallback = ({ system, bindings, tasks }) => {
  for (const task of tasks) {
    const { constraint } = task;
    const base = constraint.kind === "member" && constraint.isImplicit ? system.shallow(constraint.base) : undefined;
    const variable = base?.kind === "metatype" ? system.shallow(base.instance) : undefined;
    if (variable?.kind !== "variable") continue;
    // A literal beside it, or a use that has yet to be solved, may still say what the parameter is.
    const targets = bindings.downstream(variable, "plainTargets");
    const isOwn = ({ form }: Contextual): boolean => form === "implicitMember";
    if (targets.some((each) => bindings.isUndetermined(each) || !bindings.contextualSources(each).every(isOwn)))
      continue;
    const protocols = targets.flatMap((target) => bindings.of(target).protocols);
    if (protocols.length) return { kind: "solve", pending: task, hints: [existentialType(protocols)] };
  }
  return undefined;
};

/** A `.member` that has been found has its type, which may be what an operator's context depends on. */
const takeFoundMember: Fallback = (strategy, { all }) =>
  bindFirst(
    strategy,
    all,
    (each) =>
      strategy.system.contextualOf(each)?.form === "implicitMember" &&
      strategy.bindings.of(each).lower.length > 0 &&
      !strategy.bindings.isUndetermined(each),
  );

/** An operator with no known operand is tried at the literals' default types. The outermost passes its choice inward. */
const forceOutermostOperator: Fallback = (strategy) => {
  const task = strategy.tasks.findLast(
    ({ constraint }) => constraint.kind === "operator" && !strategy.awaitsOperand(constraint),
  );
  return task && strategy.forceOperator(task);
};

/** Literals default together, at the variable where they meet, so that `[1, 2.5]` holds doubles. */
const defaultJoinedLiterals: Fallback = (strategy, { unawaited }) => {
  const { bindings } = strategy;
  const fed = unawaited.filter((each) => bindings.contextualSources(each).length > 0);
  return bindFirst(strategy, fed, (each) => !bindings.of(each).targets.length) ?? bindFirst(strategy, fed, () => true);
};

/** A collection literal takes its default type before its elements do, outermost first, so that all of them are joined. */
const defaultCollectionLiteral: Fallback = (strategy, { all }) => {
  const isCollection = (each: TypeVariable): boolean =>
    ["array", "dictionary"].includes(strategy.system.contextualOf(each)?.form ?? "");
  return bindFirst(
    strategy,
    all.filter(isCollection).sort((a, b) => b.id - a.id),
    () => true,
  );
};

/** A literal, a closure or a key path that nothing else constrains has its own natural type. */
const defaultContextual: Fallback = (strategy, { all }) =>
  bindFirst(
    strategy,
    all,
    (each) => (strategy.system.contextualOf(each)?.form ?? "implicitMember") !== "implicitMember",
  );

/** A closure that waits for the very variable that it would add to, as in `reduce(start) { … }`, starts from the bounds so far. */
const joinPartialBounds: Fallback = (strategy, { free }) =>
  bindFirst(strategy, free, (each) => strategy.bindings.of(each).lower.length > 0);

/** A body may give its result a type though its parameters have none yet. */
const openWaitingClosure: Fallback = (strategy) => {
  const task = strategy.tasks.find(({ constraint }) => constraint.kind === "body");
  return task && strategy.open(task);
};

/** What is left takes an existential that it converts to, or its default, as `Any` is for the elements of `[]`. */
const takeWeakBound: Fallback = (strategy, { free }) => bindFirst(strategy, free, () => true);

/** A variable that nothing determines becomes unknown, so that the rest of the expression still resolves. */
const makeHole: Fallback = ({ bindings }, { all, free }) => {
  const variable = free.at(0) ?? all.find((each) => !bindings.of(each).producer) ?? all.at(0);
  return variable && { kind: "hole", variable };
};

const FALLBACKS: readonly Fallback[] = [
  joinLowerBounds,
  takeUpperBound,
  readClosureBodies,
  lookUpInProtocols,
  takeFoundMember,
  forceOutermostOperator,
  defaultJoinedLiterals,
  defaultCollectionLiteral,
  defaultContextual,
  joinPartialBounds,
  openWaitingClosure,
  takeWeakBound,
  makeHole,
];

export function fallBack(strategy: Strategy): Step | undefined {
  const { system, bindings, pending } = strategy;
  const distinct = new Set<TypeVariable>();
  for (const { variables } of pending) for (const each of variables) distinct.add(each);
  const all = [...distinct];
  const free = all.filter((each) => !bindings.of(each).producer && !system.contextualOf(each));
  const variables = { all, free, unawaited: free.filter((each) => !bindings.of(each).isAwaited) };
  for (const fallback of FALLBACKS) {
    const step = fallback(strategy, variables);
    if (step) return step;
  }
  return undefined;
}
