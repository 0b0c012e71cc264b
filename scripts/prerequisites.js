import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const packageRoot = fileURLToPath(new URL("..", import.meta.url));

/** Installs the dependencies if any is missing, then builds. Prints only to standard error. */
export async function installAndBuild() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8"));
  const isInstalled = (name) => existsSync(join(packageRoot, "node_modules", name, "package.json"));
  if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
    const { status } = spawnSync("npm install --include=dev --no-save", {
      cwd: packageRoot,
      shell: true,
      stdio: ["ignore", 2, 2],
    });
    if (status !== 0) process.exit(2);
  }
  const { bundle } = await import("./bundle.js");
  await bundle();
}
