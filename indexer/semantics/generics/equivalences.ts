import { conformanceConditions } from "../declarations/conformances.js";
import { protocolClosure } from "../declarations/inheritance.js";
import { membersOf } from "../lookup/members.js";
import type { AssociatedType, Nominal } from "../model/entities.js";
import { compareNames, compareTypeParameters, mapParts, partsOf, sameShape } from "../model/type-structure.js";
import { type Type, Has, PROTOCOL_SELF, dependentType, isTypeParameter } from "../model/types.js";
import { aliasInProtocols } from "./archetypes.js";
import { protocolRequirements } from "./signature-builder.js";
import { type GenericSignature, type Requirement, mapRequirement } from "./signature.js";
import { projectMember } from "./substitution.js";

/** Protocols can describe infinitely many distinct types; past this many, a signature learns nothing more. */
const MAX_CLASSES = 4000;

/** A set of type parameters that are known to be equal, and what is known about them. */
export class EquivalenceClass {
  mergedInto: EquivalenceClass | undefined = undefined;
  /** Closed under refinement. */
  readonly protocols = new Set<Nominal>();
  /** The protocols whose requirements have been applied to it. */
  readonly applied = new Set<Nominal>();
  readonly members = new Map<string, EquivalenceClass>();
  superclass: Type | undefined = undefined;
  concrete: Type | undefined = undefined;
  isClass = false;
  reducing = false;

  /** `anchor` is its least member. */
  constructor(public anchor: Type) {}

  get current(): EquivalenceClass {
    return this.mergedInto ? (this.mergedInto = this.mergedInto.current) : this;
  }
}

/**
 * Congruence closure over type parameters. A protocol's requirements are applied to a class only when a question
 * passes through it, which keeps recursive protocols such as `Collection` finite.
 */
export class Equivalences {
  private readonly roots = new Map<Type, EquivalenceClass>();
  private count = 0;

  constructor(private readonly signature: GenericSignature) {}

  addAll(requirements: readonly Requirement[]): void {
    for (const requirement of requirements) if (requirement.kind !== "sameType") this.add(requirement);
    for (const requirement of requirements) {
      if (requirement.kind !== "sameType") continue;
      this.add(requirement);
    }
    // Equalities carry facts sideways, so all that they join is expanded now.
    for (const requirement of requirements) {
      if (requirement.kind !== "sameType") continue;
      for (const side of [requirement.subject, requirement.type]) if (isTypeParameter(side)) this.classOf(side);
    }
  }

  /** The class of a type parameter, with all that its protocols imply about it. */
  classOf(type: Type): EquivalenceClass {
    if (type.kind !== "dependent") return this.expand(this.rootClass(type));
    const base = this.classOf(type.base);
    if (!base.members.has(type.name) || !associatedTypeIn(base.protocols, type.name)) this.bindAlias(base, type.name);
    return this.expand(this.memberClass(base.current, type.name));
  }

  /** Its base must be reduced already. */
  reduce(type: Type): Type {
    const found = this.classOf(type);
    if (found.reducing) return found.anchor;
    found.reducing = true;
    const concrete = found.concrete ?? this.fromConcreteBase(type) ?? this.fromConcreteBase(found.anchor);
    const reduced = concrete ? this.signature.reduce(concrete) : found.anchor;
    found.reducing = false;
    return reduced;
  }

  /** A member of a type that is concrete, or whose superclass supplies the member. */
  private fromConcreteBase(type: Type): Type | undefined {
    if (type.kind !== "dependent") return undefined;
    const { concrete, superclass, protocols } = this.classOf(type.base);
    if (concrete) return projectMember(this.signature.reduce(concrete), type.name, this.signature);
    if (superclass?.kind !== "nominal") return undefined;
    const declaring = associatedTypeIn(protocols, type.name)?.parent;
    if (declaring?.kind === "nominal" && !conformanceConditions(superclass, declaring, this.signature))
      return undefined;
    return projectMember(superclass, type.name, this.signature);
  }

  /** A member type that is no associated type may be a protocol's alias. */
  private bindAlias(base: EquivalenceClass, name: string): void {
    const member = this.memberClass(base, name);
    if (member.concrete || member.anchor.kind !== "dependent" || member.anchor.name !== name) return;
    if (associatedTypeIn(base.protocols, name)) return;
    const aliased = aliasInProtocols(base.protocols, name, this.signature.module);
    if (aliased) this.equate(member.anchor, replaceSelf(aliased, base.anchor));
  }

  private rootClass(type: Type): EquivalenceClass {
    let root = this.roots.get(type);
    if (!root) this.roots.set(type, (root = new EquivalenceClass(type)));
    return root.current;
  }

  private memberClass(base: EquivalenceClass, name: string): EquivalenceClass {
    let member = base.members.get(name);
    if (!member) {
      this.count++;
      base.members.set(name, (member = new EquivalenceClass(dependentType(base.anchor, name))));
    }
    return member.current;
  }

