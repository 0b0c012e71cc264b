/** What a manifest says about a package, read from the value that it computes. */
import { type BuildConditions, evaluateCondition, isApplePlatform } from "../../syntax/conditions.js";
import { LineTable } from "../../syntax/lines.js";
import { SourceLimitError, parseSourceFile } from "../../syntax/parser.js";
import { applyCompilerFlags } from "../compiler-flags.js";
import { languageModeOf } from "../draft.js";
import { Interpreter } from "./interpreter.js";
import { execute } from "./statements.js";
import { type Instance, ManifestError, UNKNOWN, type Value, isArray, isKind } from "./values.js";

export interface TargetDescription {
  name: string;
  kind: "regular" | "test" | "plugin";
  path: string | undefined;
  sources: string[] | undefined;
  /** Resources too. */
  exclude: string[];
  /** The names of targets and of other packages' products. */
  dependencies: string[];
  conditions: BuildConditions;
}

export interface PackageDescription {
  targets: TargetDescription[];
  /** Each product's targets. */
  products: Map<string, string[]>;
  localDependencies: string[];
  /** The last components of their URLs. */
  remoteDependencies: string[];
  /** What a target has before its own settings. */
  conditions: BuildConditions;
  /** Whether there may be targets besides `targets`. */
  lacksTargets: boolean;
  /** What could not be evaluated. */
  problems: string[];
}

const TARGET_KINDS: ReadonlyMap<string, TargetDescription["kind"] | "opaque"> = new Map([
  ["target", "regular"],
  ["executableTarget", "regular"],
  ["macro", "regular"],
  ["testTarget", "test"],
  ["plugin", "plugin"],
  ["systemLibrary", "opaque"],
  ["binaryTarget", "opaque"],
] as const);

/** Evaluates a manifest for a debug build. Never throws for what the manifest holds. */
export function describePackage(
  text: string,
  toolsVersion: string,
  platform: string,
  compiler?: string,
): PackageDescription {
  const languageMode = languageModeOf(toolsVersion) ?? 5;
  const reader = new DescriptionReader({ platform, defines: ["SWIFT_PACKAGE", "DEBUG"], languageMode, features: [] });
  try {
    reader.read(evaluateManifest(text, reader.description, compiler));
  } catch (error) {
    // A value nested deeply enough to exhaust the stack is within the step budget.
    if (!(error instanceof ManifestError || error instanceof SourceLimitError || error instanceof RangeError))
      throw error;
    reader.description.problems.push(error.message);
    reader.description.lacksTargets = true;
  }
  return reader.description;
}

function evaluateManifest(text: string, { conditions, problems }: PackageDescription, compiler?: string): Instance {
  // A manifest runs on the machine that builds, which for any of Apple's platforms is a Mac.
  const isMac = isApplePlatform(conditions.platform);
  const host: BuildConditions = {
    ...conditions,
    platform: isMac ? "macOS" : conditions.platform,
    defines: [],
    compiler,
  };
  const modules = ["PackageDescription", "CompilerPluginSupport", "Foundation", isMac ? "Darwin" : "Glibc"];
  const file = parseSourceFile(text, {
    isActive: (condition) => evaluateCondition(condition, host, (name) => modules.includes(name)),
  });
  const line = (pos: number): number => new LineTable(text).line(pos);
  const [error] = file.diagnostics;
  if (error !== undefined) problems.push(`line ${line(error.pos)}: ${error.message}`);
  const run = new Interpreter();
  execute(run, file.statements, run.globals, undefined);
  if (run.undecidedPos !== undefined) problems.push(`line ${line(run.undecidedPos)} depends on an unknown value`);
  const candidates = [run.globals.variable("package"), ...run.globals.variables.values()].map((item) => item?.value);
  const value = candidates.find((item): item is Instance => isKind(item, "instance") && item.name === "Package");
  if (value === undefined) throw new ManifestError("it defines no package");
  return value;
}

class DescriptionReader {
  readonly description: PackageDescription;

