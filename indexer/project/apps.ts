/** The projects of apps, of whichever tool, and what they mean for each other and for packages. */
import type { AppProject } from "./app-project.js";
import type { Claims } from "./claims.js";
import type { Disk, Entry } from "./disk.js";
import type { ModuleDraft } from "./draft.js";
import {
  TUIST_PROJECT,
  TUIST_WORKSPACE,
  isTuistText,
  isXcodeGenSpec,
  isXcodeProject,
  isXcodeWorkspace,
} from "./markers.js";
import type { Packages } from "./packages.js";
import { childPath, isOutsideRoot, isWithin, parentPath } from "./paths.js";
import type { Survey } from "./survey.js";
import type { XcodeTarget } from "./xcode/target-module.js";

/** Each reader is loaded only where it is needed. A generated Xcode project is read in place of its manifest. */
export async function readApps(disk: Disk, survey: Survey, platform: string | undefined): Promise<AppProject[]> {
  const fromRoot = (a: Entry, b: Entry): number => parentPath(a.path).length - parentPath(b.path).length;
  const specs = survey.toolFiles.filter(({ name }) => isXcodeGenSpec(name)).sort(fromRoot);
  const manifests = survey.swiftFiles.filter(
    ({ name, path }) => (name === TUIST_PROJECT || name === TUIST_WORKSPACE) && isTuistText(disk.read(path) ?? ""),
  );
  const generating = new Set([...specs, ...manifests].map(({ path }) => parentPath(path)));
  // Some keep only a generated project's shared schemes in the repository.
  const isStub = ({ name, path }: Entry): boolean =>
    isXcodeProject(name) && generating.has(parentPath(path)) && !disk.isFile(childPath(path, "project.pbxproj"));
  const found = survey.projectFiles
    .filter(({ name, path }) => (isXcodeProject(name) || isXcodeWorkspace(name)) && !path.includes(".playground/"))
    .sort(fromRoot);
  const projects =
    found.length === 0 ? [] : (await import("./xcode/projects.js")).readXcodeProjects(disk, found, platform, isStub);
  const generated = new Set(projects.flatMap(({ path, targets }) => (targets.length > 0 ? parentPath(path) : [])));
  const paths = specs.flatMap(({ path }) => (generated.has(parentPath(path)) ? [] : path));
  if (paths.length > 0)
    projects.push(...(await import("./xcodegen/project.js")).readXcodeGenProjects(disk, paths, platform));
  if (manifests.length > 0) {
    const { TuistProjects } = await import("./tuist/projects.js");
    projects.push(
      ...new TuistProjects(disk, platform, (folder) => generated.has(folder)).read(manifests.sort(fromRoot)),
    );
  }
  return projects;
}

/** That of the first application, or else of the first target. */
function platformOf(targets: XcodeTarget[], orLibrary: boolean): string | undefined {
  return (targets.find((target) => target.isApplication) ?? (orLibrary ? targets[0] : undefined))?.module.conditions
    .platform;
}

/** What lies beside an app, or is brought in by it, is built for the app's platform. */
export function appPlatformAt(projects: AppProject[], folder: string): string | undefined {
  const around = projects.filter(({ path }) => isOutsideRoot(folder) || isWithin(folder, parentPath(path)));
  return platformOf(
    around.flatMap(({ targets }) => targets),
    false,
  );
}

/** What a project's packages are built for. A workspace has the platform of the projects in its folder. */
export function clientPlatform(projects: AppProject[], project: AppProject): string | undefined {
  const home = parentPath(project.path);
  const members = project.targets.length > 0 ? [project] : projects.filter(({ path }) => isWithin(path, home));
  return platformOf(
    members.flatMap(({ targets }) => targets),
    true,
  );
}

/** Gives the modules of the package products that the targets link. */
export function linkProducts(targets: XcodeTarget[], packages: Packages | undefined): ModuleDraft[] {
  return targets.flatMap(({ module, products }) =>
    products.flatMap((name) => {
      const found = packages?.product(name);
      if (found === undefined) (module.absentProducts ??= []).push(name);
      module.dependencies.push(...(found ?? []));
      return found ?? [];
    }),
  );
}

/** A library or test suite that has one target for each platform is indexed for one of them. */
export function admitTargets(claims: Claims, targets: XcodeTarget[], packageModules: readonly ModuleDraft[]): void {
  const twins = new Map<string, ModuleDraft>();
  const ordered = targets.toSorted((a, b) => Number(b.isNative) - Number(a.isNative));
  for (const { module } of ordered) {
    if (module.files.length === 0) continue;
    const key = [module.role === "test" ? "" : module.name, ...module.files.map((file) => file.realPath).sort()].join(
      "\0",
    );
    const twin = twins.get(key);
    if (twin === undefined) {
      twins.set(key, module);
    } else {
      module.files = [];
      module.clang = undefined;
      module.dependencies = [twin];
    }
  }
  // An app that compiles a package's sources itself uses them with no import, and so needs them in its own module.
  const applications = new Set(targets.flatMap(({ module, isApplication }) => (isApplication ? module : [])));
  claims.admit(
    ordered.map(({ module }) => module),
    (draft, owner) =>
      applications.has(draft) &&
      packageModules.includes(owner) &&
      owner.name !== draft.name &&
      !draft.dependencies.includes(owner),
  );
}
