import { splitWords } from "../compiler-flags.js";
import { moduleNameFor } from "../draft.js";
import { matchesWildcards } from "../globs.js";

export interface Assignment {
  key: string;
  value: string;
  /** `[sdk=iphoneos*]` is `{ sdk: "iphoneos*" }`. */
  conditions: Record<string, string | undefined>;
}

const REFERENCE = /\$\(([^$()]*)\)|\$\{([^${}]*)\}|\$([A-Za-z_]\w*)/g;
const MAX_REFERENCE_NESTING = 8;
const MAX_VALUE_LENGTH = 100_000;

/** `key` may have conditions, as in `KEY[sdk=macosx*][arch=arm64]` or `KEY[sdk=macosx*,arch=arm64]`. */
export function assignmentOf(key: string, value: string): Assignment {
  const conditions = [...key.matchAll(/(\w+)\s*=([^\],]*)/g)].map((match) => [match[1], match[2].trim()]);
  return { key: key.replace(/\[.*/s, "").trim(), value, conditions: Object.fromEntries(conditions) };
}

/** The assignments of a project file's `buildSettings`. */
export function assignmentsOf(settings: object): Assignment[] {
  return Object.entries(settings).map(([key, value]) =>
    assignmentOf(key, Array.isArray(value) ? value.join(" ") : String(value)),
  );
}

/** A target's settings. Later assignments override earlier ones, which they can reach as `$(inherited)`. */
export class BuildSettings {
  private readonly assignments: Assignment[];
  private readonly values = new Map<number, string>();

  constructor(assignments: Assignment[], context: Record<string, string>) {
    this.assignments = assignments.filter(({ conditions }) =>
      Object.entries(conditions).every(([name, pattern]) => matchesWildcards(pattern ?? "*", context[name] ?? "")),
    );
  }

  get(key: string): string {
    return this.valueBefore(key, this.assignments.length).trim();
  }

  list(key: string): string[] {
    return splitWords(this.get(key));
  }

  /** Undefined if it is not set. */
  flag(key: string): boolean | undefined {
    const value = this.get(key);
    return value === "" ? undefined : /^(y|t|1$)/i.test(value);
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
