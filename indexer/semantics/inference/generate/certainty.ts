/** Whether a use means one of the members that we can see, on a type that may have others. */
import { callableType } from "../../declarations/declared-types.js";
import { nominalOf } from "../../lookup/extensions.js";
import { sameShape } from "../../model/type-structure.js";
import { ParamFlag } from "../../model/types.js";
import type { Application, Candidate, Use } from "../constraints.js";
import { matchArguments } from "../relate/arguments.js";
import { fitsLabels } from "../search/overloads.js";
import type { System } from "../system.js";

export function isCertain(
  system: System,
  candidates: readonly Candidate[],
  use: Use,
  labels: readonly string[] | undefined,
): boolean {
  const { application } = use;
  if (application)
    return candidates.some((each) => fitsLabels(each, application) && !mayYieldToUnseen(system, each, application));
  // In a table's controller, `tableView` is the inherited property and not one of the methods of that name.
  const isMethod = ({ entity }: Candidate): boolean => entity.kind === "callable" && entity.form === "func";
  return (
    !!labels || !!use.laterCall || !candidates.every(isMethod) || (candidates.length === 1 && use.position === "value")
  );
}

/** What a project adds to a missing type would lose to that type's own overload if it fits only by a default or a conversion. */
function mayYieldToUnseen(system: System, { entity }: Candidate, application: Application): boolean {
  if (entity.kind !== "callable" || !entity.context || !nominalOf(entity.context).isMissing) return false;
  const { params } = callableType(entity);
  const matched = matchArguments(params, application) ?? [];
  if (params.some(({ flags }, i) => flags & ParamFlag.Defaulted && !matched.includes(i))) return true;
  return application.args.some(({ type }, i) => {
    const [given, wanted] = [system.shallow(type), params[matched[i]]?.type];
    const isKnown =
      given.kind === "nominal" ? !given.unwrapsImplicitly : given.kind === "unknown" && given.decl !== undefined;
    return isKnown && (wanted?.kind === "existential" || (wanted?.kind === "nominal" && !sameShape(given, wanted)));
  });
}
