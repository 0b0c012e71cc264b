import { LinkEnd } from "../../store/postings.js";
import type { StoreReader } from "../../store/reader.js";
import type { RecordView } from "../../store/record-view.js";
import type { Link, SymbolInfo } from "../../store/record.js";
import type { LinkKind } from "../../store/vocabulary.js";

export interface FoundLink {
  record: RecordView;
  link: Link;
  /** The symbol at the link's other end. */
  other: SymbolInfo;
}

/** The links by which a call to one member can reach another. */
export const DISPATCH_LINKS: readonly LinkKind[] = ["overrides", "implements", "default-implementation-of"];

/** The links that have this symbol at the given end. */
export async function linksAt(reader: StoreReader, usr: string, end: LinkEnd): Promise<FoundLink[]> {
  const [near, far] = end === LinkEnd.From ? (["from", "to"] as const) : (["to", "from"] as const);
  return (await reader.byUsr(usr, end)).flatMap(({ record, symbol }) =>
    record
      .links()
      .filter((link) => link[near] === symbol)
      .map((link) => ({ record, link, other: record.symbol(link[far]) })),
  );
}

/** One link to each symbol that links of these kinds lead to, directly or not. The symbols themselves are left out. */
export async function followLinks(
  reader: StoreReader,
  symbols: readonly SymbolInfo[],
  end: LinkEnd,
  kinds: readonly LinkKind[],
): Promise<FoundLink[]> {
  const reached = new Set(symbols.map(({ usr }) => usr));
  const links: FoundLink[] = [];
  for (const usr of reached) {
    for (const found of await linksAt(reader, usr, end)) {
      if (!kinds.includes(found.link.kind) || !found.other.usr || reached.has(found.other.usr)) continue;
      reached.add(found.other.usr);
      links.push(found);
    }
  }
  return links;
}
