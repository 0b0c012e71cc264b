import type { Dependencies } from "../../proto/generated/store.js";
import { encodeUnit, type EncodedUnit } from "../../store/encode.js";
import { unitName, type UnitKey } from "../../store/keys.js";
import type { FileRecord, Problem } from "../../store/record.js";
import { clangFileKind } from "../clang/file-kinds.js";
import { headerRecord } from "../clang/header-record.js";
import { type HeaderCache, ProjectHeaders } from "../clang/project-headers.js";
import { NameTables, ObjectiveCNames } from "../clang/uses/names.js";
import { recordUses } from "../clang/uses/record-uses.js";
import { isResource } from "../project/generated/resource-kind.js";
import { resourceRecord, resourceTree } from "../project/generated/tree.js";
import type { Project, ProjectModule } from "../project/model.js";
import { decodeSource } from "../project/source-text.js";
import { openSdk } from "../sdk/load.js";
import type { FileInput, Sdk } from "../semantics/model/inputs.js";
import { Program } from "../semantics/program.js";
import { evaluateCondition } from "../syntax/conditions.js";
import { LineTable } from "../syntax/lines.js";
import { parseSourceFile, SourceLimitError } from "../syntax/parser.js";
import type { SourceFile } from "../syntax/tree.js";
import { indexExcerpt, indexFile } from "../walk/index-file.js";
import { importTest } from "./can-import.js";
import { summarizeHeader, summarizeUses, withStatedNames } from "./clang-summary.js";
import { ModuleGraph } from "./module-graph.js";
import { readContent, type SourceTexts } from "./source-texts.js";
import { summarize } from "./summarize.js";
import { encodeSummary, type Summary } from "./summary.js";
import { indexerVersion } from "./version.js";

export interface IndexedUnit {
  unit: EncodedUnit;
  dependencies: Dependencies.$Properties;
  warnings: string[];
  /** A file that it depends on changed while it was indexed, so the record stands for no one state. */
  isOutdated: boolean;
  /** The thread's stack ran out, here or in an earlier unit. A thread with a larger one would do better. */
  overflowed: boolean;
}

interface ParsedFile {
  moduleId: string;
  digest: string;
  tree: SourceFile;
  /** For a resource, the Swift that it stands for. */
  generated?: SourceFile;
  warning: string | undefined;
  /** Why the tree is empty. */
  refusal: Problem | undefined;
}

/** Source text that is worth keeping in memory for modules that are no longer needed, in UTF-16 code units. */
const IDLE_TEXT_LIMIT = 2 << 20;
const STACK_OVERFLOW = "Maximum call stack size exceeded";

/** What outlives one state of the sources: the SDK, and the trees of the files that have not changed. */
export class CompilationCache {
  sdk: Sdk = openSdk();
  files = new Map<string, ParsedFile>();
  headers: HeaderCache = new Map();
  private version = indexerVersion();
  private configuration = "";

  /** Forgets what another SDK or other `#if` conditions would not have given. */
  configure({ modules }: Project): void {
    const version = indexerVersion();
    const configuration = version + JSON.stringify(modules.map((module) => ({ ...module, files: undefined })));
    if (version !== this.version) this.sdk = openSdk();
    if (configuration !== this.configuration) [this.files, this.headers] = [new Map(), new Map()];
    this.version = version;
    this.configuration = configuration;
  }
}

/** The front end, set up for one state of the sources. */
export class Compilation {
  readonly sdk: Sdk;
  private readonly files: Map<string, ParsedFile>;
  private readonly modules: Map<string, ProjectModule>;
  private readonly graph: ModuleGraph;
  private readonly headers: ProjectHeaders;
  private readonly importTests = new Map<string, (name: string) => boolean>();
  private current: Program | undefined;
  private nameTables = new NameTables();
  private isOutdated = false;
  private overflowed = false;

