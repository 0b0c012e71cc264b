/** From a target and its build settings to a module. Xcode's projects and the tools that generate them all end here. */
import type { Disk, Entry } from "../disk.js";
import { type ClangSettings, type ModuleDraft, moduleNameFor } from "../draft.js";
import { type GeneratorChoices, generatingResources } from "../generated/resources.js";
import { matchesWildcards } from "../globs.js";
import { isOutsideRoot } from "../paths.js";
import { isClangSource, isSwiftFile, isUnreadGenerator } from "../walk.js";
import { type Assignment, BuildSettings, assignmentsOf } from "./build-settings.js";
import { APPLE_SDKS, sdkFor } from "./sdks.js";
import { swiftConditions } from "./swift-settings.js";

/** What a target has for one platform. */
export interface TargetMembers {
  /** Sources, headers, resources and frameworks. */
  files: Entry[];
  publicHeaders?: Entry[];
  /** Whether it names sources that are not on disk, or that could not be worked out. */
  isIncomplete?: boolean;
}

export interface TargetSpec {
  name: string;
  projectName: string;
  origin: string;
  /** The folder of its project file. */
  home: string;
  /** What `SRCROOT` is. */
  sourceRoot: string;
  /** The last part of Xcode's identifier, such as `application` or `bundle.unit-test`. */
  productType: string;
  /** The name of its debug configuration. */
  configuration: string;
  /** The project's and then its own, each after those of its xcconfig file. */
  assignments: Assignment[];
  /** The names of the package products that it links. */
  products: string[];
  members(platform: string): TargetMembers;
  /** What its tool generates from these files, besides what Xcode does. */
  generators?(files: Entry[]): GeneratorChoices;
}

export interface XcodeTarget {
  module: ModuleDraft;
  products: string[];
  isApplication: boolean;
  /** Whether its own SDK is that of the platform that it is indexed for. */
  isNative: boolean;
}

const VENDORED = /(^|\/)(Pods|Carthage\/Checkouts)(\/|$)/;

/** The name of the configuration to index, among a project's. */
export function debugConfigurationName(names: string[]): string | undefined {
  const debugging = names.filter((name) => /debug/i.test(name));
  return debugging.find((name) => name === "Debug") ?? debugging.at(0) ?? names.at(0);
}

/** `wanted` replaces the target's own platform. */
export function draftTarget(disk: Disk, spec: TargetSpec, wanted: string | undefined): XcodeTarget {
  const nativePlatform = platformOf(settingsOf(spec, undefined), wanted);
  const platform = wanted ?? nativePlatform;
  const settings = settingsOf(spec, platform);
  const isDependency = VENDORED.test(spec.home) || isOutsideRoot(spec.home);
  const isTest = /(unit-test|ui-testing)$/.test(spec.productType);
  const members: TargetMembers = isDependency && isTest ? { files: [] } : spec.members(platform);
  const files = members.files.filter(inclusionTest(settings));
  const sources = files.filter(isSwiftFile);
  const resources = generatingResources(disk, files, {
    ...generatorsOf(settings, platform),
    ...spec.generators?.(files),
  });
  const module: ModuleDraft = {
    name: moduleNameFor(settings.get("PRODUCT_MODULE_NAME") || settings.get("PRODUCT_NAME") || spec.name),
    origin: spec.origin,
    role: isDependency ? "dependency" : isTest ? "test" : "source",
    home: spec.home,
    files: sources,
    resources,
    mayLackFiles: members.isIncomplete || files.some(isUnreadGenerator),
    dependencies: [],
    conditions: swiftConditions(settings, platform),
    clang: clangSettings(disk, spec.sourceRoot, settings, { ...members, files }),
  };
  const isApplication = /(^|\.)application$/.test(spec.productType);
  return { module, products: spec.products, isApplication, isNative: platform === nativePlatform };
}

