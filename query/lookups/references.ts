import { baseName, isNamed, qualifiedName } from "../../store/names.js";
import { LinkEnd } from "../../store/postings.js";
import type { StoreReader } from "../../store/reader.js";
import type { SymbolInfo } from "../../store/record.js";
import { type LinkKind, Role } from "../../store/vocabulary.js";
import { DISPATCH_LINKS, followLinks } from "./links.js";
import { recordsOfFile } from "./paths.js";
import {
  type Found,
  type OccurrenceRow,
  type RoleName,
  DEFINING_ROLES,
  ROLE_BITS,
  occurrencesIn,
  rowOf,
  rowWithoutRelations,
  sortedDistinct,
} from "./rows.js";

export interface DefinitionOptions {
  /** Also lists the overrides, witnesses and default implementations that a call to the symbol can reach. */
  implementations?: boolean;
  /** For a place that is a dynamic call, also lists the implementations that its receiver can have. */
  dynamicCalls?: boolean;
  /** For a symbol of the SDK, writes a generated interface into the store's folder, and gives the place there. */
  interfaces?: boolean;
}

export interface DefinitionRow extends OccurrenceRow {
  /** For an implementation: how it stands to the member that it implements, and that member. */
  implementation?: { relation: LinkKind; usr: string; name: string };
  /** The target could not be resolved, and this declaration has its name. */
  possible?: true;
  /** It lies in an interface that was generated from an outline. */
  partial?: true;
}

export interface ReferenceOptions {
  /** Only occurrences with one of these roles. By default, `reference`. */
  roles?: readonly RoleName[];
  /** No occurrences with one of these roles. */
  withoutRoles?: readonly RoleName[];
  /** False leaves out each row's `relations`, which take as long to decode as all the rest. */
  relations?: boolean;
}

/** The occurrences of these symbols that have one of the roles. */
export async function findOccurrences(
  reader: StoreReader,
  symbols: readonly { usr: string }[],
  roles: number,
): Promise<Found[]> {
  const hits = [];
  for (const { usr } of symbols) if (usr) hits.push(await reader.byUsr(usr, roles));
  return occurrencesIn(hits.flat(), roles);
}

export async function findDefinitions(
  reader: StoreReader,
  symbols: readonly SymbolInfo[],
  { implementations }: DefinitionOptions = {},
): Promise<DefinitionRow[]> {
  const own = sortedDistinct((await findOccurrences(reader, symbols, DEFINING_ROLES)).map(rowOf));
  const others: DefinitionRow[] = [];
  const links = implementations ? await followLinks(reader, symbols, LinkEnd.To, DISPATCH_LINKS) : [];
  for (const { record, link, other } of links) {
    const base = record.symbol(link.to);
    const implementation = { relation: link.kind, usr: base.usr, name: qualifiedName(base) };
    for (const found of await findOccurrences(reader, [other], DEFINING_ROLES))
      others.push({ ...rowOf(found), implementation });
  }
  return [...own, ...sortedDistinct(others)];
}

/**
 * Targets that have one module name, as an app's for two platforms may, give their namesakes one USR.
 * Where a module of `file` defines a USR, this leaves out the definitions of the other modules.
 */
export async function definitionsSeenFrom(
  reader: StoreReader,
  root: string,
  file: string,
  rows: DefinitionRow[],
): Promise<DefinitionRow[]> {
  if (new Set(rows.map(({ usr }) => usr)).size === rows.length) return rows;
  const modules = new Set<string>();
  for (const { path } of await recordsOfFile(reader, root, file))
    for (const { moduleId } of await reader.units(path)) modules.add(moduleId);
  const near: DefinitionRow[] = [];
  for (const row of rows)
    if ((await reader.units(row.path)).some(({ moduleId }) => modules.has(moduleId))) near.push(row);
  return rows.filter((row) => near.includes(row) || !near.some(({ usr }) => usr === row.usr));
}

/** The references, and after them the possible ones: unresolved names that are spelled the same, with no `usr`. */
export async function findReferences(
  reader: StoreReader,
  symbols: readonly SymbolInfo[],
  { roles = [], withoutRoles = [], relations = true }: ReferenceOptions = {},
): Promise<OccurrenceRow[]> {
  const wanted = bitsOf(roles) || Role.Reference;
  const unwanted = bitsOf(withoutRoles);
  const rowsOf = (found: Found[]): OccurrenceRow[] =>
    sortedDistinct(
      found.filter(({ occurrence }) => !(occurrence.roles & unwanted)).map(relations ? rowOf : rowWithoutRelations),
    );

  return [
    ...rowsOf(await findOccurrences(reader, symbols, wanted)),
    ...rowsOf(await findPossible(reader, symbols, wanted)),
  ];
}

/** The unresolved names that are spelled like these symbols, and have one of the roles. */
export async function findPossible(
  reader: StoreReader,
  symbols: readonly SymbolInfo[],
  roles: number,
): Promise<Found[]> {
  const hits = [];
  for (const name of new Set(symbols.filter(isNamed).map((symbol) => baseName(symbol.name))))
    hits.push(await reader.unresolved(name, roles));
  return occurrencesIn(hits.flat(), roles);
}

function bitsOf(roles: readonly RoleName[]): number {
  return roles.reduce((bits, role) => bits | ROLE_BITS[role], 0);
}
