import protobuf from "protobufjs/minimal.js";
import * as proto from "../proto/generated/store.js";
import type { UnitKey } from "./keys.js";
import { baseName, isNamed, qualifiedName } from "./names.js";
import { LinkEnd, nameHash, unresolvedHash, usrHash } from "./postings.js";
import type { FileRecord } from "./record.js";
import { encodeSymbols } from "./symbols.js";
import { bytesOf, seal } from "./values.js";
import { LINK_KINDS, Role } from "./vocabulary.js";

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

function encodeRecord(record: FileRecord): Uint8Array {
  const { path, module, links, problems } = record;
  const { bytes, ends, scopes } = encodeSymbols(record, new TextWriter());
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
        symbols: bytes,
        symbolEnds: bytesOf(ends),
        annotations,
        scopes: scopes.map(withoutNul).join("\0"),
      },
      new TextWriter(),
    ),
  );
}

function withoutNul(name: string): string {
  return name.replaceAll("\0", " ");
}

function masksOf({ symbols, occurrences, links }: FileRecord): Int32Array {
  const masks = new Int32Array(symbols.length);
  for (let i = 0; i < occurrences.length; i++) {
    const { symbol, roles, relations } = occurrences[i];
    masks[symbol] |= roles;
    for (let j = 0; j < relations.length; j++) masks[relations[j].symbol] |= relations[j].roles;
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
