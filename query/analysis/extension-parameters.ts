import { allGenericParams } from "../../indexer/semantics/generics/parameters.js";
import { type Entity, type Extension, GenericParam } from "../../indexer/semantics/model/entities.js";
import { innerScope } from "../../indexer/semantics/model/scope.js";

const copies = new WeakMap<Extension, Map<GenericParam, GenericParam>>();

/** To SourceKit each extension has its own copies of the extended type's generic parameters, with their own USRs. */
export function asSeenFrom<Seen extends Entity>(entity: Seen, viewer: Entity | undefined): Seen | GenericParam {
  if (entity.kind !== "genericParam") return entity;
  let outer = viewer;
  while (outer && outer.kind !== "module" && outer.kind !== "extension") outer = outer.parent;
  if (outer?.kind !== "extension" || !allGenericParams(outer).includes(entity)) return entity;
  let known = copies.get(outer);
  if (!known) copies.set(outer, (known = new Map<GenericParam, GenericParam>()));
  let copy = known.get(entity);
  if (!copy)
    known.set(
      entity,
      (copy = new GenericParam(entity.name, -1, innerScope(outer), entity.type, undefined, entity.isPack)),
    );
  return copy;
}
