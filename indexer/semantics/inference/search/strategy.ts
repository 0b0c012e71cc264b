/** Picks the next step of the search. Working in source order, from what is known, keeps it close to linear. */
import { callableType } from "../../declarations/declared-types.js";
import { type Type, type TypeVariable, Has, NONE, UNKNOWN, rootOf } from "../../model/types.js";
import { type BodyConstraint, type Constraint, type OperatorConstraint, TypeRelation, useIn } from "../constraints.js";
import { typeFromBodies } from "../generate/closure-evidence.js";
import { closureBuilder, inlineBody, needsResult } from "../generate/closures.js";
import { naturalType } from "../generate/contextual.js";
import { operatorCandidates } from "../generate/operator-lookup.js";
import { type Pending, type System, isOpen } from "../system.js";
import { Bindings } from "./bindings.js";
import { fallBack } from "./fallbacks.js";

export type Step =
  | { kind: "bind"; variable: TypeVariable; first: Type; all: () => readonly Type[] }
  /** Nothing says what the variable is, so it becomes unknown. */
  | { kind: "hole"; variable: TypeVariable }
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
  const strategy = new Strategy(system, pending);
  return strategy.next() ?? fallBack(strategy);
}

export class Strategy {
  private learned: Bindings | undefined = undefined;
  readonly tasks: readonly Pending[];

  constructor(
    readonly system: System,
    readonly pending: readonly Pending[],
  ) {
    this.tasks = tasksInOrder(pending);
  }

  /** Most steps choose an overload for arguments that are known, and never ask for these. */
  get bindings(): Bindings {
    return (this.learned ??= new Bindings(this.system, this.pending));
  }

  next(): Step | undefined {
    for (const task of this.tasks) {
      const step = this.advance(task);
      if (step) return step;
    }
    return undefined;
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
        if (inlineBody(system, constraint)) return this.demandSameTypes(constraint) ?? this.open(task);
        if (!needsResult(system, constraint)) return this.open(task);
        if (this.awaitsBuilderArguments(constraint)) return undefined;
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

  /** A requirement such as `R.Output == (W, C)` gives a closure its parameter `W`, or rules the overload out unread. */
  private demandSameTypes({ type }: BodyConstraint): Step | undefined {
    const { system } = this;
    const free: TypeVariable[] = [];
    for (const param of type.params) system.collectFree(param.type, free);
    for (const { constraint, variables } of free.length ? this.pending : NONE) {
      if (constraint.kind !== "relation" || constraint.relation !== TypeRelation.Equal) continue;
      if (!variables.some((each) => free.includes(each))) continue;
      const member = [constraint.from, constraint.to].find((side) => system.shallow(side).kind === "dependent");
      const step = member && this.demand(member, false);
      if (step) return step;
    }
    return undefined;
  }

  /** The closure's context may yet give its builder the generic arguments that the statements need. */
  private awaitsBuilderArguments({ node }: BodyConstraint): boolean {
    const builder = closureBuilder(this.system, node);
    return builder !== undefined && (this.system.resolve(builder.type).has & Has.Variable) !== 0;
  }

  open(task: Pending): Step {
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
  awaitsOperand({ use }: OperatorConstraint): boolean {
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
    // A function of one tuple takes an operator of the tuple's elements.
    const operands = params.flatMap((type) =>
      type.kind === "tuple" ? type.elements.map((each) => system.shallow(each)) : type,
    );
    return operands.flatMap((type) =>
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
    const { producer, lower, upper, requiredBounds, targets, owner } = bindings.of(variable);
    if (producer) {
      const isWaiting = producer.constraint.kind === "operator" && isFinal && !this.awaitsOperand(producer.constraint);
      return isWaiting ? this.forceOperator(producer) : undefined;
    }
    const contextual = system.contextualOf(variable);
    if (contextual?.form === "implicitMember") return targets.map((target) => this.demand(target, false)).find(Boolean);
    if ((contextual && !isFinal) || bindings.isUndetermined(variable)) return undefined;
    const source = bindings.informativeSource(variable);
    if (source) return this.bind(source);
    const ofOwner = owner && !lower.length && !bindings.of(owner).owner ? this.demand(owner, false) : undefined;
    if (ofOwner) return ofOwner;
    const isBounded =
      lower.length > 0 || (upper.length > requiredBounds && bindings.hasInformativeUpperBound(variable));
    const isDerived =
      variable !== system.shallow(type) &&
      bindings.contextualSources(variable).some(({ form }) => form === "array" || form === "dictionary");
    return isBounded || isFinal || isDerived ? this.bind(variable) : undefined;
  }

  bind(variable: TypeVariable): Step | undefined {
    const { system, bindings } = this;
    const first = bindings.likeliest(variable);
    if (first) return { kind: "bind", variable, first, all: () => bindings.candidates(variable) };
    const candidates = bindings.candidates(variable);
    const isGuess = !bindings.of(variable).lower.length && !bindings.hasInformativeUpperBound(variable);
    const evident = isGuess ? typeFromBodies(system, variable, this.pending) : undefined;
    if (evident) candidates.unshift(evident);
    return candidates.length ? { kind: "bind", variable, first: candidates[0], all: () => candidates } : undefined;
  }

  /** With no operand known, the default types of the literals nearby are all there is to go by. */
  forceOperator(task: Pending): Step {
    const literals = this.pending.flatMap(({ constraint }) =>
      constraint.kind === "contextual" && constraint.contextual.form === "literal"
        ? (naturalType(this.system, constraint.contextual) ?? [])
        : [],
    );
    // `R.Bound == Plan` is all that says whose `...` is meant in `.team...` for an `R`.
    const required = this.pending.flatMap(({ constraint }) =>
      constraint.kind === "relation" && constraint.relation === TypeRelation.Equal
        ? [constraint.from, constraint.to].filter((side) => !isOpen(this.system.shallow(side)))
        : [],
    );
    const hints = task.constraint.kind === "operator" ? this.hints(task.constraint) : [];
    return {
      kind: "solve",
      pending: task,
      hints: [
        ...hints,
        ...new Set([...literals, ...required]),
        ...(task.constraint.kind === "operator" ? this.operandResults(task.constraint) : []),
      ],
    };
  }
}
