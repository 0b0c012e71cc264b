/** What `swiftdex cursor` and an editor's hover show of a symbol. It loads the front end. */
import { type Declared, fullName } from "../../indexer/semantics/model/entities.js";
import { qualifiedName } from "../../store/names.js";
import { ANY_MASK } from "../../store/postings.js";
import type { Extent } from "../../store/record.js";
import type { SymbolKind } from "../../store/vocabulary.js";
import { pathOfSource, projectFile } from "../analysis/files.js";
import { defaultedRequirements, describe, inheritedNominals, nominalOf, usrOf } from "../analysis/front-end.js";
import { extentOf, placeAt } from "../analysis/lines.js";
import { mentionAtPlace } from "../analysis/mentions.js";
import { sdkDeclarations } from "../analysis/name-search.js";
import { overriddenDeclarations, satisfiedRequirements } from "../analysis/overridden.js";
import { resolveTarget } from "../analysis/resolver.js";
import { declarationWithUsr } from "../analysis/usr-search.js";
import type { IndexAccess } from "../lookups/context.js";
import type { RelationName } from "../lookups/related.js";
import { type Place, DEFINING_ROLES } from "../lookups/rows.js";
import { type Target, type TargetOptions, parsePlace } from "../lookups/target.js";
import { commentOf, commentText } from "../printing/comments.js";
import { containerOf } from "../printing/containers.js";
import { type View, printDeclaration } from "../printing/declarations.js";
import { typeName } from "../printing/interface-types.js";
import { QUICK_HELP } from "../printing/style.js";

export interface CursorRelation {
  relation: RelationName;
  name: string;
  usr: string;
}

export interface CursorDescription {
  name: string;
  usr: string;
  kind: SymbolKind;
  module: string;
  /** As Swift, on the type where it is used. */
  declaration: string;
  type?: string;
  /** Markdown. */
  documentation?: string;
  /** Undefined for a symbol of the SDK. */
  definition?: Place;
  relations: CursorRelation[];
  /** It is from an outline, which has only a part of its module's interface. */
  partial?: true;
  /** For a place, the name that was found there. */
  extent?: Extent;
}

/** One for a place; for a name, one for each overload. A place needs no index, and sees the session's unsaved texts. */
export async function describeTarget(
  index: IndexAccess,
  target: Target,
  options?: TargetOptions,
): Promise<CursorDescription[]> {
  const place = typeof target === "string" ? parsePlace(target) : target;
  if (place) return describePlace(index, place, options);
  const symbols = await index.query((context) => resolveTarget(context, target, options));
  if (symbols.length === 0 && typeof target === "string")
    return (await sdkDeclarations(index, target)).map((entity) => describeEntity(entity, {}));
  const descriptions: CursorDescription[] = [];
  for (const { usr } of symbols) {
    const path = await index.query(async ({ reader }) => {
      const [defining] = await reader.byUsr(usr, DEFINING_ROLES);
      return (defining ?? (await reader.byUsr(usr, ANY_MASK)).at(0))?.record.path;
    });
    const source = path === undefined ? undefined : await projectFile(index, path);
    const entity = source && declarationWithUsr(usr, source.file);
    if (entity) descriptions.push(describeEntity(entity, {}));
  }
  return descriptions;
}

async function describePlace(index: IndexAccess, place: Place, options?: TargetOptions): Promise<CursorDescription[]> {
  const path = await pathOfSource(index, place.path);
  if (path === undefined) throw new Error(`${place.path} is not a source file of ${index.root}`);
  const mention = await mentionAtPlace(index, { ...place, path }, options);
  if (!mention) return [];
  const { entity, checked } = mention;
  const extent = extentOf(checked.source, mention);
  if (entity.kind !== "module") return [{ ...describeEntity(entity, containerOf(mention).view), extent }];
  const { name } = entity;
  return [
    {
      name,
      usr: usrOf(entity),
      kind: "module",
      module: name,
      declaration: `import ${name}`,
      relations: [],
      ...(entity.isPartial && { partial: true }),
      extent,
    },
  ];
}

function describeEntity(entity: Declared, view: View): CursorDescription {
  const comment = commentOf(entity);
  const { file, pos } = entity;
  return {
    name: fullName(entity),
    usr: usrOf(entity),
    kind: describe(entity).kind,
    module: entity.module.name,
    declaration: printDeclaration(entity, QUICK_HELP, view),
    type: typeName(entity),
    documentation: comment && commentText(comment.raw),
    definition: file.source && pos >= 0 ? placeAt(file, pos) : undefined,
    relations: relationsOf(entity),
    ...(entity.module.isPartial && { partial: true }),
  };
}

function relationsOf(entity: Declared): CursorRelation[] {
  const all = (relation: CursorRelation["relation"], others: readonly Declared[]): CursorRelation[] =>
    others.map((other) => ({ relation, name: qualifiedName(describe(other)), usr: usrOf(other) }));
  const bases =
    entity.kind === "nominal" ? inheritedNominals(entity).filter((base) => base.isProtocol || base.isClass) : [];
  const conforms = bases.filter((base) => base.isProtocol && entity.kind === "nominal" && !entity.isProtocol);
  return [
    ...all("member-of", entity.context ? [nominalOf(entity.context)] : []),
    ...all(
      "inherits-from",
      bases.filter((base) => !conforms.includes(base)),
    ),
    ...all("conforms-to", conforms),
    ...all("overrides", overriddenDeclarations(entity)),
    ...all("implements", satisfiedRequirements(entity)),
    ...all(
      "default-implementation-of",
      entity.kind === "callable" || entity.kind === "variable" ? defaultedRequirements(entity) : [],
    ),
  ];
}
