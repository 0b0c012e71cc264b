import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after } from "node:test";
import type { Project, ProjectModule } from "../../../indexer/project/model.js";

const scratch = mkdtempSync(join(tmpdir(), "swiftdex-project-"));
after(() => rmSync(scratch, { recursive: true, force: true }));
// No test may see the user's own cache or derived data.
export const HOME = (process.env.HOME = process.env.USERPROFILE = join(scratch, "home"));
process.env.XDG_CACHE_HOME = join(HOME, "cache");

/** Writes files into a new folder named `my-app`, and gives its path. A text `-> target` makes a link. */
export function layOut(files: Record<string, string>): string {
  const root = join(mkdtempSync(join(scratch, "case-")), "my-app");
  mkdirSync(root);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    if (text.startsWith("-> ")) symlinkSync(text.slice(3), join(root, path));
    else writeFileSync(join(root, path), text);
  }
  return root;
}

export function emptyFiles(...paths: string[]): Record<string, string> {
  return Object.fromEntries(paths.map((path) => [path, ""]));
}

export function manifest(args: string, toolsVersion = "5.9"): string {
  return `// swift-tools-version:${toolsVersion}\nimport PackageDescription\nlet package = Package(name: "P", ${args})\n`;
}

export function filesByModule(project: Project): Record<string, string[]> {
  return Object.fromEntries(project.modules.map(({ id, files }) => [id, files]));
}

export function moduleOf(project: Project, id: string): ProjectModule {
  const module = project.modules.find((item) => item.id === id);
  if (module === undefined) throw new Error(`no module ${id} among ${project.modules.map((item) => item.id).join()}`);
  return module;
}

export function fixture(path: string): string {
  return readFileSync(new URL(`../../../fixtures/projects/${path}`, import.meta.url), "utf8");
}

/** The manifests of a Tuist app with one feature. */
export const TUIST_MANIFESTS = Object.fromEntries(
  ["App/Project.swift", "Features/Cart/Project.swift", "Tuist/ProjectDescriptionHelpers/Templates.swift"].map(
    (path) => [path, fixture(`tuist/${path}`)],
  ),
);

/** The files of a package in `folder` with one library, whose product and target have this name. */
export function library(folder: string, name: string, args = ""): Record<string, string> {
  const products = `products: [.library(name: "${name}", targets: ["${name}"])]`;
  return {
    [`${folder}/Package.swift`]: manifest(`${products}, ${args} targets: [.target(name: "${name}")]`, "6.1"),
    [`${folder}/Sources/${name}/${name}.swift`]: "",
  };
}
