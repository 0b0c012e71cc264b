import type protobuf from "protobufjs/minimal.js";
import * as proto from "../proto/generated/store.js";
import type { FileRecord, Occurrence } from "./record.js";
import { RELATION_SHIFT, SYMBOL_KINDS, SYMBOL_SUBKINDS } from "./vocabulary.js";

/** The `symbols`, `symbol_ends` and `scopes` of a `Record`. */
export interface EncodedSymbols {
  bytes: Uint8Array;
  ends: Uint32Array;
  scopes: string[];
}

/** Too short to be worth sharing with the symbols after it. */
const SHORT_USR = 40;
const KIND_NUMBERS = new Map(SYMBOL_KINDS.map((kind, index) => [kind, index]));
const SUBKIND_NUMBERS = new Map(SYMBOL_SUBKINDS.map((subkind, index) => [subkind, index + 1]));

export function encodeSymbols({ symbols, occurrences }: FileRecord, writer: protobuf.Writer): EncodedSymbols {
  // Each symbol's occurrences form a linked list, so that no array is made for each.
  const first = new Int32Array(symbols.length).fill(-1);
  const next = new Int32Array(occurrences.length);
  for (let i = occurrences.length - 1; i >= 0; i--) {
    next[i] = first[occurrences[i].symbol];
    first[occurrences[i].symbol] = i;
  }
  const scopes = new Map<string, number>();
  const scopeNumber = (name: string): number => scopes.get(name) ?? scopes.set(name, scopes.size).size - 1;

  const ends = new Uint32Array(symbols.length);
  /** The last symbol whose USR was written whole and is worth sharing. */
  let source = -1;
  symbols.forEach(({ usr, name, kind, subkind, properties, module, container }, number) => {
    const packed: number[] = [];
    for (let i = first[number], line = 0; i >= 0; line = occurrences[i].line, i = next[i])
      pack(occurrences[i], line, packed);
    const usrShared = source < 0 ? 0 : sharedLength(usr, symbols[source].usr);
    const message = {
      usr: usr.slice(usrShared),
      usrShared,
      usrSource: usrShared && number - source,
      name,
      kind: KIND_NUMBERS.get(kind),
      subkind: subkind && SUBKIND_NUMBERS.get(subkind),
      properties,
      module: scopeNumber(module),
      container: scopeNumber(container),
      occurrences: packed,
    };
    ends[number] = proto.Symbol.encode(message, writer).len;
    if (usrShared === 0 && usr.length > SHORT_USR) source = number;
  });
  return { bytes: writer.finish(), ends, scopes: [...scopes.keys()] };
}

function pack({ line, column, roles, flags, relations, extent }: Occurrence, lastLine: number, packed: number[]): void {
  packed.push((line - lastLine) >>> 0, column, roles, flags, relations.length * 2 + (extent ? 1 : 0));
  for (const relation of relations) packed.push(relation.roles >>> RELATION_SHIFT, relation.symbol);
  if (extent)
    packed.push((line - extent.line) >>> 0, extent.column, (extent.endLine - extent.line) >>> 0, extent.endColumn);
}

/** At least half of it is shared, or none. Only ASCII is, so that no character is cut in two. */
function sharedLength(usr: string, source: string): number {
  let length = 0;
  while (length < usr.length && usr.charCodeAt(length) === source.charCodeAt(length) && usr.charCodeAt(length) < 128)
    length++;
  return length * 2 < usr.length ? 0 : length;
}
