import { baseName, isNamed } from "../../store/names.js";
import { LinkEnd } from "../../store/postings.js";
import type { StoreReader } from "../../store/reader.js";
import type { SymbolInfo } from "../../store/record.js";
import { type SymbolKind, OccurrenceFlag, RelationRole } from "../../store/vocabulary.js";
import { type FoundLink, linksAt } from "./links.js";
import { type MissingSupertype, clausesNaming, missingSupertypesOf } from "./missing-supertypes.js";
import { extendedBy, ownerOf, parentOf } from "./owners.js";
import { findOccurrences } from "./references.js";
import {
  type Found,
  type Place,
  DEFINING_ROLES,
  comparePlaces,
  compareText,
  occurrencesIn,
  occurrencesRelatedTo,
  placeOf,
  symbolOf,
} from "./rows.js";

const REVERSES = {
  "conforms-to": "conformed-to-by",
  "inherits-from": "inherited-by",
  overrides: "overridden-by",
  implements: "implemented-by",
  "default-implementation-of": "has-default-implementation",
  extends: "extended-by",
  "member-of": "has-member",
  overloads: "overloads",
} as const;
export type RelationName = keyof typeof REVERSES | (typeof REVERSES)[keyof typeof REVERSES];
export const RELATION_NAMES = [...new Set(Object.entries(REVERSES).flat())] as RelationName[];

/** A transitive listing goes on from one of these relations by any other of its group. */
const CHAINS: RelationName[][] = [
  ["conforms-to", "inherits-from"],
  ["conformed-to-by", "inherited-by"],
  ["overrides", "implements", "default-implementation-of"],
  ["overridden-by", "implemented-by", "has-default-implementation"],
  ["member-of"],
  ["has-member"],
];

/** The place is the related symbol's definition or, if the index has none, where the relation is stated. */
export interface RelatedRow extends Place {
  relation: RelationName;
  /** Empty for a type that no known module declares. */
  usr: string;
  name: string;
  kind: SymbolKind;
  container: string;
  /** The extension that states a conformance or declares a member, with its `where` clause for a conformance. */
  extension?: Place & { usr: string; conditions?: string };
  inactive?: true;
  /** It rests on a name that could not be resolved, which may mean another type, or a superclass and not a protocol. */
  possible?: true;
  /** In a transitive listing: what the related symbol is in turn related to. Each symbol is followed once. */
  related?: RelatedRow[];
}

export interface RelatedOptions {
  /** By default, all. */
  relations?: readonly RelationName[];
  transitive?: boolean;
}

export async function findRelated(
  reader: StoreReader,
  symbols: readonly SymbolInfo[],
  { relations = [], transitive }: RelatedOptions = {},
): Promise<RelatedRow[]> {
  const finder = new RelationFinder(reader);
  const rows = await finder.rows(symbols, relations.length > 0 ? relations : RELATION_NAMES);
  if (relations.includes("has-default-implementation")) {
    // A protocol has none itself, so whoever asks for them means those of its requirements.
    const protocols = symbols.filter(({ kind }) => kind === "protocol");
    rows.push(...(await finder.rows(await finder.rows(protocols, ["has-member"]), ["has-default-implementation"])));
  }
  if (!transitive) return rows;
  for (const chain of CHAINS) {
    const followed = new Set(symbols.map(({ usr }) => usr));
    // Breadth first, so that a symbol is followed where it is nearest to the target.
    const queue = rows.filter(({ relation }) => chain.includes(relation));
    for (const row of queue) {
      if (!row.usr || followed.has(row.usr)) continue;
      followed.add(row.usr);
      row.related = await finder.rows([row], chain);
      queue.push(...row.related);
    }
  }
  return rows;
}

type Subject = Pick<SymbolInfo, "usr" | "name" | "kind"> & { module?: string };

/** The module of the stand-ins for types that no known module declares. */
const MISSING_MODULE = "__Missing";

const SUPERTYPE_KINDS = new Set<SymbolKind>(["unknown", "class", "protocol", "type-alias"]);
const SUBTYPE_KINDS = new Set<SymbolKind>(["struct", "enum", "class", "protocol"]);

class RelationFinder {
  constructor(private readonly reader: StoreReader) {}

  async rows(symbols: readonly Subject[], wanted: readonly RelationName[]): Promise<RelatedRow[]> {
    const rows: RelatedRow[][] = [];
    for (const symbol of symbols) rows.push(await this.unlinked(symbol, wanted));
    for (const { usr } of symbols.filter((symbol) => symbol.usr)) {
      rows.push(await this.linked(usr, LinkEnd.From, wanted), await this.linked(usr, LinkEnd.To, wanted));
      if (wanted.includes("member-of")) rows.push(await this.containers(usr));
      if (wanted.includes("has-member")) rows.push(await this.members(usr));
      if (wanted.includes("overloads")) rows.push(await this.overloads(usr));
    }
    const compare = (a: RelatedRow, b: RelatedRow): number =>
      RELATION_NAMES.indexOf(a.relation) - RELATION_NAMES.indexOf(b.relation) ||
      comparePlaces(a, b) ||
      compareText(a.usr, b.usr) ||
      compareText(a.extension?.usr ?? "", b.extension?.usr ?? "");
    const sorted = rows.flat().sort((a, b) => compare(a, b) || Number(!!a.inactive) - Number(!!b.inactive));
    return sorted.filter((row, index) => index === 0 || compare(sorted[index - 1], row) !== 0);
  }

