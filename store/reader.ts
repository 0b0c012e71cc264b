import * as proto from "../proto/generated/store.js";
import type { UsrAliases } from "./aliases.js";
import type { Snapshot } from "./database.js";
import type { EncodedUnit, UnitFacts } from "./encode.js";
import { DamagedStoreError } from "./errors.js";
import { parseUnitName, postingsKey, Table, type UnitKey } from "./keys.js";
import { pathsLeadingTo } from "./links.js";
import { baseName } from "./names.js";
import { ANY_MASK, bucketOf, GROUP_SIZE, nameHash, unresolvedHash, usrHash } from "./postings.js";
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

/** What the readers of one state of the index have decoded. It stays the same object for as long as that state lasts. */
export class ReaderState {
  sources: proto.Sources | undefined;
  groupCount: number | undefined;
  hidden: Set<number> | undefined;
  aliases: UsrAliases | undefined;
  lookups = new Lookups();
}

class Lookups {
  readonly records = new Map<number, RecordView>();
  readonly postings = new Map<number, (Posting & { mask: number })[]>();
  readonly units = new Map<string, StoredUnit[]>();
}

const EMPTY: Snapshot = {
  get: async (keys) => keys.map(() => undefined),
  scan: async () => [],
  keys: async () => [],
  close: async () => undefined,
};

/** Past this many, what earlier readers decoded is not handed on. */
const KEPT_RECORDS = 1024;
const KEPT_POSTINGS = 4096;

/**
 * Reads the store as it was at one moment.
 * The units of `overlay` stand in for the stored units of their paths, and have negative numbers.
 */
export class StoreReader {
  private readonly lookups: Lookups;
  private readonly records: Map<number, RecordView>;

  constructor(
    readonly snapshot: Snapshot,
    protected readonly overlay: readonly EncodedUnit[] = [],
    readonly state = new ReaderState(),
  ) {
    if (state.lookups.records.size > KEPT_RECORDS || state.lookups.postings.size > KEPT_POSTINGS)
      state.lookups = new Lookups();
    this.lookups = state.lookups;
    this.records = state.lookups.records;
  }

  /** An index of these units alone. */
  static of(units: readonly EncodedUnit[]): StoreReader {
    return new StoreReader(EMPTY, units);
  }

  /** A reader with the same overlay and state, on another snapshot that holds the same. */
  over(snapshot: Snapshot): StoreReader {
    return new StoreReader(snapshot, this.overlay, this.state);
  }

  /** The records that have this USR, or the compiler's for it, in one of the roles of `mask`. */
  async byUsr(usr: string, mask: number): Promise<Hit[]> {
    const hits = await this.byExactUsr(usr, mask);
    const alias = hits.length === 0 && (await this.aliases()).get(usr);
    return alias ? this.byExactUsr(alias, mask) : hits;
  }

  async aliases(): Promise<UsrAliases> {
    if (this.state.aliases) return this.state.aliases;
    const aliases = new Map<string, string>();
    for (const [, value] of await this.snapshot.scan(Table.Aliases)) {
      const { own, compiler } = proto.Aliases.decode(unseal(value));
      own.forEach((usr, index) => aliases.set(usr, compiler[index]));
    }
    return (this.state.aliases = aliases);
  }

  /** One unit's pairs of our USR and the compiler's. */
  async aliasesOf(unit: string): Promise<[string, string][]> {
    const [value] = await this.snapshot.get([Table.Aliases + unit]);
    const { own, compiler } = value ? proto.Aliases.decode(unseal(value)) : { own: [], compiler: [] };
    return own.map((usr, index) => [usr, compiler[index]]);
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
    const stored = (path === undefined ? undefined : this.lookups.units.get(path)) ?? (await this.storedUnits(path));
    if (path !== undefined) this.lookups.units.set(path, stored);
    if (this.overlay.length === 0) return stored;
    const paths = new Set(this.overlay.map((unit) => unit.path));
    const overlaid = this.overlay
      .map((unit, index) => ({ path: unit.path, moduleId: unit.moduleId, number: ~index, ...unit.facts }))
      .filter((unit) => path === undefined || unit.path === path);
    return [...stored.filter((unit) => !paths.has(unit.path)), ...overlaid].sort((a, b) =>
      Buffer.compare(Buffer.from(a.path), Buffer.from(b.path)),
    );
  }

