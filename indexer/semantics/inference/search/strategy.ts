/** Picks the next step of the search. Working in source order, from what is known, keeps it close to linear. */
import { callableType } from "../../declarations/declared-types.js";
import { type Type, type TypeVariable, UNKNOWN, existentialType, rootOf, NONE } from "../../model/types.js";
import { Bindings } from "./bindings.js";
import { typeFromBodies } from "../generate/closure-evidence.js";
import { inlineBody, needsResult } from "../generate/closures.js";
import { type Constraint, type OperatorConstraint, useIn } from "../constraints.js";
import { naturalType } from "../generate/contextual.js";
import { operatorCandidates } from "../generate/operator-lookup.js";
import { type Pending, type System, isOpen } from "../system.js";

export type Step =
  | { kind: "bind"; variable: TypeVariable; first: Type; all: () => readonly Type[] }
  /** Nothing says what the variable is. */
  | { kind: "surrender"; variable: TypeVariable }
  | { kind: "solve"; pending: Pending; hints: readonly Type[] };

/** Where a constraint that the search must take up stands in the source; -Infinity for any other. */
function position(constraint: Constraint): number {
  const use = useIn(constraint);
  if (use) return (use.application ?? use).node.end;
  return constraint.kind === "body" || constraint.kind === "unwrap" ? constraint.node.end : -Infinity;
}

function tasksInOrder(pending: readonly Pending[]): Pending[] {
  const tasks: Pending[] = [];
  let last = -Infinity;
  let isSorted = true;
  for (let i = 0; i < pending.length; i++) {
    const at = position(pending[i].constraint);
    if (at === -Infinity) continue;
    isSorted &&= last <= at;
    last = at;
    tasks.push(pending[i]);
  }
  return isSorted ? tasks : tasks.sort((a, b) => position(a.constraint) - position(b.constraint));
}

export function nextStep(system: System, pending: readonly Pending[]): Step | undefined {
  return new Strategy(system, pending).next();
}

class Strategy {
  private learned: Bindings | undefined = undefined;
  private readonly tasks: readonly Pending[];

  constructor(
    private readonly system: System,
    private readonly pending: readonly Pending[],
  ) {
    this.tasks = tasksInOrder(pending);
  }

  /** Most steps choose an overload for arguments that are known, and never ask for these. */
  private get bindings(): Bindings {
    return (this.learned ??= new Bindings(this.system, this.pending));
  }

  next(): Step | undefined {
    for (const task of this.tasks) {
      const step = this.advance(task);
      if (step) return step;
    }
    return this.lastResort();
  }

  private advance(task: Pending): Step | undefined {
    const { system } = this;
    const { constraint } = task;
    switch (constraint.kind) {
      case "member": {
        const base = system.shallow(constraint.base);
        return this.demand(base.kind === "metatype" ? base.instance : base, !constraint.isImplicit);
      }
      case "apply":
        return this.demand(constraint.callee, true);
      case "unwrap":
        return this.demand(constraint.optional, true);
      case "choice":
        return (
          this.demandArguments(constraint) ?? {
            kind: "solve",
            pending: task,
            hints: constraint.use.application ? NONE : this.bindings.of(constraint.use.result).upper,
          }
        );
      case "operator": {
        const step = this.demandArguments(constraint);
        if (step) return step;
        const hints = this.hints(constraint);
        const isReady = constraint.use.application
          ? constraint.use.application.args.some((arg) => !isOpen(system.shallow(arg.type))) ||
            hints.some((hint) => this.bindings.isInformative(hint))
          : hints.length > 0;
        return isReady && !this.awaitsOperand(constraint)
          ? { kind: "solve", pending: task, hints: [...hints, ...this.operandResults(constraint)] }
          : undefined;
      }
      case "body": {
        if (inlineBody(system, constraint) || !needsResult(system, constraint)) return this.open(task);
        const free: TypeVariable[] = [];
        for (const type of [...constraint.type.params.map((param) => param.type), ...constraint.frame.openTypes])
          system.collectFree(type, free);
        if (!free.length) return this.open(task);
        return free.map((variable) => this.demand(variable, true)).find(Boolean);
      }
      default:
        return undefined;
    }
  }