  private async linked(usr: string, end: LinkEnd, wanted: readonly RelationName[]): Promise<RelatedRow[]> {
    const rows: RelatedRow[] = [];
    for (const { record, link, other } of await linksAt(this.reader, usr, end)) {
      const relation = end === LinkEnd.From ? link.kind : REVERSES[link.kind];
      if (!wanted.includes(relation)) continue;
      const stated = { path: record.path, line: link.line, column: link.column };
      const row = await this.rowAtDefinition(relation, other, stated, link.inactive);
      if (link.kind === "conforms-to" && link.extension >= 0) {
        row.extension = { usr: record.symbol(link.extension).usr, ...stated };
        if (link.conditions) row.extension.conditions = link.conditions;
      }
      rows.push(row);
    }
    return rows;
  }

  /** What a name that could not be resolved has to do with this symbol. */
  private async unlinked({ usr, name, kind, module }: Subject, wanted: readonly RelationName[]): Promise<RelatedRow[]> {
    const { reader } = this;
    const rows: RelatedRow[] = [];
    const add = async (supertype: MissingSupertype, isUpward: boolean, isSure: boolean): Promise<void> => {
      const { written, subtype, extension, kinds } = supertype;
      const relation = kinds.map((each) => (isUpward ? each : REVERSES[each])).find((each) => wanted.includes(each));
      if (!relation) return;
      const stated = placeOf(written);
      const other = isUpward ? symbolOf(written) : subtype;
      const row = await this.rowAtDefinition(relation, other, stated, isInactive(written));
      if (extension) row.extension = { usr: extension.usr, ...stated };
      if (!isSure || kinds.length > 1) row.possible = true;
      rows.push(row);
    };
    if (SUBTYPE_KINDS.has(kind) && (wanted.includes("conforms-to") || wanted.includes("inherits-from")))
      for (const supertype of await missingSupertypesOf(reader, usr)) await add(supertype, true, true);
    if (SUPERTYPE_KINDS.has(kind) && (wanted.includes("conformed-to-by") || wanted.includes("inherited-by")))
      for (const supertype of await clausesNaming(reader, name))
        await add(supertype, false, !usr || module === MISSING_MODULE);
    return rows;
  }

  /** A member of an extension is a member of the extended type. */
  private async containers(usr: string): Promise<RelatedRow[]> {
    const rows: RelatedRow[] = [];
    for (const definition of await this.definitions(usr)) {
      const parent = parentOf(definition);
      if (!parent) continue;
      const extended = await extendedBy(this.reader, parent);
      const stated = extended ? placeOfLink(extended) : placeOf(definition);
      const row = await this.rowAtDefinition("member-of", extended?.other ?? parent, stated, isInactive(definition));
      rows.push(extended ? { ...row, extension: { usr: parent.usr, ...stated } } : row);
    }
    return rows;
  }

  private async members(usr: string): Promise<RelatedRow[]> {
    const childrenOf = async (parent: string): Promise<RelatedRow[]> =>
      occurrencesRelatedTo(await this.reader.byUsr(parent, RelationRole.ChildOf), RelationRole.ChildOf)
        .filter((child) => child.occurrence.roles & DEFINING_ROLES && isNamed(symbolOf(child)))
        .map((child) => makeRow("has-member", symbolOf(child), placeOf(child), isInactive(child)));
    const rows = await childrenOf(usr);
    for (const found of await linksAt(this.reader, usr, LinkEnd.To)) {
      if (found.link.kind !== "extends") continue;
      const extension = { usr: found.other.usr, ...placeOfLink(found) };
      for (const row of await childrenOf(found.other.usr)) rows.push({ ...row, extension });
    }
    return rows;
  }

  private async overloads(usr: string): Promise<RelatedRow[]> {
    const [definition] = await this.definitions(usr);
    if (!definition || !isNamed(symbolOf(definition))) return [];
    const { name, container } = symbolOf(definition);
    const scope = await ownerOf(this.reader, definition);
    const rows: RelatedRow[] = [];
    for (const other of occurrencesIn(await this.reader.byName(baseName(name), DEFINING_ROLES), DEFINING_ROLES)) {
      const symbol = symbolOf(other);
      if (symbol.usr !== usr && symbol.container === container && (await ownerOf(this.reader, other)) === scope)
        rows.push(makeRow("overloads", symbol, placeOf(other), isInactive(other)));
    }
    return rows;
  }

  /** Active ones first. */
  private async definitions(usr: string): Promise<Found[]> {
    const found = await findOccurrences(this.reader, [{ usr }], DEFINING_ROLES);
    return found.sort((a, b) => Number(isInactive(a)) - Number(isInactive(b)) || comparePlaces(placeOf(a), placeOf(b)));
  }

  private async rowAtDefinition(
    relation: RelationName,
    symbol: SymbolInfo,
    stated: Place,
    inactive: boolean,
  ): Promise<RelatedRow> {
    const [definition] = await this.definitions(symbol.usr);
    return makeRow(relation, symbol, definition ? placeOf(definition) : stated, inactive);
  }
}

function makeRow(relation: RelationName, symbol: SymbolInfo, place: Place, inactive: boolean): RelatedRow {
  const { usr, name, kind, container } = symbol;
  return { relation, usr, name, ...place, kind, container, ...(inactive && { inactive }) };
}

function placeOfLink({ record, link }: FoundLink): Place {
  return { path: record.path, line: link.line, column: link.column };
}

function isInactive({ occurrence }: Found): boolean {
  return (occurrence.flags & OccurrenceFlag.Inactive) !== 0;
}
