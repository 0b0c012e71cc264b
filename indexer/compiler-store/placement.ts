/** Decides which of our units each file of a build stands for. */
import { realpathSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { unitName, type UnitKey } from "../../store/keys.js";
import type { Project } from "../project/model.js";
import { isOutsideRoot, lastComponent } from "../project/paths.js";
import { append } from "../semantics/model/modules.js";
import type { BuiltFile } from "./compiler-store.js";
import { withSlashes } from "./unit-file.js";

/** A path that begins with the folder `from` is read as if it began with `to`, which may be relative to the root. */
export interface PathMapping {
  from: string;
  to: string;
}

export interface PlacedFile extends UnitKey {
  name: string;
  module: string;
  built: BuiltFile;
  /** In none of the project's modules, as a C file is. */
  isForeign: boolean;
}

export interface Placement {
  files: PlacedFile[];
  /** The folder that the project was built in, where that was found out and is not the root. */
  builtIn: string | undefined;
  /** Whether any file was built under another path. */
  isRemapped: boolean;
}

/** No module of a project has an empty id. */
const FOREIGN_MODULE = "";
/** The header that the Swift compiler generates repeats every declaration that Objective-C can see. */
const GENERATED_HEADER = /-Swift\.h$/;

/** `built` has the newest first. Files outside the root count only if they are the project's. */
export function placeFiles(built: BuiltFile[], project: Project, mappings: readonly PathMapping[]): Placement {
  const placer = new Placer(project);
  const asGiven = placer.place(built, mappings);
  if (mappings.length > 0) return { files: asGiven, builtIn: undefined, isRemapped: true };
  const builtIn = asGiven.some(({ isForeign }) => !isForeign) ? undefined : originalRoot(built, project);
  const files = builtIn === undefined ? asGiven : placer.place(built, [{ from: builtIn, to: "." }]);
  return { files, builtIn, isRemapped: builtIn !== undefined };
}

function remap(path: string, mappings: readonly PathMapping[]): string {
  let best: { length: number; to: string } | undefined;
  for (const { from, to } of mappings) {
    const prefix = withSlashes(from).replace(/\/*$/, "/");
    if (`${path}/`.startsWith(prefix) && prefix.length > (best?.length ?? 0)) best = { length: prefix.length, to };
  }
  return best ? `${best.to || "."}/${path.slice(best.length)}` : path;
}

/** The prefix under which the build had the most of the project's files. */
function originalRoot(built: BuiltFile[], { modules }: Project): string | undefined {
  const byName = new Map<string, string[]>();
  for (const path of new Set(modules.flatMap(({ files }) => files))) append(byName, lastComponent(path), `/${path}`);
  const votes = new Map<string, number>();
  for (const path of new Set(built.map((file) => file.path))) {
    for (const suffix of byName.get(lastComponent(path)) ?? []) {
      const prefix = path.slice(0, -suffix.length) || "/";
      if (path.endsWith(suffix)) votes.set(prefix, (votes.get(prefix) ?? 0) + 1);
    }
  }
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0];
}

class Placer {
  private readonly units = new Map<string, (UnitKey & { module: string })[]>();
  private readonly realPaths = new Map<string, string | undefined>();
  private unitsByRealPath: typeof this.units | undefined;
  private readonly root: string;

  constructor({ root, modules }: Project) {
    this.root = root;
    for (const { id: moduleId, name: module, files } of modules)
      for (const path of files) append(this.units, path, { path, moduleId, module });
  }

  place(built: BuiltFile[], mappings: readonly PathMapping[]): PlacedFile[] {
    const exact = new Map<string, PlacedFile>();
    const renamed = new Map<string, PlacedFile>();
    const add = (to: typeof exact, unit: UnitKey & { module: string }, file: BuiltFile): void => {
      const name = unitName(unit);
      if (!to.has(name)) to.set(name, { ...unit, name, built: file, isForeign: unit.moduleId === FOREIGN_MODULE });
    };
    for (const file of built) {
      const absolute = resolve(this.root, remap(file.path, mappings));
      const real = this.realPath(absolute);
      if (!real) continue;
      const units = this.units.get(this.fromRoot(absolute)) ?? this.linkedUnits(real);
      const namesakes = units.filter(({ module }) => module === file.module);
      for (const unit of namesakes) add(exact, unit, file);
      // The build may know the module by another name than we do.
      if (namesakes.length === 0 && units.length > 0) add(renamed, units[0], file);
      const path = [absolute, real].map((each) => this.fromRoot(each)).find((each) => !isOutsideRoot(each));
      if (units.length === 0 && path && !GENERATED_HEADER.test(path))
        add(exact, { path, moduleId: FOREIGN_MODULE, module: file.module }, file);
    }
    return [...new Map([...renamed, ...exact]).values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  private linkedUnits(real: string): (UnitKey & { module: string })[] {
    if (!real.endsWith(".swift")) return [];
    if (!this.unitsByRealPath) {
      this.unitsByRealPath = new Map();
      for (const [path, units] of this.units)
        for (const unit of units) append(this.unitsByRealPath, this.realPath(resolve(this.root, path)) ?? "", unit);
    }
    return this.unitsByRealPath.get(real) ?? [];
  }

  private fromRoot(absolute: string): string {
    return relative(this.root, absolute).replaceAll(sep, "/");
  }

  private realPath(absolute: string): string | undefined {
    if (!this.realPaths.has(absolute)) {
      try {
        this.realPaths.set(absolute, realpathSync.native(absolute));
      } catch {
        // A store keeps the units of files that were deleted long ago.
        this.realPaths.set(absolute, undefined);
      }
    }
    return this.realPaths.get(absolute);
  }
}
