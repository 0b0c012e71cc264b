import { type Disk, type Entry, describeError } from "../disk.js";
import { PACKAGE_MANIFEST, isXcodeProject } from "../markers.js";
import { childPath, joinPath, parentPath } from "../paths.js";
import { ObjectGraph, textOf } from "./objects.js";
import type { XcodeTarget } from "./target-module.js";
import { TargetReader } from "./targets.js";

export interface XcodeProject {
  path: string;
  /** Undefined if the project file cannot be read. */
  targets: XcodeTarget[] | undefined;
}

export interface XcodeProjects {
  projects: XcodeProject[];
  /** The folders of the local packages that they refer to. */
  packageFolders: string[];
}

/** Reads these projects and workspaces, and the projects that they refer to. */
export async function readXcodeProjects(
  disk: Disk,
  found: Entry[],
  platform: string | undefined,
): Promise<XcodeProjects> {
  const result: XcodeProjects = { projects: [], packageFolders: [] };
  const pending = found.filter((entry) => isXcodeProject(entry.name)).map((entry) => entry.path);
  for (const { name, path } of found) {
    // The XML parser is slow to load.
    if (!isXcodeProject(name)) pending.push(...(await import("./workspace.js")).readWorkspace(disk, path));
    pending.push(joinPath(parentPath(path), "Pods/Pods.xcodeproj"));
  }
  const seen = new Set<string>();
  for (const path of pending) {
    const entry = disk.entry(path);
    if (entry?.isFolder !== true || seen.has(entry.realPath)) continue;
    seen.add(entry.realPath);
    if (isXcodeProject(entry.name)) result.projects.push(readProject(disk, path, platform, pending));
    else if (disk.isFile(childPath(path, PACKAGE_MANIFEST))) result.packageFolders.push(path);
  }
  return result;
}

function readProject(disk: Disk, path: string, platform: string | undefined, references: string[]): XcodeProject {
  const file = childPath(path, "project.pbxproj");
  try {
    const text = disk.isFile(file) ? disk.read(file) : undefined;
    if (text === undefined) throw new Error("it has no readable project.pbxproj");
    const graph = new ObjectGraph(disk, parentPath(path), text);
    for (const [object, placedPath] of graph.placed()) {
      const type = textOf(object, "lastKnownFileType");
      if (type === "wrapper" || type === "folder" || isXcodeProject(placedPath)) references.push(placedPath);
    }
    for (const reference of graph.many(graph.project, "packageReferences")) {
      const folder = textOf(reference, "relativePath");
      if (folder !== undefined) references.push(disk.locate(graph.sourceRoot, folder));
    }
    return { path, targets: new TargetReader(disk, path, graph, platform).read() };
  } catch (error) {
    disk.warn(path, `cannot be read, so the files beside it form one module: ${describeError(error)}`);
    return { path, targets: undefined };
  }
}
