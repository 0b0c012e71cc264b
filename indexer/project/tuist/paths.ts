/** The paths and lists of files in Tuist's manifests. */
import type { Disk, Entry } from "../disk.js";
import { type Glob, expandGlob, globAt, globTest } from "../globs.js";
import { fieldOf, fieldsOf, isString, listIn, nameOf, stringsIn } from "../manifest/fields.js";
import { UNKNOWN, type Value, isArray } from "../manifest/values.js";
import { isBundle, membersAt } from "../walk.js";
import { appliesTo } from "./platforms.js";

/** Of a buildable folder's `.exception(excluded:)`, or of `.exceptions` with a list of those. */
function excludedPaths(exception: Value): string[] {
  return [...stringsIn(exception, "excluded"), ...listIn(exception, "0").flatMap(excludedPaths)];
}

export class ManifestPaths {
  constructor(
    private readonly disk: Disk,
    /** The manifest's folder. */
    private readonly home: string,
    /** What a path that starts with `//` is relative to. */
    private readonly root: string,
  ) {}

  /** Undefined if the value is no path. */
  glob(value: Value): Glob | undefined {
    const text = nameOf(value) === "relativeToCurrentFile" ? fieldOf(value, "0") : value;
    if (!isString(text)) return undefined;
    return text.startsWith("//") ? globAt(this.disk, this.root, text.slice(2)) : globAt(this.disk, this.home, text);
  }

  path(value: Value): string | undefined {
    return this.glob(value)?.base;
  }

  /**
   * The files and bundles of a list, in any of its spellings: `"Sources/**"`, `.glob(_:excluding:)`, `.folder(_:)`, an
   * array of these or a call around one. `onUnknown` is told of what could not be evaluated.
   */
  files(value: Value, platform: string, onUnknown: () => void = () => {}): Entry[] {
    if (value === UNKNOWN) onUnknown();
    if (isArray(value)) return value.flatMap((item) => this.files(item, platform, onUnknown));
    if (nameOf(value) === "folderReference") return [];
    const first: Value = fieldsOf(value).at(0) ?? null;
    const glob = this.glob(value) ?? this.glob(first);
    if (glob === undefined) return first === null ? [] : this.files(first, platform, onUnknown);
    if (!appliesTo(fieldOf(value, "compilationCondition") ?? fieldOf(value, "inclusionCondition"), platform)) return [];
    const exceptions = listIn(value, "exceptions").flatMap(excludedPaths);
    const isExcluded = globTest([
      ...listIn(value, "excluding").flatMap((item) => this.glob(item) ?? []),
      ...exceptions.map((path) => globAt(this.disk, glob.base, path)),
    ]);
    if (glob.rest === "")
      return membersAt(this.disk, this.disk.entryIgnoringCase(glob.base)?.path ?? glob.base, isExcluded);
    return expandGlob(this.disk, glob, isExcluded).filter((entry) => !entry.isFolder || isBundle(entry));
  }
}
