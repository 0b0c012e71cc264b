import { isApplePlatform } from "../../syntax/conditions.js";
import type {
  Declaration,
  ImportDeclaration,
  OperatorDeclaration,
  PrecedenceGroupDeclaration,
  SourceFile,
  Statement,
} from "../../syntax/tree.js";
import type { GenericSignature } from "../generics/signature.js";
import type { Program } from "../program.js";
import { declare } from "./declare.js";
import { type Callable, type Declared, type Nominal, Extension } from "./entities.js";
import { FileNames, ImportedNames, withExports } from "./imported-names.js";
import type { FileInput, ModuleInput, Origin, SdkModule, SdkTarget } from "./inputs.js";
import { type Region, Scope } from "./scope.js";
import { NONE } from "./types.js";
import { ModuleView } from "./view.js";

export const IMPLICIT_IMPORTS = ["Swift", "_Concurrency", "_StringProcessing"];

export interface Import {
  module: Module;
  exported: boolean;
  testable: boolean;
  /** The one name that a scoped import brings in. */
  only: string | undefined;
}

/** A source file, or the whole of an SDK module. */
export class FileUnit {
  readonly scope: Scope;
  readonly importSyntax: ImportDeclaration[] = [];
  /** Those in inactive `#if` branches, which only inactive code sees. */
  readonly inactiveImportSyntax: ImportDeclaration[] = [];
  /** The entities of each top-level declaration. */
  readonly declared = new Map<Declaration, readonly Declared[]>();
  discriminator: string | undefined = undefined;
  exactOperators: Map<string, Callable | undefined> | undefined = undefined;
  private directImports: Import[] | undefined = undefined;
  private activeNames: FileNames | undefined = undefined;
  private inactiveNames: FileNames | undefined = undefined;

  constructor(
    readonly module: Module,
    readonly path: string,
    readonly source: SourceFile | undefined,
    readonly origin: Origin,
  ) {
    this.scope = new Scope(undefined, this, module, undefined, undefined, undefined);
  }

  get imports(): readonly Import[] {
    return (this.directImports ??= this.resolveImports(this.importSyntax));
  }

  /** What the code of a region can name. */
  namesIn(region: Region | undefined): FileNames {
    if (region === undefined || !this.inactiveImportSyntax.length)
      return (this.activeNames ??= new FileNames(this.module, this.imports));
    return (this.inactiveNames ??= new FileNames(
      this.module,
      this.resolveImports([...this.importSyntax, ...this.inactiveImportSyntax]),
    ));
  }

  private resolveImports(written: readonly ImportDeclaration[]): Import[] {
    const imports: Import[] = [];
    const add = (name: string, exported: boolean, testable = false, only?: string): void => {
      const module = this.module.program.importedModule(name, this.module);
      if (module && module !== this.module) imports.push({ module, exported, testable, only });
    };
    for (const { name, exported } of this.module.catalog?.imports ?? NONE) add(name, exported);
    for (const { path, attributes, scope } of written) {
      const has = (name: string): boolean => attributes.some((attribute) => attribute.name === name);
      if (path.length) add(path[0].name, has("_exported"), has("testable"), scope && path[1]?.name);
    }
    // An Xcode target's files may have been claimed by a package's module of the same name.
    const namesake = this.module.program.namesakeDependency(this.module);
    if (namesake) imports.push({ module: namesake, exported: false, testable: true, only: undefined });
    // Nearly every framework and Objective-C library exports Foundation, so one that we lack is taken to.
    if (this.module.targetsApple && this.importsMissingModule) add("Foundation", false);
    if (this.origin === "swift") imports.push(...this.module.headerImports);
    if (this.module.targetsApple) {
      const visible = new Set(withExports(this.module, imports).map(({ module }) => module.name));
      for (const { name, modules } of this.module.program.crossImportOverlays)
        if (modules.every((each) => visible.has(each))) add(name, false);
    }
    if (!this.module.isStandard) for (const name of IMPLICIT_IMPORTS) add(name, false);
    return imports;
  }

  /** Whether it imports a module that we know nothing of, from which any unknown name may come. */
  get importsMissingModule(): boolean {
    const { program, input } = this.module;
    return this.importSyntax.some(
      ({ path: [first] }) =>
        first && !program.importedModule(first.name, this.module) && !input?.foreignDependencies?.includes(first.name),
    );
  }
}

export class Module {
  readonly kind = "module";
  readonly isStandard: boolean;
  /** A module of the project that is built for one of Apple's platforms. */
  readonly targetsApple: boolean;
  readonly view = new ModuleView(this);
  readonly emptySignature: GenericSignature;
  /** Its own extensions of each type. */
  readonly extensionsByNominal = new Map<Nominal, Extension[]>();
  extensionsBound = false;
  /** Its types by their names in C. */
  renamedTypes: Map<string, Declared[]> | undefined = undefined;
  private readonly table = new Map<string, Declared[]>();
  private readonly operatorTable = new Map<string, (OperatorDeclaration | PrecedenceGroupDeclaration)[]>();
  private readonly sourceExtensions: Extension[] = [];
  private readonly catalogExtensions = new Map<string, Extension[]>();
  private units: FileUnit[] | undefined = undefined;
  private headerUnits: FileUnit[] | undefined = undefined;
  private unitsByPath: Map<string, FileUnit> | undefined = undefined;
  private exported: Import[] | undefined = undefined;
  private importedByHeaders: Import[] | undefined = undefined;
  private imported: Module[] | undefined = undefined;
  private readonly importedNames: ImportedNames[] = [];

