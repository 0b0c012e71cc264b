/** What the name at a place means, and what its type is, from the front end alone. */
import { type Declared, isValueEntity } from "../../indexer/semantics/model/entities.js";
import { partsOf } from "../../indexer/semantics/model/type-structure.js";
import type { Type } from "../../indexer/semantics/model/types.js";
import type { HasSession } from "../analysis/files.js";
import { type GenericSignature, signatureOf, valueType } from "../analysis/front-end.js";
import { mentionAtPlace } from "../analysis/mentions.js";
import type { Place } from "../lookups/rows.js";
import type { TargetOptions } from "../lookups/target.js";

/** For `Point(x: 1)`, the type and the initializer. */
export async function declarationsAt(index: HasSession, place: Place, options?: TargetOptions): Promise<Declared[]> {
  const mention = await mentionAtPlace(index, place, options);
  return [mention?.entity, mention?.initializer?.entity].flatMap((each) =>
    each && each.kind !== "module" ? [each] : [],
  );
}

/** The declarations of the types in a value's type or a function's result: the project's own, if there are any. */
export async function typeDeclarationsAt(
  index: HasSession,
  place: Place,
  options?: TargetOptions,
): Promise<Declared[]> {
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
