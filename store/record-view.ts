import * as proto from "../proto/generated/store.js";
import type { Extent, FileRecord, Link, Occurrence, Problem, Relation, SymbolInfo } from "./record.js";
import { unseal, viewOf } from "./values.js";
import { LINK_KINDS, RELATION_SHIFT, SYMBOL_KINDS, SYMBOL_SUBKINDS } from "./vocabulary.js";

const NO_RELATIONS: readonly Relation[] = [];

/** An encoded record, of which only the symbols that are asked for are decoded. */
export class RecordView {
  readonly path: string;
  readonly module: string;
  readonly symbolCount: number;
  private readonly message: proto.Record;
  private readonly ends: DataView;
  private readonly decoded = new Map<number, { info: SymbolInfo; packed: number[] }>();
  private annotations: proto.Annotations | undefined;
  private allLinks: Link[] | undefined;
  private scopes: string[] | undefined;
  private all: Occurrence[] | undefined;

  constructor(sealed: Uint8Array) {
    this.message = proto.Record.decode(unseal(sealed));
    this.path = this.message.path;
    this.module = this.message.module;
    this.ends = viewOf(this.message.symbolEnds);
    this.symbolCount = this.ends.byteLength / 4;
  }

  symbol(number: number): SymbolInfo {
    return this.entry(number).info;
  }

  occurrencesOf(symbol: number): Occurrence[] {
    const { packed } = this.entry(symbol);
    const occurrences: Occurrence[] = [];
    for (let at = 0, line = 0; at < packed.length;) {
      line = (line + packed[at++]) | 0;
      const column = packed[at++];
      const roles = packed[at++];
      const flags = packed[at++];
      const shape = packed[at++];
      const relations = shape > 1 ? relationsAt(packed, at, shape >> 1) : NO_RELATIONS;
      at += 2 * relations.length;
      let extent: Extent | undefined;
      if (shape & 1) {
        const first = (line - packed[at++]) | 0;
        extent = { line: first, column: packed[at++], endLine: (first + packed[at++]) | 0, endColumn: packed[at++] };
      }
      occurrences.push({ symbol, line, column, roles, flags, relations, extent });
    }
    return occurrences;
  }

  /** By line, then column, then symbol number. */
  occurrences(): Occurrence[] {
    if (this.all) return this.all;
    const all: Occurrence[] = [];
    for (let symbol = 0; symbol < this.symbolCount; symbol++)
      for (const occurrence of this.occurrencesOf(symbol)) all.push(occurrence);
    return (this.all = all.sort((a, b) => a.line - b.line || a.column - b.column));
  }

  links(): Link[] {
    return (this.allLinks ??= (this.decodeAnnotations().links as proto.Link[]).map((link) => ({
      kind: LINK_KINDS[link.kind],
      from: link.from,
      to: link.to,
      line: link.line,
      column: link.column,
      extension: link.extension - 1,
      conditions: link.conditions,
      inactive: link.inactive,
    })));
  }

  problems(): Problem[] {
    return (this.decodeAnnotations().problems as proto.Problem[]).map(({ kind, line, column, message }) => ({
      kind: kind as Problem["kind"],
      line,
      column,
      message,
    }));
  }

  toRecord(): FileRecord {
    return {
      path: this.path,
      module: this.module,
      symbols: Array.from({ length: this.symbolCount }, (_, number) => this.symbol(number)),
      occurrences: this.occurrences(),
      links: this.links(),
      problems: this.problems(),
    };
  }

  private decodeAnnotations(): proto.Annotations {
    return (this.annotations ??= proto.Annotations.decode(this.message.annotations));
  }

  private entry(number: number): { info: SymbolInfo; packed: number[] } {
    let entry = this.decoded.get(number);
    if (entry) return entry;
    const start = number === 0 ? 0 : this.ends.getUint32(number * 4 - 4, true);
    const symbol = proto.Symbol.decode(this.message.symbols.subarray(start, this.ends.getUint32(number * 4, true)));
    const { usr, usrShared, usrSource } = symbol;
    this.scopes ??= this.message.scopes.split("\0");
    const info: SymbolInfo = {
      usr: usrShared > 0 ? this.symbol(number - usrSource).usr.slice(0, usrShared) + usr : usr,
      name: symbol.name,
      kind: SYMBOL_KINDS[symbol.kind],
      subkind: symbol.subkind ? SYMBOL_SUBKINDS[symbol.subkind - 1] : undefined,
      properties: symbol.properties,
      module: this.scopes[symbol.module],
      container: this.scopes[symbol.container],
    };
    this.decoded.set(number, (entry = { info, packed: symbol.occurrences }));
    return entry;
  }
}

function relationsAt(packed: readonly number[], start: number, count: number): Relation[] {
  const relations = new Array<Relation>(count);
  for (let i = 0; i < count; i++)
    relations[i] = { roles: packed[start + 2 * i] << RELATION_SHIFT, symbol: packed[start + 2 * i + 1] };
  return relations;
}
