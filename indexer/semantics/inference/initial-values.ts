/** Checks the initial value of a variable, together with the property wrappers around it. */
import {
  type Argument,
  type Expression,
  type Pattern,
  type PatternBinding,
  type TypeNode,
  Modifier,
} from "../../syntax/tree.js";
import { resolveResultType, resolveType } from "../declarations/type-resolution.js";
import {
  type AttachedWrapper,
  hasDefaultInitializer,
  takesWrappedValue,
  wrappedValueLabel,
  wrappersOf,
} from "../declarations/wrappers.js";
import { constraintRequirements, signatureOf } from "../generics/signature-builder.js";
import { type ValueEntity, type Variable, isLocal } from "../model/entities.js";
import type { Scope } from "../model/scope.js";
import { mapParts } from "../model/type-structure.js";
import {
  type Type,
  FunctionFlag,
  Has,
  UNKNOWN,
  isStandard,
  metatype,
  optionalPayload,
  tupleType,
  withFlags,
} from "../model/types.js";
import { declaringSelf, plainContext } from "./bodies.js";
import { type Frame, TypeRelation } from "./constraints.js";
import { isBranching } from "./generate/closures.js";
import type { Generator } from "./generate/expressions.js";
import { equate, impose, relate } from "./relate/relations.js";
import type { Solver } from "./solving.js";
import { StatementChecker } from "./statements.js";
import { decayed } from "./system.js";
import { TypedTree } from "./typed-tree.js";

/** Gives the type of the whole pattern. `variable` is the first that it binds. */
export function checkBinding(
  checker: StatementChecker,
  { pattern, initializer }: PatternBinding,
  annotation: TypeNode | undefined,
  variable: Variable | undefined,
  scope: Scope,
): Type {
  const wrappers = variable ? wrappersOf(variable) : [];
  if (variable && wrappers.length) return checkWrapped(checker, variable, wrappers, scope);
  const env = signatureOf(scope.owner);
  const { typeNames } = checker.solver.tree;
  const written =
    annotation &&
    env.reduce(
      variable
        ? resolveResultType(annotation, scope, variable, typeNames)
        : resolveType(annotation, scope, undefined, typeNames),
    );
  const isComplete = written !== undefined && !(written.has & Has.Unknown);
  if (!initializer || (isComplete && checker.solver.isSpeculative)) return written ?? UNKNOWN;
  let type = isComplete ? written : undefined;
  const sink = (value: Expression, frame: Frame, isImplicit: boolean): void => {
    const found = checker.solve(value, frame.scope, (generator) => {
      const wanted = type ?? (annotation ? generator.written(annotation) : tupleShape(generator, pattern));
      if (!wanted) return generator.expression(value);
      generator.convert(
        value,
        underlying(generator, wanted),
        isImplicit ? TypeRelation.ClosureResult : TypeRelation.Convert,
      );
      return wanted;
    });
    if (!isBranching(initializer) || !(isStandard(found, "Never") || found === UNKNOWN))
      type ??= annotation ? found : decayed(found);
  };
  checker.value(initializer, scope, sink, false);
  if (!annotation && type?.kind === "function" && namesSendableFunction(checker, initializer, scope))
    type = withFlags(type, type.flags | FunctionFlag.Sendable);
  const result = (type === UNKNOWN ? written : type) ?? written ?? UNKNOWN;
  return variable?.is(Modifier.Weak) && !optionalPayload(result) ? scope.file.module.program.optional(result) : result;
}

/** A global or static function captures nothing, so is `@Sendable` as a value (SE-0418). */
function namesSendableFunction({ solver }: StatementChecker, value: Expression, { file }: Scope): boolean {
  const conditions = file.module.input?.conditions;
  if (conditions?.languageMode !== 6 && !conditions?.features.includes("InferSendableFromCaptures")) return false;
  const entity = value.kind === "name" || value.kind === "member" ? solver.tree.references.get(value)?.entity : null;
  return entity?.kind === "callable" && entity.form === "func" && (entity.parent.kind === "module" || entity.isStatic);
}

/** The number of names in `let (a, b) = …` tells apart overloads that return different tuples. */
function tupleShape({ system }: Generator, pattern: Pattern): Type | undefined {
  return pattern.kind === "tuple" && pattern.elements.length > 1
    ? tupleType(pattern.elements.map(() => system.fresh()))
    : undefined;
}

