/** Which compiler a project is read for. */
import { canonicalCompiler, compilerOfVersionFile } from "../syntax/compilers.js";
import type { Disk } from "./disk.js";

const VERSION_FILE = ".swift-version";

/**
 * The first that is given of the option, the variable, the config file's and `.swift-version`. Undefined stands for
 * the latest: a tools version is only a minimum.
 */
export function chooseCompiler(
  disk: Disk,
  option: string | undefined,
  configured: string | undefined,
): string | undefined {
  if (option !== undefined) return canonicalCompiler(option);
  const stated = compilerOfEnvironment() ?? configured;
  return stated ?? (disk.isFile(VERSION_FILE) ? compilerOfVersionFile(disk.read(VERSION_FILE) ?? "") : undefined);
}

export function compilerOfEnvironment(): string | undefined {
  const text = process.env.SWIFTDEX_COMPILER;
  try {
    return text ? canonicalCompiler(text) : undefined;
  } catch (error) {
    throw new Error(`SWIFTDEX_COMPILER: ${(error as Error).message}`, { cause: error });
  }
}
