import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const CATALOG_SUFFIX = ".catalog";
/** `Origin.source` of a catalog that was compiled from an outline. */
export const OUTLINE_SOURCE = "outline";

/** The folders of the user's own catalogs, in order of precedence. `swiftdex sdk generate` writes to the first. */
export function userCatalogFolders(environment: NodeJS.ProcessEnv = process.env): string[] {
  const listed = environment.SWIFTDEX_CATALOGS?.split(delimiter).filter(Boolean) ?? [];
  if (listed.length > 0) return listed.map((folder) => resolve(folder));
  return [join(environment.XDG_DATA_HOME || join(homedir(), ".local", "share"), "swiftdex", "catalogs")];
}

/** This code runs from the sources and from bundles at other depths, so the package's root is searched for. */
function packageRoot(): string {
  const start = dirname(fileURLToPath(import.meta.url));
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, "package.json")) && existsSync(join(folder, "catalogs"))) return folder;
  }
  throw new Error(`the SDK catalogs are missing: no package above ${start} has a catalogs folder; reinstall swiftdex`);
}

export function shippedCatalogFolder(): string {
  return join(packageRoot(), "catalogs");
}

/** The shipped catalogs of Swift 6.0 are whole. Those of the latest toolchain hold what differs, in a folder below. */
export type ShippedCatalogs = "6.0" | typeof LATEST_CATALOGS;
export const LATEST_CATALOGS = "6.2";

/** The file of each module's catalog. An earlier folder wins, and the shipped catalogs come last. */
export function catalogFiles(
  extraCatalogFolders: string[],
  shipped: ShippedCatalogs = LATEST_CATALOGS,
): Map<string, string> {
  const folder = shippedCatalogFolder();
  return filesIn([...extraCatalogFolders, ...(shipped === "6.0" ? [] : [join(folder, shipped)]), folder]);
}

/** The catalog that the build compiled from each module's outline. */
export function outlineFiles(): Map<string, string> {
  return filesIn([join(packageRoot(), "dist", "outlines")]);
}

function filesIn(folders: string[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const folder of folders) {
    if (!existsSync(folder)) continue;
    for (const file of readdirSync(folder).sort()) {
      const module = file.slice(0, -CATALOG_SUFFIX.length);
      if (file.endsWith(CATALOG_SUFFIX) && !files.has(module)) files.set(module, join(folder, file));
    }
  }
  return files;
}
