/** A placeholder of a format string, such as `%2$lld` or `%(count)lld`. */
export interface Specifier {
  name: string | undefined;
  /** `l`, `ll` and so on, or empty. */
  length: string;
  conversion: string;
}

const SPECIFIER = /%%|%(?:(\d{1,2})\$)?(?:\((\w+)\))?[-+#0]*\d*(?:\.\d+)?(hh?|ll?|[qztjL])?([@dDiuUxXoOfeEgGcCsSpaA])/g;

/** By the argument that each takes. */
export function specifiersIn(format: string): Specifier[] {
  const byPosition = new Map<number, Specifier>();
  let next = 1;
  for (const [, position, name, length = "", conversion] of format.matchAll(SPECIFIER)) {
    if (conversion !== undefined) byPosition.set(position ? Number(position) : next++, { name, length, conversion });
  }
  return [...byPosition].sort(([a], [b]) => a - b).map(([, specifier]) => specifier);
}
