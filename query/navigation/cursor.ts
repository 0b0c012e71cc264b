/** What `swiftdex cursor` and an editor's hover show of a symbol. It loads the front end. */
import { resolve } from "node:path";
import { type Declared, fullName } from "../../indexer/semantics/model/entities.js";
import { qualifiedName } from "../../store/names.js";
import { ANY_MASK } from "../../store/postings.js";
import type { SymbolKind } from "../../store/vocabulary.js";
import { projectFile } from "../analysis/files.js";
import { defaultedRequirements, describe, inheritedNominals, nominalOf, usrOf } from "../analysis/front-end.js";
import { linesOf } from "../analysis/lines.js";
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
  /** For a place, the name that was found there, as UTF-16 offsets into the file's text. */
  range?: { pos: number; end: number };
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
  const { path } = place;
  const source = (await projectFile(index, resolve(path))) ?? (await projectFile(index, path));
  if (!source) throw new Error(`${path} is not a source file of ${index.root}`);
  const mention = await mentionAtPlace(index, { ...place, path: source.path }, options);
  if (!mention) return [];
  const { entity, pos, end } = mention;
  if (entity.kind !== "module") return [{ ...describeEntity(entity, containerOf(mention).view), range: { pos, end } }];
  const { name } = entity;
  return [
    {
      name,
      usr: usrOf(entity),
      kind: "module",
      module: name,
      declaration: `import ${name}`,
      relations: [],
      range: { pos, end },
    },
  ];
}

function describeEntity(entity: Declared, view: View): CursorDescription {
  const comment = commentOf(entity);
  const { file, pos } = entity;
  const lines = file.source && pos >= 0 ? linesOf(file.source) : undefined;
  return {
    name: fullName(entity),
    usr: usrOf(entity),
    kind: describe(entity).kind,
    module: entity.module.name,
    declaration: printDeclaration(entity, QUICK_HELP, view),
    type: typeName(entity),
    documentation: comment && commentText(comment.raw),
    definition: lines && { path: file.path, line: lines.line(pos), column: lines.column(pos) },
    relations: relationsOf(entity),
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
