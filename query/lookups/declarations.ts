import { isNamed } from "../../store/names.js";
import type { RecordView } from "../../store/record-view.js";
import type { Extent } from "../../store/record.js";
import { OccurrenceFlag, RelationRole, Role, type SymbolKind, type SymbolSubkind } from "../../store/vocabulary.js";
import { DEFINING_ROLES, placeOf, symbolOf, type Found, type Place } from "./rows.js";

/** The place is that of the name. */
export interface DeclarationRow extends Place {
  usr: string;
  name: string;
  kind: SymbolKind;
  subkind?: SymbolSubkind;
  /** The names of the declarations around it, joined by dots. */
  container: string;
  module: string;
  /** The whole declaration. */
  extent?: Extent;
  inactive?: true;
}

export interface OutlineNode extends DeclarationRow {
  members: OutlineNode[];
}

export function declarationRow(definition: Found): DeclarationRow {
  const { usr, name, kind, subkind, container } = symbolOf(definition);
  const { extent, flags } = definition.occurrence;
  return {
    ...placeOf(definition),
    usr,
    name,
    kind,
    ...(subkind && { subkind }),
    container,
    module: definition.record.module,
    ...(extent && { extent }),
    ...(flags & OccurrenceFlag.Inactive && { inactive: true }),
  };
}

/** The written declarations outside bodies, nested as in the source. */
export function outlineOf(record: RecordView): OutlineNode[] {
  const top: OutlineNode[] = [];
  // In C, the name of `typedef struct { ... } Name` comes after its members.
  const early = new Map<OutlineNode, number>();
  // The last definition of a symbol is the one around what follows: twins in exclusive branches share a USR.
  const open = new Map<number, OutlineNode>();
  for (const occurrence of record.occurrences()) {
    if (!(occurrence.roles & DEFINING_ROLES) || occurrence.roles & Role.Implicit) continue;
    const symbol = record.symbol(occurrence.symbol);
    if (symbol.kind !== "extension" && (!isNamed(symbol) || symbol.subkind === "generic-type-parameter")) continue;
    const node = { ...declarationRow({ record, occurrence }), members: [] };
    const parent = occurrence.relations.find(({ roles }) => roles & RelationRole.ChildOf);
    ((parent && open.get(parent.symbol)?.members) ?? top).push(node);
    if (parent && !open.has(parent.symbol)) early.set(node, parent.symbol);
    open.set(occurrence.symbol, node);
  }
  for (const [node, parent] of early) open.get(parent)?.members.push(node);
  return top.filter((node) => !open.has(early.get(node) ?? -1));
}
