import { classChain, inheritedNominals } from "../semantics/declarations/inheritance.js";
import { isObjectiveC } from "../semantics/declarations/objective-c.js";
import { overriddenBy } from "../semantics/declarations/overrides.js";
import { firstDerivedMember } from "../semantics/declarations/synthesis.js";
import type { GenericSignature } from "../semantics/generics/signature.js";
import { formalAccess, isFilePrivate } from "../semantics/lookup/access.js";
import { nominalOf } from "../semantics/lookup/extensions.js";
import { activeMembers } from "../semantics/lookup/members.js";
import { nominalsNamedBy } from "../semantics/lookup/nominal-names.js";
import { type Declared, type Entity, type Extension, isValueEntity } from "../semantics/model/entities.js";
import type { Type } from "../semantics/model/types.js";
import { Modifier } from "../syntax/tree.js";
import { clangUsr } from "./clang-usr.js";
import { ACCESSOR_CODES, EntityMangler } from "./entities.js";

/** Empty for an extension that adds nothing, which the compiler gives no USR. */
export function usrOf(entity: Entity): string {
  if (entity.kind === "module") return moduleUsr(entity.name);
  return (entity.usr ??= entity.head.usr ?? clangUsr(entity) ?? derivedUsr(entity));
}

export function moduleUsr(name: string): string {
  return `c:@M@${name}`;
}

/** Whether the USR is not, or may not be, the one that the compiler would give. */
export function hasApproximateUsr(entity: Entity): boolean {
  return entity.kind !== "module" && usrOf(entity) !== "" && entity.isUsrApproximate;
}

function derivedUsr(entity: Declared): string {
  if (entity.kind === "extension") return extensionUsr(entity);
  if (entity.kind === "accessor") {
    // An accessor differs from its storage only in the letter before any `Z`.
    const storage = usrOf(entity.storage);
    if (entity.storage.isUsrApproximate) entity.isUsrApproximate = true;
    if (storage.startsWith("s:") && entity.module.name !== "_Concurrency" && !storage.includes("_Concurrency")) {
      const suffix = entity.storage.isStatic ? "Z" : "";
      return storage.slice(0, -1 - suffix.length) + ACCESSOR_CODES[entity.form] + suffix;
    }
  }
  const mangler = new EntityMangler(entity.module.emptySignature);
  mangler.usesAbiModuleNames = entity.kind === "accessor" && !entity.module.program.followsSwift62;
  mangler.name(entity);
  if (mangler.isApproximate || (entity.module.targetsApple && mayBeObjectiveC(entity))) entity.isUsrApproximate = true;
  return `s:${mangler.text}`;
}

/** An extension is named after its first member, or else after its type and first conformance. */
function extensionUsr(extension: Extension): string {
  const member = activeMembers(extension).at(0) ?? firstDerivedMember(extension);
  // An alias of a composition names no one protocol.
  const [stated] = extension.syntax.inherited;
  const isSeveral = stated?.kind === "namedType" && nominalsNamedBy(stated, extension.scope).length > 1;
  const conformance = isSeveral ? undefined : inheritedNominals(extension).at(0);
  const parts = member ? [member] : conformance ? [nominalOf(extension), conformance] : [];
  if (parts.some(hasApproximateUsr)) extension.isUsrApproximate = true;
  return parts.length ? `s:e:${parts.map(usrOf).join("")}` : "";
}

/** The name by which SourceKit identifies a type. */
export function typeUsr(type: Type, signature: GenericSignature): string {
  const mangler = new EntityMangler(signature);
  mangler.type(type);
  return `$s${mangler.text}D`;
}

/** With a superclass from a missing module, we cannot tell whether the compiler would give it a Clang USR. */
function mayBeObjectiveC(entity: Declared): boolean {
  if (isFilePrivate(formalAccess(entity))) return false;
  if (entity.kind === "nominal") return classChain(entity).some(({ isMissing }) => isMissing);
  if (!entity.context || !isValueEntity(entity)) return false;
  // A partial outline may lack the member that it overrides.
  if (entity.is(Modifier.Override) && !overriddenBy(entity).length) return true;
  return isObjectiveC(entity) && mayBeObjectiveC(nominalOf(entity.context));
}
