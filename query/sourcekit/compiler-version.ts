import { compilerOfEnvironment } from "../../indexer/project/compiler-version.js";
import { LATEST_COMPILER } from "../../indexer/syntax/compilers.js";
import { type Dictionary, keyed } from "./request.js";

/** The version that a request with its own `key.compilerargs` is read as. */
export function compilerVersion(): Dictionary {
  const [major, minor = 0, patch = 0] = (compilerOfEnvironment() ?? LATEST_COMPILER).split(".").map(Number);
  return keyed({ version_major: major, version_minor: minor, version_patch: patch });
}
