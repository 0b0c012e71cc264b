import type { Disk } from "../disk.js";
import { childPath, parentPath } from "../paths.js";
import { parseXml } from "../xml.js";

/** The paths of the projects, packages and other files that an `.xcworkspace` holds. */
export function readWorkspace(disk: Disk, path: string): string[] {
  const contents = childPath(path, "contents.xcworkspacedata");
  const text = disk.readIfPresent(contents);
  if (text === undefined) return [];
  const { root, error } = parseXml(text, "Workspace");
  if (error !== undefined) disk.warn(contents, `is not a workspace: ${error}`);
  const home = parentPath(path);
  const members: string[] = [];
  const groups = root === undefined ? [] : [{ group: root, folder: home }];
  for (const { group, folder } of groups) {
    for (const child of group.children) {
      const { location = "group:" } = child.attributes;
      const located = disk.locate(
        location.startsWith("group:") ? folder : home,
        location.slice(location.indexOf(":") + 1),
      );
      if (child.tag === "FileRef") members.push(located);
      else groups.push({ group: child, folder: located });
    }
  }
  return members;
}
