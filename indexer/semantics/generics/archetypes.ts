import type { Nominal } from "../model/entities.js";
import { writtenMembers } from "../lookup/members.js";
import type { Module } from "../model/modules.js";
import { underlyingType } from "../declarations/type-resolution.js";
import { mapParts } from "../model/type-structure.js";
import {
  type ExistentialType,
  type OpaqueType,
  type Type,
  ANY,
  Has,
  NONE,
  PROTOCOL_SELF,
  UNKNOWN,
  dependentType,
  rootOf,
} from "../model/types.js";
import { canonicalExistential } from "../declarations/compositions.js";
import { GenericSignature } from "./signature.js";
import { constraintRequirements } from "./signature-builder.js";
import { projectMember } from "./substitution.js";

export interface Bounds {
  /** Closed under refinement. */
  protocols: ReadonlySet<Nominal>;
  superclass: Type | undefined;
  isClass: boolean;
}

/** What is known of a type parameter, an opaque type or a member type of either. */
export function archetypeBounds(type: Type, env: GenericSignature): Bounds {
  const root = rootOf(type);
  if (root.kind !== "opaque") return env.equivalences.classOf(type);
  const bounds = signatureOfBound(root.bound, env.module).equivalences.classOf(rerooted(type));
  if (type !== root) return bounds;
  const superclass = root.bound.kind === "existential" ? (root.bound.superclass ?? bounds.superclass) : root.bound;
  return { protocols: bounds.protocols, superclass, isClass: bounds.isClass || superclass?.kind === "nominal" };
}

function boundSignaturesOf(): Map<string, GenericSignature> {
  return new Map();
}

/** `<Self where Self: bound>`, leaving out all in the bound that could mention other generic parameters. */
function signatureOfBound(bound: Type, module: Module): GenericSignature {
  const { protocols, anyObject } = bound.kind === "existential" ? bound : ANY;
  const signatures = module.program.memo.cached(boundSignaturesOf, module);
  const key = `${protocols.map((protocol) => protocol.id).join()}${anyObject}`;
  let signature = signatures.get(key);
  if (!signature) {
    const requirements = constraintRequirements(PROTOCOL_SELF, { ...ANY, protocols, anyObject });
    signatures.set(key, (signature = new GenericSignature(module, NONE, requirements, NONE, undefined)));
  }
  return signature;
}

function rerooted(type: Type): Type {
  return type.kind === "dependent" ? dependentType(rerooted(type.base), type.name) : PROTOCOL_SELF;
}

/** A member type of an opaque type, or of a member type of one. */
export function opaqueMember(base: Type, root: OpaqueType, name: string, env: GenericSignature): Type {
  if (root.bound.kind === "unknown") return UNKNOWN;
  const bindings = root.bound.kind === "existential" ? root.bound.bindings : NONE;
  const restore = (type: Type): Type => {
    if (type === PROTOCOL_SELF) return root;
    if (type.kind !== "dependent") return type.has & Has.Parameter ? mapParts(type, restore) : type;
    const restored = restore(type.base);
    const bound = restored === root ? bindings.find((binding) => binding.name === type.name) : undefined;
    if (bound) return bound.type;
    return rootOf(restored) === root ? dependentType(restored, type.name) : projectMember(restored, type.name, env);
  };
  return restore(signatureOfBound(root.bound, env.module).reduce(dependentType(rerooted(base), name)));
}

/** A member type of an existential: what it is bound to, or else its own constraints as an existential. */
export function erasedMember(base: ExistentialType, name: string, env: GenericSignature): Type {
  const signature = signatureOfBound(base, env.module);
  const erase = (type: Type): Type => {
    if (type === PROTOCOL_SELF) return base;
    if (type.kind !== "dependent") return type.has & Has.Parameter ? mapParts(type, erase) : type;
    const bound = base.bindings.find((binding) => binding.name === type.name && type.base === PROTOCOL_SELF);
    if (bound) return bound.type;
    const { protocols, superclass, isClass } = signature.equivalences.classOf(type);
    return canonicalExistential([...protocols], superclass, isClass, NONE);
  };
  return erase(signature.reduce(dependentType(PROTOCOL_SELF, name)));
}

/** The type that an alias in one of these protocols or their extensions stands for, in terms of `Self`. */
export function aliasInProtocols(protocols: Iterable<Nominal>, name: string, module: Module): Type | undefined {
  for (const protocol of protocols) {
    for (const member of writtenMembers(protocol, name, module)) {
      if (member.kind === "alias" && !member.syntax.genericParameters.length) {
        return underlyingType(member);
      }
    }
  }
  return undefined;
}
