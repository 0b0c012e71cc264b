import { isApplePlatform } from "../syntax/conditions.js";
import type { Disk } from "./disk.js";
import { DEFAULT_PLATFORM, type ModuleDraft } from "./draft.js";
import { DEFAULT_TRAITS, type PackageDescription, describePackage } from "./manifest/description.js";
import { type Manifest, selectManifest } from "./manifest/selection.js";
import { PACKAGE_MANIFEST } from "./markers.js";
import type { PackagePin } from "./model.js";
import { draftPackageModule } from "./package-module.js";
import { type LocatedTarget, locateTargets, snippetTargets } from "./package-targets.js";
import { childPath } from "./paths.js";
import type { PlatformInference } from "./platform/inference.js";
import { pluginOutputs } from "./plugin-outputs.js";
import { Checkouts } from "./remote/checkouts.js";
import { isUnreadGenerator } from "./walk.js";

/** How the project's packages are built. */
export interface PackageBuild {
  /** For all of them, where the user states one. */
  platform: string | undefined;
  compiler: string | undefined;
  /** For its own packages, in place of their default traits. */
  traits: string[] | undefined;
}

/** What an app's project asks of SwiftPM. */
export interface PackageClient {
  home: string;
  /** That of its application, if it has one. */
  platform: string | undefined;
  /** Folders. */
  localPackages: string[];
  /** The last components of URLs, or a registry's identities. */
  remotePackages: string[];
}

interface Package {
  home: string;
  /** SwiftPM's: the name of its folder or the last component of its URL, in lower case. */
  identity: string;
  manifest: Manifest;
  isDependency: boolean;
  isRemote: boolean;
  platform: string;
  /** The traits that were asked for. */
  traits: Set<string>;
  description: PackageDescription;
  located: LocatedTarget[] | undefined;
  /** Where its remote dependencies are looked for. */
  builds: Checkouts[];
  dependencies: Package[];
  /** By the target's name. */
  modules: Map<string, ModuleDraft>;
}

/** The SwiftPM packages of a project. Each is read once, however many others depend on it. */
export class Packages {
  private readonly byRealPath = new Map<string, Package>();
  private readonly byIdentity = new Map<string, Package>();
  private readonly checkouts = new Map<string, Checkouts>();
  /** The packages whose dependencies have yet to be followed. One that is described anew comes back here. */
  private readonly pending = new Set<Package>();
  private readonly drafts = new Map<ModuleDraft, Package>();

  constructor(
    private readonly disk: Disk,
    private readonly build: PackageBuild,
    private readonly inference: PlatformInference,
  ) {}

  /**
   * Reads the project's own packages, those that its apps refer to, and all their dependencies that are on disk.
   * `appPlatformAt` gives the platform of an app that a folder lies beside.
   */
  read(own: string[], clients: PackageClient[], appPlatformAt: (folder: string) => string | undefined): void {
    const shared = clients.map(({ home }) => this.checkoutsIn(home));
    for (const folder of own) {
      const user = clients.find(({ localPackages, platform }) => platform && localPackages.includes(folder));
      // Apps beside or below a root package are often its examples, so they do not decide its platform alone.
      const stated = this.build.platform ?? (own[0] === "" ? undefined : (user?.platform ?? appPlatformAt(folder)));
      const item = this.load(folder, false, stated ?? DEFAULT_PLATFORM, [this.checkoutsIn(folder), ...shared]);
      if (item !== undefined && stated === undefined) this.inferPlatform(item, user?.platform);
    }
    for (const { home, platform, localPackages } of clients) {
      const builds = [this.checkoutsIn(home), ...shared];
      for (const folder of localPackages) this.useInApp(this.load(folder, true, this.platformOr(platform), builds));
    }
    for (const { home, platform, remotePackages } of clients) {
      const builds = [this.checkoutsIn(home), ...shared];
      for (const name of remotePackages) this.useInApp(this.loadRemote(name, this.platformOr(platform), builds));
    }
    this.resolve();
    const targets = [...this.byRealPath.values()].map((item) => this.draftModules(item));
    [...this.byRealPath.values()].forEach((item, i) => linkTargets(item, targets[i]));
  }