  constructor(
    readonly program: Program,
    readonly name: string,
    readonly input: ModuleInput | undefined,
    readonly catalog: SdkModule | undefined,
    /** The target whose SDK its imports mean. */
    readonly target: SdkTarget | undefined,
  ) {
    this.emptySignature = program.emptySignatureOf(this);
    this.isStandard = name === "Swift";
    this.targetsApple = input !== undefined && isApplePlatform(input.conditions.platform);
  }

  get files(): readonly FileUnit[] {
    return (this.units ??= this.input?.files.map((file) => this.load(file)) ?? [
      new FileUnit(this, "", undefined, this.sdkOrigin),
    ]);
  }

  get headers(): readonly FileUnit[] {
    return (this.headerUnits ??= this.files.filter(({ origin }) => origin === "header"));
  }

  /** Whether it is known by an outline, so that it may have declarations that we lack. */
  get isPartial(): boolean {
    return this.catalog?.isPartial === true;
  }

  private get sdkOrigin(): Origin {
    return this.isPartial ? "outline" : this.catalog ? "catalog" : "missing";
  }

  /** An outline serves all platforms, so one that exports UIKit also exports AppKit. A module gets its own platform's. */
  inheritsImportOf({ name }: Module): boolean {
    if (!this.targetsApple) return true;
    return this.target?.platform === "macOS" ? name !== "UIKit" : name !== "AppKit";
  }

  file(path: string): FileUnit | undefined {
    return (this.unitsByPath ??= new Map(this.files.map((file) => [file.path, file]))).get(path);
  }

  get exports(): readonly Import[] {
    return (this.exported ??= distinct(this.files.flatMap((file) => file.imports.filter((each) => each.exported))));
  }

  /** What its headers import, which its Swift files see as they see the headers' declarations. */
  get headerImports(): readonly Import[] {
    return (this.importedByHeaders ??= distinct(
      this.headers.flatMap(({ imports }) => imports.filter(({ exported }) => exported)),
    ));
  }

  /** The modules that any of its files imports. */
  get importedModules(): readonly Module[] {
    return (this.imported ??= [...new Set(this.files.flatMap(({ imports }) => imports.map(({ module }) => module)))]);
  }

  namesImportedBy(imports: readonly Import[]): ImportedNames {
    let names = this.importedNames.find((each) => each.isOf(imports));
    if (!names) this.importedNames.push((names = new ImportedNames(this, imports)));
    return names;
  }

  topLevel(name: string): readonly Declared[] {
    if (!this.catalog) return (this.files.length ? this.table.get(name) : undefined) ?? NONE;
    let found = this.table.get(name);
    if (found) return found;
    const declarations = this.catalog.topLevel(name);
    if (!declarations.length) return NONE;
    found = [];
    for (const declaration of declarations) found.push(...declare(declaration, this.files[0].scope));
    this.table.set(name, found);
    return found;
  }

  topLevelNames(): readonly string[] {
    return this.catalog?.topLevelNames() ?? (this.files.length ? [...this.table.keys()] : NONE);
  }

  /** The operator and precedence group declarations of this name. */
  operatorSyntax(name: string): readonly Declaration[] {
    return this.catalog?.topLevel(name) ?? (this.files.length ? this.operatorTable.get(name) : undefined) ?? NONE;
  }

  get writtenExtensions(): readonly Extension[] {
    return this.files.length ? this.sourceExtensions : NONE;
  }

  /** A catalog's extensions of any type that has this name. */
  catalogExtensionsNamed(name: string): readonly Extension[] {
    let found = this.catalogExtensions.get(name);
    if (!found) {
      found = this.catalog?.extensions(name).map((syntax) => new Extension(syntax, this.files[0].scope)) ?? [];
      this.catalogExtensions.set(name, found);
    }
    return found;
  }

  private load(input: FileInput): FileUnit {
    const source = input.parse();
    const file = new FileUnit(this, input.path, source, input.origin ?? "swift");
    this.collect(source.statements, file.scope);
    return file;
  }

  private collect(statements: readonly Statement[], scope: Scope): void {
    for (const statement of statements) {
      switch (statement.kind) {
        case "ifConfig":
          for (const clause of statement.clauses) this.collect(clause.items, scope.inClause(statement.clauses, clause));
          break;
        case "import":
          (scope.region === undefined ? scope.file.importSyntax : scope.file.inactiveImportSyntax).push(statement);
          break;
        case "operator":
        case "precedenceGroup":
          append(this.operatorTable, statement.name, statement);
          break;
        case "extension": {
          const extension = new Extension(statement, scope);
          this.sourceExtensions.push(extension);
          scope.file.declared.set(statement, [extension]);
          break;
        }
        default: {
          const entities = declare(statement, scope);
          for (const entity of entities) append(this.table, entity.name, entity);
          if (entities.length) scope.file.declared.set(statement as Declaration, entities);
        }
      }
    }
  }
}

function distinct(imports: readonly Import[]): Import[] {
  const names = new Map<Module, (string | undefined)[]>();
  return imports.filter(({ module, only }) => {
    const isNew = !names.get(module)?.includes(only);
    if (isNew) append(names, module, only);
    return isNew;
  });
}

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}
