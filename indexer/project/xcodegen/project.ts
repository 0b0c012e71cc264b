import { type AppProject, FALLBACK_NOTE, emptyProject } from "../app-project.js";
import type { Disk, Entry } from "../disk.js";
import { type Glob, globAt, globTest } from "../globs.js";
import { isXcodeGenText } from "../markers.js";
import { ancestorsOf, parentPath } from "../paths.js";
import { packageNameOf } from "../remote/pins.js";
import { isSwiftFile, membersAt } from "../walk.js";
import { type Assignment, assignmentsOf } from "../xcode/build-settings.js";
import { APPLE_SDKS, sdkFor } from "../xcode/sdks.js";
import { type TargetMembers, type XcodeTarget, debugConfigurationName, draftTarget } from "../xcode/target-module.js";
import { readXcconfig } from "../xcode/xcconfig.js";
import {
  type Mapping,
  type Node,
  SpecReader,
  flagOf,
  itemsOf,
  mappingOf,
  targetsOf,
  textOf,
  textsOf,
  withPath,
} from "./spec.js";

/** What XcodeGen's presets give a project's debug configuration. */
const PRESETS = {
  SWIFT_VERSION: "5.0",
  SWIFT_ACTIVE_COMPILATION_CONDITIONS: "DEBUG",
  GCC_PREPROCESSOR_DEFINITIONS: "$(inherited) DEBUG=1",
};

/** `paths` are ordered from the root down, since one spec may include another. */
export function readXcodeGenProjects(disk: Disk, paths: string[], platform: string | undefined): AppProject[] {
  const included = new Set<string>();
  return paths.flatMap((path) => {
    if (included.has(path) || !isXcodeGenText(disk.read(path) ?? "")) return [];
    const reader = new SpecReader(disk);
    const project = new ProjectReader(disk, path, reader.read(path), reader.problems).read(platform);
    for (const file of reader.files) included.add(file);
    if (project.targets.length === 0 && reader.problems.length === 0) reader.problems.push("it has no targets");
    project.isIncomplete = reader.problems.length > 0;
    if (project.isIncomplete)
      disk.warn(path, `could not be read in full (${reader.problems.join("; ")}); ${FALLBACK_NOTE}`);
    return project;
  });
}

class ProjectReader {
  private readonly home: string;
  private readonly configuration: string;
  private readonly options: Mapping;

  constructor(
    private readonly disk: Disk,
    private readonly path: string,
    private readonly spec: Mapping,
    private readonly problems: string[],
  ) {
    this.home = parentPath(path);
    this.options = mappingOf(spec.options);
    const debugging = Object.entries(mappingOf(spec.configs)).flatMap(([name, type]) => (type === "debug" ? name : []));
    this.configuration = debugConfigurationName(debugging.sort()) ?? "Debug";
  }

  read(platform: string | undefined): AppProject {
    const { disk, home, spec } = this;
    const project = emptyProject(this.path);
    const packages = [...Object.values(mappingOf(spec.packages)), ...itemsOf(spec.localPackages)];
    for (const { path, url, github } of packages.map((node) => withPath(node ?? {}))) {
      const location = textOf(url ?? github);
      if (location !== undefined) project.remotePackages.push(packageNameOf(location));
      else if (typeof path === "string") project.localPackages.push(disk.locate(home, path));
    }
    const specs = targetsOf(spec);
    const targets = new Map<string, XcodeTarget>();
    for (const [name, target] of [...specs].sort(([a], [b]) => (a < b ? -1 : 1))) {
      if (textOf(target.type) !== undefined) targets.set(name, this.readTarget(name, target, platform));
      else if (target.legacy === undefined) this.problems.push(`the target '${name}' has no type`);
    }
    for (const [name, { module }] of targets) {
      const names = itemsOf(specs.get(name)?.dependencies).flatMap((item) => textsOf(mappingOf(item).target));
      module.dependencies.push(...names.flatMap((other) => targets.get(other)?.module ?? []));
    }
    return { ...project, targets: [...targets.values()] };
  }

  private readTarget(name: string, target: Mapping, wanted: string | undefined): XcodeTarget {
    const { spec, home, configuration } = this;
    const destinations = [...textsOf(target.platform), ...textsOf(target.supportedDestinations)];
    const sdks = APPLE_SDKS.filter(({ platform }) => destinations.includes(platform));
    const versions = (node: Node | undefined): Assignment[] =>
      sdks.flatMap(({ platform, deploymentTargetSetting }) => {
        const version = textOf(node) ?? textOf(mappingOf(node)[platform]);
        return version === undefined ? [] : assignmentsOf({ [deploymentTargetSetting]: version });
      });
    const dependencies = itemsOf(target.dependencies).map(mappingOf);
    const hasPresets = !["none", "targets"].includes(textOf(this.options.settingPresets) ?? "");
    const assignments = [
      ...this.level(spec, [...assignmentsOf(hasPresets ? PRESETS : {}), ...versions(this.options.deploymentTarget)]),
      ...this.level(target, [
        ...(sdks.length > 0
          ? assignmentsOf({ SDKROOT: "auto", SUPPORTED_PLATFORMS: sdks.map((sdk) => sdk.name) })
          : []),
        ...versions(target.deploymentTarget),
        ...assignmentsOf(textOf(target.productName) ? { PRODUCT_NAME: target.productName } : {}),
      ]),
    ];
    return draftTarget(
      this.disk,
      {
        ...{ name, home, configuration, assignments },
        projectName: textOf(spec.name) ?? "",
        origin: `XcodeGen ${this.path} (${name})`,
        sourceRoot: home,
        productType: textOf(target.type) ?? "",
        products: dependencies.flatMap((item) =>
          item.package ? textsOf(item.products ?? item.product ?? item.package) : [],
        ),
        members: (platform) => this.members(name, target, platform),
      },
      wanted,
    );
  }

