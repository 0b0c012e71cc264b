/** What the name at a place means, and what its type is, from the front end alone. */
import { valueType } from "../indexer/semantics/declarations/declared-types.js";
import { type Declared, isValueEntity } from "../indexer/semantics/model/entities.js";
import { signatureOf } from "../indexer/semantics/generics/signature-builder.js";
import type { GenericSignature } from "../indexer/semantics/generics/signature.js";
import { partsOf } from "../indexer/semantics/model/type-structure.js";
import type { Type } from "../indexer/semantics/model/types.js";
import { linesOf } from "./printing/places.js";
import type { Place } from "./rows.js";
import { type Mention, mentionAt } from "./sourcekit/mentions.js";
import { projectFile } from "./sourcekit/sources.js";
import type { SwiftIndex } from "./swift-index.js";

async function mentionOf(index: SwiftIndex, { path, line, column }: Place): Promise<Mention | undefined> {
  const file = (await projectFile(index, path))?.file;
  return file && mentionAt(file, linesOf(file.source!).offset(line, column));
}

/** For `Point(x: 1)`, the type and the initializer. */
export async function declarationsAt(index: SwiftIndex, place: Place): Promise<Declared[]> {
  const mention = await mentionOf(index, place);
  return [mention?.entity, mention?.initializer?.entity].flatMap((each) =>
    each && each.kind !== "module" ? [each] : [],
  );
}

/** The declarations of the types in a value's type or a function's result: the project's own, if there are any. */
export async function typeDeclarationsAt(index: SwiftIndex, place: Place): Promise<Declared[]> {
  const mention = await mentionOf(index, place);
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
