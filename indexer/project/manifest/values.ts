/** The values that a manifest computes. There are no static types: a name is looked up by the value it is used on. */

/** What the manifest gets from outside itself, or by means that the evaluator lacks. It spreads to what uses it. */
export const UNKNOWN = Symbol("unknown");

/** `null` is `nil` and `()`. Arrays are never changed in place. */
export type Value =
  string | number | boolean | null | typeof UNKNOWN | readonly Value[] | Dictionary | Instance | Callable | TypeValue;

export interface Dictionary {
  kind: "dictionary";
  entries: readonly (readonly [Value, Value])[];
}

/**
 * A struct, class, tuple or enum case. A call that the manifest does not define, such as `.target(name: "A")`, gives one
 * too, named `target`, with its arguments as fields. A field without a label is named by its index.
 */
export interface Instance {
  kind: "instance";
  /** Known for the manifest's own types. */
  type: string | undefined;
  name: string;
  fields: Map<string, Value>;
  /** Whether a change is seen by all who hold it. */
  isReference: boolean;
}

export interface ArgumentValue {
  label: string | undefined;
  value: Value;
}

export interface Callable {
  kind: "callable";
  /** `writeBack` gets what the first argument has become, for one that is `inout`. */
  call(args: Value[], writeBack?: (first: Value) => void): Value;
}

export interface TypeValue {
  kind: "type";
  name: string;
}

/** Stops an evaluation that cannot go on. */
export class ManifestError extends Error {}

const MAX_STEPS = 2_000_000;

/** Bounds both time and memory: making or reading a collection costs a step for each element. */
export class Budget {
  private steps = 0;

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) throw new ManifestError(`it takes more than ${MAX_STEPS} steps`);
  }
}

export function isArray(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

type Tagged = Dictionary | Instance | Callable | TypeValue;

export function isKind<Kind extends Tagged["kind"]>(
  value: Value | undefined,
  kind: Kind,
): value is Extract<Tagged, { kind: Kind }> {
  return typeof value === "object" && value !== null && !isArray(value) && value.kind === kind;
}

export function instance(type: string | undefined, name: string, args: ArgumentValue[]): Instance {
  const fields = new Map<string, Value>(args.map(({ label, value }, i) => [label ?? String(i), value]));
  return { kind: "instance", type, name, fields, isReference: false };
}

export function tuple(values: readonly Value[], labels: string[] = []): Instance {
  return instance(
    undefined,
    "",
    values.map((value, i) => ({ label: labels[i], value })),
  );
}

export function dictionary(entries: Dictionary["entries"]): Dictionary {
  return { kind: "dictionary", entries };
}

export function callable(call: Callable["call"]): Callable {
  return { kind: "callable", call };
}

/** The name by which the manifest's extensions of a value's type are found. */
export function typeNameOf(value: Value): string | undefined {
  if (typeof value === "string") return "String";
  if (isArray(value)) return "Array";
  if (isKind(value, "dictionary")) return "Dictionary";
  return isKind(value, "instance") ? value.type : undefined;
}

/** Cases are compared by name, since `.test` may have been written for a type other than the one it was found in. */
export function areEqual(left: Value, right: Value, budget: Budget): boolean {
  budget.spend(1);
  if (left === right) return true;
  if (isArray(left) && isArray(right)) {
    return left.length === right.length && left.every((item, i) => areEqual(item, right[i], budget));
  }
  if (!isKind(left, "instance") || !isKind(right, "instance") || left.name !== right.name) return false;
  const isBare = left.fields.size === 0 || right.fields.size === 0;
  return isBare || (!left.isReference && areEqual([...left.fields.values()], [...right.fields.values()], budget));
}

/** As string interpolation shows it. */
export function describe(value: Value): string | typeof UNKNOWN {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return String(value);
  return isKind(value, "instance") && value.type !== undefined && !value.type.endsWith(value.name)
    ? value.name
    : UNKNOWN;
}

/** What a `for` loop or `map` goes through. */
export function elementsOf(value: Value): readonly Value[] | undefined {
  if (isArray(value)) return value;
  if (typeof value === "string") return [...value];
  return isKind(value, "dictionary") ? value.entries.map((entry) => tuple(entry, ["key", "value"])) : undefined;
}
