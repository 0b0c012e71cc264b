/** What a manifest says about a package, read from the value that it computes. */
import type { BuildConditions } from "../../syntax/conditions.js";
import { applyCompilerFlags } from "../compiler-flags.js";
import { languageModeOf, platformNamed } from "../draft.js";
import { packageNameOf } from "../remote/pins.js";
import { sdkFor, versionIn } from "../xcode/sdks.js";
import { PACKAGE_DESCRIPTION } from "./dialects.js";
import { evaluateManifest, recovering } from "./evaluate.js";
import { fieldOf, fieldsOf, isString, listIn, nameOf, stringIn, stringsIn } from "./fields.js";
import { type Instance, ManifestError, UNKNOWN, type Value, isArray, isKind } from "./values.js";

export interface TargetDescription {
  name: string;
  kind: "regular" | "test" | "plugin" | "system" | "binary";
  path: string | undefined;
  sources: string[] | undefined;
  exclude: string[];
  /** `rule` is `process`, `copy` or `embedInCode`. */
  resources: { path: string; rule: string }[];
  /** The names of targets and of other packages' products. */
  dependencies: string[];
  /** The names of the build-tool plugins that it uses. */
  plugins: string[];
  conditions: BuildConditions;
  publicHeadersPath: string | undefined;
  headerSearchPaths: string[];
  cDefines: string[];
}

export interface PackageDependency {
  path: string | undefined;
  /** For a remote one: the last component of its URL, or its identity in a registry. */
  name: string | undefined;
  /** The traits that it is asked for. */
  traits: string[];
}

export interface PackageDescription {
  targets: TargetDescription[];
  /** Each product's targets. */
  products: Map<string, string[]>;
  dependencies: PackageDependency[];
  /** Each trait that it declares, with those that it enables. */
  traits: Map<string, string[]>;
  /** The platforms that it lists. */
  platforms: string[];
  /** What a target has before its own settings. */
  conditions: BuildConditions;
  /** Whether there may be targets besides `targets`. */
  lacksTargets: boolean;
  /** What could not be evaluated. */
  problems: string[];
}

/** The trait that stands for a package's default ones. */
export const DEFAULT_TRAITS = "default";

const TARGET_KINDS: ReadonlyMap<string | undefined, TargetDescription["kind"]> = new Map([
  ["target", "regular"],
  ["executableTarget", "regular"],
  ["macro", "regular"],
  ["testTarget", "test"],
  ["plugin", "plugin"],
  ["systemLibrary", "system"],
  ["binaryTarget", "binary"],
] as const);

/** Evaluates a manifest for a debug build. Never throws for what the manifest holds. */
export function describePackage(
  text: string,
  toolsVersion: string,
  platform: string,
  { compiler, traits = [DEFAULT_TRAITS] }: { compiler?: string; traits?: Iterable<string> } = {},
): PackageDescription {
  const languageMode = languageModeOf(toolsVersion) ?? 5;
  const conditions: BuildConditions = { platform, defines: ["SWIFT_PACKAGE", "DEBUG"], languageMode, features: [] };
  const reader = new DescriptionReader(conditions, new Set(traits));
  const { description } = reader;
  const isComplete = recovering(description.problems, () => {
    const host = { ...conditions, compiler };
    const values = evaluateManifest([{ text }], PACKAGE_DESCRIPTION, host, "package", description.problems);
    const manifest = values.find((item): item is Instance => nameOf(item) === "Package");
    if (manifest === undefined) throw new ManifestError("it defines no package");
    reader.read(manifest);
  });
  description.lacksTargets ||= !isComplete;
  return description;
}

export function defaultTarget(
  name: string,
  kind: TargetDescription["kind"],
  { conditions }: PackageDescription,
): TargetDescription {
  const lists = { exclude: [], resources: [], dependencies: [], plugins: [], headerSearchPaths: [], cDefines: [] };
  const paths = { path: undefined, sources: undefined, publicHeadersPath: undefined };
  return { name, kind, ...paths, ...lists, conditions: structuredClone(conditions) };
}

class DescriptionReader {
  readonly description: PackageDescription;

  constructor(
    conditions: BuildConditions,
    private readonly enabledTraits: Set<string>,
  ) {
    this.description = {
      targets: [],
      products: new Map(),
      dependencies: [],
      traits: new Map(),
      platforms: [],
      conditions,
      lacksTargets: false,
      problems: [],
    };
  }

  read(manifest: Instance): void {
    const { description } = this;
    description.lacksTargets = description.problems.length > 0;
    const modes = [...listIn(manifest, "swiftLanguageModes"), ...listIn(manifest, "swiftLanguageVersions")];
    const newest = modes
      .flatMap((mode) => languageModeIn(mode) ?? [])
      .sort()
      .at(-1);
    description.conditions.languageMode = newest ?? description.conditions.languageMode;
    this.readTraits(manifest);
    this.readPlatforms(manifest);
    for (const target of listIn(manifest, "targets")) this.readTarget(target);
    for (const product of listIn(manifest, "products")) {
      const name = stringIn(product, "name");
      if (name !== undefined) description.products.set(name, stringsIn(product, "targets"));
    }
    for (const dependency of listIn(manifest, "dependencies")) {
      const url = stringIn(dependency, "url");
      const [path, name] = [stringIn(dependency, "path"), url ? packageNameOf(url) : stringIn(dependency, "id")];
      if (path ?? name) description.dependencies.push({ path, name, traits: this.requestedTraits(dependency) });
    }
  }

