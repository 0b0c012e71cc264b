import { type Entity, isLocal } from "../../indexer/semantics/model/entities.js";
import { kindOf, subkindOf } from "../analysis/front-end.js";
import { isImplicitParameter } from "./implicit-parameters.js";
import { symbolKindName } from "./symbol-kinds.js";

/** What follows `source.lang.swift.decl.` or `source.lang.swift.ref.`. */
export function kindName(entity: Entity): string {
  if (entity.kind === "variable" && !entity.isParameter && !entity.context && isLocal(entity)) return "var.local";
  if (entity.kind === "nominal" && entity.syntax.kind === "actor") return "actor";
  return symbolKindName(kindOf(entity), subkindOf(entity));
}

/** Outside completion, an actor is a class and `self` is a parameter. */
export function declarationKindName(entity: Entity): string {
  return isImplicitParameter(entity) ? "var.parameter" : kindName(entity).replace(/^actor$/, "class");
}

export function kindUid(entity: Entity, use: "decl" | "ref"): string {
  const name = declarationKindName(entity);
  return `source.lang.swift.${use}.${use === "ref" && name === "var.parameter" ? "var.local" : name}`;
}
