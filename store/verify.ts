import * as proto from "../proto/generated/store.js";
import { encodeUnit, type RecordSource } from "./encode.js";
import { DamagedStoreError } from "./errors.js";
import { parseUnitName, postingsKey, Table, unitName } from "./keys.js";
import { BUCKETS, bucketOf, GROUP_SIZE, groupOf } from "./postings.js";
import type { StoredUnit, StoreReader } from "./reader.js";
import { unseal } from "./values.js";

export interface Verification {
  records: number;
  postings: number;
  /** Empty if the store is sound. */
  faults: string[];
}

/** Derives every posting and name again from the records, compares, and looks for keys that nothing owns. */
export async function verifyStore(reader: StoreReader): Promise<Verification> {
  const result: Verification = { records: 0, postings: 0, faults: [] };
  await noteDamage(result, "the list of files", async () => {
    const units = await reader.units();
    const unitCount = await reader.unitCount();
    for (const unit of units)
      if (unit.number >= unitCount) result.faults.push(`${unit.path}: its number is not in use`);
    const groups = Array.from({ length: Math.ceil(unitCount / GROUP_SIZE) }, (): StoredUnit[] => []);
    for (const unit of units) groups[groupOf(unit.number)]?.push(unit);
    for (const [group, members] of groups.entries()) await verifyGroup(reader, group, members, result);
    await verifyKeys(reader, units, groups.length, result);
  });
  return result;
}

async function verifyGroup(
  reader: StoreReader,
  group: number,
  units: StoredUnit[],
  result: Verification,
): Promise<void> {
  const expected = new Map<number, Set<string>>();
  for (const unit of units) {
    await noteDamage(result, unit.path, async () => {
      const record = (await reader.record(unit.number)).toRecord();
      const { postings, names, facts } = encodeUnit(record, unit.moduleId, unit.source as RecordSource);
      const [storedNames] = await reader.snapshot.get([Table.Names + unit.number]);
      await reader.dependencies([unitName(unit)]);
      if (record.path !== unit.path) result.faults.push(`${unit.path}: its record is that of ${record.path}`);
      if (facts.occurrences !== unit.occurrences) result.faults.push(`${unit.path}: its counts are not its record's`);
      if (!storedNames || Buffer.compare(storedNames, names) !== 0)
        result.faults.push(`${unit.path}: its names are not its record's`);
      const described = new Set<string>();
      for (let i = 0; i < postings.length; i += 3)
        described.add(describePosting(bucketOf(postings[i]), postings[i], postings[i + 1], postings[i + 2]));
      expected.set(unit.number % GROUP_SIZE, described);
      result.records++;
    });
  }

  await noteDamage(result, `the postings of group ${group}`, async () => {
    const values = await reader.buckets(Array.from({ length: BUCKETS }, (_, i) => postingsKey(group, i)));
    let strays = 0;
    values.forEach((value, bucket) => {
      const { hashes, units, symbols, masks } = proto.Postings.decode(unseal(value));
      result.postings += units.length;
      for (let i = 0; i < units.length; i++)
        if (!expected.get(units[i])?.delete(describePosting(bucket, hashes[i], symbols[i], masks[i]))) strays++;
    });
    if (strays > 0) result.faults.push(`group ${group}: ${strays} postings match no record`);
    for (const { path, number } of units) {
      const missing = expected.get(number % GROUP_SIZE)?.size;
      if (missing) result.faults.push(`${path}: ${missing} postings are missing`);
    }
  });
}

function describePosting(bucket: number, hash: number, symbol: number, mask: number): string {
  return `${bucket} ${hash | 0} ${symbol} ${mask}`;
}

async function verifyKeys(
  reader: StoreReader,
  units: StoredUnit[],
  groupCount: number,
  result: Verification,
): Promise<void> {
  const owned = new Set<string>([Table.Counters, Table.Sources]);
  for (let group = 0; group < groupCount; group++)
    for (let bucket = 0; bucket < BUCKETS; bucket++) owned.add(postingsKey(group, bucket));
  for (const unit of units)
    for (const key of [Table.Units + unitName(unit), Table.Records + unit.number, Table.Names + unit.number])
      owned.add(key);

  const stale = [...(await reader.staleMarks()).keys()];
  if ((await reader.sources())?.complete)
    for (const name of stale) result.faults.push(`${parseUnitName(name).path}: stale, though the index is complete`);
  for (const name of [...units.map(unitName), ...stale])
    for (const table of [Table.Dependencies, Table.Stale, Table.Aliases]) owned.add(table + name);
  await reader.aliases();
  for (const key of await reader.snapshot.keys())
    if (!owned.has(key) && !key.startsWith(Table.Completions))
      result.faults.push(`the key ${JSON.stringify(key)} belongs to no file`);
}

async function noteDamage(result: Verification, subject: string, check: () => Promise<void>): Promise<void> {
  try {
    await check();
  } catch (error) {
    if (!(error instanceof DamagedStoreError)) throw error;
    result.faults.push(`${subject}: ${error.message}`);
  }
}
