/** Property wrappers, and the `_name` and `$name` variables that they add. */
import type { Attribute } from "../../syntax/tree.js";
import { signatureOf } from "../generics/signature-builder.js";
import { contextSubstitution } from "../generics/substitution.js";
import { lookupInNominal } from "../lookup/member-lookup.js";
import { nominalsNamedBy } from "../lookup/nominal-names.js";
import { lookupTopLevel } from "../lookup/top-level-lookup.js";
import { lookupType } from "../lookup/type-lookup.js";
import { type Callable, type Nominal, Variable, isInitializer } from "../model/entities.js";
import type { Question } from "../model/memo.js";
import { type FunctionType, type Type, FunctionFlag, NONE, UNKNOWN, functionType } from "../model/types.js";
import { callableType, parametersOf, variableType } from "./declared-types.js";
import { builderAmong } from "./result-builders.js";
import { attributeNominal } from "./type-resolution.js";

export interface AttachedWrapper {
  attribute: Attribute;
  nominal: Nominal;
}

/** Outermost first. */
export function wrappersOf(variable: Variable): readonly AttachedWrapper[] {
  const attributes = variable.parameter?.attributes ?? variable.head.attributes;
  if (!attributes.length || variable.standsFor) return NONE;
  return attributes.flatMap((attribute) => {
    const nominal = attributeNominal(attribute, variable.scope, "propertyWrapper");
    return nominal ? [{ attribute, nominal }] : [];
  });
}

function propertyOf(wrapper: Nominal, name: string): Variable | undefined {
  return lookupInNominal(wrapper, name, wrapper.module).find((member) => member.kind === "variable");
}

export function wrappedValueOf(variable: Variable): Variable | undefined {
  const wrapper = wrappersOf(variable.standsFor ?? variable).at(0);
  if (!wrapper || (variable.standsFor && !variable.name.startsWith("$"))) return undefined;
  return propertyOf(wrapper.nominal, variable.standsFor ? "projectedValue" : "wrappedValue");
}

/** The variable `name`, which is `_x` or `$x`, if the wrapped variable `x` has one. */
export function wrapperVariable(wrapped: Variable, name: string): Variable | undefined {
  const wrapper = wrappersOf(wrapped).at(0);
  const isProjection = name.startsWith("$");
  const exists = wrapper
    ? !isProjection || propertyOf(wrapper.nominal, "projectedValue") !== undefined
    : hasUnknownWrapper(wrapped);
  if (!exists) return undefined;
  const variable = new Variable(name, wrapped.pos, wrapped.head, wrapped.scope, false);
  variable.implicit = true;
  variable.standsFor = wrapped;
  if (!isProjection) variable.access = "private";
  return variable;
}

/** A local or a parameter, with its `_x` and `$x`. */
export function withWrapperVariables(variable: Variable): Variable[] {
  if (!(variable.parameter ?? variable.head).attributes.length) return [variable];
  return [variable, ...["_", "$"].flatMap((prefix) => wrapperVariable(variable, prefix + variable.name) ?? [])];
}

export function wrapperTypeOf(variable: Variable): Type {
  return variable.wrapperType ?? variable.module.program.memo.ask(WRAPPER_TYPE, variable);
}

const WRAPPER_TYPE: Question<Variable, Type> = {
  answer: (variable) => variable.module.program.checker.wrapperType(variable),
  provisional: () => UNKNOWN,
  keep: (variable, type) => (variable.wrapperType = type),
};

export function wrapperVariableType(variable: Variable, wrapped: Variable): Type {
  const wrapper = wrapperTypeOf(wrapped);
  const projected = wrappedValueOf(variable);
  if (!projected?.context) return wrapper;
  return contextSubstitution(wrapper, projected.context, signatureOf(wrapped)).apply(variableType(projected));
}

/** Only those in the wrapper's own body decide how it is made (SE-0258). */
function initializersOf(wrapper: Nominal): Callable[] {
  return lookupInNominal(wrapper, "init", wrapper.module)
    .filter(isInitializer)
    .filter(({ parent }) => parent.kind === "nominal");
}

/** Whether the wrapper can be made with no arguments at all. */
export function hasDefaultInitializer(wrapper: Nominal): boolean {
  return initializersOf(wrapper).some(({ parameters }) => parameters.every((each) => each.defaultValue));
}

/** The type by which a function is linked. It has each wrapper that can be made from a projected value (SE-0293). */
export function typeWithApiWrappers(callable: Callable): FunctionType {
  const type = callableType(callable);
  if (!callable.parameters.some(({ attributes }) => attributes.length > 0)) return type;
  const params = parametersOf(callable).map((parameter, i) => {
    const wrapper = wrappersOf(parameter).at(0);
    const isApi =
      wrapper && initializersOf(wrapper.nominal).some(({ parameters }) => parameters[0]?.label === "projectedValue");
    return isApi ? { ...type.params[i], type: wrapperTypeOf(parameter) } : type.params[i];
  });
  return functionType(params, type.result, type.flags, type.thrown, type.globalActor);
}

/** A memberwise initializer takes the wrapped value where the wrapper can be made from one, and else the wrapper. */
export function memberwiseParameterType(property: Variable): Type {
  if (!property.binding?.initializer && hasUnknownWrapper(property)) return UNKNOWN;
  const wrappers = wrappersOf(property);
  const takesValue = ({ attribute, nominal }: AttachedWrapper): boolean =>
    !attribute.args && takesWrappedValue(nominal) && !hasDefaultInitializer(nominal);
  if (!property.binding?.initializer && !wrappers.every(takesValue)) return wrapperTypeOf(property);
  const type = variableType(property);
  // A property with a result builder is given as a closure that builds it.
  return type.kind !== "function" && builderAmong(property.head.attributes, property.scope)
    ? functionType(NONE, type, FunctionFlag.NoEscape)
    : type;
}

/** An attribute from a missing module, such as `@State`, is taken for a wrapper. */
export function hasUnknownWrapper(variable: Variable): boolean {
  return variable.head.attributes.some(
    ({ type, name }) =>
      type &&
      nominalsNamedBy(type, variable.scope).at(0)?.isMissing &&
      !lookupTopLevel(name, variable.scope).length &&
      !lookupType(name, variable.scope),
  );
}

export function takesWrappedValue(wrapper: Nominal): boolean {
  const label = wrappedValueLabel(wrapper);
  return initializersOf(wrapper).some(
    ({ parameters }) => parameters[0]?.label === label && parameters.slice(1).every((each) => each.defaultValue),
  );
}

/** `initialValue` is the label's older spelling. */
export function wrappedValueLabel(wrapper: Nominal): string {
  const labels = initializersOf(wrapper).map(({ parameters }) => parameters[0]?.label);
  return labels.includes("initialValue") && !labels.includes("wrappedValue") ? "initialValue" : "wrappedValue";
}

/** A closure parameter `$x` brings an `x`, which is its wrapped value. */
export function wrappedParameter(projection: Variable): Variable | undefined {
  if (!projection.parameter || !projection.name.startsWith("$")) return undefined;
  const { name, pos, head, scope, type } = projection;
  const variable = new Variable(name.slice(1), pos, head, scope, false);
  const wrapper = type?.kind === "variable" ? type.binding : type;
  const wrapped = wrapper?.kind === "nominal" ? propertyOf(wrapper.decl, "wrappedValue") : undefined;
  variable.standsFor = projection;
  variable.type =
    wrapper && wrapped?.context
      ? contextSubstitution(wrapper, wrapped.context, signatureOf(scope.owner)).apply(variableType(wrapped))
      : UNKNOWN;
  return variable;
}
