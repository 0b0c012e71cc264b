/**
 * The libraries in which manifests are written. The evaluator does not have their code: it records each call into one
 * as an instance with the call's name and arguments, which the reader of that kind of manifest interprets.
 */
import { type Instance, type Value, dictionary, instance } from "./values.js";

export interface Dialect {
  modules: string[];
  /** The compilation conditions of a manifest. */
  defines: string[];
  /** What a bare `.init` makes where nothing gives its type. */
  rootType: string;
  /** The types of the library's arguments and properties, or of their elements, by label. */
  fieldHints: ReadonlyMap<string | undefined, string>;
  /** Whether the library declares a type of this name. */
  declares(name: string): boolean;
  /** Adds to a recorded call the defaults that a manifest can read back. */
  complete(value: Instance): Value;
}

function setDefaults({ fields }: Instance, keys: string[], fallback: Value): void {
  for (const key of keys) if (!fields.has(key)) fields.set(key, fallback);
}

/** `Target.type` by the function that makes the target. */
const TARGET_TYPES: ReadonlyMap<string, string> = new Map([
  ["target", "regular"],
  ["executableTarget", "executable"],
  ["testTarget", "test"],
  ["systemLibrary", "system"],
  ["binaryTarget", "binary"],
  ["plugin", "plugin"],
  ["macro", "macro"],
]);

export const PACKAGE_DESCRIPTION: Dialect = {
  modules: ["PackageDescription", "CompilerPluginSupport"],
  defines: [],
  rootType: "Package",
  fieldHints: new Map([
    ["targets", "Target"],
    ["products", "Product"],
    ["dependencies", "Dependency"],
    ["swiftSettings", "SwiftSetting"],
    ["traits", "Trait"],
  ]),
  declares: (name) =>
    /^(Package|Target|Product|Dependency|Resource|Trait)$|(Setting|Platform|Condition|Configuration|Version|Mode)$/.test(
      name,
    ),
  complete(value) {
    const targetType = TARGET_TYPES.get(value.name);
    if (value.name === "Package") {
      setDefaults(value, ["targets", "products", "dependencies", "traits"], []);
      setDefaults(value, ["platforms", "swiftLanguageVersions", "swiftLanguageModes"], null);
    } else if (targetType !== undefined) {
      setDefaults(value, ["dependencies", "exclude"], []);
      setDefaults(value, ["path", "sources", "resources", "plugins"], null);
      setDefaults(value, ["swiftSettings", "cSettings", "cxxSettings", "linkerSettings"], null);
      setDefaults(value, ["type"], instance(undefined, targetType, []));
      setDefaults(value, ["isTest"], targetType === "test");
    }
    value.isReference = value.name === "Package" || targetType !== undefined;
    return value;
  },
};

/** The types from outside ProjectDescription that its manifests use. */
const FOREIGN_TYPE =
  /^(String|Character|Array|Set|Dictionary|Optional|U?Int\d*|Double|Float|Bool|URL|UUID|Data|Date\w*|Calendar|Locale|Bundle|Pipe|Process\w*|File(Manager|Handle)|CommandLine|JSON\w+|PropertyList\w+|NS\w+)$/;

/** Tuist's. */
export const PROJECT_DESCRIPTION: Dialect = {
  modules: ["ProjectDescription", "ProjectDescriptionHelpers"],
  defines: ["TUIST"],
  rootType: "Project",
  fieldHints: new Map([
    ["targets", "Target"],
    ["dependencies", "TargetDependency"],
    ["packages", "Package"],
    ["product", "Product"],
    ["platform", "Platform"],
    ["destinations", "Destinations"],
    ["deploymentTargets", "DeploymentTargets"],
    ["sources", "SourceFilesList"],
    ["resources", "ResourceFileElements"],
    ["settings", "Settings"],
    ["base", "SettingsDictionary"],
    ["configurations", "Configuration"],
    ["schemes", "Scheme"],
    ["scripts", "TargetScript"],
    ["infoPlist", "InfoPlist"],
    ["path", "Path"],
    ["xcconfig", "Path"],
  ]),
  declares: (name) => !FOREIGN_TYPE.test(name),
  complete(value) {
    const first = value.fields.get("0");
    if (value.name === "SettingsDictionary") return first ?? dictionary([]);
    // Each of these is as good as its string, which is what a literal of the type gives.
    if (/^(Path|path|relativeToManifest|string|configuration)$/.test(value.name) && typeof first === "string")
      return first;
    if (value.name === "relativeToRoot" && typeof first === "string") return `//${first}`;
    if (value.fields.has("product")) setDefaults(value, ["dependencies", "scripts", "coreDataModels"], []);
    if (value.name === "Project") setDefaults(value, ["targets", "packages", "schemes"], []);
    return value;
  },
};