  private open(task: Pending): Step {
    const result = task.constraint.kind === "body" ? this.system.shallow(task.constraint.type.result) : UNKNOWN;
    const hints =
      result.kind === "variable" ? [...this.bindings.upperBounds(result), ...this.bindings.of(result).lower] : [];
    return { kind: "solve", pending: task, hints };
  }

  /** The types that an operand made of literals could have, such as a range for `0..<9` in `0..<9 ~= x`. */
  private operandResults({ use }: OperatorConstraint): Type[] {
    const types = (use.application?.args ?? []).map((arg) => this.system.shallow(arg.type));
    return types.flatMap((type) => {
      const producer = type.kind === "variable" ? this.bindings.of(type).producer?.constraint : undefined;
      if (producer?.kind !== "operator") return [];
      const results = operatorCandidates(this.system, producer, types).map(({ entity }) =>
        entity.kind === "callable" ? callableType(entity).result : UNKNOWN,
      );
      return results.filter((result) => result.kind === "nominal" && result.args.length > 0);
    });
  }

  /** An operand that a member lookup or a closure will give a type to. */
  private awaitsOperand({ use }: OperatorConstraint): boolean {
    return (use.application?.args ?? []).some((arg) => {
      const type = this.system.shallow(arg.type);
      const producer = type.kind === "variable" ? this.bindings.of(type).producer?.constraint : undefined;
      return (
        producer !== undefined && producer.kind !== "operator" && !(producer.kind === "member" && producer.isImplicit)
      );
    });
  }

  /** The types that an operator's result is converted to, and for one used as a value, its parameter types. */
  private hints({ use }: OperatorConstraint): Type[] {
    const { system } = this;
    const bounds = use.result.binding ? [system.resolve(use.result)] : this.bindings.upperBounds(use.result);
    if (use.application)
      return bounds.flatMap((type) => (type.kind === "nominal" ? [type, ...type.args.map(system.resolve)] : [type]));
    const params = bounds.flatMap((type) =>
      type.kind === "function" ? type.params.map((param) => system.shallow(param.type)) : [],
    );
    return params.flatMap((type) =>
      type.kind === "variable" ? this.bindings.of(type).lower : isOpen(type) ? [] : [type],
    );
  }

  private demandArguments({ use }: Constraint & { kind: "choice" | "operator" }): Step | undefined {
    for (const arg of use.application?.args ?? []) {
      const step = this.demand(arg.type, false);
      if (step) return step;
    }
    return undefined;
  }

  /** A step toward knowing a type. With `isFinal`, no context can reach it, so literals may take their defaults. */
  private demand(type: Type, isFinal: boolean): Step | undefined {
    const variable = rootOf(this.system.shallow(type));
    return variable.kind === "variable" ? this.demandVariable(variable, type, isFinal) : undefined;
  }

  private demandVariable(variable: TypeVariable, type: Type, isFinal: boolean): Step | undefined {
    const { system, bindings } = this;
    const { producer, lower, targets } = bindings.of(variable);
    if (producer) {
      const isWaiting = producer.constraint.kind === "operator" && isFinal && !this.awaitsOperand(producer.constraint);
      return isWaiting ? this.forceOperator(producer) : undefined;
    }
    const contextual = system.contextualOf(variable);
    if (contextual?.form === "implicitMember") return targets.map((target) => this.demand(target, false)).find(Boolean);
    if ((contextual && !isFinal) || bindings.isUndetermined(variable)) return undefined;
    const source = bindings.informativeSource(variable);
    if (source) return this.bind(source);
    const isBounded = lower.length > 0 || bindings.hasInformativeUpperBound(variable);
    const isDerived =
      variable !== system.shallow(type) &&
      bindings.contextualSources(variable).some(({ form }) => form === "array" || form === "dictionary");
    return isBounded || isFinal || isDerived ? this.bind(variable) : undefined;
  }

