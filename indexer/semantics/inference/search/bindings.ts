/** What the pending constraints say about each free variable, and the types worth trying for it. */
import { superclassOf, upcast } from "../../declarations/inheritance.js";
import type { Nominal } from "../../model/entities.js";
import { containsType, sameType } from "../../model/type-structure.js";
import {
  type Type,
  type TypeVariable,
  Has,
  isStandard,
  optionalPayload,
  rootOf,
  tupleType,
} from "../../model/types.js";
import { type Constraint, type Contextual, TypeRelation, producedBy } from "../constraints.js";
import { naturalType } from "../generate/contextual.js";
import { literalProtocol } from "../generate/literals.js";
import { isFloatingPair } from "../relate/floating-point.js";
import { type Pending, type System, decayed, isImplicitlyUnwrapped, isOpen } from "../system.js";

class Facts {
  readonly lower: Type[] = [];
  readonly upper: Type[] = [];
  /** The variables that convert to it, and those that it converts to. */
  readonly sources: TypeVariable[] = [];
  readonly targets: TypeVariable[] = [];
  /** The targets that it converts to as they are, and not as an optional's payload. */
  readonly plainTargets: TypeVariable[] = [];
  readonly protocols: Nominal[] = [];
  /** The upper bounds that are a generic parameter's superclass, which say less than a value or a context does. */
  requiredBounds = 0;
  /** The variable of whose member type it must be the same, as `Element` is of `S` in `Element == S.Element`. */
  owner: TypeVariable | undefined = undefined;
  fallback: Type | undefined = undefined;
  /** The constraint that will bind it. */
  producer: Pending | undefined = undefined;
  /** A closure body or a collection literal has yet to say something about it. */
  isAwaited = false;
  isUnwrapped = false;
}

const NO_FACTS = new Facts();

export class Bindings {
  private readonly facts = new Map<TypeVariable, Facts>();

  constructor(
    private readonly system: System,
    pending: readonly Pending[],
  ) {
    for (const each of pending) this.learn(each);
  }

  of(variable: TypeVariable): Facts {
    return this.facts.get(variable) ?? NO_FACTS;
  }

  private note(type: Type): Facts | undefined {
    if (type.kind !== "variable") return undefined;
    let facts = this.facts.get(type);
    if (!facts) this.facts.set(type, (facts = new Facts()));
    return facts;
  }

  private await(type: Type): void {
    const variables: TypeVariable[] = [];
    this.system.collectFree(type, variables);
    for (const variable of variables) {
      const facts = this.note(variable);
      if (facts) facts.isAwaited = true;
    }
  }

  private learn(pending: Pending): void {
    const { system } = this;
    const { constraint } = pending;
    const produced = producedBy(constraint);
    const result = produced && this.note(produced);
    if (result) result.producer = pending;
    switch (constraint.kind) {
      case "relation":
        return this.learnRelation(constraint);
      case "conforms":
        this.note(system.shallow(constraint.type))?.protocols.push(constraint.protocol);
        return;
      case "fallback": {
        const facts = this.note(system.shallow(constraint.variable));
        if (facts) facts.fallback ??= constraint.type;
        return;
      }
      case "unwrap": {
        const facts = this.note(system.shallow(constraint.optional));
        if (facts) facts.isUnwrapped = true;
        return;
      }
      case "body":
        return this.await(constraint.type.result);
      case "contextual": {
        const { contextual } = constraint;
        if (contextual.variable.binding) return;
        if (contextual.form === "array") this.await(contextual.element);
        if (contextual.form === "dictionary") this.await(tupleType([contextual.key, contextual.value]));
        return;
      }
      default:
    }
  }

  private learnMember(variable: Type, member: Type): void {
    const root = member.kind === "dependent" ? rootOf(member) : undefined;
    const facts = root?.kind === "variable" ? this.note(variable) : undefined;
    if (facts && root?.kind === "variable") facts.owner ??= root;
  }

