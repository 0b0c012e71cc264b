/** The rules of one BUILD file. */
import type { Disk } from "../disk.js";
import { expandGlob, globAt, globTest } from "../globs.js";
import { isBazelBuildFile } from "../markers.js";
import { lastComponent, parentPath, pathBelow } from "../paths.js";
import { type Call, StarlarkError, type StarlarkValue, isCall, readStarlark } from "./starlark.js";

/** The words by which a `select` key names a platform. */
const PLATFORM_WORDS: ReadonlyMap<string, RegExp> = new Map([["macOS", /macos|osx|darwin/]]);
/** Variables can double a list again and again. */
const MAX_LIST_WORK = 1_000_000;

export class BuildFile {
  readonly home: string;
  /** By name. */
  readonly rules = new Map<string, Call>();
  readonly problems: string[] = [];
  private work = 0;

  constructor(
    private readonly disk: Disk,
    readonly path: string,
    /** The folder that `//` means. */
    readonly workspace: string,
  ) {
    this.home = parentPath(path);
    try {
      readStarlark(disk.read(path) ?? "", (call) => {
        const name = call?.args.get("name");
        if (call !== undefined && typeof name === "string") this.rules.set(name, call);
        else if (call === undefined || call.args.has("name")) this.problems.push("a statement is not a plain rule");
      });
    } catch (error) {
      if (!(error instanceof StarlarkError)) throw error;
      this.problems.push(error.message);
    }
  }

  /** As in a label: `a/b` for `//a/b:c`. */
  get packageName(): string {
    return this.home === this.workspace ? "" : pathBelow(this.workspace, this.home);
  }

  /** The folder and the name that a label means. Undefined for one in another repository. */
  resolve(label: string): { home: string; name: string } | undefined {
    const [, folder, name] = /^@{0,2}\/\/([^:]*)(?::(.*))?$/s.exec(label) ?? [];
    if (folder !== undefined)
      return { home: this.disk.locate(this.workspace, folder), name: name ?? lastComponent(folder) };
    return label.startsWith("@") ? undefined : { home: this.home, name: label.replace(/^:/, "") };
  }

  /** An attribute's strings, with `glob` and `select` applied. */
  strings(rule: Call, attribute: string, platform: string): string[] {
    const flatten = (value: StarlarkValue): string[] => {
      if (++this.work > MAX_LIST_WORK) throw new RangeError("its lists are too long");
      if (typeof value === "string") return value === "None" ? [] : [value];
      if (Array.isArray(value)) return value.flatMap(flatten);
      if (isCall(value) && value.name === "select") return flatten(chosenBranch(value.args.get("0"), platform));
      if (isCall(value) && value.name === "glob") {
        const { args } = value;
        return this.glob(
          flatten(args.get("include") ?? args.get("0")),
          flatten(args.get("exclude") ?? args.get("1") ?? []),
        );
      }
      if (attribute === "srcs") this.problems.push(`'srcs' of '${String(rule.args.get("name"))}' is unknown`);
      return [];
    };
    return rule.args.has(attribute) ? flatten(rule.args.get(attribute)) : [];
  }

  /** A glob does not reach into another package. */
  private glob(include: string[], exclude: string[]): string[] {
    const { disk, home } = this;
    const isExcluded = globTest(exclude.map((pattern) => globAt(disk, home, pattern)));
    const isOtherPackage = (path: string): boolean =>
      path !== home && disk.isFolder(path) && [...disk.list(path).values()].some(isBazelBuildFile);
    return include
      .flatMap((pattern) => expandGlob(disk, globAt(disk, home, pattern), isOtherPackage))
      .flatMap(({ path }) => (isExcluded(path) ? [] : pathBelow(home, path)));
  }
}

function chosenBranch(branches: StarlarkValue, platform: string): StarlarkValue {
  if (typeof branches !== "object" || Array.isArray(branches) || branches.kind !== "dictionary") return undefined;
  const word = PLATFORM_WORDS.get(platform) ?? new RegExp(`(?<![a-z])${platform.toLowerCase()}`);
  const key = [...branches.entries.keys()].find((condition) => word.test(condition.replace(/.*:/s, "")));
  return key === undefined ? (branches.entries.get("//conditions:default") ?? []) : branches.entries.get(key);
}
