/** The functions that a call may mean while it is being written, when it has no solution yet. */
import { callableType } from "../../indexer/semantics/declarations/declared-types.js";
import { typeOfFound } from "../../indexer/semantics/declarations/type-resolution.js";
import { archetypeBounds } from "../../indexer/semantics/generics/archetypes.js";
import { signatureOf } from "../../indexer/semantics/generics/signature-builder.js";
import type { Application } from "../../indexer/semantics/inference/constraints.js";
import { lookupName } from "../../indexer/semantics/inference/generate/names.js";
import { matchArguments } from "../../indexer/semantics/inference/relate/arguments.js";
import { openDeclaration } from "../../indexer/semantics/inference/relate/opening.js";
import { fitsLabels } from "../../indexer/semantics/inference/search/overloads.js";
import { STRICT, System } from "../../indexer/semantics/inference/system.js";
import { isAccessible } from "../../indexer/semantics/lookup/access.js";
import { isUnavailable } from "../../indexer/semantics/lookup/availability.js";
import { lookupMember } from "../../indexer/semantics/lookup/member-lookup.js";
import { lookupInModule } from "../../indexer/semantics/lookup/top-level-lookup.js";
import {
  type Callable,
  type Declared,
  isInitializer,
  isTypeEntity,
  isValueEntity,
} from "../../indexer/semantics/model/entities.js";
import {
  type Param,
  type Type,
  ParamFlag,
  UNKNOWN,
  existentialType,
  isTypeParameter,
  withoutOptionals,
} from "../../indexer/semantics/model/types.js";
import type { Argument, CallExpression, Expression } from "../../indexer/syntax/tree.js";
import type { Findings } from "./expected-type.js";
import { isInstanceMember, membersOfType } from "./members.js";
import { isVisible } from "./visibility.js";

export interface Callee {
  entity: Callable;
  /** The type of which it is a member. */
  self: Type | undefined;
  /** With the type's generic arguments put in. */
  params: readonly Param[];
}

export interface NextParameter {
  index: number;
  param: Param;
}

/** `findings` are those for the callee, or for a subscript itself. */
export function calleesOf(call: CallExpression, findings: Findings): Callee[] {
  const system = new System(signatureOf(findings.frame.scope.owner), findings.tree, STRICT);
  return candidates(system, call, findings).flatMap(({ entity, self }) => {
    if (entity.kind !== "callable" || entity.isPlainCase) return [];
    const type = openDeclaration(system, entity, self);
    const opened = type && system.finish(type);
    if (opened?.kind !== "function") return [];
    return [{ entity, self, params: opened.params.map((param, index) => withConstraints(param, entity, index)) }];
  });
}

/** Whether the labels of the whole call are ones that the function takes. */
export function takesLabelsOf(entity: Callable, call: CallExpression): boolean {
  const application = { ...applicationOf(call.args, call.trailingCount), node: call };
  return fitsLabels({ entity, base: undefined, penalties: [] }, application);
}

function candidates(
  system: System,
  { callee, kind }: CallExpression,
  { base, module, frame: { scope } }: Findings,
): { entity: Declared; self: Type | undefined }[] {
  const membersNamed = (name: string, self: Type, isStatic: boolean): { entity: Declared; self: Type }[] =>
    membersOfType(
      self,
      scope,
      (entity) => entity.name === name && (isInitializer(entity) || isInstanceMember(entity) !== isStatic),
    ).map(({ entity }) => ({ entity, self }));
  const named = (): { entity: Declared; self: Type | undefined }[] => {
    if (callee.kind === "name")
      return lookupName(system, callee.name, undefined, scope).map(({ entity, base }) => ({
        entity,
        self: base && instanceOf(base),
      }));
    if (callee.kind !== "member") return [];
    if (module) return lookupInModule(module, callee.name, scope.file).map((entity) => ({ entity, self: undefined }));
    return callee.base
      ? membersNamed(callee.name, instanceOf(base), base.kind === "metatype")
      : membersNamed(callee.name, withoutOptionals(base), true);
  };
  if (kind === "subscript")
    return lookupMember(instanceOf(base), "subscript", signatureOf(scope.owner))
      .filter(
        (entity) =>
          isAccessible(entity, scope.file) &&
          !isUnavailable(entity) &&
          isInstanceMember(entity) !== (base.kind === "metatype"),
      )
      .map((entity) => ({ entity, self: instanceOf(base) }));
  return named().flatMap((found) => {
    const { entity, self } = found;
    if (isValueEntity(entity)) return isVisible(entity, scope) ? [found] : [];
    if (!isTypeEntity(entity)) return [];
    const inference = { placeholder: (): Type => UNKNOWN, opened: (): void => undefined };
    return membersNamed("init", typeOfFound({ entity, base: self }, genericArguments(callee), scope, inference), true);
  });
}

/** A parameter of a generic type takes whatever meets that type's constraints. */
function withConstraints(param: Param, callable: Callable, index: number): Param {
  const declared = callableType(callable).params[index]?.type;
  if (param.type.kind !== "unknown" || !declared || !isTypeParameter(declared)) return param;
  const { protocols } = archetypeBounds(declared, signatureOf(callable));
  return protocols.size > 0 ? { ...param, type: existentialType([...protocols]) } : param;
}

function genericArguments(callee: Expression): Parameters<typeof typeOfFound>[1] {
  return "genericArgs" in callee ? callee.genericArgs : undefined;
}

function instanceOf(type: Type): Type {
  return type.kind === "metatype" ? type.instance : type;
}

/** What the next argument could be for; undefined where these do not fit. A parameter can be skipped if it is defaulted or variadic. */
export function parametersAfter(args: readonly Argument[], params: readonly Param[]): NextParameter[] | undefined {
  const canSkip = (index: number): boolean => (params[index].flags & (ParamFlag.Defaulted | ParamFlag.Variadic)) !== 0;
  const isVariadic = (index: number): boolean => index >= 0 && (params[index].flags & ParamFlag.Variadic) !== 0;
  let at = 0;
  for (const { label } of args) {
    if (label === undefined && isVariadic(at - 1)) continue;
    while (at < params.length && params[at].label !== label && canSkip(at)) at++;
    if (at === params.length || params[at++].label !== label) return undefined;
  }
  const next: NextParameter[] = isVariadic(at - 1)
    ? [{ index: at - 1, param: { ...params[at - 1], label: undefined } }]
    : [];
  for (let index = at; index < params.length; index++) {
    next.push({ index, param: params[index] });
    if (!canSkip(index)) break;
  }
  return next;
}

/** The index of each argument's parameter. Undefined where the labels do not fit. */
export function parametersOfArguments(
  callable: Callable,
  written: readonly Argument[],
  trailingCount: number,
): readonly number[] | undefined {
  return matchArguments(callableType(callable).params, applicationOf(written, trailingCount));
}

function applicationOf(written: readonly Argument[], trailingCount: number): Application {
  const args = written.map(({ label, value }) => ({ label, value, type: UNKNOWN, isInout: false }));
  return { node: { kind: "missing", pos: -1, end: -1 }, args, trailingCount, isOperator: false };
}
