import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve, sep } from "node:path";
import { workspacePathIn } from "../project/remote/derived-data.js";
import { unitsFolderOf } from "./compiler-store.js";

/** Where the store lies in a project's folder of derived data, since Xcode 14 and before it. */
const XCODE_STORES = ["Index.noindex/DataStore", "Index/DataStore"];
/** SwiftPM's own scratch folder, and those of SourceKit-LSP's background indexing. */
const SCRATCH_FOLDERS = [".build", ".build/index-build", ".index-build"];

/** The store that SwiftPM or Xcode last wrote to for this project. */
export function findCompilerStore(root: string, home = homedir()): string {
  const shared = join(home, "Library/Developer/Xcode/DerivedData");
  const derivedData = [
    ...["DerivedData", "build"].flatMap((name) => [join(root, name), ...foldersIn(join(root, name))]),
    ...foldersIn(shared).filter((folder) => isWorkspaceIn(root, folder)),
  ];
  const scratch = SCRATCH_FOLDERS.map((name) => join(root, name));
  const store = newestStore([...scratch.flatMap(packageStores), ...derivedData.flatMap(xcodeStores)]);
  if (store) return store;
  throw new Error(`found no index store of SwiftPM's or Xcode's for ${root}; build the project, or name the store`);
}

/** People also name the folder of derived data or the scratch folder around a store, or the `v5` inside it. */
export function storeNamedBy(path: string): string {
  const folder = resolve(path);
  const around = basename(folder) === "v5" ? [dirname(folder)] : [];
  if (existsSync(unitsFolderOf(folder))) return folder;
  return newestStore([...around, ...xcodeStores(folder), ...packageStores(folder)]) ?? folder;
}

function packageStores(scratch: string): string[] {
  const native = foldersIn(scratch).flatMap((triple) =>
    ["debug", "release"].map((mode) => join(triple, mode, "index/store")),
  );
  // Swift Build keeps its store in `out` itself, or lays that out as Xcode does its derived data.
  const out = join(scratch, "out");
  const products = foldersIn(join(out, "Products")).map((folder) => join(folder, "index/store"));
  return [...native, out, ...xcodeStores(out), ...products];
}

function xcodeStores(derivedData: string): string[] {
  return XCODE_STORES.map((store) => join(derivedData, store));
}

function newestStore(candidates: string[]): string | undefined {
  const timeOf = (store: string): number => statSync(unitsFolderOf(store)).mtimeMs;
  return candidates.filter((store) => existsSync(unitsFolderOf(store))).sort((a, b) => timeOf(b) - timeOf(a))[0];
}

function isWorkspaceIn(root: string, derivedData: string): boolean {
  try {
    const workspace = workspacePathIn(readFileSync(join(derivedData, "info.plist"), "utf8"));
    return workspace !== undefined && (realpathSync.native(workspace) + sep).startsWith(root + sep);
  } catch {
    // It is not a project's folder, or its project is gone.
    return false;
  }
}

function foldersIn(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch {
    return [];
  }
}
