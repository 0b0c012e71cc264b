/** The Clang modules of an SDK's folder: its frameworks, and the libraries that its module maps declare. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { plainConditions } from "../project/draft.js";
import { decodeSource } from "../project/source-text.js";
import type { Sdk } from "../semantics/model/inputs.js";
import { parseApiNotes } from "./api-notes-file.js";
import { isHeader } from "./file-kinds.js";
import { findInclude, HeaderMap, type IncludeSearch } from "./include-search.js";
import { type HeaderHost, ModuleHeaders } from "./module-headers.js";
import { parseModuleMap } from "./module-map.js";
import { isCompilerHeader } from "./system-headers.js";

interface SdkClangModule {
  /** Where its module map's paths start, and its API notes lie. */
  folder: string;
  roots: string[];
  /** For a framework, all its headers. */
  headers: HeaderMap | undefined;
}

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
const readText = (path: string): string => decodeSource(readFileSync(path)).text;

/** Links to folders below it are not followed: a framework's lead to folders that are reached anyway. */
export function filesBelow(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => (entry.isDirectory() ? filesBelow(join(folder, entry.name)) : join(folder, entry.name)));
}

export class SdkHeaders {
  /** By module, what could not be read of it. */
  readonly warnings = new Map<string, string[]>();
  private readonly modules = new Map<string, SdkClangModule>();
  /** The module of each header. One that has none is a part of whatever includes it. */
  private readonly owners = new Map<string, string>();
  private readonly read = new Map<string, ModuleHeaders | undefined>();
  private readonly search: IncludeSearch;

  /** `files` are all that lie below `folder`. `fallback` has the modules that the folder lacks. */
  constructor(
    folder: string,
    files: readonly string[],
    private readonly platform: string,
    private readonly fallback: Sdk,
  ) {
    for (const path of files) if (/(?<!\.private)\.modulemap$/.test(path) && isFile(path)) this.addModuleMap(path);
    this.search = {
      searchPaths: [join(folder, "usr/include"), folder],
      exists: (path) => isHeader(path) && isFile(path),
      headersOf: (name) => this.modules.get(name)?.headers,
      findByName: () => undefined,
    };
  }

  get names(): string[] {
    return [...this.modules.keys()];
  }

  /** Undefined if there is no such module, or while it is being read. */
  headersOf(name: string): ModuleHeaders | undefined {
    const module = this.modules.get(name);
    if (!module || this.read.has(name)) return this.read.get(name);
    this.read.set(name, undefined);
    const conditions = plainConditions(this.platform);
    const host: HeaderHost = {
      read: readText,
      resolve: (included, isAngled, from) => {
        const path = isCompilerHeader(included) ? undefined : findInclude(included, isAngled, from, this.search);
        const owner = this.owners.get(path ?? "") ?? name;
        return path === undefined ? undefined : owner === name ? { path } : { module: owner };
      },
      headersOf: (other) => this.headersOf(other),
      sdkModule: (other) => this.fallback.module(other, conditions),
      readInstalled: () => undefined,
    };
    const apiNotes = this.apiNotesOf(name, module);
    const { roots } = module;
    this.read.set(
      name,
      new ModuleHeaders({ name, conditions, roots, headers: [], defines: [], isSystem: true, apiNotes }, host),
    );
    return this.read.get(name);
  }

  private apiNotesOf(name: string, { folder }: SdkClangModule): ReturnType<typeof parseApiNotes> | undefined {
    const path = join(folder, `${name}.apinotes`);
    try {
      return isFile(path) ? parseApiNotes(readText(path)) : undefined;
    } catch (error) {
      this.warnings.set(name, [`${basename(path)} is ignored: ${(error as Error).message.split("\n")[0]}`]);
      return undefined;
    }
  }

  private addModuleMap(path: string): void {
    const isFramework = basename(dirname(path)) === "Modules";
    const folder = isFramework ? join(dirname(path), "../Headers") : dirname(path);
    const all = isFramework ? filesBelow(folder).filter(isHeader) : undefined;
    for (const { name, headers, umbrellaFolders, excludedHeaders } of parseModuleMap(readText(path))) {
      if (this.modules.has(name)) continue;
      const excluded = new Set(excludedHeaders.map((each) => join(folder, each)));
      const covered = umbrellaFolders.flatMap((each) => all ?? filesBelow(join(folder, each)));
      const roots = [...headers.map((each) => join(folder, each)), ...covered].filter(
        (each) => isHeader(each) && !excluded.has(each) && isFile(each),
      );
      this.modules.set(name, { folder, roots, headers: all && new HeaderMap(all) });
      for (const each of all ?? roots) if (!this.owners.has(each) && !excluded.has(each)) this.owners.set(each, name);
    }
  }
}