  constructor(conditions: BuildConditions) {
    this.description = {
      targets: [],
      products: new Map(),
      localDependencies: [],
      remoteDependencies: [],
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
    for (const target of listIn(manifest, "targets")) this.readTarget(target);
    for (const product of listIn(manifest, "products")) {
      const name = stringIn(product, "name");
      if (name !== undefined) description.products.set(name, listIn(product, "targets").filter(isString));
    }
    for (const dependency of listIn(manifest, "dependencies")) {
      const path = stringIn(dependency, "path");
      const url = stringIn(dependency, "url")?.replace(/(\.git)?\/*$/, "");
      if (path !== undefined) description.localDependencies.push(path);
      else if (url !== undefined) description.remoteDependencies.push(url.replace(/.*[/:]/, ""));
    }
  }

  private readTarget(target: Value): void {
    const { description } = this;
    const name = stringIn(target, "name");
    const kind = isKind(target, "instance") ? TARGET_KINDS.get(target.name) : undefined;
    if (name === undefined || kind === undefined) {
      description.problems.push("a target is unknown");
      description.lacksTargets = true;
      return;
    }
    if (kind === "opaque") return;
    for (const key of ["path", "sources", "exclude", "swiftSettings"]) {
      if (listIn(target, key).includes(UNKNOWN))
        description.problems.push(`'${key}' of the target '${name}' is unknown`);
    }
    const sources = fieldOf(target, "sources");
    description.targets.push({
      name,
      kind,
      path: stringIn(target, "path"),
      sources: isArray(sources) && sources.every(isString) ? [...sources] : undefined,
      exclude: [...listIn(target, "exclude"), ...listIn(target, "resources").map((item) => fieldOf(item, "0"))].filter(
        isString,
      ),
      dependencies: listIn(target, "dependencies").flatMap((item) =>
        isString(item) ? item : (stringIn(item, "name") ?? []),
      ),
      conditions: this.conditionsOf(target),
    });
  }

  private conditionsOf(target: Value): BuildConditions {
    const conditions = structuredClone(this.description.conditions);
    for (const setting of listIn(target, "swiftSettings")) {
      if (!isKind(setting, "instance") || !applies(fieldOf(setting, "1"), conditions.platform)) continue;
      const value = fieldOf(setting, "0");
      if (setting.name === "define" && isString(value)) conditions.defines.push(value);
      else if (/^enable\w+Feature$/.test(setting.name) && isString(value)) conditions.features.push(value);
      else if (setting.name === "unsafeFlags") applyCompilerFlags(conditions, listIn(setting, "0").filter(isString));
      else if (setting.name.startsWith("swiftLanguage"))
        conditions.languageMode = languageModeIn(value) ?? conditions.languageMode;
    }
    return conditions;
  }
}

/** Whether a `.when(platforms:configuration:)` holds in a debug build. */
function applies(condition: Value, platform: string): boolean {
  const platforms = listIn(condition, "platforms").map((item) =>
    isKind(item, "instance") ? item.name.toLowerCase() : "",
  );
  const configuration = fieldOf(condition, "configuration");
  const isRelease = isKind(configuration, "instance") && configuration.name === "release";
  return !isRelease && (platforms.length === 0 || platforms.includes(platform.toLowerCase()));
}

/** From `.v5`, `.v4_2`, `.version("6")`, or a bare number in the oldest manifests. */
function languageModeIn(value: Value): BuildConditions["languageMode"] | undefined {
  if (typeof value === "number") return languageModeOf(String(value));
  return isKind(value, "instance") ? languageModeOf(stringIn(value, "0") ?? value.name.slice(1)) : undefined;
}

function isString(value: Value): value is string {
  return typeof value === "string";
}

function fieldOf(owner: Value, key: string): Value {
  return (isKind(owner, "instance") ? owner.fields.get(key) : undefined) ?? null;
}

function stringIn(owner: Value, key: string): string | undefined {
  const value = fieldOf(owner, key);
  return isString(value) ? value : undefined;
}

/** Something that is no list counts as a list of itself, so that an unknown list has an unknown element. */
function listIn(owner: Value, key: string): readonly Value[] {
  const value = fieldOf(owner, key);
  return isArray(value) ? value : value === null ? [] : [value];
}
