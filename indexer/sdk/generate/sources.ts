import { readFileSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { filesBelow, SdkHeaders } from "../../clang/sdk-headers.js";
import { openSdk } from "../load.js";
import { sdkPlatform, withHeaders } from "./from-headers.js";
import { catalogFromInterface, type Conversion } from "./from-interface.js";
import { catalogFromSymbolGraph, type SymbolGraph } from "./from-symbol-graph.js";
import { internalConformances } from "./internal-conformances.js";
import { Toolchain } from "./toolchain.js";

/** Something that catalogs can be made from. */
export interface CatalogSource {
  /** Completes "there is no module X in ...". */
  description: string;
  /** What to generate when no module is named. The source need not have them all. */
  defaultModules: string[];
  /** Undefined if the source has no such module. */
  convert(module: string): Conversion | undefined;
}

/** The modules whose catalogs ship with swiftdex, along with those that they export. */
const TOOLCHAIN_MODULES = [
  "Swift",
  "_Concurrency",
  "_StringProcessing",
  "RegexBuilder",
  "Observation",
  "Synchronization",
  "Distributed",
  "_Differentiation",
  "Glibc",
  "Dispatch",
  "CDispatch",
  "Foundation",
  "FoundationNetworking",
  "FoundationXML",
  "CoreFoundation",
  "XCTest",
  "Testing",
  "PackageDescription",
  "CompilerPluginSupport",
  "PackagePlugin",
];

const C_LIBRARY_MODULE = "SwiftGlibc";

export function toolchainSource(searchPaths: string[]): CatalogSource {
  const toolchain = new Toolchain(searchPaths);
  const { compiler, target } = toolchain;
  const graphs = new Map<string, SymbolGraph | undefined>();
  const graphOf = (module: string): SymbolGraph | undefined => {
    if (!graphs.has(module)) graphs.set(module, toolchain.symbolGraph(module));
    return graphs.get(module);
  };
  const fromBinaryModule = (module: string, path: string): Conversion => {
    const text = toolchain.printInterface(module, path);
    const conversion = catalogFromInterface(module, text, { target, source: "swiftmodule" });
    try {
      const graph = text.includes("open class ") ? graphOf(module) : undefined;
      if (graph) conversion.contents.declarations.push(...internalConformances(graph));
    } catch (error) {
      // The API is whole without them.
      conversion.warnings.push(`its internal conformances are left out: ${(error as Error).message}`);
    }
    return conversion;
  };
  return {
    description: `the toolchain (${compiler})`,
    defaultModules: TOOLCHAIN_MODULES,
    convert(module: string): Conversion | undefined {
      const path = toolchain.findSwiftModule(module);
      if (path?.endsWith(".swiftinterface")) return catalogFromInterface(module, readFileSync(path, "utf8"));
      if (path) return fromBinaryModule(module, path);
      const graph = graphOf(module);
      if (!graph) return undefined;
      const library = module === C_LIBRARY_MODULE ? undefined : graphOf(C_LIBRARY_MODULE);
      return catalogFromSymbolGraph(graph, { compiler, target, source: "symbolgraph" }, library);
    },
  };
}

/**
 * The public interfaces in and below a folder: `NAME.swiftmodule/TARGET.swiftinterface` or `NAME.swiftinterface`.
 * Of several for one module, the first in path order serves; with `target`, only bundles' files that name it count.
 * The headers that its module maps name are read too.
 */
export function interfaceFolderSource(folder: string, target?: string): CatalogSource {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${folder} is not a folder`);
  const paths = new Map<string, string>();
  const root = resolve(folder);
  const files = filesBelow(root);
  const headers = new SdkHeaders(root, files, sdkPlatform(root, target), openSdk([]));
  for (const path of files.filter((each) => /(?<!\.private|\.package)\.swiftinterface$/.test(each))) {
    const bundle = /^(.+)\.swiftmodule$/.exec(basename(dirname(path)))?.[1];
    if (bundle && target && !basename(path).includes(target)) continue;
    const module = bundle ?? basename(path, ".swiftinterface");
    if (!paths.has(module)) paths.set(module, path);
  }
  if (paths.size === 0 && headers.names.length === 0)
    throw new Error(`there is no .swiftinterface file${target ? ` for ${target}` : ""} in ${folder}`);
  return {
    description: folder,
    defaultModules: [...new Set([...paths.keys(), ...headers.names])],
    convert(module: string): Conversion | undefined {
      const path = paths.get(module);
      const swiftPart = path === undefined ? undefined : catalogFromInterface(module, readFileSync(path, "utf8"));
      return withHeaders(module, headers, swiftPart, target);
    },
  };
}
