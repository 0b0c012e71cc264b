import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Sdk, SdkModule } from "../semantics/model/inputs.js";
import { isCompilerAtLeast } from "../syntax/compilers.js";
import { type BuildConditions, isApplePlatform } from "../syntax/conditions.js";
import { BuiltinModule } from "./builtin-module.js";
import {
  catalogFiles,
  LATEST_CATALOGS,
  outlineFiles,
  shippedCatalogFolder,
  type ShippedCatalogs,
  userCatalogFolders,
} from "./folders.js";
import { CatalogModule } from "./format/decode.js";
import { OutlineModule } from "./outline-module.js";

/** The shipped catalogs are Linux's, and have these. */
const NOT_ON_APPLE_PLATFORMS =
  /^(Glibc|SwiftGlibc|CDispatch|Foundation(Networking|Essentials|Internationalization|XML))$/;

/** The catalogs in these folders, and then the shipped ones. A module's file is read when it is first asked for. */
export function openSdk(extraCatalogFolders: string[] = userCatalogFolders()): Sdk {
  const outlines = outlineFiles();
  const modulesOf = memoized((shipped: ShippedCatalogs) =>
    openModules(catalogFiles(extraCatalogFolders, shipped), outlines),
  );
  const builtin = new BuiltinModule();
  return {
    module(name, target?: Pick<BuildConditions, "platform" | "compiler">) {
      if (name === builtin.name) return builtin;
      const { catalog, onApplePlatforms } = modulesOf(shippedCatalogsFor(target));
      return target && isApplePlatform(target.platform) ? onApplePlatforms(name) : catalog(name);
    },
    crossImportOverlays: [...outlines.keys()].flatMap((name) => {
      const modules = /^_([^_]+)_([^_]+)$/.exec(name)?.slice(1);
      return modules ? { name, modules } : [];
    }),
  };
}

/** Swift 6.1 gets those of 6.2, which have all that it added. */
export function shippedCatalogsFor(target: { compiler?: string } | undefined): ShippedCatalogs {
  return isCompilerAtLeast(target, "6.1") ? LATEST_CATALOGS : "6.0";
}

type ModuleByName = (name: string) => SdkModule | undefined;

function openModules(
  files: Map<string, string>,
  outlines: Map<string, string>,
): Record<"catalog" | "onApplePlatforms", ModuleByName> {
  const catalog = memoized((name: string) => {
    const path = files.get(name);
    return path === undefined ? undefined : openCatalog(path);
  });
  const onApplePlatforms = memoized((name: string): SdkModule | undefined => {
    const outline = outlines.get(name);
    if (outline === undefined) return NOT_ON_APPLE_PLATFORMS.test(name) ? undefined : catalog(name);
    const own = files.get(name)?.startsWith(shippedCatalogFolder()) ? undefined : catalog(name);
    return new OutlineModule(openCatalog(outline), own?.origin.target.includes("linux") ? undefined : own);
  });
  return { catalog, onApplePlatforms };
}

function memoized<Key, Value>(open: (name: Key) => Value): (name: Key) => Value {
  const known = new Map<Key, Value>();
  return (name) => (known.has(name) ? known : known.set(name, open(name))).get(name) as Value;
}

/** Where the catalog is whose differences the one at `path` may hold. */
export function basePathOf(path: string): string {
  return join(dirname(path), "..", basename(path));
}

export function openCatalog(path: string): CatalogModule {
  try {
    return new CatalogModule(readFileSync(path), () => new CatalogModule(readFileSync(basePathOf(path))));
  } catch (cause) {
    const reason = cause instanceof RangeError ? "it is damaged" : (cause as Error).message;
    throw new Error(`cannot read the SDK catalog ${path}: ${reason}; delete it, or run swiftdex sdk generate`, {
      cause,
    });
  }
}
