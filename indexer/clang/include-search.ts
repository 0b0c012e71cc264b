/** Which of a project's files an `#include` means. Discovery and the preprocessor must agree on that. */
import { childPath, joinPath, lastComponent, parentPath } from "../project/paths.js";

/** Headers by their names, as Xcode's header maps have them: a folder need not be on the search path. */
export class HeaderMap {
  private readonly byName = new Map<string, string[]>();

  constructor(paths: Iterable<string>) {
    for (const path of paths) {
      const name = lastComponent(path).toLowerCase();
      this.byName.set(name, [...(this.byName.get(name) ?? []), path]);
    }
  }

  /** Of namesakes, one whose path ends in all of `name` wins. Case counts no more than it does on a Mac. */
  find(name: string): string | undefined {
    const paths = this.byName.get(lastComponent(name).toLowerCase());
    return paths?.find((path) => `/${path}`.endsWith(`/${name}`)) ?? paths?.[0];
  }
}

export interface IncludeSearch {
  searchPaths: readonly string[];
  exists(path: string): boolean;
  /** The headers of the module of this name. */
  headersOf(module: string): HeaderMap | undefined;
  /** The header that a quoted name means when no search path has it. */
  findByName(name: string): string | undefined;
}

export function findInclude(name: string, isAngled: boolean, from: string, search: IncludeSearch): string | undefined {
  const folders = isAngled ? search.searchPaths : [parentPath(from), ...search.searchPaths];
  const isPlain = !name.includes("./");
  for (const folder of folders) {
    const path = isPlain ? childPath(folder, name) : joinPath(folder, name);
    if (search.exists(path) && (path !== from || !isAngled)) return path;
  }
  const slash = name.indexOf("/");
  const inModule = slash > 0 ? search.headersOf(name.slice(0, slash))?.find(name.slice(slash + 1)) : undefined;
  return inModule ?? (isAngled ? undefined : search.findByName(name));
}

const INCLUDE = /^[ \t]*(?:#[ \t]*(?:include|import)[ \t]*([<"])([^>"\r\n]+)|@import[ \t]+(\w+))/gm;

export interface WrittenInclude {
  /** For `@import`, a module's. */
  name: string;
  form: "quoted" | "angled" | "module";
}

/** All that a header may include, whatever its conditions. */
export function includesIn(text: string): WrittenInclude[] {
  return [...text.matchAll(INCLUDE)].map(([, bracket, name, module]) =>
    module ? { name: module, form: "module" } : { name, form: bracket === "<" ? "angled" : "quoted" },
  );
}

/** The module whose Swift declarations the header `Name-Swift.h` is generated from. */
export function generatedHeaderModule(name: string): string | undefined {
  return /(\w+)-Swift\.h$/.exec(name)?.[1];
}
