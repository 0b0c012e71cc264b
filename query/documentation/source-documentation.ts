/** A source file as `docinfo` describes it: every declaration, as written and where it is written. */
import type { Declared } from "../../indexer/semantics/entities.js";
import { ownGenericParams } from "../../indexer/semantics/generics/parameters.js";
import { activeMembers } from "../../indexer/semantics/members.js";
import { annotationsOf, spanMeasurer } from "../sourcekit/annotations.js";
import { analysisOf } from "../sourcekit/mentions.js";
import { type Dictionary, keyed } from "../sourcekit/request.js";
import type { SourceContext } from "../sourcekit/sources.js";
import { describeItem, describeParameter } from "./entities.js";
import type { Span } from "./listing.js";
import { sourceTokens } from "./source-tokens.js";

export function sourceDocumentation({ file, text, root }: SourceContext): Dictionary {
  const measure = spanMeasurer(text);
  const entityOf = (entity: Declared): Dictionary => {
    const parameters = entity.kind === "callable" && entity.form !== "case" ? entity.parameters : [];
    const generics = entity.kind === "nominal" ? ownGenericParams(entity).filter(({ implicit }) => !implicit) : [];
    const members = entity.kind === "nominal" || entity.kind === "extension" ? activeMembers(entity) : [];
    return keyed({
      ...describeItem({ entity }, { root, compiled: false }),
      ...measure(spanOf(entity)),
      entities: [
        ...parameters.map((each) => keyed({ ...describeParameter(each), ...measure(each.type ?? each) })),
        ...[...generics, ...members].map(entityOf),
      ],
    });
  };
  const declarations = [...file.declared.values()].flat().filter(({ region }) => region === undefined);
  return keyed({
    sourcetext: text,
    annotations: annotationsOf(text, sourceTokens(analysisOf(file)), true),
    entities: declarations.map(entityOf),
  });
}

function spanOf(entity: Declared): Span {
  if (entity.kind === "genericParam")
    return { pos: entity.pos, end: entity.constraint?.end ?? entity.pos + entity.name.length };
  return (entity.kind === "callable" && entity.element) || entity.head;
}
