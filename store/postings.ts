import { hashText } from "./hash.js";

export const BUCKETS = 128;
/** Units share keys in groups: a key for each symbol of each unit would cost more to write than the records. */
export const GROUP_SIZE = 32;

/** With the `Role` and `RelationRole` bits, these make a posting's mask. */
export enum LinkEnd {
  From = 1 << 28,
  To = 1 << 29,
}

export const ANY_MASK = -1;

export function usrHash(usr: string): number {
  return hashText(usr);
}

export function nameHash(baseName: string): number {
  return ~hashText(baseName);
}

export function unresolvedHash(baseName: string): number {
  return hashText(`?${baseName}`);
}

export function bucketOf(hash: number): number {
  return hash & (BUCKETS - 1);
}

export function groupOf(unitNumber: number): number {
  return Math.floor(unitNumber / GROUP_SIZE);
}
