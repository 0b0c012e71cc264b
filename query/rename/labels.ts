/** Changes argument labels: in declarations, in calls and patterns, and in compound names such as `f(x:_:)`. */
import type { Callable, Entity } from "../../indexer/semantics/model/entities.js";
import type {
  Argument,
  FunctionDeclaration,
  MemberExpression,
  NameExpression,
  Parameter,
} from "../../indexer/syntax/tree.js";
import { Role } from "../../store/vocabulary.js";
import { parametersOfArguments } from "../analysis/callees.js";
import type { CheckedFile } from "../analysis/checked-file.js";
import { nodesAround } from "../analysis/nodes.js";
import { nameLength } from "../lookups/tokens.js";
import { escapedName } from "../printing/names.js";
import type { Family } from "./family.js";
import { type Change, type Labels, changesLabels } from "./names.js";
import type { Replacements } from "./replacements.js";

const COMPOUND_LABEL = /(\s*)(`[^`]+`|[^\s:()]+)\s*:/y;
const LABEL_AND_COLON = /(?:`[^`]+`|[^\s:]+)[ \t]*:[ \t]*/y;

export class LabelEditor {
  constructor(
    private readonly checked: CheckedFile,
    private readonly family: Family,
    private readonly change: Change,
    private readonly out: Replacements,
  ) {}

  editAll(): void {
    const { checked } = this;
    const { references, wrapperCalls, casePatterns } = checked.tree;
    for (const { symbol, roles, line, column } of checked.record.occurrences) {
      if (!(roles & Role.Definition) || roles & Role.Implicit) continue;
      // Twins share a symbol, so each is found by its own place.
      const entity = checked.entities.get(symbol);
      if (entity?.kind !== "callable" || !changesLabels(this.change) || !this.family.has(entity)) continue;
      this.editDeclaration(checked.lines.offset(line, column));
    }
    checked.forEachNode((node) => {
      if ("callee" in node)
        this.editCall(checked.calleeOf(node)?.entity, node.args, node.trailingCount, casePatterns.has(node.callee));
      else if (node.kind === "macroExpansion")
        this.editCall(references.get(node)?.entity, node.args, node.trailingCount, false);
      else if ((node.kind === "name" || node.kind === "member") && node.labels) this.editCompoundName(node);
    });
    for (const [{ args }, call] of wrapperCalls) this.editCall(references.get(call)?.entity, args ?? [], 0, false);
  }

  /** Undefined where none changes. A memberwise initializer's labels are the names of properties. */
  private newLabelsOf(callable: Callable): Labels | undefined {
    const { family, change } = this;
    if (family.has(callable)) return changesLabels(change) ? change.newLabels : undefined;
    const { memberwise, parameters } = callable;
    if (!memberwise?.some((property) => family.has(property))) return undefined;
    return parameters.map(({ label }, index) => (family.has(memberwise[index]) ? change.newBase : label));
  }

  private editDeclaration(pos: number): void {
    const node = nodesAround(this.checked.source, pos).at(0);
    if (node?.kind === "enumCase") {
      const parameters = node.elements.find((element) => element.pos === pos)?.parameters;
      parameters?.forEach((parameter, index) => this.editAssociatedValue(parameter, this.change.newLabels[index]));
    } else if (node && "accessors" in node)
      node.parameters.forEach((parameter, index) => this.editParameter(parameter, this.change.newLabels[index], node));
  }

  private editAssociatedValue({ label, labelPos, namePos, type }: Parameter, wanted: string | undefined): void {
    if (label === wanted) return;
    if (labelPos === type?.pos) this.setLabel(-1, labelPos, wanted, false);
    else this.setLabel(labelPos, labelPos, wanted, labelPos !== namePos);
  }

  /** The parameter keeps its own name, which its body uses. */
  private editParameter(
    { label, labelPos, name, namePos }: Parameter,
    wanted: string | undefined,
    owner: FunctionDeclaration,
  ): void {
    if (label === wanted) return;
    const { out } = this;
    const written = wanted === undefined ? "_" : escapedName(wanted, "label");
    const isLoneNameEnough = owner.kind === "subscript" ? wanted === undefined : wanted === name;
    const isRequirement = (owner.kind === "func" || owner.kind === "init") && !owner.body;
    const keepsName = !isRequirement || wanted === undefined || name === "_";
    if (labelPos === namePos && keepsName) out.replace(labelPos, labelPos, `${written} `);
    else if (isLoneNameEnough && /^\S+[ \t]+$/.test(this.checked.text.slice(labelPos, namePos)))
      out.replace(labelPos, namePos, "");
    else out.replace(labelPos, this.endOfName(labelPos), written);
  }

  private editCall(
    callee: Entity | null | undefined,
    args: readonly Argument[],
    trailingCount: number,
    isPattern: boolean,
  ): void {
    if (callee?.kind !== "callable") return;
    const labels = this.newLabelsOf(callee);
    if (!labels) return;
    const matched = isPattern ? undefined : parametersOfArguments(callee, args, trailingCount);
    const firstTrailing = args.length - trailingCount;
    args.forEach(({ label, labelPos, value }, at) => {
      // A pattern may leave labels out, and a wrapper's attribute leaves out the wrapped value.
      const index = matched?.[at] ?? callee.parameters.findIndex((each) => label !== undefined && each.label === label);
      const continuesVariadic = at > 0 && matched?.[at - 1] === index;
      if (index < 0 || at === firstTrailing || continuesVariadic || labels[index] === callee.parameters[index].label)
        return;
      const isWritten =
        label !== undefined || (labelPos >= 0 && labelPos < value.pos && this.checked.text[labelPos] === "_");
      this.setLabel(isWritten ? labelPos : -1, value.pos, labels[index], at > firstTrailing);
    });
  }

  /** `labelPos` is -1 where none is written. Some places cannot do without one, and take `_`. */
  private setLabel(labelPos: number, valuePos: number, wanted: string | undefined, isRequired: boolean): void {
    const { out } = this;
    const written = escapedName(wanted ?? "_", "label");
    LABEL_AND_COLON.lastIndex = Math.max(labelPos, 0);
    if (labelPos < 0) out.replace(valuePos, valuePos, `${written}: `);
    else if (wanted === undefined && !isRequired && LABEL_AND_COLON.test(this.checked.text))
      out.replace(labelPos, LABEL_AND_COLON.lastIndex, "");
    else out.replace(labelPos, this.endOfName(labelPos), written);
  }

  private editCompoundName(node: NameExpression | MemberExpression): void {
    const { text, tree } = this.checked;
    const callee = tree.references.get(node)?.entity;
    const labels = callee?.kind === "callable" && this.newLabelsOf(callee);
    if (!labels) return;
    COMPOUND_LABEL.lastIndex = text.lastIndexOf("(", node.end - 1) + 1;
    for (const label of labels) {
      const match = COMPOUND_LABEL.exec(text);
      if (!match) return;
      const pos = match.index + match[1].length;
      const written = escapedName(label ?? "_", "label");
      if (written !== match[2]) this.out.replace(pos, pos + match[2].length, written);
    }
  }

  private endOfName(pos: number): number {
    return pos + nameLength(this.checked.text, pos, "_");
  }
}
