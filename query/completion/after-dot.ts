/** What can follow a dot. */
import {
  type Declared,
  type Entity,
  isInitializer,
  isTypeEntity,
  isValueEntity,
} from "../../indexer/semantics/model/entities.js";
import { sameType } from "../../indexer/semantics/model/type-structure.js";
import {
  type Type,
  Has,
  optionalPayload,
  withoutDynamicSelf,
  withoutOptionals,
} from "../../indexer/semantics/model/types.js";
import { type Expression, Modifier } from "../../indexer/syntax/tree.js";
import { converts } from "../analysis/conversions.js";
import { type Loan, loansOf } from "../analysis/dynamic-members.js";
import { callableType, isImplicitlyUnwrapped, nominalOf, overriddenBy } from "../analysis/front-end.js";
import { type Member, isInstanceMember, membersOfType } from "../analysis/members.js";
import type { BaseType } from "../printing/base-types.js";
import { type Spelling, SugarSpeller, TypeSpeller } from "../printing/spelling.js";
import type { Description } from "./declarations.js";
import { withPayloads } from "./expectation.js";
import { type CompletionItem, type ItemContext, plainItem } from "./item.js";
import type { Offers } from "./offers.js";
import { textOf } from "./type-texts.js";

function isMemberOfType(entity: Declared): boolean {
  return !isInstanceMember(entity) || entity.kind === "callable";
}

export function contextOf({ isInherited }: Member): ItemContext {
  return isInherited ? "superclass" : "thisclass";
}

export function baseType(offers: Offers, type: Type, spelling?: Spelling): BaseType {
  const { env } = offers;
  return {
    type: withoutDynamicSelf(type),
    env,
    isForCompletion: true,
    spelling: type.has & Has.Parameter ? undefined : (spelling ?? new TypeSpeller(env).type(type)),
  };
}

function offerMembers(
  offers: Offers,
  base: BaseType,
  isStatic: boolean,
  wanted: (entity: Declared) => boolean,
  place: (member: Member, description: Description) => Partial<CompletionItem> = () => ({}),
  crossesActor = false,
): void {
  for (const member of membersOfType(base.type, offers.scope, wanted, offers.options.likeSourceKit)) {
    const { entity, requirement, self } = member;
    const form = isStatic && isInstanceMember(entity) ? "unapplied" : "member";
    offers.declaration(
      entity,
      { base: self === base.type ? base : baseType(offers, self), form, requirement, crossesActor },
      (description) => ({
        context: contextOf(member),
        isUnapplied: form === "unapplied" || undefined,
        ...place(member, description),
      }),
    );
  }
}

/** `written` is the expression before the dot. */
export function offerMembersOf(offers: Offers, written: Expression, type: Type, isInKeyPath: boolean): void {
  if (type.kind === "unknown" && !type.decl) return;
  const speller = new SugarSpeller(offers.env);
  const isSelf = written.kind === "name" && written.name === "self";
  const spelled = isSelf && type.kind === "nominal" ? speller.nominal(type.decl, type.args) : speller.type(type);
  const inner = "base" in spelled && spelled.kind !== "name" ? spelled.base : undefined;
  const member = enclosingMember(offers.scope.owner);
  const typeName = isSelf && member && hasDynamicSelf(member) ? "Self" : textOf(spelled, offers.printer);
  const keyword = (name: string): void => offers.add(plainItem("keyword", name, typeName, "thisclass", "unknown"));
  if (written.kind !== "super" && !isInKeyPath) keyword("self");
  if (type.kind === "metatype" && !isInKeyPath) {
    keyword("Type");
    return offerMembers(
      offers,
      baseType(offers, type.instance, spelled.kind === "metatype" ? inner : undefined),
      true,
      isMemberOfType,
    );
  }
  const instance = type.kind === "metatype" ? type.instance : type;
  const delegates = member && isInitializer(member) && (written.kind === "super" || (isSelf && canDelegate(member)));
  const wanted = (entity: Declared): boolean =>
    isInKeyPath
      ? entity.kind === "variable" && !entity.isStatic
      : isInstanceMember(entity) || (!!delegates && isInitializer(entity));
  const payload = optionalPayload(instance);
  const isUnwrapped = isImplicitlyUnwrapped(instance);
  if (payload) {
    const chained = (_: Member, { text }: Description): Partial<CompletionItem> =>
      isUnwrapped ? {} : { sourceText: `?.${text.sourceText}`, erases: 1 };
    offerMembers(offers, baseType(offers, payload, inner), false, wanted, chained, !isSelf);
  }
  offerElements(offers, instance);
  const continues = ({ entity }: Member): Partial<CompletionItem> =>
    written.kind === "super" && member && isValueEntity(member) && overriddenBy(member).some((each) => each === entity)
      ? { context: "exprspecific" }
      : {};
  if (!isUnwrapped)
    offerMembers(
      offers,
      baseType(offers, instance, instance === type ? spelled : undefined),
      false,
      wanted,
      continues,
      !isSelf,
    );
  offerLentProperties(offers, isUnwrapped && payload ? payload : instance);
}

