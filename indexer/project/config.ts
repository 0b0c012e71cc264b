/** `swiftdex.json`, which states modules outright. It is written by hand, so a mistake in it is an error. */
import { canonicalCompiler } from "../syntax/compilers.js";
import { type Disk, describeError } from "./disk.js";
import { DEFAULT_PLATFORM, type ModuleDraft, canonicalPlatform, moduleNameFor } from "./draft.js";
import { groupBy } from "./group-by.js";
import { isWithin, parentPath, pathBelow } from "./paths.js";
import { ignoreRules } from "./patterns.js";
import { isClangSource, isSwiftFile, membersAt } from "./walk.js";
import { versionIn } from "./xcode/sdks.js";

export interface Config {
  modules: ModuleDraft[];
  platform: string | undefined;
  defines: string[];
  compiler: string | undefined;
  traits: string[] | undefined;
  /** A folder's path ends in `/`. */
  excludes(path: string): boolean;
}

type Fields = Record<string, unknown>;

const CONFIG_KEYS = ["modules", "exclude", "platform", "defines", "compiler", "traits", "deploymentTarget"];
const MODULE_KEYS = [
  "name",
  "sources",
  "exclude",
  "dependencies",
  "defines",
  "features",
  "platform",
  "deploymentTarget",
  "languageMode",
  "role",
  "bridgingHeader",
  "headers",
  "headerSearchPaths",
];

function fieldsOf(value: unknown, what: string, keys: string[]): Fields {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw new Error(`${what} must be an object`);
  const stray = Object.keys(value).find((key) => !keys.includes(key));
  if (stray !== undefined) throw new Error(`${what} has the unknown key '${stray}'; the keys are ${keys.join(", ")}`);
  return value as Fields;
}

function strings(fields: Fields, key: string): string[] {
  const value = fields[key] ?? [];
  if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value;
  throw new Error(`'${key}' must be a list of strings`);
}

function text(fields: Fields, key: string): string | undefined {
  const value = fields[key];
  if (value === undefined || typeof value === "string") return value;
  throw new Error(`'${key}' must be a string`);
}

function oneOf<Choice>(fields: Fields, key: string, choices: readonly Choice[], fallback: Choice): Choice {
  const choice = choices.find((known) => known === (fields[key] ?? fallback));
  if (choice === undefined) throw new Error(`'${key}' must be one of ${choices.join(", ")}`);
  return choice;
}

function platformOf(fields: Fields): string | undefined {
  return fields.platform === undefined ? undefined : canonicalPlatform(String(fields.platform));
}

function deploymentTargetOf(fields: Fields): string | undefined {
  const version = text(fields, "deploymentTarget");
  if (version !== versionIn(version)) throw new Error("'deploymentTarget' must be a version such as \"17.0\"");
  return version;
}

function excluder(home: string, patterns: string[]): (path: string) => boolean {
  const rules = ignoreRules(patterns.join("\n"));
  return (path) => isWithin(path, home) && pathBelow(home, path) !== "" && rules(pathBelow(home, path)) === true;
}

/** `platform` overrides the file's. */
export function readConfig(disk: Disk, path: string, platform: string | undefined): Config {
  try {
    const fields = fieldsOf(JSON.parse(disk.read(path) ?? "{}"), "the file", CONFIG_KEYS);
    const items = fields.modules ?? [];
    if (!Array.isArray(items)) throw new Error("'modules' must be a list");
    const stated = items.map((item) => fieldsOf(item, "a module", MODULE_KEYS));
    const modules = stated.map((module) => {
      const draft = readModule(disk, path, module);
      const statedPlatform = platform ?? platformOf(module) ?? platformOf(fields);
      draft.conditions.platform = statedPlatform ?? DEFAULT_PLATFORM;
      const deploymentTarget = deploymentTargetOf(module) ?? deploymentTargetOf(fields);
      if (deploymentTarget !== undefined) draft.conditions.deploymentTarget = deploymentTarget;
      draft.hasDefaultPlatform = statedPlatform === undefined;
      draft.conditions.defines.push(...strings(fields, "defines"));
      return draft;
    });
    const byName = groupBy(modules, ({ name }) => name);
    modules.forEach((module, i) => {
      module.dependencies = strings(stated[i], "dependencies").flatMap((name) => byName.get(name) ?? []);
    });
    const excludes = excluder(parentPath(path), strings(fields, "exclude"));
    return {
      modules,
      platform: platformOf(fields),
      defines: strings(fields, "defines"),
      compiler: fields.compiler === undefined ? undefined : canonicalCompiler(text(fields, "compiler") ?? ""),
      traits: fields.traits === undefined ? undefined : strings(fields, "traits"),
      excludes,
    };
  } catch (error) {
    throw new Error(`${path}: ${describeError(error)}`, { cause: error });
  }
}

function readModule(disk: Disk, path: string, fields: Fields): ModuleDraft {
  const { name } = fields;
  if (typeof name !== "string" || moduleNameFor(name) !== name)
    throw new Error("a module's 'name' must be an identifier");
  const home = parentPath(path);
  const existing = (written: string): string => {
    const located = disk.locate(home, written);
    if (disk.entry(located) === undefined) disk.warn(path, `the source '${located}' of '${name}' does not exist`);
    return located;
  };
  const sources = strings(fields, "sources").map(existing);
  if (sources.length === 0) throw new Error(`the module '${name}' has no 'sources'`);
  const excludes = excluder(home, strings(fields, "exclude"));
  const members = sources.flatMap((source) => membersAt(disk, source, excludes));
  const bridgingHeader = text(fields, "bridgingHeader");
  return {
    name,
    origin: `config ${path}`,
    role: oneOf(fields, "role", ["source", "test", "dependency"] as const, "source"),
    home,
    files: members.filter(isSwiftFile),
    mayLackFiles: sources.some((source) => disk.entry(source) === undefined),
    dependencies: [],
    conditions: {
      platform: DEFAULT_PLATFORM,
      defines: strings(fields, "defines"),
      languageMode: oneOf(fields, "languageMode", [4, 5, 6] as const, 5),
      features: strings(fields, "features"),
    },
    clang: {
      sources: members.filter(isClangSource).map((file) => file.path),
      publicHeaders: strings(fields, "headers").map(existing),
      bridgingHeader: bridgingHeader === undefined ? undefined : existing(bridgingHeader),
      searchPaths: strings(fields, "headerSearchPaths").map((folder) => disk.locate(home, folder)),
    },
  };
}
