/** Reads the targets of the value that a `Project.swift` computes. */
import type { Disk, Entry } from "../disk.js";
import { capitalize } from "../generated/names.js";
import type { GeneratorChoices } from "../generated/resources.js";
import { fieldOf, isString, listIn, nameOf, stringIn } from "../manifest/fields.js";
import { UNKNOWN, type Value, isArray, isKind } from "../manifest/values.js";
import { childPath, joinPath, parentPath } from "../paths.js";
import { isSwiftFile, swiftFilesAt } from "../walk.js";
import { type Assignment, assignmentOf, assignmentsOf } from "../xcode/build-settings.js";
import { APPLE_SDKS } from "../xcode/sdks.js";
import { type TargetMembers, type XcodeTarget, debugConfigurationName, draftTarget } from "../xcode/target-module.js";
import { readXcconfig } from "../xcode/xcconfig.js";
import { ManifestPaths } from "./paths.js";
import { platformsIn } from "./platforms.js";

export interface TuistTarget extends XcodeTarget {
  name: string;
  /** The targets that it depends on, each with the folder of its project. */
  targetDependencies: { home: string; name: string }[];
}

const PRODUCT_TYPES: ReadonlyMap<string | undefined, string> = new Map([
  ["app", "application"],
  ["unitTests", "bundle.unit-test"],
  ["uiTests", "bundle.ui-testing"],
]);

/** What Tuist's default settings give a debug configuration. */
const PROJECT_DEFAULTS = { GCC_PREPROCESSOR_DEFINITIONS: "DEBUG=1 $(inherited)" };
const TARGET_DEFAULTS = { SWIFT_ACTIVE_COMPILATION_CONDITIONS: "$(inherited) DEBUG" };

export class TuistTargetReader {
  readonly paths: ManifestPaths;
  private readonly home: string;
  private readonly configuration: string;

  constructor(
    private readonly disk: Disk,
    private readonly manifest: string,
    private readonly root: string,
    private readonly project: Value,
    private readonly problems: string[],
  ) {
    this.home = parentPath(manifest);
    this.paths = new ManifestPaths(disk, this.home, root);
    const debugging = listIn(fieldOf(project, "settings"), "configurations").filter((item) => nameOf(item) === "debug");
    this.configuration = debugConfigurationName(debugging.map(configurationName)) ?? "Debug";
  }

  read(platform: string | undefined): TuistTarget[] {
    return listIn(this.project, "targets").flatMap((target) => {
      const name = stringIn(target, "name");
      if (name !== undefined && fieldOf(target, "product") !== null) return this.readTarget(name, target, platform);
      this.problems.push("a target is unknown");
      return [];
    });
  }

  private readTarget(name: string, target: Value, wanted: string | undefined): TuistTarget {
    const { home, configuration, project } = this;
    const dependencies = listIn(target, "dependencies");
    const named = (kind: string): Value[] => dependencies.filter((item) => nameOf(item) === kind);
    const derived = this.derivedSources(name);
    const drafted = draftTarget(
      this.disk,
      {
        ...{ name, home, configuration },
        projectName: stringIn(project, "name") ?? "",
        origin: `Tuist ${this.manifest} (${name})`,
        sourceRoot: home,
        productType: PRODUCT_TYPES.get(nameOf(fieldOf(target, "product"))) ?? "",
        assignments: [
          ...this.settings(project, assignmentsOf(PROJECT_DEFAULTS)),
          ...this.settings(target, [...assignmentsOf(TARGET_DEFAULTS), ...impliedSettings(target)]),
        ],
        products: [...named("external"), ...named("package")].flatMap(
          (item) => stringIn(item, "name") ?? stringIn(item, "product") ?? [],
        ),
        members: (platform) => this.members(name, target, platform, derived),
        generators: (files) => (derived.length > 0 ? {} : this.generators(name, files)),
      },
      wanted,
    );
    const targetDependencies = [...named("target"), ...named("project")].flatMap((item) => {
      const other = stringIn(item, "target") ?? stringIn(item, "name") ?? stringIn(fieldOf(item, "0"), "name");
      return other === undefined ? [] : { home: this.paths.path(fieldOf(item, "path")) ?? home, name: other };
    });
    drafted.module.mayLackFiles ||= derived.length === 0 && fieldOf(project, "resourceSynthesizers") !== null;
    return { ...drafted, name, targetDependencies };
  }

  /** Of the project or of a target: its xcconfig file, the defaults, the base, and the configuration's own. */
  private settings(owner: Value, defaults: Assignment[]): Assignment[] {
    const settings = fieldOf(owner, "settings");
    const own =
      listIn(settings, "configurations").find((item) => configurationName(item) === this.configuration) ?? null;
    const xcconfig = this.paths.path(fieldOf(own, "xcconfig"));
    const dictionaries: Value[] = [fieldOf(settings, "base"), fieldOf(settings, "debug"), fieldOf(own, "settings")];
    return [
      ...(xcconfig === undefined ? [] : readXcconfig(this.disk, xcconfig)),
      ...defaults,
      ...dictionaries.flatMap(assignmentsIn),
    ];
  }

