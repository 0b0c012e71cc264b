import { type AppProject, FALLBACK_NOTE, emptyProject } from "../app-project.js";
import { type Disk, type Entry, describeError } from "../disk.js";
import { PACKAGE_MANIFEST, isXcodeProject } from "../markers.js";
import { childPath, joinPath, parentPath } from "../paths.js";
import { packageNameOf } from "../remote/pins.js";
import { ObjectGraph, textOf } from "./objects.js";
import { TargetReader } from "./targets.js";
import { readWorkspace } from "./workspace.js";

/** Reads these projects and workspaces, and the projects that they refer to. */
export function readXcodeProjects(
  disk: Disk,
  found: Entry[],
  platform: string | undefined,
  isSkipped: (project: Entry) => boolean,
): AppProject[] {
  const projects: AppProject[] = [];
  const pending = found.filter((entry) => isXcodeProject(entry.name)).map((entry) => entry.path);
  const follow = (project: AppProject, references: string[]): void => {
    projects.push(project);
    for (const { path, name } of references.flatMap((reference) => disk.entry(reference) ?? [])) {
      if (isXcodeProject(name)) pending.push(path);
      else if (disk.isFile(childPath(path, PACKAGE_MANIFEST))) project.localPackages.push(path);
    }
  };
  for (const { name, path } of found) {
    if (!isXcodeProject(name)) follow(emptyProject(path), readWorkspace(disk, path));
    pending.push(joinPath(parentPath(path), "Pods/Pods.xcodeproj"));
  }
  const seen = new Set<string>();
  for (const path of pending) {
    const entry = disk.entry(path);
    if (entry?.isFolder !== true || seen.has(entry.realPath) || isSkipped(entry)) continue;
    seen.add(entry.realPath);
    const project = emptyProject(entry.path);
    follow(project, readProject(disk, project, platform));
  }
  return projects;
}

/** Gives the paths of the projects and folders that it refers to. */
function readProject(disk: Disk, project: AppProject, platform: string | undefined): string[] {
  const { path } = project;
  try {
    const text = disk.readIfPresent(childPath(path, "project.pbxproj"));
    if (text === undefined) throw new Error("it has no readable project.pbxproj");
    const graph = new ObjectGraph(disk, parentPath(path), text);
    const references = graph.placed().flatMap(([object, placedPath]) => {
      const type = textOf(object, "lastKnownFileType");
      return type === "wrapper" || type === "folder" || isXcodeProject(placedPath) ? placedPath : [];
    });
    for (const reference of graph.many(graph.project, "packageReferences")) {
      const [folder, url] = [textOf(reference, "relativePath"), textOf(reference, "repositoryURL")];
      if (url !== undefined) project.remotePackages.push(packageNameOf(url));
      if (folder === undefined) continue;
      references.push(disk.locate(graph.sourceRoot, folder));
      if (!disk.isFolder(references.at(-1)!))
        disk.warn(path, `depends on the package at '${folder}', which is not there`);
    }
    project.targets = new TargetReader(disk, path, graph, platform).read();
    return references;
  } catch (error) {
    project.isIncomplete = true;
    disk.warn(path, `cannot be read (${describeError(error)}); ${FALLBACK_NOTE}`);
    return [];
  }
}
