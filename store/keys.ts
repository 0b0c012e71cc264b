/** One file as one module sees it. */
export interface UnitKey {
  path: string;
  moduleId: string;
}

/** No path holds a NUL, so the two halves can always be told apart. */
export function unitName({ path, moduleId }: UnitKey): string {
  return `${path}\0${moduleId}`;
}

export function parseUnitName(name: string): UnitKey {
  const split = name.indexOf("\0");
  return { path: name.slice(0, split), moduleId: name.slice(split + 1) };
}

/** A key is one of these letters, then what the comment says. */
export enum Table {
  /** A unit's name. */
  Aliases = "a",
  /** Nothing more. */
  Counters = "c",
  /** A unit's name. */
  Dependencies = "d",
  /** A module's name, a NUL and its id, which is empty for the SDK. A cache, which any process may write at any time. */
  Completions = "g",
  /** A unit's number. */
  Names = "n",
  /** Nothing more. */
  Sources = "o",
  /** A group, a dot and a bucket. */
  Postings = "p",
  /** A unit's number. */
  Records = "r",
  /** A unit's name. The value is empty, or a `Waiting`. */
  Stale = "s",
  /** A unit's name. */
  Units = "u",
}

export function postingsKey(group: number, bucket: number): string {
  return `${Table.Postings}${group}.${bucket}`;
}
