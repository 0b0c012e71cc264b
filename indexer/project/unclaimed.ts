/** Modules for the Swift files that no target claims. */
import { isApplePlatform } from "../syntax/conditions.js";
import type { Disk, Entry } from "./disk.js";
import { DEFAULT_PLATFORM, type ModuleDraft, moduleNameFor, plainConditions } from "./draft.js";
import { groupBy } from "./group-by.js";
import { isXcodeProject } from "./markers.js";
import { ancestorsOf, childPath, lastComponent, parentPath, pathBelow, withoutExtension } from "./paths.js";

export interface UnclaimedContext {
  /** The modules that projects state. */
  modules: ModuleDraft[];
  /** The project files that could not be read in full. */
  incompleteProjects: string[];
  /** For the files that are outside every project. */
  rootModuleName: string | undefined;
  /** Undefined where nothing states one. */
  platformAt(folder: string): string | undefined;
}

const FOLDERS_OF_TARGETS = new Set(["Sources", "Tests", "Plugins", "Examples", "Pods"]);

/** Inside a project, files go by its top folders: `Scripts/a/b.swift` to `Scripts`, `Tests/X/c.swift` to `Tests/X`. */
function groupFolder(home: string, file: string): string {
  const [first, second, third] = pathBelow(home, file).split("/");
  if (second === undefined) return home;
  return childPath(home, third !== undefined && FOLDERS_OF_TARGETS.has(first) ? `${first}/${second}` : first);
}

export function draftUnclaimed(disk: Disk, files: Entry[], context: UnclaimedContext): ModuleDraft[] {
  const incomplete = new Map(context.incompleteProjects.map((path) => [parentPath(path), lastComponent(path)]));
  const stated = groupBy(context.modules, (module) => module.home);
  const homes = new Set([...stated.keys(), ...incomplete.keys()]);
  const taken = new Set(context.modules.filter((module) => module.files.length > 0).map((module) => module.name));

  const draft = (home: string | undefined, folder: string): ModuleDraft => {
    const neighbors = (home === undefined ? undefined : stated.get(home)) ?? [];
    const project = incomplete.get(folder) ?? "";
    const wanted =
      home === undefined ? context.rootModuleName : isXcodeProject(project) ? withoutExtension(project) : undefined;
    const name = moduleNameFor(wanted ?? disk.folderName(folder));
    const platform = neighbors.at(0)?.conditions.platform ?? context.platformAt(folder);
    const isApp = project !== "" && !project.startsWith("BUILD");
    const isTest = home !== undefined && /Tests?$/.test(name);
    return {
      // With a real module's name, its declarations would get that module's USRs.
      name: taken.has(name) ? `${name}_Unclaimed` : name,
      origin: `${homes.size === 0 ? "folder" : "unclaimed files in"} ${folder || "."}`,
      role: lastComponent(parentPath(folder)) === "Pods" ? "dependency" : isTest ? "test" : "source",
      home: folder,
      files: [],
      dependencies: neighbors.filter((module) => module.role !== "test"),
      conditions: plainConditions(platform ?? (isApp ? "iOS" : DEFAULT_PLATFORM)),
      mayLackFiles: homes.size > 0,
      hasDefaultPlatform: !isApplePlatform(platform ?? ""),
    };
  };

  const groups = new Map<string, ModuleDraft>();
  for (const file of files) {
    const home = ancestorsOf(file.path).find((folder) => homes.has(folder));
    const folder = home === undefined ? "" : incomplete.has(home) ? home : groupFolder(home, file.path);
    const group = groups.get(folder) ?? draft(home, folder);
    groups.set(folder, group);
    group.files.push(file);
  }
  return [...groups.values()];
}
