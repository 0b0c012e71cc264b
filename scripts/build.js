// Bundles into dist/. With --types, also writes the library's type declarations.
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { bundle } from "./bundle.js";
import { packageRoot } from "./prerequisites.js";

const withTypes = process.argv.includes("--types");
await bundle({ keepOldChunks: !withTypes });
if (withTypes) {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--project", "tsconfig.types.json"], { cwd: packageRoot, stdio: "inherit" });
  // tsc does not copy the declarations that it reads.
  cpSync(join(packageRoot, "proto/generated"), join(packageRoot, "dist/types/proto/generated"), {
    recursive: true,
    filter: (path) => !path.endsWith(".js"),
  });
}
