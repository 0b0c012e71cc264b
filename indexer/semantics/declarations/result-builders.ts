/** Which result builder applies to a declaration (SE-0289). */
import type { Attribute } from "../../syntax/tree.js";
import { selfTypeOf } from "../generics/parameters.js";
import { signatureOf } from "../generics/signature-builder.js";
import { contextSubstitution } from "../generics/substitution.js";
import { nominalOf } from "../lookup/extensions.js";
import { membersOf } from "../lookup/members.js";
import { type ValueEntity, isValueEntity } from "../model/entities.js";
import type { Scope } from "../model/scope.js";
import { type Type, NONE, existentialType, opaqueType } from "../model/types.js";
import { ownConformances } from "./conformances.js";
import { attributeNominal, resolveType } from "./type-resolution.js";
import { couldWitness } from "./witnesses.js";

export function builderAmong(attributes: readonly Attribute[], scope: Scope): Type | undefined {
  const attribute = attributes.find(
    (each) => attributeNominal(each, scope, "resultBuilder") ?? attributeNominal(each, scope, "_functionBuilder"),
  );
  return attribute?.type && resolveType(attribute.type, scope);
}

/** A witness takes the result builder of the requirement that it satisfies, with its own type for `Self`. */
export function builderOf(entity: ValueEntity, own: readonly Attribute[]): Type | undefined {
  const { context, module, name } = entity;
  const written = builderAmong([...own, ...entity.head.attributes], entity.scope);
  if (written || !context) return written;
  for (const protocol of ownConformances(nominalOf(context), module).keys()) {
    if (protocol.module.isStandard) continue;
    for (const requirement of membersOf(protocol).named(name)) {
      const inherited =
        isValueEntity(requirement) &&
        couldWitness(entity, requirement) &&
        builderAmong(requirement.head.attributes, requirement.scope);
      if (inherited) return contextSubstitution(selfTypeOf(context), protocol, signatureOf(entity)).apply(inherited);
    }
  }
  return undefined;
}

/**
 * What stands for a builder's result, where its outline says that callers use that only through one protocol. It
 * spares reading a closure ahead.
 */
export function erasedResult(builder: Type): Type | undefined {
  const name = builder.kind === "nominal" ? builder.decl.attribute("_erasedResult")?.argumentText : undefined;
  const protocol = name && builder.kind === "nominal" ? builder.decl.module.topLevel(name).at(0) : undefined;
  return protocol?.kind === "nominal" ? opaqueType(undefined, 0, NONE, existentialType([protocol])) : undefined;
}
