/** Which headers make up a Clang module: those of its module map, or else those that SwiftPM and Xcode would list. */
import { isHeader } from "../../clang/file-kinds.js";
import { HeaderMap } from "../../clang/include-search.js";
import { type MappedModule, parseModuleMap } from "../../clang/module-map.js";
import type { Disk } from "../disk.js";
import type { ClangSettings } from "../draft.js";
import { childPath, lastComponent, parentPath } from "../paths.js";
import { membersAt } from "../walk.js";

export interface ModuleHeaderList {
  name: string;
  headers: string[];
  isSystem: boolean;
}

export function headersAt(disk: Disk, path: string): string[] {
  return membersAt(disk, path).flatMap((entry) => (!entry.isFolder && isHeader(entry.path) ? entry.path : []));
}

export function moduleMapIn(disk: Disk, folder: string): string | undefined {
  return ["module.modulemap", "module.map"].map((name) => childPath(folder, name)).find((path) => disk.isFile(path));
}

/** A framework's map names its headers without their folders, which `known` has. */
export function readModuleMap(disk: Disk, path: string, known: readonly string[]): ModuleHeaderList[] {
  const folder = parentPath(path);
  const byName = new HeaderMap(known);
  const listOf = ({ name, isSystem, headers, umbrellaFolders, excludedHeaders }: MappedModule): ModuleHeaderList => {
    const excluded = new Set(excludedHeaders.map((each) => disk.locate(folder, each)));
    const named = headers.flatMap((header) => {
      const found = disk.entry(disk.locate(folder, header))?.path ?? byName.find(header);
      if (found === undefined) disk.warn(path, `names the missing header ${header}`);
      return found !== undefined && isHeader(found) ? found : [];
    });
    const covered = umbrellaFolders.flatMap((each) => {
      const inner = disk.locate(folder, each);
      return disk.isFolder(inner) ? headersAt(disk, inner) : known;
    });
    return { name, isSystem, headers: [...new Set([...named, ...covered.filter((each) => !excluded.has(each))])] };
  };
  return parseModuleMap(disk.readIfPresent(path) ?? "").map(listOf);
}

/** The first is the target's own module. A module map may declare more. */
export function publicHeadersOf(
  disk: Disk,
  name: string,
  settings: ClangSettings,
  known: string[],
): ModuleHeaderList[] {
  const stated = settings.publicHeaders ?? [];
  const headers = stated.flatMap((path) => headersAt(disk, path));
  const map = settings.moduleMap ?? stated.map((path) => disk.isFolder(path) && moduleMapIn(disk, path)).find(Boolean);
  const mapped = map ? readModuleMap(disk, map, [...headers, ...known]) : [];
  if (mapped.length > 0) return mapped.sort((a, b) => Number(b.name === name) - Number(a.name === name));
  const umbrella = headers.find((path) => lastComponent(path) === `${name}.h`);
  return [{ name, isSystem: false, headers: umbrella ? [umbrella] : headers }];
}