  constructor(
    readonly texts: SourceTexts,
    cache = new CompilationCache(),
  ) {
    cache.configure(texts.project);
    this.sdk = cache.sdk;
    this.files = cache.files;
    this.modules = new Map(texts.project.modules.map((module) => [module.id, module]));
    this.graph = new ModuleGraph(texts.project.modules);
    this.headers = new ProjectHeaders(
      {
        sdk: this.sdk,
        digest: (path) => texts.digests.get(path),
        read: (path) => {
          const { bytes, isCurrent } = readContent(texts, path);
          this.isOutdated ||= !isCurrent;
          return decodeSource(bytes).text;
        },
        isOutdated: () => this.isOutdated,
        withDependencies: ({ id }) => [...this.graph.withDependencies([id])].map((each) => this.modules.get(each)!),
      },
      cache.headers,
    );
    for (const name of this.files.keys()) if (!texts.digests.has(name.split("\0")[0])) this.files.delete(name);
  }

  get program(): Program {
    return (this.current ??= new Program({
      sdk: this.sdk,
      modules: this.texts.project.modules.map((module) => {
        const { id, name, dependencies, foreignDependencies, conditions } = module;
        return { id, name, dependencies, foreignDependencies, conditions, files: this.inputsOf(module) };
      }),
    }));
  }

  /** The tree that `program` has for this unit. */
  tree(unit: UnitKey): SourceFile {
    return this.parse(unit).tree;
  }

  /** Without the names that it uses. Undefined if it cannot be had on this thread. */
  summary(unit: UnitKey): Summary | undefined {
    const { tree, generated } = this.parse(unit);
    return this.overflowed || this.isOutdated ? undefined : this.summarize(unit.path, generated ?? tree);
  }

  /** `upcoming` has the ids of the modules that are to be indexed next, where the others may be dropped. */
  index({ path, moduleId }: UnitKey, upcoming?: readonly string[]): IndexedUnit {
    if (upcoming) this.dropFinishedModules([moduleId, ...upcoming]);
    const parsed = this.parse({ path, moduleId });
    let { refusal } = parsed;
    const module = this.modules.get(moduleId)!.name;
    let record: FileRecord = { path, module, symbols: [], occurrences: [], links: [], problems: [] };
    try {
      if (!refusal) record = this.record({ path, moduleId }, parsed.tree);
      if (isResource(path, this.modules.get(moduleId)!)) record = resourceRecord(record);
    } catch (error) {
      refusal = problemOf(error, parsed.tree.text);
    }
    if (refusal) record.problems.push(refusal);
    this.noteOverflow(record);

    const warnings = parsed.warning ? [`${path}: ${parsed.warning}`] : [];
    if (refusal) warnings.push(`${path}:${refusal.line}:${refusal.column}: not indexed: ${refusal.message}`);
    return {
      unit: encodeUnit(record, moduleId),
      dependencies: encodeSummary(this.summarize(path, parsed.generated ?? parsed.tree, record)),
      warnings,
      isOutdated: this.isOutdated,
      overflowed: this.overflowed,
    };
  }

  /** A record for lookups of the names with these letters, and no others. Undefined if it cannot be trusted. */
  excerpt(unit: UnitKey, letters: string): EncodedUnit | undefined {
    const { path, moduleId } = unit;
    let encoded: EncodedUnit;
    if (this.parse(unit).refusal || !path.endsWith(".swift") || isResource(path, this.modules.get(moduleId)!))
      encoded = this.index(unit).unit;
    else {
      const record = indexExcerpt(this.program, moduleId, path, letters);
      this.noteOverflow(record);
      encoded = encodeUnit(record, moduleId);
    }
    return this.overflowed || this.isOutdated ? undefined : encoded;
  }

  private noteOverflow({ problems }: FileRecord): void {
    this.overflowed ||= problems.some(({ message }) => message.includes(STACK_OVERFLOW));
  }

  private inputsOf(module: ProjectModule): FileInput[] {
    const inputs = module.files.flatMap((path): FileInput | [] => {
      const kind = clangFileKind(path);
      if (!this.texts.digests.has(path) || (kind && kind !== "header")) return [];
      return { path, origin: kind ?? "swift", parse: () => this.tree({ path, moduleId: module.id }) };
    });
    if (module.clang) inputs.push({ path: "", origin: "header", parse: () => this.headers.of(module).installed });
    return inputs;
  }

  private record({ path, moduleId }: UnitKey, tree: SourceFile): FileRecord {
    const kind = clangFileKind(path);
    if (kind === undefined) return indexFile(this.program, moduleId, path);

