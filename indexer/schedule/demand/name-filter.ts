/** A Bloom filter of the names that a file spells, by their keys. It spares a query from reading the file. */
import { scanKeys } from "../name-keys.js";

/** With three bits set for each name, about one absent name in two hundred passes. */
const BYTES_PER_NAME = 2;

export function nameFilterOf(text: string): Uint8Array {
  const keys = new Set<number>();
  scanKeys(text, 0, text.length, true, keys);
  const filter = new Uint8Array(keys.size * BYTES_PER_NAME + 1);
  for (const key of keys) for (const bit of bitsOf(key, filter)) filter[bit >> 3] |= 1 << (bit & 7);
  return filter;
}

export function mayHold(filter: Uint8Array, key: number): boolean {
  return bitsOf(key, filter).every((bit) => filter[bit >> 3] & (1 << (bit & 7)));
}

function bitsOf(key: number, filter: Uint8Array): number[] {
  const step = Math.imul(key ^ (key >>> 15), 0x85ebca6b) >>> 0;
  return [0, 1, 2].map((round) => ((key >>> 0) + round * step) % (filter.length * 8));
}
