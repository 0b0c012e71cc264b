/** The parts of the standard library and Foundation that manifests use. Each gives undefined for a member it lacks. */
import { fieldOf } from "./fields.js";
import { applyOperator } from "./operators.js";
import {
  type ArgumentValue,
  type Budget,
  type Dictionary,
  UNKNOWN,
  type Value,
  areEqual,
  describe,
  dictionary,
  elementsOf,
  isArray,
  isKind,
  tuple,
} from "./values.js";

export function libraryProperty(base: Value, name: string): Value | undefined {
  if (isKind(base, "dictionary") && (name === "keys" || name === "values")) {
    return base.entries.map((entry) => entry[name === "keys" ? 0 : 1]);
  }
  if (typeof base === "string" && name === "capitalized") {
    return base.toLowerCase().replace(/\b\w/g, (first) => first.toUpperCase());
  }
  if (name === "description") return describe(base);
  // Tuist's paths and configuration names are kept as strings.
  if (typeof base === "string" && name === "pathString") return base.replace(/^\/\//, "");
  if (typeof base === "string" && name === "rawValue") return base;
  const elements = elementsOf(base);
  if (elements === undefined) return undefined;
  switch (name) {
    case "count":
      return elements.length;
    case "isEmpty":
      return elements.length === 0;
    case "first":
      return elements[0] ?? null;
    case "last":
      return elements.at(-1) ?? null;
    case "indices":
      return elements.map((_, i) => i);
    case "lazy":
      return base;
    default:
      return undefined;
  }
}

export function libraryFunction(name: string, args: ArgumentValue[], budget: Budget): Value | undefined {
  const first = args[0]?.value;
  switch (name) {
    // The environment is taken to be empty, so that the index does not depend on who runs it.
    case "getenv":
    case "print":
      return null;
    case "String":
      return first === undefined ? "" : describe(first);
    case "Array":
      return first === undefined ? [] : (elementsOf(first) ?? UNKNOWN);
    case "Dictionary":
      if (first === undefined) return dictionary([]);
      return isArray(first) && args[0].label === "uniqueKeysWithValues"
        ? dictionary(first.map((pair) => [fieldOf(pair, "0"), fieldOf(pair, "1")]))
        : UNKNOWN;
    case "Set":
      return first === undefined ? [] : isArray(first) ? withoutDuplicates(first, budget) : UNKNOWN;
    case "Int":
      return typeof first === "string" ? (/^-?\d+$/.test(first) ? Number(first) : null) : (first ?? 0);
    case "Bool":
      return first === "true" || first === "false" ? first === "true" : first === UNKNOWN ? UNKNOWN : null;
    case "zip": {
      const second = args[1]?.value;
      if (!isArray(first) || !isArray(second)) return UNKNOWN;
      budget.spend(first.length);
      return first.slice(0, second.length).map((item, i) => tuple([item, second[i]]));
    }
    default:
      return undefined;
  }
}

function withoutDuplicates(items: readonly Value[], budget: Budget): Value[] {
  return items.filter((item, i) => items.findIndex((other) => areEqual(item, other, budget)) === i);
}

export function librarySubscript(base: Value, args: ArgumentValue[], budget: Budget): Value {
  const key = args[0]?.value ?? UNKNOWN;
  if (key === UNKNOWN) return UNKNOWN;
  if (isArray(base)) return (typeof key === "number" ? base[key] : undefined) ?? UNKNOWN;
  if (!isKind(base, "dictionary")) return UNKNOWN;
  return base.entries.find((entry) => areEqual(entry[0], key, budget))?.[1] ?? args[1]?.value ?? null;
}

export function withSubscript(base: Value, key: Value, value: Value, budget: Budget): Value {
  if (isArray(base)) {
    budget.spend(base.length);
    return base.map((item, i) => (i === key ? value : item));
  }
  if (!isKind(base, "dictionary")) return UNKNOWN;
  const others = base.entries.filter((entry) => !areEqual(entry[0], key, budget));
  return dictionary(value === null ? others : [...others, [key, value]]);
}

/** The last argument as a function, or as a value to compare with. */
function operationOf(args: ArgumentValue[], budget: Budget): (...values: Value[]) => Value {
  const last = args.at(-1)?.value ?? null;
  return isKind(last, "callable") ? (...values) => last.call(values) : (value) => areEqual(value, last, budget);
}

/** The receiver's new value, for a method that changes it. */
export function libraryMutation(base: Value, name: string, args: ArgumentValue[], budget: Budget): Value | undefined {
  const { label, value }: ArgumentValue = args[0] ?? { label: undefined, value: null };
  if (typeof base === "string") return name === "append" ? applyOperator("+", base, value, budget) : undefined;
  if (isKind(base, "dictionary")) return name === "merge" ? merged(base, args, budget) : undefined;
  if (!isArray(base)) return undefined;
  const added: Value = label === "contentsOf" || name === "formUnion" ? value : [value];
  const operation = operationOf(args, budget);
  switch (name) {
    case "append":
    case "formUnion":
      return applyOperator("+", base, added, budget);
    case "insert": {
      const index = typeof args[1]?.value === "number" ? args[1].value : base.length;
      return applyOperator("+", applyOperator("+", base.slice(0, index), added, budget), base.slice(index), budget);
    }
    case "removeAll":
      return args.length === 0 ? [] : base.filter((item) => operation(item) !== true);
    case "remove":
      return base.filter((item, i) => (label === "at" ? i !== value : operation(item) !== true));
    case "removeFirst":
      return base.slice(1);
    case "removeLast":
      return base.slice(0, -1);
    case "sort":
      return libraryMethod(base, "sorted", args, budget);
    default:
      return undefined;
  }
}

export function libraryMethod(base: Value, name: string, args: ArgumentValue[], budget: Budget): Value | undefined {
  if (typeof base === "string") {
    const result = stringMethod(base, name, args, budget);
    if (result !== undefined) return result;
  } else if (base === null && /^get(String|Boolean)$/.test(name)) {
    // A variable of Tuist's `Environment` that is not set.
    return args[0]?.value;
  } else if (isKind(base, "dictionary") && !SEQUENCE_METHOD.test(name)) {
    return dictionaryMethod(base, name, args, budget);
  } else if (isArray(base) || isKind(base, "dictionary")) {
    const elements = elementsOf(base) ?? [];
    budget.spend(elements.length);
    return sequenceMethod(elements, name, args, budget);
  }
  // Anything else that is mapped is an optional.
  if (name !== "map" && name !== "flatMap") return undefined;
  return base === null ? null : operationOf(args, budget)(base);
}

const SEQUENCE_METHOD = /^(map|forEach|compactMap|flatMap|filter|contains|allSatisfy|first|reduce|enumerated|sorted)$/;

/** The methods of Tuist's `SettingsDictionary` that bear on the index, with the setting that each sets. */
const SETTING_METHODS: ReadonlyMap<string, string> = new Map([
  ["swiftVersion", "SWIFT_VERSION"],
  ["otherSwiftFlags", "OTHER_SWIFT_FLAGS"],
  ["swiftActiveCompilationConditions", "SWIFT_ACTIVE_COMPILATION_CONDITIONS"],
  ["swiftObjcBridgingHeaderPath", "SWIFT_OBJC_BRIDGING_HEADER"],
]);
const OTHER_SETTING_METHOD =
  /^((manual|automatic)CodeSigning|codeSign\w+|\w+Version|\w*[vV]ersion(Info|ing)System|other\w+Flags|swift[CO]\w+|bitcodeEnabled|debugInformationFormat)$/;

function dictionaryMethod(base: Dictionary, name: string, args: ArgumentValue[], budget: Budget): Value | undefined {
  if (name === "merging") return merged(base, args, budget);
  if (name === "mapValues")
    return dictionary(base.entries.map(([key, value]) => [key, operationOf(args, budget)(value)]));
  const setting = SETTING_METHODS.get(name);
  if (setting === undefined) return OTHER_SETTING_METHOD.test(name) ? base : undefined;
  return withSubscript(
    base,
    setting,
    args.flatMap(({ value }) => value),
    budget,
  );
}

/** Without a function to choose, as in Tuist's `merging(_:)`, the new value wins. */
function merged(base: Dictionary, args: ArgumentValue[], budget: Budget): Value {
  const other = args[0]?.value;
  if (!isKind(other, "dictionary")) return UNKNOWN;
  return other.entries.reduce<Value>((sum, [key, value]) => {
    const old = librarySubscript(sum, [{ label: undefined, value: key }], budget);
    return withSubscript(
      sum,
      key,
      old !== null && args.length > 1 ? operationOf(args, budget)(old, value) : value,
      budget,
    );
  }, base);
}

function reduceInto(items: readonly Value[], initial: Value, update: Value | undefined): Value {
  if (!isKind(update, "callable")) return UNKNOWN;
  let sum = initial;
  for (const item of items) update.call([sum, item], (changed) => (sum = changed));
  return sum;
}

function stringMethod(base: string, name: string, args: ArgumentValue[], budget: Budget): Value | undefined {
  const [first, second] = args.map(({ value }) => value);
  budget.spend(base.length);
  if (name === "lowercased") return base.toLowerCase();
  if (name === "uppercased") return base.toUpperCase();
  const slice = sliceBounds(name, first, base.length);
  if (slice !== undefined) return base.slice(...slice);
  if (typeof first !== "string") return undefined;
  switch (name) {
    case "hasPrefix":
    case "starts":
      return base.startsWith(first);
    case "hasSuffix":
      return base.endsWith(first);
    case "contains":
      return base.includes(first);
    case "appending":
      return applyOperator("+", base, first, budget);
    case "components":
      return base.split(first);
    case "split":
      return base.split(first).filter((part) => part !== "");
    case "replacing":
    case "replacingOccurrences":
      return join(base.split(first), second ?? UNKNOWN, budget);
    default:
      return undefined;
  }
}

function sliceBounds(name: string, argument: Value | undefined, length: number): [number, number] | undefined {
  const count = argument ?? 1;
  if (typeof count !== "number") return undefined;
  const rest = Math.max(length - count, 0);
  if (name === "prefix" || name === "dropLast") return [0, name === "prefix" ? count : rest];
  if (name === "suffix" || name === "dropFirst") return [name === "suffix" ? rest : count, length];
  return undefined;
}

function join(parts: readonly Value[], separator: Value, budget: Budget): Value {
  if (typeof separator !== "string" || !parts.every((part) => typeof part === "string")) return UNKNOWN;
  budget.spend(parts.reduce((length, part) => length + part.length + separator.length, 0));
  return parts.join(separator);
}

function flatten(items: readonly Value[], budget: Budget): Value[] {
  for (const item of items) budget.spend(isArray(item) ? item.length : 1);
  return items.flatMap((item) => item ?? []);
}

function sequenceMethod(
  items: readonly Value[],
  name: string,
  args: ArgumentValue[],
  budget: Budget,
): Value | undefined {
  const operation = operationOf(args, budget);
  const first = args[0]?.value;
  switch (name) {
    case "map":
    case "forEach":
      return items.map((item) => operation(item));
    case "compactMap":
      return items.map((item) => operation(item)).filter((item) => item !== null);
    case "flatMap":
      return flatten(
        items.map((item) => operation(item)),
        budget,
      );
    case "filter":
      return items.filter((item) => operation(item) !== false);
    case "contains":
      return items.some((item) => operation(item) === true);
    case "allSatisfy":
      return items.every((item) => operation(item) === true);
    case "first":
      return items.find((item) => operation(item) === true) ?? null;
    case "firstIndex": {
      const index = items.findIndex((item) => operation(item) === true);
      return index < 0 ? null : index;
    }
    case "reduce":
      return args[0]?.label === "into"
        ? reduceInto(items, first ?? UNKNOWN, args[1]?.value)
        : items.reduce((sum, item) => operation(sum, item), first ?? UNKNOWN);
    case "joined":
      return items.some(isArray) ? flatten(items, budget) : join(items, first ?? "", budget);
    case "enumerated":
      return items.map((item, i) => tuple([i, item], ["offset", "element"]));
    case "reversed":
      return items.toReversed();
    case "sorted": {
      const precedes = args.length > 0 ? operation : (a: Value, b: Value): Value => applyOperator("<", a, b, budget);
      return items.toSorted((a, b) => (precedes(a, b) === true ? -1 : precedes(b, a) === true ? 1 : 0));
    }
    case "union":
      return applyOperator("+", items, first ?? UNKNOWN, budget);
    default: {
      const slice = sliceBounds(name, first, items.length);
      return slice && items.slice(...slice);
    }
  }
}
