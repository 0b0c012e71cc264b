// Bundles into dist/. With --types, also writes the library's type declarations.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { bundle } from "./bundle.js";
import { packageRoot } from "./prerequisites.js";

const withTypes = process.argv.includes("--types");
await bundle({ keepOldChunks: !withTypes });
if (withTypes) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--project", "tsconfig.types.json"], { cwd: packageRoot, stdio: "inherit" });
}