  /** Of a remote package that only an app brings in, just what `used` reaches: such a package may be vast. */
  modules(used: readonly ModuleDraft[]): ModuleDraft[] {
    const whole = new Set([...this.byRealPath.values()].filter((item) => !item.isDependency));
    for (const item of whole) for (const dependency of item.dependencies) whole.add(dependency);
    const isPruned = (item: Package): boolean => item.isRemote && !whole.has(item);
    const reached = new Set([...used, ...[...this.drafts].flatMap(([draft, item]) => (isPruned(item) ? [] : draft))]);
    for (const draft of reached) for (const dependency of draft.dependencies) reached.add(dependency);
    return [...this.drafts.keys()].filter((draft) => reached.has(draft));
  }

  /** The modules of the first product with this name. Undefined if no package that is on disk has one. */
  product(name: string): ModuleDraft[] | undefined {
    return productModules([...this.byRealPath.values()], name);
  }

  /** What the `Package.resolved` files pin, and is neither on disk nor replaced by a local package. */
  absentPackages(): PackagePin[] {
    const absent = [...this.checkouts.values()].flatMap((checkouts) =>
      [...checkouts.pins.values()].filter(
        ({ identity }) => !this.byIdentity.has(identity) && !checkouts.find(identity),
      ),
    );
    return [...new Map(absent.toReversed().map((pin) => [pin.identity, pin])).values()].reverse();
  }

  private platformOr(platform: string | undefined): string {
    return this.build.platform ?? platform ?? DEFAULT_PLATFORM;
  }

  private checkoutsIn(home: string): Checkouts {
    let checkouts = this.checkouts.get(home);
    if (checkouts === undefined) this.checkouts.set(home, (checkouts = new Checkouts(this.disk, home)));
    return checkouts;
  }

  private load(
    path: string,
    isDependency: boolean,
    platform: string,
    builds: Checkouts[],
    name?: string,
  ): Package | undefined {
    const { disk } = this;
    const folder = disk.entry(path);
    if (folder === undefined || !disk.isFile(childPath(folder.path, PACKAGE_MANIFEST))) return undefined;
    const known = this.byRealPath.get(folder.realPath);
    if (known !== undefined) return known;
    const home = folder.path;
    const manifest = selectManifest(disk, home, this.build.compiler);
    const traits = new Set(isDependency ? [] : (this.build.traits ?? [DEFAULT_TRAITS]));
    const item: Package = {
      ...{ home, manifest, isDependency, platform, traits, builds },
      isRemote: name !== undefined,
      identity: (name ?? disk.folderName(home)).toLowerCase(),
      description: this.describe({ manifest, platform, traits }),
      located: undefined,
      dependencies: [],
      modules: new Map(),
    };
    this.byRealPath.set(folder.realPath, item);
    if (!this.byIdentity.has(item.identity)) this.byIdentity.set(item.identity, item);
    this.pending.add(item);
    return item;
  }

  private loadRemote(name: string, platform: string, builds: Checkouts[]): Package | undefined {
    const known = this.byIdentity.get(name.toLowerCase());
    if (known !== undefined) return known;
    for (const checkouts of new Set(builds)) {
      const folder = checkouts.find(name);
      if (folder !== undefined) return this.load(folder, true, platform, builds, name);
    }
    return undefined;
  }

  private describe({
    manifest,
    platform,
    traits,
  }: Pick<Package, "manifest" | "platform" | "traits">): PackageDescription {
    return describePackage(manifest.text, manifest.toolsVersion, platform, { compiler: this.build.compiler, traits });
  }

  private describeAgain(item: Package): void {
    item.description = this.describe(item);
    item.located = undefined;
    this.pending.add(item);
  }

  private locate(item: Package): LocatedTarget[] {
    const { home, manifest, description, isDependency } = item;
    const isWanted = ({ kind }: { kind: string }): boolean => !isDependency || (kind !== "test" && kind !== "plugin");
    const wanted = { ...description, targets: description.targets.filter(isWanted) };
    return (item.located ??= locateTargets(this.disk, home, manifest.path, wanted).filter(isWanted));
  }