/** Bounds the walk through a type that lends the properties of a larger one. */
const MAX_LOAN_DEPTH = 4;

function offerLentProperties(offers: Offers, type: Type, outer?: Loan["wrap"], depth = 0): void {
  for (const { root, wrap: inner } of depth < MAX_LOAN_DEPTH ? loansOf(type, offers.env) : []) {
    const wrap = outer && inner ? (value: Type): Type => outer(inner(value)) : (outer ?? inner);
    const taken = new Set(offers.items.map(({ name }) => name));
    const isLent = (entity: Declared): boolean =>
      entity.kind === "variable" && !entity.isStatic && !taken.has(entity.name);
    offerMembers(offers, baseType(offers, root), false, isLent, (_, { type: value }) =>
      wrap ? { typeName: offers.typeText(wrap(value)), typeRelation: offers.expectation.fitOf(wrap(value)) } : {},
    );
    offerLentProperties(offers, root, wrap, depth + 1);
  }
}

/** A class's designated initializer cannot call another of its own. */
function canDelegate(initializer: Declared): boolean {
  return nominalOf(initializer.context!).syntax.kind !== "class" || initializer.is(Modifier.Convenience);
}

function hasDynamicSelf(member: Declared): boolean {
  if (member.kind !== "callable" || member.isStatic) return false;
  if (isInitializer(member)) return member.is(Modifier.Convenience);
  return withoutOptionals(callableType(member).result).kind === "dynamicSelf";
}

function enclosingMember(owner: Entity): Declared | undefined {
  for (let entity = owner; entity.kind !== "module"; entity = entity.parent) if (entity.context) return entity;
  return undefined;
}

function offerElements(offers: Offers, type: Type): void {
  if (type.kind !== "tuple") return;
  type.elements.forEach((element, index) =>
    offers.add(
      plainItem(
        "pattern",
        type.labels[index] ?? `${index}`,
        offers.typeText(element),
        "thisclass",
        offers.expectation.fitOf(element),
      ),
    ),
  );
}

/** `.member`, of each expected type and of what it wraps. */
export function offerImplicitMembers(offers: Offers, expected: readonly Type[], isPattern: boolean): void {
  const seen: Type[] = [];
  for (const outermost of expected) {
    for (const type of withPayloads(outermost).reverse()) {
      if (seen.some((other) => sameType(other, type))) continue;
      seen.push(type);
      const isOptional = optionalPayload(type) !== undefined;
      if (isOptional && !isPattern)
        offers.add({ ...plainItem("keyword", "nil", offers.typeText(type), "none", "convertible"), erases: 1 });
      const fits = ({ entity }: Member, { type: result }: Description): Partial<CompletionItem> =>
        !isOptional && isValueEntity(entity) && entity.isStatic && converts(result, type, offers.env)
          ? { context: "exprspecific" }
          : {};
      const matchesCases = isPattern && type.kind === "nominal" && type.decl.syntax.kind === "enum";
      const wanted = (entity: Declared): boolean =>
        matchesCases ? isValueEntity(entity) && entity.isStatic : isMemberOfType(entity);
      offerMembers(offers, baseType(offers, type), true, wanted, fits);
    }
  }
}

/** For a pattern whose dot is not yet written. */
export function offerCasesWithDot(offers: Offers, expected: readonly Type[]): void {
  const isCase = (entity: Declared): boolean => entity.kind === "callable" && entity.form === "case";
  for (const type of expected.flatMap(withPayloads))
    offerMembers(offers, baseType(offers, type), true, isCase, (_, { text }) => ({
      sourceText: `.${text.sourceText}`,
    }));
}

export function offerMemberTypes(offers: Offers, type: Type, spelling: Spelling): void {
  offerMembers(offers, baseType(offers, type, spelling), true, isTypeEntity);
  const keyword = (name: string, kind: "metatype" | "protocolMetatype"): void =>
    offers.add(plainItem("keyword", name, textOf({ kind, base: spelling }, offers.printer), "none", "unknown"));
  keyword("Type", "metatype");
  if (type.kind === "existential") keyword("Protocol", "protocolMetatype");
}
