/** A generic parameter that only one argument can say anything about needs no search: it is that argument's type. */
import { conformsTo } from "../../declarations/conformances.js";
import { callableType } from "../../declarations/declared-types.js";
import type { Callable, Nominal } from "../../model/entities.js";
import { ownGenericParams } from "../../generics/parameters.js";
import { signatureOf } from "../../generics/signature-builder.js";
import { containsType } from "../../model/type-structure.js";
import { type Type, type TypeVariable, Has, ParamFlag } from "../../model/types.js";
import type { CallArgument } from "../constraints.js";
import type { System } from "../system.js";

/** For each parameter whose type is such a generic parameter, the protocols that it must conform to. */
function findLoneParameters(callable: Callable): (readonly Nominal[] | undefined)[] {
  const { params, result, thrown } = callableType(callable);
  const { own } = signatureOf(callable);
  return params.map(({ type, flags }, index) => {
    const isMentionedIn = (other: Type | undefined): boolean => !!other && containsType(other, (part) => part === type);
    const isLone =
      !(flags & (ParamFlag.Inout | ParamFlag.Variadic)) &&
      ownGenericParams(callable).some((param) => param.type === type) &&
      !isMentionedIn(result) &&
      !isMentionedIn(thrown) &&
      params.every((other, i) => i === index || !isMentionedIn(other.type)) &&
      own.every(
        (each) =>
          each.kind === "conformance" || !(isMentionedIn(each.subject) || ("type" in each && isMentionedIn(each.type))),
      );
    return isLone
      ? own.flatMap((each) => (each.kind === "conformance" && each.subject === type ? each.protocol : []))
      : undefined;
  });
}

export function bindLoneParameter(
  system: System,
  callable: Callable,
  index: number,
  variable: TypeVariable,
  arg: CallArgument,
): void {
  const given = system.resolve(arg.type);
  if (
    variable.binding ||
    arg.isInout ||
    given.kind !== "nominal" ||
    given.unwrapsImplicitly ||
    given.has & (Has.Variable | Has.Unknown)
  )
    return;
  const lone = system.program.memo.cached(findLoneParameters, callable);
  if (lone[index]?.every((protocol) => conformsTo(given, protocol, system.env))) system.bind(variable, given);
}
