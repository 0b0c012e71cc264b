/**
 * Plans a rename, and changes no file.
 * 1. Find the declaration (`subject.ts`), and all that must keep its name (`family.ts`).
 * 2. Check each file that uses them, and collect its edits (`edits.ts`, `labels.ts`).
 * 3. Check the edited texts, and refuse if any name has changed its meaning (`clashes.ts`).
 */
import { type Declared, fullName, isInitializer, isLocal } from "../../indexer/semantics/model/entities.js";
import type { FileUnit } from "../../indexer/semantics/model/modules.js";
import { Modifier } from "../../indexer/syntax/tree.js";
import type { Extent } from "../../store/record.js";
import { checkFile, walkFile } from "../analysis/checked-file.js";
import { nominalOf } from "../analysis/front-end.js";
import { basesOf, isLabelOfLanguage, isNameOfLanguage } from "../analysis/implicit-uses.js";
import { extentOf } from "../analysis/lines.js";
import type { IndexAccess } from "../lookups/context.js";
import { type Place, compareText, sortedDistinct } from "../lookups/rows.js";
import type { Target, TargetOptions } from "../lookups/target.js";
import { unreadFilesWith } from "../navigation/unseen-uses.js";
import { bindingsOf, checkBindings, checkHiding, checkRedeclarations } from "./clashes.js";
import { collectEdits } from "./edits.js";
import { type Family, familyOf, placeKey } from "./family.js";
import { type Change, changeOf } from "./names.js";
import { OwnSources } from "./own-sources.js";
import { type FileEdits, type RenamePlan, RenameRefusedError } from "./plan.js";
import { Replacements, replaced } from "./replacements.js";
import { subjectOf, titleOf } from "./subject.js";
import { namesInAttributes, warningsFor } from "./warnings.js";

export interface Renamable {
  /** What is written at the place. */
  extent: Extent;
  /** What a new name replaces: a label, or the whole name with its labels. */
  name: string;
}

/** Throws `RenameRefusedError` for what can be told before the new name is known. */
export async function renamableAt(index: IndexAccess, place: Place, options: TargetOptions = {}): Promise<Renamable> {
  const { entity, labelIndex, extent } = await subjectOf(index, place, options);
  const label = entity.kind === "callable" && labelIndex !== undefined && (entity.parameters[labelIndex].label ?? "_");
  return { extent: extent!, name: label || fullName(entity).replace(/^\$/, "") };
}

export async function planRename(
  index: IndexAccess,
  target: Target,
  newName: string,
  options: TargetOptions = {},
): Promise<RenamePlan> {
  const { entity, labelIndex } = await subjectOf(index, target, options);
  const change = changeOf(entity, newName, labelIndex);
  const family = await familyOf(index, entity, change);
  for (const member of family.members) checkIsFreeToChange(member, change);
  const sources = new OwnSources(await index.session.compilation());
  const isBodyLocal = isLocal(entity) && !entity.context;

  // The index lacks some uses of a property, all in its own module, and those of an inferred witness or an inherited initializer.
  const modules = new Set(family.members.map(({ module }) => module.input?.id));
  const isAssociated = family.members.some(({ kind }) => kind === "associatedType");
  const mayUse = (path: string, moduleId: string): boolean =>
    family.paths.has(path) ||
    (!isBodyLocal && (isAssociated || modules.has(moduleId)) && sources.textOf(path).includes(change.oldBase));
  const isInheritable = isInitializer(entity) && nominalOf(entity.context!).isClass;
  const byFile = new Map<string, Replacements>();
  const editsOf = (path: string): Replacements => {
    const real = sources.realPathOf(path);
    return byFile.get(real) ?? byFile.set(real, new Replacements()).get(real)!;
  };
  const possible = [...family.untouched];
  for (const file of sources.files((path, moduleId) => isInheritable || mayUse(path, moduleId))) {
    const checked = checkFile(file);
    collectEdits(checked, family, change, editsOf(file.path));
    if (!isBodyLocal && change.newBase !== change.oldBase) possible.push(...namesInAttributes(checked, change.oldBase));
  }

  const isEdited = (path: string): boolean => editsOf(path).size > 0;
  const mayClash = (path: string): boolean => !isBodyLocal && sources.hasWord(path, change.newBase);
  await checkOutcome(
    index,
    sources,
    sources.files((path) => isEdited(path) || family.paths.has(path) || mayClash(path)),
    editsOf,
    family,
    change,
  );

  const warnings = family.members.flatMap((member) => warningsFor(member, change));
  for (const path of isBodyLocal ? [] : await unreadFilesWith(index, [change.oldBase]))
    warnings.push(`${path} has the name, but could not be read whole, so uses in it may be left`);
  const edited = new Map(
    sources
      .files(isEdited)
      .reverse()
      .map((file) => [sources.realPathOf(file.path), file]),
  );
  const files = [...edited.values()].map(({ path, source }): FileEdits => ({
    path,
    original: source!.text,
    edits: editsOf(path)
      .joined()
      .map((each) => ({ ...extentOf(source!, each), ...each })),
  }));
  const isUntouched = ({ path, line, column }: Place): boolean =>
    !files.some(
      (file) => file.path === path && file.edits.some((edit) => edit.line === line && edit.column === column),
    );
  return {
    oldName: change.oldName,
    newName: change.newName,
    files: files.sort((a, b) => compareText(a.path, b.path)),
    possible: sortedDistinct(possible.filter(isUntouched)),
    warnings: [...new Set(warnings)],
  };
}

function checkIsFreeToChange(member: Declared, change: Change): void {
  const title = titleOf(member);
  const changed = change.oldLabels.filter((label, at) => label !== change.newLabels[at]);
  const losesName = change.newBase !== change.oldBase && isNameOfLanguage(member);
  if (losesName || changed.some((label) => isLabelOfLanguage(member, label)))
    throw new RenameRefusedError(`Swift finds ${title} by its name`);
  if (member.is(Modifier.Override) && basesOf(member).length === 0)
    throw new RenameRefusedError(`${title} overrides a member of a class that is not known in full`);
}

async function checkOutcome(
  index: IndexAccess,
  sources: OwnSources,
  files: readonly FileUnit[],
  editsOf: (path: string) => Replacements,
  family: Family,
  change: Change,
): Promise<void> {
  const moved = (path: string, pos: number): number => (pos < 0 ? pos : editsOf(path).moved(pos));
  const before = files.map((file) => bindingsOf(file, walkFile(file), moved));
  const texts = files.map(({ path, source }): [string, string] => [path, replaced(source!.text, editsOf(path).all)]);
  const { program } = await index.session.compilation(texts.filter(([path, text]) => text !== sources.textOf(path)));
  const renamed = new Set(family.members.map(({ file, pos }) => `${moved(file.path, pos)} ${file.path}`));
  const isRenamed = (entity: Declared): boolean => renamed.has(placeKey(entity) ?? "");
  const after = files.map(({ module, path }) => {
    const file = program.sourceModule(module.input!.id)!.file(path)!;
    const walked = walkFile(file);
    checkRedeclarations(walked, file, change, isRenamed);
    checkHiding(walked, file, change, isRenamed);
    return { file, bindings: bindingsOf(file, walked, (_, pos) => pos) };
  });
  after.forEach(({ file, bindings }, at) => checkBindings(file, before[at], bindings, change));
}
