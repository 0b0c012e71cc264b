/** Finds an imported type by its name in C, whatever Swift calls it. A header's tree names types that way. */
import type { NamedTypeNode } from "../../syntax/tree.js";
import { type Declared, type Nominal, type TypeAlias, isPrebuilt } from "../model/entities.js";
import { type Module, IMPLICIT_IMPORTS, append } from "../model/modules.js";
import type { Scope } from "../model/scope.js";
import { NONE } from "../model/types.js";
import { membersOf } from "./members.js";

const CLANG_TYPE_USR = /^c:(?:objc\((?:cs|pl)\)|[^@]*@(?:[SUE]A?|T)@)([^@(]+)$/;

/** Undefined for a type that has no name of its own in C, such as an unnamed member struct. */
export function clangNameOf({ head }: Declared): string | undefined {
  return head.usr && CLANG_TYPE_USR.exec(head.usr)?.[1];
}

/** `__C.Name`, or `__C.Protocol.Name`, since Objective-C's protocols have names of their own. */
export function isClangQualified({ base }: NamedTypeNode): boolean {
  if (base?.kind !== "namedType") return false;
  return base.base ? base.name === "Protocol" && isClangQualified(base) : base.name === "__C";
}

export function lookupClangType(node: NamedTypeNode, { file }: Scope): Nominal | TypeAlias | undefined {
  return findClangType(node.name, node.base?.kind === "namedType" && node.base.name === "Protocol", file.module);
}

/** Also finds a Swift type that Objective-C knows by that name. */
export function findClangType(name: string, isProtocol: boolean, from: Module): Nominal | TypeAlias | undefined {
  const fits = (entity: Declared): entity is Nominal | TypeAlias =>
    (entity.kind === "nominal" || entity.kind === "alias") &&
    (entity.kind === "nominal" && entity.isProtocol) === isProtocol &&
    nameInC(entity) === name;
  // A struct wins over a typedef of its name, which leads back to it.
  const among = (entities: readonly Declared[]): Nominal | TypeAlias | undefined =>
    entities.filter(fits).sort((a, b) => Number(a.kind === "alias") - Number(b.kind === "alias"))[0];
  const { modules } = from.view;
  return (
    among(modules.flatMap((module) => module.topLevel(name))) ??
    among(modules.flatMap((module) => renamedTypes(module).get(name) ?? NONE))
  );
}

function nameInC(entity: Declared): string | undefined {
  if (isPrebuilt(entity)) return clangNameOf(entity);
  return entity.attribute("objc")?.argumentText?.trim() ?? (entity.kind === "nominal" ? entity.name : undefined);
}

/** Those that Swift knows by another name, or as members of another type. */
function renamedTypes(module: Module): ReadonlyMap<string, readonly Declared[]> {
  if (module.renamedTypes) return module.renamedTypes;
  const table = (module.renamedTypes = new Map<string, Declared[]>());
  if (IMPLICIT_IMPORTS.includes(module.name)) return table;
  const isTypeName = (name: string): boolean => /^_*[A-Z]/.test(name);
  const visit = (entity: Declared): void => {
    const name = entity.kind === "nominal" || entity.kind === "alias" ? nameInC(entity) : undefined;
    if (name) append(table, name, entity);
    if (entity.kind !== "nominal" && entity.kind !== "extension") return;
    const members = membersOf(entity);
    for (const each of new Set(members.names)) if (isTypeName(each)) members.named(each).forEach(visit);
  };
  for (const name of module.topLevelNames()) if (module.input || isTypeName(name)) module.topLevel(name).forEach(visit);
  module.writtenExtensions.forEach(visit);
  for (const name of module.catalog?.extendedTypeNames() ?? NONE) module.catalogExtensionsNamed(name).forEach(visit);
  return table;
}
