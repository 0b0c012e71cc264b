/** Resolves `base.name` once the base's type is known. */
import { memberTypeEntity } from "../../declarations/type-resolution.js";
import { signatureOf } from "../../generics/signature-builder.js";
import { Substitution } from "../../generics/substitution.js";
import { isAccessible } from "../../lookup/access.js";
import { lookupMember, mayHaveUnknownMembers } from "../../lookup/member-lookup.js";
import { isSelectedBy } from "../../lookup/top-level-lookup.js";
import { type Declared, isRequirement, isTypeEntity, isValueEntity } from "../../model/entities.js";
import { type Scope, visibleInRegion } from "../../model/scope.js";
import {
  type Type,
  ANY,
  Has,
  NONE,
  PROTOCOL_SELF,
  UNKNOWN,
  metatype,
  optionalPayload,
  withoutOptionals,
} from "../../model/types.js";
import {
  type Application,
  type Candidate,
  type MemberConstraint,
  type Use,
  TypeRelation,
  ofWholeCall,
} from "../constraints.js";
import { Penalty } from "../rank/score.js";
import { applyValue, leaveUnresolved } from "../relate/application.js";
import { openDeclaration } from "../relate/opening.js";
import { hasExpansion } from "../relate/packs.js";
import { produce, relate } from "../relate/relations.js";
import { chooseAmong, fitsLabels, someFitsLabels } from "../search/overloads.js";
import { type System, isImplicitlyUnwrapped, isOpen } from "../system.js";
import { isCertain } from "./certainty.js";
import { hasDynamicMembers, lookUpDynamically } from "./dynamic-members.js";
import { isKeyPath } from "./key-paths.js";
import { bridgedCandidates, lookUpInAnyObject } from "./objective-c-members.js";
import { narrowOverloads } from "./overload-index.js";

const MAX_DYNAMIC_DEPTH = 8;

export function resolveMember(system: System, constraint: MemberConstraint, dynamicDepth = 0): boolean {
  const { name, use, isImplicit } = constraint;
  let base = system.shallow(constraint.base);
  if (base.kind === "metatype" && base.has) base = metatype(system.shallow(base.instance), base.existential);
  if (isOpen(base.kind === "metatype" ? base.instance : base)) return system.suspend(constraint);
  if (base.kind === "tuple") {
    // Which elements it has is not known until its pack is.
    if (base.has & Has.Variable && hasExpansion(base)) return system.suspend(constraint);
    const index = /^\d+$/.test(name) ? Number(name) : base.labels.indexOf(name);
    if (base.elements[index]) return resolvedTo(system, use, base.elements[index]);
  }
  if (name === "subscript" && use.application?.args.length === 1 && use.application.args[0].label === "keyPath") {
    return applyKeyPath(system, constraint, base);
  }
  const candidates = memberCandidates(system, base, constraint, NONE);
  if (isImplicit && base.kind === "metatype") {
    for (let payload = optionalPayload(base.instance); payload; payload = optionalPayload(payload)) {
      payload = system.shallow(payload);
      const penalties = candidates.length ? [Penalty.MemberViaOptional] : NONE;
      if (!isOpen(payload)) candidates.push(...memberCandidates(system, metatype(payload), constraint, penalties));
    }
  }
  if (system.env.module.targetsApple) {
    if (!someFitsLabels(candidates, use.application)) candidates.push(...bridgedCandidates(system, base, constraint));
    if (!candidates.length && base.kind === "existential" && base.anyObject && !base.protocols.length)
      return lookUpInAnyObject(system, constraint);
  }
  const instance = base.kind === "metatype" ? base.instance : base;
  if (isImplicitlyUnwrapped(base)) {
    const payload = system.shallow(base.args[0]);
    if (!someFitsLabels(candidates, use.application)) return resolveMember(system, { ...constraint, base: payload });
    candidates.push(...memberCandidates(system, payload, constraint, [Penalty.ForcedUnwrap]));
  }
  const isOpenEnded = mayHaveUnknownMembers(
    isImplicit ? withoutOptionals(system.resolve(instance)) : instance,
    system.env,
    name,
  );
  const mayBeElsewhere =
    isOpenEnded ||
    (system.env.module.view.isIncomplete &&
      instance.kind === "nominal" &&
      !instance.decl.module.input &&
      // An outline that has a name on a type has every overload of it.
      !candidates.some(({ entity }) => entity.origin === "outline"));
  if (
    candidates.length &&
    dynamicDepth < MAX_DYNAMIC_DEPTH &&
    hasDynamicMembers(base) &&
    !someApplies(system, candidates, use)
  ) {
    const findsMember = (): boolean => {
      const { length } = system.decisions;
      const { length: pending } = system.pending;
      return (
        lookUpDynamically(system, constraint, base, dynamicDepth) === true &&
        (system.decisions.slice(length).some(({ kind }) => kind === "reference") ||
          system.pending.slice(pending).some((each) => each.constraint.kind === "choice"))
      );
    };
    if (system.trial(findsMember)) return findsMember();
  }
  if (candidates.length && (!mayBeElsewhere || isCertain(system, candidates, use, constraint.labels)))
    return chooseAmong(system, candidates, use);
  if (isOpenEnded)
    return leaveUnresolved(
      system,
      use,
      name === "init" || (isImplicit && instance.kind === "unknown") ? instance : UNKNOWN,
    );
  const dynamic =
    dynamicDepth < MAX_DYNAMIC_DEPTH ? lookUpDynamically(system, constraint, base, dynamicDepth) : undefined;
  return (
    dynamic ??
    (system.recoverFromMissingMember(use.node, base, name) &&
      leaveUnresolved(system, use, name === "init" ? instance : UNKNOWN))
  );
}

