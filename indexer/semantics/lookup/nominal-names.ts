/**
 * Finds the nominal types that a type's syntax names, from declarations alone. Extensions and inheritance are
 * resolved this way, because full type resolution depends on them.
 */
import type { TypeNode } from "../../syntax/tree.js";
import { ownGenericParams } from "../generics/parameters.js";
import { type Declared, type Entity, type Nominal, isTypeEntity } from "../model/entities.js";
import { type Scope, innerScope, visibleInRegion } from "../model/scope.js";
import { NONE } from "../model/types.js";
import { isAccessible } from "./access.js";
import { isClangQualified, lookupClangType } from "./clang-types.js";
import { extensionsIn } from "./extensions.js";
import { membersOf } from "./members.js";
import { lookupInModule, lookupModule, lookupSelected, lookupTopLevel } from "./top-level-lookup.js";

const MAX_ALIAS_DEPTH = 16;

export function nominalsNamedBy(node: TypeNode, scope: Scope, depth = 0): readonly Nominal[] {
  const program = scope.file.module.program;
  const standard = (name: string): readonly Nominal[] => [program.standardNominal(name) ?? program.standIn(name)];
  switch (node.kind) {
    case "namedType": {
      if (node.name === "AnyObject" || (node.name === "Any" && !node.base)) return NONE;
      const entity = entityNamedBy(node, scope, depth);
      return entity ? nominalsBehind(entity, depth) : [program.standIn(spelledName(node))];
    }
    case "compositionType":
      return node.types.flatMap((member) => nominalsNamedBy(member, scope, depth));
    case "attributedType":
    case "parenType":
    case "anyType":
      return nominalsNamedBy(node.base, scope, depth);
    case "arrayType":
      return standard("Array");
    case "dictionaryType":
      return standard("Dictionary");
    case "optionalType":
      return standard("Optional");
    default:
      return NONE;
  }
}

function nominalsBehind(entity: Entity, depth: number): readonly Nominal[] {
  if (entity.kind === "nominal") return [entity];
  if (entity.kind !== "alias" || !entity.syntax.type || depth > MAX_ALIAS_DEPTH) return NONE;
  return nominalsNamedBy(entity.syntax.type, innerScope(entity), depth + 1);
}

export function entityNamedBy(node: TypeNode, scope: Scope, depth = 0): Entity | undefined {
  if (node.kind !== "namedType") return undefined;
  if (node.module && !node.base) return firstType(lookupSelected(node.module, node.name, scope), scope);
  if (!node.base) return unqualified(node.name, scope) ?? lookupModule(node.name, scope);
  if (isClangQualified(node)) return lookupClangType(node, scope);
  const qualifier = scope.file.source ? undefined : catalogQualifier(node.base, scope);
  const inModule = qualifier && firstType(lookupInModule(qualifier, node.name, scope.file), scope);
  if (inModule) return inModule;
  const base = entityNamedBy(node.base, scope, depth);
  if (base?.kind === "module") return firstType(lookupInModule(base, node.name, scope.file), scope);
  const outer = (base ? nominalsBehind(base, depth) : nominalsNamedBy(node.base, scope, depth)).at(0);
  return outer && nested(outer, node.name, scope);
}

/** In a catalog a leading name means the module first, even where a type has the same name. */
export function catalogQualifier(node: TypeNode, scope: Scope): (Entity & { kind: "module" }) | undefined {
  if (node.kind !== "namedType" || node.base) return undefined;
  return scope.file.module.program.sdkModule(node.name, scope.file.module.target);
}

function unqualified(name: string, from: Scope): Declared | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const { locals, opens } = scope;
    const local = locals?.find((entity) => entity.name === name && isTypeEntity(entity));
    if (local) return local;
    if (!opens) continue;
    const nominal = opens.kind === "nominal" ? opens : opens.kind === "extension" ? extendedSoFar(opens) : undefined;
    const found =
      ownGenericParams(opens).find((param) => param.name === name) ?? (nominal && nested(nominal, name, from));
    if (found) return found;
    for (let outer = nominal?.context; opens.kind === "extension" && outer;) {
      const outerNominal = outer.kind === "nominal" ? outer : extendedSoFar(outer);
      const member = outerNominal && nested(outerNominal, name, from);
      if (member) return member;
      outer = outerNominal?.context;
    }
  }
  return firstType(lookupTopLevel(name, from), from);
}

function extendedSoFar(extension: Declared & { kind: "extension" }): Nominal | undefined {
  return extension.extended ?? nominalsNamedBy(extension.syntax.extended, extension.scope).at(0);
}

function nested(nominal: Nominal, name: string, scope: Scope): Declared | undefined {
  const own = firstType(membersOf(nominal).named(name), scope);
  if (own) return own;
  for (const module of scope.file.module.view.modulesExtending(nominal.name)) {
    for (const extension of extensionsIn(module, nominal)) {
      const found = firstType(membersOf(extension).named(name), scope);
      if (found) return found;
    }
  }
  return undefined;
}

export function firstType(entities: readonly Declared[], scope: Scope): Declared | undefined {
  const visible = entities.length ? visibleInRegion(entities, scope.region) : entities;
  for (let i = 0; i < visible.length; i++)
    if (isTypeEntity(visible[i]) && isAccessible(visible[i], scope.file)) return visible[i];
  return undefined;
}

export function spelledName(node: TypeNode): string {
  if (node.kind !== "namedType") return "_";
  return node.base && !isClangQualified(node) ? `${spelledName(node.base)}.${node.name}` : node.name;
}
