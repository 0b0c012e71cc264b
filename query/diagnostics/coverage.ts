/** The values that no pattern matches, after Maranget, "Warnings for pattern matching" (2007). */

/** The values of a type, as far as patterns can tell them apart. */
export interface Domain {
  /** Undefined where they cannot be listed, as for `Int`. It leaves out those that no value can have. */
  constructors(): readonly Constructor[] | undefined;
}

/** An enum case, `true`, `false`, or the one shape of a tuple. */
export interface Constructor {
  parts: readonly Domain[];
  spell(parts: readonly string[]): string;
}

/** Null matches every value. `index` is among the constructors of its domain. */
export type Shape = { index: number; parts: readonly Shape[] } | null;

const MAX_STEPS = 100_000;

/** The patterns that are missing, as text. Undefined if there are too many combinations to tell. */
export function missingPatterns(domain: Domain, shapes: readonly Shape[]): string[] | undefined {
  let steps = 0;
  const missing = (rows: readonly (readonly Shape[])[], domains: readonly Domain[], isTop = false): string[][] => {
    if ((steps += rows.length + 1) > MAX_STEPS || rows.some((row) => row.every((shape) => !shape))) return [];
    if (domains.length === 0) return [[]];
    const [first, ...others] = domains;
    const constructors = first.constructors();
    if (!constructors || (constructors.length > 0 && !isTop && rows.every(([shape]) => !shape))) {
      const rests = rows.flatMap(([shape, ...rest]) => (shape ? [] : [rest]));
      return missing(rests, others).map((rest) => ["_", ...rest]);
    }
    return constructors.flatMap((constructor, index) => {
      const { length } = constructor.parts;
      const specialized = rows.flatMap(([shape, ...rest]) =>
        shape && shape.index !== index ? [] : [[...(shape?.parts ?? Array<Shape>(length).fill(null)), ...rest]],
      );
      return missing(specialized, [...constructor.parts, ...others]).map((texts) => [
        constructor.spell(texts.slice(0, length)),
        ...texts.slice(length),
      ]);
    });
  };
  const found = missing(
    shapes.map((shape) => [shape]),
    [domain],
    true,
  );
  return steps > MAX_STEPS ? undefined : found.map(([text]) => text);
}