  private bind(variable: TypeVariable): Step | undefined {
    const { system, bindings } = this;
    const first = bindings.likeliest(variable);
    if (first) return { kind: "bind", variable, first, all: () => bindings.candidates(variable) };
    const candidates = bindings.candidates(variable);
    const isGuess = !bindings.of(variable).lower.length && !bindings.hasInformativeUpperBound(variable);
    const evident = isGuess ? typeFromBodies(system, variable, this.pending) : undefined;
    if (evident) candidates.unshift(evident);
    return candidates.length ? { kind: "bind", variable, first: candidates[0], all: () => candidates } : undefined;
  }

  private bindAsBodiesSay(variable: TypeVariable): Step | undefined {
    return typeFromBodies(this.system, variable, this.pending) && this.bind(variable);
  }

  /** With no operand known, the default types of the literals nearby are all there is to go by. */
  private forceOperator(task: Pending): Step {
    const literals = this.pending.flatMap(({ constraint }) =>
      constraint.kind === "contextual" && constraint.contextual.form === "literal"
        ? (naturalType(this.system, constraint.contextual) ?? [])
        : [],
    );
    const hints = task.constraint.kind === "operator" ? this.hints(task.constraint) : [];
    return {
      kind: "solve",
      pending: task,
      hints: [
        ...hints,
        ...new Set(literals),
        ...(task.constraint.kind === "operator" ? this.operandResults(task.constraint) : []),
      ],
    };
  }

  private lastResort(): Step | undefined {
    const { system, bindings } = this;
    const all = variablesIn(this.pending);
    const free = all.filter((each) => !bindings.of(each).producer && !system.contextualOf(each));
    const unawaited = free.filter((each) => !bindings.of(each).isAwaited);
    const first = (variables: readonly TypeVariable[], test: (variable: TypeVariable) => boolean): Step | undefined => {
      for (const variable of variables) {
        const step = test(variable) ? this.bind(bindings.informativeSource(variable) ?? variable) : undefined;
        if (step) return step;
      }
      return undefined;
    };
    const operator = this.tasks.findLast(
      ({ constraint }) => constraint.kind === "operator" && !this.awaitsOperand(constraint),
    );
    const hasLiteralSource = (variable: TypeVariable): boolean => bindings.contextualSources(variable).length > 0;
    const body = this.tasks.find(({ constraint }) => constraint.kind === "body");
    return (
      first(unawaited, (each) => bindings.of(each).lower.length > 0) ??
      first(unawaited, (each) => bindings.hasInformativeUpperBound(each)) ??
      free.map((each) => this.bindAsBodiesSay(each)).find(Boolean) ??
      (operator && this.forceOperator(operator)) ??
      first(unawaited, (each) => hasLiteralSource(each) && !bindings.of(each).targets.length) ??
      first(unawaited, hasLiteralSource) ??
      first(
        all,
        (each) => system.contextualOf(each) !== undefined && system.contextualOf(each)?.form !== "implicitMember",
      ) ??
      first(free, (each) => bindings.of(each).lower.length > 0) ??
      (body && this.open(body)) ??
      this.protocolAsBase() ??
      first(free, () => true) ??
      this.surrender(free.at(0) ?? all.find((each) => !bindings.of(each).producer) ?? all.at(0))
    );
  }

  /** `.member` for a generic parameter that nothing else determines is looked up in the parameter's protocols. */
  private protocolAsBase(): Step | undefined {
    for (const task of this.tasks) {
      const { constraint } = task;
      const base =
        constraint.kind === "member" && constraint.isImplicit ? this.system.shallow(constraint.base) : undefined;
      const variable = base?.kind === "metatype" ? this.system.shallow(base.instance) : undefined;
      if (variable?.kind !== "variable") continue;
      const protocols = this.bindings.of(variable).targets.flatMap((target) => this.bindings.of(target).protocols);
      if (protocols.length) return { kind: "solve", pending: task, hints: [existentialType(protocols)] };
    }
    return undefined;
  }

  private surrender(variable: TypeVariable | undefined): Step | undefined {
    return variable && { kind: "surrender", variable };
  }
}

function variablesIn(pending: readonly Pending[]): TypeVariable[] {
  const all = new Set<TypeVariable>();
  for (let i = 0; i < pending.length; i++) for (const variable of pending[i].variables) all.add(variable);
  return [...all];
}
