import type { AccessLevel } from "../../syntax/tree.js";
import { type Declared, type Extension, isPrebuilt, isRequirement } from "../model/entities.js";
import type { FileUnit } from "../model/modules.js";
import type { Region } from "../model/scope.js";
import { nominalsNamedBy } from "./nominal-names.js";

/** Access is decided for a file as a whole, so a `@testable` import counts in whichever branch it stands. */
const ANY_REGION: Region = "";

/** The access that a declaration states, or takes from its extension, protocol or enum. */
export function formalAccess(entity: Declared): AccessLevel {
  return (entity.access ??= entity.head.access ?? defaultAccess(entity));
}

function defaultAccess(entity: Declared): AccessLevel {
  const { parent } = entity;
  if (entity.kind === "accessor") return formalAccess(entity.storage);
  if (isPrebuilt(entity) || entity.kind === "genericParam") return "public";
  if (parent.kind === "extension")
    return widened(parent.head.access ?? (namesPrivateType(parent) ? "fileprivate" : "internal"));
  if (parent.kind !== "nominal") return "internal";
  const followsParent = isRequirement(entity) || parent.isProtocol || (entity.kind === "callable" && entity.element);
  return followsParent ? widened(formalAccess(parent)) : "internal";
}

function widened(access: AccessLevel): AccessLevel {
  return access === "private" ? "fileprivate" : access;
}

export function isFilePrivate(access: AccessLevel | undefined): boolean {
  return access === "private" || access === "fileprivate";
}

export function permits(access: AccessLevel, entity: Declared, from: FileUnit): boolean {
  if (isFilePrivate(access)) return entity.file === from;
  if (access !== "internal" || entity.module === from.module) return true;
  // A catalog's declarations may name what its users cannot.
  if (!from.source) return true;
  return from.namesIn(ANY_REGION).imports.some(({ module, testable }) => testable && module === entity.module);
}

export function isAccessible(entity: Declared, from: FileUnit): boolean {
  return entity.file === from || entity.access === "public" || permits(formalAccess(entity), entity, from);
}

/** An extension that is constrained by a private type is no more visible than that type. */
function namesPrivateType({ syntax, scope }: Extension): boolean {
  return syntax.where.some(({ right }) =>
    nominalsNamedBy(right, scope).some((named) => isFilePrivate(formalAccess(named))),
  );
}