  private learnRelation(constraint: Constraint & { kind: "relation" }): void {
    const { relation, origin } = constraint;
    const from = this.system.shallow(constraint.from);
    const to = this.system.shallow(constraint.to);
    if (relation === TypeRelation.Equal) {
      this.learnMember(from, to);
      return this.learnMember(to, from);
    }
    if (!isOpen(from)) {
      const isNever = relation === TypeRelation.ClosureResult && isStandard(from, "Never");
      const facts = this.note(to);
      if (facts && isNever) facts.fallback ??= from;
      else facts?.lower.push(from);
      return;
    }
    if (!isOpen(to) && !(relation === TypeRelation.ClosureResult && to.kind === "tuple" && !to.elements.length))
      this.note(from)?.upper.push(to);
    const bounded = relation === TypeRelation.Subtype && !origin && !isOpen(to) ? this.note(from) : undefined;
    if (bounded) bounded.requiredBounds++;
    // A value for an optional is a value for its payload too.
    const target = this.system.shallow(optionalPayload(to) ?? to);
    const source = rootOf(from);
    if (target.kind !== "variable" || source.kind !== "variable") return;
    if (source === from) this.note(source)?.targets.push(target);
    if (source === from && target === to) this.note(source)?.plainTargets.push(target);
    this.note(target)?.sources.push(source);
  }

  /** The variable and all that flow into it. */
  private upstream(variable: TypeVariable): Iterable<TypeVariable> {
    if (!this.of(variable).sources.length) return [variable];
    const reached = new Set([variable]);
    for (const each of reached) for (const source of this.of(each).sources) reached.add(source);
    return reached;
  }

  /** Whether something that has not been solved yet will add to its bounds. A `.member` will not: it waits for them. */
  isUndetermined(variable: TypeVariable): boolean {
    const reached = new Set([variable]);
    for (const each of reached) {
      const { producer, isAwaited, sources } = this.of(each);
      if (producer || isAwaited) return true;
      if (this.system.contextuals[each.id]?.form !== "implicitMember")
        for (const source of sources) reached.add(source);
    }
    return false;
  }

  contextualSources(variable: TypeVariable): Contextual[] {
    const found: Contextual[] = [];
    for (const { id } of this.upstream(variable)) {
      const contextual = this.system.contextuals[id];
      if (contextual) found.push(contextual);
    }
    return found;
  }

  /** A source that should be bound first, because it has bounds of its own. */
  informativeSource(variable: TypeVariable): TypeVariable | undefined {
    if (!this.of(variable).sources.length) return undefined;
    return [...this.upstream(variable)].findLast((each) => each !== variable && this.of(each).lower.length > 0);
  }

  /** The variable and all that it flows into. */
  downstream(variable: TypeVariable, through: "targets" | "plainTargets" = "targets"): TypeVariable[] {
    const reached = new Set([variable]);
    for (const each of reached) for (const target of this.of(each)[through]) reached.add(target);
    return [...reached];
  }

  /** The concrete types that it is converted to, directly or through other variables. */
  upperBounds(variable: TypeVariable): Type[] {
    return this.downstream(variable).flatMap((each) =>
      each === variable ? this.of(each).upper : [...this.of(each).upper, ...this.of(each).lower],
    );
  }

  hasInformativeUpperBound(variable: TypeVariable): boolean {
    return this.of(variable).upper.some((type) => this.isInformative(type));
  }

  isInformative(type: Type): boolean {
    const payload = optionalPayload(type);
    if (payload) return this.isInformative(this.system.shallow(payload));
    return !isOpen(type) && type.kind !== "existential";
  }

  /** The first of `candidates`, where that is plain to see. It nearly always fits, so the others are seldom needed. */
  likeliest(variable: TypeVariable): Type | undefined {
    const { lower, sources } = this.of(variable);
    if (lower.length !== 1 || sources.length || this.system.contextuals[variable.id]) return undefined;
    const type = this.system.resolve(lower[0]);
    return type.has & (Has.Variable | Has.Unknown) ? undefined : decayed(type);
  }

