/** The witnesses that the compiler derives, such as `==` and `rawValue`. Since Swift 6.2 its index has their uses. */
import { Modifier } from "../../syntax/tree.js";
import { ownAssociatedType } from "../generics/equivalences.js";
import { declaredType, selfTypeOf } from "../generics/parameters.js";
import { signatureOf } from "../generics/signature-builder.js";
import { contextSubstitution, projectMember } from "../generics/substitution.js";
import { isDerivable } from "../lookup/member-lookup.js";
import {
  type AssociatedType,
  type Nominal,
  type ValueEntity,
  Callable,
  EMPTY_HEAD,
  TypeAlias,
  Variable,
} from "../model/entities.js";
import type { Module } from "../model/modules.js";
import { innerScope } from "../model/scope.js";
import type { FunctionType } from "../model/types.js";
import { allProtocols, ownConformances } from "./conformances.js";
import { valueType } from "./declared-types.js";
import { classChain } from "./inheritance.js";

const OPERATOR_NAMES: Record<string, string | undefined> = { "==": "equals", "<": "less_than" };

/** For a requirement that a type of the project satisfies with nothing written. */
export function derivedWitness(nominal: Nominal, requirement: ValueEntity): ValueEntity | undefined {
  if (nominal.origin !== "swift" || !isDerivable(requirement) || requirement.name === "init") return undefined;
  const known = nominal.module.program.memo.cached(witnessesOf, nominal);
  if (!known.has(requirement)) known.set(requirement, declareWitness(nominal, requirement));
  return known.get(requirement);
}

function witnessesOf(): Map<ValueEntity, ValueEntity | undefined> {
  return new Map();
}

function declareWitness(nominal: Nominal, requirement: ValueEntity): ValueEntity | undefined {
  const protocol = requirement.parent as Nominal;
  const context = ownConformances(nominal, nominal.module).get(protocol)?.context;
  if (!context) {
    const superclass = classChain(nominal).at(1);
    return superclass && derivedWitness(superclass, requirement);
  }
  const substitution = contextSubstitution(declaredType(nominal), protocol, signatureOf(context));
  const type = substitution.apply(valueType(requirement));
  const head = { ...EMPTY_HEAD, modifiers: requirement.isStatic ? Modifier.Static : 0 };
  const scope = innerScope(context);
  if (requirement.kind === "variable")
    return Object.assign(new Variable(requirement.name, -1, head, scope, false), { type });
  const operator = OPERATOR_NAMES[requirement.name];
  const name = operator ? `__derived_${nominal.syntax.kind}_${operator}` : requirement.name;
  const witness = new Callable("func", name, -1, head, scope, requirement.parameters, undefined, undefined);
  witness.type = type as FunctionType;
  return witness;
}

/** The alias that the compiler declares for an inferred associated type, beside the most basic conformance that needs it. */
export function inferredAlias(nominal: Nominal, associated: AssociatedType, from: Module): TypeAlias | undefined {
  const protocol = allProtocols(nominal, from).findLast((each) => ownAssociatedType(each, associated.name));
  const context = classChain(nominal)
    .flatMap((each) => (protocol && ownConformances(each, from).get(protocol)?.context) ?? [])
    .at(-1);
  if (context?.origin !== "swift") return undefined;
  const known = nominal.module.program.memo.cached(aliasesOf, context);
  if (!known.has(associated.name)) {
    const syntax = { ...associated.syntax, ...EMPTY_HEAD, kind: "typealias" as const, namePos: -1, type: undefined };
    const alias = new TypeAlias(syntax, innerScope(context));
    alias.underlying = projectMember(selfTypeOf(context), associated.name, signatureOf(context));
    known.set(associated.name, alias);
  }
  return known.get(associated.name);
}

function aliasesOf(): Map<string, TypeAlias> {
  return new Map();
}