/** Inside its own declaration an opaque type is whatever type is given for it. */
export function underlying(generator: Generator, type: Type): Type {
  if (!(type.has & Has.Opaque)) return type;
  if (type.kind !== "opaque") return mapParts(type, (part) => underlying(generator, part));
  if (!isOwnedBy(type.owner, generator.frame.scope)) return type;
  const variable = generator.system.fresh();
  for (const requirement of constraintRequirements(variable, type.bound))
    generator.require(impose(generator.system, requirement));
  return variable;
}

function isOwnedBy(owner: ValueEntity | undefined, scope: Scope): boolean {
  if (!owner) return false;
  const inside = scope.owner.kind === "accessor" ? scope.owner.storage : scope.owner;
  return inside === owner || (owner.kind === "variable" && !owner.type && isLocal(owner));
}

function checkWrapped(
  checker: StatementChecker,
  variable: Variable,
  wrappers: readonly AttachedWrapper[],
  scope: Scope,
): Type {
  const initializer = variable.binding?.initializer;
  const site = (wrapper: AttachedWrapper): Expression => {
    const { wrapperCalls } = checker.solver.tree;
    const { pos, end } = wrapper.attribute;
    const node = wrapperCalls.get(wrapper.attribute) ?? { kind: "missing", pos, end };
    wrapperCalls.set(wrapper.attribute, node);
    return node;
  };
  const pair = checker.solve(initializer ?? site(wrappers[0]), scope, (generator) => {
    const { system } = generator;
    const types = wrappers.map(({ attribute }) => (attribute.type ? generator.written(attribute.type) : UNKNOWN));
    const known = variable.isParameter ? variable.type : undefined;
    const declared = known ?? (variable.annotation ? generator.written(variable.annotation) : system.fresh());
    types.forEach((type, i) => {
      const wrapped = generator.implicitProperty(type, "wrappedValue");
      generator.require(equate(system, wrapped, types[i + 1] ?? declared));
    });
    let value = known ? generator.assume(known) : initializer;
    for (let i = wrappers.length - 1; i >= 0; i--) {
      const { attribute, nominal } = wrappers[i];
      if (!value && !attribute.args && (i > 0 || !hasDefaultInitializer(nominal))) {
        // It is made later, from a value given to an initializer.
        if (!takesWrappedValue(nominal)) continue;
        value = generator.assume(types[i + 1] ?? declared);
      }
      const args: Argument[] = [
        ...(value ? [{ label: wrappedValueLabel(nominal), labelPos: -1, value }] : []),
        ...(attribute.args ?? []),
      ];
      const made = generator.implicitCall(metatype(types[i]), "init", args, site(wrappers[i]));
      generator.require(relate(system, made, types[i], TypeRelation.Convert, undefined));
      value = generator.assume(types[i]);
    }
    return tupleType([types[0], declared]);
  });
  const [wrapper, declared] = pair.kind === "tuple" ? pair.elements : [UNKNOWN, UNKNOWN];
  variable.wrapperType = wrapper;
  return declared === UNKNOWN && variable.annotation ? resolveType(variable.annotation, scope) : declared;
}

/** Checks the initial value of a property or a global. */
export function checkInitialValue(solver: Solver, variable: Variable): Type {
  const { binding, annotation } = variable;
  if (!binding) return UNKNOWN;
  const scope = declaringSelf(variable.scope.ownedBy(variable));
  return checkBinding(
    new StatementChecker(solver, plainContext(solver, UNKNOWN)),
    binding,
    annotation,
    variable,
    scope,
  );
}

/** The type of the pattern that declares a variable, where only its initial value can tell. */
export function inferBindingType(variable: Variable): Type {
  return checkInitialValue({ tree: new TypedTree(), isSpeculative: true }, variable);
}

export function inferWrapperType(variable: Variable): Type {
  const wrappers = wrappersOf(variable);
  if (variable.isParameter && wrappers.length) {
    const solver = { tree: new TypedTree(), isSpeculative: true };
    checkWrapped(new StatementChecker(solver, plainContext(solver, UNKNOWN)), variable, wrappers, variable.scope);
  } else inferBindingType(variable);
  return variable.wrapperType ?? UNKNOWN;
}
