import type { ImportOptions, ImportResult } from "../indexer/compiler-store/import.js";
import type { DiscoveryOptions } from "../indexer/project/model.js";
import { type SessionOptions, type UpdateResult, Session } from "../indexer/schedule/session.js";
import type { StoreReader } from "../store/reader.js";
import type { Extent } from "../store/record.js";
import type { Verification } from "../store/verify.js";
import type { Affected, AffectedOptions } from "./affected/affected.js";
import type { UnseenUse } from "./analysis/implicit-uses.js";
import { resolveTarget } from "./analysis/resolver.js";
import type { IndexStoreExport } from "./compiler-export/export.js";
import type { Completions } from "./completion/completer.js";
import type { CompletionOptions } from "./completion/item.js";
import type { SignatureHelp } from "./completion/signature-help.js";
import type { FoldingRange } from "./editing/folding.js";
import type { TypeHint } from "./editing/inlay-hints.js";
import type { SemanticToken } from "./editing/token-types.js";
import type { FileDiagnostics } from "./diagnostics/diagnostic.js";
import type { FixedFile } from "./diagnostics/fixes.js";
import { type CallRow, type CalleeOptions, countPossibleCalls, findCallees, findCallers } from "./lookups/calls.js";
import type { Answer, QueryContext } from "./lookups/context.js";
import { type DeclarationRow, type OutlineNode, outlineOf } from "./lookups/declarations.js";
import { type ExportOptions, exportRows } from "./lookups/export.js";
import { recordsOfFile } from "./lookups/paths.js";
import {
  type DefinitionOptions,
  type DefinitionRow,
  type ReferenceOptions,
  findReferences,
} from "./lookups/references.js";
import type { RelatedOptions, RelatedRow } from "./lookups/related.js";
import type { OccurrenceRow, Place } from "./lookups/rows.js";
import type { SearchOptions } from "./lookups/search.js";
import { SourceLines } from "./lookups/source-lines.js";
import type { Target, TargetOptions, TargetSymbol } from "./lookups/target.js";
import { definitionsOf } from "./navigation/definitions.js";
import type { CallTree, CallTreeOptions } from "./reachability/call-tree.js";
import type { RenamePlan } from "./rename/plan.js";
import type { Renamable } from "./rename/rename.js";
import type { FileRow, ProblemRow, Status } from "./status/status.js";
import type { UnusedOptions, UnusedRow, UseStep } from "./unused/unused.js";

export interface IndexOptions extends SessionOptions {
  /** Whether each lookup first brings the index up to date, as is the default. */
  update?: boolean;
}

/** The index of one project. The store is opened at the first lookup, and is shared with any other process. */
export class SwiftIndex {
  /** For watching, unsaved texts and the front end. */
  readonly session: Session;

  constructor(private readonly options: IndexOptions = {}) {
    this.session = new Session(options);
  }

  get root(): string {
    return this.session.root;
  }

  /** Without `discovery`, the options of the last update stand. */
  update(discovery?: DiscoveryOptions): Promise<UpdateResult> {
    return this.session.update(discovery);
  }

  /** Loads a compiler's index store. What that lacks is indexed by the next update. */
  async import(options?: ImportOptions): Promise<ImportResult> {
    const { importCompilerStore } = await import("../indexer/compiler-store/import.js");
    const { onWarning, onProgress } = this.options;
    const reporting: ImportOptions = { onWarning, onProgress: (done, total) => onProgress?.({ done, total }) };
    return importCompilerStore(this.session, { ...reporting, ...options });
  }

  resolve(target: Target, options?: TargetOptions): Promise<TargetSymbol[]> {
    return this.query((context) => resolveTarget(context, target, options));
  }

  /** For a name that could not be resolved, the declarations that have that name, marked `possible`. */
  definitions(target: Target, options?: TargetOptions & DefinitionOptions): Promise<Answer<DefinitionRow>> {
    return definitionsOf(this, target, options);
  }

