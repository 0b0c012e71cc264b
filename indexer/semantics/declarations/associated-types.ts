/** The types that a conforming type supplies for associated types: written, inferred or defaulted. */
import { ownAssociatedType } from "../generics/equivalences.js";
import { allGenericParams, declaredType, isGeneric, ownGenericParams } from "../generics/parameters.js";
import { protocolRequirements, signatureOf } from "../generics/signature-builder.js";
import type { GenericSignature } from "../generics/signature.js";
import { Substitution, contextSubstitution } from "../generics/substitution.js";
import { isUnavailable } from "../lookup/availability.js";
import { contextsOf } from "../lookup/extensions.js";
import { ownMembers } from "../lookup/member-lookup.js";
import { activeMembers, membersOf, writtenMembers } from "../lookup/members.js";
import { meetsContext } from "../lookup/type-lookup.js";
import { type Nominal, type TypeAlias, type ValueEntity, isRequirement, isValueEntity } from "../model/entities.js";
import type { Question } from "../model/memo.js";
import type { Module } from "../model/modules.js";
import { containsType, partsOf, sameShape, sameType } from "../model/type-structure.js";
import {
  type NominalType,
  type Type,
  FunctionFlag,
  Has,
  PROTOCOL_SELF,
  UNKNOWN,
  nominalType,
  optionalPayload,
  withoutDynamicSelf,
} from "../model/types.js";
import type { NominalView } from "../model/view.js";
import { allProtocols, mayBeSame, ownConformances } from "./conformances.js";
import { valueType } from "./declared-types.js";
import { classChain, declaredSuperclass, rawTypeOf } from "./inheritance.js";
import { resolveType, underlyingType } from "./type-resolution.js";
import { couldWitness } from "./witnesses.js";

/** With `unreduced`, the answer is in terms of the declaration's own parameters, whatever `env` says of them. */
export function typeWitness(
  base: NominalType,
  name: string,
  env: GenericSignature,
  unreduced = false,
): Type | undefined {
  const { decl } = base;
  const written = writtenWitnesses(decl, name, env.module);
  const chosen = written.length > 1 ? written.find((each) => meetsContext(each, base, env)) : undefined;
  const generic = chosen ? typeOfWritten(chosen) : genericWitness(decl, name, env.module);
  if (!generic || unreduced || !(generic.has & Has.Parameter)) return generic;
  return new Substitution(allGenericParams(decl), base.args, env).apply(generic);
}

function writtenWitnesses(nominal: Nominal, name: string, module: Module): (Nominal | TypeAlias)[] {
  return writtenMembers(nominal, name, module).filter(
    (member): member is Nominal | TypeAlias =>
      (member.kind === "nominal" || member.kind === "alias") &&
      (member.region === undefined || nominal.region !== undefined),
  );
}

function typeOfWritten(member: Nominal | TypeAlias): Type {
  return member.kind === "alias" ? underlyingType(member) : declaredType(member);
}

/** The declaration that supplies an associated type, unless it was inferred. */
export function witnessDeclaration(base: NominalType, name: string, module: Module): Nominal | TypeAlias | undefined {
  for (const nominal of classChain(base.decl)) {
    const [written] = writtenWitnesses(nominal, name, module);
    if (written) return written;
  }
  if (allGenericParams(base.decl).some((param) => param.name === name)) return undefined;
  return protocolAlias(base.decl, name, module);
}

function protocolAlias(nominal: Nominal, name: string, module: Module): TypeAlias | undefined {
  const aliases = allProtocols(nominal, module).flatMap((protocol) => writtenMembers(protocol, name, module));
  return aliases.find(
    (alias): alias is TypeAlias =>
      alias.kind === "alias" &&
      !isUnavailable(alias) &&
      meetsContext(alias, declaredType(nominal), signatureOf(nominal)),
  );
}

function genericWitness(nominal: Nominal, name: string, module: Module): Type | undefined {
  const view = module.view.of(nominal);
  return view.typeWitnesses.get(name) ?? module.program.memo.ask(TYPE_WITNESS, view, name);
}

