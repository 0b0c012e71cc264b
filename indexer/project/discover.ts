import { statSync } from "node:fs";
import { resolve } from "node:path";
import { type AppProject, FALLBACK_NOTE } from "./app-project.js";
import { admitTargets, appPlatformAt, clientPlatform, linkProducts, readApps } from "./apps.js";
import { addClangParts } from "./clang/parts.js";
import { Claims } from "./claims.js";
import { findCompilationDatabases, readCompilationDatabase } from "./compilation-database.js";
import { chooseCompiler } from "./compiler-version.js";
import { readConfig } from "./config.js";
import { Disk, type Entry } from "./disk.js";
import { type ModuleDraft, canonicalPlatform } from "./draft.js";
import {
  COMPILATION_DATABASE,
  CONFIG_FILE,
  PACKAGE_MANIFEST,
  isBazelBuildFile,
  isPackageText,
  isTuistManifest,
} from "./markers.js";
import type { DiscoveryOptions, Project } from "./model.js";
import type { PackageBuild, Packages } from "./packages.js";
import { ancestorsOf, parentPath } from "./paths.js";
import { PlatformInference } from "./platform/inference.js";
import { type Survey, surveyRoot } from "./survey.js";
import { draftUnclaimed } from "./unclaimed.js";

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

  const survey = surveyRoot(disk, rootEntry, isExcluded);
  const named = (name: string): Entry[] =>
    survey.projectFiles.filter((entry) => entry.name === name && !entry.isFolder);
  const inference = new PlatformInference(disk);
  const apps = await readApps(disk, survey, platform);
  const targets = apps.flatMap((project) => project.targets);
  const manifests = named(PACKAGE_MANIFEST).filter(({ path }) => isPackage(disk, path));
  const build = { platform, compiler, traits: options.traits ?? config?.traits };
  const packages = await readPackages(disk, manifests, apps, build, inference);
  const databases = findCompilationDatabases(disk, named(COMPILATION_DATABASE));
  const readDatabases = (paths: string[]): ModuleDraft[] =>
    paths.flatMap((path) => readCompilationDatabase(disk, path, platform));

  const claims = new Claims(isExcluded);
  claims.admit(config?.modules ?? []);
  claims.admit(
    named(CONFIG_FILE).flatMap(({ path }) => (path === CONFIG_FILE ? [] : readConfig(disk, path, platform).modules)),
  );
  claims.admit(readDatabases(databases.preferred));
  const products = linkProducts(targets, packages);
  const packageModules = packages?.modules(products) ?? [];
  claims.admit(packageModules);
  admitTargets(claims, targets, packageModules);
  claims.admit(readDatabases(databases.others));
  const sources = [...survey.swiftFiles, ...named(PACKAGE_MANIFEST)].filter(
    (file) => !manifests.includes(file) && !isTuistManifest(file.path, () => disk.read(file.path) ?? ""),
  );
  const bazel = await admitBazel(disk, claims, survey, sources, platform);

  const ownModules = new Set(claims.modules.map(({ name }) => name));
  inference.apply(
    claims.modules.filter((draft) => draft.hasDefaultPlatform),
    ownModules,
  );
  const unclaimed = draftUnclaimed(
    disk,
    sources.filter((file) => !claims.has(file)),
    {
      modules: claims.modules,
      incompleteProjects: [...apps.flatMap(({ path, isIncomplete }) => (isIncomplete ? path : [])), ...bazel.unread],
      rootModuleName: options.module,
      platformAt: (folder) =>
        platform ?? (disk.isFile(PACKAGE_MANIFEST) ? undefined : (appPlatformAt(apps, folder) ?? bazel.platform)),
    },
  );
  for (const draft of unclaimed)
    if (platform === undefined && draft.hasDefaultPlatform) inference.apply([draft], ownModules);
  claims.admit(unclaimed);

  await addClangParts(disk, claims.modules, isExcluded);
  const modules = claims.finish([...(config?.defines ?? []), ...(options.defines ?? [])], compiler);
  const absentPackages = packages?.absentPackages() ?? [];
  const { observed, warnings } = disk;
  const platformEvidence = inference.summary(modules);
  return {
    root: disk.root,
    modules,
    manifests: [...disk.filesRead].sort(),
    observed,
    platformEvidence,
    absentPackages,
    warnings,
  };
}

/** An ordinary source file may be named `Package.swift` too. */
function isPackage(disk: Disk, path: string): boolean {
  return path === PACKAGE_MANIFEST || isPackageText(disk.read(path) ?? "");
}

async function readPackages(
  disk: Disk,
  manifests: Entry[],
  apps: AppProject[],
  build: PackageBuild,
  inference: PlatformInference,
): Promise<Packages | undefined> {
  const clients = apps
    .filter(({ localPackages, remotePackages }) => localPackages.length + remotePackages.length > 0)
    .map((project) => ({ ...project, home: parentPath(project.path), platform: clientPlatform(apps, project) }));
  // `Tuist/Package.swift` only lists an app's dependencies.
  const own = manifests
    .map(({ path }) => parentPath(path))
    .filter((folder) => !apps.some(({ path }) => path === folder));
  if (own.length === 0 && clients.length === 0) return undefined;
  const packages = new (await import("./packages.js")).Packages(disk, build, inference);
  own.sort((a, b) => a.length - b.length);
  packages.read(own, clients, (folder) => appPlatformAt(apps, folder));
  return packages;
}

/**
 * Many packages carry BUILD files beside their own manifests, so these count only for the files that are left.
 * `unread` has the BUILD files that could not be read in full, and have Swift files that no rule claims.
 */
async function admitBazel(
  disk: Disk,
  claims: Claims,
  survey: Survey,
  sources: Entry[],
  platform: string | undefined,
): Promise<{ unread: string[]; platform?: string }> {
  const buildFiles = new Map(survey.toolFiles.filter(isBazelBuildFile).map(({ path }) => [parentPath(path), path]));
  const homes = new Set(claims.modules.flatMap(({ home, files }) => (files.length > 0 ? home : [])));
  const left = (): string[] =>
    sources.flatMap((file) => {
      const folders = claims.has(file) ? [] : ancestorsOf(file.path);
      return folders.find((folder) => buildFiles.has(folder) || homes.has(folder)) ?? [];
    });
  if (buildFiles.size === 0 || !left().some((folder) => !homes.has(folder))) return { unread: [] };
  const bazel = (await import("./bazel/rules.js")).readBazel(disk, [...buildFiles.values()], platform);
  claims.admit(bazel.modules);
  const unread = [...new Set(left())].flatMap((folder) => {
    const path = homes.has(folder) ? undefined : buildFiles.get(folder);
    if (path === undefined || !bazel.problems.has(path)) return [];
    disk.warn(path, `could not be read in full (${bazel.problems.get(path)}); ${FALLBACK_NOTE}`);
    return path;
  });
  return { unread, platform: bazel.platform };
}
