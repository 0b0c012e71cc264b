/**
 * The headers of one module, read as Swift would import them. They are preprocessed together, in the order in which
 * they include each other, then parsed, annotated by API notes, and imported. Each becomes a `SourceFile` of Swift
 * declarations whose positions lie in the header. No I/O happens here.
 */
import type { SdkModule } from "../semantics/model/inputs.js";
import { type BuildConditions, isApplePlatform } from "../syntax/conditions.js";
import type { Declaration, Diagnostic, SourceFile, Statement } from "../syntax/tree.js";
import { applyApiNotes, type Notes } from "./api-notes.js";
import { ImportContext } from "./importer/context.js";
import { withoutPlace } from "./importer/former-names.js";
import { importDeclarations } from "./importer/import.js";
import { importOf } from "./importer/nodes.js";
import { SdkTypes } from "./importer/sdk-types.js";
import { generatedHeaderModule } from "./include-search.js";
import { parseHeader } from "./parser/parser.js";
import { FileScope } from "./parser/scope.js";
import type { CDeclaration } from "./parser/tree.js";
import type { CFile, Token } from "./preprocessor/lexer.js";
import type { Macro } from "./preprocessor/macros.js";
import type { Target } from "./preprocessor/predefined.js";
import { type Inclusion, Preprocessor, type PreprocessorHost } from "./preprocessor/preprocessor.js";
import { C_LIBRARY_MODULE, isCompilerHeader, systemModuleOf } from "./system-headers.js";

export interface HeaderModule {
  name: string;
  conditions: BuildConditions;
  /** What Swift imports: the public headers, and the bridging header. */
  roots: readonly string[];
  /** All its headers. Those that no root includes are seen only by Objective-C. */
  headers: readonly string[];
  defines: readonly string[];
  isSystem: boolean;
  apiNotes: Notes | undefined;
}

/** What an `#include` leads to: a header of the module itself, or another module. */
export type Included = { path: string } | { module: string };

export interface HeaderHost {
  read(path: string): string;
  resolve(name: string, isAngled: boolean, from: string): Included | undefined;
  /** Undefined for a module that has no headers here, and for one that is itself still being read. */
  headersOf(module: string): ModuleHeaders | undefined;
  sdkModule(name: string): SdkModule | undefined;
  /** The header of a library that is installed on this machine. */
  readInstalled(name: string, isAngled: boolean, from: string): { path: string; text: string } | undefined;
}

export function targetOf({ platform }: BuildConditions): Target {
  return { platform, isObjectiveC: isApplePlatform(platform) };
}

export class ModuleHeaders {
  readonly scope = new FileScope();
  /** By path. */
  readonly trees = new Map<string, SourceFile>();
  /** What installed headers declare. It has no positions. */
  readonly installed: SourceFile = { text: "", statements: [], diagnostics: [] };
  readonly macros: ReadonlyMap<string, Macro | undefined>;
  /** The names of the modules that it imports, directly or not. */
  readonly imports = new Set<string>();

  constructor(module: HeaderModule, host: HeaderHost) {
    const reader = new Reader(module, host, this);
    this.macros = reader.preprocessor.macros;
    reader.readAll();
  }
}

interface Header {
  file: CFile;
  imports: Map<string, number>;
  diagnostics: Diagnostic[];
}

class Reader implements PreprocessorHost {
  readonly preprocessor: Preprocessor;
  private readonly target: Target;
  private readonly sdk: SdkTypes;
  private readonly headers = new Map<string, Header>();
  private readonly installed = new Map<string, CFile>();

  constructor(
    private readonly module: HeaderModule,
    private readonly host: HeaderHost,
    private readonly result: ModuleHeaders,
  ) {
    this.target = targetOf(module.conditions);
    this.preprocessor = new Preprocessor(this, this.target, module.defines);
    this.sdk = new SdkTypes((name) => host.sdkModule(name));
    // A prefix header, or one that is absent, nearly always brings in the platform's basic module.
    this.sdk.add(this.target.isObjectiveC ? "Foundation" : C_LIBRARY_MODULE);
  }

