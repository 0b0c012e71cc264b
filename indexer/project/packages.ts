import type { Disk } from "./disk.js";
import { type ModuleDraft, moduleNameFor } from "./draft.js";
import { type PackageDescription, describePackage } from "./manifest/description.js";
import { selectManifest } from "./manifest/selection.js";
import { PACKAGE_MANIFEST } from "./markers.js";
import { type LocatedTarget, locateTargets, snippetTargets } from "./package-targets.js";
import { childPath, joinPath } from "./paths.js";

interface Package {
  home: string;
  description: PackageDescription;
  manifest: string;
  targets: Map<LocatedTarget, ModuleDraft>;
  /** By the target's name. */
  modules: Map<string, ModuleDraft>;
  dependencies: Package[];
}

/** The SwiftPM packages of a project. Each is read once, however many others depend on it. */
export class Packages {
  private readonly byRealPath = new Map<string, Package>();
  /** By SwiftPM's identity: the folder's name, in lower case. */
  private readonly byIdentity = new Map<string, Package>();

  constructor(
    private readonly disk: Disk,
    private readonly platformAt: (folder: string) => string,
    private readonly compiler: string | undefined,
  ) {}

  /** Reads the project's own packages, those that it only refers to, and all their dependencies that are on disk. */
  read(own: string[], referenced: string[]): void {
    const roots = [
      ...own.map((folder) => this.load(folder, false, this.platformAt(folder))),
      ...referenced.map((folder) => this.load(folder, true, this.platformAt(folder))),
    ];
    const resolved = new Set<Package>();
    for (const root of roots) {
      if (root !== undefined) this.resolve(root, joinPath(root.home, ".build/checkouts"), resolved);
    }
    for (const item of this.byRealPath.values()) linkTargets(item);
  }

  modules(): ModuleDraft[] {
    return [...this.byRealPath.values()].flatMap((item) => [...item.targets.values()]);
  }

  /** The modules of the first product with this name. */
  product(name: string): ModuleDraft[] {
    return productModules([...this.byRealPath.values()], name);
  }

  private load(path: string, isDependency: boolean, platform: string): Package | undefined {
    const { disk } = this;
    const folder = disk.entry(path);
    if (folder === undefined || !disk.isFile(childPath(folder.path, PACKAGE_MANIFEST))) return undefined;
    const { path: home, realPath } = folder;
    let item = this.byRealPath.get(realPath);
    if (item !== undefined) return item;
    item = readPackage(disk, home, isDependency, platform, this.compiler);
    this.byRealPath.set(realPath, item);
    const identity = disk.folderName(home).toLowerCase();
    if (!this.byIdentity.has(identity)) this.byIdentity.set(identity, item);
    return item;
  }

  private resolve(item: Package, checkouts: string, resolved: Set<Package>): void {
    if (resolved.has(item)) return;
    resolved.add(item);
    const { disk } = this;
    const { localDependencies, remoteDependencies, conditions } = item.description;
    const local = localDependencies.map((path) => {
      const dependency = this.load(disk.locate(item.home, path), true, conditions.platform);
      if (dependency === undefined) disk.warn(item.manifest, `depends on the package at '${path}', which is not there`);
      return dependency;
    });
    const remote = remoteDependencies.map((name) => {
      const known = this.byIdentity.get(name.toLowerCase());
      if (known !== undefined) return known;
      const checkout = disk.entryIgnoringCase(childPath(checkouts, name));
      return checkout && this.load(checkout.path, true, conditions.platform);
    });
    item.dependencies = [...local, ...remote].filter((dependency) => dependency !== undefined);
    for (const dependency of item.dependencies) this.resolve(dependency, checkouts, resolved);
  }
}

function readPackage(disk: Disk, home: string, isDependency: boolean, platform: string, compiler?: string): Package {
  const manifest = selectManifest(disk, home, compiler);
  const description = describePackage(manifest.text, manifest.toolsVersion, platform, compiler);
  if (description.problems.length > 0) {
    const problems = [...new Set(description.problems)].join("; ");
    disk.warn(manifest.path, `could not be evaluated in full (${problems}); the folder conventions fill in`);
  }
  if (isDependency) description.targets = description.targets.filter((target) => target.kind === "regular");
  const located = locateTargets(disk, home, manifest.path, description);
  const wanted = isDependency
    ? located.filter((target) => target.kind === "regular")
    : [...located, ...snippetTargets(disk, home, description, located)];
  const targets = new Map<LocatedTarget, ModuleDraft>();
  for (const target of wanted) {
    targets.set(target, {
      name: moduleNameFor(target.name),
      origin: `SwiftPM ${manifest.path}`,
      role: isDependency ? "dependency" : target.kind === "test" ? "test" : "source",
      home,
      files: target.files,
      dependencies: [],
      conditions: target.conditions,
    });
  }
  const modules = new Map([...targets].toReversed().map(([target, module]) => [target.name, module]));
  return { home, manifest: manifest.path, description, targets, modules, dependencies: [] };
}

function targetModules(item: Package, names: string[]): ModuleDraft[] {
  return names.flatMap((name) => item.modules.get(name) ?? []);
}

function productModules(packages: Package[], name: string): ModuleDraft[] {
  const owner = packages.find((item) => item.description.products.has(name));
  return owner === undefined ? [] : targetModules(owner, owner.description.products.get(name) ?? []);
}

function linkTargets(item: Package): void {
  for (const [target, module] of item.targets) {
    module.dependencies = target.dependencies.flatMap((name) => {
      const own = targetModules(item, [name]).filter((other) => other !== module);
      return own.length > 0 ? own : productModules(item.dependencies, name);
    });
  }
}
