/** A default for a generic parameter may have a concrete type, from which calls that omit it infer the parameter. */
import { parseSourceFile } from "../../../syntax/parser.js";
import type { Expression, Parameter } from "../../../syntax/tree.js";
import { callableType } from "../../declarations/declared-types.js";
import { identityArgument } from "../../generics/parameters.js";
import { signatureOf } from "../../generics/signature-builder.js";
import { Substitution } from "../../generics/substitution.js";
import type { Callable } from "../../model/entities.js";
import type { Question } from "../../model/memo.js";
import { innerScope } from "../../model/scope.js";
import { containsType } from "../../model/type-structure.js";
import { type Type, Has, NONE, ParamFlag } from "../../model/types.js";
import { checkValue } from "../bodies.js";
import type { Frame } from "../constraints.js";
import { imposeAll } from "../relate/opening.js";
import { type Solver, solveExpression } from "../solving.js";
import type { System } from "../system.js";
import { TypedTree } from "../typed-tree.js";
import { soleExpression } from "./closures.js";
import { Generator } from "./expressions.js";

/** Defaults that suit any generic argument and say nothing of it. Most are one of these. */
const UNINFORMATIVE = /^(nil|_|\[:?\]|\{.*)$/s;

function frameOf(callable: Callable): Frame {
  return { scope: innerScope(callable), isAsync: false, openTypes: NONE };
}

function valueType(callable: Callable, index: number, type = callableType(callable).params[index].type): Type {
  const isAutoclosure = callableType(callable).params[index].flags & ParamFlag.Autoclosure;
  return isAutoclosure && type.kind === "function" ? type.result : type;
}

/** A catalog has only the text. */
function defaultOf({ defaultValue, defaultText }: Parameter): Expression | undefined {
  if (defaultValue?.kind !== "missing" || !defaultText) return defaultValue;
  return soleExpression(parseSourceFile(defaultText, { isActive: () => false }).statements);
}

/** The default value, if it does not suit the parameter's type for every generic argument. */
function concreteDefault(callable: Callable, index: number): Expression | undefined {
  const type = valueType(callable, index);
  const parameter = callable.parameters[index];
  if (!(type.has & Has.Parameter) || UNINFORMATIVE.test(parameter.defaultText ?? "nil")) return undefined;
  const known = callable.concreteDefaults?.[index];
  return (
    (known === undefined ? callable.module.program.memo.ask(CONCRETE_DEFAULT, callable, String(index)) : known) ??
    undefined
  );
}

const CONCRETE_DEFAULT: Question<Callable, Expression | null> = {
  answer(callable, index) {
    const value = defaultOf(callable.parameters[Number(index)]);
    const trial: Solver = { tree: new TypedTree(), isSpeculative: true };
    if (value) checkValue(trial, value, valueType(callable, Number(index)), innerScope(callable));
    return value && trial.tree.problems.length ? value : null;
  },
  provisional: () => null,
  keep: (callable, value, index) => ((callable.concreteDefaults ??= [])[Number(index)] = value),
};

export function checkDefaultValue(solver: Solver, value: Expression, callable: Callable, index: number): void {
  if (!concreteDefault(callable, index)) checkValue(solver, value, valueType(callable, index), innerScope(callable));
  else
    solveExpression(solver, frameOf(callable), value, (generator) =>
      generator.convert(value, openedValueType(generator, callable, index)),
    );
}

/** The parameter's type with a variable for each generic parameter in it, whose protocols give `.member` its meaning. */
function openedValueType(generator: Generator, callable: Callable, index: number): Type {
  const { system } = generator;
  const type = valueType(callable, index);
  const { params, requirements } = signatureOf(callable);
  const args = params.map((param) =>
    containsType(type, (part) => part === param.type) ? system.fresh(param.isPack) : identityArgument(param),
  );
  const substitution = new Substitution(params, args, system.env);
  const conformances = requirements.filter(({ kind }) => kind === "conformance");
  generator.require(imposeAll(system, conformances, substitution));
  return substitution.apply(type);
}

/** `opened` is the omitted parameter's type at this call. */
export function inferFromDefault(system: System, callable: Callable, index: number, opened: Type): boolean {
  const value = concreteDefault(callable, index);
  if (!value) return true;
  const generator = new Generator(system, frameOf(callable));
  generator.convert(value, valueType(callable, index, opened));
  return generator.succeeded();
}