const TYPE_WITNESS: Question<NominalView, Type | undefined> = {
  answer: ({ nominal, viewer }, name) => findWitness(nominal, name, viewer.module),
  provisional: () => UNKNOWN,
  keep: ({ typeWitnesses }, witness, name) => witness && typeWitnesses.set(name, witness),
};

function findWitness(nominal: Nominal, name: string, module: Module): Type | undefined {
  const [written] = writtenWitnesses(nominal, name, module);
  if (written) return typeOfWritten(written);
  const self = declaredType(nominal);
  const declaring = [...ownConformances(nominal, module).keys()].find((protocol) => ownAssociatedType(protocol, name));
  const superclass = declaredSuperclass(nominal);
  if (superclass?.kind === "nominal" && (!declaring || allProtocols(superclass.decl, module).includes(declaring))) {
    const inherited = typeWitness(superclass, name, signatureOf(nominal));
    if (inherited) return inherited;
  }
  const context = (declaring && ownConformances(nominal, module).get(declaring)?.context) ?? nominal;
  const inferrer = new Inferrer(nominal, self, name, signatureOf(context), module);
  const param = allGenericParams(nominal).findLast((each) => each.name === name);
  if (param?.parent === nominal && declaring) return param.type;
  const alias = protocolAlias(nominal, name, module);
  if (!declaring) return alias && inferrer.onSelf(underlyingType(alias));
  const fromAlias = alias && inferrer.onSelf(underlyingType(alias));
  return inferrer.derived() ?? inferrer.fromMembers(false) ?? fromAlias ?? param?.type ?? inferrer.fallback();
}

class Inferrer {
  private readonly protocols: readonly Nominal[];

  constructor(
    private readonly nominal: Nominal,
    private readonly self: Type,
    private readonly name: string,
    private readonly env: GenericSignature,
    private readonly module: Module,
  ) {
    this.protocols = allProtocols(nominal, module);
  }

  onSelf(type: Type): Type {
    return new Substitution(ownGenericParams(this.protocols[0]), [this.self], this.env).apply(type);
  }

  private isWanted(type: Type): boolean {
    return type.kind === "dependent" && type.base === PROTOCOL_SELF && type.name === this.name;
  }

  derived(): Type | undefined {
    return this.name === "RawValue" ? rawTypeOf(this.nominal) : undefined;
  }

  fallback(): Type | undefined {
    const { program } = this.module;
    if (this.name === "AllCases") return program.standardType("Array", this.self);
    return this.fromEqualities() ?? this.fromMembers(true) ?? this.fromThrowing() ?? this.fromDefault();
  }

  /** The type on which all requirements that mention it agree. The simplest requirements speak first. */
  fromMembers(inProtocolExtensions: boolean): Type | undefined {
    const requirements = this.protocols
      .flatMap((protocol) => activeMembers(protocol))
      .filter(
        (member): member is ValueEntity =>
          isValueEntity(member) && !(member.module.catalog && member.name.startsWith("_")),
      )
      .map((member) => ({ member, witnesses: this.candidates(member, inProtocolExtensions) }))
      .filter(
        ({ member, witnesses }) => witnesses.length && containsType(valueType(member), (part) => this.isWanted(part)),
      )
      .map((each) => ({
        ...each,
        rank: Number(this.mentionsOthers(each.member)) * 2 + Number(each.witnesses.length > 1),
      }))
      .sort((a, b) => a.rank - b.rank);
    let agreed: Type[] | undefined;
    for (const { member, witnesses } of requirements) {
      const offered = witnesses.flatMap((witness) => this.offeredBy(member, witness) ?? []);
      const common = agreed?.filter((type) => offered.some((other) => sameType(type, other)));
      if (common?.length) agreed = common;
      else if (offered.length) agreed ??= offered;
      if (agreed?.length === 1) break;
    }
    return agreed?.[0];
  }

  private mentionsOthers(requirement: ValueEntity): boolean {
    return containsType(valueType(requirement), (part) => part.kind === "dependent" && !this.isWanted(part));
  }

  private candidates(requirement: ValueEntity, inProtocolExtensions: boolean): ValueEntity[] {
    const holders = inProtocolExtensions ? this.protocols : classChain(this.nominal);
    return holders
      .flatMap((holder) => ownMembers(holder, requirement.name, this.module))
      .filter(isValueEntity)
      .filter((member) => !isRequirement(member) && couldWitness(member, requirement) && !isUnavailable(member))
      .filter((member) => member.region === undefined || this.nominal.region !== undefined);
  }

