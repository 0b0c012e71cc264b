import * as proto from "../proto/generated/store.js";
import type { UsrAliases } from "./aliases.js";
import type { Snapshot } from "./database.js";
import type { EncodedUnit, UnitFacts } from "./encode.js";
import { DamagedStoreError } from "./errors.js";
import { parseUnitName, postingsKey, Table, type UnitKey } from "./keys.js";
import { baseName } from "./names.js";
import { bucketOf, GROUP_SIZE, nameHash, unresolvedHash, usrHash } from "./postings.js";
import { RecordView } from "./record-view.js";
import { unseal } from "./values.js";

export interface StoredUnit extends UnitKey, UnitFacts {
  number: number;
}

/** A symbol in a record. */
export interface Hit {
  record: RecordView;
  symbol: number;
}

interface Posting {
  unit: number;
  symbol: number;
}

/** The declarations of one unit that a search by name can find. */
export interface NameList {
  unit: number;
  /** Qualified; a symbol's own name begins at its entry in `starts`. */
  names: string[];
  starts: number[];
  symbols: number[];
}

/**
 * Reads the store as it was at one moment.
 * The units of `overlay` stand in for the stored units of their paths, and have negative numbers.
 */
export class StoreReader {
  private readonly records = new Map<number, RecordView>();
  private groupCount: number | undefined;
  private hidden: Set<number> | undefined;
  private allAliases: UsrAliases | undefined;

  constructor(
    readonly snapshot: Snapshot,
    private readonly overlay: readonly EncodedUnit[] = [],
  ) {}

  /** A reader with the same overlay, on another snapshot. */
  over(snapshot: Snapshot): StoreReader {
    return new StoreReader(snapshot, this.overlay);
  }

  /** The records that have this USR, or the compiler's for it, in one of the roles of `mask`. */
  async byUsr(usr: string, mask: number): Promise<Hit[]> {
    const hits = await this.byExactUsr(usr, mask);
    const alias = hits.length === 0 && (await this.aliases()).get(usr);
    return alias ? this.byExactUsr(alias, mask) : hits;
  }

  async aliases(): Promise<UsrAliases> {
    if (this.allAliases) return this.allAliases;
    const aliases = new Map<string, string>();
    for (const [, value] of await this.snapshot.scan(Table.Aliases)) {
      const { own, compiler } = proto.Aliases.decode(unseal(value));
      own.forEach((usr, index) => aliases.set(usr, compiler[index]));
    }
    return (this.allAliases = aliases);
  }

  /** Like `byUsr`, for every symbol of this base name that `isNamed`. */
  async byName(name: string, mask: number): Promise<Hit[]> {
    const hits = await this.resolve(await this.postings(nameHash(name), mask));
    return hits.filter(
      ({ record, symbol }) => record.symbol(symbol).usr && baseName(record.symbol(symbol).name) === name,
    );
  }

  /** Like `byName`, for the names that could not be resolved. */
  async unresolved(name: string, mask: number): Promise<Hit[]> {
    const hits = await this.resolve(await this.postings(unresolvedHash(name), mask));
    return hits.filter(
      ({ record, symbol }) => !record.symbol(symbol).usr && baseName(record.symbol(symbol).name) === name,
    );
  }

  /** The units of one file, or all of them, by path. */
  async units(path?: string): Promise<StoredUnit[]> {
    const stored = await this.storedUnits(path);
    if (this.overlay.length === 0) return stored;
    const paths = new Set(this.overlay.map((unit) => unit.path));
    const overlaid = this.overlay
      .map((unit, index) => ({ path: unit.path, moduleId: unit.moduleId, number: ~index, ...unit.facts }))
      .filter((unit) => path === undefined || unit.path === path);
    return [...stored.filter((unit) => !paths.has(unit.path)), ...overlaid].sort((a, b) =>
      Buffer.compare(Buffer.from(a.path), Buffer.from(b.path)),
    );
  }

  /** One record for each module that has this file. */
  async recordsOf(path: string): Promise<RecordView[]> {
    const numbers = (await this.units(path)).map((unit) => unit.number);
    await this.load(numbers);
    return numbers.map((number) => this.records.get(number)!);
  }

  /** Not kept, so that reading every record in turn takes little memory. */
  async record(unit: number): Promise<RecordView> {
    return this.records.get(unit) ?? (await this.fetch([unit]))[0];
  }

  async names(): Promise<NameList[]> {
    const hidden = await this.hiddenUnits();
    const stored = (await this.snapshot.scan(Table.Names)).map(([key, value]) => ({ unit: +key.slice(1), value }));
    const overlaid = this.overlay.map((unit, index) => ({ unit: ~index, value: unit.names }));
    return [...stored.filter(({ unit }) => !hidden.has(unit)), ...overlaid].map(({ unit, value }) => {
      const { names, starts, symbols } = proto.Names.decode(unseal(value));
      return { unit, names: names ? names.split("\0") : [], starts, symbols };
    });
  }

