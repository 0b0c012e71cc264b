import { LATEST_COMPILER, compareVersions } from "../../syntax/compilers.js";
import type { Disk } from "../disk.js";
import { PACKAGE_MANIFEST } from "../markers.js";
import { childPath } from "../paths.js";

export interface Manifest {
  path: string;
  text: string;
  toolsVersion: string;
}

function readManifest(disk: Disk, path: string): Manifest {
  const text = disk.read(path) ?? "";
  const toolsVersion = /^\s*\/\/\s*swift-tools-version\s*:\s*(\d+(?:\.\d+)*)/im.exec(text)?.[1] ?? "5";
  return { path, text, toolsVersion };
}

/** The manifest that this version of Swift would use, among `Package.swift` and each `Package@swift-X.Y.swift`. */
export function selectManifest(disk: Disk, folder: string, compiler = LATEST_COMPILER): Manifest {
  const versions = [...disk.list(folder).keys()].flatMap(
    (name) => /^Package@swift-(\d+(?:\.\d+){0,2})\.swift$/.exec(name)?.[1] ?? [],
  );
  const readVersioned = (version: string): Manifest =>
    readManifest(disk, childPath(folder, `Package@swift-${version}.swift`));
  const exact = [3, 2, 1]
    .map((parts) => compiler.split(".", parts).join("."))
    .find((suffix) => versions.includes(suffix));
  if (exact !== undefined) return readVersioned(exact);
  const regular = readManifest(disk, childPath(folder, PACKAGE_MANIFEST));
  const newest = versions
    .filter((version) => compareVersions(version, compiler) <= 0)
    .sort(compareVersions)
    .at(-1);
  if (newest === undefined) return regular;
  const versioned = readVersioned(newest);
  const isRegularTooNew = compareVersions(regular.toolsVersion, compiler) > 0;
  return isRegularTooNew || compareVersions(versioned.toolsVersion, regular.toolsVersion) > 0 ? versioned : regular;
}
