/** The names by which a folder shows that it holds a project. */

export const CONFIG_FILE = "swiftdex.json";
export const PACKAGE_MANIFEST = "Package.swift";
export const COMPILATION_DATABASE = "compile_commands.json";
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