  async resolve(postings: Posting[]): Promise<Hit[]> {
    await this.load(postings.map(({ unit }) => unit));
    return postings.map(({ unit, symbol }) => ({ record: this.records.get(unit)!, symbol }));
  }

  async sources(): Promise<proto.Sources | undefined> {
    const [value] = await this.snapshot.get([Table.Sources]);
    return value && proto.Sources.decode(unseal(value));
  }

  /** The names of the units whose records have yet to catch up with the sources. */
  async staleUnits(): Promise<string[]> {
    return (await this.snapshot.scan(Table.Stale)).map(([key]) => key.slice(1));
  }

  /** By unit name. */
  async dependencies(units: string[]): Promise<(proto.Dependencies | undefined)[]> {
    const values = await this.snapshot.get(units.map((name) => Table.Dependencies + name));
    return values.map((value) => value && proto.Dependencies.decode(unseal(value)));
  }

  async unitCount(): Promise<number> {
    const [value] = await this.snapshot.get([Table.Counters]);
    if (value) return proto.Counters.decode(unseal(value)).units;
    if ((await this.snapshot.scan(Table.Units)).length === 0) return 0;
    throw new DamagedStoreError("the store is damaged (its counters are missing)");
  }

  /** A group has all of its buckets, empty or not, so that a damaged key cannot pass for an empty bucket. */
  async buckets(keys: string[]): Promise<Uint8Array[]> {
    const values = await this.snapshot.get(keys);
    if (values.includes(undefined)) throw new DamagedStoreError("the store is damaged (postings are missing)");
    return values as Uint8Array[];
  }

  private async byExactUsr(usr: string, mask: number): Promise<Hit[]> {
    const hits = await this.resolve(await this.postings(usrHash(usr), mask));
    return hits.filter(({ record, symbol }) => record.symbol(symbol).usr === usr);
  }

  private async storedUnits(path: string | undefined): Promise<StoredUnit[]> {
    const entries = await this.snapshot.scan(path === undefined ? Table.Units : `${Table.Units}${path}\0`);
    return entries.map(([key, value]) => {
      const unit = proto.Unit.decode(unseal(value));
      const { number, source, occurrences, unresolved, problemKinds, problemCounts, missingModules } = unit;
      const facts = { source, occurrences, unresolved, problemKinds, problemCounts, missingModules };
      return { ...parseUnitName(key.slice(1)), number, ...facts, ...(unit.origin && { origin: unit.origin }) };
    });
  }

  private async hiddenUnits(): Promise<Set<number>> {
    if (!this.hidden) {
      const units = await Promise.all(this.overlay.map(({ path }) => this.storedUnits(path)));
      this.hidden = new Set(units.flat().map((unit) => unit.number));
    }
    return this.hidden;
  }

  private async postings(hash: number, mask: number): Promise<Posting[]> {
    this.groupCount ??= Math.ceil((await this.unitCount()) / GROUP_SIZE);
    const hidden = await this.hiddenUnits();
    const keys = Array.from({ length: this.groupCount }, (_, group) => postingsKey(group, bucketOf(hash)));
    const found: Posting[] = [];
    (await this.buckets(keys)).forEach((value, group) => {
      const { hashes, units, symbols, masks } = proto.Postings.decode(unseal(value));
      for (let i = hashes.indexOf(hash >>> 0); i >= 0; i = hashes.indexOf(hash >>> 0, i + 1)) {
        const unit = group * GROUP_SIZE + units[i];
        if (masks[i] & mask && !hidden.has(unit)) found.push({ unit, symbol: symbols[i] });
      }
    });
    this.overlay.forEach(({ postings }, index) => {
      for (let i = 0; i < postings.length; i += 3)
        if (postings[i] === hash && postings[i + 2] & mask) found.push({ unit: ~index, symbol: postings[i + 1] });
    });
    return found;
  }

  private async load(units: number[]): Promise<void> {
    const missing = [...new Set(units)].filter((unit) => !this.records.has(unit));
    if (missing.length === 0) return;
    (await this.fetch(missing)).forEach((record, index) => this.records.set(missing[index], record));
  }

  private async fetch(units: number[]): Promise<RecordView[]> {
    const values = await this.snapshot.get(units.map((unit) => Table.Records + unit));
    return units.map((unit, index) => {
      const value = unit < 0 ? this.overlay[~unit].record : values[index];
      if (!value) throw new DamagedStoreError(`the store is damaged (record ${unit} is missing)`);
      return new RecordView(value);
    });
  }
}
