import type { Expression, InterpolationExpression } from "../../syntax/tree.js";
import type { GenericSignature } from "../generics/signature.js";
import { projectMember } from "../generics/substitution.js";
import type { Declared, Entity } from "../model/entities.js";
import { mapParts, partsOf } from "../model/type-structure.js";
import {
  type NominalType,
  type Type,
  type TypeVariable,
  Has,
  LimitExceeded,
  UNKNOWN,
  dependentType,
  nominalType,
  rootOf,
} from "../model/types.js";
import type { Program } from "../program.js";
import { type BodyConstraint, type Constraint, type Contextual, type Frame, typesIn } from "./constraints.js";
import type { Failure } from "./failure.js";
import { type Score, Penalty, ZERO_SCORE, compareScores, withPenalty } from "./rank/score.js";
import { expand, hasExpansion } from "./relate/packs.js";
import type { DeclaringNode, TypedTree } from "./typed-tree.js";

/** What a solution says, to be written to the typed tree if it wins. */
export type Decision =
  | { kind: "reference" | "dynamicLookup"; node: Expression; entity: Entity | null; base: Type | undefined; type: Type }
  | { kind: "type"; node: Expression; type: Type }
  | { kind: "declared"; node: DeclaringNode; entities: readonly Declared[] }
  | { kind: "builder"; node: Expression; type: Type; hasRivals: boolean }
  /** Work that cannot change the solution, and waits for it. */
  | { kind: "closureBody"; body: BodyConstraint; builder: Type | undefined }
  | { kind: "parts"; nodes: readonly Expression[]; type: Type; frame: Frame }
  | { kind: "interpolation"; node: InterpolationExpression; type: Type; frame: Frame }
  | { kind: "penalty"; node: Expression | undefined; penalty: Penalty }
  | { kind: "hole" }
  | { kind: "failure"; failure: Failure };

export interface Pending {
  constraint: Constraint;
  /** Its free variables when it was put aside. It is looked at again when one of them is bound. */
  variables: readonly TypeVariable[];
}

export interface Checkpoint {
  bound: number;
  decisions: number;
  score: Score;
}

/** All that happened after a checkpoint. */
export interface Solution {
  bindings: readonly (readonly [TypeVariable, Type | undefined])[];
  decisions: readonly Decision[];
  score: Score;
}

export interface SystemOptions {
  /** Takes an operator that fits its operands exactly without trying others. */
  greedy: boolean;
  /** Solves the base of a member in a chain of calls before it looks at the member. */
  splitsChains: boolean;
  /** Goes on after a constraint has failed, at the cost of a penalty. */
  recovering: boolean;
}

export const STRICT: SystemOptions = { greedy: false, splitsChains: false, recovering: false };

/** The search steps that any expression may take, and those that each of its type variables adds. */
const BASE_BUDGET = 3000;
const BUDGET_PER_VARIABLE = 60;

/** The state of solving one expression. Everything is undone by rolling back to a checkpoint. */
export class System {
  readonly program: Program;
  pending: Pending[] = [];
  readonly decisions: Decision[] = [];
  score = ZERO_SCORE;
  /** A partial solution that scores worse than this cannot win. */
  ceiling: Score | undefined = undefined;
  /** Set when a constraint fails while they are being generated. */
  failed = false;
  /** Set once the whole expression has its constraints. */
  isSearching = false;
  tookShortcut = false;
  hasBuilders = false;
  /** Whether the candidate that is being applied is one of several. */
  hasRivals = false;
  /** The expression is a builder's statement or an opaque result, so that no declaration takes its type from it. */
  discardsType = false;
  hasStatementClosures = false;
  readonly contextuals: (Contextual | undefined)[] = [];
  /** What multi-statement closures say of their parameters' types, by the types that they were given. */
  evidentTypes: Map<string, Type | undefined> | undefined = undefined;
  private readonly bound: TypeVariable[] = [];
  variableCount = 0;
  private variablesGranted = 0;
  private budget = BASE_BUDGET;

  constructor(
    readonly env: GenericSignature,
    readonly tree: TypedTree,
    readonly options: SystemOptions,
    /** The expression that it solves, if any. */
    readonly root?: Expression,
  ) {
    this.program = env.module.program;
  }

  fresh(isPack = false): TypeVariable {
    return { kind: "variable", has: Has.Variable, size: 1, id: this.variableCount++, isPack, binding: undefined };
  }

  /** Called when the constraints of the expression, or of a link of its chain, exist. */
  grantBudget(): void {
    if (this.isSearching) return;
    this.budget += (this.variableCount - this.variablesGranted) * BUDGET_PER_VARIABLE;
    this.variablesGranted = this.variableCount;
  }

  spend(): void {
    if (--this.budget < 0) throw new LimitExceeded("too many overloads to try");
  }

  bind(variable: TypeVariable, type: Type): void {
    variable.binding = type;
    this.bound.push(variable);
  }

  contextualOf(type: Type): Contextual | undefined {
    return type.kind === "variable" ? this.contextuals[type.id] : undefined;
  }

  /** Always true, so that a caller can return it. */
  suspend(constraint: Constraint): true {
    const variables: TypeVariable[] = [];
    const types = typesIn(constraint);
    for (let i = 0; i < types.length; i++) this.collectFree(types[i], variables);
    this.pending.push({ constraint, variables });
    return true;
  }

  collectFree(type: Type, into: TypeVariable[]): void {
    if (!(type.has & Has.Variable)) return;
    if (type.kind === "variable") {
      if (type.binding) this.collectFree(type.binding, into);
      else into.push(type);
      return;
    }
    const parts = partsOf(type);
    for (let i = 0; i < parts.length; i++) this.collectFree(parts[i], into);
  }

