/** What the functions that a call may mean would take at one of its arguments. */
import {
  type Callable,
  type Declared,
  isInitializer,
  isTypeEntity,
  isValueEntity,
} from "../../indexer/semantics/model/entities.js";
import { isAccessible } from "../../indexer/semantics/lookup/access.js";
import { isUnavailable } from "../../indexer/semantics/lookup/availability.js";
import { callableType } from "../../indexer/semantics/declarations/declared-types.js";
import { archetypeBounds } from "../../indexer/semantics/generics/archetypes.js";
import { signatureOf } from "../../indexer/semantics/generics/signature-builder.js";
import { lookupName } from "../../indexer/semantics/inference/generate/names.js";
import { openDeclaration } from "../../indexer/semantics/inference/relate/opening.js";
import { fitsLabels } from "../../indexer/semantics/inference/search/overloads.js";
import { STRICT, System } from "../../indexer/semantics/inference/system.js";
import { lookupMember } from "../../indexer/semantics/lookup/member-lookup.js";
import { lookupInModule } from "../../indexer/semantics/lookup/top-level-lookup.js";
import { typeOfFound } from "../../indexer/semantics/declarations/type-resolution.js";
import {
  type Param,
  type Type,
  Has,
  ParamFlag,
  UNKNOWN,
  existentialType,
  isTypeParameter,
  withoutOptionals,
} from "../../indexer/semantics/model/types.js";
import type { Argument, Expression } from "../../indexer/syntax/tree.js";
import { baseType, isInstanceMember } from "./after-dot.js";
import { patternText, slotType, slotsOf } from "./call-patterns.js";
import type { Findings } from "./checking.js";
import { Expectation } from "./expectation.js";
import type { ArgumentPlace } from "./hole.js";
import { membersOfType } from "./members.js";
import type { Offers } from "./offers.js";
import { ItemSpeller, anonymous, textOf } from "./type-texts.js";
import { isVisible } from "./visibility.js";

interface Callee {
  entity: Callable;
  /** The type of which it is a member. */
  self: Type | undefined;
  /** The parameters that the argument could be for. */
  next: { index: number; param: Param }[];
}

export class ArgumentContext {
  private readonly callees: Callee[];

  /** `findings` are those for the callee, or for a subscript itself. */
  constructor(
    private readonly offers: Offers,
    private readonly place: ArgumentPlace,
    private readonly findings: Findings,
  ) {
    const system = new System(offers.env, findings.tree, STRICT);
    const before = place.call.args.slice(0, place.index);
    this.callees = this.candidates(system).flatMap(({ entity, self }) => {
      const type =
        entity.kind === "callable" && !entity.isPlainCase ? openDeclaration(system, entity, self) : undefined;
      const opened = type && system.finish(type);
      const next =
        opened?.kind === "function"
          ? parametersAfter(
              before,
              opened.params.map((param, index) => withConstraints(param, entity as Callable, index)),
            )
          : undefined;
      return next ? [{ entity: entity as Callable, self, next }] : [];
    });
  }

  private get label(): string | undefined {
    return this.place.call.args[this.place.index].label;
  }

  /** Whether a value can stand there as it is, with no label before it. */
  get takesValue(): boolean {
    return this.label !== undefined || this.callees.length === 0 || this.parameterTypes(this.callees).length > 0;
  }

  /** `solved` is what the checker made of the whole call, by one overload. Others may fit as well. */
  expectedTypes(solved: Type): Type[] {
    if (solved.has & Has.Unknown) return [solved, ...this.parameterTypes(this.callees)];
    const { call } = this.place;
    const args = call.args.map(({ label, value }) => ({ label, value, type: UNKNOWN, isInout: false }));
    const application = { node: call, args, trailingCount: call.trailingCount, isOperator: false };
    const rivals = this.callees.filter(({ entity }) =>
      fitsLabels({ entity, base: undefined, penalty: 0 }, application),
    );
    return rivals.length > 1
      ? [solved, ...this.parameterTypes(rivals).filter(({ has }) => !(has & Has.Unknown))]
      : [solved];
  }

  private parameterTypes(callees: readonly Callee[]): Type[] {
    const params = callees
      .flatMap(({ next }) => next.map(({ param }) => param))
      .filter(({ label }) => label === this.label);
    return params.map(({ type, flags }) =>
      flags & ParamFlag.Autoclosure && type.kind === "function" ? type.result : type,
    );
  }

  /** Whole parameter lists for the first argument, and single labels for a later one. */
  offerLabels(): void {
    if (this.label !== undefined) return;
    const { offers, place } = this;
    const seen = new Set<string>();
    const ofCall = new Expectation([this.findings.expected], offers.env, "by-type", false);
    for (const { entity, self, next } of this.callees) {
      const base = self && baseType(offers, self);
      if (place.call.args.length === 1) {
        const context = entity.context
          ? "thisclass"
          : entity.module === offers.env.module
            ? "thismodule"
            : "othermodule";
        offers.declaration(entity, { base, form: "arguments" }, ({ type }) => ({
          context,
          typeRelation: ofCall.relationOf(type),
          isArgumentLabel: true,
        }));
        continue;
      }
      const slots = slotsOf(entity, new ItemSpeller(entity, base));
      for (const slot of next.map(({ index }) => slots[index]).filter(({ label }) => label !== undefined)) {
        const text = patternText([slot], offers.printer, base);
        if (seen.has(text.description)) continue;
        seen.add(text.description);
        const typeName = textOf(anonymous(slotType(slot)), offers.printer);
        offers.add({
          kind: "pattern",
          ...text,
          typeName,
          context: "local",
          typeRelation: "notapplicable",
          isArgumentLabel: true,
        });
      }
    }
  }

  private candidates(system: System): { entity: Declared; self: Type | undefined }[] {
    const { callee, kind } = this.place.call;
    const { scope } = this.offers;
    const { base, module } = this.findings;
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
      return lookupMember(instanceOf(base), "subscript", this.offers.env)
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
      return membersNamed(
        "init",
        typeOfFound({ entity, base: self }, genericArguments(callee), scope, inference),
        true,
      );
    });
  }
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

/** Undefined where the arguments so far do not fit. A parameter can be skipped if it is defaulted or variadic. */
function parametersAfter(args: readonly Argument[], params: readonly Param[]): Callee["next"] | undefined {
  const canSkip = (index: number): boolean => (params[index].flags & (ParamFlag.Defaulted | ParamFlag.Variadic)) !== 0;
  const isVariadic = (index: number): boolean => index >= 0 && (params[index].flags & ParamFlag.Variadic) !== 0;
  let at = 0;
  for (const { label } of args) {
    if (label === undefined && isVariadic(at - 1)) continue;
    while (at < params.length && params[at].label !== label && canSkip(at)) at++;
    if (at === params.length || params[at++].label !== label) return undefined;
  }
  const next: Callee["next"] = isVariadic(at - 1)
    ? [{ index: at - 1, param: { ...params[at - 1], label: undefined } }]
    : [];
  for (let index = at; index < params.length; index++) {
    next.push({ index, param: params[index] });
    if (!canSkip(index)) break;
  }
  return next;
}
