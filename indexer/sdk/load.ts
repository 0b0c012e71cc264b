import { readFileSync } from "node:fs";
import type { Sdk, SdkModule } from "../semantics/model/inputs.js";
import { isApplePlatform } from "../syntax/conditions.js";
import { catalogFiles, outlineFiles, shippedCatalogFolder, userCatalogFolders } from "./folders.js";
import { CatalogModule } from "./format/decode.js";
import { OutlineModule } from "./outline-module.js";

/** The shipped catalogs are Linux's, and have these. */
const NOT_ON_APPLE_PLATFORMS =
  /^(Glibc|SwiftGlibc|CDispatch|Foundation(Networking|Essentials|Internationalization|XML))$/;

/** The catalogs in these folders, and then the shipped ones. A module's file is read when it is first asked for. */
export function openSdk(extraCatalogFolders: string[] = userCatalogFolders()): Sdk {
  const files = catalogFiles(extraCatalogFolders);
  const outlines = outlineFiles();
  const catalog = memoized((name) => {
    const path = files.get(name);
    return path === undefined ? undefined : openCatalog(path);
  });
  const onApplePlatforms = memoized((name): SdkModule | undefined => {
    const outline = outlines.get(name);
    if (outline === undefined) return NOT_ON_APPLE_PLATFORMS.test(name) ? undefined : catalog(name);
    const own = files.get(name)?.startsWith(shippedCatalogFolder()) ? undefined : catalog(name);
    return new OutlineModule(openCatalog(outline), own?.origin.target.includes("linux") ? undefined : own);
  });
  return {
    module: (name, target) => (target && isApplePlatform(target.platform) ? onApplePlatforms(name) : catalog(name)),
    crossImportOverlays: [...outlines.keys()].flatMap((name) => {
      const modules = /^_([^_]+)_([^_]+)$/.exec(name)?.slice(1);
      return modules ? { name, modules } : [];
    }),
  };
}

function memoized<Value>(open: (name: string) => Value): (name: string) => Value {
  const known = new Map<string, Value>();
  return (name) => (known.has(name) ? known : known.set(name, open(name))).get(name) as Value;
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
