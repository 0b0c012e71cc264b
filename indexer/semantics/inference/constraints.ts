import type { CallExpression, ClosureExpression, Expression } from "../../syntax/tree.js";
import type { Declared, Nominal } from "../model/entities.js";
import type { Scope } from "../model/scope.js";
import { type FunctionType, type Type, type TypeVariable, Has, NONE } from "../model/types.js";
import type { Penalty } from "./rank/score.js";

/** From strictest to loosest. */
export enum TypeRelation {
  Equal,
  Subtype,
  /** A subtype inside a collection or a function type, which costs an upcast unless the two are equal. */
  Element,
  /** To an optional, with no cost for wrapping: the value of an optional chain or of `try?`. */
  Flatten,
  Convert,
  /** Also allows the conversions to pointers. */
  Argument,
  /** An argument for a generic parameter that can open an existential. */
  OpeningArgument,
  /** A single-expression closure's value, which may be discarded for `Void`. */
  ClosureResult,
}

/** Where an expression stands. */
export interface Frame {
  scope: Scope;
  isAsync: boolean;
  /** The types of the enclosing closures' parameters, while those closures are still being solved. */
  openTypes: readonly Type[];
}

export interface CallArgument {
  label: string | undefined;
  type: Type;
  value: Expression;
  isInout: boolean;
}

export interface Application {
  node: Expression;
  args: readonly CallArgument[];
  trailingCount: number;
  isOperator: boolean;
}

/** A use of a name: its node, what it is applied to if anything, and the variable for the type of the whole. */
export interface Use {
  node: Expression;
  application: Application | undefined;
  result: TypeVariable;
  frame: Frame;
  /** Whether an assignment writes it, a member is taken of it, or neither. */
  position: "assigned" | "base" | "value";
  /** The call in `delegate.method?(...)`, whose labels choose among optional requirements. */
  laterCall: CallExpression | undefined;
}

/** The use that a call makes of its callee's value, such as that of an initializer after a type's name. */
export function ofWholeCall({ result, frame, position, laterCall }: Use, application: Application): Use {
  return { node: application.node, application, result, frame, position, laterCall };
}

export interface Candidate {
  entity: Declared;
  /** The type of the value that it is a member of. An operator's is left to its operands. */
  base: Type | undefined;
  /** What choosing it costs, before anything is converted. */
  penalties: readonly Penalty[];
  /** For a `subscript(dynamicMember:)` that stands in for the member: looks the member up through it. */
  lookUp?: () => boolean;
}

export type LiteralKind = "integer" | "float" | "string" | "interpolation" | "boolean" | "nil";

/** An expression that takes its type from its context. */
export type Contextual = { node: Expression; variable: TypeVariable } & (
  | { form: "literal"; literal: LiteralKind; frame: Frame }
  | { form: "array"; element: TypeVariable }
  | { form: "dictionary"; key: TypeVariable; value: TypeVariable }
  | { form: "closure"; node: ClosureExpression; own: FunctionType; frame: Frame }
  | { form: "keyPath"; root: Type; value: Type; components: readonly Expression[]; frame: Frame }
  | { form: "implicitMember" }
);

export type Constraint =
  | { kind: "relation"; from: Type; to: Type; relation: TypeRelation; origin: Expression | undefined }
  | { kind: "conforms"; type: Type; protocol: Nominal }
  | { kind: "class"; type: Type }
  | { kind: "contextual"; contextual: Contextual }
  /** The type that a variable has if nothing else gives it one. With none, something else must. */
  | { kind: "fallback"; variable: TypeVariable; type: Type | undefined }
  | MemberConstraint
  | ChoiceConstraint
  | OperatorConstraint
  | BodyConstraint
  | { kind: "apply"; callee: Type; use: Use }
  | { kind: "unwrap"; optional: Type; result: TypeVariable; node: Expression };

export interface MemberConstraint {
  kind: "member";
  base: Type;
  name: string;
  labels: readonly string[] | undefined;
  /** `.name`, whose base is the type that the context wants. */
  isImplicit: boolean;
  use: Use;
}

export interface ChoiceConstraint {
  kind: "choice";
  candidates: readonly Candidate[];
  use: Use;
}

export interface OperatorConstraint {
  kind: "operator";
  name: string;
  /** The `Modifier` of a prefix or postfix operator, or else 0. */
  fixity: number;
  use: Use;
}

/** A closure whose type is known in shape, and whose body has not been looked at. */
export interface BodyConstraint {
  kind: "body";
  node: ClosureExpression;
  type: FunctionType;
  frame: Frame;
}

/** The variable that a constraint will bind once it is solved. */
export function producedBy(constraint: Constraint): Type | undefined {
  return constraint.kind === "unwrap" ? constraint.result : useIn(constraint)?.result;
}

export function useIn(constraint: Constraint): Use | undefined {
  const { kind } = constraint;
  return kind === "member" || kind === "choice" || kind === "operator" || kind === "apply" ? constraint.use : undefined;
}

/** The types in a constraint, through which it is connected to others. */
export function typesIn(constraint: Constraint): readonly Type[] {
  switch (constraint.kind) {
    case "relation":
      return [constraint.from, constraint.to];
    case "conforms":
    case "class":
      return [constraint.type];
    case "fallback":
      return [constraint.variable];
    case "unwrap":
      return [constraint.optional, constraint.result];
    case "body":
      return [constraint.type, ...constraint.frame.openTypes];
    case "contextual":
      return typesOfContextual(constraint.contextual);
    default: {
      const types: Type[] = [constraint.use.result];
      const args = constraint.use.application?.args ?? NONE;
      for (let i = 0; i < args.length; i++) if (args[i].type.has & Has.Variable) types.push(args[i].type);
      if (constraint.kind === "member") types.push(constraint.base);
      if (constraint.kind === "apply") types.push(constraint.callee);
      if (constraint.kind === "choice") {
        const { candidates } = constraint;
        for (let i = 0; i < candidates.length; i++) {
          const { base } = candidates[i];
          if (base && base.has & Has.Variable) types.push(base);
        }
      }
      return types;
    }
  }
}

function typesOfContextual(contextual: Contextual): readonly Type[] {
  switch (contextual.form) {
    case "array":
      return [contextual.variable, contextual.element];
    case "dictionary":
      return [contextual.variable, contextual.key, contextual.value];
    case "closure":
      return [contextual.variable, contextual.own, ...contextual.frame.openTypes];
    case "keyPath":
      return [contextual.variable, contextual.root, contextual.value];
    case "literal":
      return contextual.literal === "interpolation"
        ? [contextual.variable, ...contextual.frame.openTypes]
        : [contextual.variable];
    default:
      return [contextual.variable];
  }
}
