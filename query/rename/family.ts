/** The declarations that must keep one name. */
import { locate } from "../../indexer/schedule/freshness.js";
import { type Declared, type Entity, fullName, isLocal } from "../../indexer/semantics/model/entities.js";
import { enclosingTypeContext } from "../../indexer/semantics/model/scope.js";
import type { CaseClause } from "../../indexer/syntax/tree.js";
import { baseName, qualifiedName } from "../../store/names.js";
import { LinkEnd } from "../../store/postings.js";
import type { StoreReader } from "../../store/reader.js";
import type { SymbolInfo } from "../../store/record.js";
import { OccurrenceFlag, Role } from "../../store/vocabulary.js";
import { checkAround } from "../analysis/checked-file.js";
import { derivesCoding, isCodedMember, writtenCodingKeys } from "../analysis/coding.js";
import { projectFile } from "../analysis/files.js";
import {
  allProtocols,
  describe,
  membersOf,
  nominalOf,
  ownAssociatedType,
  ownGenericParams,
  ownMembers,
} from "../analysis/front-end.js";
import { basesOf } from "../analysis/implicit-uses.js";
import { linesOf, placeAt } from "../analysis/lines.js";
import { nodesAround } from "../analysis/nodes.js";
import { recordedAt } from "../analysis/resolver.js";
import { declarationAt } from "../analysis/usr-search.js";
import type { IndexAccess, QueryContext } from "../lookups/context.js";
import { DISPATCH_LINKS, followLinks, linksAt } from "../lookups/links.js";
import { findDefinitions, findReferences } from "../lookups/references.js";
import { type OccurrenceRow, type Place, occurrencesIn, symbolOf } from "../lookups/rows.js";
import type { Change } from "./names.js";
import { RenameRefusedError } from "./plan.js";
import { declarationBehind, titleOf, whyNotOwn } from "./subject.js";

/** A written declaration is known by its place, which is the same in every module that has its file. */
export function placeKey(entity: Entity): string | undefined {
  if (entity.kind === "module" || entity.kind === "accessor" || entity.kind === "extension") return undefined;
  return entity.implicit || entity.pos < 0 || !entity.file.source ? undefined : `${entity.pos} ${entity.file.path}`;
}

export class Family {
  readonly members: Declared[] = [];
  /** The paths of the files where the index has a member, or a relation of one. */
  readonly paths = new Set<string>();
  /** The references of the index that are not in Swift code, and those that are merely possible. */
  readonly untouched: Place[] = [];
  private readonly keys = new Set<string | undefined>();

  has(entity: Entity | null | undefined): boolean {
    if (!entity || entity.kind === "module") return false;
    const key = placeKey(declarationBehind(entity));
    return key !== undefined && this.keys.has(key);
  }

  /** Whether it is the case of a member in a `CodingKeys` that the compiler makes. */
  hasKey(entity: Entity | null | undefined): boolean {
    if (entity?.kind !== "callable" || !entity.implicit || entity.context?.name !== "CodingKeys") return false;
    const owner = entity.context.context;
    return (
      !!owner &&
      membersOf(owner)
        .named(entity.name)
        .some((member) => this.has(member))
    );
  }

  add(entity: Declared): void {
    if (placeKey(entity) === undefined || this.has(entity)) return;
    this.keys.add(placeKey(entity));
    this.members.push(entity);
    this.paths.add(entity.file.path);
  }
}

/** Its requirements, witnesses, default implementations and overrides, its twins in `#if` branches, and theirs. */
export async function familyOf(index: IndexAccess, subject: Declared, change: Change): Promise<Family> {
  const { modules } = (await index.session.compilation()).texts.project;
  const family = new Family();
  const join = (entity: Declared): void => {
    const reason = whyNotOwn(entity, modules) ?? (declarationBehind(entity).implicit && "is made by the compiler");
    if (reason)
      throw new RenameRefusedError(`${titleOf(subject)} must keep the name of ${titleOf(entity)}, which ${reason}`);
    family.add(declarationBehind(entity));
  };
  const symbols = new Map<string, SymbolInfo>();
  join(subject);
  for (const member of family.members) {
    for (const other of [...basesOf(member), ...sameBindings(member), ...pairedByCoding(member)]) join(other);
    for (const other of await matchedByName(index, member)) join(other);
    const related = await index.query((context) => relativesInIndex(context, member));
    for (const path of related.paths) family.paths.add(path);
    for (const symbol of related.symbols) symbols.set(symbol.usr, symbol);
    for (const { name, container, module } of related.foreign)
      throw new RenameRefusedError(
        `${titleOf(subject)} must keep the name of ${qualifiedName({ name, container })}, which ${module} declares`,
      );
    for (const definition of related.definitions) {
      const entity = await declarationAt(index, definition);
      if (entity) join(entity);
    }
  }
  if (isLocal(subject) && !subject.context) return family;
  const references = await index.query(({ reader }) =>
    findReferences(reader, [...symbols.values()], { relations: false }),
  );
  for (const { path, line, column, usr, roles } of references) {
    if (usr && path.endsWith(".swift")) family.paths.add(path);
    else if (usr || change.newBase !== change.oldBase || roles.includes("call"))
      family.untouched.push({ path, line, column });
  }
  return family;
}

interface Relatives {
  /** The declaration, as each module that has its file sees it. */
  symbols: SymbolInfo[];
  definitions: OccurrenceRow[];
  /** Those that the project does not define. */
  foreign: SymbolInfo[];
  paths: string[];
}

