import type { Expression } from "../../syntax/tree.js";
import type { Declared, Nominal } from "../model/entities.js";
import type { Type } from "../model/types.js";

/** Why a constraint does not hold. `node` is where, if the constraint came from one expression. */
export type Failure = { node: Expression | undefined } & (
  | { reason: "conversion"; from: Type; to: Type }
  | { reason: "conformance"; type: Type; protocol: Nominal }
  | { reason: "not-a-class" | "not-optional"; type: Type }
  /** A literal, a closure or a key path cannot have this type. */
  | { reason: "literal" | "closure" | "key-path"; type: Type }
  | { reason: "no-member"; type: Type; name: string }
  /** The labels or the number of the arguments suit none of the candidates, or their types suit none. */
  | { reason: "arguments"; candidates: readonly Declared[] }
  /** An argument has an `&` that its parameter does not take, or lacks one. */
  | { reason: "inout" }
);

/** The failure with each of its types mapped. */
export function mapFailure(failure: Failure, map: (type: Type) => Type): Failure {
  if (failure.reason === "conversion") return { ...failure, from: map(failure.from), to: map(failure.to) };
  return "type" in failure ? { ...failure, type: map(failure.type) } : failure;
}
