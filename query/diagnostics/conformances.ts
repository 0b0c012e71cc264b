/** Conformances that lack requirements. */
import {
  type AssociatedType,
  type Declared,
  type Nominal,
  type TypeContext,
  type ValueEntity,
  fullName,
  isImported,
  isOperatorName,
  isRequirement,
  isValueEntity,
} from "../../indexer/semantics/model/entities.js";
import { containsType, mapParts, partsOf, sameShape, sameType } from "../../indexer/semantics/model/type-structure.js";
import {
  type Type,
  Has,
  PROTOCOL_SELF,
  UNKNOWN,
  isTypeParameter,
  rootOf,
  withoutOptionals,
} from "../../indexer/semantics/model/types.js";
import { Modifier } from "../../indexer/syntax/tree.js";
import {
  activeMembers,
  allGenericParams,
  allProtocols,
  archetypeBounds,
  classChain,
  contextSubstitution,
  declaredType,
  holds,
  lookupTopLevel,
  nominalOf,
  ownConformances,
  ownMembers,
  signatureOf,
  substituteRequirement,
  valueType,
  witnessDeclaration,
  witnessIn,
  lookupInNominal,
} from "../analysis/front-end.js";
import { couldWitness, protocolRequirements, typeWitness } from "../analysis/unseen-names.js";
import { mayBeDerived } from "./derivation.js";
import { type Finding, nameSpan } from "./findings.js";
import { type Stubbed, stubsFix } from "./stubs.js";
import type { Subject } from "./subject.js";
import { mayBeUnavailable } from "./unavailable.js";
import type { Unseen } from "./unseen.js";

/** One finding for each protocol. They share a fix-it, since one stub may serve several protocols. */
export function missingRequirements({ checked, unseen }: Subject, context: TypeContext): Finding[] {
  const nominal = nominalOf(context);
  if (nominal.isProtocol || nominal.isMissing || context.syntax.inherited.length === 0) return [];
  if (mayBeUnavailable(context.head.attributes) || mayBeUnavailable(nominal.head.attributes)) return [];
  const superclass = classChain(nominal).at(1);
  const inherited = superclass ? allProtocols(superclass, context.module) : [];
  const checker = new ConformanceChecker(context, unseen);
  const lacking = [...ownConformances(nominal, context.module).values()]
    .filter(({ protocol, context: stated }) => stated === context && !inherited.includes(protocol))
    .map(({ protocol }) => ({ protocol, missing: checker.missingOf(protocol) }))
    .filter(({ missing }) => missing.length > 0);
  if (lacking.length === 0) return [];
  const all = lacking.flatMap(({ missing }) => missing);
  const fix = stubsFix(checked.text, context, [...checker.undecidedBy(all), ...all]);
  const at =
    context.kind === "nominal"
      ? nameSpan(checked.text, context.pos, context.name)
      : { pos: context.syntax.pos, end: context.syntax.extended.end };
  return lacking.map(({ protocol, missing }) => ({
    at,
    code: "missing-requirements",
    message: `type '${nominal.name}' does not conform to protocol '${protocol.name}'; missing ${[...new Set(missing.map((each) => `'${fullName(each)}'`))].join(", ")}`,
    fix,
  }));
}

class ConformanceChecker {
  private readonly nominal: Nominal;
  private readonly self: Type;

  constructor(
    private readonly context: TypeContext,
    private readonly unseen: Unseen,
  ) {
    this.nominal = nominalOf(context);
    this.self = declaredType(this.nominal);
  }

  missingOf(protocol: Nominal): Stubbed[] {
    // An outline may lack a default implementation, and Objective-C lets a witness go by its selector.
    if (protocol.origin === "outline" || isImported(protocol)) return [];
    const requirements = activeMembers(protocol).filter(
      (each) =>
        !each.is(Modifier.Optional) &&
        !mayBeUnavailable(each.head.attributes) &&
        !(each.module.catalog && each.name[0] === "_"),
    );
    const types = requirements.filter(
      (each): each is AssociatedType => each.kind === "associatedType" && this.lacksType(each),
    );
    return [...types, ...requirements.filter(isValueEntity).filter((each) => this.lacksWitness(each))];
  }

