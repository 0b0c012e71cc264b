import type { Disk } from "../disk.js";
import { PACKAGE_MANIFEST } from "../markers.js";
import { childPath } from "../paths.js";

export interface Manifest {
  path: string;
  text: string;
  toolsVersion: string;
}

const CURRENT_VERSION = "6.0.3";
const EXACT_SUFFIXES = ["6.0.3", "6.0", "6"];

function compareVersions(left: string, right: string): number {
  const [a, b] = [left, right].map((version) => version.split(".").map(Number));
  return [0, 1, 2].map((i) => (a[i] ?? 0) - (b[i] ?? 0)).find((difference) => difference !== 0) ?? 0;
}

function readManifest(disk: Disk, path: string): Manifest {
  const text = disk.read(path) ?? "";
  const toolsVersion = /^\s*\/\/\s*swift-tools-version\s*:\s*(\d+(?:\.\d+)*)/im.exec(text)?.[1] ?? "5";
  return { path, text, toolsVersion };
}

/** The manifest that Swift 6.0.3 would use, among `Package.swift` and each `Package@swift-X.Y.swift`. */
export function selectManifest(disk: Disk, folder: string): Manifest {
  const versions = [...disk.list(folder).keys()].flatMap(
    (name) => /^Package@swift-(\d+(?:\.\d+){0,2})\.swift$/.exec(name)?.[1] ?? [],
  );
  const readVersioned = (version: string): Manifest =>
    readManifest(disk, childPath(folder, `Package@swift-${version}.swift`));
  const exact = EXACT_SUFFIXES.find((suffix) => versions.includes(suffix));
  if (exact !== undefined) return readVersioned(exact);
  const regular = readManifest(disk, childPath(folder, PACKAGE_MANIFEST));
  const newest = versions
    .filter((version) => compareVersions(version, CURRENT_VERSION) <= 0)
    .sort(compareVersions)
    .at(-1);
  if (newest === undefined) return regular;
  const versioned = readVersioned(newest);
  const isRegularTooNew = compareVersions(regular.toolsVersion, CURRENT_VERSION) > 0;
  return isRegularTooNew || compareVersions(versioned.toolsVersion, regular.toolsVersion) > 0 ? versioned : regular;
}
