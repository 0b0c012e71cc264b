import { qualifiedName } from "../../store/names.js";
import { LinkEnd } from "../../store/postings.js";
import type { StoreReader } from "../../store/reader.js";
import type { SymbolInfo } from "../../store/record.js";
import { RelationRole, Role } from "../../store/vocabulary.js";
import { DISPATCH_LINKS, followLinks } from "./links.js";
import { findOccurrences, findPossible } from "./references.js";
import { occurrencesRelatedTo, rowOf, sortedDistinct, symbolOf, type Found, type OccurrenceRow } from "./rows.js";

export interface CallRow extends OccurrenceRow {
  /** The declaration that holds the call, with its name qualified. Absent for top-level code. */
  caller?: { usr: string; name: string };
  /** The call names a requirement or an overridden method, and may reach the symbol when it runs. */
  via?: "requirement" | "overridden-method";
}

export interface CalleeOptions {
  /** Also lists the calls that the compiler adds: accessors, and the initializers of literals. */
  implicit?: boolean;
}

export async function findCallers(reader: StoreReader, symbols: readonly SymbolInfo[]): Promise<CallRow[]> {
  const callsOf = async (called: readonly SymbolInfo[]): Promise<Found[]> =>
    findOccurrences(reader, await withAccessors(reader, called), Role.Call);
  const indirect: CallRow[] = [];
  for (const { link, other } of await followLinks(reader, symbols, LinkEnd.From, DISPATCH_LINKS)) {
    const via = link.kind === "overrides" ? "overridden-method" : "requirement";
    // A call through `super`, or on a final class, stays with the method that it names.
    for (const call of await callsOf([other]))
      if (via === "requirement" || call.occurrence.roles & Role.Dynamic) indirect.push({ ...callRow(call), via });
  }
  return [...sortedDistinct((await callsOf(symbols)).map(callRow)), ...sortedDistinct(indirect)];
}

export async function countPossibleCalls(reader: StoreReader, symbols: readonly SymbolInfo[]): Promise<number> {
  return sortedDistinct((await findPossible(reader, symbols, Role.Call)).map(rowOf)).length;
}

export async function findCallees(
  reader: StoreReader,
  symbols: readonly SymbolInfo[],
  { implicit }: CalleeOptions = {},
): Promise<CallRow[]> {
  // A call in a property's initial value has no caller, only a container.
  const holds = RelationRole.CalledBy | RelationRole.ContainedBy;
  const hits = [];
  for (const { usr } of await withAccessors(reader, symbols)) hits.push(await reader.byUsr(usr, holds));
  const calls = occurrencesRelatedTo(hits.flat(), holds).filter(
    ({ occurrence: { roles } }) => roles & Role.Call && (implicit || !(roles & Role.Implicit)),
  );
  return sortedDistinct(calls.map(callRow));
}

/** A property or a subscript is called, and calls, through its accessors. */
async function withAccessors(reader: StoreReader, symbols: readonly SymbolInfo[]): Promise<SymbolInfo[]> {
  const all = new Map(symbols.map((symbol) => [symbol.usr, symbol]));
  for (const { usr } of symbols) {
    const hits = await reader.byUsr(usr, RelationRole.AccessorOf);
    for (const accessor of occurrencesRelatedTo(hits, RelationRole.AccessorOf).map(symbolOf))
      all.set(accessor.usr, accessor);
  }
  return [...all.values()];
}

function callRow(call: Found): CallRow {
  const { relations } = call.occurrence;
  const holder =
    relations.find(({ roles }) => roles & RelationRole.CalledBy) ??
    relations.find(({ roles }) => roles & RelationRole.ContainedBy);
  if (!holder) return rowOf(call);
  const caller = call.record.symbol(holder.symbol);
  return { ...rowOf(call), caller: { usr: caller.usr, name: qualifiedName(caller) } };
}
