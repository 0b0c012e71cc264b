// Builds swiftdex.vsix: the extension, with the server in server/ as npm would install it.
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const here = fileURLToPath(new URL(".", import.meta.url));
const root = join(here, "../..");
const readJson = (...path) => JSON.parse(fs.readFileSync(join(...path), "utf8"));

for (const folder of [root, here]) {
  if (fs.existsSync(join(folder, "node_modules"))) continue;
  execFileSync("npm", ["ci", "--ignore-scripts"], {
    cwd: folder,
    stdio: "inherit",
    shell: process.platform === "win32",
  });
}
const { build } = await import("esbuild");
const { createVSIX } = await import("@vscode/vsce");
const { bundle } = await import("../../scripts/bundle.js");

/** The licences of the packages that a lockfile installs for use at run time. */
function notices(folder) {
  const used = Object.entries(readJson(folder, "package-lock.json").packages).filter(
    ([path, { dev }]) => path && !dev && fs.existsSync(join(folder, path)),
  );
  return used.map(([path, { version, license }]) => {
    const files = fs.readdirSync(join(folder, path)).filter((name) => /^licen[cs]e/i.test(name));
    const texts = files.map((name) => fs.readFileSync(join(folder, path, name), "utf8"));
    return [`${path.split("node_modules/").at(-1)} ${version} (${license})`, ...texts].join("\n\n");
  });
}

execFileSync(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "-p", here], { stdio: "inherit" });
await bundle({ keepOldChunks: false });

const stage = fs.mkdtempSync(join(tmpdir(), "swiftdex-vsix-"));
try {
  const copy = (from, to) =>
    fs.cpSync(join(root, from), join(stage, to), {
      recursive: true,
      filter: (path) => !path.endsWith(".cache") && path !== join(root, "dist/types"),
    });
  // All JavaScript is bundled. LevelDB's addon is found through `level`, and comes prebuilt for each system.
  const addon = ["level/package.json", "classic-level/package.json", "classic-level/prebuilds"];
  for (const path of ["package.json", "dist", "catalogs", ...addon.map((name) => `node_modules/${name}`)])
    copy(path, `server/${path}`);
  copy("LICENSE", "LICENSE");
  copy("editors/vscode/README.md", "README.md");
  fs.writeFileSync(join(stage, "NOTICES.txt"), [...notices(root), ...notices(here)].join("\n\n----\n\n"));
  fs.writeFileSync(join(stage, ".vscodeignore"), "");

  const { scripts, dependencies, devDependencies, ...manifest } = readJson(here, "package.json");
  const { version } = readJson(root, "package.json");
  fs.writeFileSync(join(stage, "package.json"), JSON.stringify({ ...manifest, version }, undefined, 2));
  await build({
    entryPoints: [join(here, "extension.ts")],
    outfile: join(stage, manifest.main),
    bundle: true,
    platform: "node",
    target: "node20",
    external: ["vscode"],
  });
  const packagePath = join(here, "swiftdex.vsix");
  await createVSIX({ cwd: stage, packagePath, dependencies: false, allowMissingRepository: true });
} finally {
  fs.rmSync(stage, { recursive: true, force: true });
}
