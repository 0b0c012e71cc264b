import { compareVersions } from "../../syntax/compilers.js";
import type { Disk } from "../disk.js";
import { PACKAGE_MANIFEST, isXcodeProject, isXcodeWorkspace } from "../markers.js";
import type { PackagePin } from "../model.js";
import { childPath, joinPath } from "../paths.js";
import { derivedDataFolders } from "./derived-data.js";
import { cachedPackageFolder, readPins } from "./pins.js";

/** Those of SwiftPM, of SourceKit-LSP's background indexing, and of Tuist 4 and 3. */
export const SCRATCH_FOLDERS = [
  ".build",
  ".build/index-build",
  "Tuist/.build",
  "Tuist/Dependencies/SwiftPackageManager/.build",
];

const RESOLVED_FILES = ["Package.resolved", ".package.resolved", "Tuist/Package.resolved"];
const WORKSPACE_RESOLVED_FILE = "xcshareddata/swiftpm/Package.resolved";

/** Where the tools have left the remote packages of the projects in one folder. */
export class Checkouts {
  readonly pins: ReadonlyMap<string, PackagePin>;
  private knownDerivedData: string[] | undefined;

  constructor(
    private readonly disk: Disk,
    readonly home: string,
  ) {
    const names = [...disk.list(home).keys()];
    // Xcode resolves a project's packages in the workspace that holds it, if there is one.
    const files = [
      ...names.filter(isXcodeWorkspace).map((name) => `${name}/${WORKSPACE_RESOLVED_FILE}`),
      ...names.filter(isXcodeProject).map((name) => `${name}/project.xcworkspace/${WORKSPACE_RESOLVED_FILE}`),
      ...RESOLVED_FILES,
    ];
    const pins = new Map<string, PackagePin>();
    for (const pin of files.flatMap((file) => readPins(disk, joinPath(home, file))))
      if (!pins.has(pin.identity)) pins.set(pin.identity, pin);
    this.pins = pins;
  }

  get derivedData(): string[] {
    return (this.knownDerivedData ??= derivedDataFolders(this.disk, this.home));
  }

  /** `name` is the last component of a URL, or a registry's `scope.name`. An edited package comes first. */
  find(name: string): string | undefined {
    const { disk, home } = this;
    const scratch = [
      ...SCRATCH_FOLDERS.map((folder) => joinPath(home, folder)),
      ...[home, ...this.derivedData].map((folder) => childPath(folder, "SourcePackages")),
    ].filter((folder) => disk.isFolder(folder));
    const pin = this.pins.get(name.toLowerCase());
    const candidates = [
      joinPath(home, `Packages/${name}`),
      ...scratch.flatMap((folder) => [`${folder}/checkouts/${name}`, ...this.downloads(folder, name, pin)]),
    ];
    const isPackage = (folder: string): boolean => disk.isFile(childPath(folder, PACKAGE_MANIFEST));
    for (const candidate of candidates) {
      const folder = disk.entryIgnoringCase(candidate)?.path;
      if (folder !== undefined && isPackage(folder)) return folder;
    }
    const cached = pin && cachedPackageFolder(pin);
    return cached !== undefined && isPackage(disk.locate("", cached)) ? disk.locate("", cached) : undefined;
  }

  /** A registry's package is unpacked in `scope/name/version`. The pinned version comes first, then the newest. */
  private downloads(scratch: string, name: string, pin: PackagePin | undefined): string[] {
    const folder = this.disk.entryIgnoringCase(`${scratch}/registry/downloads/${name.replace(".", "/")}`);
    if (!name.includes(".") || folder === undefined) return [];
    const versions = [...this.disk.list(folder.path).keys()].sort((a, b) => compareVersions(b, a));
    return [...(pin?.version === undefined ? [] : [pin.version]), ...versions].map((item) => `${folder.path}/${item}`);
  }
}
