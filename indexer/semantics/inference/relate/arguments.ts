/** Matches a call's arguments to parameters by label and position. Types play no part, but for trailing closures. */
import type { CallExpression } from "../../../syntax/tree.js";
import { type Param, type Type, ParamFlag, withoutOptionals } from "../../model/types.js";
import type { Application } from "../constraints.js";

export function isVariadic(param: Param): boolean {
  return (param.flags & ParamFlag.Variadic) !== 0 || param.type.kind === "expansion";
}

function isOptionalParam(param: Param): boolean {
  return (param.flags & ParamFlag.Defaulted) !== 0 || isVariadic(param);
}

function acceptsClosure(param: Param): boolean {
  const declared =
    param.flags & ParamFlag.Autoclosure && param.type.kind === "function" ? param.type.result : param.type;
  return !(param.flags & ParamFlag.Inout) && mayBeFunction(withoutOptionals(declared));
}

function mayBeFunction(type: Type): boolean {
  return type.kind === "existential"
    ? !type.protocols.length
    : type.kind !== "nominal" && type.kind !== "tuple" && type.kind !== "metatype";
}

const IN_ORDER: (readonly number[] | undefined)[] = [];

/** Most calls pass each parameter in turn, and share one answer. */
function inOrder(count: number): readonly number[] {
  return (IN_ORDER[count] ??= [...Array(count).keys()]);
}

/** The index of each argument's parameter, or undefined where they do not match. */
export function matchArguments(
  params: readonly Param[],
  application: Application,
  ignoresLabels = false,
): readonly number[] | undefined {
  const { args, trailingCount } = application;
  const firstTrailing = args.length - trailingCount;
  let plain = 0;
  while (
    plain < firstTrailing &&
    plain < params.length &&
    (ignoresLabels || args[plain].label === params[plain].label) &&
    !isVariadic(params[plain])
  )
    plain++;
  if (plain < params.length && plain < firstTrailing && !isOptionalParam(params[plain])) return undefined;
  if (plain === params.length) return plain === args.length ? inOrder(plain) : undefined;
  const matched = inOrder(plain).slice();
  for (let index = plain; index < params.length; index++) {
    const param = params[index];
    const next = matched.length;
    const isLabelled = next < args.length && (ignoresLabels || args[next].label === param.label);
    const takes =
      next === firstTrailing && trailingCount > 0 ? takesTrailingClosure(params, index, application) : isLabelled;
    if (!takes) {
      if (!isOptionalParam(param)) return undefined;
      continue;
    }
    matched.push(index);
    if (!isVariadic(param)) continue;
    while (matched.length < firstTrailing && args[matched.length].label === undefined) matched.push(index);
  }
  return matched.length === args.length ? matched : undefined;
}

/** The unlabelled trailing closure goes to the first parameter that fits, unless a later one cannot do without it. */
function takesTrailingClosure(params: readonly Param[], index: number, { args, trailingCount }: Application): boolean {
  if (!acceptsClosure(params[index])) return false;
  if (!isOptionalParam(params[index])) return true;
  const nextLabel = trailingCount > 1 ? args[args.length - trailingCount + 1].label : undefined;
  for (const later of params.slice(index + 1)) {
    if (nextLabel !== undefined && later.label === nextLabel) break;
    if (!isOptionalParam(later)) return false;
  }
  return true;
}

/** A cheap necessary test from syntax alone, so that most overloads never have their types resolved. */
export function labelsCouldMatch(
  parameters: readonly { label: string | undefined }[],
  { args, trailingCount }: Application | CallExpression,
): boolean {
  let index = 0;
  for (let i = 0; i < args.length - trailingCount; i++) {
    const { label } = args[i];
    if (label === undefined && i > 0) continue;
    while (index < parameters.length && parameters[index].label !== label) index++;
    if (index++ === parameters.length) return false;
  }
  return true;
}
