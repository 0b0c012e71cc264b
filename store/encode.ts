import protobuf from "protobufjs/minimal.js";
import * as proto from "../proto/generated/store.js";
import type { UnitKey } from "./keys.js";
import { baseName, isNamed, qualifiedName } from "./names.js";
import { LinkEnd, nameHash, unresolvedHash, usrHash } from "./postings.js";
import type { FileRecord, Occurrence } from "./record.js";
import { bytesOf, seal } from "./values.js";
import { LINK_KINDS, Role, SYMBOL_KINDS, SYMBOL_SUBKINDS } from "./vocabulary.js";

export type RecordSource = "swiftdex" | "compiler";

/** A record with all that is derived from it, ready to be written. It can be sent between threads. */
export interface EncodedUnit extends UnitKey {
  record: Uint8Array;
  names: Uint8Array;
  /** For each posting, its hash, symbol number and mask. */
  postings: Int32Array;
  facts: UnitFacts;
}

export interface UnitFacts {
  source: string;
  occurrences: number;
  unresolved: number;
  problemKinds: string[];
  problemCounts: number[];
  missingModules: string[];
  /** For the compiler's, the name of the record in its index store. */
  origin?: string;
}

/** Relation roles start at this bit. */
export const RELATION_SHIFT = 9;

/** Too short to be worth sharing with the symbols after it. */
const SHORT_USR = 40;
const KIND_NUMBERS = new Map(SYMBOL_KINDS.map((kind, index) => [kind, index]));
const SUBKIND_NUMBERS = new Map(SYMBOL_SUBKINDS.map((subkind, index) => [subkind, index + 1]));

/** A name or a message may be cut in the middle of a character, which protobufjs would write and refuse to read. */
class TextWriter extends protobuf.BufferWriter {
  override string(value: string): protobuf.Writer {
    return super.string((value as string & { toWellFormed(): string }).toWellFormed());
  }
}

export function encodeUnit(record: FileRecord, moduleId: string, source: RecordSource = "swiftdex"): EncodedUnit {
  const masks = masksOf(record);
  return {
    path: record.path,
    moduleId,
    record: encodeRecord(record),
    names: encodeNames(record, masks),
    postings: postingsOf(record, masks),
    facts: factsOf(record, source),
  };
}

function encodeRecord({ path, module, symbols, occurrences, links, problems }: FileRecord): Uint8Array {
  // Each symbol's occurrences form a linked list, so that no array is made for each.
  const first = new Int32Array(symbols.length).fill(-1);
  const next = new Int32Array(occurrences.length);
  for (let i = occurrences.length - 1; i >= 0; i--) {
    next[i] = first[occurrences[i].symbol];
    first[occurrences[i].symbol] = i;
  }

  const writer = new TextWriter();
  const ends = new Uint32Array(symbols.length);
  const scopes = new Map<string, number>();
  const scopeNumber = (name: string): number => scopes.get(name) ?? scopes.set(name, scopes.size).size - 1;
  for (let number = 0, source = 0; number < symbols.length; number++) {
    const symbol = symbols[number];
    const usrShared = number > 0 ? sharedLength(symbols[source].usr, symbol.usr) : 0;
    if (usrShared === 0 && symbol.usr.length > SHORT_USR) source = number;
    const packed: number[] = [];
    for (let i = first[number], line = 0; i >= 0; line = occurrences[i].line, i = next[i])
      packOccurrence(occurrences[i], line, packed);
    proto.Symbol.encode(
      {
        usr: symbol.usr.slice(usrShared),
        usrShared,
        usrSource: usrShared > 0 ? number - source : 0,
        name: symbol.name,
        kind: KIND_NUMBERS.get(symbol.kind),
        subkind: symbol.subkind ? SUBKIND_NUMBERS.get(symbol.subkind) : 0,
        properties: symbol.properties,
        module: scopeNumber(symbol.module),
        container: scopeNumber(symbol.container),
        occurrences: packed,
      },
      writer,
    );
    ends[number] = writer.pos;
  }

  const annotations = proto.Annotations.encode(
    {
      links: links.map((link) => ({ ...link, kind: LINK_KINDS.indexOf(link.kind), extension: link.extension + 1 })),
      problems,
    },
    new TextWriter(),
  ).finish();
  return seal(
    proto.Record.encode(
      {
        path,
        module,
        symbols: writer.finish(),
        symbolEnds: bytesOf(ends),
        annotations,
        scopes: [...scopes.keys()].map(withoutNul).join("\0"),
      },
      new TextWriter(),
    ),
  );
}

