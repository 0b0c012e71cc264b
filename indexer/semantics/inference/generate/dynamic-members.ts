/** The members that `@dynamicMemberLookup` and `@dynamicCallable` stand in for. */
import { Modifier } from "../../../syntax/tree.js";
import { allProtocols } from "../../declarations/conformances.js";
import { callableType } from "../../declarations/declared-types.js";
import { classChain } from "../../declarations/inheritance.js";
import { projectMember } from "../../generics/substitution.js";
import { saysUnavailable } from "../../lookup/availability.js";
import { memberSources } from "../../lookup/member-lookup.js";
import { type Callable, isStorage, isValueEntity } from "../../model/entities.js";
import { type Type, NONE, UNKNOWN } from "../../model/types.js";
import { type MemberConstraint, type Use, TypeRelation, ofWholeCall } from "../constraints.js";
import { isDisfavored } from "../rank/ranking.js";
import { Penalty } from "../rank/score.js";
import { applyValue, leaveUnresolved } from "../relate/application.js";
import { openDeclaration } from "../relate/opening.js";
import { equate, produce, relate } from "../relate/relations.js";
import type { System } from "../system.js";
import { isKeyPath, keyPathRank, storageRank } from "./key-paths.js";
import { hasLabels, resolveMember, resolvedTo, visibleMembers } from "./members.js";

function hasAttribute(system: System, type: Type, name: string): boolean {
  return memberSources(type, system.env)
    .flatMap((source) => [...classChain(source), ...allProtocols(source, system.env.module)])
    .some((each) => each.attribute(name));
}

/** A quick test, for a type that has members of the name too. */
export function hasDynamicMembers(base: Type): boolean {
  return (
    base.kind === "nominal" &&
    base.decl.head.attributes.length > 0 &&
    base.decl.attribute("dynamicMemberLookup") !== undefined
  );
}

/** `@dynamicMemberLookup`. Undefined where it does not apply. */
export function lookUpDynamically(
  system: System,
  constraint: MemberConstraint,
  base: Type,
  depth: number,
): boolean | undefined {
  const { use, name } = constraint;
  if (name === "callAsFunction") return callDynamically(system, base, use);
  if (base.kind === "metatype" || !hasAttribute(system, base, "dynamicMemberLookup")) return undefined;
  const subscripts = visibleMembers(system, base, "subscript", use.frame.scope)
    .filter((each) => each.kind === "callable")
    .filter((each) => hasLabels(each, ["dynamicMember"]) && !each.is(Modifier.Static));
  const rank = (subscript: Callable): number => keyPathRank(callableType(subscript).params[0].type);
  subscripts.sort((a, b) => Number(isDisfavored(a)) - Number(isDisfavored(b)) || rank(b) - rank(a));
  // A disfavored subscript gives the member another type, which only the rest of the expression can ask for.
  if (subscripts.some(isDisfavored) && !use.application && use.position !== "assigned") {
    const attempt = (subscript: Callable) => (): boolean => trySubscript(system, constraint, base, subscript, depth);
    const candidates = [false, true]
      .flatMap(
        (wanted) =>
          subscripts.find((each) => isDisfavored(each) === wanted && isReadable(each) && system.trial(attempt(each))) ??
          [],
      )
      .map((entity) => ({ entity, base, penalties: [], lookUp: attempt(entity) }));
    if (candidates.length > 1) return system.suspend({ kind: "choice", candidates, use });
  }
  for (const subscript of subscripts) {
    const checkpoint = system.checkpoint();
    const pending = system.pending.length;
    if (trySubscript(system, constraint, base, subscript, depth)) return true;
    system.rollBack(checkpoint);
    system.pending.length = pending;
  }
  return undefined;
}

/** A subscript that is meant only for writing marks its getter as unavailable. */
function isReadable({ accessors }: Callable): boolean {
  return !accessors.some(({ kind, attributes }) => kind === "get" && attributes.some(saysUnavailable));
}

function trySubscript(
  system: System,
  constraint: MemberConstraint,
  base: Type,
  subscript: Callable,
  depth: number,
): boolean {
  const { use } = constraint;
  const type = openDeclaration(system, subscript, base);
  if (type?.kind !== "function") return false;
  system.decisions.push({ kind: "dynamicLookup", node: use.node, entity: subscript, base, type });
  const path = system.shallow(type.params[0].type);
  const isSubscript = constraint.name === "subscript";
  if (path.kind !== "nominal" || !isKeyPath(path)) return !isSubscript && resolvedTo(system, use, type.result);
  const value = system.fresh();
  const inner = { ...use, application: isSubscript ? use.application : undefined, result: value };
  const decided = system.decisions.length;
  const { score } = system;
  if (!resolveMember(system, { ...constraint, base: path.args[0], use: inner }, depth + 1)) return false;
  // The root of this key path lacks the member, and that of another subscript may have it.
  if (system.score[Penalty.Failure] > score[Penalty.Failure]) return false;
  // Where the root looks the member up dynamically too, the key path's component is the root's subscript.
  const member = system.decisions.slice(decided).find(({ kind }) => kind === "reference" || kind === "dynamicLookup");
  const entity = member && "entity" in member ? member.entity : undefined;
  if (
    entity &&
    isValueEntity(entity) &&
    (!isStorage(entity) || keyPathRank(path) > storageRank(entity, use.frame.scope.file))
  )
    return false;
  if (path.args[1] && !equate(system, value, path.args[1], use.node)) return false;
  const { application } = use;
  return application && !isSubscript
    ? applyValue(system, type.result, ofWholeCall(use, application))
    : produce(system, use.result, type.result, use.node);
}

/** `@dynamicCallable`. Undefined where it does not apply. */
function callDynamically(system: System, base: Type, use: Use): boolean | undefined {
  if (!hasAttribute(system, base, "dynamicCallable")) return undefined;
  const methods = visibleMembers(system, base, "dynamicallyCall", use.frame.scope).filter(isValueEntity);
  const isLabelled = use.application?.args.some(({ label }) => label !== undefined);
  const positional = isLabelled ? undefined : methods.find((each) => hasLabels(each, ["withArguments"]));
  const method = positional ?? methods.find((each) => hasLabels(each, ["withKeywordArguments"]));
  const type = method && openDeclaration(system, method, base);
  if (type?.kind !== "function") return undefined;
  // The arguments become the elements of an array literal, or the values of a dictionary literal (SE-0216).
  const collection = system.resolve(type.params[0].type);
  const element =
    collection.kind === "nominal"
      ? projectMember(collection, positional ? "ArrayLiteralElement" : "Value", system.env)
      : UNKNOWN;
  for (const { type: given, value } of use.application?.args ?? NONE)
    if (!relate(system, given, element, TypeRelation.Convert, value)) return false;
  return leaveUnresolved(system, use, type.result);
}
