import type { Declared, Entity, Variable } from "../../indexer/semantics/model/entities.js";

/** `self`, or an accessor's `newValue` or `oldValue`. SourceKit puts them at the declaration that has them. */
export function isImplicitParameter(entity: Entity): entity is Variable & { parent: Declared } {
  if (entity.kind !== "variable" || !entity.implicit || entity.standsFor) return false;
  const { kind } = entity.parent;
  return entity.name === "self" ? kind !== "module" : kind === "accessor";
}
