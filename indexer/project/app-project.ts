import type { XcodeTarget } from "./xcode/target-module.js";

/** An Xcode project or workspace, or the manifest from which XcodeGen or Tuist would generate one. */
export interface AppProject {
  /** The project file. Its folder is the project's home. */
  path: string;
  targets: XcodeTarget[];
  /** Whether it may have targets that could not be read. */
  isIncomplete: boolean;
  /** Folders. */
  localPackages: string[];
  /** The last components of their URLs, or their identities in a registry. */
  remotePackages: string[];
}

export function emptyProject(path: string): AppProject {
  return { path, targets: [], isIncomplete: false, localPackages: [], remotePackages: [] };
}

/** Ends the warning for a project file that could not be read in full. */
export const FALLBACK_NOTE = "the other files in its folder form one module, unless swiftdex.json states the modules";