  /** Every path under which the file with this real path is indexed. Both are relative to the root. */
  async pathsOf(realPath: string): Promise<string[]> {
    const paths: string[] = [];
    for (const path of pathsLeadingTo(realPath, (await this.sources())?.links ?? []))
      if ((await this.units(path)).length > 0) paths.push(path);
    return paths;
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
    return postings
      .map(({ unit, symbol }) => ({ record: this.records.get(unit)!, symbol }))
      .filter(({ record }) => this.isCurrent(record.path));
  }

  async sources(): Promise<proto.Sources | undefined> {
    if (this.state.sources) return this.state.sources;
    const [value] = await this.snapshot.get([Table.Sources]);
    return (this.state.sources = value && proto.Sources.decode(unseal(value)));
  }

  /** The names of the units whose records have yet to catch up with the sources. */
  async staleUnits(): Promise<string[]> {
    return (await this.snapshot.scan(Table.Stale)).map(([key]) => key.slice(1));
  }

  /** The same names, each with the filter of `Waiting` if it has one. */
  async staleMarks(): Promise<Map<string, Uint8Array | undefined>> {
    const filterIn = (value: Uint8Array): Uint8Array | undefined =>
      value.length > 0 ? proto.Waiting.decode(unseal(value)).nameFilter : undefined;
    return new Map((await this.snapshot.scan(Table.Stale)).map(([key, value]) => [key.slice(1), filterIn(value)]));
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

  /** Whether lookups may answer from the records of this file. */
  protected isCurrent(_path: string): boolean {
    return true;
  }

  /** One record that has this USR in any role. It opens no more than it must. */
  protected async anyHit(usr: string): Promise<Hit | undefined> {
    for (const posting of await this.postings(usrHash(usr), ANY_MASK)) {
      const [hit] = await this.resolve([posting]);
      if (hit?.record.symbol(hit.symbol).usr === usr) return hit;
    }
    return undefined;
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
    if (!this.state.hidden) {
      const units = await Promise.all(this.overlay.map(({ path }) => this.storedUnits(path)));
      this.state.hidden = new Set(units.flat().map((unit) => unit.number));
    }
    return this.state.hidden;
  }

  private async postings(hash: number, mask: number): Promise<Posting[]> {
    const { postings } = this.lookups;
    if (!postings.has(hash)) postings.set(hash, await this.readPostings(hash));
    return postings.get(hash)!.filter((posting) => posting.mask & mask);
  }

  private async readPostings(hash: number): Promise<(Posting & { mask: number })[]> {
    this.state.groupCount ??= Math.ceil((await this.unitCount()) / GROUP_SIZE);
    const hidden = await this.hiddenUnits();
    const keys = Array.from({ length: this.state.groupCount }, (_, group) => postingsKey(group, bucketOf(hash)));
    const found: (Posting & { mask: number })[] = [];
    (await this.buckets(keys)).forEach((value, group) => {
      const { hashes, units, symbols, masks } = proto.Postings.decode(unseal(value));
      for (let i = hashes.indexOf(hash >>> 0); i >= 0; i = hashes.indexOf(hash >>> 0, i + 1)) {
        const unit = group * GROUP_SIZE + units[i];
        if (!hidden.has(unit)) found.push({ unit, symbol: symbols[i], mask: masks[i] });
      }
    });
    this.overlay.forEach(({ postings }, index) => {
      for (let i = 0; i < postings.length; i += 3)
        if (postings[i] === hash) found.push({ unit: ~index, symbol: postings[i + 1], mask: postings[i + 2] });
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
