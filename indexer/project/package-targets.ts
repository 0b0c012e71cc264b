/** Finds the files of a package's targets, by SwiftPM's conventions. */
import type { Disk, Entry } from "./disk.js";
import { type PackageDescription, type TargetDescription, defaultTarget } from "./manifest/description.js";
import { isPackageManifest } from "./markers.js";
import { childPath, isWithin, lastComponent, parentPath, withoutExtension } from "./paths.js";
import { withinAny } from "./patterns.js";
import { isSwiftFile, membersAt, swiftFilesAt } from "./walk.js";

export interface LocatedTarget extends TargetDescription {
  folder: string | undefined;
  /** Its Swift files. */
  files: Entry[];
  /** Its other files and bundles. */
  others: Entry[];
}

const SOURCE_FOLDERS = ["Sources", "Source", "src", "srcs"];
const PARENT_FOLDERS = {
  regular: SOURCE_FOLDERS,
  system: SOURCE_FOLDERS,
  test: ["Tests", ...SOURCE_FOLDERS],
  plugin: ["Plugins"],
  binary: [],
};

export function locateTargets(
  disk: Disk,
  home: string,
  manifest: string,
  description: PackageDescription,
): LocatedTarget[] {
  const located = description.targets.map((target): LocatedTarget => {
    const folder = folderOf(disk, home, target, description);
    const hasSources = target.kind !== "binary" && target.kind !== "system";
    if (folder !== undefined && hasSources) return { ...target, folder, ...membersOf(disk, home, folder, target) };
    if (hasSources) disk.warn(manifest, `the folder of the target '${target.name}' does not exist`);
    return { ...target, folder, files: [], others: [] };
  });
  if (!description.lacksTargets) return located;
  const claimed = new Set(located.flatMap((target) => target.files.map((file) => file.path)));
  const conventional = conventionalTargets(disk, home, description);
  return [...located, ...conventional.filter((target) => !target.files.some((file) => claimed.has(file.path)))];
}

function folderOf(
  disk: Disk,
  home: string,
  target: TargetDescription,
  description: PackageDescription,
): string | undefined {
  if (target.path !== undefined) return disk.entryIgnoringCase(disk.locate(home, target.path))?.path;
  const parents = PARENT_FOLDERS[target.kind]
    .map((name) => childPath(home, name))
    .filter((path) => disk.isFolder(path));
  const own = parents.flatMap((parent) => disk.entryIgnoringCase(disk.locate(parent, target.name)) ?? []).at(0);
  if (own !== undefined) return own.path;
  // The only target of its kind may keep its files directly in `Sources` or `Tests`.
  const isOnly = description.targets.every((other) => other === target || other.kind !== target.kind);
  return isOnly && (lastComponent(parents[0] ?? "") === "Tests") === (target.kind === "test") ? parents[0] : undefined;
}

function membersOf(
  disk: Disk,
  home: string,
  folder: string,
  target: TargetDescription,
): Pick<LocatedTarget, "files" | "others"> {
  const locate = (path: string): string => disk.locate(folder, path);
  const isListed = withinAny([...target.exclude, ...target.resources.map(({ path }) => path)].map(locate));
  const isExcluded = (path: string): boolean =>
    isListed(path) || (isPackageManifest(lastComponent(path)) && parentPath(path) === home);
  const members = (target.sources?.map(locate) ?? [folder]).flatMap((path) => membersAt(disk, path, isExcluded));
  const processed = target.resources.flatMap(({ path, rule }) =>
    rule === "process" ? membersAt(disk, locate(path)) : [],
  );
  return {
    files: members.filter(isSwiftFile),
    others: [...members, ...processed].filter((item) => !isSwiftFile(item)),
  };
}

function plainTarget(
  name: string,
  kind: TargetDescription["kind"],
  files: Entry[],
  description: PackageDescription,
): LocatedTarget {
  return { ...defaultTarget(name, kind, description), folder: undefined, files, others: [] };
}

/** Each folder in `Sources` and `Tests`, or else the whole of one that holds files itself. */
function conventionalTargets(disk: Disk, home: string, description: PackageDescription): LocatedTarget[] {
  return [...SOURCE_FOLDERS, "Tests"].flatMap((parent) => {
    const kind = parent === "Tests" ? "test" : "regular";
    const path = childPath(home, parent);
    const entries = disk.isFolder(path)
      ? [...disk.list(path).values()].filter(({ name }) => !name.startsWith("."))
      : [];
    if (entries.some((entry) => isSwiftFile(entry) && entry.name !== "LinuxMain.swift")) {
      const name = disk.folderName(home) + (kind === "test" ? "Tests" : "");
      return plainTarget(name, kind, swiftFilesAt(disk, path), description);
    }
    return entries
      .filter((entry) => entry.isFolder)
      .map((entry) => plainTarget(entry.name, kind, swiftFilesAt(disk, entry.path), description));
  });
}

/** Each file under `Snippets` is a program of its own, which can import the package's libraries. */
export function snippetTargets(
  disk: Disk,
  home: string,
  description: PackageDescription,
  targets: LocatedTarget[],
): LocatedTarget[] {
  const folder = childPath(home, "Snippets");
  if (targets.some((target) => target.files.some((file) => isWithin(file.path, folder)))) return [];
  const dependencies = [...description.products.values()].flat();
  return swiftFilesAt(disk, folder).map((file) => ({
    ...plainTarget(withoutExtension(file.name), "regular", [file], description),
    dependencies,
  }));
}
