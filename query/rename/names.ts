/** Reads the new name, and works out which parts of the old one change. */
import { type Declared, fullName } from "../../indexer/semantics/model/entities.js";
import { CHAR_CLASSES, CharClass } from "../../indexer/syntax/characters.js";
import { RenameRefusedError } from "./plan.js";

export type Labels = readonly (string | undefined)[];

export interface Change {
  /** Without labels, and without the `$` of a closure's parameter. */
  oldBase: string;
  newBase: string;
  oldLabels: Labels;
  newLabels: Labels;
  oldName: string;
  newName: string;
}

/** No backticks make these the name of a declaration. */
const RESERVED = new Set(["_", "self", "Self", "init", "deinit", "subscript"]);

export function bareName({ name }: Declared): string {
  return name.replace(/^\$/, "");
}

/** `labelIndex` is that of the label on which the rename was asked for. A plain name then replaces that label. */
export function changeOf(entity: Declared, written: string, labelIndex: number | undefined): Change {
  const oldBase = bareName(entity);
  const oldName = fullName(entity);
  const oldLabels = entity.kind === "callable" ? entity.parameters.map(({ label }) => label) : [];
  const match = /^([^()]*)(?:\(((?:[^():]+:)*)\))?$/.exec(written.trim());
  if (!match) throw new RenameRefusedError(`${written} is no name: write it as name, or as name(label:_:)`);
  const [, first, list] = match as (string | undefined)[];
  const isOfLabel = labelIndex !== undefined && list === undefined;
  const newBase =
    isOfLabel || first === entity.name ? oldBase : identifier(first!.replace(entity.name === oldBase ? "" : "$", ""));
  const newLabels = isOfLabel
    ? oldLabels.with(labelIndex, label(first!))
    : (list?.split(":").slice(0, -1).map(label) ?? oldLabels);
  if (newBase !== oldBase && RESERVED.has(oldBase))
    throw new RenameRefusedError(`only the labels of ${oldName} can change: write the new name as ${oldBase}(label:)`);
  if (newBase !== oldBase && RESERVED.has(newBase))
    throw new RenameRefusedError(`a declaration cannot be named ${newBase}`);
  if (list !== undefined && oldName === entity.name) throw new RenameRefusedError(`${oldName} has no argument labels`);
  if (newLabels.length !== oldLabels.length)
    throw new RenameRefusedError(
      `${oldName} has ${oldLabels.length} argument labels, and ${written} has ${newLabels.length}`,
    );
  const labels = oldName === entity.name ? "" : `(${newLabels.map((each) => `${each ?? "_"}:`).join("")})`;
  const newName = entity.name.slice(0, -oldBase.length) + newBase + labels;
  if (newName === oldName) throw new RenameRefusedError(`${oldName} already has that name`);
  return { oldBase, newBase, oldLabels, newLabels, oldName, newName };
}

export function changesLabels({ oldLabels, newLabels }: Change): boolean {
  return oldLabels.some((each, index) => each !== newLabels[index]);
}

function label(written: string): string | undefined {
  return written.trim() === "_" ? undefined : identifier(written);
}

/** The compiler keeps the names that begin with `$` for itself. */
function identifier(written: string): string {
  const name = written.trim().replace(/^`(.*)`$/, "$1");
  const fits = (index: number): boolean =>
    (CHAR_CLASSES[name.charCodeAt(index)] & (index === 0 ? CharClass.IdentifierStart : CharClass.IdentifierPart)) !== 0;
  if (name === "" || name[0] === "$" || !name.split("").every((_, index) => fits(index)))
    throw new RenameRefusedError(`${JSON.stringify(written)} is no Swift identifier`);
  return name;
}
