import { statSync } from "node:fs";
import { resolve } from "node:path";
import { Claims } from "./claims.js";
import { readCompilationDatabase } from "./compilation-database.js";
import { chooseCompiler } from "./compiler-version.js";
import { readConfig } from "./config.js";
import { Disk, type Entry } from "./disk.js";
import { DEFAULT_PLATFORM, type ModuleDraft, canonicalPlatform } from "./draft.js";
import { COMPILATION_DATABASE, CONFIG_FILE, PACKAGE_MANIFEST, isXcodeProject, isXcodeWorkspace } from "./markers.js";
import type { DiscoveryOptions, Project } from "./model.js";
import type { Packages } from "./packages.js";
import { isOutsideRoot, isWithin, parentPath } from "./paths.js";
import { surveyRoot } from "./survey.js";
import { draftUnclaimed } from "./unclaimed.js";
import type { XcodeProject, XcodeProjects } from "./xcode/projects.js";
import type { XcodeTarget } from "./xcode/target-module.js";

/** Where CMake is usually told to write, and which git usually ignores. */
const BUILD_FOLDER_DATABASE = `build/${COMPILATION_DATABASE}`;

/**
 * Finds the modules under `root`. Reads project files, and never runs them. Throws only for a root that is no folder,
 * an unknown platform, or a mistake in the config file; anything else is a warning.
 */
export async function discoverProject(root: string, options: DiscoveryOptions): Promise<Project> {
  const disk = new Disk(resolve(root));
  const rootEntry = statSync(disk.root, { throwIfNoEntry: false })?.isDirectory() ? disk.entry("") : undefined;
  if (rootEntry === undefined) throw new Error(`${disk.root} is not a folder`);
  const requested = options.platform === undefined ? undefined : canonicalPlatform(options.platform);
  const config = disk.isFile(CONFIG_FILE) ? readConfig(disk, CONFIG_FILE, requested) : undefined;
  const platform = requested ?? config?.platform;
  const compiler = chooseCompiler(disk, options.compiler, config?.compiler);
  const isExcluded = (entry: Entry): boolean => config?.excludes(entry.path + (entry.isFolder ? "/" : "")) ?? false;

  const { projectFiles, swiftFiles } = surveyRoot(disk, rootEntry, isExcluded);
  const named = (name: string): string[] =>
    projectFiles.filter((entry) => entry.name === name && !entry.isFolder).map((entry) => entry.path);
  const xcode = await readXcode(disk, projectFiles, platform);
  const packageFolders = named(PACKAGE_MANIFEST)
    .map(parentPath)
    .filter((folder) => isPackage(disk, folder));
  packageFolders.sort((a, b) => a.length - b.length);
  const platformAt = (folder: string): string =>
    platform ?? (packageFolders[0] === "" ? undefined : appPlatform(xcode.projects, folder)) ?? DEFAULT_PLATFORM;
  const packages = await readPackages(disk, packageFolders, xcode.packageFolders, platformAt, compiler);
  const databases = new Set(named(COMPILATION_DATABASE));
  if (disk.isFolder("build") && disk.isFile(BUILD_FOLDER_DATABASE)) databases.add(BUILD_FOLDER_DATABASE);

  const claims = new Claims(isExcluded);
  claims.admit(config?.modules ?? []);
  claims.admit(
    named(CONFIG_FILE).flatMap((path) => (path === CONFIG_FILE ? [] : readConfig(disk, path, platform).modules)),
  );
  claims.admit(packages?.modules() ?? []);
  admitXcodeTargets(
    claims,
    xcode.projects.flatMap((project) => project.targets ?? []),
    packages,
  );
  claims.admit([...databases].flatMap((path) => readCompilationDatabase(disk, path, platform)));
  const strays = named(PACKAGE_MANIFEST).flatMap((path) =>
    packageFolders.includes(parentPath(path)) ? [] : (disk.entry(path) ?? []),
  );
  claims.admit(
    draftUnclaimed(
      disk,
      [...swiftFiles, ...strays].filter((file) => !claims.has(file)),
      {
        modules: claims.modules,
        unreadableProjects: xcode.projects.filter((project) => project.targets === undefined).map(({ path }) => path),
        rootModuleName: options.module,
        platformAt,
      },
    ),
  );
  const modules = claims.finish([...(config?.defines ?? []), ...(options.defines ?? [])], compiler);
  const { observed, warnings } = disk;
  return { root: disk.root, modules, manifests: [...disk.filesRead].sort(), observed, warnings };
}

/** An ordinary source file may be named `Package.swift` too. */
function isPackage(disk: Disk, folder: string): boolean {
  if (folder === "") return true;
  return /swift-tools-version|\bimport\s+PackageDescription\b/.test(disk.read(`${folder}/${PACKAGE_MANIFEST}`) ?? "");
}

async function readXcode(disk: Disk, projectFiles: Entry[], platform: string | undefined): Promise<XcodeProjects> {
  const found = projectFiles.filter(
    ({ name, path }) => (isXcodeProject(name) || isXcodeWorkspace(name)) && !path.includes(".playground/"),
  );
  if (found.length === 0) return { projects: [], packageFolders: [] };
  found.sort((a, b) => parentPath(a.path).length - parentPath(b.path).length);
  return (await import("./xcode/projects.js")).readXcodeProjects(disk, found, platform);
}

async function readPackages(
  disk: Disk,
  own: string[],
  referenced: string[],
  platformAt: (folder: string) => string,
  compiler: string | undefined,
): Promise<Packages | undefined> {
  if (own.length === 0 && referenced.length === 0) return undefined;
  const packages = new (await import("./packages.js")).Packages(disk, platformAt, compiler);
  packages.read(own, referenced);
  return packages;
}

/** What lies beside an app, or is brought in by it, is built for the app's platform. */
function appPlatform(projects: XcodeProject[], folder: string): string | undefined {
  const targets = projects
    .filter(({ path }) => isOutsideRoot(folder) || isWithin(folder, parentPath(path)))
    .flatMap((project) => project.targets ?? []);
  return targets.find((target) => target.isApplication)?.module.conditions.platform;
}

/** A library or test suite that has one target for each platform is indexed for one of them. */
function admitXcodeTargets(claims: Claims, targets: XcodeTarget[], packages: Packages | undefined): void {
  const twins = new Map<string, ModuleDraft>();
  const ordered = targets.toSorted((a, b) => Number(b.isNative) - Number(a.isNative));
  for (const { module, products } of ordered) {
    module.dependencies.push(...products.flatMap((name) => packages?.product(name) ?? []));
    if (module.files.length === 0) continue;
    const key = [module.role === "test" ? "" : module.name, ...module.files.map((file) => file.realPath).sort()].join(
      "\0",
    );
    const twin = twins.get(key);
    if (twin === undefined) {
      twins.set(key, module);
    } else {
      module.files = [];
      module.dependencies = [twin];
    }
  }
  claims.admit(ordered.map(({ module }) => module));
}
