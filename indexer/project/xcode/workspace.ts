import { type Group, parse } from "@bacons/xcode/workspace";
import { type Disk, describeError } from "../disk.js";
import { childPath, parentPath } from "../paths.js";

/** The paths of the projects, packages and other files that an `.xcworkspace` holds. */
export function readWorkspace(disk: Disk, path: string): string[] {
  const contents = childPath(path, "contents.xcworkspacedata");
  const home = parentPath(path);
  const locate = (folder: string, location = ""): string =>
    disk.locate(location.startsWith("group:") ? folder : home, location.slice(location.indexOf(":") + 1));
  const members = (group: Group, folder: string): string[] => [
    ...(group.fileRefs ?? []).map((file) => locate(folder, file.location)),
    ...(group.groups ?? []).flatMap((inner) => members(inner, locate(folder, inner.location ?? "group:"))),
  ];
  const text = disk.isFile(contents) ? disk.read(contents) : undefined;
  try {
    return text === undefined ? [] : members(parse(text), home);
  } catch (error) {
    disk.warn(contents, `is not a workspace: ${describeError(error)}`);
    return [];
  }
}
