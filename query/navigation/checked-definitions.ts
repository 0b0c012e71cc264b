/** Definitions from the front end alone, which need no index. */
import { type Declared, isValueEntity } from "../../indexer/semantics/model/entities.js";
import { partsOf } from "../../indexer/semantics/model/type-structure.js";
import type { Type } from "../../indexer/semantics/model/types.js";
import type { HasSession } from "../analysis/files.js";
import { type GenericSignature, signatureOf, valueType } from "../analysis/front-end.js";
import { placeAt } from "../analysis/lines.js";
import { declarationsAt, mentionAtPlace } from "../analysis/mentions.js";
import type { NamedPlace, Place } from "../lookups/rows.js";
import type { TargetOptions } from "../lookups/target.js";
import { interfaceRow } from "./sdk-definitions.js";

export async function checkedDefinitionsAt(
  index: HasSession,
  place: Place,
  options?: TargetOptions,
): Promise<NamedPlace[]> {
  return placesOf(index, await declarationsAt(index, place, options));
}

/** Of the types in a value's type or a function's result: the project's own, if there are any. */
export async function typeDefinitionsAt(
  index: HasSession,
  place: Place,
  options?: TargetOptions,
): Promise<NamedPlace[]> {
  return placesOf(index, await typeDeclarationsAt(index, place, options));
}

function placesOf(index: HasSession, entities: readonly Declared[]): NamedPlace[] {
  return entities.flatMap((entity) => {
    if (entity.module.catalog) return interfaceRow(index, entity) ?? [];
    return entity.file.source && entity.pos >= 0 ? { ...placeAt(entity.file, entity.pos), name: entity.name } : [];
  });
}

async function typeDeclarationsAt(index: HasSession, place: Place, options?: TargetOptions): Promise<Declared[]> {
  const mention = await mentionAtPlace(index, place, options);
  if (!mention || mention.entity.kind === "module") return [];
  const { entity, reference, viewer } = mention;
  if (!isValueEntity(entity)) return [entity];
  const type = reference?.type ?? valueType(entity);
  const result = entity.kind === "callable" && type.kind === "function" ? type.result : type;
  const all = [...new Set(declarationsIn(result, signatureOf(reference ? viewer : entity)))];
  const own = all.filter(({ file }) => file.source);
  return own.length > 0 ? own : all.slice(0, 1);
}

function declarationsIn(type: Type, env: GenericSignature): Declared[] {
  if (type.kind === "parameter") return env.params.filter((param) => param.type === type);
  const inner = partsOf(type).flatMap((part) => declarationsIn(part, env));
  if (type.kind === "existential") return [...type.protocols, ...inner];
  return type.kind === "nominal" && !type.decl.isOptional ? [type.decl, ...inner] : inner;
}
