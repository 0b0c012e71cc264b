import type { TypeContext, ValueEntity, Variable } from "./entities.js";
import type { Type } from "./types.js";

/** How closely a member's type must follow that of another. */
export type SignatureMatch = "exact" | "override" | "witness";

/** All that declarations ask of inference. Inference imports them, so they reach it only through `Program.checker`. */
export interface Checker {
  /** The type of the pattern that declares a variable, where only its initial value can tell. */
  bindingType(variable: Variable): Type;
  /** The type of a wrapped property's outermost wrapper. */
  wrapperType(variable: Variable): Type;
  /** Whether `member` can override or witness `target`, for a `self` of this type in this context. */
  signaturesMatch(
    member: ValueEntity,
    target: ValueEntity,
    self: Type,
    context: TypeContext,
    mode: SignatureMatch,
  ): boolean;
  /** Negative where `a` is the better overload, positive where `b` is, and zero where neither. */
  compareDeclarations(a: ValueEntity, b: ValueEntity): number;
}