  /** The likeliest first. */
  candidates(variable: TypeVariable): Type[] {
    const { system } = this;
    const { lower, upper, fallback } = this.of(variable);
    const contextuals = this.contextualSources(variable);
    const takesNil = contextuals.some(({ node }) => node.kind === "nil");
    const found: Type[] = [];
    const add = (type: Type | undefined): void => {
      const resolved = type && decayed(system.resolve(type));
      if (!resolved || found.some((each) => sameType(each, resolved))) return;
      if (!(resolved.has & Has.Variable && containsType(resolved, (part) => part === variable))) found.push(resolved);
    };
    const isNilLiteralType = (type: Type): boolean =>
      contextuals.some(({ node }) => node.kind === "nil" && literalProtocol(node, type, system.env));
    const addValue = (type: Type | undefined): void => {
      if (type && takesNil && !optionalPayload(type) && !isNilLiteralType(type)) add(system.program.optional(type));
      add(type);
    };
    const addUpper = (type: Type): void => {
      const payload = optionalPayload(type);
      const prefersPayload = payload && !takesNil && contextuals.length > 0;
      if (!prefersPayload) add(type);
      if (payload) addUpper(system.shallow(payload));
      add(type);
    };
    const known = lower.map(system.resolve).filter((type) => type.kind !== "unknown");
    const isTainted = known.length < lower.length;
    if (known.length) addValue(known.reduce<Type | undefined>((a, b) => a && commonType(system, a, b), known[0]));
    for (const type of known) {
      if (found.length > MAX_CANDIDATES) break;
      addValue(type);
      if (isImplicitlyUnwrapped(type)) add(type.args[0]);
    }
    for (const type of upper) if (this.isInformative(type)) addUpper(type);
    if (isTainted && !known.length) add(lower[0]);
    if (contextuals.length)
      for (const type of this.upperBounds(variable)) if (this.isInformative(type) && !type.has) addUpper(type);
    for (const contextual of contextuals.length > 1 ? oneOfEachKind(contextuals) : contextuals)
      addValue(naturalType(system, contextual));
    if (contextuals.some(({ node }) => node.kind === "integer") && this.of(variable).protocols.length)
      addValue(system.program.standardType("Double"));
    for (const type of upper) addUpper(type);
    for (const type of known.slice(0, 1)) {
      for (let base = superclassOf(type, system.env); base; base = superclassOf(base, system.env)) add(base);
      // `append(contentsOf:)` takes an array of a subtype, by upcasting the array.
      if (isStandard(type, "Array") && this.of(variable).protocols.length)
        add(system.program.standardType("Array", system.fresh()));
      if (!optionalPayload(type)) add(system.program.optional(type));
    }
    if (!known.length && found.length && !optionalPayload(found[0]) && this.of(variable).isUnwrapped)
      add(system.program.optional(found[0]));
    add(fallback);
    return found;
  }
}

const MAX_CANDIDATES = 4;

/** A float comes first, since its default type suits an integer too. */
function oneOfEachKind(contextuals: readonly Contextual[]): Iterable<Contextual> {
  const ordered = contextuals.filter(({ node }) => node.kind === "float").concat(contextuals);
  return new Map(ordered.map((each) => [each.form === "literal" ? each.literal : each.form, each])).values();
}

/** The nearest type to which both convert. */
export function commonType(system: System, a: Type, b: Type): Type | undefined {
  if (sameType(a, b)) return a;
  const [payloadA, payloadB] = [optionalPayload(a), optionalPayload(b)];
  if (payloadA || payloadB) {
    const joined = commonType(system, payloadA ?? a, payloadB ?? b);
    return joined && system.program.optional(joined);
  }
  if (a.kind === "nominal" && b.kind === "nominal" && isFloatingPair(a.decl, b.decl))
    return isStandard(a, "Double") ? a : b;
  if (isOpen(a) || b.kind === "existential") return b;
  if (isOpen(b) || a.kind === "existential") return a;
  for (let base: Type | undefined = a; base; base = superclassOf(base, system.env)) {
    if (base.kind === "nominal" && base.decl.isClass && upcast(b, base.decl, system.env)) return base;
  }
  return undefined;
}
