import { type DocumentSymbol, type Range, type SymbolInformation, SymbolKind } from "vscode-languageserver";
import { locate } from "../../indexer/schedule/freshness.js";
import { type DeclarationRow, type OutlineNode, outlineOf } from "../../query/lookups/declarations.js";
import { NotIndexedError, recordsOfFile } from "../../query/lookups/paths.js";
import type { SymbolKind as IndexKind, SymbolSubkind } from "../../store/vocabulary.js";
import type { Client } from "./client.js";
import type { Folder, View } from "./folder.js";
import { isInOrder } from "./texts.js";
import type { Document } from "./workspace.js";

const SEARCH_LIMIT = 200;

const KINDS: Partial<Record<IndexKind | SymbolSubkind, SymbolKind>> = {
  module: SymbolKind.Module,
  macro: SymbolKind.Function,
  enum: SymbolKind.Enum,
  struct: SymbolKind.Struct,
  union: SymbolKind.Struct,
  class: SymbolKind.Class,
  protocol: SymbolKind.Interface,
  extension: SymbolKind.Namespace,
  "type-alias": SymbolKind.TypeParameter,
  function: SymbolKind.Function,
  field: SymbolKind.Field,
  "enum-constant": SymbolKind.EnumMember,
  "instance-method": SymbolKind.Method,
  "class-method": SymbolKind.Method,
  "static-method": SymbolKind.Method,
  "instance-property": SymbolKind.Property,
  "class-property": SymbolKind.Property,
  "static-property": SymbolKind.Property,
  constructor: SymbolKind.Constructor,
  destructor: SymbolKind.Method,
  "prefix-operator": SymbolKind.Operator,
  "postfix-operator": SymbolKind.Operator,
  "infix-operator": SymbolKind.Operator,
};

export function symbolKindOf({ kind, subkind }: { kind: IndexKind; subkind?: SymbolSubkind }): SymbolKind {
  return (subkind && KINDS[subkind]) ?? KINDS[kind] ?? SymbolKind.Variable;
}

export function rangesOf({ lines }: View, row: DeclarationRow): { range: Range; selectionRange: Range } {
  const name = lines.token(row, row.name);
  const range = row.extent ? lines.extent(row.path, row.extent) : name;
  // A name that is not written yet has the place of the next token, which may lie outside its declaration.
  const isInside = isInOrder(range.start, name.start) && isInOrder(name.end, range.end);
  return { range, selectionRange: isInside ? name : { start: range.start, end: range.start } };
}

export function documentSymbols(
  { folder, path, client }: Document,
  isNested: boolean,
): Promise<DocumentSymbol[] | SymbolInformation[]> {
  const find = async (view: View): Promise<DocumentSymbol[] | SymbolInformation[]> => {
    const nested = (node: OutlineNode): DocumentSymbol => ({
      name: node.name || "_",
      kind: client.symbolKind(symbolKindOf(node), "document"),
      ...rangesOf(view, node),
      children: node.members.map(nested),
    });
    const flat = (node: OutlineNode): SymbolInformation[] => [
      informationOf(view, node, client.symbolKind(symbolKindOf(node), "document")),
      ...node.members.flatMap(flat),
    ];
    try {
      const outline = outlineOf((await recordsOfFile(view.reader, view.root, locate(view.root, path)))[0]);
      return isNested ? outline.map(nested) : outline.flatMap(flat);
    } catch (error) {
      if (error instanceof NotIndexedError) return [];
      throw error;
    }
  };
  return folder.readFile(path, find);
}

export async function workspaceSymbols(
  folders: readonly Folder[],
  client: Client,
  query: string,
): Promise<SymbolInformation[]> {
  const { searchSymbols } = await import("../../query/lookups/search.js");
  const search = async (view: View): Promise<SymbolInformation[]> =>
    (await searchSymbols(view.reader, query, { limit: SEARCH_LIMIT })).map((row) =>
      informationOf(view, row, client.symbolKind(symbolKindOf(row), "workspace")),
    );
  return (await Promise.all(folders.map((folder) => folder.read(search)))).flat();
}

function informationOf(view: View, row: DeclarationRow, kind: SymbolKind): SymbolInformation {
  return {
    name: row.name || "_",
    kind,
    location: view.lines.location(row, row.name),
    containerName: row.container || undefined,
  };
}
