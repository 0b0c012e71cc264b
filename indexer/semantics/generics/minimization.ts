import { conformsTo, isClassBound, isMarker } from "../declarations/conformances.js";
import { refines, upcast } from "../declarations/inheritance.js";
import { append } from "../model/modules.js";
import { compareTypeParameters, partsOf, sameShape, sameType, typeKey } from "../model/type-structure.js";
import { type Type, NONE, isTypeParameter } from "../model/types.js";
import { contracted } from "./contraction.js";
import { type EquivalenceClass, compareProtocols } from "./equivalences.js";
import { GenericSignature, type Requirement } from "./signature.js";

const KIND_ORDER = { superclass: 0, class: 1, conformance: 2, sameType: 3 };

/** The canonical requirements of a signature: reduced, none implied by the others, and in the language's order. */
export function minimalRequirements(signature: GenericSignature): readonly Requirement[] {
  if (signature.minimal) return signature.minimal;
  if (!signature.own.length) return signature.outer ? minimalRequirements(signature.outer) : NONE;
  const stated = contracted(signature.requirements, signature.module)
    .flatMap(decompose)
    .filter((each) => !isImplicit(each));
  const equalities = stated.filter((each) => each.kind === "sameType");
  const bounds = stated.filter((each) => each.kind !== "sameType").flatMap((each) => anchored(each, signature));
  let requirements = distinct([...bounds, ...equalities]).sort(compareRequirements);
  requirements = withoutRedundant(requirements, signature);
  if (equalities.length) requirements = withCanonicalEqualities(requirements, signature);
  return (signature.minimal = requirements.sort(compareRequirements));
}

/** Conformance to these is the default, and only its absence is ever recorded. */
function isImplicit(requirement: Requirement): boolean {
  const name = requirement.kind === "conformance" ? requirement.protocol.standardName : undefined;
  return name === "Copyable" || name === "Escapable";
}

/** Leaves a type parameter on the left of every requirement. */
function decompose(requirement: Requirement): Requirement[] {
  const { subject } = requirement;
  if (requirement.kind !== "sameType") return isTypeParameter(subject) ? [requirement] : [];
  const { type } = requirement;
  if (isTypeParameter(subject) && !(isTypeParameter(type) && compareTypeParameters(type, subject) < 0))
    return [requirement];
  if (isTypeParameter(type)) return [{ kind: "sameType", subject: type, type: subject }];
  if (!sameShape(subject, type)) return [];
  const others = partsOf(type);
  return partsOf(subject).flatMap((part, i) => decompose({ kind: "sameType", subject: part, type: others[i] }));
}

function anchored(requirement: Requirement, signature: GenericSignature): Requirement[] {
  const subject = signature.reduce(requirement.subject);
  if (!isTypeParameter(subject)) return [];
  if (requirement.kind === "superclass") return [{ ...requirement, subject, type: signature.reduce(requirement.type) }];
  return [{ ...requirement, subject }];
}

function distinct(requirements: readonly Requirement[]): Requirement[] {
  const key = (each: Requirement): string =>
    `${each.kind}${typeKey(each.subject)}:${"type" in each ? typeKey(each.type) : "protocol" in each ? each.protocol.id : ""}`;
  return [...new Map(requirements.map((each) => [key(each), each])).values()];
}

function compareRequirements(a: Requirement, b: Requirement): number {
  return (
    compareTypeParameters(a.subject, b.subject) ||
    KIND_ORDER[a.kind] - KIND_ORDER[b.kind] ||
    (a.kind === "conformance" && b.kind === "conformance" ? compareProtocols(a.protocol, b.protocol) : 0)
  );
}

function signatureWith(requirements: readonly Requirement[], like: GenericSignature): GenericSignature {
  return new GenericSignature(like.module, like.params, requirements, NONE, undefined);
}

function withoutRedundant(requirements: Requirement[], signature: GenericSignature): Requirement[] {
  if (requirements.every((each) => each.kind === "conformance" && each.subject.kind === "parameter")) {
    return requirements.filter((each) => !requirements.some((other) => other !== each && impliesDirectly(other, each)));
  }
  let kept = requirements;
  for (const candidate of requirements.toReversed()) {
    const others = kept.filter((each) => each !== candidate);
    if (isImplied(candidate, signatureWith(others, signature))) kept = others;
  }
  return kept;
}

function impliesDirectly(a: Requirement, b: Requirement): boolean {
  return (
    a.kind === "conformance" && b.kind === "conformance" && a.subject === b.subject && refines(a.protocol, b.protocol)
  );
}

/** Strict where `holds` is lenient: nothing unknown or unstated counts as implied. */
export function isImplied(requirement: Requirement, signature: GenericSignature): boolean {
  const subject = signature.reduce(requirement.subject);
  switch (requirement.kind) {
    case "sameType":
      return sameType(subject, signature.reduce(requirement.type));
    case "class":
      return isClassBound(subject, signature);
    case "superclass": {
      const { type } = requirement;
      if (type.kind === "nominal") return upcast(subject, type.decl, signature) !== undefined;
      const bound = isTypeParameter(subject) ? signature.equivalences.classOf(subject).superclass : undefined;
      return bound !== undefined && sameType(bound, type);
    }
    case "conformance": {
      if (!isTypeParameter(subject)) return true;
      const { protocols, superclass } = signature.equivalences.classOf(subject);
      if (protocols.has(requirement.protocol)) return true;
      if (superclass?.kind !== "nominal") return false;
      return !isMarker(requirement.protocol) && conformsTo(superclass, requirement.protocol, signature);
    }
  }
}

/**
 * The type parameters that the equalities of one class join are written as a chain from the least to the greatest,
 * or each as equal to the concrete type of the class.
 */
function withCanonicalEqualities(requirements: readonly Requirement[], signature: GenericSignature): Requirement[] {
  const groups = new Map<EquivalenceClass, Requirement[]>();
  const result: Requirement[] = [];
  for (const requirement of requirements) {
    if (requirement.kind === "sameType")
      append(groups, signature.equivalences.classOf(requirement.subject), requirement);
    else result.push(requirement);
  }
  for (const [joined, equalities] of groups) {
    const apart = signatureWith(
      requirements.filter((each) => !equalities.includes(each)),
      signature,
    ).equivalences;
    const sides = equalities.flatMap((each): Type[] => ("type" in each ? [each.subject, each.type] : []));
    const anchors = sides.filter(isTypeParameter).map((side) => apart.classOf(side).anchor);
    const members = [...new Map(anchors.map((anchor) => [typeKey(anchor), anchor])).values()].sort(
      compareTypeParameters,
    );
    const reduced = signature.reduce(joined.anchor);
    members.forEach((subject, i) => {
      if (isTypeParameter(reduced)) {
        if (i + 1 < members.length) result.push({ kind: "sameType", subject, type: members[i + 1] });
      } else if (!apart.classOf(subject).concrete) result.push({ kind: "sameType", subject, type: reduced });
    });
  }
  return result;
}

/** The canonical requirements of a signature that an enclosing one does not already imply. */
export function addedRequirements(signature: GenericSignature, outer: GenericSignature): readonly Requirement[] {
  if (signature === outer || (signature.outer === outer && !signature.own.length)) return NONE;
  return minimalRequirements(signature).filter((requirement) => !isImplied(requirement, outer));
}
