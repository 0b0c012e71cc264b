import { applyCompilerFlags, splitWords } from "../compiler-flags.js";
import type { Disk, Entry } from "../disk.js";
import { type ModuleDraft, languageModeOf, moduleNameFor, plainConditions } from "../draft.js";
import { isOutsideRoot, isWithin, joinPath, lastComponent, parentPath, withoutExtension } from "../paths.js";
import { swiftFilesAt } from "../walk.js";
import { type Assignment, BuildSettings, assignmentsOf, readXcconfig } from "./build-settings.js";
import { type ObjectGraph, type XcodeObject, listOf, textOf } from "./objects.js";

export interface XcodeTarget {
  module: ModuleDraft;
  /** The names of the package products that it links. */
  products: string[];
  isApplication: boolean;
  /** Whether its own SDK is that of the platform that it is indexed for. */
  isNative: boolean;
}

const SDK_PLATFORMS: ReadonlyMap<string, string> = new Map([
  ["iphoneos", "iOS"],
  ["macosx", "macOS"],
  ["appletvos", "tvOS"],
  ["watchos", "watchOS"],
  ["xros", "visionOS"],
]);

const VENDORED = /(^|\/)(Pods|Carthage\/Checkouts)\//;

/** Reads the targets of one project, in its Debug configuration. */
export class TargetReader {
  private readonly xcconfigs = new Map<string, Assignment[]>();

  constructor(
    private readonly disk: Disk,
    private readonly path: string,
    private readonly graph: ObjectGraph,
    private readonly platform: string | undefined,
  ) {}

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
    const targetName = textOf(target, "name") ?? "";
    const { settings, nativePlatform } = this.settingsOf(target, targetName);
    const conditions = plainConditions(nativePlatform);
    conditions.languageMode = languageModeOf(settings.get("SWIFT_VERSION")) ?? conditions.languageMode;
    conditions.defines = splitWords(settings.get("SWIFT_ACTIVE_COMPILATION_CONDITIONS"));
    conditions.features = upcomingFeatures(settings);
    applyCompilerFlags(conditions, splitWords(settings.get("OTHER_SWIFT_FLAGS")));
    conditions.platform = this.platform ?? nativePlatform;
    const productType = textOf(target, "productType") ?? "";
    const isDependency = VENDORED.test(this.path) || isOutsideRoot(this.path);
    const isTest = /(unit-test|ui-testing)$/.test(productType);
    const module: ModuleDraft = {
      name: moduleNameFor(settings.get("PRODUCT_MODULE_NAME") || settings.get("PRODUCT_NAME") || targetName),
      origin: `Xcode ${this.path} (${targetName})`,
      role: isDependency ? "dependency" : isTest ? "test" : "source",
      home: parentPath(this.path),
      files: isDependency && isTest ? [] : [...this.listedFiles(target), ...this.synchronizedFiles(target)],
      dependencies: [],
      conditions,
    };
    return {
      module,
      products: this.graph
        .many(target, "packageProductDependencies")
        .flatMap((item) => textOf(item, "productName") ?? []),
      isApplication: productType.endsWith(".application"),
      isNative: conditions.platform === nativePlatform,
    };
  }

  private settingsOf(target: XcodeObject, targetName: string): { settings: BuildSettings; nativePlatform: string } {
    const configurations = [this.graph.project, target].map((owner) => this.debugConfiguration(owner));
    const config = textOf(configurations[1], "name") ?? "Debug";
    const assignments = [
      ...assignmentsOf({
        TARGET_NAME: targetName,
        PROJECT_NAME: withoutExtension(lastComponent(this.path)),
        CONFIGURATION: config,
      }),
      ...configurations.flatMap((configuration) => this.assignmentsIn(configuration)),
    ];
    const nativePlatform = platformOf(new BuildSettings(assignments, { config }), this.platform);
    const platform = this.platform ?? nativePlatform;
    const sdk = [...SDK_PLATFORMS].find(([, name]) => name === platform)?.[0] ?? "";
    return { settings: new BuildSettings(assignments, { config, sdk, arch: "arm64" }), nativePlatform };
  }

  private debugConfiguration(owner: XcodeObject): XcodeObject | undefined {
    const all = this.graph.many(this.graph.one(owner, "buildConfigurationList"), "buildConfigurations");
    return all.find(({ name }) => name === "Debug") ?? all.find(({ name }) => /debug/i.test(String(name))) ?? all[0];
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

  private listedFiles(target: XcodeObject): Entry[] {
    const { graph, disk } = this;
    const phases = graph.many(target, "buildPhases").filter((phase) => phase.isa === "PBXSourcesBuildPhase");
    return phases
      .flatMap((phase) => graph.many(phase, "files"))
      .flatMap((buildFile) => {
        const path = graph.pathOf(graph.one(buildFile, "fileRef"));
        if (!path?.endsWith(".swift")) return [];
        const entry = disk.entryIgnoringCase(path);
        if (entry === undefined) disk.warn(this.path, `names the missing file ${path}`);
        return entry?.isFolder === false ? entry : [];
      });
  }

  /** An exception takes a file out of a target that has the folder, and puts it into one that does not. */
  private synchronizedFiles(target: XcodeObject): Entry[] {
    const { graph, disk } = this;
    const own = graph.many(target, "fileSystemSynchronizedGroups");
    for (const group of own) graph.pathOf(group);
    return graph.placed().flatMap(([group, folder]) => {
      if (group.isa !== "PBXFileSystemSynchronizedRootGroup") return [];
      const exceptions = graph
        .many(group, "exceptions")
        .filter((set) => graph.one(set, "target") === target)
        .flatMap((set) => listOf(set, "membershipExceptions"))
        .map((path) => joinPath(folder, `./${path}`));
      if (!own.includes(group)) return exceptions.flatMap((path) => swiftFilesAt(disk, path));
      const excluded = [...exceptions, ...listOf(group, "explicitFolders").map((path) => joinPath(folder, path))];
      const isPackage = (path: string): boolean =>
        !path.endsWith(".swift") && disk.isFile(joinPath(path, "Package.swift"));
      return swiftFilesAt(disk, folder, (path) => excluded.some((other) => isWithin(path, other)) || isPackage(path));
    });
  }
}

/** A target for several platforms is taken for the wanted one, or else for the first in `SDK_PLATFORMS`. */
function platformOf(settings: BuildSettings, wanted: string | undefined): string {
  const platformsIn = (value: string): string[] =>
    [...SDK_PLATFORMS].flatMap(([sdk, name]) => (value.toLowerCase().includes(sdk) ? name : []));
  const supported = [...platformsIn(settings.get("SDKROOT")), ...platformsIn(settings.get("SUPPORTED_PLATFORMS"))];
  return supported.find((name) => name === wanted) ?? supported[0] ?? "macOS";
}

/** `SWIFT_UPCOMING_FEATURE_EXISTENTIAL_ANY = YES` turns on `ExistentialAny`. */
function upcomingFeatures(settings: BuildSettings): string[] {
  const prefix = "SWIFT_UPCOMING_FEATURE";
  return settings
    .keys()
    .filter((key) => key.startsWith(prefix) && settings.get(key) === "YES")
    .map((key) =>
      key
        .slice(prefix.length)
        .toLowerCase()
        .replace(/_(.)/g, (_, first: string) => first.toUpperCase()),
    );
}
