/** The extensions whose members a type gains, and which of them are shown as one. */
import {
  type Callable,
  type Declared,
  type Extension,
  type Nominal,
  type TypeContext,
  isRequirement,
  sameLabels,
} from "../../indexer/semantics/model/entities.js";
import type { Module } from "../../indexer/semantics/model/modules.js";
import { typeKey } from "../../indexer/semantics/model/type-structure.js";
import { Has, isTypeParameter } from "../../indexer/semantics/model/types.js";
import { Modifier } from "../../indexer/syntax/tree.js";
import {
  type Requirement,
  GenericSignature,
  allProtocols,
  classChain,
  compareDeclarations,
  conformanceConditions,
  contextSubstitution,
  contextsOf,
  declaredType,
  holds,
  isImplied,
  isDisfavored,
  isUnavailable,
  lookupInNominal,
  meetsContext,
  nominalOf,
  ownGenericParams,
  signatureOf,
  substituteRequirement,
  usrOf,
} from "../analysis/front-end.js";
import { orderedConformances } from "../analysis/overridden.js";
import { SYNTHESIZED } from "../analysis/usr-search.js";
import type { BaseType } from "../printing/base-types.js";
import { type View, isPublic, ownRequirements } from "../printing/declarations.js";
import { isDocumented } from "./documented-extensions.js";
import type { Visibility } from "./visibility.js";

export interface AppliedExtension {
  extension: Extension;
  /** Set where it extends a protocol: the type as it is under `requirements`. */
  base: BaseType | undefined;
  /** What must hold, beyond what the type itself requires. */
  requirements: readonly Requirement[];
  members: Declared[];
}

export interface ExtensionGroups {
  /** Unconditional, and so shown in the type's body. */
  merged: AppliedExtension[];
  /** Each is shown as one extension. */
  separate: AppliedExtension[][];
}

/** What follows the USR of a protocol extension's member where a conforming type is shown to have it. */
export function synthesizedSuffix(member: Declared, { base }: View): string {
  const { parent } = member;
  const isShown = isPublic(member) || member.module.catalog !== undefined;
  const isGained = parent.kind === "extension" && nominalOf(parent).isProtocol && isShown;
  return isGained && base?.type.kind === "nominal" ? SYNTHESIZED + usrOf(base.type.decl) : "";
}

/** `module` is the one being described: only what it can see counts. */
export function extensionGroups(nominal: Nominal, module: Module, visibility: Visibility): ExtensionGroups {
  const shownExtensions = (extended: Nominal): Extension[] =>
    contextsOf(extended, module).filter(
      (each): each is Extension => each.kind === "extension" && visibility.shows(each),
    );
  const own = shownExtensions(nominal)
    .filter((extension) => extension.module === module)
    .map((extension): AppliedExtension => ({
      extension,
      base: undefined,
      requirements: ownRequirements(extension),
      members: visibility.members(extension),
    }));
  // What a subclass inherits is shown under its superclass.
  const superclass = classChain(nominal).at(1);
  const inherited = superclass ? allProtocols(superclass, module) : [];
  const gained = (nominal.isProtocol ? [] : orderedConformances(nominal, module))
    .filter(({ protocol }) => !inherited.includes(protocol))
    .flatMap(({ protocol, context }) =>
      shownExtensions(protocol).flatMap((extension) => applied(extension, context, module, visibility) ?? []),
    );

  const groups = new Map<unknown, AppliedExtension[]>();
  for (const each of [...own, ...gained]) {
    const { extension, requirements } = each;
    const standsAlone =
      isDocumented(extension) || extension.attribute("available") || visibility.conformances(extension).at(0);
    const key = standsAlone ? each : requirements.map(requirementKey).sort().join();
    groups.set(key, [...(groups.get(key) ?? []), each]);
  }
  const merged = groups.get("") ?? [];
  return { merged, separate: [...groups.values()].filter((group) => group !== merged) };
}

/** `enabling` states the conformance. Undefined if the requirements cannot be met, or no member is left. */
function applied(
  extension: Extension,
  enabling: TypeContext,
  module: Module,
  visibility: Visibility,
): AppliedExtension | undefined {
  const nominal = nominalOf(enabling);
  const type = declaredType(nominal);
  const outer = signatureOf(enabling);
  const env = new GenericSignature(module, outer.params, [], [], outer);
  const needed = unmet(ownRequirements(extension), extension, { type, env });
  if (!needed) return undefined;
  const base = { type, env: new GenericSignature(module, outer.params, needed, [], env) };
  const members = visibility.members(extension).filter((member) => {
    const isConditional = member.kind === "callable" && !ownGenericParams(member).length;
    return (
      (!isConditional || unmet(ownRequirements(member), extension, base) !== undefined) &&
      !isOutranked(member, nominal, base)
    );
  });
  const stated = [
    ...(unmet(ownRequirements(extension), extension, { type, env }, signatureOf(nominal)) ?? needed),
    ...(enabling.kind === "extension" ? ownRequirements(enabling) : []),
  ];
  const requirements = [...new Map(stated.map((each) => [requirementKey(each), each])).values()];
  return members.length ? { extension, base, requirements, members } : undefined;
}

/**
 * Whether this method's name on a constant of the type always means one other method. With no arguments to decide its
 * parameters a generic method is never meant.
 */
function isOutranked(member: Declared, nominal: Nominal, { type, env }: BaseType): boolean {
  if (member.kind !== "callable" || member.form !== "func") return false;
  const viable = lookupInNominal(nominal, member.name, env.module).filter(
    (other): other is Callable =>
      other.kind === "callable" &&
      sameLabels(other, member) &&
      !other.isStatic &&
      !other.is(Modifier.Mutating) &&
      !isRequirement(other) &&
      other.region === undefined &&
      meetsContext(other, type, env),
  );
  const preferred = viable.filter((each) => !isUnavailable(each) && !isDisfavored(each));
  const rivals = (preferred.length ? preferred : viable).filter((each) => !ownGenericParams(each).length);
  const best = rivals.find((each) => rivals.every((other) => other === each || compareDeclarations(each, other) < 0));
  return best !== undefined && best !== member;
}

/** Those that depend on the type's generic arguments and are not `given`; undefined if one fails whatever they are. */
function unmet(
  requirements: readonly Requirement[],
  extension: Extension,
  { type, env }: BaseType,
  given = env,
): Requirement[] | undefined {
  const substitution = contextSubstitution(type, extension, env);
  const open: Requirement[] = [];
  for (const written of requirements) {
    const requirement = substituteRequirement(written, substitution);
    const sides = "type" in requirement ? [requirement.subject, requirement.type] : [requirement.subject];
    if (sides.some(({ has }) => has & Has.Unknown)) return undefined;
    if (sides.some(isTypeParameter)) {
      if (!isImplied(requirement, given)) open.push(requirement);
    } else if (!holds(requirement, env)) {
      const conditions =
        requirement.kind === "conformance" && requirement.subject.kind === "nominal"
          ? conformanceConditions(requirement.subject, requirement.protocol, env)
          : undefined;
      if (!conditions?.every((each) => isTypeParameter(each.subject) || holds(each, env))) return undefined;
      open.push(...conditions.filter((each) => isTypeParameter(each.subject)));
    }
  }
  return open;
}

function requirementKey(requirement: Requirement): string {
  const other =
    "type" in requirement ? typeKey(requirement.type) : "protocol" in requirement ? requirement.protocol.id : "";
  return `${requirement.kind} ${typeKey(requirement.subject)} ${other}`;
}