  /** The references, and after them the possible ones, which have no `usr`. */
  references(target: Target, options?: TargetOptions & ReferenceOptions): Promise<Answer<OccurrenceRow>> {
    return this.answer(target, { unresolved: true, ...options }, (reader, symbols) =>
      findReferences(reader, symbols, options),
    );
  }

  /** The direct calls, and after them those that have a `via`. `possible` counts the unresolved calls of that name. */
  callers(target: Target, options?: TargetOptions): Promise<Answer<CallRow> & { possible: number }> {
    return this.query(async (context) => {
      const symbols = await resolveTarget(context, target, { construction: "initializer", ...options });
      const { reader } = context;
      return { symbols, rows: await findCallers(reader, symbols), possible: await countPossibleCalls(reader, symbols) };
    });
  }

  callees(target: Target, options?: TargetOptions & CalleeOptions): Promise<Answer<CallRow>> {
    const targetOptions = { construction: "initializer", ...options } as const;
    return this.answer(target, targetOptions, (reader, symbols) => findCallees(reader, symbols, options));
  }

  /** Callers of callers, or callees of callees, in the order in which a tree is drawn. */
  async callTree(direction: "callers" | "callees", target: Target, options?: CallTreeOptions): Promise<CallTree> {
    return (await import("./reachability/call-tree.js")).callTree(this, direction, target, options);
  }

  /** The declarations that nothing reaches. A type stands for its members. */
  async unused(options?: UnusedOptions): Promise<UnusedRow[]> {
    return (await import("./unused/unused.js")).findUnused(this, options);
  }

  /** For each symbol of the target that is in use, the steps from a root to it. */
  async whyUsed(target: Target, options?: UnusedOptions & TargetOptions): Promise<Answer<UseStep[]>> {
    return (await import("./unused/unused.js")).explainUse(this, target, options);
  }

  /** What differs from a commit, and the tests that can reach it. It runs git. */
  async affected(options?: AffectedOptions): Promise<Affected> {
    return (await import("./affected/affected.js")).findAffected(this, options);
  }

  async related(target: Target, options?: TargetOptions & RelatedOptions): Promise<Answer<RelatedRow>> {
    const { findRelated } = await import("./lookups/related.js");
    return this.answer(target, { unresolved: true, ...options }, (reader, symbols) =>
      findRelated(reader, symbols, options),
    );
  }

  /** How these symbols may be used where the index shows nothing. Ask it before you conclude that one is unused. */
  async unseenUses(symbols: readonly TargetSymbol[]): Promise<UnseenUse[]> {
    return (await import("./navigation/unseen-uses.js")).unseenUses(this, symbols);
  }

  async symbols(pattern: string, options?: SearchOptions): Promise<DeclarationRow[]> {
    const { searchSymbols } = await import("./lookups/search.js");
    return this.query(({ reader }) => searchSymbols(reader, pattern, options));
  }

  outline(file: string): Promise<OutlineNode[]> {
    return this.query(async ({ reader, root }) => outlineOf((await recordsOfFile(reader, root, file))[0]));
  }

  /** What could be written at a place, best first. It needs no index. Undefined for a file that is in no module. */
  async complete(place: Place, options?: CompletionOptions): Promise<Completions | undefined> {
    return (await import("./completion/completer.js")).complete(this, place, options);
  }

  /** The declarations that the call around a place may mean. Like the four below, it needs no index. */
  async signatureHelp(place: Place): Promise<SignatureHelp | undefined> {
    return (await import("./completion/signature-help.js")).signatureHelp(this, place);
  }

  /** The types of the variables that have none written. Undefined for a file that is in no module. */
  async typeHints(file: string): Promise<TypeHint[] | undefined> {
    return (await import("./editing/inlay-hints.js")).typeHints(this, file);
  }

  /** What each name is, in inactive code too. Undefined for a file that is in no module. */
  async semanticTokens(file: string): Promise<SemanticToken[] | undefined> {
    return (await import("./editing/semantic-tokens.js")).semanticTokens(this, file);
  }

  async foldingRanges(file: string): Promise<FoldingRange[]> {
    return (await import("./editing/folding.js")).foldingRanges(this, file);
  }

