import type { Hit } from "../../store/reader.js";
import type { RecordView } from "../../store/record-view.js";
import type { Occurrence, SymbolInfo } from "../../store/record.js";
import {
  type SymbolKind,
  type SymbolSubkind,
  OccurrenceFlag,
  Property,
  RelationRole,
  Role,
} from "../../store/vocabulary.js";

/** The path is relative to the root. Lines and columns start at 1, and columns count UTF-8 bytes. */
export interface Place {
  path: string;
  line: number;
  column: number;
}

export const ROLE_BITS = {
  declaration: Role.Declaration,
  definition: Role.Definition,
  reference: Role.Reference,
  read: Role.Read,
  write: Role.Write,
  call: Role.Call,
  dynamic: Role.Dynamic,
  "address-of": Role.AddressOf,
  implicit: Role.Implicit,
} as const;
export type RoleName = keyof typeof ROLE_BITS;

export const RELATION_ROLE_BITS = {
  "child-of": RelationRole.ChildOf,
  "base-of": RelationRole.BaseOf,
  "override-of": RelationRole.OverrideOf,
  "received-by": RelationRole.ReceivedBy,
  "called-by": RelationRole.CalledBy,
  "extended-by": RelationRole.ExtendedBy,
  "accessor-of": RelationRole.AccessorOf,
  "contained-by": RelationRole.ContainedBy,
  "ib-type-of": RelationRole.IbTypeOf,
  "specialization-of": RelationRole.SpecializationOf,
} as const;
export type RelationRoleName = keyof typeof RELATION_ROLE_BITS;

export const PROPERTY_BITS = {
  generic: Property.Generic,
  "unit-test": Property.UnitTest,
  "ib-annotated": Property.IbAnnotated,
  local: Property.Local,
  async: Property.Async,
  approximate: Property.Approximate,
} as const;
export type PropertyName = keyof typeof PROPERTY_BITS;

export const DEFINING_ROLES = Role.Definition | Role.Declaration;

/** An occurrence as `export` prints it. */
export interface OccurrenceRow extends Place {
  /** Absent for a name that could not be resolved. */
  usr?: string;
  name: string;
  kind: SymbolKind;
  subkind?: SymbolSubkind;
  properties?: readonly PropertyName[];
  roles: readonly RoleName[];
  relations?: { roles: readonly RelationRoleName[]; usr: string }[];
  /** In an inactive `#if` branch. */
  inactive?: true;
}

/** An occurrence, with the record that gives its symbol numbers their meaning. */
export interface Found {
  record: RecordView;
  occurrence: Occurrence;
}

const roleNames = namer(ROLE_BITS);
const relationRoleNames = namer(RELATION_ROLE_BITS);
const propertyNames = namer(PROPERTY_BITS);

function namer<Name extends string>(table: Record<Name, number>): (bits: number) => readonly Name[] {
  const known = new Map<number, readonly Name[]>();
  return (bits) => {
    if (!known.has(bits))
      known.set(bits, Object.freeze((Object.keys(table) as Name[]).filter((name) => bits & table[name])));
    return known.get(bits)!;
  };
}

export function rowOf({ record, occurrence }: Found): OccurrenceRow {
  const { usr, name, kind, subkind, properties } = record.symbol(occurrence.symbol);
  const row = { path: record.path, line: occurrence.line, column: occurrence.column } as OccurrenceRow;
  if (usr) row.usr = usr;
  row.name = name;
  row.kind = kind;
  if (subkind) row.subkind = subkind;
  if (propertyNames(properties).length > 0) row.properties = propertyNames(properties);
  row.roles = roleNames(occurrence.roles);
  for (const { roles, symbol } of occurrence.relations) {
    const related = record.symbol(symbol).usr;
    if (related) (row.relations ??= []).push({ roles: relationRoleNames(roles), usr: related });
  }
  if (occurrence.flags & OccurrenceFlag.Inactive) row.inactive = true;
  return row;
}

export function rowWithoutRelations({ record, occurrence }: Found): OccurrenceRow {
  return rowOf({ record, occurrence: { ...occurrence, relations: [] } });
}

export function symbolOf({ record, occurrence }: Found): SymbolInfo {
  return record.symbol(occurrence.symbol);
}

export function placeOf({ record, occurrence }: Found): Place {
  return { path: record.path, line: occurrence.line, column: occurrence.column };
}

/** The occurrences of these symbols that have one of the roles. */
export function occurrencesIn(hits: Hit[], roles: number): Found[] {
  const found: Found[] = [];
  for (const { record, symbol } of hits)
    for (const occurrence of record.occurrencesOf(symbol))
      if (occurrence.roles & roles) found.push({ record, occurrence });
  return found;
}

/** The occurrences that point at these symbols with one of the relation roles. */
export function occurrencesRelatedTo(hits: Hit[], roles: number): Found[] {
  return hits.flatMap(({ record, symbol }) =>
    record
      .occurrences()
      .filter(({ relations }) => relations.some((relation) => relation.symbol === symbol && relation.roles & roles))
      .map((occurrence) => ({ record, occurrence })),
  );
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function comparePlaces(a: Place, b: Place): number {
  return compareText(a.path, b.path) || a.line - b.line || a.column - b.column;
}

/** In order of place. A file in several modules gives a row once, and as active if it is so in any of them. */
export function sortedDistinct<Row extends Place & { usr?: string; inactive?: true; roles?: readonly string[] }>(
  rows: Row[],
): Row[] {
  const compare = (a: Row, b: Row): number =>
    comparePlaces(a, b) || compareText(a.usr ?? "", b.usr ?? "") || compareText(`${a.roles}`, `${b.roles}`);
  return rows
    .sort((a, b) => compare(a, b) || Number(a.inactive ?? false) - Number(b.inactive ?? false))
    .filter((row, index) => index === 0 || compare(rows[index - 1], row) !== 0);
}

export interface NamedPlace extends Place {
  name: string;
}