/** 0 unless at least half of `usr` is shared. It stops at what is not ASCII, so as not to split a character. */
function sharedLength(source: string, usr: string): number {
  const limit = Math.min(source.length, usr.length);
  let length = 0;
  for (let code; length < limit && (code = usr.charCodeAt(length)) < 128 && code === source.charCodeAt(length);)
    length++;
  return length * 2 >= usr.length ? length : 0;
}

function withoutNul(name: string): string {
  return name.replaceAll("\0", " ");
}

function packOccurrence(occurrence: Occurrence, previousLine: number, packed: number[]): void {
  const { line, relations, extent } = occurrence;
  const shape = relations.length * 2 + (extent ? 1 : 0);
  packed.push(line - previousLine, occurrence.column, occurrence.roles, occurrence.flags, shape);
  for (const relation of relations) packed.push(relation.roles >>> RELATION_SHIFT, relation.symbol);
  if (extent) packed.push(line - extent.line, extent.column, extent.endLine - extent.line, extent.endColumn);
}

function masksOf({ symbols, occurrences, links }: FileRecord): Int32Array {
  const masks = new Int32Array(symbols.length);
  for (const occurrence of occurrences) {
    masks[occurrence.symbol] |= occurrence.roles;
    for (const relation of occurrence.relations) masks[relation.symbol] |= relation.roles;
  }
  for (const link of links) {
    masks[link.from] |= LinkEnd.From;
    masks[link.to] |= LinkEnd.To;
  }
  return masks;
}

function postingsOf({ symbols }: FileRecord, masks: Int32Array): Int32Array {
  const postings = new Int32Array(symbols.length * 6);
  let length = 0;
  const post = (hash: number, number: number): void => {
    postings[length++] = hash;
    postings[length++] = number;
    postings[length++] = masks[number];
  };
  symbols.forEach((symbol, number) => {
    if (masks[number] === 0) return;
    if (!symbol.usr) return post(unresolvedHash(baseName(symbol.name)), number);
    post(usrHash(symbol.usr), number);
    if (isNamed(symbol)) post(nameHash(baseName(symbol.name)), number);
  });
  return postings.slice(0, length);
}

function encodeNames(record: FileRecord, masks: Int32Array): Uint8Array {
  const names: string[] = [];
  const starts: number[] = [];
  const symbols: number[] = [];
  record.symbols.forEach((symbol, number) => {
    if (!(masks[number] & (Role.Definition | Role.Declaration)) || !symbol.usr || !isNamed(symbol)) return;
    names.push(withoutNul(qualifiedName(symbol)));
    starts.push(symbol.container ? symbol.container.length + 1 : 0);
    symbols.push(number);
  });
  return seal(proto.Names.encode({ names: names.join("\0"), starts, symbols }, new TextWriter()));
}

function factsOf({ symbols, occurrences, problems }: FileRecord, source: RecordSource): UnitFacts {
  let unresolved = 0;
  for (const occurrence of occurrences) if (!symbols[occurrence.symbol].usr) unresolved++;
  const counts = new Map<string, number>();
  const missingModules = new Set<string>();
  for (const { kind, message } of problems) {
    if (kind === "missing-module") missingModules.add(message);
    else counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  return {
    source,
    occurrences: occurrences.length,
    unresolved,
    problemKinds: [...counts.keys()],
    problemCounts: [...counts.values()],
    missingModules: [...missingModules],
  };
}
