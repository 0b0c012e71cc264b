import { type Entity, type Extension, GenericParam } from "../../indexer/semantics/model/entities.js";
import { allGenericParams } from "../../indexer/semantics/generics/parameters.js";
import type { GenericSignature, Requirement } from "../../indexer/semantics/generics/signature.js";
import { innerScope } from "../../indexer/semantics/model/scope.js";
import type { Type } from "../../indexer/semantics/model/types.js";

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

export function rootOf(type: Type): Type {
  return type.kind === "dependent" ? rootOf(type.base) : type;
}

/** A parameter that is written as `some P` has its requirements there. */
export function withoutOpaque(requirements: readonly Requirement[], { params }: GenericSignature): Requirement[] {
  const isOpaque = (type: Type): boolean => params.some((param) => !param.name && param.type === rootOf(type));
  return requirements.filter((each) => !isOpaque(each.subject) && !("type" in each && isOpaque(each.type)));
}
