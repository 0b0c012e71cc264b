import { Modifier } from "../../syntax/tree.js";
import { nominalOf } from "../lookup/extensions.js";
import type { Entity } from "../model/entities.js";
import { FunctionFlag } from "../model/types.js";

/**
 * Whether code is isolated to the main actor by an attribute on it or around it (SE-0316), or as top-level code is
 * (SE-0343). Isolation that comes from a protocol, a superclass or a closure's callee is not followed.
 */
export function isOnMainActor(owner: Entity): boolean {
  if (owner.kind === "module") return false;
  if (owner.kind === "closure") {
    const flags = owner.type?.kind === "function" ? owner.type.flags : 0;
    if (owner.implicit) return true;
    return !(flags & (FunctionFlag.Sendable | FunctionFlag.IsolatedAny)) && isOnMainActor(owner.parent);
  }
  if (owner.attribute("MainActor")) return true;
  if (owner.kind === "nominal" || owner.is(Modifier.Nonisolated)) return false;
  return isOnMainActor(
    owner.kind === "extension" ? nominalOf(owner) : owner.kind === "accessor" ? owner.storage : owner.parent,
  );
}
