/** The names by which a folder shows that it holds a project. */

export const CONFIG_FILE = "swiftdex.json";
export const PACKAGE_MANIFEST = "Package.swift";
export const COMPILATION_DATABASE = "compile_commands.json";
export const TUIST_PROJECT = "Project.swift";
export const TUIST_WORKSPACE = "Workspace.swift";
export const TUIST_FOLDER = "Tuist";
export const STORE_FOLDER = ".swiftdex";

export function isXcodeProject(name: string): boolean {
  return name.endsWith(".xcodeproj");
}

export function isXcodeWorkspace(name: string): boolean {
  return name.endsWith(".xcworkspace");
}

export function isProjectFile(name: string): boolean {
  return (
    name === CONFIG_FILE ||
    name === PACKAGE_MANIFEST ||
    name === COMPILATION_DATABASE ||
    isXcodeProject(name) ||
    isXcodeWorkspace(name)
  );
}

export function isPackageManifest(name: string): boolean {
  return name === PACKAGE_MANIFEST || (name.startsWith("Package@swift-") && name.endsWith(".swift"));
}

export function isPackageText(text: string): boolean {
  return /swift-tools-version|\bimport\s+PackageDescription\b/.test(text);
}

export function isTuistText(text: string): boolean {
  return /^\s*(@\w+\s+)*import\s+ProjectDescription(Helpers)?\b/m.test(text);
}

/** Whether a Swift file is Tuist's, and no part of what it builds. The text is read only for a likely name. */
export function isTuistManifest(path: string, read: () => string): boolean {
  if (/(^|\/)ProjectDescriptionHelpers\//.test(path)) return true;
  return /(^|\/)(Tuist\/.*|Project|Workspace|Tuist|Plugin)\.swift$/.test(path) && isTuistText(read());
}

export function isXcodeGenSpec(name: string): boolean {
  return name === "project.yml" || name === "project.yaml";
}

/** Other tools have a `project.yml` too. */
export function isXcodeGenText(text: string): boolean {
  return /^["']?(targets|include|targetTemplates)["']?\s*:/m.test(text);
}

export function isBazelBuildFile({ name, isFolder }: { name: string; isFolder: boolean }): boolean {
  return !isFolder && (name === "BUILD" || name === "BUILD.bazel");
}

export function isBazelRootFile(name: string): boolean {
  return name === "MODULE.bazel" || name === "WORKSPACE" || name === "WORKSPACE.bazel";
}