  private lacksWitness(requirement: ValueEntity): boolean {
    const { context, unseen } = this;
    if (witnessIn(context, requirement) || mayBeDerived(requirement, context, unseen)) return false;
    return (
      !this.mayBeUnseen(requirement) &&
      this.namesakesOf(requirement).every((each) => this.cannotWitness(each, requirement))
    );
  }

  private mayBeUnseen(requirement: ValueEntity): boolean {
    const { unseen, nominal } = this;
    const { name } = requirement;
    if (!unseen.knowsOwnMembers(nominal, name)) return true;
    if (!unseen.mayExtend(nominal, name)) return isOperatorName(name) && unseen.lacksModule;
    // No member of the SDK names one of the project's types, unless it is generic.
    const isOwnType = (part: Type): boolean =>
      part.kind === "nominal" && part.decl.origin === "swift" && part.decl !== nominal;
    const isOwnProtocol = (part: Type): boolean =>
      part.kind === "existential" && part.protocols.some(({ origin }) => origin === "swift");
    const isGeneric = classChain(nominal).some((each) => each.origin !== "swift" && allGenericParams(each).length > 0);
    const isPlain = !unseen.lacksModule && nominal.origin === "swift" && !isGeneric && !isOperatorName(name);
    const hasAssociatedTypes = allProtocols(nominal, this.context.module).some(
      (each) =>
        each.origin !== "swift" &&
        each.name !== "View" &&
        activeMembers(each).some(({ kind }) => kind === "associatedType"),
    );
    return (
      !isPlain ||
      hasAssociatedTypes ||
      !containsType(valueType(requirement), (part) => isOwnType(part) || isOwnProtocol(part))
    );
  }

  /** Whatever their types. Inactive ones count, since the platform that we assume may not be the user's. */
  private namesakesOf(requirement: ValueEntity): ValueEntity[] {
    const { name } = requirement;
    const { module, scope } = this.context;
    const members = lookupInNominal(this.nominal, name, module);
    return [...members, ...(isOperatorName(name) ? lookupTopLevel(name, scope) : [])]
      .filter(isValueEntity)
      .filter((each) => !isRequirement(each) && (couldWitness(each, requirement) || each.attribute("_implements")));
  }

  /** A second opinion on the checker's: the two differ in a way that no inference could bridge. */
  private cannotWitness(candidate: ValueEntity, requirement: ValueEntity): boolean {
    const env = signatureOf(this.context);
    const { context } = candidate;
    if (context?.kind === "extension") {
      const substitution = contextSubstitution(this.self, context, env);
      const isSettled = (type: Type): boolean => !this.isInferred(type);
      const fails = signatureOf(context).own.some((each) => {
        const concrete = substituteRequirement(each, substitution);
        const isKnown = each.kind !== "conformance" || !this.unseen.mayAddConformance(concrete.subject);
        return (
          isSettled(each.subject) && (!("type" in each) || isSettled(each.type)) && isKnown && !holds(concrete, env)
        );
      });
      if (fails || (nominalOf(context).isProtocol && !this.adoptsBoundsOf(context))) return true;
    }
    if (!context && candidate.module.catalog && this.nominal.origin === "swift" && !this.mayTakeSelf(candidate))
      return true;
    return differ(this.asMember(candidate), this.asMember(requirement), requirement.name === "init");
  }

  /** `Iterator == Self` asks that the type be an iterator, whatever is inferred. */
  private adoptsBoundsOf(extension: TypeContext): boolean {
    const adopted = allProtocols(this.nominal, this.context.module);
    const { protocols } = archetypeBounds(PROTOCOL_SELF, signatureOf(extension));
    return (
      [...protocols].every((each) => each.isMarker || adopted.includes(each)) || this.unseen.mayExtend(this.nominal, "")
    );
  }

  /** The associated types that these requirements name, and that only the requirements' witnesses could decide. */
  undecidedBy(missing: readonly Stubbed[]): AssociatedType[] {
    const { self, nominal, context } = this;
    const members = allProtocols(nominal, context.module).flatMap((each) => activeMembers(each));
    const isUndecided = ({ name }: AssociatedType): boolean => {
      if (this.isWritten(name) || !missing.some((each) => isValueEntity(each) && mentions(valueType(each), name)))
        return false;
      const witness = self.kind === "nominal" ? typeWitness(self, name, signatureOf(context)) : undefined;
      const isOwn = (each: ValueEntity): boolean => !!each.context && !nominalOf(each.context).isProtocol;
      const isInferable = (member: Declared): boolean =>
        isValueEntity(member) && mentions(valueType(member), name) && this.namesakesOf(member).some(isOwn);
      return (!witness || witness.kind === "unknown" || sameType(witness, self)) && !members.some(isInferable);
    };
    return members.filter((each): each is AssociatedType => each.kind === "associatedType" && isUndecided(each));
  }

