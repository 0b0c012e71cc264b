/** The members that a value has only through Objective-C. */
import { valueType } from "../../declarations/declared-types.js";
import { isObjectiveC } from "../../declarations/objective-c.js";
import { overriddenBy } from "../../declarations/overrides.js";
import { declaredType } from "../../generics/parameters.js";
import { isAccessible } from "../../lookup/access.js";
import { nominalOf } from "../../lookup/extensions.js";
import { membersByName } from "../../lookup/members.js";
import { isValueEntity } from "../../model/entities.js";
import { type Type, NONE, isStandard } from "../../model/types.js";
import type { Candidate, MemberConstraint } from "../constraints.js";
import { leaveUnresolved } from "../relate/application.js";
import { produce } from "../relate/relations.js";
import { applyCandidate, fitsLabels, withoutLabels } from "../search/overloads.js";
import type { System } from "../system.js";
import { hasLabels, memberCandidates } from "./members.js";

/** A `String` has the members that modules other than Foundation add to `NSString`. */
export function bridgedCandidates(system: System, base: Type, constraint: MemberConstraint): Candidate[] {
  if (!isStandard(base, "String")) return [];
  const bridged = system.program.sdkModule("Foundation", system.env.module.target)?.topLevel("NSString").at(0);
  if (bridged?.kind !== "nominal" || !system.env.module.view.reaches(bridged.module)) return [];
  return memberCandidates(system, declaredType(bridged), constraint, NONE).filter(
    ({ entity }) => entity.module !== bridged.module && entity.context && nominalOf(entity.context) === bridged,
  );
}

/**
 * `AnyObject` has every Objective-C member of every class, as an optional. Which class's is meant is known only at run
 * time, so the use is resolved only where the project has just one of that name.
 */
export function lookUpInAnyObject(system: System, { name, labels, use }: MemberConstraint): boolean {
  const found = system.env.module.view.modules
    .filter(({ input }) => input)
    .flatMap((module) => system.program.memo.cached(membersByName, module).get(name) ?? [])
    .filter(isValueEntity)
    .filter(
      (entity) =>
        !entity.isStatic &&
        isObjectiveC(entity) &&
        hasLabels(entity, labels) &&
        isAccessible(entity, use.frame.scope.file),
    )
    .filter(
      (entity) =>
        !overriddenBy(entity).length && fitsLabels({ entity, base: undefined, penalties: NONE }, use.application),
    );
  const [entity] = found;
  if (found.length !== 1 || !entity.context) return leaveUnresolved(system, use);
  const base = declaredType(nominalOf(entity.context));
  if (use.application) return applyCandidate(system, { entity, base, penalties: NONE }, use);
  const declared = valueType(entity);
  system.refer(use.node, entity, base, declared);
  const type = declared.kind === "function" ? withoutLabels(declared) : declared;
  return produce(system, use.result, system.program.optional(type, true), use.node);
}