  /** The settings of the project or of a target. A preset gives way to its xcconfig file, and that to the spec. */
  private level(owner: Mapping, presets: Assignment[]): Assignment[] {
    const xcconfig = textOf(mappingOf(owner.configFiles)[this.configuration]);
    const inFile = xcconfig === undefined ? [] : readXcconfig(this.disk, this.disk.locate(this.home, xcconfig));
    const stated = [...inFile, ...this.settings(owner.settings, new Set())];
    return [...presets.filter(({ key }) => !stated.some((other) => other.key === key && isPlain(other))), ...stated];
  }

  /** Groups, then the base, then the configuration: by its name, or else by a part of its name. */
  private settings(node: Node | undefined, usedGroups: Set<string>): Assignment[] {
    const { groups, base, configs } = mappingOf(node);
    if (!(groups ?? base ?? configs)) return assignmentsOf(mappingOf(node));
    const name = this.configuration.toLowerCase();
    const others = Object.keys(mappingOf(this.spec.configs ?? { Debug: "", Release: "" }));
    const matching = Object.entries(mappingOf(configs)).filter(
      ([key]) => key === this.configuration || (name.includes(key.toLowerCase()) && !others.includes(key)),
    );
    return [
      ...textsOf(groups).flatMap((group) =>
        usedGroups.has(group) ? [] : this.settings(mappingOf(this.spec.settingGroups)[group], usedGroups.add(group)),
      ),
      ...assignmentsOf(mappingOf(base)),
      ...matching.flatMap(([, settings]) => this.settings(settings, usedGroups)),
    ];
  }

  private members(name: string, target: Mapping, platform: string): TargetMembers {
    const sources = itemsOf(target.sources).map(withPath);
    const files = sources.map((source) => this.filesOf(name, source, platform));
    const frameworks = itemsOf(target.dependencies)
      .flatMap((item) => textsOf(mappingOf(item).framework))
      .flatMap((path) => this.disk.entry(this.disk.locate(this.home, path)) ?? []);
    const isFramework = /^(framework|library)/.test(textOf(target.type) ?? "");
    const isPublic = (i: number): boolean =>
      isFramework && (textOf(sources[i].headerVisibility) ?? "public") === "public";
    return {
      files: [...new Set([...files.flat(), ...frameworks])],
      isIncomplete: sources.some(
        ({ path }) => !this.disk.entryIgnoringCase(this.disk.locate(this.home, textOf(path) ?? "")),
      ),
      publicHeaders: files.flatMap((entries, i) =>
        isPublic(i) ? entries.filter(({ name }) => name.endsWith(".h")) : [],
      ),
    };
  }

  private filesOf(target: string, source: Mapping, platform: string): Entry[] {
    const { disk } = this;
    const written = textOf(source.path) ?? "";
    const start = disk.entryIgnoringCase(disk.locate(this.home, written));
    if (start === undefined && !flagOf(source.optional))
      disk.warn(this.path, `the source '${written}' of '${target}' does not exist`);
    const filters = textsOf(source.destinationFilters);
    const phase = source.buildPhase ?? "sources";
    if (
      start === undefined ||
      source.type === "folder" ||
      !["sources", "headers", "resources"].includes(phase as string)
    )
      return [];
    if (filters.length > 0 && sdkFor(platform) && !filters.includes(platform)) return [];
    const globs = (key: string): Glob[] => textsOf(source[key]).map((pattern) => globAt(disk, start.path, pattern));
    const [isExcluded, isIncluded] = [globTest(globs("excludes")), globTest(globs("includes"))];
    const infers = filters.length === 0 && flagOf(source.inferDestinationFiltersByPath);
    return membersAt(disk, start.path, (path) => path !== start.path && isExcluded(path)).filter(
      (file) =>
        (phase === "sources" || !isSwiftFile(file)) &&
        (source.includes === undefined || [file.path, ...ancestorsOf(file.path)].some(isIncluded)) &&
        (!infers || (destinationOf(file.path) ?? platform.toLowerCase()) === platform.toLowerCase()),
    );
  }
}

/** Whether it replaces a setting's value in every build. */
function isPlain({ conditions }: Assignment): boolean {
  return Object.keys(conditions).length === 0;
}

/** From a folder such as `iOS`, or a name such as `View_iOS.swift`. In lower case. */
function destinationOf(path: string): string | undefined {
  const match =
    /\/(ios|tvos|macos|maccatalyst|visionos|watchos)\/|_(ios|tvos|macos|maccatalyst|visionos|watchos)\.swift$/.exec(
      `/${path.toLowerCase()}`,
    );
  return match?.[1] ?? match?.[2];
}
