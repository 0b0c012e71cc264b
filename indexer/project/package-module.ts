/** From a package's target to a module. */
import type { Disk, Entry } from "./disk.js";
import { type ClangSettings, type ModuleDraft, moduleNameFor } from "./draft.js";
import { type Resources, generatingResources } from "./generated/resources.js";
import type { LocatedTarget } from "./package-targets.js";
import { childPath, parentPath } from "./paths.js";
import { isClangSource } from "./walk.js";
import { sdkFor } from "./xcode/sdks.js";

/** What SwiftPM takes for a resource without being told. */
const KNOWN_RESOURCE = /\.(xcassets|xcstrings|xcdatamodeld?|xcmappingmodel|xib|storyboard|nib|metal)$|\.lproj\//;

export function draftPackageModule(
  disk: Disk,
  manifest: string,
  target: LocatedTarget,
  isDependency: boolean,
): ModuleDraft {
  return {
    name: moduleNameFor(target.name),
    origin: `SwiftPM ${manifest}`,
    role: isDependency ? "dependency" : target.kind === "test" ? "test" : "source",
    home: parentPath(manifest),
    files: target.files,
    resources: resourcesOf(disk, disk.entry(manifest), target),
    dependencies: [],
    conditions: target.conditions,
    clang: clangSettingsOf(disk, target),
  };
}

/** Only Xcode compiles catalogs and models, so they generate nothing for another platform. */
function resourcesOf(
  disk: Disk,
  manifest: Entry | undefined,
  { resources, others, conditions }: LocatedTarget,
): Resources | undefined {
  if (resources.length === 0 && !others.some(({ path }) => KNOWN_RESOURCE.test(path))) return undefined;
  const sdk = sdkFor(conditions.platform);
  if (sdk === undefined) return generatingResources(disk, [], { manifest });
  const ownsResourceTypes = parseInt(conditions.deploymentTarget ?? "", 10) < sdk.resourceTypesVersion;
  const assetSymbols = { frameworks: ["SwiftUI", "UIKit", "AppKit"], extendsFrameworks: false, ownsResourceTypes };
  return generatingResources(disk, others, { manifest, assetSymbols, stringSymbols: true, coreData: true });
}

function clangSettingsOf(disk: Disk, target: LocatedTarget): ClangSettings | undefined {
  const { folder, kind, others, files } = target;
  if (folder === undefined) return undefined;
  if (kind === "binary") return { frameworks: [folder] };
  if (kind === "system") return { moduleMap: childPath(folder, "module.modulemap") };
  const sources = others.filter(isClangSource).map(({ path }) => path);
  // SwiftPM has no targets of mixed languages.
  if (files.length > 0) return { sources: sources.filter((path) => /\.(storyboard|xib)$/.test(path)) };
  const headers = disk.locate(folder, target.publicHeadersPath ?? "include");
  const moduleMap = childPath(headers, "module.modulemap");
  return {
    sources,
    excluded: target.exclude.map((path) => disk.locate(folder, path)),
    publicHeaders: [headers],
    moduleMap: disk.isFile(moduleMap) ? moduleMap : undefined,
    searchPaths: [headers, ...target.headerSearchPaths.map((path) => disk.locate(folder, path))],
    defines: ["SWIFT_PACKAGE", "DEBUG", ...target.cDefines],
  };
}
