/** The headers of a project's modules at one moment. A module's are read when they are first asked for. */
import type { ProjectModule } from "../project/model.js";
import type { Sdk } from "../semantics/model/inputs.js";
import { isHeader } from "./file-kinds.js";
import { findInclude, HeaderMap, type IncludeSearch } from "./include-search.js";
import { readInstalledHeader } from "./installed-headers.js";
import { type HeaderHost, ModuleHeaders } from "./module-headers.js";

export interface HeaderSources {
  sdk: Sdk;
  /** Undefined for a file that cannot be read. */
  digest(path: string): string | undefined;
  read(path: string): string;
  /** Whether a file that was read had changed since its digest was taken. */
  isOutdated(): boolean;
  /** The module and all that it depends on, nearest first. */
  withDependencies(module: ProjectModule): ProjectModule[];
}

/** By module id. `state` holds the digests of all headers that the module can include. */
export type HeaderCache = Map<string, { state: string; headers: ModuleHeaders }>;

export class ProjectHeaders {
  private readonly read = new Map<ProjectModule, ModuleHeaders>();
  private readonly maps = new Map<ProjectModule, HeaderMap>();

  constructor(
    private readonly sources: HeaderSources,
    private readonly cache: HeaderCache,
  ) {}

  of(module: ProjectModule): ModuleHeaders {
    const known = this.read.get(module);
    if (known) return known;
    const { sources } = this;
    const reachable = sources.withDependencies(module).filter(({ clang }) => clang);
    const state = reachable.flatMap((each) => this.pathsOf(each).map((path) => path + sources.digest(path))).join();
    const cached = this.cache.get(module.id);
    const headers = cached?.state === state ? cached.headers : this.readModule(module, reachable);
    this.read.set(module, headers);
    if (!sources.isOutdated()) this.cache.set(module.id, { state, headers });
    return headers;
  }

  private pathsOf({ files }: ProjectModule): string[] {
    return files.filter((path) => isHeader(path) && this.sources.digest(path) !== undefined);
  }

  private mapOf(module: ProjectModule): HeaderMap {
    if (!this.maps.has(module)) this.maps.set(module, new HeaderMap(this.pathsOf(module)));
    return this.maps.get(module)!;
  }

  private readModule(module: ProjectModule, reachable: ProjectModule[]): ModuleHeaders {
    const { name, conditions, clang } = module;
    const paths = this.pathsOf(module);
    const present = (...wanted: (string | undefined)[]): string[] =>
      wanted.filter((path): path is string => path !== undefined && paths.includes(path));
    const roots = present(...(clang?.publicHeaders ?? []), clang?.bridgingHeader);
    const { defines = [], isSystem = false, apiNotes } = clang ?? {};
    const headers = [...present(clang?.prefixHeader), ...paths];
    return new ModuleHeaders(
      { name, conditions, roots, headers, defines, isSystem, apiNotes },
      this.hostFor(module, reachable),
    );
  }

  private hostFor(module: ProjectModule, reachable: ProjectModule[]): HeaderHost {
    const { sources } = this;
    const owners = new Map(reachable.toReversed().flatMap((each) => this.pathsOf(each).map((path) => [path, each])));
    const named = (name: string): ProjectModule | undefined => reachable.find((each) => each.name === name);
    const search: IncludeSearch = {
      searchPaths: [...new Set(reachable.flatMap(({ clang }) => clang!.searchPaths))],
      exists: (path) => owners.has(path),
      headersOf: (name) => named(name) && this.mapOf(named(name)!),
      findByName: (name) => reachable.map((each) => this.mapOf(each).find(name)).find(Boolean),
    };
    return {
      read: (path) => sources.read(path),
      resolve: (name, isAngled, from) => {
        const path = findInclude(name, isAngled, from, search);
        if (path === undefined) return undefined;
        return owners.get(path) === module ? { path } : { module: owners.get(path)!.name };
      },
      headersOf: (name) => {
        const other = named(name);
        // Of modules that include each other, neither gets the other's macros, whichever is read first.
        return other && !sources.withDependencies(other).includes(module) ? this.of(other) : undefined;
      },
      sdkModule: (name) => sources.sdk.module(name, module.conditions),
      readInstalled: readInstalledHeader,
    };
  }
}
