/**
 * An operator's candidates are the global functions of that name and the members of the types at hand.
 * A member operator must take its own type, so no other type's members could apply.
 */
import { Modifier } from "../../../syntax/tree.js";
import { callableType } from "../../declarations/declared-types.js";
import { allGenericParams } from "../../generics/parameters.js";
import { isAccessible } from "../../lookup/access.js";
import { isUnavailable } from "../../lookup/availability.js";
import { protocolOf } from "../../lookup/extensions.js";
import { membersByName } from "../../lookup/members.js";
import { lookupTopLevel } from "../../lookup/top-level-lookup.js";
import { type Callable, type Declared, isRequirement } from "../../model/entities.js";
import type { Module } from "../../model/modules.js";
import { visibleInRegion } from "../../model/scope.js";
import { type NominalType, type Type, NONE, ParamFlag, optionalPayload } from "../../model/types.js";
import type { CallArgument, Candidate, OperatorConstraint } from "../constraints.js";
import { isDisfavored } from "../rank/ranking.js";
import { isImmutable } from "../relate/application.js";
import { isFloatingPair } from "../relate/floating-point.js";
import { viableCandidates, withAsyncPreference } from "../search/overloads.js";
import { type System, isOpen } from "../system.js";
import { naturalType } from "./contextual.js";
import { literalProtocol } from "./literals.js";
import { visibleMembers } from "./members.js";

const FIXITIES = Modifier.Prefix | Modifier.Postfix;

function hasFixity(entity: Declared, { fixity, use }: OperatorConstraint): entity is Callable {
  if (entity.kind !== "callable") return false;
  return (
    !use.application ||
    ((entity.head.modifiers & FIXITIES) === fixity && entity.parameters.length === use.application.args.length)
  );
}

/** Those with no generic parameters first, then requirements, as the compiler tries them. */
function priority(callable: Callable): number {
  if (!allGenericParams(callable).length) return 0;
  return callable.context && !protocolOf(callable.context) ? 1 : isRequirement(callable) ? 2 : 3;
}

/** `hints` are types that the operands or the result may come to have. */
export function operatorCandidates(
  system: System,
  constraint: OperatorConstraint,
  hints: readonly Type[],
): readonly Candidate[] {
  const { name, use } = constraint;
  const { scope } = use.frame;
  const found = new Set<Declared>();
  const seen = new Set<unknown>();
  const addMembers = (hint: Type): void => {
    const type = system.shallow(hint);
    const contextual = system.contextualOf(type);
    if (contextual) {
      const natural = contextual.node.kind === "nil" ? system.program.optional(type) : naturalType(system, contextual);
      if (natural?.kind === "nominal" && !seen.has(natural.decl)) addMembers(natural);
      return;
    }
    const identity = type.kind === "nominal" ? type.decl : type;
    if (isOpen(type)) return;
    if (!seen.has(identity)) {
      seen.add(identity);
      for (const member of visibleMembers(
        system,
        type.kind === "metatype" ? system.shallow(type.instance) : type,
        name,
        scope,
      ))
        found.add(member);
    }
    const payload = optionalPayload(type);
    if (payload) addMembers(payload);
    else if (type.kind === "nominal" && type.decl.name === "CGFloat") addMembers(system.program.standardType("Double"));
  };
  for (const arg of use.application?.args ?? []) addMembers(arg.type);
  hints.forEach(addMembers);
  if (use.application?.args.some((arg) => system.contextualOf(system.shallow(arg.type)))) {
    // An operand that takes its type from the operator could have any type of the project's.
    if (system.options.greedy) system.tookShortcut = true;
    else
      for (const member of projectOperators(system.env.module, name))
        if (member.region === undefined && isAccessible(member, scope.file)) found.add(member);
  }
  for (const global of visibleInRegion(lookupTopLevel(name, scope), scope.region)) found.add(global);
  const callables = [...found].filter((each) => hasFixity(each, constraint)).sort((a, b) => priority(a) - priority(b));
  const candidates = callables.map((entity) => ({ entity, base: undefined, penalties: NONE }));
  return withAsyncPreference(viableCandidates(system, candidates, use), use);
}

/**
 * The non-generic operator that takes exactly the operands' type, where they share one or the other is a literal.
 * Taking it at once keeps long chains linear; if the expression then fails, it is solved again without.
 */
export function exactOperator(system: System, constraint: OperatorConstraint): Callable | undefined {
  const args = constraint.use.application?.args ?? [];
  const types = args.map((arg) => system.shallow(arg.type));
  const favored = favoredCGFloat(args, types);
  const known = favored ?? types.find((type) => type.kind === "nominal");
  if (!known || known.args.length) return undefined;
  for (const type of favored ? NONE : types) {
    const contextual = system.contextualOf(type);
    const fits = contextual
      ? contextual.form === "literal" && literalProtocol(contextual.node, known, system.env)
      : type.kind === "nominal" && type.decl === known.decl;
    if (!fits) return undefined;
  }
  const { scope } = constraint.use.frame;
  const isExact = (entity: Declared): entity is Callable =>
    hasFixity(entity, constraint) &&
    !allGenericParams(entity).length &&
    callableType(entity).params.every(({ type, flags }) => {
      const taken = flags & ParamFlag.Autoclosure && type.kind === "function" ? type.result : type;
      return taken.kind === "nominal" && taken.decl === known.decl;
    });
  const memo = (scope.file.exactOperators ??= new Map<string, Callable | undefined>());
  const key = `${known.decl.id} ${constraint.fixity}${constraint.name}${scope.region ?? ""}`;
  if (!memo.has(key)) {
    const all = [...visibleMembers(system, known, constraint.name, scope), ...lookupTopLevel(constraint.name, scope)];
    const exact = all.filter(isExact).filter((each) => !isUnavailable(each) && each.region === undefined);
    memo.set(key, exact.length === 1 && !isDisfavored(exact[0]) ? exact[0] : undefined);
  }
  const exact = memo.get(key);
  if (exact && callableType(exact).params[0].flags & ParamFlag.Inout && isImmutable(system, args[0].value))
    return undefined;
  // A literal of another default type may suit another overload better, as in `pointer + 1` or `x << 2`.
  const isSafe = types.every((type) => {
    const contextual = system.contextualOf(type);
    const natural = contextual && naturalType(system, contextual);
    return !contextual || (natural?.kind === "nominal" && natural.decl === known.decl) || known.decl.module.isStandard;
  });
  return isSafe ? exact : undefined;
}

/** The compiler keeps to the type of a named `CGFloat` where the other operand is a `Double` that it has yet to work out. */
function favoredCGFloat(args: readonly CallArgument[], types: readonly Type[]): NominalType | undefined {
  const [a, b] = types;
  if (a?.kind !== "nominal" || b?.kind !== "nominal" || !isFloatingPair(a.decl, b.decl)) return undefined;
  const [float, double] = a.decl.name === "CGFloat" ? [0, 1] : [1, 0];
  const isNamed = ({ value }: CallArgument): boolean => value.kind === "name" || value.kind === "member";
  return isNamed(args[float]) && !isNamed(args[double]) ? [a, b][float] : undefined;
}

function projectOperators(from: Module, name: string): Declared[] {
  return from.view.modules
    .filter((module) => module.input)
    .flatMap((module) => from.program.memo.cached(membersByName, module).get(name) ?? []);
}
