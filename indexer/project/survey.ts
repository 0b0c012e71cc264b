import type { Disk, Entry } from "./disk.js";
import { isBazelBuildFile, isPackageManifest, isProjectFile, isXcodeGenSpec } from "./markers.js";
import { childPath, parentPath, pathBelow } from "./paths.js";
import { ignoreRules } from "./patterns.js";
import { isSwiftFile, walk } from "./walk.js";

/** What lies under the root, apart from hidden and ignored folders. */
export interface Survey {
  /** Generated ones are often ignored by git, and count all the same. */
  projectFiles: Entry[];
  /** XcodeGen's specs and Bazel's BUILD files, by their names. */
  toolFiles: Entry[];
  /** Without packages' manifests and ignored files. */
  swiftFiles: Entry[];
}

const NEVER_SOURCES = /^(node_modules|DerivedData|SourcePackages)$|\.(xcassets|lproj|xcframework|framework)$/;

interface IgnoreFile {
  folder: string;
  rules: (path: string) => boolean | undefined;
}

/** Answers as git would from the `.gitignore` files in the root and below it. */
class IgnoreFiles {
  private readonly byFolder = new Map<string, IgnoreFile[]>();

  constructor(private readonly disk: Disk) {}

  ignores(entry: Entry): boolean {
    for (const { folder, rules } of this.inEffect(parentPath(entry.path))) {
      const verdict = rules(pathBelow(folder, entry.path) + (entry.isFolder ? "/" : ""));
      if (verdict !== undefined) return verdict;
    }
    return false;
  }

  /** The innermost comes first. */
  private inEffect(folder: string): IgnoreFile[] {
    let files = this.byFolder.get(folder);
    if (files !== undefined) return files;
    files = folder === "" ? [] : this.inEffect(parentPath(folder));
    const text = this.disk.readIfPresent(childPath(folder, ".gitignore"));
    if (text !== undefined) files = [{ folder, rules: ignoreRules(text) }, ...files];
    this.byFolder.set(folder, files);
    return files;
  }
}

export function surveyRoot(disk: Disk, root: Entry, isExcluded: (entry: Entry) => boolean): Survey {
  const survey: Survey = { projectFiles: [], toolFiles: [], swiftFiles: [] };
  const ignoreFiles = new IgnoreFiles(disk);
  walk(disk, root, (entry) => {
    if (isProjectFile(entry.name)) {
      if (!isExcluded(entry)) survey.projectFiles.push(entry);
      return false;
    }
    if ((isBazelBuildFile(entry) || isXcodeGenSpec(entry.name)) && !isExcluded(entry)) survey.toolFiles.push(entry);
    // Bazel's links lead to its outputs, and to the sources once more.
    if (entry.isLink && entry.name.startsWith("bazel-")) return false;
    const isWanted = entry.isFolder ? !NEVER_SOURCES.test(entry.name) : isSwiftFile(entry);
    if (!isWanted || isPackageManifest(entry.name) || isExcluded(entry) || ignoreFiles.ignores(entry)) return false;
    if (!entry.isFolder) survey.swiftFiles.push(entry);
    return true;
  });
  return survey;
}
