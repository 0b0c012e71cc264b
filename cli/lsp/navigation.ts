import { type DocumentHighlight, DocumentHighlightKind, type Location, type Position } from "vscode-languageserver";
import { locate } from "../../indexer/schedule/freshness.js";
import { resolveTarget } from "../../query/analysis/resolver.js";
import { NotIndexedError, recordsOfFile } from "../../query/lookups/paths.js";
import { findDefinitions, findOccurrences, findPossible } from "../../query/lookups/references.js";
import { type RelatedRow, findRelated } from "../../query/lookups/related.js";
import {
  type Found,
  type NamedPlace,
  DEFINING_ROLES,
  comparePlaces,
  placeOf,
  symbolOf,
} from "../../query/lookups/rows.js";
import type { TargetOptions } from "../../query/lookups/target.js";
import type { SymbolInfo } from "../../store/record.js";
import { Role } from "../../store/vocabulary.js";
import { plural } from "../output.js";
import type { View } from "./folder.js";
import type { Texts } from "./texts.js";
import type { Document } from "./workspace.js";

/** A file that the project does not have is no error in an editor. */
export function unlessNotIndexed<Result>(answer: Promise<Result>, nothing: Result): Promise<Result> {
  return answer.catch((error: unknown) => {
    if (error instanceof NotIndexedError) return nothing;
    throw error;
  });
}

/** A name that could not be resolved gives a symbol with no USR. */
export function symbolsAt(
  view: View,
  path: string,
  position: Position,
  construction?: TargetOptions["construction"],
): Promise<SymbolInfo[]> {
  const place = view.lines.place(path, position);
  return unlessNotIndexed(resolveTarget(view, place, { construction, cursor: true }), []);
}

/** Each place once. */
export function locationsOf(texts: Texts, places: NamedPlace[], sorts = true): Location[] {
  const ordered = sorts ? places.toSorted(comparePlaces) : places;
  const distinct = new Map(ordered.map((place) => [`${place.line}:${place.column}:${place.path}`, place]));
  return [...distinct.values()].map((place) => texts.location(place, place.name));
}

export function namedPlace(found: Found): NamedPlace {
  const { line, column } = found.occurrence;
  return { path: found.record.path, line, column, name: symbolOf(found).name };
}

/** The protocol has no mark for a guess. A client that knows this field can show one. */
type MarkedLocation = Location & { possible?: true };

/** For a name that could not be resolved, the declarations that have that name. */
export async function definition(
  { folder, path, client }: Document,
  position: Position,
  dynamicCalls: boolean,
): Promise<MarkedLocation[]> {
  const texts = folder.texts();
  const place = texts.place(path, position);
  if (folder.isIndexing && !dynamicCalls) {
    const { checkedDefinitionsAt } = await import("../../query/navigation/checked-definitions.js");
    const found = await checkedDefinitionsAt(folder.index, place, { cursor: true });
    if (found.length > 0) return locationsOf(texts, found, false);
  }
  const options = { cursor: true, interfaces: true, dynamicCalls };
  const { symbols, rows } = await unlessNotIndexed(folder.index.definitions(place, options), { symbols: [], rows: [] });
  const locations = locationsOf(texts, rows, false);
  if (!rows.some(({ possible }) => possible)) return locations;
  client.explain(
    "possible definitions",
    `${symbols[0].name} could not be resolved. Its possible definitions are the declarations of that name.`,
  );
  return locations.map((location) => ({ ...location, possible: true }));
}

/** The possible references come last. */
export async function references(
  { folder, path, client }: Document,
  position: Position,
  includeDeclaration: boolean,
): Promise<MarkedLocation[]> {
  const [certain, possible] = await folder.read(async (view) => {
    const roles = Role.Reference | (includeDeclaration ? DEFINING_ROLES : 0);
    const symbols = await symbolsAt(view, path, position);
    const found = await findOccurrences(view.reader, symbols, roles);
    const guessed = client.settings.possibleReferences ? await findPossible(view.reader, symbols, roles) : [];
    return [found, guessed].map((each) => locationsOf(view.lines, each.map(namedPlace)));
  });
  if (possible.length > 0)
    client.explain(
      "possible references",
      `The last ${plural(possible.length, "reference")} may be to another symbol: the name is the same, but could not be resolved. The setting possibleReferences leaves such references out.`,
    );
  return [...certain, ...possible.map((location): MarkedLocation => ({ ...location, possible: true }))];
}

/** The subtypes of a type, and the overrides and witnesses of a member, direct or not. */
export function implementations({ folder, path }: Document, position: Position): Promise<Location[]> {
  return folder.read(async (view) => {
    const symbols = await symbolsAt(view, path, position);
    const members = await findDefinitions(view.reader, symbols, { implementations: true });
    const relations = ["conformed-to-by", "inherited-by"] as const;
    const flatten = (row: RelatedRow): NamedPlace[] => [
      { ...(row.extension ?? row), name: row.name },
      ...(row.related ?? []).flatMap(flatten),
    ];
    const subtypes = await findRelated(view.reader, symbols, { relations, transitive: true });
    return locationsOf(view.lines, [...members.filter((row) => row.implementation), ...subtypes.flatMap(flatten)]);
  });
}

export function highlights({ folder, path }: Document, position: Position): Promise<DocumentHighlight[]> {
  const find = async (view: View): Promise<DocumentHighlight[]> => {
    const usrs = new Set((await symbolsAt(view, path, position)).flatMap(({ usr }) => usr || []));
    if (usrs.size === 0) return [];
    const byPlace = new Map<string, DocumentHighlight>();
    for (const record of await recordsOfFile(view.reader, view.root, locate(view.root, path))) {
      for (const occurrence of record.occurrences()) {
        const { usr, name } = record.symbol(occurrence.symbol);
        if (!usrs.has(usr) || occurrence.roles & Role.Implicit) continue;
        const range = view.lines.token(placeOf({ record, occurrence }), name);
        byPlace.set(`${occurrence.line}:${occurrence.column}`, { range, kind: highlightKind(occurrence.roles) });
      }
    }
    return [...byPlace.values()];
  };
  return folder.readFile(path, find);
}

function highlightKind(roles: number): DocumentHighlightKind {
  if (roles & Role.Write) return DocumentHighlightKind.Write;
  return roles & Role.Read ? DocumentHighlightKind.Read : DocumentHighlightKind.Text;
}
