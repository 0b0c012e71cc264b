/** The types of functions and variables, in terms of their own generic parameters. */
import type { Parameter, Pattern } from "../../syntax/tree.js";
import { selfTypeOf } from "../generics/parameters.js";
import { type AccessorEntity, type Callable, type ValueEntity, EMPTY_HEAD, Variable } from "../model/entities.js";
import type { Question } from "../model/memo.js";
import { type Scope, innerScope } from "../model/scope.js";
import { containsType } from "../model/type-structure.js";
import {
  type FunctionType,
  type Param,
  type Type,
  FunctionFlag,
  Has,
  NONE,
  ParamFlag,
  UNKNOWN,
  VOID,
  functionType,
  withFlags,
} from "../model/types.js";
import { resolveParam, resolveResultType, resolveType, sendingFlag } from "./type-resolution.js";
import { memberwiseParameterType, wrapperVariableType } from "./wrappers.js";

/** An enum case with no payload has its enum's type. */
export function valueType(entity: ValueEntity): Type {
  if (entity.kind === "variable") return variableType(entity);
  return entity.isPlainCase ? callableType(entity).result : callableType(entity);
}

export function callableType(callable: Callable): FunctionType {
  return callable.type ?? callable.module.program.memo.ask(CALLABLE_TYPE, callable);
}

const CALLABLE_TYPE: Question<Callable, FunctionType> = {
  answer: resolveCallable,
  provisional: ({ parameters }) =>
    functionType(
      parameters.map(({ label }) => ({ label, type: UNKNOWN, flags: 0 })),
      UNKNOWN,
    ),
  keep: (callable, type) => (callable.type = type),
};

function resolveCallable(callable: Callable): FunctionType {
  const { syntax, context, form } = callable;
  const scope = innerScope(callable);
  const params = callable.parameters.map((parameter, i): Param => {
    const { label, type, variadic } = parameter;
    const property = callable.memberwise?.[i];
    const param = property
      ? { label, type: memberwiseParameterType(property), flags: 0 }
      : type
        ? resolveParam(label, type, variadic, scope)
        : { label, type: UNKNOWN, flags: 0 };
    if (parameter.defaultValue) param.flags |= ParamFlag.Defaulted;
    if (form === "case" && param.type.kind === "function")
      param.type = withFlags(param.type, param.type.flags & ~FunctionFlag.NoEscape);
    return param;
  });
  let result: Type = VOID;
  if (form === "init" || form === "case") {
    result = context ? selfTypeOf(context) : UNKNOWN;
    if (syntax?.failable) result = callable.module.program.optional(result, syntax.failable === "!");
  } else if (syntax?.result) result = resolveResultType(syntax.result, scope, callable);
  const effects = syntax?.effects;
  const flags =
    (effects?.async ? FunctionFlag.Async : 0) |
    (effects?.throws ? FunctionFlag.Throws : 0) |
    (callable.attribute("Sendable") ? FunctionFlag.Sendable : 0) |
    sendingFlag(syntax?.result);
  return functionType(params, result, flags, effects?.thrownType && resolveType(effects.thrownType, scope));
}

export function variableType(variable: Variable): Type {
  return variable.type ?? variable.module.program.memo.ask(VARIABLE_TYPE, variable);
}

const VARIABLE_TYPE: Question<Variable, Type> = {
  answer: resolveVariable,
  provisional: () => UNKNOWN,
  keep: (variable, type) => (variable.type = type),
};

function resolveVariable(variable: Variable): Type {
  const { binding, annotation, standsFor } = variable;
  if (standsFor && variable.implicit) return wrapperVariableType(variable, standsFor);
  if (!binding) return UNKNOWN;
  let type = annotation && resolveResultType(annotation, variable.scope, variable);
  // `let all: Set = [1]` leaves its arguments to the initializer.
  if (!type || (binding.initializer && type.has & Has.Unknown && containsType(type, (part) => part === UNKNOWN))) {
    type = variable.module.program.checker.bindingType(variable);
  }
  return typeInPattern(binding.pattern, type, variable.pos) ?? UNKNOWN;
}

/** The type of the name at `pos` when an irrefutable pattern matches a value of `type`. */
export function typeInPattern(pattern: Pattern, type: Type, pos: number): Type | undefined {
  switch (pattern.kind) {
    case "binding":
      return pattern.pos === pos ? type : undefined;
    case "paren":
      return typeInPattern(pattern.operand, type, pos);
    case "typedPattern":
      return typeInPattern(pattern.pattern, type, pos);
    case "tuple":
      return pattern.elements
        .map(({ value }, i) => typeInPattern(value, (type.kind === "tuple" && type.elements[i]) || UNKNOWN, pos))
        .find(Boolean);
    default:
      return undefined;
  }
}

/** The type that a parameter has inside the body. */
export function bodyType(param: Param, scope: Scope): Type {
  return param.flags & ParamFlag.Variadic ? scope.file.module.program.standardType("Array", param.type) : param.type;
}

export function declareParameter(parameter: Parameter, param: Param, scope: Scope): Variable {
  const variable = new Variable(
    parameter.name,
    parameter.namePos,
    EMPTY_HEAD,
    scope,
    !(param.flags & MUTABLE_PARAMETER),
  );
  variable.isParameter = true;
  variable.parameter = parameter;
  variable.type = bodyType(param, scope);
  return variable;
}

const MUTABLE_PARAMETER = ParamFlag.Inout | ParamFlag.Consuming;

export function parametersOf(callable: Callable): readonly Variable[] {
  if (!callable.parameters.length) return NONE;
  const { params } = callableType(callable);
  return (callable.parameterEntities ??= callable.parameters.map((parameter, i) =>
    declareParameter(parameter, params[i], innerScope(callable)),
  ));
}

/** The type of the value that an accessor reads or writes. */
export function storedValueType({ storage }: AccessorEntity): Type {
  return storage.kind === "variable" ? variableType(storage) : callableType(storage).result;
}
