/** Once `T == Box<U>`, what is required of `T.Element` is required of `U`. */
import { typeWitness } from "../declarations/associated-types.js";
import type { Module } from "../model/modules.js";
import { mapParts } from "../model/type-structure.js";
import { type Type, Has, UNKNOWN, dependentType, isTypeParameter } from "../model/types.js";
import { allGenericParams, declaredType } from "./parameters.js";
import { type Requirement, mapRequirement } from "./signature.js";

/** Each requirement, with the member types of such parameters replaced by their witnesses. The same object if it has none. */
export function contracted(requirements: readonly Requirement[], module: Module): readonly Requirement[] {
  const concrete = new Map<Type, Type>();
  for (const each of requirements) {
    if (
      each.kind === "sameType" &&
      each.subject.kind === "parameter" &&
      each.type.kind === "nominal" &&
      each.type.has & Has.Parameter
    )
      concrete.set(each.subject, each.type);
  }
  if (!concrete.size) return requirements;
  return requirements.map((requirement) => {
    let isChanged = false;
    const visit = (type: Type): Type => {
      if (type.kind !== "dependent") return type.has & Has.Parameter ? mapParts(type, visit) : type;
      const base = concrete.get(type.base) ?? visit(type.base);
      isChanged ||= !isTypeParameter(base);
      return memberOf(base, type.name, module);
    };
    const mapped = mapRequirement(requirement, visit);
    const isKnown = !((mapped.subject.has | ("type" in mapped ? mapped.type.has : 0)) & Has.Unknown);
    return isChanged && isKnown ? mapped : requirement;
  });
}

/** The witness is found for the declaration itself, so that no signature for `base` need exist yet. */
function memberOf(base: Type, name: string, module: Module): Type {
  if (base.kind !== "nominal") return isTypeParameter(base) ? dependentType(base, name) : UNKNOWN;
  const generic = declaredType(base.decl);
  const params = allGenericParams(base.decl);
  const visit = (type: Type): Type => {
    if (type.kind === "parameter") return base.args[params.findIndex((param) => param.type === type)] ?? type;
    if (type.kind === "dependent") return memberOf(visit(type.base), type.name, module);
    return type.has & Has.Parameter ? mapParts(type, visit) : type;
  };
  return visit((generic.kind === "nominal" && typeWitness(generic, name, module.emptySignature, true)) || UNKNOWN);
}
