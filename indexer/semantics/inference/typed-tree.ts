import type {
  Attribute,
  BindingPattern,
  ClosureExpression,
  Declaration,
  Expression,
  ForStatement,
  Parameter,
  SequenceExpression,
} from "../../syntax/tree.js";
import { TypeNames } from "../declarations/type-names.js";
import type { Declared, Entity } from "../model/entities.js";
import type { Type } from "../model/types.js";
import type { Excerpt } from "./excerpt.js";
import type { Failure } from "./failure.js";
import type { Probe } from "./probe.js";

/** What one name, operator, subscript or construction was resolved to. */
export interface Reference {
  /** Null for what resolves without a declaration, such as a tuple element. */
  entity: Entity | null;
  /** The type of the value on which a member is used; a metatype for a static use. */
  base: Type | undefined;
  /** Its type here. For a function that is called, the function's type. */
  type: Type;
}

export interface InferenceProblem {
  kind: "untyped" | "budget" | "fault";
  pos: number;
  message: string;
}

/** What reading a closure's body ahead found. */
export interface ClosureResult {
  type: Type | undefined;
  /** How many of its parts its result builder does not accept. */
  rejected: number;
}

export type DeclaringNode = BindingPattern | Parameter | ClosureExpression | Declaration;

/** What inference learned about some syntax. The syntax itself is never changed. */
export class TypedTree {
  /** By name, member or subscript; by call where it constructs a value or means `callAsFunction`. */
  readonly references = new Map<Expression, Reference>();
  /** The `subscript(dynamicMember:)` calls that reach a member, outermost first. */
  readonly dynamicLookups = new Map<Expression, Reference[]>();
  /** The types of literals, and of the expressions that `wantsType` asks for. */
  readonly types = new Map<Expression, Type>();
  readonly declared = new Map<DeclaringNode, readonly Declared[]>();
  readonly folded = new Map<SequenceExpression, Expression>();
  /** The members that are enum cases in patterns. */
  readonly casePatterns = new Set<Expression>();
  /** The loops in result builders, each of which collects its results in an array. */
  readonly builtLoops = new Set<ForStatement>();
  /** The call that initializes a property wrapper. */
  readonly wrapperCalls = new Map<Attribute, Expression>();
  readonly problems: InferenceProblem[] = [];
  /** The constraints that do not hold in the solutions that recovery found. */
  readonly failures: Failure[] = [];

  readonly typeNames: TypeNames;
  /** Set where only some of the code is wanted. A trial has none, since it needs all that gives it a type. */
  excerpt: Excerpt | undefined = undefined;

  constructor(
    readonly wantsType?: (expression: Expression) => boolean,
    readonly probe?: Probe,
    /** By closure and by the types that it was given. Trials share it, so that nested closures are read ahead once. */
    readonly closureResults = new Map<string, ClosureResult>(),
  ) {
    this.typeNames = new TypeNames(probe?.typeName);
  }

  /** A tree for a trial, whose results are thrown away. */
  scratch(): TypedTree {
    return new TypedTree(undefined, this.probe, this.closureResults);
  }

  clear(): void {
    this.references.clear();
    this.declared.clear();
    // Clearing allocates, and most bodies use few of these.
    if (this.dynamicLookups.size) this.dynamicLookups.clear();
    if (this.types.size) this.types.clear();
    if (this.folded.size) this.folded.clear();
    if (this.casePatterns.size) this.casePatterns.clear();
    if (this.builtLoops.size) this.builtLoops.clear();
    if (this.wrapperCalls.size) this.wrapperCalls.clear();
    if (this.closureResults.size) this.closureResults.clear();
    this.typeNames.clear();
    this.problems.length = 0;
    this.failures.length = 0;
  }
}
