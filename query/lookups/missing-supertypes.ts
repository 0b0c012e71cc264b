/** A supertype that no known module declares has no link. Its name is still recorded, as a base of the subtype. */
import { LinkEnd } from "../../store/postings.js";
import type { StoreReader } from "../../store/reader.js";
import type { SymbolInfo } from "../../store/record.js";
import { RelationRole, Role } from "../../store/vocabulary.js";
import { linksAt } from "./links.js";
import { extendedBy } from "./owners.js";
import { type Found, occurrencesIn, occurrencesRelatedTo, symbolOf } from "./rows.js";

export interface MissingSupertype {
  /** The name, in the inheritance clause. */
  written: Found;
  subtype: SymbolInfo;
  /** The extension that has the clause. */
  extension: SymbolInfo | undefined;
  /** Both, where the name comes first in a class's clause: it may be a superclass or a protocol. */
  kinds: readonly ("conforms-to" | "inherits-from")[];
}

/** The clauses that have this name. */
export async function clausesNaming(reader: StoreReader, name: string): Promise<MissingSupertype[]> {
  return supertypesIn(reader, occurrencesIn(await reader.unresolved(name, Role.Reference), Role.Reference));
}

/** Those of a type and of its extensions. */
export async function missingSupertypesOf(reader: StoreReader, usr: string): Promise<MissingSupertype[]> {
  const extensions = (await linksAt(reader, usr, LinkEnd.To)).filter(({ link }) => link.kind === "extends");
  const hits = [];
  for (const owner of [usr, ...extensions.map(({ other }) => other.usr)])
    hits.push(await reader.byUsr(owner, RelationRole.BaseOf));
  const bases = occurrencesRelatedTo(hits.flat(), RelationRole.BaseOf);
  return supertypesIn(
    reader,
    bases.filter((base) => !symbolOf(base).usr),
  );
}

async function supertypesIn(reader: StoreReader, names: readonly Found[]): Promise<MissingSupertype[]> {
  const supertypes: MissingSupertype[] = [];
  for (const written of names) {
    const { record, occurrence } = written;
    const relation = occurrence.relations.find(({ roles }) => roles & RelationRole.BaseOf);
    if (!relation) continue;
    const owner = record.symbol(relation.symbol);
    const extended = (await extendedBy(reader, owner))?.other;
    const isFirst = (): boolean => {
      const [first] = occurrencesRelatedTo([{ record, symbol: relation.symbol }], RelationRole.BaseOf);
      return first.occurrence.line === occurrence.line && first.occurrence.column === occurrence.column;
    };
    const kinds: MissingSupertype["kinds"] =
      owner.kind === "protocol"
        ? ["inherits-from"]
        : owner.kind === "class" && isFirst()
          ? ["inherits-from", "conforms-to"]
          : ["conforms-to"];
    supertypes.push({ written, subtype: extended ?? owner, extension: extended && owner, kinds });
  }
  return supertypes;
}