  readAll(): void {
    const { module, preprocessor, result } = this;
    const declarations = this.parse(module.roots);
    const visible = new Set([...this.headers.values()].filter(({ file }) => preprocessor.hasRead(file)));
    const all = [...declarations, ...this.parse(module.headers)];
    const version = module.conditions.languageMode === 4 ? 4.2 : module.conditions.languageMode;
    if (module.apiNotes) applyApiNotes(module.apiNotes, all, version);

    const isOwn = ({ file }: Token): boolean =>
      this.headers.get(file.path)?.file === file || this.installed.get(file.path) === file;
    const macros = [...preprocessor.macros.values()].filter((each): each is Macro => !!each && isOwn(each.name));
    const context = new ImportContext(result.scope, this.sdk, this.target);
    importDeclarations(all, macros, (name) => preprocessor.macro(name), context);

    for (const [path, header] of this.headers) {
      const { file, imports, diagnostics } = header;
      const isVisible = visible.has(header);
      const items = context.declarationsOf(file);
      const statements = [...imports].map(([name, pos]): Statement => importOf(name, pos, isVisible));
      statements.push(...(isVisible ? items : [unseen(items)]));
      result.trees.set(path, {
        text: file.text,
        statements,
        diagnostics,
      });
    }
    const installed = [...this.installed.values()].flatMap((file) => context.declarationsOf(file));
    const own = installed.filter((each) => !this.isInSdk(each)).map(withoutPlace);
    result.installed.statements = own.length < installed.length ? [importOf(C_LIBRARY_MODULE, -1), ...own] : own;
  }

  include(inclusion: Inclusion): CFile | undefined {
    const { name, at } = inclusion;
    const found = this.locate(inclusion);
    if (found && "text" in found) return found;
    // The import of a header that cannot be found makes it a missing module.
    if (found?.module !== "") this.import(found?.module ?? name, at);
    return undefined;
  }

  hasInclude(inclusion: Inclusion): boolean {
    const found = this.locate(inclusion);
    if (!found || "text" in found || found.module === "") return found !== undefined;
    return this.host.sdkModule(found.module) !== undefined || this.resolve(inclusion) !== undefined;
  }

  importModule(name: Token): void {
    this.import(name.text, name);
  }

  report(at: Token, message: string): void {
    this.headers.get(at.file.path)?.diagnostics.push({ pos: at.pos, message });
  }

  private parse(paths: readonly string[]): CDeclaration[] {
    return paths.flatMap((path) => {
      const { file } = this.header(path);
      if (this.preprocessor.hasRead(file)) return [];
      return parseHeader(this.preprocessor.run(file), this.result.scope, (at, message) => this.report(at, message));
    });
  }

  private header(path: string): Header {
    let header = this.headers.get(path);
    if (!header) {
      const file = { path, text: this.host.read(path), isSystem: this.module.isSystem };
      this.headers.set(path, (header = { file, imports: new Map(), diagnostics: [] }));
    }
    return header;
  }

  private resolve({ name, isAngled, isNext, at }: Inclusion): Included | undefined {
    return isNext || this.installed.has(at.file.path) ? undefined : this.host.resolve(name, isAngled, at.file.path);
  }

  /** The module "" is one that need not be imported. */
  private locate(inclusion: Inclusion): CFile | { module: string } | undefined {
    const { name, isAngled, at } = inclusion;
    const own = this.resolve(inclusion);
    if (own) return "path" in own ? this.header(own.path).file : own;
    if (isCompilerHeader(name) || inclusion.isNext) return { module: "" };
    const generated = generatedHeaderModule(name);
    if (generated !== undefined) return { module: generated };
    const module = systemModuleOf(name, this.target);
    // An installed header needs the macros of those that it includes, which no catalog has.
    const isReadable = !this.target.isObjectiveC && (module === undefined || this.installed.has(at.file.path));
    const found = isReadable ? this.host.readInstalled(name, isAngled, at.file.path) : undefined;
    if (!found) return module === undefined ? undefined : { module };
    if (!this.installed.has(found.path)) this.installed.set(found.path, { ...found, isSystem: true });
    return this.installed.get(found.path);
  }

  private import(name: string, at: Token): void {
    const { result, preprocessor } = this;
    if (name === this.module.name) return;
    const imports = this.headers.get(at.file.path)?.imports;
    if (imports && !imports.has(name))
      imports.set(name, at.text === "<" ? at.end : at.pos + Number(at.kind === "string"));
    if (result.imports.has(name)) return;
    const other = this.host.headersOf(name);
    for (const each of [name, ...(other?.imports ?? [])]) {
      result.imports.add(each);
      this.sdk.add(each);
    }
    if (!other) return;
    result.scope.import(other.scope);
    for (const [key, macro] of other.macros)
      if (macro && !preprocessor.macros.has(key)) preprocessor.macros.set(key, macro);
  }

  /** The C library's headers are read for their macros and types, but its catalog has their declarations. */
  private isInSdk(node: Declaration): boolean {
    const name = node.kind === "variable" ? node.bindings[0].pattern : node;
    return "name" in name && "usr" in node && this.sdk.topLevel(name.name).some(({ usr }) => usr === node.usr);
  }
}

/** As an inactive `#if` branch, whose declarations Swift code does not see. */
function unseen(items: Statement[]): Statement {
  const nowhere = { pos: -1, end: -1 };
  const condition = { ...nowhere, kind: "name" as const, name: "__OBJC__", labels: undefined, genericArgs: undefined };
  return { ...nowhere, kind: "ifConfig", clauses: [{ ...nowhere, condition, active: false, items }] };
}