  /** Whether a generic operator's bounds allow this type as its first operand. */
  private mayTakeSelf(operator: ValueEntity): boolean {
    const type = valueType(operator);
    const first = type.kind === "function" ? type.params.at(0)?.type : undefined;
    const protocols = allProtocols(this.nominal, this.context.module);
    return !signatureOf(operator).own.some(
      (each) =>
        each.kind === "conformance" &&
        each.subject === first &&
        !each.protocol.isMarker &&
        !protocols.includes(each.protocol),
    );
  }

  /** Its type with `Self` and the written associated types put in. What has yet to be inferred is unknown. */
  private asMember(member: ValueEntity): Type {
    const { context } = member;
    const outer = context ? allGenericParams(context).map(({ type }): Type => type) : [];
    const substitution = context && contextSubstitution(this.self, context, signatureOf(this.context));
    const isInProtocol = context && nominalOf(context).isProtocol;
    const convert = (part: Type): Type => {
      if (!isTypeParameter(part))
        return part.kind === "opaque" || part.kind === "dynamicSelf" ? UNKNOWN : mapParts(part, convert);
      const isOpen = !outer.includes(rootOf(part)) || (isInProtocol && this.isInferred(part));
      return substitution && !isOpen ? substitution.apply(part) : UNKNOWN;
    };
    return convert(valueType(member));
  }

  /** Whether it names an associated type of `Self` that no declaration supplies. */
  private isInferred(type: Type): boolean {
    return containsType(
      type,
      (part) => part.kind === "dependent" && part.base === PROTOCOL_SELF && !this.isWritten(part.name),
    );
  }

  private isWritten(name: string): boolean {
    const { nominal, context } = this;
    return (
      allGenericParams(nominal).some((param) => param.name === name) ||
      classChain(nominal).some((each) => ownMembers(each, name, context.module).length > 0)
    );
  }

  /** Nothing is left from which the compiler could infer it. */
  private lacksType(associated: AssociatedType): boolean {
    const { self, nominal, context, unseen } = this;
    const { name } = associated;
    if (self.kind !== "nominal" || unseen.mayExtend(nominal, name) || this.isWritten(name)) return false;
    if (witnessDeclaration(self, name, context.module)) return false;
    const witness = typeWitness(self, name, signatureOf(context));
    if (witness && witness !== UNKNOWN) return false;
    const mayDecide = (member: Declared): boolean =>
      isValueEntity(member)
        ? mentions(valueType(member), name) && this.namesakesOf(member).length > 0
        : member.kind === "associatedType" && member.name === name && member.syntax.type !== undefined;
    return !allProtocols(nominal, context.module).some(
      (protocol) =>
        activeMembers(protocol).some(mayDecide) ||
        ownMembers(protocol, name, context.module).some(({ kind }) => kind === "alias") ||
        protocolRequirements(protocol).some(
          (each) => each.kind === "sameType" && (mentions(each.subject, name) || mentions(each.type, name)),
        ),
    );
  }
}

function mentions(type: Type, associatedType: string): boolean {
  return containsType(type, (part) => part.kind === "dependent" && part.name === associatedType);
}

/** Whether two types differ whatever their unknown parts are. Optionality, effects and attributes do not count. */
function differ(first: Type, second: Type, ignoresResult = false): boolean {
  const [a, b] = [withoutOptionals(first), withoutOptionals(second)];
  if (a.kind === "unknown" || b.kind === "unknown" || (a.has | b.has) & Has.Opaque) return false;
  if (a.kind === "function" && b.kind === "function")
    return (
      (a.params.length === b.params.length && a.params.some((param, i) => differ(param.type, b.params[i].type))) ||
      (!ignoresResult && differ(a.result, b.result))
    );
  if (a.kind !== b.kind) return true;
  if (a.kind !== "nominal" && a.kind !== "parameter") return false;
  const others = partsOf(b);
  return !sameShape(a, b) || partsOf(a).some((part, i) => differ(part, others[i]));
}
