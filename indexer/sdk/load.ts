import { readFileSync } from "node:fs";
import type { Sdk, SdkModule } from "../semantics/model/inputs.js";
import { catalogFiles, userCatalogFolders } from "./folders.js";
import { CatalogModule } from "./format/decode.js";

/** The catalogs in these folders, and then the shipped ones. A module's file is read when it is first asked for. */
export function openSdk(extraCatalogFolders: string[] = userCatalogFolders()): Sdk {
  const files = catalogFiles(extraCatalogFolders);
  const modules = new Map<string, SdkModule>();
  return {
    module(name: string): SdkModule | undefined {
      const path = files.get(name);
      if (path !== undefined && !modules.has(name)) modules.set(name, openCatalog(path));
      return modules.get(name);
    },
  };
}

export function openCatalog(path: string): CatalogModule {
  try {
    return new CatalogModule(readFileSync(path));
  } catch (cause) {
    const reason = cause instanceof RangeError ? "it is damaged" : (cause as Error).message;
    throw new Error(`cannot read the SDK catalog ${path}: ${reason}; delete it, or run swiftdex sdk generate`, {
      cause,
    });
  }
}
