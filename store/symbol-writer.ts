/**
 * Writes the `Symbol` messages of proto/store.proto. They are most of a record, and the generated encoder would
 * need an object and an array for each.
 */
import { HASH_PRIME, HASH_SEED } from "./hash.js";
import { usrHash } from "./postings.js";
import type { Occurrence, SymbolInfo } from "./record.js";
import { RELATION_SHIFT, SYMBOL_KINDS, SYMBOL_SUBKINDS } from "./vocabulary.js";

enum Tag {
  Usr = (1 << 3) | 2,
  Name = (2 << 3) | 2,
  Kind = 3 << 3,
  Subkind = 4 << 3,
  Properties = 5 << 3,
  Module = 6 << 3,
  Container = 7 << 3,
  Occurrences = (8 << 3) | 2,
  UsrShared = 9 << 3,
  UsrSource = 10 << 3,
}

/** Too short to be worth sharing with the symbols after it. */
const SHORT_USR = 40;
const MAX_VARINT = 5;
const MAX_UTF8_PER_UNIT = 3;
const KIND_NUMBERS = new Map(SYMBOL_KINDS.map((kind, index) => [kind, index]));
const SUBKIND_NUMBERS = new Map(SYMBOL_SUBKINDS.map((subkind, index) => [subkind, index + 1]));

export class SymbolWriter {
  pos = 0;
  readonly scopes = new Map<string, number>();
  private bytes = Buffer.allocUnsafeSlow(1 << 16);
  private count = 0;
  /** The last USR that was written whole and is worth sharing: its symbol's number, and where its bytes are. */
  private source = 0;
  private sourceStart = 0;
  private sourceLength = 0;
  private fieldStart = 0;
  private lastLine = 0;

  /** Writes all but its occurrences, and gives the hash of its USR. */
  begin({ usr, name, kind, subkind, properties, module, container }: SymbolInfo): number {
    this.reserve((usr.length + name.length) * MAX_UTF8_PER_UNIT + 20 * MAX_VARINT);
    const hash = this.usr(usr);
    this.open(Tag.Name);
    this.pos += this.bytes.write(name, this.pos);
    this.close();
    this.number(Tag.Kind, KIND_NUMBERS.get(kind) ?? 0);
    this.number(Tag.Subkind, subkind ? (SUBKIND_NUMBERS.get(subkind) ?? 0) : 0);
    this.number(Tag.Properties, properties);
    this.number(Tag.Module, this.scopeNumber(module));
    this.number(Tag.Container, this.scopeNumber(container));
    this.open(Tag.Occurrences);
    this.lastLine = 0;
    return hash;
  }

  occurrence({ line, column, roles, flags, relations, extent }: Occurrence): void {
    this.reserve((10 + relations.length * 2) * MAX_VARINT);
    this.varint(line - this.lastLine);
    this.varint(column);
    this.varint(roles);
    this.varint(flags);
    this.varint(relations.length * 2 + (extent ? 1 : 0));
    for (let i = 0; i < relations.length; i++) {
      this.varint(relations[i].roles >>> RELATION_SHIFT);
      this.varint(relations[i].symbol);
    }
    if (extent) {
      this.varint(line - extent.line);
      this.varint(extent.column);
      this.varint(extent.endLine - extent.line);
      this.varint(extent.endColumn);
    }
    this.lastLine = line;
  }

  end(): void {
    this.close();
    this.count++;
  }

  finish(): Uint8Array {
    return this.bytes.subarray(0, this.pos);
  }

  /** At least half of it is shared, or none. Only an ASCII one shares, so that bytes count as code units. */
  private usr(usr: string): number {
    this.open(Tag.Usr);
    const { bytes, pos, sourceStart } = this;
    const length = bytes.write(usr, pos);
    const isAscii = length === usr.length;
    const limit = isAscii ? Math.min(length, this.sourceLength) : 0;
    let shared = 0;
    while (shared < limit && bytes[pos + shared] === bytes[sourceStart + shared]) shared++;
    if (shared * 2 < length) shared = 0;
    let hash = HASH_SEED;
    for (let at = pos; at < pos + length; at++) hash = Math.imul(hash ^ bytes[at], HASH_PRIME);
    if (shared) bytes.copyWithin(pos, pos + shared, pos + length);
    this.pos += length - shared;
    this.close();
    if (shared) {
      this.number(Tag.UsrShared, shared);
      this.number(Tag.UsrSource, this.count - this.source);
    } else if (length > SHORT_USR) {
      this.source = this.count;
      this.sourceStart = this.pos - length;
      this.sourceLength = length;
    }
    return isAscii ? hash : usrHash(usr);
  }

  private scopeNumber(name: string): number {
    let number = this.scopes.get(name);
    if (number === undefined) this.scopes.set(name, (number = this.scopes.size));
    return number;
  }

  /** Starts a length-delimited field, with room for a length of one byte. */
  private open(tag: Tag): void {
    this.bytes[this.pos] = tag;
    this.fieldStart = this.pos += 2;
  }

  private close(): void {
    const { fieldStart, pos } = this;
    const length = pos - fieldStart;
    const extra = length < 0x80 ? 0 : Math.floor((31 - Math.clz32(length)) / 7);
    if (extra) this.bytes.copyWithin(fieldStart + extra, fieldStart, pos);
    this.pos = fieldStart - 1;
    this.varint(length);
    this.pos = pos + extra;
  }

  private number(tag: Tag, value: number): void {
    if (!value) return;
    this.bytes[this.pos++] = tag;
    this.varint(value);
  }

  private varint(value: number): void {
    const { bytes } = this;
    let rest = value >>> 0;
    for (; rest > 0x7f; rest >>>= 7) bytes[this.pos++] = rest | 0x80;
    bytes[this.pos++] = rest;
  }

  private reserve(length: number): void {
    if (this.pos + length <= this.bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * (this.pos + length));
    this.bytes.copy(larger, 0, 0, this.pos);
    this.bytes = larger;
  }
}
