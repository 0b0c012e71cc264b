/** Xcode's folders of derived data for the projects in one folder. */
import { homedir } from "node:os";
import { join } from "node:path";
import type { Disk, Entry } from "../disk.js";
import { isXcodeProject, isXcodeWorkspace } from "../markers.js";
import { childPath, parentPath, withoutExtension } from "../paths.js";

const SHARED_FOLDER = "Library/Developer/Xcode/DerivedData";
/** Where Xcode's "relative to the workspace" setting puts it, and what people pass as `-derivedDataPath`. */
const LOCAL_FOLDER = /^\.?(derived-?data|build)$/i;
const XML_ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** The project, workspace or package that a folder of derived data belongs to, from its `info.plist`. */
export function workspacePathIn(plist: string): string | undefined {
  const written = /<key>WorkspacePath<\/key>\s*<string>([^<]*)</.exec(plist)?.[1];
  return written?.replace(/&(\w+);/g, (entity, name: string) => XML_ENTITIES[name] ?? entity);
}

export function derivedDataFolders(disk: Disk, home: string): string[] {
  const entries = [...disk.list(home).values()];
  const projects = entries.filter(({ name }) => isXcodeProject(name) || isXcodeWorkspace(name));
  const names = [disk.folderName(home), ...projects.map(({ name }) => withoutExtension(name))];
  const isNamedAfterProject = ({ name }: Entry): boolean =>
    names.some((project) => name === project || name.startsWith(`${project.replaceAll(" ", "_")}-`));
  const projectFoldersIn = (folder: string): string[] =>
    disk.isFolder(folder) ? [...disk.list(folder).values()].filter(isNamedAfterProject).map(({ path }) => path) : [];
  const local = entries.filter(({ name, isFolder }) => isFolder && LOCAL_FOLDER.test(name));
  const shared = projectFoldersIn(disk.locate("", join(homedir(), SHARED_FOLDER))).filter((folder) => {
    const written = workspacePathIn(disk.readIfPresent(childPath(folder, "info.plist")) ?? "");
    const workspace = written === undefined ? undefined : disk.locate("", written);
    return workspace !== undefined && (workspace === home || parentPath(workspace) === home);
  });
  return [...local.flatMap(({ path }) => [path, ...projectFoldersIn(path)]), ...shared];
}
