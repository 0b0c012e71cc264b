import { usrOf } from "../../indexer/mangling/usr.js";
import { type Declared, isStorage, isValueEntity } from "../../indexer/semantics/model/entities.js";
import { ownGenericParams } from "../../indexer/semantics/generics/parameters.js";
import { membersOf } from "../../indexer/semantics/lookup/members.js";
import type { FileUnit } from "../../indexer/semantics/model/modules.js";
import { accessorOf } from "../../indexer/semantics/declarations/storage.js";
import { implicitInitializers, stubInitializers } from "../../indexer/semantics/declarations/synthesis.js";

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