  private unexpandedClass(type: Type): EquivalenceClass {
    return type.kind === "dependent"
      ? this.memberClass(this.unexpandedClass(type.base), type.name)
      : this.rootClass(type);
  }

  private expand(start: EquivalenceClass): EquivalenceClass {
    let found = start;
    while (found.applied.size < found.protocols.size && this.count < MAX_CLASSES) {
      for (const protocol of found.protocols) {
        if (found.applied.has(protocol)) continue;
        found.applied.add(protocol);
        const self = found.anchor;
        for (const requirement of protocolRequirements(protocol)) {
          this.add(
            self === PROTOCOL_SELF ? requirement : mapRequirement(requirement, (type) => replaceSelf(type, self)),
          );
        }
        if (found.mergedInto) break;
      }
      found = found.current;
    }
    return found;
  }

  private add(requirement: Requirement): void {
    if (requirement.kind === "sameType") return this.equate(requirement.subject, requirement.type);
    if (!isTypeParameter(requirement.subject)) return;
    const subject = this.unexpandedClass(requirement.subject);
    if (requirement.kind === "conformance") {
      for (const protocol of protocolClosure(requirement.protocol)) subject.protocols.add(protocol);
      return;
    }
    if (requirement.kind === "superclass") subject.superclass = requirement.type;
    subject.isClass ||= requirement.kind === "class" || requirement.type.kind !== "unknown";
  }

  private equate(a: Type, b: Type): void {
    if (isTypeParameter(a)) {
      if (isTypeParameter(b)) this.merge(this.unexpandedClass(a), this.unexpandedClass(b));
      else this.makeConcrete(this.unexpandedClass(a), b);
    } else if (isTypeParameter(b)) {
      this.makeConcrete(this.unexpandedClass(b), a);
    } else if ((a.has | b.has) & Has.Parameter && sameShape(a, b)) {
      const others = partsOf(b);
      partsOf(a).forEach((part, i) => this.equate(part, others[i]));
    }
  }

  private makeConcrete(found: EquivalenceClass, type: Type): void {
    if (!found.concrete) found.concrete = type;
    else if (!found.reducing) {
      found.reducing = true;
      this.equate(found.concrete, type);
      found.reducing = false;
    }
  }

  private merge(a: EquivalenceClass, b: EquivalenceClass): void {
    if (a === b) return;
    const [kept, absorbed] = compareTypeParameters(a.anchor, b.anchor) <= 0 ? [a, b] : [b, a];
    absorbed.mergedInto = kept;
    for (const protocol of absorbed.protocols) kept.protocols.add(protocol);
    for (const protocol of absorbed.applied) kept.applied.add(protocol);
    kept.superclass ??= absorbed.superclass;
    kept.isClass ||= absorbed.isClass;
    if (absorbed.concrete) this.makeConcrete(kept, absorbed.concrete);
    for (const [name, member] of absorbed.members) {
      const owner = kept.current;
      const existing = owner.members.get(name);
      if (existing) this.merge(existing.current, member.current);
      else {
        owner.members.set(name, member);
        lowerAnchor(member.current, dependentType(owner.anchor, name));
      }
    }
  }
}

function lowerAnchor(found: EquivalenceClass, anchor: Type): void {
  if (compareTypeParameters(anchor, found.anchor) >= 0) return;
  found.anchor = anchor;
  for (const [name, member] of found.members) lowerAnchor(member.current, dependentType(anchor, name));
}

/** Purely structural: member types are left unresolved. */
export function replaceSelf(type: Type, self: Type): Type {
  if (type === PROTOCOL_SELF) return self;
  return type.has & Has.Parameter ? mapParts(type, (part) => replaceSelf(part, self)) : type;
}

export function compareProtocols(a: Nominal, b: Nominal): number {
  const depth = (protocol: Nominal): number => Number(protocol.parent.kind !== "module");
  return depth(a) - depth(b) || compareNames(a.module.name, b.module.name) || compareNames(a.name, b.name);
}

export function ownAssociatedType(protocol: Nominal, name: string): AssociatedType | undefined {
  for (const member of membersOf(protocol).named(name)) if (member.kind === "associatedType") return member;
  return undefined;
}

/** Of the associated types of this name, the least one that restates no other. */
export function associatedTypeIn(protocols: Iterable<Nominal>, name: string): AssociatedType | undefined {
  let best: Nominal | undefined;
  for (const protocol of protocols) {
    if (!ownAssociatedType(protocol, name)) continue;
    if (protocolClosure(protocol).some((base) => base !== protocol && ownAssociatedType(base, name))) continue;
    if (!best || compareProtocols(protocol, best) < 0) best = protocol;
  }
  return best && ownAssociatedType(best, name);
}
