import type { Disk, Entry } from "../disk.js";
import { joinPath, lastComponent, parentPath, withoutExtension } from "../paths.js";
import { withinAny } from "../patterns.js";
import { isBundle, membersAt } from "../walk.js";
import { type Assignment, assignmentsOf } from "./build-settings.js";
import { type ObjectGraph, type XcodeObject, listOf, textOf } from "./objects.js";
import { sdkFor } from "./sdks.js";
import { type TargetMembers, type XcodeTarget, debugConfigurationName, draftTarget } from "./target-module.js";
import { readXcconfig } from "./xcconfig.js";

const MEMBER_PHASES = /^PBX(Sources|Headers|Resources|Frameworks)BuildPhase$/;

/** Reads the targets of one project, in its Debug configuration. */
export class TargetReader {
  private readonly xcconfigs = new Map<string, Assignment[]>();
  private readonly synchronizedFolders: [XcodeObject, string][];

  constructor(
    private readonly disk: Disk,
    private readonly path: string,
    private readonly graph: ObjectGraph,
    private readonly platform: string | undefined,
  ) {
    for (const target of graph.many(graph.project, "targets"))
      for (const group of graph.many(target, "fileSystemSynchronizedGroups")) graph.pathOf(group);
    this.synchronizedFolders = graph.placed().filter(([{ isa }]) => isa === "PBXFileSystemSynchronizedRootGroup");
  }

  read(): XcodeTarget[] {
    const { graph } = this;
    const natives = graph.many(graph.project, "targets").filter((target) => target.isa === "PBXNativeTarget");
    const targets = new Map(natives.map((target) => [target, this.readTarget(target)]));
    for (const [object, { module }] of targets) {
      for (const dependency of graph.many(object, "dependencies")) {
        const other = targets.get(graph.one(dependency, "target") ?? {});
        if (other !== undefined) module.dependencies.push(other.module);
      }
    }
    return [...targets.values()];
  }

  private readTarget(target: XcodeObject): XcodeTarget {
    const { graph, path } = this;
    const name = textOf(target, "name") ?? "";
    const configurations = [graph.project, target].map((owner) => this.debugConfiguration(owner));
    // Xcode 16 may name a product only in the phase that links it.
    const products = [
      ...graph.many(target, "packageProductDependencies"),
      ...this.buildFiles(target).map((file) => graph.one(file, "productRef")),
    ].flatMap((product) => textOf(product, "productName") ?? []);
    return draftTarget(
      this.disk,
      {
        name,
        projectName: withoutExtension(lastComponent(path)),
        origin: `Xcode ${path} (${name})`,
        home: parentPath(path),
        sourceRoot: graph.sourceRoot,
        productType: textOf(target, "productType") ?? "",
        configuration: textOf(configurations[1], "name") ?? "Debug",
        assignments: configurations.flatMap((configuration) => this.assignmentsIn(configuration)),
        products: [...new Set(products)],
        members: (platform) => this.members(target, platform),
      },
      this.platform,
    );
  }

  private debugConfiguration(owner: XcodeObject): XcodeObject | undefined {
    const all = this.graph.many(this.graph.one(owner, "buildConfigurationList"), "buildConfigurations");
    const chosen = debugConfigurationName(all.map(({ name }) => String(name)));
    return all.find(({ name }) => String(name) === chosen);
  }

  private assignmentsIn(configuration: XcodeObject | undefined): Assignment[] {
    const { graph } = this;
    const anchor = graph.pathOf(graph.one(configuration, "baseConfigurationReferenceAnchor"));
    const xcconfig =
      anchor === undefined
        ? graph.pathOf(graph.one(configuration, "baseConfigurationReference"))
        : joinPath(anchor, textOf(configuration, "baseConfigurationReferenceRelativePath") ?? "");
    const own = assignmentsOf(configuration?.buildSettings ?? {});
    if (xcconfig === undefined) return own;
    const base = this.xcconfigs.get(xcconfig) ?? readXcconfig(this.disk, xcconfig);
    this.xcconfigs.set(xcconfig, base);
    return [...base, ...own];
  }

