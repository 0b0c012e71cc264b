/** Finds the resources from which a build would generate Swift. */
import type { Disk, Entry } from "../disk.js";
import type { AssetSymbolOptions, GeneratedCode } from "../model.js";
import { childPath, withoutExtension } from "../paths.js";

export interface GeneratorChoices {
  /** A module for systems before iOS 17 and macOS 14 owns its resource types. */
  assetSymbols?: AssetSymbolOptions & { ownsResourceTypes: boolean };
  stringSymbols?: boolean;
  coreData?: boolean;
  /** What the names of Tuist's accessors begin with, and which it synthesizes. */
  tuist?: { prefix: string; assets: boolean; strings: boolean; fonts: boolean };
  /** The manifest that gives the module a resource bundle. */
  manifest?: Entry;
}

export interface Resources {
  files: Entry[];
  generated: GeneratedCode;
}

const ASSET = /\.(imageset|symbolset|colorset)$/;

/** `members` are a target's files and bundles. */
export function generatingResources(disk: Disk, members: Entry[], choices: GeneratorChoices): Resources | undefined {
  const { assetSymbols, stringSymbols, coreData, tuist, manifest } = choices;
  const named = (pattern: RegExp, isWanted: unknown): Entry[] =>
    isWanted ? [...new Set(members.filter(({ name }) => pattern.test(name)))] : [];
  const namespaces: string[] = [];
  const catalogs = named(/\.xcassets$/, assetSymbols ?? tuist?.assets)
    .map(({ name, path }) => ({ name: withoutExtension(name), assets: assetsIn(disk, path, namespaces) }))
    .filter(({ assets }) => assets.length > 0);
  const tables = stringTables(named(/\.strings$/, tuist?.strings));
  const files = [
    ...catalogs.flatMap(({ assets }) => assets),
    ...tables,
    ...named(/\.xcdatamodeld?$/, coreData).flatMap((model) => currentModel(disk, model) ?? []),
    ...named(/\.xcstrings$/, stringSymbols),
    ...(manifest === undefined ? [] : [manifest]),
  ];
  if (files.length === 0) return undefined;
  const generated: GeneratedCode = { manifest: manifest?.path, namespaces };
  if (catalogs.length > 0 && assetSymbols !== undefined) {
    const { ownsResourceTypes, ...options } = assetSymbols;
    generated.assetSymbols = { ...options, typesFile: ownsResourceTypes ? files[0].path : undefined };
  }
  if (tuist !== undefined) {
    generated.tuist = {
      prefix: tuist.prefix,
      catalogs: tuist.assets ? catalogs.map(({ name }) => name) : [],
      tables: tables.length,
      fonts: named(/\.(ttf|otf)$/, tuist.fonts).map(({ name }) => withoutExtension(name)),
    };
  }
  return { files, generated };
}

/** The `Contents.json` of each image and colour, and of each folder that gives some a namespace. */
function assetsIn(disk: Disk, folder: string, namespaces: string[]): Entry[] {
  return [...disk.list(folder).values()].flatMap((child) => {
    if (!child.isFolder || child.isLink) return [];
    const path = childPath(child.path, "Contents.json");
    if (ASSET.test(child.name)) return disk.entry(path) ?? [];
    if (/\.\w+(set|stack|assets)$/.test(child.name)) return [];
    const assets = assetsIn(disk, child.path, namespaces);
    const isNamespace = assets.length > 0 && /"provides-namespace"\s*:\s*true/.test(disk.readIfPresent(path) ?? "");
    if (isNamespace) namespaces.push(child.path);
    return isNamespace ? [disk.entry(path)!, ...assets] : assets;
  });
}

/** One language of each table: the base one, English, or else the first. */
function stringTables(files: Entry[]): Entry[] {
  const rank = ({ path }: Entry): number => (/\b(Base|en)\.lproj\//.test(path) ? 0 : 1);
  const ordered = files.toSorted((a, b) => rank(a) - rank(b));
  return [...new Map(ordered.toReversed().map((file) => [file.name, file])).values()];
}

function currentModel(disk: Disk, model: Entry): Entry | undefined {
  if (model.name.endsWith(".xcdatamodel")) return disk.entry(childPath(model.path, "contents"));
  const versions = [...disk.list(model.path).values()].filter(({ name }) => name.endsWith(".xcdatamodel"));
  const stated = /<string>([^<]*)</.exec(disk.readIfPresent(childPath(model.path, ".xccurrentversion")) ?? "")?.[1];
  let current = versions.find(({ name }) => name.normalize() === stated?.normalize());
  if (current === undefined) {
    const { compare } = new Intl.Collator("en", { numeric: true });
    current = versions.sort((a, b) => compare(withoutExtension(a.name), withoutExtension(b.name))).at(-1);
    if (versions.length > 1) disk.warn(model.path, `names no current version, so ${current?.name} is taken for it`);
  }
  return current && currentModel(disk, current);
}
