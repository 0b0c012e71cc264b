import type { Declared } from "./entities.js";
import type { Import, Module } from "./modules.js";

/** The top-level names that a list of imports brings in. The files of a module that import the same share one. */
export class ImportedNames {
  readonly modules = new Map<string, Module>();
  private readonly found = new Map<string, readonly Declared[]>();

  constructor(
    private readonly importer: Module,
    private readonly imports: readonly Import[],
  ) {
    for (const { module } of imports.toReversed()) this.modules.set(module.name, module);
  }

  isOf(imports: readonly Import[]): boolean {
    return (
      imports.length === this.imports.length &&
      imports.every(({ module, only }, i) => module === this.imports[i].module && only === this.imports[i].only)
    );
  }

  find(name: string): readonly Declared[] {
    let found = this.found.get(name);
    if (found) return found;
    found = [];
    for (const { module, only } of this.imports) {
      // Its names are always qualified: `Int64` is the standard library's.
      if (module.name === "Builtin" && !module.input) continue;
      const declared =
        module !== this.importer && (only === undefined || only === name) ? module.topLevel(name) : undefined;
      if (declared?.length && !found.includes(declared[0])) found = found.concat(declared);
    }
    this.found.set(name, found);
    return found;
  }
}

/** What one file's imports make visible. */
export class FileNames {
  /** Its own imports, those that its module exports, and all that these export in turn. */
  readonly imports: readonly Import[];
  readonly imported: ImportedNames;
  /** The memo of `lookupTopLevel`. */
  readonly lookups = new Map<string, readonly Declared[]>();

  constructor(importer: Module, direct: readonly Import[]) {
    this.imports = withExports(importer, [...direct, ...importer.exports]);
    this.imported = importer.namesImportedBy(this.imports);
  }
}

/** The imports, and then all that their modules export. */
export function withExports(importer: Module, direct: readonly Import[]): Import[] {
  const all: Import[] = [];
  const whole = new Set<Module>();
  const waiting = [...direct];
  for (const added of waiting) {
    // A scoped import adds no names to a whole one, but makes its name win over other modules'. A testable one adds access.
    if (!added.only && !added.testable && whole.has(added.module)) continue;
    if (!added.only) whole.add(added.module);
    else if (all.some(({ module, only }) => module === added.module && only === added.only)) continue;
    all.push(added);
    for (const next of added.module.exports)
      if (importer.inheritsImportOf(next.module)) waiting.push({ ...next, only: added.only ?? next.only });
  }
  return all;
}