  private buildFiles(target: XcodeObject, phases = MEMBER_PHASES): XcodeObject[] {
    const { graph } = this;
    return graph
      .many(target, "buildPhases")
      .flatMap((phase) => (phases.test(String(phase.isa)) ? graph.many(phase, "files") : []));
  }

  private members(target: XcodeObject, platform: string): TargetMembers {
    const compiled = new Set(this.buildFiles(target, /^PBXSourcesBuildPhase$/));
    const members = this.synchronizedMembers(target, platform);
    for (const buildFile of this.buildFiles(target)) {
      const filters = [...listOf(buildFile, "platformFilters"), textOf(buildFile, "platformFilter") ?? []].flat();
      if (!passes(filters, platform)) continue;
      const reference = this.graph.one(buildFile, "fileRef");
      const entries = this.filesOf(reference, compiled.has(buildFile));
      members.isIncomplete ||= entries.length === 0 && compiled.has(buildFile) && reference !== undefined;
      members.files.push(...entries);
      if (listOf(buildFile.settings as XcodeObject, "ATTRIBUTES").includes("Public"))
        members.publicHeaders.push(...entries);
    }
    return members;
  }

  /** A localized file is a group of its variants. A Swift file that is only copied is no member. */
  private filesOf(reference: XcodeObject | undefined, isCompiled: boolean): Entry[] {
    const { graph, disk } = this;
    const variants = reference?.isa === "PBXVariantGroup" ? graph.many(reference, "children") : [reference];
    return variants.flatMap((variant) => {
      const path = graph.pathOf(variant);
      if (path === undefined || (path.endsWith(".swift") && !isCompiled)) return [];
      const entry = disk.entryIgnoringCase(path);
      if (entry === undefined && path.endsWith(".swift")) disk.warn(this.path, `names the missing file ${path}`);
      return entry !== undefined && (!entry.isFolder || isBundle(entry)) ? entry : [];
    });
  }

  /** An exception takes a file out of a target that has the folder, and puts it into one that does not. */
  private synchronizedMembers(target: XcodeObject, platform: string): Required<TargetMembers> {
    const { graph, disk } = this;
    const own = graph.many(target, "fileSystemSynchronizedGroups");
    const members: Required<TargetMembers> = { files: [], publicHeaders: [], isIncomplete: false };
    for (const [group, folder] of this.synchronizedFolders) {
      const locate = (path: string): string => joinPath(folder, `./${path}`);
      const sets = graph.many(group, "exceptions").filter((set) => graph.one(set, "target") === target);
      const exceptions = sets.flatMap((set) => listOf(set, "membershipExceptions")).map(locate);
      const filtered = sets.flatMap((set) => {
        const filters = (set.platformFiltersByRelativePath ?? {}) as XcodeObject;
        return Object.keys(filters).filter((path) => !passes(listOf(filters, path), platform));
      });
      const isOwn = own.includes(group);
      const isLeftOut = withinAny([
        ...filtered.map(locate),
        ...(isOwn ? [...exceptions, ...listOf(group, "explicitFolders").map(locate)] : []),
      ]);
      const isExcluded = (path: string): boolean =>
        isLeftOut(path) || (!/\.\w+$/.test(path) && disk.isFile(joinPath(path, "Package.swift")));
      members.files = members.files.concat(
        (isOwn ? [folder] : exceptions).flatMap((path) => membersAt(disk, path, isExcluded)),
      );
      members.publicHeaders.push(
        ...sets.flatMap((set) => listOf(set, "publicHeaders")).flatMap((path) => disk.entry(locate(path)) ?? []),
      );
    }
    return members;
  }
}

/** A file without filters is built for every platform. */
function passes(filters: string[], platform: string): boolean {
  const sdk = sdkFor(platform);
  return filters.length === 0 || sdk === undefined || filters.includes(sdk.filter);
}
