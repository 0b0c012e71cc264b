/** The changes that a rename makes to one file. */
import { Role } from "../../store/vocabulary.js";
import type { CheckedFile } from "../analysis/checked-file.js";
import { nameLength } from "../lookups/tokens.js";
import { escapedName } from "../printing/names.js";
import type { Family } from "./family.js";
import { LabelEditor } from "./labels.js";
import type { Change } from "./names.js";
import type { Replacements } from "./replacements.js";

export function collectEdits(checked: CheckedFile, family: Family, change: Change, out: Replacements): void {
  if (change.newBase !== change.oldBase) editBaseNames(checked, family, change, out);
  new LabelEditor(checked, family, change, out).editAll();
}

function editBaseNames(checked: CheckedFile, family: Family, change: Change, out: Replacements): void {
  const { record, entities, lines, text, tree } = checked;
  for (const { symbol, line, column, roles } of record.occurrences) {
    const entity = entities.get(symbol);
    if (roles & Role.Implicit || !family.has(entity)) continue;
    const pos = lines.offset(line, column);
    const parameter = entity?.kind === "variable" && entity.parameter?.namePos === pos ? entity.parameter : undefined;
    editName(text, pos, change, out);
    if (parameter?.label === undefined) continue;
    // A parameter's label is part of its function's name, and stays.
    if (parameter.labelPos === pos) out.replace(pos, pos, `${escapedName(parameter.label, "label")} `);
    else if (parameter.label === change.newBase && /^\S+[ \t]+$/.test(text.slice(parameter.labelPos, pos)))
      out.replace(parameter.labelPos, pos, "");
  }
  for (const node of checked.typeNames.keys())
    if (node.name === change.oldBase && family.has(checked.inferredBy(node))) editName(text, node.namePos, change, out);
  for (const [node, { entity }] of tree.references)
    if (node.kind === "member" && family.hasKey(entity)) editName(text, node.namePos, change, out);
}

/** A use of `$x` or `_x` has its place before or after the sigil. `Self` and an alias stand for the name, and stay. */
function editName(text: string, at: number, { oldBase, newBase }: Change, out: Replacements): void {
  const token = text.slice(at, at + nameLength(text, at, oldBase));
  const end = at + token.length;
  if (/^[$_]/.test(token) && token.slice(1) === oldBase) return out.replace(at + 1, end, newBase);
  if (token.replaceAll("`", "") !== oldBase) return;
  if (/[$_]/.test(text[at - 1] ?? "")) return out.replace(at, end, newBase);
  const isMember = text[at - 1] === "." && text[at - 2] !== ".";
  const needsNoEscape = isMember && newBase !== "Type" && newBase !== "Protocol";
  out.replace(at, end, needsNoEscape ? newBase : escapedName(newBase, "member-type"));
}