  private readPlatforms(manifest: Instance): void {
    const { platforms, conditions } = this.description;
    let version = sdkFor(conditions.platform)?.oldestVersion;
    for (const item of listIn(manifest, "platforms")) {
      const name = nameOf(item) ?? "";
      if (name !== "macCatalyst" && name !== "driverKit") platforms.push(platformNamed(name) ?? name);
      if (version === undefined || name !== conditions.platform) continue;
      version = versionIn(stringIn(item, "0") ?? nameOf(fieldOf(item, "0"))?.slice(1).replaceAll("_", "."));
    }
    if (version !== undefined) conditions.deploymentTarget = version;
  }

  /** Each enabled trait is a compilation condition of every target (SE-0450). */
  private readTraits(manifest: Instance): void {
    const { description, enabledTraits } = this;
    for (const trait of listIn(manifest, "traits")) {
      const name = traitName(trait);
      if (name === undefined) description.problems.push("a trait is unknown");
      else description.traits.set(name, stringsIn(trait, "enabledTraits"));
    }
    for (const name of enabledTraits)
      for (const implied of description.traits.get(name) ?? []) enabledTraits.add(implied);
    for (const name of enabledTraits)
      if (name === DEFAULT_TRAITS || !description.traits.has(name)) enabledTraits.delete(name);
    description.conditions.defines.push(...enabledTraits);
  }

  private requestedTraits(dependency: Value): string[] {
    if (fieldOf(dependency, "traits") === null) return [DEFAULT_TRAITS];
    return listIn(dependency, "traits").flatMap((trait) => (this.applies(trait) ? (traitName(trait) ?? []) : []));
  }

  private readTarget(target: Value): void {
    const { description } = this;
    const name = stringIn(target, "name");
    const kind = TARGET_KINDS.get(nameOf(target));
    if (name === undefined || kind === undefined) {
      description.problems.push("a target is unknown");
      description.lacksTargets = true;
      return;
    }
    for (const key of ["path", "sources", "exclude", "swiftSettings"]) {
      if (listIn(target, key).includes(UNKNOWN))
        description.problems.push(`'${key}' of the target '${name}' is unknown`);
    }
    const sources = fieldOf(target, "sources");
    const inEffect = (key: string): Value[] => listIn(target, key).filter((item) => this.applies(item));
    const namesIn = (key: string): string[] =>
      inEffect(key).flatMap((item) => (isString(item) ? item : (stringIn(item, "name") ?? [])));
    const cSettings = (setting: string): Value[] => inEffect("cSettings").filter((item) => nameOf(item) === setting);
    description.targets.push({
      name,
      kind,
      path: stringIn(target, "path"),
      sources: isArray(sources) && sources.every(isString) ? [...sources] : undefined,
      exclude: stringsIn(target, "exclude"),
      resources: listIn(target, "resources").flatMap((item) =>
        stringsIn(item, "0").map((path) => ({ path, rule: nameOf(item) ?? "" })),
      ),
      dependencies: namesIn("dependencies"),
      plugins: namesIn("plugins"),
      conditions: this.conditionsOf(inEffect("swiftSettings")),
      publicHeadersPath: stringIn(target, "publicHeadersPath"),
      headerSearchPaths: cSettings("headerSearchPath").flatMap((item) => stringsIn(item, "0")),
      cDefines: cSettings("define").map((item) => [...stringsIn(item, "0"), ...stringsIn(item, "to")].join("=")),
    });
  }

  private conditionsOf(settings: Value[]): BuildConditions {
    const conditions = structuredClone(this.description.conditions);
    for (const setting of settings) {
      const name = nameOf(setting) ?? "";
      const value = fieldOf(setting, "0");
      if (name === "define" && isString(value)) conditions.defines.push(value);
      else if (/^enable\w+Feature$/.test(name) && isString(value)) conditions.features.push(value);
      else if (name === "unsafeFlags") applyCompilerFlags(conditions, stringsIn(setting, "0"));
      else if (name.startsWith("swiftLanguage"))
        conditions.languageMode = languageModeIn(value) ?? conditions.languageMode;
    }
    return conditions;
  }

  /** Whether the `.when(platforms:configuration:traits:)` of a setting or a dependency holds in a debug build. */
  private applies(item: Value): boolean {
    return fieldsOf(item).every((field) => nameOf(field) !== "when" || this.holds(field));
  }

  private holds(condition: Value): boolean {
    const platforms = listIn(condition, "platforms").map((platform) => platformNamed(nameOf(platform) ?? ""));
    const traits = stringsIn(condition, "traits");
    return (
      nameOf(fieldOf(condition, "configuration")) !== "release" &&
      (platforms.length === 0 || platforms.includes(this.description.conditions.platform)) &&
      (traits.length === 0 || traits.some((trait) => this.enabledTraits.has(trait)))
    );
  }
}

/** From `"Name"`, `.trait(name:)`, `.default(enabledTraits:)` or `.defaults`. */
function traitName(trait: Value): string | undefined {
  if (isString(trait)) return trait;
  return nameOf(trait)?.startsWith("default") ? DEFAULT_TRAITS : stringIn(trait, "name");
}

/** From `.v5`, `.v4_2`, `.version("6")`, or a bare number in the oldest manifests. */
function languageModeIn(value: Value): BuildConditions["languageMode"] | undefined {
  if (typeof value === "number") return languageModeOf(String(value));
  return isKind(value, "instance") ? languageModeOf(stringIn(value, "0") ?? value.name.slice(1)) : undefined;
}
