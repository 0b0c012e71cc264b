import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { applyCompilerFlags, splitWords } from "../../indexer/project/compiler-flags.js";
import { compilerOfEnvironment } from "../../indexer/project/compiler-version.js";
import { DEFAULT_PLATFORM, plainConditions } from "../../indexer/project/draft.js";
import type { BuildConditions } from "../../indexer/syntax/conditions.js";
import { RequestError } from "./request.js";

export interface CompilerArguments {
  moduleName: string | undefined;
  /** Absolute. */
  files: string[];
  conditions: BuildConditions;
  /** Absolute, as are the search paths. */
  bridgingHeader: string | undefined;
  searchPaths: string[];
}

/** Reads what matters to the front end from `key.compilerargs`; other flags are ignored. */
export function parseCompilerArguments(given: readonly string[]): CompilerArguments {
  const valueOf = (words: readonly string[], name: string): string | undefined =>
    words.includes(name) ? words[words.lastIndexOf(name) + 1] : undefined;
  const folder = valueOf(given, "-working-directory") ?? ".";
  const words = given.flatMap((word) => (word.startsWith("@") ? responseFile(resolve(folder, word.slice(1))) : word));
  const conditions = plainConditions(DEFAULT_PLATFORM);
  conditions.compiler = compilerOfEnvironment();
  applyCompilerFlags(conditions, words);
  if (words.includes("-enable-objc-interop") && conditions.platform === DEFAULT_PLATFORM) conditions.platform = "macOS";
  const own = words.filter((word) => word !== "-Xcc" && word !== "-Xfrontend");
  const bridgingHeader = valueOf(own, "-import-objc-header");
  const searchPaths = own.flatMap((word, index) =>
    word === "-I" ? (own[index + 1] ?? []) : word.startsWith("-I") ? word.slice(2) : [],
  );
  const files = words.filter((word) => word.endsWith(".swift") && !word.startsWith("-"));
  return {
    moduleName: valueOf(words, "-module-name"),
    files: [...new Set(files.map((file) => resolve(folder, file)))],
    conditions,
    bridgingHeader: bridgingHeader && resolve(folder, bridgingHeader),
    searchPaths: searchPaths.map((path) => resolve(folder, path)),
  };
}

function responseFile(path: string): string[] {
  try {
    return splitWords(readFileSync(path, "utf8"));
  } catch (error) {
    throw new RequestError(`cannot read the response file ${path}: ${(error as NodeJS.ErrnoException).code}`);
  }
}
