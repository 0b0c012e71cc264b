/** A declaration's attributes and access, as the UIDs of `indexsource`. */
import type { Declared } from "../../indexer/semantics/model/entities.js";
import { type AccessLevel, type Attribute, Modifier } from "../../indexer/syntax/tree.js";
import { formalAccess, isOverridable, nominalOf } from "../analysis/front-end.js";
import { platformsOf } from "../printing/availability.js";
import { writtenModifiers } from "../printing/modifiers.js";

const ACCESS_LEVELS: readonly AccessLevel[] = ["private", "fileprivate", "internal", "package", "public"];

/** The compiler writes them into an interface, and they are in no source. */
const INTERFACE_ONLY = new Set(["_hasMissingDesignatedInitializers", "_inheritsConvenienceInitializers"]);

/** Its own access, or that of a type around it if that is narrower. */
export function effectiveAccess(entity: Declared): AccessLevel {
  const formal = formalAccess(entity);
  const own = formal === "open" ? "public" : formal === "private" && !entity.context ? "fileprivate" : formal;
  const outer = entity.context && effectiveAccess(nominalOf(entity.context));
  return outer && ACCESS_LEVELS.indexOf(outer) < ACCESS_LEVELS.indexOf(own) ? outer : own;
}

export function effectiveAccessUid(entity: Declared): string | undefined {
  if (entity.kind === "extension" || entity.kind === "accessor" || entity.kind === "genericParam") return undefined;
  if (entity.kind === "callable" && entity.form === "deinit") return undefined;
  const access = effectiveAccess(entity);
  return `source.decl.effective_access.${access === "private" ? "less_than_fileprivate" : access}`;
}

/** Last written first. An extension has those of its type, and an implicit accessor those of its variable. */
export function attributeUids(entity: Declared): string[] {
  return attributeNames(entity)
    .reverse()
    .map((name) => `source.decl.attribute.${name}`);
}

function attributeNames(entity: Declared): string[] {
  if (entity.kind === "extension") return attributeNames(nominalOf(entity));
  if (entity.kind === "accessor" && !entity.syntax) return attributeNames(entity.storage);
  if (entity.kind === "accessor") {
    const { attributes, modifiers } = entity.syntax!;
    const { context } = entity.storage;
    const isInClass = context !== undefined && nominalOf(context).isClass;
    return [
      ...attributes.map(({ name }) => name),
      ...(modifiers & Modifier.Mutating ? ["mutating"] : []),
      ...(modifiers & Modifier.Nonmutating ? ["nonmutating"] : []),
      ...(isInClass && !isOverridable(entity) ? ["final"] : []),
    ];
  }
  if (entity.implicit)
    return entity.kind === "callable" && entity.inheritedFrom
      ? [entity.is(Modifier.Required) ? "required" : "override"]
      : [];
  const { head } = entity;
  const modifiers = writtenModifiers(entity)
    .filter((word) => word !== "static" && word !== "class")
    .filter((word) => entity.file.source || (word !== head.access && word !== "mutating"))
    .map((word) =>
      word.endsWith("(set)")
        ? `setter_access.${head.setterAccess}`
        : word.startsWith("unowned")
          ? "weak"
          : word.replace(/\(.*/, ""),
    );
  return [
    ...inWrittenOrder(entity).flatMap((attribute) => {
      const { name, type } = attribute;
      if (name === "available") return platformsOf(attribute).map(() => name);
      return type ? "_custom" : INTERFACE_ONLY.has(name) ? [] : name;
    }),
    ...modifiers,
    ...(entity.file.source && entity.is(Modifier.LegacyConsuming) ? ["__consuming"] : []),
    ...(entity.kind === "callable" && entity.syntax?.effects.throws === "rethrows" ? ["rethrows"] : []),
    ...(isImplicitlyFinal(entity) ? ["final"] : []),
  ];
}

/** An interface moves `@discardableResult` to the front. The SDK's sources mostly have it after `@inlinable`. */
function inWrittenOrder({ head: { attributes }, file }: Declared): readonly Attribute[] {
  const isMoved = ({ name }: Attribute): number => Number(name === "discardableResult");
  return file.source ? attributes : attributes.toSorted((a, b) => isMoved(a) - isMoved(b));
}

function isImplicitlyFinal(entity: Declared): boolean {
  const nominal = entity.context && nominalOf(entity.context);
  if (!nominal?.isClass || entity.is(Modifier.Final)) return false;
  const isMember =
    entity.kind === "variable" ||
    (entity.kind === "callable" && (entity.form === "func" || entity.form === "subscript"));
  return (
    isMember &&
    (nominal.is(Modifier.Final) || entity.is(Modifier.Static) || (entity.kind === "variable" && entity.isLet))
  );
}
