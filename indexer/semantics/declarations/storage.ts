/** How variables and subscripts are read and written. */
import { type AccessorKind, Modifier, type Accessor } from "../../syntax/tree.js";
import { permits } from "../lookup/access.js";
import { AccessorEntity, type ValueEntity, type Variable, isRequirement } from "../model/entities.js";
import { nominalOf } from "../lookup/extensions.js";
import { requiresClass } from "./conformances.js";
import type { FileUnit } from "../model/modules.js";
import { innerScope } from "../model/scope.js";
import { NONE } from "../model/types.js";
import { wrappedValueOf } from "./wrappers.js";

export function accessorOf(storage: ValueEntity, form: AccessorKind): AccessorEntity {
  const known = storage.accessorEntities ?? NONE;
  for (let i = 0; i < known.length; i++) if (known[i].form === form) return known[i];
  const scope = storage.kind === "callable" ? innerScope(storage) : storage.scope;
  const accessor = new AccessorEntity(form, storage, writtenAccessor(storage, form), scope);
  storage.accessorEntities = [...known, accessor];
  return accessor;
}

function writtenAccessor({ accessors }: ValueEntity, form: AccessorKind): Accessor | undefined {
  return accessors.length ? accessors.find(({ kind }) => kind === form) : undefined;
}

export function isStored(variable: Variable): boolean {
  return !isRequirement(variable) && variable.accessors.every(({ kind }) => kind === "willSet" || kind === "didSet");
}

const WRITERS: readonly AccessorKind[] = ["set", "_modify", "unsafeMutableAddress"];

export function isSettable(storage: ValueEntity, from: FileUnit): boolean {
  const { setterAccess } = storage.head;
  if (setterAccess && !permits(setterAccess, storage, from)) return false;
  if (storage.kind === "variable" && isStored(storage)) {
    const wrapped = wrappedValueOf(storage);
    return wrapped ? isSettable(wrapped, from) : !storage.isLet;
  }
  return storage.accessors.some(({ kind }) => WRITERS.includes(kind));
}

/** Whether `self` is a reference in the member's context, so that no member mutates it. */
export function hasReferenceSelf(member: ValueEntity): boolean {
  const nominal = member.context && nominalOf(member.context);
  return (
    nominal !== undefined &&
    (nominal.isClass || (nominal.isProtocol && isRequirement(member) && requiresClass(nominal)))
  );
}

/** Whether writing the member writes its base. */
export function hasMutatingSetter(storage: ValueEntity): boolean {
  if (storage.isStatic || hasReferenceSelf(storage)) return false;
  const wrapped = storage.kind === "variable" ? wrappedValueOf(storage) : undefined;
  if (wrapped) return hasMutatingSetter(wrapped);
  const writer = storage.accessors.find(({ kind }) => WRITERS.includes(kind));
  return !writer || !(writer.modifiers & Modifier.Nonmutating);
}

export function hasMutatingGetter(storage: ValueEntity): boolean {
  if (storage.isStatic || hasReferenceSelf(storage)) return false;
  return (
    storage.is(Modifier.Lazy) ||
    storage.accessors.some(({ kind, modifiers }) => kind === "get" && modifiers & Modifier.Mutating)
  );
}

/** A variable whose type is written with `?` or `!` starts as `nil`. */
export function defaultsToNil(variable: Variable): boolean {
  let { annotation } = variable;
  while (annotation?.kind === "parenType" || annotation?.kind === "attributedType") annotation = annotation.base;
  return !variable.isLet && (annotation?.kind === "optionalType" || annotation?.kind === "unwrappedType");
}
