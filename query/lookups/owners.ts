import { LinkEnd } from "../../store/postings.js";
import type { StoreReader } from "../../store/reader.js";
import type { SymbolInfo } from "../../store/record.js";
import { RelationRole } from "../../store/vocabulary.js";
import { linksAt, type FoundLink } from "./links.js";
import { findOccurrences } from "./references.js";
import { DEFINING_ROLES, type Found } from "./rows.js";

/** The type, extension or function that a definition lies in. */
export function parentOf({ record, occurrence }: Found): SymbolInfo | undefined {
  const relation = occurrence.relations.find(({ roles }) => roles & RelationRole.ChildOf);
  return relation && record.symbol(relation.symbol);
}

/** The link from an extension to its type. */
export async function extendedBy(reader: StoreReader, { kind, usr }: SymbolInfo): Promise<FoundLink | undefined> {
  if (kind !== "extension") return undefined;
  return (await linksAt(reader, usr, LinkEnd.From)).find(({ link }) => link.kind === "extends");
}

/** The USR of the type around a definition, or else the name of its module. */
export async function ownerOf(reader: StoreReader, definition: Found): Promise<string> {
  const parent = parentOf(definition);
  if (!parent) return definition.record.module;
  const type = (await extendedBy(reader, parent))?.other ?? parent;
  return type.usr || type.name;
}

/** The owners of the symbols that the project defines. */
export async function ownersOf(reader: StoreReader, symbols: readonly { usr: string }[]): Promise<Set<string>> {
  const owners = new Set<string>();
  for (const definition of await findOccurrences(reader, symbols, DEFINING_ROLES))
    owners.add(await ownerOf(reader, definition));
  return owners;
}