function settingsOf({ name, projectName, configuration, assignments }: TargetSpec, platform?: string): BuildSettings {
  const sdk = sdkFor(platform ?? "")?.name ?? "";
  const builtIn = assignmentsOf({
    TARGET_NAME: name,
    PRODUCT_NAME: name,
    PROJECT_NAME: projectName,
    CONFIGURATION: configuration,
    PLATFORM_NAME: sdk,
    EFFECTIVE_PLATFORM_NAME: sdk === "macosx" ? "" : `-${sdk}`,
    // Paths in settings are taken relative to the source root.
    SRCROOT: ".",
    SOURCE_ROOT: ".",
    PROJECT_DIR: ".",
  });
  const context = { config: configuration, sdk, arch: "arm64", variant: "normal" };
  return new BuildSettings([...builtIn, ...assignments], context);
}

/** A target for several platforms is taken for the wanted one, or else for the first of `APPLE_SDKS`. */
function platformOf(settings: BuildSettings, wanted: string | undefined): string {
  const platformsIn = (key: string): string[] =>
    APPLE_SDKS.flatMap(({ name, platform }) => (settings.get(key).toLowerCase().includes(name) ? platform : []));
  const supported = [...platformsIn("SDKROOT"), ...platformsIn("SUPPORTED_PLATFORMS")];
  return supported.find((name) => name === wanted) ?? supported[0] ?? "macOS";
}

/** A pattern is matched against as many of a path's last components as it has itself. */
function inclusionTest(settings: BuildSettings): (file: Entry) => boolean {
  const [excluded, included] = ["EXCLUDED", "INCLUDED"].map((kind) =>
    settings.list(`${kind}_SOURCE_FILE_NAMES`).map((pattern) => pattern.replace(/^(\.\/)+/, "")),
  );
  const isNamed = (patterns: string[], { path }: Entry): boolean =>
    patterns.some((pattern) => matchesWildcards(pattern, path.split("/").slice(-pattern.split("/").length).join("/")));
  return (file) => !isNamed(excluded, file) || isNamed(included, file);
}

function generatorsOf(settings: BuildSettings, platform: string): GeneratorChoices {
  const sdk = sdkFor(platform);
  if (sdk === undefined) return {};
  const asset = (name: string): string => `ASSETCATALOG_COMPILER_GENERATE_${name}`;
  const frameworks = settings.get(asset("ASSET_SYMBOL_FRAMEWORKS")) || "SwiftUI UIKit AppKit";
  const isOlder = parseInt(settings.get(sdk.deploymentTargetSetting), 10) < sdk.resourceTypesVersion;
  const assetSymbols = {
    frameworks: frameworks.split(/\s+/),
    extendsFrameworks: settings.flag(asset("SWIFT_ASSET_SYMBOL_EXTENSIONS")) ?? false,
    ownsResourceTypes: settings.flag(asset("ASSET_SYMBOL_BACKWARDS_DEPLOYMENT_SUPPORT")) ?? isOlder,
  };
  return {
    assetSymbols: settings.flag(asset("ASSET_SYMBOLS")) === false ? undefined : assetSymbols,
    stringSymbols: settings.flag("STRING_CATALOG_GENERATE_SYMBOLS"),
    coreData: true,
  };
}

function clangSettings(disk: Disk, root: string, settings: BuildSettings, members: TargetMembers): ClangSettings {
  // What starts with a slash is the machine's, or starts with a setting that only a build has.
  const locate = (paths: string[]): string[] =>
    paths.flatMap((path) => (path === "" || path.startsWith("/") ? [] : disk.locate(root, path)));
  const file = (key: string): string | undefined => locate([settings.get(key).replace(/^"(.*)"$/, "$1")]).at(0);
  const searchKeys = ["USER_HEADER_SEARCH_PATHS", "HEADER_SEARCH_PATHS", "SWIFT_INCLUDE_PATHS"];
  return {
    sources: members.files.filter(isClangSource).map(({ path }) => path),
    publicHeaders: members.publicHeaders?.map(({ path }) => path),
    moduleMap: file("MODULEMAP_FILE"),
    bridgingHeader: file("SWIFT_OBJC_BRIDGING_HEADER"),
    prefixHeader: file("GCC_PREFIX_HEADER"),
    searchPaths: locate(searchKeys.flatMap((key) => settings.list(key))),
    frameworks: members.files.filter(({ name }) => /\.(xc)?framework$/.test(name)).map(({ path }) => path),
    defines: settings.list("GCC_PREPROCESSOR_DEFINITIONS"),
  };
}
