/** Modules for the Swift files that no target claims. */
import type { Disk, Entry } from "./disk.js";
import { type ModuleDraft, moduleNameFor, plainConditions } from "./draft.js";
import { groupBy } from "./group-by.js";
import { ancestorsOf, childPath, lastComponent, parentPath, pathBelow, withoutExtension } from "./paths.js";

export interface UnclaimedContext {
  /** The modules that projects state. */
  modules: ModuleDraft[];
  /** The paths of the Xcode projects that could not be read. */
  unreadableProjects: string[];
  /** For the files that are outside every project. */
  rootModuleName: string | undefined;
  platformAt(folder: string): string;
}

const FOLDERS_OF_TARGETS = new Set(["Sources", "Tests", "Plugins", "Examples"]);

/** Inside a project, files go by its top folders: `Scripts/a/b.swift` to `Scripts`, `Tests/X/c.swift` to `Tests/X`. */
function groupFolder(home: string, file: string): string {
  const [first, second, third] = pathBelow(home, file).split("/");
  if (second === undefined) return home;
  return childPath(home, third !== undefined && FOLDERS_OF_TARGETS.has(first) ? `${first}/${second}` : first);
}

export function draftUnclaimed(disk: Disk, files: Entry[], context: UnclaimedContext): ModuleDraft[] {
  const unreadable = new Map(context.unreadableProjects.map((path) => [parentPath(path), path]));
  const stated = groupBy(context.modules, (module) => module.home);
  const homes = new Set([...stated.keys(), ...unreadable.keys()]);
  const taken = new Set(context.modules.filter((module) => module.files.length > 0).map((module) => module.name));

  const draft = (home: string | undefined, folder: string): ModuleDraft => {
    const neighbors = (home === undefined ? undefined : stated.get(home)) ?? [];
    const project = neighbors.length === 0 ? unreadable.get(folder) : undefined;
    const wanted =
      (home === undefined ? context.rootModuleName : project && withoutExtension(lastComponent(project))) ??
      disk.folderName(folder);
    const name = moduleNameFor(wanted);
    return {
      // With a real module's name, its declarations would get that module's USRs.
      name: taken.has(name) ? `${name}_Unclaimed` : name,
      origin: `${homes.size === 0 ? "folder" : "unclaimed files in"} ${folder || "."}`,
      role: home !== undefined && /Tests?$/.test(name) ? "test" : "source",
      home: folder,
      files: [],
      dependencies: neighbors.filter((module) => module.role !== "test"),
      conditions: plainConditions(neighbors[0]?.conditions.platform ?? context.platformAt(folder)),
    };
  };

  const groups = new Map<string, ModuleDraft>();
  for (const file of files) {
    const home = ancestorsOf(file.path).find((folder) => homes.has(folder));
    const folder = home === undefined ? "" : stated.has(home) ? groupFolder(home, file.path) : home;
    const group = groups.get(folder) ?? draft(home, folder);
    groups.set(folder, group);
    group.files.push(file);
  }
  return [...groups.values()];
}
