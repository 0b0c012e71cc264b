import { catalogFiles, OUTLINE_SOURCE, outlineFiles, userCatalogFolders } from "../../indexer/sdk/folders.js";
import { defineCommand, ExitStatus } from "../command.js";
import { type Output, plural } from "../output.js";

interface Generation {
  modules: string[];
  interfaces: string | undefined;
  target: string | undefined;
  include: string[];
  output: string | undefined;
  differences: boolean;
}

export const command = defineCommand({
  summary: "List the SDK catalogs and outlines in use, or generate more",
  positionals: {
    action: {
      type: "string",
      choices: ["list", "generate"],
      default: "list",
      describe: "list (the default) or generate",
    },
    modules: { type: "string", repeats: true, describe: "Only these modules; generate adds those that they export" },
  },
  options: {
    interfaces: {
      type: "string",
      describe: "Generate from the .swiftinterface files and headers in this folder, not from the toolchain",
    },
    target: { type: "string", describe: "With --interfaces, a part of the target's name, such as arm64e-apple-ios" },
    include: {
      type: "string",
      alias: "I",
      repeats: true,
      describe: "A further folder in which the toolchain finds modules",
    },
    output: { type: "string", describe: "Where to write the catalogs (default: your catalog folder)" },
    differences: {
      type: "boolean",
      describe: "Store only what differs from the catalogs in the folder above --output",
    },
  },
  examples: [
    ["sdk", "Each catalog with its origin"],
    ["sdk generate", "The standard modules, from the toolchain on the PATH"],
    ["sdk generate SwiftUI --interfaces iPhoneOS.sdk", "One module, from an SDK's folder"],
  ],
  async run({ action, json, ...generation }, { output }) {
    if (action === "generate") return generate(generation, json, output);
    const { interfaces, target, include, output: folder } = generation;
    if ((interfaces ?? target ?? include[0] ?? folder) || generation.differences)
      throw new Error("that option is for swiftdex sdk generate");
    return list(generation.modules, json, output);
  },
});

async function list(modules: string[], json: boolean, output: Output): Promise<ExitStatus> {
  const { openCatalog, shippedCatalogsFor } = await import("../../indexer/sdk/load.js");
  const { compilerOfEnvironment } = await import("../../indexer/project/compiler-version.js");
  const tables = [
    catalogFiles(userCatalogFolders(), shippedCatalogsFor({ compiler: compilerOfEnvironment() })),
    outlineFiles(),
  ];
  const pathsOf = (module: string): string[] => tables.flatMap((files) => files.get(module) ?? []);
  const wanted = modules.length > 0 ? modules : [...new Set(tables.flatMap((files) => [...files.keys()]))].sort();
  const width = Math.max(...wanted.map((module) => module.length));
  for (const module of wanted) {
    if (pathsOf(module).length === 0) output.note(`there is no catalog of ${module}; see swiftdex sdk --help`);
    for (const path of pathsOf(module)) {
      const { origin } = openCatalog(path);
      const described = origin.source === OUTLINE_SOURCE ? ["outline, partial"] : [origin.compiler, origin.target];
      if (json) output.json({ module, ...origin, path });
      else output.line([module.padEnd(width), ...described, path].filter(Boolean).join("  "));
    }
  }
  return wanted.some((module) => pathsOf(module).length > 0) ? ExitStatus.Found : ExitStatus.NothingFound;
}

async function generate(generation: Generation, json: boolean, output: Output): Promise<ExitStatus> {
  const { modules, interfaces, target, include, output: folder = userCatalogFolders()[0] } = generation;
  if (target && !interfaces) throw new Error("--target needs --interfaces");
  if (include.length > 0 && interfaces) throw new Error("--include is for a toolchain, not for --interfaces");
  const { generateCatalogs } = await import("../../indexer/sdk/generate/generate.js");
  const { interfaceFolderSource, toolchainSource } = await import("../../indexer/sdk/generate/sources.js");
  const source = interfaces ? interfaceFolderSource(interfaces, target) : toolchainSource(include);
  let count = 0;
  for (const { warnings, ...catalog } of generateCatalogs(source, modules, folder, generation.differences)) {
    count++;
    for (const warning of warnings) output.warn(`${catalog.module}: ${warning}`);
    if (json) output.json(catalog);
    else output.line(`${catalog.path}: ${plural(catalog.bytes, "byte")}`);
    await output.flush();
  }
  if (count > 0) return ExitStatus.Found;
  output.note(`${source.description} has none of the standard modules`);
  return ExitStatus.NothingFound;
}