  mentions(type: Type, variable: TypeVariable): boolean {
    const free: TypeVariable[] = [];
    this.collectFree(this.resolve(type), free);
    return free.includes(variable);
  }

  penalize(penalty: Penalty, node: Expression | undefined, count = 1): true {
    this.score = withPenalty(this.score, penalty, count);
    this.decisions.push({ kind: "penalty", node, penalty });
    return true;
  }

  get isPastCeiling(): boolean {
    return this.ceiling !== undefined && compareScores(this.score, this.ceiling) > 0;
  }

  /** Whether solving goes on after a constraint has failed. If it does, the solution keeps the reason. */
  recoverFrom(failure: Failure): boolean {
    if (!this.options.recovering) return false;
    this.decisions.push({ kind: "failure", failure });
    return this.penalize(Penalty.Failure, failure.node);
  }

  /** A member that we cannot find is no failure where a missing module or a partial outline may declare it. */
  recoverFromMissingMember(node: Expression, type: Type, name: string): boolean {
    // These are the cases of an optional, which the search has yet to try in place of this type.
    const isOptionalCase = name === "some" || name === "none";
    if (
      this.env.module.view.isIncomplete &&
      !(isOptionalCase && type.kind === "metatype" && isOfProject(type.instance))
    )
      return this.penalize(Penalty.Failure, node);
    return this.recoverFrom({ reason: "no-member", node, type, name });
  }

  refer(node: Expression, entity: Entity | null, base: Type | undefined, type: Type): void {
    this.decisions.push({ kind: "reference", node, entity, base, type });
  }

  /** What a name has been resolved to so far. */
  resolvedEntity(node: Expression): Entity | null | undefined {
    const decision = this.decisions.findLast((each) => each.kind === "reference" && each.node === node);
    return decision?.kind === "reference" ? decision.entity : undefined;
  }

  /** Looks through bound variables at the top of a type. Dynamic `Self` counts as its class. */
  shallow(type: Type): Type {
    for (;;) {
      if (!(type.has & (Has.Variable | Has.DynamicSelf))) return type;
      if (type.kind === "variable") {
        if (!type.binding) return type;
        type = type.binding;
      } else if (type.kind === "dynamicSelf") type = type.base;
      else if (type.kind === "dependent" && type.has & Has.Variable) {
        const base = this.shallow(type.base);
        if (rootOf(base).kind === "variable") return base === type.base ? type : dependentType(base, type.name);
        const member = projectMember(this.resolve(base), type.name, this.env);
        if (member.kind === "dependent") return member;
        type = member;
      } else if (type.kind === "tuple" && type.has & Has.Variable && hasExpansion(type)) {
        type = mapParts(type, this.resolve);
        if (type.kind === "tuple") return type;
      } else return type;
    }
  }

  /** Looks through bound variables everywhere in a type. */
  readonly resolve = (type: Type): Type => {
    if (!(type.has & (Has.Variable | Has.DynamicSelf))) return type;
    const top = this.shallow(type);
    const expanded = top.kind === "expansion" ? expand(this, top.pattern) : undefined;
    if (expanded) return expanded;
    return top.has & (Has.Variable | Has.DynamicSelf) ? mapParts(top, this.resolve) : top;
  };

  /** Like `resolve`, but what is still free becomes unknown. */
  readonly finish = (type: Type): Type => {
    if (!(type.has & (Has.Variable | Has.DynamicSelf))) return type;
    const resolved = this.resolve(type);
    if (!(resolved.has & Has.Variable)) return resolved;
    return rootOf(resolved).kind === "variable" ? UNKNOWN : mapParts(resolved, this.finish);
  };

  checkpoint(): Checkpoint {
    return { bound: this.bound.length, decisions: this.decisions.length, score: this.score };
  }

  rollBack(to: Checkpoint): void {
    const { bound } = this;
    for (let i = to.bound; i < bound.length; i++) bound[i].binding = undefined;
    bound.length = to.bound;
    this.decisions.length = to.decisions;
    this.score = to.score;
  }

  /** Runs `test` and undoes all that it did. A failure that recovery accepted counts against it. */
  trial(test: () => boolean): boolean {
    const checkpoint = this.checkpoint();
    const { failed, pending } = this;
    const { length } = pending;
    const holds = test() && this.score[Penalty.Failure] === checkpoint.score[Penalty.Failure];
    this.rollBack(checkpoint);
    pending.length = length;
    this.failed = failed;
    return holds;
  }

  hasHoleSince({ decisions }: Checkpoint): boolean {
    return this.decisions.findLastIndex(({ kind }) => kind === "hole") >= decisions;
  }

  capture(since: Checkpoint): Solution {
    const bindings = this.bound.slice(since.bound).map((variable) => [variable, variable.binding] as const);
    return { bindings, decisions: this.decisions.slice(since.decisions), score: this.score };
  }

  replay({ bindings, decisions, score }: Solution): void {
    for (const [variable, type] of bindings) if (type) this.bind(variable, type);
    for (const decision of decisions) this.decisions.push(decision);
    this.score = score;
  }
}

/** A variable, or a member type of one: nothing can be said of it yet. */
export function isOpen(type: Type): boolean {
  return type.kind === "variable" || (type.kind === "dependent" && rootOf(type).kind === "variable");
}

export function isImplicitlyUnwrapped(type: Type): type is NominalType & { unwrapsImplicitly: true } {
  return type.kind === "nominal" && type.unwrapsImplicitly;
}

/** An implicitly unwrapped optional becomes a plain one wherever its type is inferred for something else. */
export function decayed(type: Type): Type {
  return isImplicitlyUnwrapped(type) ? nominalType(type.decl, type.args) : type;
}

function isOfProject(type: Type): boolean {
  return type.kind === "nominal" && type.decl.origin === "swift";
}