  private members(name: string, target: Value, platform: string, derived: Entry[]): TargetMembers {
    const filesOf = (value: Value): Entry[] => this.paths.files(value, platform);
    const problems = this.problems.length;
    const sources = ["sources", "buildableFolders"].flatMap((key) =>
      this.paths.files(fieldOf(target, key), platform, () => this.problems.push(`'${key}' of '${name}' is unknown`)),
    );
    const headers = fieldOf(target, "headers");
    const umbrella = filesOf(fieldOf(headers, "umbrella"));
    const others = [
      ...["resources", "coreDataModels"].map((key) => fieldOf(target, key)),
      ...["public", "private", "project", "from"].map((key) => fieldOf(headers, key)),
      ...listIn(target, "dependencies").filter((item) => /^(xc)?framework$/.test(nameOf(item) ?? "")),
    ].flatMap(filesOf);
    return {
      files: [...new Set([...sources, ...derived, ...umbrella, ...others.filter((file) => !isSwiftFile(file))])],
      // Tuist has accessors for more kinds of resource than we declare, and a script may write sources.
      isIncomplete:
        this.problems.length > problems ||
        listIn(target, "scripts").length > 0 ||
        (derived.length === 0 && others.some((file) => /\.(plist|stringsdict|[ot]tf|json)$/.test(file.name))),
      publicHeaders: [...umbrella, ...filesOf(fieldOf(headers, "public"))].filter((file) => file.name.endsWith(".h")),
    };
  }

  /** What `tuist generate` has written for the target, if it has run. */
  private derivedSources(name: string): Entry[] {
    const files = swiftFilesAt(this.disk, childPath(this.home, "Derived/Sources"));
    return files.filter((file) => file.name.endsWith(`+${accessorPrefix(name)}.swift`));
  }

  private generators(name: string, files: Entry[]): GeneratorChoices {
    const { disk, project } = this;
    if (!files.some((file) => !/\.(swift|[chm]|mm|cpp|(xc)?framework)$/.test(file.name))) return {};
    const isOff = fieldOf(fieldOf(project, "options"), "disableSynthesizedResourceAccessors") === true;
    const stated = fieldOf(project, "resourceSynthesizers");
    const chosen = listIn(project, "resourceSynthesizers").map(nameOf);
    // A template of the project's own may declare anything.
    const synthesizes = (kind: string): boolean =>
      !isOff &&
      (stated === null || chosen.includes("default") || chosen.includes(kind)) &&
      !disk.isFile(joinPath(this.root, `Tuist/ResourceSynthesizers/${capitalize(kind)}.stencil`));
    return {
      manifest: disk.entry(this.manifest),
      tuist: {
        prefix: accessorPrefix(name),
        assets: synthesizes("assets"),
        strings: synthesizes("strings"),
        fonts: synthesizes("fonts"),
      },
    };
  }
}

function accessorPrefix(target: string): string {
  return target
    .split(/[^\p{L}\p{Nd}]+/u)
    .map(capitalize)
    .join("")
    .replace(/^\d/, "_$&");
}

/** From `"Dev"`, `.configuration("Dev")` or `.debug`. */
function configurationName(configuration: Value): string {
  return stringIn(configuration, "name") ?? capitalize(nameOf(fieldOf(configuration, "name")) ?? "");
}

function assignmentsIn(settings: Value): Assignment[] {
  const textOf = (value: Value): string => {
    if (isKind(value, "instance")) return textOf([...value.fields.values()]);
    if (typeof value === "boolean") return value ? "YES" : "NO";
    return isArray(value)
      ? value.map(textOf).join(" ")
      : isString(value) || typeof value === "number"
        ? String(value)
        : "";
  };
  const entries = isKind(settings, "dictionary") ? settings.entries : [];
  return entries.flatMap(([key, value]) =>
    isString(key) && value !== UNKNOWN ? assignmentOf(key, textOf(value)) : [],
  );
}

/** The settings that a target's other arguments stand for. */
function impliedSettings(target: Value): Assignment[] {
  const platforms = platformsIn(fieldOf(target, "destinations") ?? fieldOf(target, "platform"));
  const sdks = APPLE_SDKS.filter(({ platform }) => platforms.includes(platform));
  const versions = fieldOf(target, "deploymentTargets") ?? fieldOf(target, "deploymentTarget");
  const deploymentTargets = APPLE_SDKS.flatMap(({ platform, deploymentTargetSetting }) => {
    const own =
      nameOf(versions) === platform ? (stringIn(versions, "0") ?? stringIn(versions, "targetVersion")) : undefined;
    const version = own ?? stringIn(versions, platform);
    return version === undefined ? [] : [[deploymentTargetSetting, version] as const];
  });
  return assignmentsOf({
    SDKROOT: "auto",
    SUPPORTED_PLATFORMS: (sdks.length > 0 ? sdks : APPLE_SDKS).map(({ name }) => name),
    PRODUCT_NAME: stringIn(target, "productName") ?? "$(TARGET_NAME)",
    ...Object.fromEntries(deploymentTargets),
  });
}
