import { parse } from "@bacons/xcode/xcconfig";
import type { Disk } from "../disk.js";
import { moduleNameFor } from "../draft.js";
import { parentPath } from "../paths.js";

export interface Assignment {
  key: string;
  value: string;
  /** `[sdk=iphoneos*]` is `{ sdk: "iphoneos*" }`. */
  conditions: Record<string, string | undefined>;
}

const REFERENCE = /\$\(([^$()]*)\)|\$\{([^${}]*)\}|\$(inherited)\b/g;
const MAX_REFERENCE_NESTING = 8;
const MAX_VALUE_LENGTH = 100_000;

/** The assignments of an xcconfig file, after those of the files that it includes. */
export function readXcconfig(disk: Disk, path: string, including: Set<string> = new Set()): Assignment[] {
  const entry = disk.entryIgnoringCase(path);
  if (entry === undefined || entry.isFolder || including.has(entry.realPath)) return [];
  including.add(entry.realPath);
  const { includes, buildSettings } = parse(disk.read(entry.path) ?? "");
  const included = includes.flatMap(({ include }) =>
    readXcconfig(disk, disk.locate(parentPath(entry.path), include.path), including),
  );
  const own = buildSettings.map(({ key, value, conditions }) => ({
    key,
    value: value.replace(/;$/, ""),
    conditions: Object.assign({}, ...(conditions ?? [])) as Assignment["conditions"],
  }));
  return [...included, ...own];
}

/** The assignments of a project file's `buildSettings`. */
export function assignmentsOf(settings: object): Assignment[] {
  return Object.entries(settings).map(([key, value]) => ({
    key: key.replace(/\[.*/, ""),
    value: Array.isArray(value) ? value.join(" ") : String(value),
    conditions: Object.fromEntries([...key.matchAll(/(\w+)=([^\],]*)/g)].map((match) => [match[1], match[2]])),
  }));
}

function matches(pattern: string, actual: string): boolean {
  return pattern.endsWith("*") ? actual.startsWith(pattern.slice(0, -1)) : pattern === actual;
}

/** A target's settings. Later assignments override earlier ones, which they can reach as `$(inherited)`. */
export class BuildSettings {
  private readonly assignments: Assignment[];
  private readonly values = new Map<number, string>();

  constructor(assignments: Assignment[], context: Record<string, string>) {
    this.assignments = assignments.filter(({ conditions }) =>
      Object.entries(conditions).every(([name, pattern]) => matches(pattern ?? "*", context[name] ?? "")),
    );
  }

  get(key: string): string {
    return this.valueBefore(key, this.assignments.length).trim();
  }

  keys(): string[] {
    return [...new Set(this.assignments.map(({ key }) => key))];
  }

  private valueBefore(key: string, end: number): string {
    const index = this.assignments.findLastIndex((assignment, i) => i < end && assignment.key === key);
    if (index < 0) return "";
    let value = this.values.get(index);
    if (value !== undefined) return value;
    // A setting that depends on itself finds this.
    this.values.set(index, "");
    value = this.assignments[index].value;
    for (let pass = 0; pass < MAX_REFERENCE_NESTING && value.includes("$"); pass++) {
      value = value
        .replace(REFERENCE, (_, a?: string, b?: string, c?: string) => this.expand(a ?? b ?? c ?? "", key, index))
        .slice(0, MAX_VALUE_LENGTH);
    }
    this.values.set(index, value);
    return value;
  }

  private expand(reference: string, key: string, index: number): string {
    const [name, ...operations] = reference.split(":");
    let value = name === "inherited" || name === key ? this.valueBefore(key, index) : this.get(name);
    for (const operation of operations) {
      if (operation.endsWith("identifier")) value = moduleNameFor(value);
      else if (operation === "lower") value = value.toLowerCase();
      else if (operation === "upper") value = value.toUpperCase();
      else if (operation.startsWith("default=")) value ||= operation.slice("default=".length);
    }
    return value;
  }
}
