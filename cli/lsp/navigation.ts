import { type DocumentHighlight, DocumentHighlightKind, type Location, type Position } from "vscode-languageserver";
import { locate } from "../../indexer/schedule/freshness.js";
import { resolveTarget } from "../../query/analysis/resolver.js";
import { NotIndexedError, recordsOfFile } from "../../query/lookups/paths.js";
import { findDefinitions, findOccurrences } from "../../query/lookups/references.js";
import { type RelatedRow, findRelated } from "../../query/lookups/related.js";
import { type Found, type Place, DEFINING_ROLES, comparePlaces, placeOf, symbolOf } from "../../query/lookups/rows.js";
import type { TargetOptions } from "../../query/lookups/target.js";
import type { SymbolInfo } from "../../store/record.js";
import { Role } from "../../store/vocabulary.js";
import type { View } from "./project.js";
import type { Document } from "./workspace.js";

export interface NamedPlace extends Place {
  name: string;
}

export async function symbolsAt(
  view: View,
  path: string,
  position: Position,
  construction?: TargetOptions["construction"],
): Promise<SymbolInfo[]> {
  const place = view.lines.place(path, position);
  try {
    const symbols = await resolveTarget(
      view,
      { ...place, path: locate(view.root, path) },
      { construction, cursor: true },
    );
    return symbols.filter(({ usr }) => usr);
  } catch (error) {
    if (!(error instanceof NotIndexedError)) throw error;
  }
  return [];
}

export function namedPlace(found: Found): NamedPlace {
  const { line, column } = found.occurrence;
  return { path: found.record.path, line, column, name: symbolOf(found).name };
}

/** In order, and each place once. */
export function locationsOf(view: View, places: NamedPlace[]): Location[] {
  return places
    .sort(comparePlaces)
    .filter((place, index) => index === 0 || comparePlaces(places[index - 1], place) !== 0)
    .map((place) => view.location(place, place.name));
}

/** The front end answers where the index cannot: while it is being built, and for a symbol of the SDK. */
export async function definition(document: Document, position: Position): Promise<Location[]> {
  const { project, path } = document;
  const find = async (view: View): Promise<Location[] | undefined> => {
    const symbols = await symbolsAt(view, path, position, "both");
    const places = (await findOccurrences(view.reader, symbols, DEFINING_ROLES)).map(namedPlace);
    return symbols.length > 0 && places.length === 0 ? undefined : locationsOf(view, places);
  };
  const found = project.isIndexing ? undefined : await project.read(find);
  if (found) return found;
  const checked = await (await import("./inspection.js")).checkedDefinition(document, position);
  return checked.length > 0 ? checked : interfaceDefinition(document, position);
}

/** A symbol of the SDK is defined in a generated interface. */
async function interfaceDefinition({ project, path }: Document, position: Position): Promise<Location[]> {
  const { sdkDefinitionsAt } = await import("../../query/navigation/sdk-definitions.js");
  return project.withTexts(async (texts) => {
    const rows = await sdkDefinitionsAt(project.index, texts.place(path, position), { cursor: true });
    return rows.map((row) => ({ uri: project.uris.uriOf(row.path), range: texts.token(row, row.name) }));
  });
}

/** A location cannot be marked as merely possible, so names that were not resolved are left out. */
export function references(
  { project, path }: Document,
  position: Position,
  includeDeclaration: boolean,
): Promise<Location[]> {
  return project.read(async (view) => {
    const roles = Role.Reference | (includeDeclaration ? DEFINING_ROLES : 0);
    const found = await findOccurrences(view.reader, await symbolsAt(view, path, position), roles);
    return locationsOf(view, found.map(namedPlace));
  });
}

/** The subtypes of a type, and the overrides and witnesses of a member, direct or not. */
export function implementations({ project, path }: Document, position: Position): Promise<Location[]> {
  return project.read(async (view) => {
    const symbols = await symbolsAt(view, path, position);
    const members = await findDefinitions(view.reader, symbols, { implementations: true });
    const relations = ["conformed-to-by", "inherited-by"] as const;
    const flatten = (row: RelatedRow): NamedPlace[] => [
      { ...(row.extension ?? row), name: row.name },
      ...(row.related ?? []).flatMap(flatten),
    ];
    const subtypes = await findRelated(view.reader, symbols, { relations, transitive: true });
    return locationsOf(view, [...members.filter((row) => row.implementation), ...subtypes.flatMap(flatten)]);
  });
}

export function highlights({ project, path }: Document, position: Position): Promise<DocumentHighlight[]> {
  const find = async (view: View): Promise<DocumentHighlight[]> => {
    const usrs = new Set((await symbolsAt(view, path, position)).map(({ usr }) => usr));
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
  return project.readFile(path, find);
}

function highlightKind(roles: number): DocumentHighlightKind {
  if (roles & Role.Write) return DocumentHighlightKind.Write;
  return roles & Role.Read ? DocumentHighlightKind.Read : DocumentHighlightKind.Text;
}