  private inferPlatform(item: Package, app: string | undefined): void {
    const { platforms, targets } = item.description;
    const files = this.locate(item).flatMap((target) => (target.kind === "regular" ? target.files : []));
    const ownModules = new Set(targets.flatMap(({ name, dependencies }) => [name, ...dependencies]));
    const platform = this.inference.infer(files, { listed: platforms, app, ownModules });
    if (platform === undefined) return;
    item.platform = platform;
    this.describeAgain(item);
  }

  /** A package has every trait that any other asks of it (SE-0450), and the Apple platform of one that uses it. */
  private resolve(): void {
    for (const item of this.pending) {
      this.pending.delete(item);
      const { home, manifest, platform, builds, description } = item;
      item.dependencies = description.dependencies.flatMap(({ path, name = "", traits }) => {
        const dependency =
          path === undefined
            ? this.loadRemote(name, platform, builds)
            : this.load(this.disk.locate(home, path), true, platform, builds);
        if (dependency === undefined) {
          if (path !== undefined)
            this.disk.warn(manifest.path, `depends on the package at '${path}', which is not there`);
          return [];
        }
        this.request(dependency, dependency.isDependency ? traits : [], platform);
        return dependency;
      });
    }
  }

  private useInApp(item: Package | undefined): void {
    if (item?.isDependency) this.request(item, [DEFAULT_TRAITS], item.platform);
  }

  private request(item: Package, traits: Iterable<string>, platform: string): void {
    const count = item.traits.size;
    for (const trait of traits) item.traits.add(trait);
    const changesPlatform = item.home !== "" && !isApplePlatform(item.platform) && isApplePlatform(platform);
    if (changesPlatform) item.platform = platform;
    if (changesPlatform || (item.traits.size > count && item.description.traits.size > 0)) this.describeAgain(item);
  }

  private draftModules(item: Package): Map<LocatedTarget, ModuleDraft> {
    const { disk } = this;
    const { home, manifest, description, isDependency } = item;
    if (description.problems.length > 0) {
      const problems = [...new Set(description.problems)].join("; ");
      disk.warn(manifest.path, `could not be evaluated in full (${problems}); the folder conventions fill in`);
    }
    const unknownTraits = [...item.traits].filter((name) => name !== DEFAULT_TRAITS && !description.traits.has(name));
    if (description.traits.size > 0)
      for (const name of unknownTraits) disk.warn(manifest.path, `has no trait '${name}'`);
    const located = this.locate(item);
    const targets = new Map<LocatedTarget, ModuleDraft>();
    for (const target of [...located, ...(isDependency ? [] : snippetTargets(disk, home, description, located))]) {
      // Nothing is known of a binary that has yet to be downloaded.
      if (target.kind === "binary" && target.folder === undefined) continue;
      const draft = draftPackageModule(disk, manifest.path, target, isDependency);
      const outputs = pluginOutputs(disk, item.builds, item.identity, target);
      draft.files = draft.files.concat(outputs.flat());
      draft.mayLackFiles =
        description.problems.length > 0 ||
        outputs.some((files) => files.length === 0) ||
        target.resources.some(({ rule }) => rule === "embedInCode") ||
        (outputs.length === 0 && target.others.some(isUnreadGenerator));
      targets.set(target, draft);
      this.drafts.set(draft, item);
      if (!item.modules.has(target.name)) item.modules.set(target.name, draft);
    }
    return targets;
  }
}

function productModules(packages: Package[], name: string): ModuleDraft[] | undefined {
  const owner = packages.find((item) => item.description.products.has(name));
  return owner?.description.products.get(name)?.flatMap((target) => owner.modules.get(target) ?? []);
}

function linkTargets(item: Package, targets: Map<LocatedTarget, ModuleDraft>): void {
  for (const [target, module] of targets) {
    for (const name of target.dependencies) {
      const own = item.modules.get(name);
      const found = own !== undefined && own !== module ? [own] : productModules(item.dependencies, name);
      if (found === undefined) (module.absentProducts ??= []).push(name);
      else module.dependencies.push(...found);
    }
  }
}