  /** For each place, the pieces of syntax around it, innermost first. */
  async selectionRanges(file: string, places: readonly Omit<Place, "path">[]): Promise<Extent[][]> {
    return (await import("./editing/selection.js")).selectionRanges(this, file, places);
  }

  /** The errors that are certain, in these files or in all of the project's own. It needs no index. */
  async check(files?: readonly string[]): Promise<FileDiagnostics[]> {
    return (await import("./diagnostics/check.js")).checkFiles(this, files);
  }

  /** Writes the preferred fix-its of these results to all of their files, or else to none. Gives what it changed. */
  async writeFixes(results: readonly FileDiagnostics[]): Promise<FixedFile[]> {
    return (await import("./diagnostics/fixes.js")).writeFixes(this.root, results);
  }

  /** What renaming would change; `newName` may have labels. Throws `RenameRefusedError`, with the reason. */
  async rename(target: Target, newName: string, options?: Pick<TargetOptions, "cursor">): Promise<RenamePlan> {
    return (await import("./rename/rename.js")).planRename(this, target, newName, options);
  }

  /** The name that `rename` would replace at a place. Throws `RenameRefusedError` too. */
  async renamable(place: Place, options?: Pick<TargetOptions, "cursor">): Promise<Renamable> {
    return (await import("./rename/rename.js")).renamableAt(this, place, options);
  }

  /** Changes all the files of the plan, or else none. */
  async writeRename(plan: RenamePlan): Promise<void> {
    (await import("./rename/write.js")).writeRename(this.root, plan);
  }

  /** Like `problems`, `unresolved`, `verify` and `export`, it reports the store as it is. */
  async status(): Promise<Status> {
    const { statusOf } = await import("./status/status.js");
    return this.session.readStored((reader) => statusOf(reader, this.root));
  }

  async files(): Promise<FileRow[]> {
    return this.session.readStored((await import("./status/status.js")).listFiles);
  }

  async problems(): Promise<ProblemRow[]> {
    return this.session.readStored((await import("./status/status.js")).listProblems);
  }

  async unresolved(): Promise<OccurrenceRow[]> {
    return this.session.readStored((await import("./status/status.js")).listUnresolved);
  }

  async verify(): Promise<Verification> {
    return this.session.readStored((await import("../store/verify.js")).verifyStore);
  }

  /** The rows of one file at a time, in order of path. */
  async *export(options?: ExportOptions): AsyncGenerator<OccurrenceRow[]> {
    const { session } = this;
    for (const path of new Set((await session.readStored((reader) => reader.units())).map((unit) => unit.path)))
      yield exportRows(await session.store.read((reader) => reader.recordsOf(path)), options);
  }

  /** The pieces of one SCIP index, in order. */
  async *exportScip(options?: ExportOptions): AsyncGenerator<Uint8Array> {
    const { exportScip } = await import("./scip/export.js");
    yield* exportScip(this.session, { ...options, onWarning: this.options.onWarning });
  }

  /** Writes the compiler's own index store into a folder that is absent, empty or such a store. */
  async exportIndexStore(folder: string, options?: ExportOptions): Promise<IndexStoreExport> {
    return (await import("./compiler-export/export.js")).exportIndexStore(this, folder, options);
  }

  /** Runs a lookup of your own on the index as it is at one moment. It may be run more than once. */
  query<Result>(action: (context: QueryContext) => Promise<Result>): Promise<Result> {
    const { root, session, options } = this;
    return this.session.read((reader) => action({ reader, root, session, lines: this.sourceLines() }), options);
  }

  sourceLines(): SourceLines {
    return new SourceLines(this.root, (path) => this.session.unsavedText(path));
  }

  close(): Promise<void> {
    return this.session.close();
  }

  private answer<Row>(
    target: Target,
    options: TargetOptions | undefined,
    find: (reader: StoreReader, symbols: TargetSymbol[]) => Promise<Row[]>,
  ): Promise<Answer<Row>> {
    return this.query(async (context) => {
      const symbols = await resolveTarget(context, target, options);
      return { symbols, rows: await find(context.reader, symbols) };
    });
  }
}
