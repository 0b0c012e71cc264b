import type { Conformance } from "../declarations/conformances.js";
import type { Declared, Nominal, TypeContext } from "./entities.js";
import type { MemberTable } from "../lookup/members.js";
import type { Module } from "./modules.js";
import type { Type } from "./types.js";

/** The memos about one type, as one module sees it. */
export class NominalView {
  contexts: readonly TypeContext[] | undefined = undefined;
  /** The member tables that have each name. */
  tables: Map<string, MemberTable[]> | undefined = undefined;
  conformances: Map<Nominal, Conformance> | undefined = undefined;
  protocols: readonly Nominal[] | undefined = undefined;
  missingSupertypes: readonly Nominal[] | undefined = undefined;
  /** The `tables` of each of its protocols. */
  protocolTables: readonly Map<string, MemberTable[]>[] | undefined = undefined;
  readonly protocolMembers = new Map<string, readonly Declared[]>();
  wrapperMembers: Map<string, readonly Declared[]> | undefined = undefined;
  readonly allMembers = new Map<string, readonly Declared[]>();
  readonly typeWitnesses = new Map<string, Type>();

  constructor(
    readonly nominal: Nominal,
    readonly viewer: ModuleView,
  ) {}
}

/**
 * Members and conformances reach a module from all that it imports, directly or not, and from nowhere else.
 * So answers never depend on which other modules happen to be loaded.
 */
export class ModuleView {
  private reachable: readonly Module[] | undefined = undefined;
  private interoperates: boolean | undefined = undefined;
  private incomplete: boolean | undefined = undefined;
  private importsUnknown: boolean | undefined = undefined;
  private reachableSet: ReadonlySet<Module> | undefined = undefined;
  private readonly extending = new Map<string, readonly Module[]>();
  private readonly nominals = new Map<Nominal, NominalView>();

  constructor(readonly module: Module) {}

  /** Nearest first, starting with the module itself. */
  get modules(): readonly Module[] {
    if (this.reachable) return this.reachable;
    const modules = new Set([this.module]);
    for (const module of modules) {
      for (const each of module.importedModules)
        if (module.input || this.module.inheritsImportOf(each)) modules.add(each);
    }
    return (this.reachable = [...modules]);
  }

  /** Objective-C needs its runtime, which only Apple's platforms have, though a header may bring it anywhere. */
  get hasObjectiveC(): boolean {
    return (this.interoperates ??=
      this.module.targetsApple || this.modules.some(({ input, headers }) => input && headers.length > 0));
  }

  /** Those that may extend a type of this name. An app reaches about a hundred, and few of them extend any one type. */
  modulesExtending(name: string): readonly Module[] {
    let found = this.extending.get(name);
    if (!found) {
      found = this.modules.filter(({ catalog }) => !catalog || catalog.extensions(name).length > 0);
      this.extending.set(name, found);
    }
    return found;
  }

  reaches(module: Module): boolean {
    return (this.reachableSet ??= new Set(this.modules)).has(module);
  }

  /** Whether a module that we know nothing of is in reach, so that any type may have members that we cannot see. */
  get isIncomplete(): boolean {
    return (this.incomplete ??= this.modules.some(({ input, view }) => input && view.importsUnknownModule));
  }

  /** Kept, since each module asks it of all that it reaches. */
  private get importsUnknownModule(): boolean {
    const { files, targetsApple } = this.module;
    return (this.importsUnknown ??= targetsApple || files.some((file) => file.importsMissingModule));
  }

  of(nominal: Nominal): NominalView {
    if (nominal.lastView?.viewer === this) return nominal.lastView;
    let view = this.nominals.get(nominal);
    if (!view) this.nominals.set(nominal, (view = new NominalView(nominal, this)));
    return (nominal.lastView = view);
  }
}