  private offeredBy(requirement: ValueEntity, witness: ValueEntity): Type | undefined {
    if (!witness.context) return undefined;

    if (isGeneric(witness) && !isGeneric(requirement)) return undefined;
    const declared = valueType(witness);
    if (
      containsType(declared, (part) => this.isWanted(part)) &&
      witness.context !== this.nominal &&
      isInProtocol(witness)
    )
      return undefined;
    if (!meetsContext(witness, this.self, this.env)) return undefined;
    const actual = contextSubstitution(this.self, witness.context, this.env).apply(declared);
    let offered: Type | undefined;
    const match = (pattern: Type, type: Type): boolean => {
      if (this.isWanted(pattern)) {
        if (type.has & Has.Unknown) return true;
        offered ??= type.kind === "nominal" ? nominalType(type.decl, type.args) : withoutDynamicSelf(type);
        return mayBeSame(offered, type, this.env);
      }
      if (!containsType(pattern, (part) => this.isWanted(part))) {
        const isOwnParameter = (part: Type): boolean => part.kind === "parameter" && part.depth > 0;
        return containsType(pattern, isOwnParameter) || mayBeSame(this.onSelf(pattern), type, this.env);
      }
      if (pattern.kind === "dependent" || type.kind === "unknown") return true;
      if (pattern.kind === "function" && type.kind === "function") {
        const result = witness.name === "init" ? undefined : pattern.result;
        return (
          pattern.params.length === type.params.length &&
          pattern.params.every((param, i) => match(param.type, type.params[i].type)) &&
          (!result || match(result, type.result))
        );
      }
      const parts = partsOf(type);
      return sameShape(pattern, type) && partsOf(pattern).every((part, i) => match(part, parts[i]));
    };
    if (!match(valueType(requirement), actual) || !offered) return undefined;
    const outerDepth = allGenericParams(this.nominal).at(-1)?.type.depth ?? -1;
    return containsType(offered, (part) => part.kind === "parameter" && part.depth > outerDepth) ? undefined : offered;
  }

  /** `Element == Iterator.Element` gives the one from the other. */
  private fromEqualities(): Type | undefined {
    const equalities = this.protocols.flatMap(protocolRequirements).flatMap((requirement) => {
      if (requirement.kind !== "sameType") return [];
      if (this.isWanted(requirement.subject)) return [requirement.type];
      return this.isWanted(requirement.type) ? [requirement.subject] : [];
    });
    for (const other of equalities) {
      if (containsType(other, (part) => this.isWanted(part))) continue;
      const type = this.onSelf(other);
      if (!(type.has & Has.Unknown)) return type;
    }
    return undefined;
  }

  /** An asynchronous sequence's `Failure` follows from whether its iterator's `next()` throws. */
  private fromThrowing(): Type | undefined {
    if (this.name !== "Failure" || !this.protocols.some((protocol) => protocol.name === "AsyncIteratorProtocol"))
      return undefined;
    const next = ownMembers(this.nominal, "next", this.module).filter(isValueEntity).map(valueType).at(0);
    if (next?.kind !== "function" || !optionalPayload(next.result)) return undefined;
    return next.thrown ?? this.module.program.standardType(next.flags & FunctionFlag.Throws ? "Error" : "Never");
  }

  private fromDefault(): Type | undefined {
    for (const protocol of this.protocols) {
      for (const context of contextsOf(protocol, this.module)) {
        const marked = membersOf(context).named(`_Default_${this.name}`).at(0);
        if (marked?.kind === "alias" && meetsContext(marked, this.self, this.env))
          return this.onSelf(underlyingType(marked));
      }
      const associated = ownAssociatedType(protocol, this.name);
      if (associated?.syntax.type) return this.onSelf(resolveType(associated.syntax.type, associated.scope));
    }
    return undefined;
  }
}

function isInProtocol(member: ValueEntity): boolean {
  return allGenericParams(member.parent)[0]?.name === "Self";
}