    const module = this.modules.get(moduleId)!;
    const reachable = [...this.graph.withDependencies([moduleId])].map((id) => this.program.sourceModule(id)!);
    const names = new ObjectiveCNames(reachable, this.nameTables);
    if (kind === "header") return headerRecord(indexFile(this.program, moduleId, path), tree, names);
    return recordUses(path, tree.text, module, names, module.clang && this.headers.of(module));
  }

  private summarize(path: string, tree: SourceFile, record?: FileRecord): Summary {
    const kind = clangFileKind(path);
    if (kind === undefined) return withStatedNames(summarize(tree, record), tree);
    return kind === "header" ? summarizeHeader(tree, path, this.texts.digests.get(path)!) : summarizeUses(tree, record);
  }

  private parse({ path, moduleId }: UnitKey): ParsedFile {
    const name = unitName({ path, moduleId });
    const digest = this.texts.digests.get(path)!;
    const module = this.modules.get(moduleId)!;
    const kind = clangFileKind(path);
    if (kind === "header") {
      const tree = this.headers.of(module).trees.get(path)!;
      return { moduleId, digest, tree, warning: undefined, refusal: undefined };
    }
    const cached = this.files.get(name);
    if (cached?.digest === digest) return cached;

    const { bytes, isCurrent } = readContent(this.texts, path);
    const canImport = this.importTestFor(moduleId);
    const tree: SourceFile = { text: "", statements: [], diagnostics: [] };
    const parsed: ParsedFile = { moduleId, digest, tree, warning: undefined, refusal: undefined };
    let text = "";
    try {
      ({ text, warning: parsed.warning } = decodeSource(bytes));
      if (isResource(path, module)) Object.assign(parsed, resourceTree(path, text, module));
      else if (kind) tree.text = text;
      else
        parsed.tree = parseSourceFile(text, {
          isActive: conditionTest(module.conditions, canImport),
          skipBodies: true,
        });
    } catch (error) {
      parsed.refusal = problemOf(error, text);
    }
    const overflowed = parsed.refusal?.message.includes(STACK_OVERFLOW) ?? false;
    this.isOutdated ||= !isCurrent;
    this.overflowed ||= overflowed;
    if (isCurrent && !overflowed) this.files.set(name, parsed);
    return parsed;
  }

  private importTestFor(moduleId: string): (name: string) => boolean {
    if (!this.importTests.has(moduleId)) {
      this.importTests.set(moduleId, lazyImportTest(moduleId, this.modules, this.graph, this.sdk));
    }
    return this.importTests.get(moduleId)!;
  }

  /** A program keeps all that it has seen, so it is replaced once much of that is of no use to the modules to come. */
  private dropFinishedModules(upcoming: readonly string[]): void {
    const needed = this.graph.withDependencies(upcoming);
    let [idleText, neededText] = [0, 0];
    for (const { moduleId, tree } of this.files.values()) {
      if (needed.has(moduleId)) neededText += tree.text.length;
      else idleText += tree.text.length;
    }
    if (idleText < Math.max(IDLE_TEXT_LIMIT, neededText / 2)) return;
    this.current = undefined;
    this.nameTables = new NameTables();
    for (const [name, { moduleId }] of this.files) if (!needed.has(moduleId)) this.files.delete(name);
  }
}

/** Few files ask, and finding all that a module can see takes as long as its chain of dependencies is. */
function lazyImportTest(
  id: string,
  modules: ReadonlyMap<string, ProjectModule>,
  graph: ModuleGraph,
  sdk: Sdk,
): (name: string) => boolean {
  let test: ((name: string) => boolean) | undefined;
  const visible = (): Set<string> => new Set([...graph.withDependencies([id])].map((each) => modules.get(each)!.name));
  return (name) => (test ??= importTest(modules.get(id)!, visible(), sdk))(name);
}

/** A function of its own, so that a tree, which keeps it, does not keep the compilation too. */
function conditionTest(
  conditions: ProjectModule["conditions"],
  canImport: (name: string) => boolean,
): Parameters<typeof parseSourceFile>[1]["isActive"] {
  return (condition) => evaluateCondition(condition, conditions, canImport);
}

function problemOf(error: unknown, text: string): Problem {
  if (!(error instanceof SourceLimitError)) return { kind: "fault", line: 1, column: 1, message: String(error) };
  const lines = new LineTable(text);
  return { kind: "budget", line: lines.line(error.pos), column: lines.column(error.pos), message: error.message };
}
