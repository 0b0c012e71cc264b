import type { Declared, Entity, Extension } from "../semantics/entities.js";
import { nominalOf } from "../semantics/extensions.js";
import type { GenericSignature } from "../semantics/generics/signature.js";
import { inheritedNominals } from "../semantics/inheritance.js";
import { activeMembers } from "../semantics/members.js";
import { firstDerivedMember } from "../semantics/synthesis.js";
import type { Type } from "../semantics/types.js";
import { ACCESSOR_CODES, EntityMangler } from "./entities.js";

const approximate = new WeakSet<Entity>();

/** Empty for an extension that adds nothing, which the compiler gives no USR. */
export function usrOf(entity: Entity): string {
  if (entity.kind === "module") return moduleUsr(entity.name);
  return (entity.usr ??= entity.head.usr ?? derivedUsr(entity));
}

export function moduleUsr(name: string): string {
  return `c:@M@${name}`;
}

/** Whether the USR mentions a type of a missing module. */
export function hasApproximateUsr(entity: Entity): boolean {
  return usrOf(entity) !== "" && approximate.has(entity);
}

function derivedUsr(entity: Declared): string {
  if (entity.kind === "extension") return extensionUsr(entity);
  if (entity.kind === "accessor") {
    // An accessor differs from its storage only in the letter before any `Z`.
    const storage = usrOf(entity.storage);
    if (approximate.has(entity.storage)) approximate.add(entity);
    if (storage.startsWith("s:") && !storage.includes("12_Concurrency"))
      return storage.replace(/p(Z?)$/, `${ACCESSOR_CODES[entity.form]}$1`);
  }
  const mangler = new EntityMangler(entity.module.emptySignature);
  mangler.usesAbiModuleNames = entity.kind === "accessor";
  mangler.entity(entity);
  if (mangler.isApproximate) approximate.add(entity);
  return `s:${mangler.text}`;
}

/** An extension is named after its first member, or else after its type and first conformance. */
function extensionUsr(extension: Extension): string {
  const member = activeMembers(extension).at(0) ?? firstDerivedMember(extension);
  const conformance = inheritedNominals(extension).at(0);
  const parts = member ? [member] : conformance ? [nominalOf(extension), conformance] : [];
  if (parts.some(hasApproximateUsr)) approximate.add(extension);
  return parts.length ? `s:e:${parts.map(usrOf).join("")}` : "";
}

/** The name by which SourceKit identifies a type. */
export function typeUsr(type: Type, signature: GenericSignature): string {
  const mangler = new EntityMangler(signature);
  mangler.type(type);
  return `$s${mangler.text}D`;
}