async function relativesInIndex(context: QueryContext, member: Declared): Promise<Relatives> {
  const { reader, root } = context;
  const place = placeAt(member.file, member.pos);
  const here = (await recordedAt(context, { ...place, path: locate(root, place.path) })).filter(
    (found) =>
      found.occurrence.roles & Role.Definition &&
      !(found.occurrence.roles & Role.Implicit) &&
      symbolOf(found).name === fullName(member),
  );
  const symbols = here.map(symbolOf);
  const links = [];
  for (const { usr } of symbols)
    links.push(...(await linksAt(reader, usr, LinkEnd.From)), ...(await linksAt(reader, usr, LinkEnd.To)));
  // A derived or bridged witness may have another name, which then does not have to follow.
  const dispatch = links.filter(
    ({ link, other }) => DISPATCH_LINKS.includes(link.kind) && baseName(other.name) === member.name,
  );
  const others = dispatch.map(({ other }) => other);
  const paths = new Set(here.map(({ record }) => record.path));
  const definitions = (
    await findDefinitions(reader, [...symbols, ...others, ...(await twinsOf(reader, member))])
  ).filter(({ path, usr }) => !isLocal(member) || paths.has(path) || others.some((other) => other.usr === usr));
  return {
    symbols,
    definitions,
    foreign: others.filter(({ usr }) => !definitions.some((row) => row.usr === usr)),
    paths: [...paths, ...dispatch.map(({ record }) => record.path)],
  };
}

/**
 * A generic parameter is the witness of an associated type of its name, and the index has no link for that.
 */
async function matchedByName(index: IndexAccess, member: Declared): Promise<Declared[]> {
  const { parent, name, module } = member;
  if (parent.kind !== "nominal") return [];
  if (member.kind === "genericParam")
    return allProtocols(parent, module).flatMap((each) => ownAssociatedType(each, name) ?? []);
  if (member.kind !== "associatedType") return [];
  const clauses = await index.query(async ({ reader }) => {
    const subtypes = await followLinks(reader, [describe(parent)], LinkEnd.To, ["conforms-to", "inherits-from"]);
    return subtypes.map(({ record, link }) => ({ path: record.path, line: link.line, column: link.column }));
  });
  const parameters: Declared[] = [];
  for (const { path, line, column } of clauses) {
    const file = (await projectFile(index, path))?.file;
    const around =
      file && checkAround(file, linesOf(file.source!).offset(line, column)).declarationAround(line, column);
    const type = around && enclosingTypeContext(around);
    if (type) parameters.push(...ownGenericParams(nominalOf(type)).filter((each) => each.name === name));
  }
  return parameters;
}

/** Twins that take the same types share a USR. Others are known by their names, unless that name is overloaded. */
async function twinsOf(reader: StoreReader, member: Declared): Promise<SymbolInfo[]> {
  const isConditional = (entity: Declared): boolean =>
    nodesAround(entity.file.source!, entity.pos).some(({ kind }) => kind === "ifConfig");
  if (isLocal(member) || !isConditional(member)) return [];
  const { name, container, module } = describe(member);
  const namesakes = occurrencesIn(await reader.byName(member.name, Role.Definition), Role.Definition).filter(
    (found) => {
      const symbol = symbolOf(found);
      return symbol.name === name && symbol.container === container && symbol.module === module;
    },
  );
  const active = namesakes.filter(({ occurrence }) => !(occurrence.flags & OccurrenceFlag.Inactive));
  return new Set(active.map((found) => symbolOf(found).usr)).size > 1 ? [] : namesakes.map(symbolOf);
}

/** The patterns of one `case` bind the same names, and so does a case that falls through to it. */
function sameBindings(member: Declared): Declared[] {
  if (member.kind !== "variable" || !isLocal(member) || member.context) return [];
  const checked = checkAround(member.file, member.pos);
  const around = nodesAround(checked.source, member.pos);
  const clause = around.find((node) => node.kind === "case");
  const isIn = ({ items }: CaseClause, pos: number): boolean =>
    items.some(({ pattern }) => pattern.pos <= pos && pos < pattern.end);
  if (!clause || !isIn(clause, member.pos)) return [];
  const parent = around[around.indexOf(clause) + 1];
  const cases = parent?.kind === "switch" ? parent.cases.filter((each) => each.kind === "case") : [clause];
  const at = cases.indexOf(clause);
  const fallsThrough = (each: CaseClause | undefined): boolean => each?.statements.at(-1)?.kind === "fallthrough";
  const joined = cases.filter(
    (each, index) =>
      index === at || (index === at - 1 && fallsThrough(each)) || (index === at + 1 && fallsThrough(clause)),
  );
  return [...checked.tree.declared.values()]
    .flat()
    .filter(({ name, pos }) => name === member.name && joined.some((each) => isIn(each, pos)));
}

/** Derived coding matches a stored property or an enum case with the case of `CodingKeys` that has its name. */
function pairedByCoding(member: Declared): Declared[] {
  if (!member.context) return [];
  const holder = nominalOf(member.context);
  const owner = holder.name === "CodingKeys" && holder.context ? nominalOf(holder.context) : holder;
  const keys = writtenCodingKeys(owner, member.module);
  if (!keys || !derivesCoding(owner, member.module)) return [];
  const pair = [keys, owner].flatMap((each) => ownMembers(each, member.name, member.module)).filter(isCodedMember);
  return pair.some((each) => placeKey(each) === placeKey(member)) ? pair : [];
}
