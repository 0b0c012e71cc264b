/** The declarations that the call around a place may mean, and the parameter that is being written. */
import type { FileUnit } from "../../indexer/semantics/model/modules.js";
import { type Param, type Type, withoutDynamicSelf } from "../../indexer/semantics/model/types.js";
import type { Node } from "../../indexer/syntax/children.js";
import type { CallExpression } from "../../indexer/syntax/tree.js";
import { calleesOf, parametersAfter, takesLabelsOf } from "../analysis/callees.js";
import { checkAround } from "../analysis/checked-file.js";
import { checkExpression } from "../analysis/expected-type.js";
import { type HasSession, projectFile } from "../analysis/files.js";
import { type GenericSignature, signatureOf } from "../analysis/front-end.js";
import { linesOf } from "../analysis/lines.js";
import { chainOf, nodesAround } from "../analysis/nodes.js";
import type { Place } from "../lookups/rows.js";
import { prefer } from "../lookups/target.js";
import { commentOf, commentText, parseComment, textOf as commentPlainText } from "../printing/comments.js";
import { declarationMarkup } from "../printing/declarations.js";
import { plainText, spansTagged } from "../printing/markup.js";
import { SugarSpeller } from "../printing/spelling.js";
import type { Style } from "../printing/style.js";
import { TypePrinter } from "../printing/types.js";
import { MARKER } from "./hole.js";

export interface SignatureHelp {
  signatures: Signature[];
  /** The one that the call means, or else the first that fits what is written. */
  active: number;
}

export interface Signature {
  /** The declaration, on the type where it is used. */
  label: string;
  /** Markdown. */
  documentation?: string;
  /** `pos` and `end` are UTF-16 offsets into the label. */
  parameters: { pos: number; end: number; documentation?: string }[];
  /** Absent where the arguments so far do not fit. */
  activeParameter?: number;
}

interface OpenCall {
  file: FileUnit;
  call: CallExpression;
  /** The nodes around the place, from the call outwards. */
  path: Node[];
  /** Of the argument at the place. */
  index: number;
}

const STYLE: Style = { access: "none", hidesPlainAccessors: true, hidesUnderscoredAttributes: true };

/** It needs no index. Undefined outside the brackets of a call, and where its callee is not known. */
export async function signatureHelp(
  index: HasSession,
  { path, line, column }: Place,
): Promise<SignatureHelp | undefined> {
  if (line < 1 || column < 1) throw new Error("lines and columns start at 1");
  const current = await projectFile(index, path);
  if (!current) return undefined;
  const { text } = current;
  const pos = linesOf(current.file.source!).offset(line, column);
  // The parser needs an argument where none is written yet.
  const lacksArgument =
    /[(,:[]$/.test(text.slice(0, pos).trimEnd()) && /^[ \t]*([\r\n),\]}]|$)/.test(text.slice(pos, pos + 200));
  const source = lacksArgument
    ? await projectFile(index, current.path, text.slice(0, pos) + MARKER + text.slice(pos))
    : current;
  const open = source && callAround(source.file, pos);
  return open && helpFor(open);
}

function callAround(file: FileUnit, pos: number): OpenCall | undefined {
  const { text } = file.source!;
  const at = text.startsWith(MARKER, pos) ? pos : text.slice(0, pos).trimEnd().length - 1;
  const nodes = nodesAround(file.source!, at);
  for (const [depth, call] of nodes.entries()) {
    if (call.kind === "closure" && pos < call.end) return undefined;
    if (!("callee" in call) || at < call.openPos || text[call.openPos] === "{") continue;
    const inner = call.args.slice(0, call.args.length - call.trailingCount);
    const afterLast = inner.at(-1)?.value.end ?? call.openPos + 1;
    if (/[)\]]/.test(text.slice(afterLast, Math.min(pos, call.end)))) continue;
    const index = inner.filter(({ value }) => value.end < pos && text.slice(value.end, pos).includes(",")).length;
    return { file, call, path: nodes.slice(depth), index };
  }
  return undefined;
}

function helpFor({ file, call, path, index }: OpenCall): SignatureHelp | undefined {
  const subject = call.kind === "subscript" ? call : call.callee;
  const findings = checkExpression(file, call.openPos, subject, chainOf(path));
  if (!findings) return undefined;
  const env = signatureOf(findings.frame.scope.owner);
  const checked = checkAround(file, call.openPos);
  const callees = calleesOf(call, findings);
  if (callees.length === 0) return helpForValue(checked.typeOf(call.callee), env, index);
  const signatures = callees.map(({ entity, self, params }): Signature => {
    const markup = declarationMarkup(entity, STYLE, { base: self && { type: withoutDynamicSelf(self), env } });
    const comment = commentOf(entity);
    const documentation = comment && commentText(comment.raw);
    const fields = documentation ? parseComment(documentation).parameters : [];
    const parameters = spansTagged(markup, "decl.var.parameter")
      .slice(0, params.length)
      .map((span, at) => {
        const { name, label } = entity.parameters[at];
        const field = fields.find((each) => each.name === name) ?? fields.find((each) => each.name === label);
        return { ...span, documentation: field && commentPlainText(field.blocks) };
      });
    return { label: plainText(markup), documentation, parameters, activeParameter: parameterAt(call, index, params) };
  });
  const solved = checked.calleeOf(call)?.entity;
  const fitting = [...callees.keys()].filter((at) => signatures[at].activeParameter !== undefined);
  const whole = prefer(fitting, (at) => takesLabelsOf(callees[at].entity, call));
  return { signatures, active: prefer(whole, (at) => callees[at].entity === solved).at(0) ?? 0 };
}

/** A name by itself may be the start of a label. */
function parameterAt(
  { args, trailingCount }: CallExpression,
  index: number,
  params: readonly Param[],
): number | undefined {
  const next = parametersAfter(args.slice(0, index), params) ?? [];
  const argument = index < args.length - trailingCount ? args[index] : undefined;
  if (argument?.label !== undefined) return next.find(({ param }) => param.label === argument.label)?.index;
  const typed = argument?.value.kind === "name" ? argument.value.name : undefined;
  const begun = typed === undefined ? undefined : next.find(({ param }) => param.label?.startsWith(typed));
  return (begun ?? next.find(({ param }) => param.label === undefined) ?? next.at(0))?.index;
}

/** For a value of function type, such as a closure. */
function helpForValue(type: Type | undefined, env: GenericSignature, index: number): SignatureHelp | undefined {
  if (type?.kind !== "function") return undefined;
  const markup = new TypePrinter().type(new SugarSpeller(env).type({ ...type, sugar: undefined }));
  const parameters = spansTagged(markup, "decl.var.parameter").slice(0, type.params.length);
  return {
    signatures: [
      { label: plainText(markup), parameters, activeParameter: index < parameters.length ? index : undefined },
    ],
    active: 0,
  };
}
