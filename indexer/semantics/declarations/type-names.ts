import type { NamedTypeNode } from "../../syntax/tree.js";
import type { AssociatedType, Entity, Nominal } from "../model/entities.js";
import type { Scope } from "../model/scope.js";
import type { Type } from "../model/types.js";

/** Receives what the names in some type syntax mean, as it is resolved. */
export class TypeNames {
  /** Null where a name means nothing that has a declaration. */
  readonly targets = new Map<NamedTypeNode, Entity | null>();
  /** The members of type parameters, which can be looked up only once the signature is complete. */
  readonly members = new Map<NamedTypeNode, { base: Type; scope: Scope }>();
  /** The associated types that are named on a type which does not declare them. Their targets are null. */
  readonly inferred = new Map<NamedTypeNode, { associated: AssociatedType; nominal: Nominal }>();

  /** `observe` is told the scope of each name before it is looked up. */
  constructor(readonly observe?: (node: NamedTypeNode, scope: Scope) => void) {}

  clear(): void {
    if (this.targets.size) this.targets.clear();
    if (this.members.size) this.members.clear();
    if (this.inferred.size) this.inferred.clear();
  }
}
