import { formalAccess, isAccessible } from "../../indexer/semantics/lookup/access.js";
import { isUnavailable } from "../../indexer/semantics/lookup/availability.js";
import { type Declared, type Entity, isOperatorName } from "../../indexer/semantics/model/entities.js";
import { nominalOf } from "../../indexer/semantics/lookup/extensions.js";
import type { Scope } from "../../indexer/semantics/model/scope.js";

/** Whether it is something that is written by its name, and that people are meant to use. */
export function isOffered(entity: Declared, takesMacros = false): boolean {
  if (entity.kind === "extension" || isOperatorName(entity.name) || isUnavailable(entity)) return false;
  if (
    entity.kind === "callable" &&
    (entity.form === "macro" ? !takesMacros : entity.form === "subscript" || entity.form === "deinit")
  )
    return false;
  // In C an underscore hides nothing: most parameters of the C library have one.
  if (!entity.module.catalog || entity.module.catalog.isClang) return entity.name !== "_";
  const isUnderscored = (name: string | undefined): boolean => name !== undefined && name !== "_" && name[0] === "_";
  const parameters = entity.kind === "callable" ? entity.parameters : [];
  return (
    !isUnderscored(entity.name) && !parameters.some(({ label, name }) => isUnderscored(label) || isUnderscored(name))
  );
}

export function isVisible(entity: Declared, from: Scope, takesMacros = false): boolean {
  if (!isOffered(entity, takesMacros) || !isAccessible(entity, from.file)) return false;
  if (entity.region !== undefined && !from.region?.includes(entity.region)) return false;
  if (!entity.context || formalAccess(entity) !== "private") return true;
  const owner = nominalOf(entity.context);
  for (let outer: Entity = from.owner; outer.kind !== "module"; outer = outer.parent)
    if ((outer.kind === "nominal" || outer.kind === "extension") && nominalOf(outer) === owner) return true;
  return false;
}

/** On every platform, or in the language. */
export function isDeprecated(entity: Declared): boolean {
  const extension = entity.parent.kind === "extension" ? entity.parent.head.attributes : [];
  const mode = entity.module.input?.conditions.languageMode ?? 5;
  return [...entity.head.attributes, ...extension].some(({ name, argumentText = "" }) => {
    if (name !== "available") return false;
    const text = argumentText.replace(/"(?:[^"\\]|\\[^])*"/g, "");
    const [, platform, version] = /^\s*(\*|swift\b)[^]*\bdeprecated\b(?::\s*(\d+))?/.exec(text) ?? [];
    return platform === "*" || (platform === "swift" && Number(version ?? 0) <= mode);
  });
}
