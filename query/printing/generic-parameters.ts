import type { Type } from "../../indexer/semantics/model/types.js";
import type { GenericSignature, Requirement } from "../analysis/front-end.js";

export function rootOf(type: Type): Type {
  return type.kind === "dependent" ? rootOf(type.base) : type;
}

/** A parameter that is written as `some P` has its requirements there. */
export function withoutOpaque(requirements: readonly Requirement[], { params }: GenericSignature): Requirement[] {
  const isOpaque = (type: Type): boolean => params.some((param) => !param.name && param.type === rootOf(type));
  return requirements.filter((each) => !isOpaque(each.subject) && !("type" in each && isOpaque(each.type)));
}
