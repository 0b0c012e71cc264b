import { posix } from "node:path";
import {
  type CallHierarchyIncomingCall,
  type CallHierarchyItem,
  type CallHierarchyOutgoingCall,
  type Position,
  Range,
  SymbolKind,
} from "vscode-languageserver";
import { resolveTarget } from "../../query/analysis/resolver.js";
import { type CallRow, findCallees, findCallers } from "../../query/lookups/calls.js";
import { declarationRow } from "../../query/lookups/declarations.js";
import { findOccurrences } from "../../query/lookups/references.js";
import { type RelationName, findRelated } from "../../query/lookups/related.js";
import { type Place, DEFINING_ROLES, comparePlaces } from "../../query/lookups/rows.js";
import { qualifiedName } from "../../store/names.js";
import type { SymbolInfo } from "../../store/record.js";
import type { SymbolKind as IndexKind } from "../../store/vocabulary.js";
import type { Client } from "./client.js";
import type { View } from "./folder.js";
import { symbolsAt } from "./navigation.js";
import { rangesOf, symbolKindOf } from "./symbols.js";
import type { Document } from "./workspace.js";

/** LSP gives the items of both hierarchies one shape. `data` is the symbol's USR. */
type Item = CallHierarchyItem;

const TYPE_KINDS = new Set<IndexKind>(["class", "struct", "enum", "protocol"]);
const CALLED_KINDS = /^(function|variable|constructor|destructor|macro|.*-method|.*-property)$/;

export function prepareCalls({ folder, path, client }: Document, position: Position): Promise<Item[] | null> {
  return folder.read((view) => prepare(view, client, path, position, "initializer", (kind) => CALLED_KINDS.test(kind)));
}

export function prepareTypes({ folder, path, client }: Document, position: Position): Promise<Item[] | null> {
  return folder.read((view) => prepare(view, client, path, position, "type", (kind) => TYPE_KINDS.has(kind)));
}

async function prepare(
  view: View,
  client: Client,
  path: string,
  position: Position,
  construction: "initializer" | "type",
  accepts: (kind: IndexKind) => boolean,
): Promise<Item[] | null> {
  const symbols = (await symbolsAt(view, path, position, construction)).filter(({ usr, kind }) => usr && accepts(kind));
  const items = await Promise.all(
    symbols.map(({ usr }) => itemOf(view, client, usr, { ...view.lines.place(path, position), path })),
  );
  return items.length > 0 ? items : null;
}

export function incomingCalls({ folder, client }: Document, item: Item): Promise<CallHierarchyIncomingCall[]> {
  return folder.read(async (view) => {
    const calls = await findCallers(view.reader, await symbolsOf(view, item));
    const groups = groupBy(calls, ({ caller, path }) => `${caller?.usr} ${path}`);
    return Promise.all(
      groups.map(async (group) => ({
        from: group[0].caller?.usr
          ? await itemOf(view, client, group[0].caller.usr, group[0])
          : fileItem(view, group[0]),
        fromRanges: callRanges(view, group),
      })),
    );
  });
}

export function outgoingCalls({ folder, client }: Document, item: Item): Promise<CallHierarchyOutgoingCall[]> {
  return folder.read(async (view) => {
    const calls = (await findCallees(view.reader, await symbolsOf(view, item))).filter(({ usr }) => usr);
    return Promise.all(
      groupBy(calls, ({ usr }) => usr!).map(async (group) => ({
        to: await itemOf(view, client, group[0].usr!, group[0]),
        fromRanges: callRanges(view, group),
      })),
    );
  });
}

export function supertypes(document: Document, item: Item): Promise<Item[]> {
  return relatedTypes(document, item, ["inherits-from", "conforms-to"]);
}

export function subtypes(document: Document, item: Item): Promise<Item[]> {
  return relatedTypes(document, item, ["inherited-by", "conformed-to-by"]);
}

function relatedTypes({ folder, client }: Document, item: Item, relations: RelationName[]): Promise<Item[]> {
  return folder.read(async (view) => {
    const rows = (await findRelated(view.reader, await symbolsOf(view, item), { relations })).filter(({ usr }) => usr);
    return Promise.all(groupBy(rows, ({ usr }) => usr).map(([row]) => itemOf(view, client, row.usr, row)));
  });
}

async function symbolsOf(view: View, { data }: Item): Promise<SymbolInfo[]> {
  return typeof data === "string" && /^[a-z]:/.test(data) ? resolveTarget(view, data) : [];
}

/** At the symbol's definition, in the file of `use` if it has several. One that the project does not define is at `use`. */
async function itemOf(view: View, client: Client, usr: string, use: Place): Promise<Item> {
  const rows = (await findOccurrences(view.reader, [{ usr }], DEFINING_ROLES)).map(declarationRow);
  rows.sort((a, b) => Number(b.path === use.path) - Number(a.path === use.path) || comparePlaces(a, b));
  const row = rows.at(0) ?? {
    ...(await resolveTarget(view, usr))[0],
    path: use.path,
    line: use.line,
    column: use.column,
  };
  return {
    name: qualifiedName(row),
    kind: client.symbolKind(symbolKindOf(row), "document"),
    detail: row.module,
    uri: view.lines.location(row, row.name).uri,
    ...rangesOf(view, row),
    data: usr,
  };
}

/** Stands for top-level code. */
function fileItem(view: View, call: CallRow): Item {
  const range = Range.create(0, 0, 0, 0);
  const { uri } = view.lines.location(call, call.name);
  return { name: posix.basename(call.path), kind: SymbolKind.File, uri, range, selectionRange: range };
}

function callRanges(view: View, calls: CallRow[]): Range[] {
  const places = groupBy(calls, ({ line, column }) => `${line}:${column}`).map(([call]) => call);
  return places.sort(comparePlaces).map((call) => view.lines.token(call, call.name));
}

function groupBy<Row>(rows: Row[], keyOf: (row: Row) => string): Row[][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const group = groups.get(keyOf(row));
    if (group) group.push(row);
    else groups.set(keyOf(row), [row]);
  }
  return [...groups.values()];
}
