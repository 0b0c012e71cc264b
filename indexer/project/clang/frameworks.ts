/** Frameworks and xcframeworks that a project holds ready-built: their headers, and the interface of their Swift part. */
import type { BuildConditions } from "../../syntax/conditions.js";
import type { Disk, Entry } from "../disk.js";
import { type ModuleDraft, moduleNameFor, plainConditions } from "../draft.js";
import { childPath, lastComponent, parentPath, withoutExtension } from "../paths.js";
import { moduleMapIn } from "./public-headers.js";

const entriesIn = (disk: Disk, folder: string): Entry[] =>
  disk.isFolder(folder) ? [...disk.list(folder).values()] : [];

/** A slice is named `ios-arm64`, `ios-arm64_x86_64-simulator` and so on. The plainest for the platform serves. */
function sliceOf(disk: Disk, xcframework: string, platform: string): string | undefined {
  const prefix = `${platform === "visionOS" ? "xros" : platform.toLowerCase()}-`;
  const slices = entriesIn(disk, xcframework).filter(({ name, isFolder }) => isFolder && name.startsWith(prefix));
  return slices.sort((a, b) => a.name.split("-").length - b.name.split("-").length)[0]?.path;
}

function interfaceIn(disk: Disk, folder: string): Entry[] {
  return entriesIn(disk, folder)
    .filter(({ name }) => name.endsWith(".swiftmodule"))
    .flatMap(({ path }) => entriesIn(disk, path))
    .filter(({ name, isFolder }) => !isFolder && /(?<!\.private|\.package)\.swiftinterface$/.test(name))
    .slice(0, 1);
}

/** Undefined if it is not on disk, or has nothing for the platform. */
export function draftFramework(disk: Disk, path: string, { platform }: BuildConditions): ModuleDraft | undefined {
  const slice = path.endsWith(".xcframework") ? sliceOf(disk, path, platform) : path;
  if (slice === undefined || !disk.isFolder(slice)) return undefined;
  // The slice of a static library has its headers and its Swift module directly in it.
  const bundle = entriesIn(disk, slice).find(({ name }) => slice !== path && name.endsWith(".framework"))?.path;
  const folder = bundle ?? slice;
  const [headers, modules] = ["Headers", "Modules"].map((name) => childPath(folder, name));
  return {
    name: moduleNameFor(withoutExtension(lastComponent(bundle ?? path))),
    origin: `framework ${path}`,
    role: "dependency",
    home: parentPath(path),
    files: [...interfaceIn(disk, modules), ...interfaceIn(disk, folder)],
    dependencies: [],
    conditions: plainConditions(platform),
    clang: { sources: [headers], publicHeaders: [headers], moduleMap: moduleMapIn(disk, modules) },
  };
}
