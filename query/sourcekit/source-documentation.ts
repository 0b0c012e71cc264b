/** A source file as `docinfo` describes it: every declaration, as written and where it is written. */
import { type Declared, isValueEntity } from "../../indexer/semantics/model/entities.js";
import { checkFile } from "../analysis/checked-file.js";
import type { SourceContext } from "../analysis/files.js";
import { accessorOf, activeMembers, ownGenericParams } from "../analysis/front-end.js";
import type { Span } from "../documentation/listing.js";
import { annotationsOf, spanMeasurer } from "./annotations.js";
import { describeItem, describeParameter } from "./doc-entities.js";
import { type Dictionary, keyed } from "./request.js";
import { sourceTokens } from "./source-tokens.js";

export function sourceDocumentation({ file, text, root }: SourceContext): Dictionary {
  const measure = spanMeasurer(text);
  const entityOf = (entity: Declared): Dictionary => {
    const parameters = entity.kind === "callable" && entity.form !== "case" ? entity.parameters : [];
    const isType = entity.kind === "nominal" || entity.kind === "alias";
    const generics = isType ? ownGenericParams(entity).filter(({ implicit }) => !implicit) : [];
    const members = entity.kind === "nominal" || entity.kind === "extension" ? activeMembers(entity) : [];
    return keyed({
      ...describeItem({ entity }, { root, compiled: false }),
      ...measure(spanOf(entity, text)),
      entities: [
        ...parameters.map((each) => keyed({ ...describeParameter(each), ...measure(each.type ?? each) })),
        ...[...generics, ...members].flatMap(withAccessors).map(entityOf),
      ],
    });
  };
  const declarations = [...file.declared.values()].flat().filter(({ region }) => region === undefined);
  return keyed({
    sourcetext: text,
    annotations: annotationsOf(text, sourceTokens(checkFile(file)), true),
    entities: declarations.flatMap(withAccessors).map(entityOf),
  });
}

function withAccessors(entity: Declared): Declared[] {
  return [entity, ...(isValueEntity(entity) ? entity.accessors.map(({ kind }) => accessorOf(entity, kind)) : [])];
}

/** From its keyword, after any attributes and modifiers. */
function spanOf(entity: Declared, text: string): Span {
  const { pos, head } = entity;
  if (entity.kind === "genericParam") return { pos, end: entity.constraint?.end ?? pos + entity.name.length };
  if (entity.kind === "accessor") return { pos, end: entity.syntax!.end };
  if (entity.kind === "callable" && entity.element) return entity.element;
  const isNamedByKeyword = entity.kind === "callable" && entity.form === entity.name;
  const keyword = isNamedByKeyword ? -1 : text.slice(head.pos, pos).search(/\b(class\s+|static\s+)?[a-z]+\s*$/);
  return { pos: keyword < 0 ? pos : head.pos + keyword, end: head.end };
}