/** Whether a member's labels fit, and the conditions under which the base has it hold. */
function someApplies(system: System, candidates: readonly Candidate[], use: Use): boolean {
  return candidates.some((candidate) => {
    const { entity, base } = candidate;
    if (!fitsLabels(candidate, use.application)) return false;
    if (!isValueEntity(entity)) return true;
    // A method that is not called is seldom meant where a property of the wrapped value has its name.
    if (entity.kind === "callable" && !use.application && !use.laterCall) return false;
    return system.trial(() => openDeclaration(system, entity, base) !== undefined && !system.failed);
  });
}

export function resolvedTo(system: System, use: Use, type: Type): boolean {
  system.refer(use.node, null, undefined, type);
  const { application } = use;
  return application
    ? applyValue(system, type, ofWholeCall(use, application))
    : produce(system, use.result, type, use.node);
}

export function hasLabels(entity: Declared, labels: readonly string[] | undefined): boolean {
  if (!labels) return true;
  if (entity.kind !== "callable" || entity.parameters.length !== labels.length) return false;
  for (let i = 0; i < labels.length; i++) if ((entity.parameters[i].label ?? "_") !== labels[i]) return false;
  return true;
}

/** With `application`, some that the call cannot mean may be left out. */
export function visibleMembers(
  system: System,
  type: Type,
  name: string,
  scope: Scope,
  application?: Application,
  isOnType = false,
): readonly Declared[] {
  const found = lookupMember(type, name, system.env);
  const all = type.kind === "nominal" ? narrowOverloads(system, found, application, isOnType) : found;
  for (let i = 0; i < all.length; i++)
    if (all[i].region !== undefined || !isAccessible(all[i], scope.file)) return visibleAmong(all, scope);
  return all;
}

function visibleAmong(all: readonly Declared[], { file, region }: Scope): readonly Declared[] {
  const accessible = all.filter((each) => isAccessible(each, file));
  return visibleInRegion(accessible.length < all.length ? accessible : all, region);
}

export function memberCandidates(
  system: System,
  base: Type,
  { name, labels, use, isImplicit }: MemberConstraint,
  penalties: readonly Penalty[],
): Candidate[] {
  const isStaticUse = base.kind === "metatype";
  const instance = isStaticUse ? base.instance : base;
  const { scope } = use.frame;
  const candidates: Candidate[] = [];
  let mayBeType = isStaticUse && name !== "init" && name !== "subscript";
  const members = visibleMembers(system, instance, name, scope, use.application, isStaticUse);
  const selector = use.node.kind === "member" && use.node.name === name ? use.node.module : undefined;

  for (let i = 0; i < members.length; i++) {
    const entity = members[i];
    if (!isValueEntity(entity) || !hasLabels(entity, labels)) continue;
    if (selector && !isSelectedBy(selector, entity, scope)) continue;
    const isMethod = entity.kind === "callable" && entity.form === "func";
    if (name !== "init" && (isStaticUse ? !entity.isStatic && (!isMethod || isImplicit) : entity.isStatic)) continue;
    mayBeType = false;
    const self = isImplicit && instance.kind === "existential" ? boundSelf(system, entity) : instance;
    // `self.init` is a use on the type, though it is written on the instance.
    if (self)
      candidates.push({
        entity,
        base: self === instance && (isStaticUse || name !== "init") ? base : metatype(self),
        penalties:
          instance.kind === "nominal" && isRequirement(entity) ? [...penalties, Penalty.LastResort] : penalties,
      });
  }
  const type = mayBeType ? memberTypeEntity(system.resolve(instance), name, scope) : undefined;
  if (type && isTypeEntity(type)) candidates.push({ entity: type, base, penalties });
  return candidates;
}

/** A static member of a protocol can be named with a leading dot where its extension says what `Self` is. */
function boundSelf(system: System, member: Declared): Type | undefined {
  if (member.parent.kind !== "extension") return undefined;
  const { own, params } = signatureOf(member);
  const bound = [...signatureOf(member.parent).own, ...own].find(
    (each) => each.kind === "sameType" && each.subject === PROTOCOL_SELF,
  );
  if (bound?.kind !== "sameType") return undefined;
  return new Substitution(
    params,
    params.map(() => system.fresh()),
    system.env,
  ).apply(bound.type);
}

function applyKeyPath(system: System, constraint: MemberConstraint, base: Type): boolean {
  const { use } = constraint;
  const [arg] = use.application?.args ?? NONE;
  const path = system.shallow(arg.type);
  system.refer(use.node, null, base, UNKNOWN);
  if (path.kind === "unknown") return leaveUnresolved(system, use);
  if (path.kind === "nominal" && isKeyPath(path)) {
    const any = path.args.length ? ANY : system.program.optional(ANY);
    return produce(system, use.result, path.args[1] ?? any, use.node);
  }
  const value = system.fresh();
  const wanted = system.program.standardType("KeyPath", base, value);
  return relate(system, path, wanted, TypeRelation.Argument, arg.value) && produce(system, use.result, value, use.node);
}
