import { usrOf } from "../../indexer/mangling/usr.js";
import { accessorOf } from "../../indexer/semantics/declarations/storage.js";
import { implicitInitializers, stubInitializers } from "../../indexer/semantics/declarations/synthesis.js";
import { ownGenericParams } from "../../indexer/semantics/generics/parameters.js";
import { membersOf } from "../../indexer/semantics/lookup/members.js";
import { type Declared, type Extension, isStorage, isValueEntity } from "../../indexer/semantics/model/entities.js";
import type { FileUnit, Module } from "../../indexer/semantics/model/modules.js";

/** By USR, what a file declares outside bodies and inactive branches. */
export function activeDeclarations(file: FileUnit): Map<string, Declared> {
  const own = new Map<string, Declared>();
  const add = (entity: Declared): void => {
    if (entity.region !== undefined) return;
    own.set(usrOf(entity), entity);
    if (entity.kind === "nominal" || entity.kind === "alias") ownGenericParams(entity).forEach(add);
    if (entity.kind === "nominal") [...implicitInitializers(entity), ...stubInitializers(entity)].forEach(add);
    if (entity.kind === "nominal" || entity.kind === "extension") membersOf(entity).all.forEach(add);
    if (isValueEntity(entity) && isStorage(entity))
      for (const form of ["get", "set", ...entity.accessors.map(({ kind }) => kind)] as const)
        add(accessorOf(entity, form));
  };
  [...file.declared.values()].flat().forEach(add);
  return own;
}

export function extensionsOf(
  module: Module,
  isWanted: (typeName: string) => boolean = () => true,
): readonly Extension[] {
  const names = module.catalog?.extendedTypeNames().filter(isWanted);
  return names?.flatMap((name) => module.catalogExtensionsNamed(name)) ?? module.writtenExtensions;
}
