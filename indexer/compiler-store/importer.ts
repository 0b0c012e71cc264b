/** Turns the files of a build into records, where they still stand for the sources. */
import { readFileSync, statSync } from "node:fs";
import type { Dependencies } from "../../proto/generated/store.js";
import type { UsrAliases } from "../../store/aliases.js";
import { encodeUnit, type EncodedUnit } from "../../store/encode.js";
import { decodeSource } from "../project/source-text.js";
import type { Compilation } from "../schedule/compilation.js";
import { locate, stampOf } from "../schedule/freshness.js";
import { ModuleGraph } from "../schedule/module-graph.js";
import { keyOf } from "../schedule/name-keys.js";
import { settled } from "../schedule/scan.js";
import { digestOf, type Entry } from "../schedule/source-set.js";
import { readContent } from "../schedule/source-texts.js";
import { summarize } from "../schedule/summarize.js";
import { encodeSummary } from "../schedule/summary.js";
import { append } from "../semantics/model/modules.js";
import { changedNames, definesAll, fitsText, pairByName, pairByPlace, type UsrPair } from "./agreement.js";
import type { CompilerStore } from "./compiler-store.js";
import { RecordConverter } from "./convert.js";
import { ownDefinitions, type OwnDefinition } from "./own-definitions.js";
import type { PlacedFile } from "./placement.js";
import type { CompilerRecord } from "./record-file.js";

export interface ImportedFile {
  file: PlacedFile;
  unit: EncodedUnit;
  /** For a foreign file, the state that the record stands for. */
  entry?: Entry;
  dependencies: Dependencies.$Properties | undefined;
  uses: Int32Array;
}

/** Whether a file's time shows that it is as it was built, that it is not, or nothing. */
export type Age = "older" | "newer" | "unknown";

export class Importer {
  /** By unit name, for each Swift file whose record could be read. */
  readonly aliases = new Map<string, UsrPair[]>();
  readonly edited: PlacedFile[] = [];
  private readonly converter = new RecordConverter();
  private readonly graph: ModuleGraph;
  /** By module id, the keys of the names whose declarations have changed since the build. */
  private readonly dirtyNames = new Map<string, number[]>();

  constructor(
    private readonly store: CompilerStore,
    private readonly compilation: Compilation,
    private readonly earlierAliases: UsrAliases,
  ) {
    this.graph = new ModuleGraph(compilation.texts.project.modules);
  }

  /** Undefined if its record cannot be read, or the file was edited since. */
  import(file: PlacedFile, age: Age): ImportedFile | undefined {
    const record = this.store.record(file.built.record);
    if (!record) return undefined;
    const isSwift = !file.isForeign && file.path.endsWith(".swift");
    const imported = isSwift ? this.importSwift(file, record, age) : this.importClang(file, record, age);
    if (imported) imported.unit.facts.origin = file.built.record;
    else this.edited.push(file);
    return imported;
  }

  /** Notes a file that was added to a module after its build. */
  noteAdded(unit: { path: string; moduleId: string }): void {
    this.noteChanges(unit.moduleId, changedNames({ symbols: [], occurrences: [] }, this.definitionsIn(unit), []));
  }

  /** Whether it uses a name that means something else since the build. Known once every file has been seen. */
  isAffected({ file, uses }: ImportedFile): boolean {
    const dirty = new Set(this.dirtyNames.get(file.moduleId));
    return dirty.size > 0 && uses.some((key) => dirty.has(key));
  }

  private importSwift(file: PlacedFile, record: CompilerRecord, age: Age): ImportedFile | undefined {
    const { bytes, isCurrent } = readContent(this.compilation.texts, file.path);
    const own = this.definitionsIn(file);
    // A record that was cut after its version looks like that of an empty file.
    const isInDoubt = age === "unknown" || record.symbols.length === 0;
    const isAsBuilt =
      isCurrent && age !== "newer" && fitsText(record, bytes, isInDoubt) && (!isInDoubt || definesAll(record, own));
    const pairs = isAsBuilt ? pairByPlace(record, own) : this.pairAfterEdit(record, own);
    this.aliases.set(file.name, pairs);
    if (!isAsBuilt) return void this.noteChanges(file.moduleId, changedNames(record, own, pairs));

    const tree = this.compilation.tree(file);
    const converted = this.converter.convert(record, file.path, file.module, tree);
    const summary = summarize(tree, converted);
    const unit = encodeUnit(converted, file.moduleId, "compiler");
    return { file, unit, dependencies: encodeSummary(summary), uses: summary.uses };
  }

  /** What an earlier import matched by place is surer than a match by name. */
  private pairAfterEdit(record: CompilerRecord, own: OwnDefinition[]): UsrPair[] {
    const pairs = new Map(pairByName(record, own));
    for (const { usr, accessorUsr } of own.filter((definition) => this.earlierAliases.has(definition.usr))) {
      for (const each of accessorUsr ? [usr, accessorUsr("get"), accessorUsr("set")] : [usr]) {
        const alias = this.earlierAliases.get(each);
        if (alias) pairs.set(each, alias);
      }
    }
    return [...pairs];
  }

  private importClang(file: PlacedFile, record: CompilerRecord, age: Age): ImportedFile | undefined {
    const path = locate(this.compilation.texts.project.root, file.path);
    const stamp = settled(stampOf(path));
    const bytes = age !== "newer" && statSync(path).isFile() ? readFileSync(path) : undefined;
    // What a C macro expands to stands at the macro's name, so names prove nothing.
    if (!bytes || !fitsText(record, bytes, false)) return undefined;
    const tree = { text: decodeSource(bytes).text, statements: [], diagnostics: [] };
    const unit = encodeUnit(this.converter.convert(record, file.path, file.module, tree), file.moduleId, "compiler");
    const uses = new Int32Array();
    if (file.isForeign) return { file, unit, entry: { digest: digestOf(bytes), stamp }, dependencies: undefined, uses };
    // A module's own header or implementation file is among the sources, and an edit to it affects other files.
    const summary = this.compilation.summary(file);
    return { file, unit, dependencies: summary && encodeSummary(summary), uses };
  }

  private definitionsIn({ path, moduleId }: { path: string; moduleId: string }): OwnDefinition[] {
    const file = this.compilation.program.sourceModule(moduleId)?.file(path);
    return file ? ownDefinitions(file) : [];
  }

  private noteChanges(moduleId: string, names: string[]): void {
    for (const id of this.graph.withDependents([moduleId]))
      for (const name of new Set(names)) append(this.dirtyNames, id, keyOf(name));
  }
}
