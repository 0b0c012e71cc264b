import * as proto from "../proto/generated/store.js";
import type { Database, Operation, Snapshot } from "./database.js";
import type { EncodedUnit } from "./encode.js";
import { postingsKey, Table, unitName, type UnitKey } from "./keys.js";
import { BUCKETS, bucketOf, GROUP_SIZE, groupOf } from "./postings.js";
import { StoreReader } from "./reader.js";
import { seal, unseal } from "./values.js";

export interface Changes {
  /** Each replaces the unit's earlier record, and clears its stale mark. */
  put?: readonly EncodedUnit[];
  remove?: readonly UnitKey[];
  markStale?: readonly (UnitKey & { nameFilter?: Uint8Array })[];
  /** With no value, the unit's dependencies are forgotten. */
  dependencies?: readonly (UnitKey & { value: proto.Dependencies.$Properties | undefined })[];
  /** Each replaces the unit's earlier pairs of our USR and the compiler's. */
  aliases?: readonly (UnitKey & { pairs: readonly (readonly [string, string])[] })[];
  sources?: proto.Sources.$Properties;
}

interface Bucket {
  hashes: number[];
  units: number[];
  symbols: number[];
  masks: number[];
}

/** The postings that replace a unit's, by its place in its group. */
type GroupChanges = Map<number, Int32Array>;

const EMPTY = new Uint8Array();

/** Applies the changes in one batch. The caller has the database's lock. */
export async function writeChanges(database: Database, changes: Changes): Promise<void> {
  const snapshot = await database.snapshot();
  const operations = await recordOperations(snapshot, changes).finally(() => snapshot.close());
  for (const { nameFilter, ...unit } of changes.markStale ?? [])
    operations.push([Table.Stale + unitName(unit), nameFilter ? seal(proto.Waiting.encode({ nameFilter })) : EMPTY]);
  for (const { value, ...unit } of changes.dependencies ?? [])
    operations.push([Table.Dependencies + unitName(unit), value && seal(proto.Dependencies.encode(value))]);
  for (const { pairs, ...unit } of changes.aliases ?? []) {
    const value = { own: pairs.map(([own]) => own), compiler: pairs.map(([, compiler]) => compiler) };
    operations.push([Table.Aliases + unitName(unit), pairs.length > 0 ? seal(proto.Aliases.encode(value)) : undefined]);
  }
  if (changes.sources) operations.push([Table.Sources, seal(proto.Sources.encode(changes.sources))]);
  await database.write(operations);
}

/** Each value is checked on its way, so that damage does not spread. The caller has the database's lock. */
export async function copyStore(database: Database, from: Snapshot): Promise<void> {
  const keys = await from.keys();
  const values = await from.get(keys);
  for (const value of values) if (value?.length) unseal(value);
  await database.write(keys.map((key, index) => [key, values[index]]));
}

async function recordOperations(snapshot: Snapshot, { put = [], remove = [] }: Changes): Promise<Operation[]> {
  if (put.length + remove.length === 0) return [];
  const operations: Operation[] = [];
  const groups = new Map<number, GroupChanges>();
  const repost = (number: number, postings: Int32Array): void => {
    if (!groups.has(groupOf(number))) groups.set(groupOf(number), new Map());
    groups.get(groupOf(number))!.set(number % GROUP_SIZE, postings);
  };

  (await numbersOf(snapshot, remove)).forEach((number, index) => {
    for (const table of [Table.Units, Table.Stale, Table.Dependencies, Table.Aliases])
      operations.push([table + unitName(remove[index]), undefined]);
    if (number === undefined) return;
    operations.push([Table.Records + number, undefined], [Table.Names + number, undefined]);
    repost(number, new Int32Array());
  });

  const reader = new StoreReader(snapshot);
  const unitsBefore = await reader.unitCount();
  let units = unitsBefore;
  const latest = [...new Map(put.map((unit) => [unitName(unit), unit])).values()];
  (await numbersOf(snapshot, latest)).forEach((known, index) => {
    const unit = latest[index];
    const number = known ?? units++;
    operations.push(
      [Table.Units + unitName(unit), seal(proto.Unit.encode({ number, ...unit.facts }))],
      [Table.Records + number, unit.record],
      [Table.Names + number, unit.names],
      [Table.Stale + unitName(unit), undefined],
    );
    repost(number, unit.postings);
  });
  operations.push([Table.Counters, seal(proto.Counters.encode({ units }))]);

  for (const [group, changes] of groups) {
    const keys = Array.from({ length: BUCKETS }, (_, bucket) => postingsKey(group, bucket));
    const before = group * GROUP_SIZE < unitsBefore ? await reader.buckets(keys) : [];
    operations.push(...postingOperations(keys, before, changes));
  }
  return operations;
}

async function numbersOf(snapshot: Snapshot, units: readonly UnitKey[]): Promise<(number | undefined)[]> {
  const values = await snapshot.get(units.map((unit) => Table.Units + unitName(unit)));
  return values.map((value) => value && proto.Unit.decode(unseal(value)).number);
}

/** `before` is empty for a new group. */
function postingOperations(keys: string[], before: Uint8Array[], changes: GroupChanges): Operation[] {
  const buckets = keys.map((_, index) => keptPostings(before[index], changes));
  for (const [unit, postings] of changes)
    for (let i = 0; i < postings.length; i += 3)
      add(buckets[bucketOf(postings[i])], postings[i], unit, postings[i + 1], postings[i + 2]);

  const operations: Operation[] = [];
  buckets.forEach((bucket, index) => {
    const value = seal(proto.Postings.encode(bucket));
    if (Buffer.compare(value, before[index] ?? EMPTY) !== 0) operations.push([keys[index], value]);
  });
  return operations;
}

function keptPostings(value: Uint8Array | undefined, changes: GroupChanges): Bucket {
  const kept: Bucket = { hashes: [], units: [], symbols: [], masks: [] };
  if (!value) return kept;
  const { hashes, units, symbols, masks } = proto.Postings.decode(unseal(value));
  for (let i = 0; i < units.length; i++)
    if (!changes.has(units[i])) add(kept, hashes[i] | 0, units[i], symbols[i], masks[i]);
  return kept;
}

function add(bucket: Bucket, hash: number, unit: number, symbol: number, mask: number): void {
  bucket.hashes.push(hash);
  bucket.units.push(unit);
  bucket.symbols.push(symbol);
  bucket.masks.push(mask);
}
