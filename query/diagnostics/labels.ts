/** Calls whose labels, or whose number of arguments, suit no overload. */
import { type Callable, fullName } from "../../indexer/semantics/model/entities.js";
import type { Argument, CallExpression, Parameter } from "../../indexer/syntax/tree.js";
import { isRequirement } from "../../indexer/semantics/model/entities.js";
import { isInstanceMember } from "../analysis/members.js";
import { isVisible } from "../analysis/visibility.js";
import { escapedName } from "../printing/names.js";
import { mayTakeArguments } from "./candidates.js";
import { type Edit, type Finding, nameSpan } from "./findings.js";
import { allInitializers, allMeanings } from "./meanings.js";
import type { Subject } from "./subject.js";

const MAX_NOTES = 8;

export function wrongLabels(subject: Subject, call: CallExpression): Finding | undefined {
  const { checked, types } = subject;
  const { callee } = call;
  if ((callee.kind !== "name" && callee.kind !== "member") || callee.labels) return undefined;
  if (checked.tree.casePatterns.has(callee)) return undefined;
  // `T(literal)` is a coercion, and is recorded with no entity (SE-0213).
  const chosen = checked.calleeOf(call)?.entity;
  if (chosen === null || (chosen?.kind === "callable" && mayTakeArguments(chosen, call))) return undefined;
  const meanings = allMeanings(subject, callee);
  const candidates = meanings && (allInitializers(subject, callee, meanings) ?? meanings);
  if (!candidates?.length || candidates.some((each) => mayTakeArguments(each, call))) return undefined;
  // A method that is named through its type takes the instance first.
  const isOnType = callee.kind === "name" || !callee.base || types.typeOf(callee.base)?.kind === "metatype";
  const takesInstance = call.args.length === 1 && call.args[0].label === undefined && isOnType;
  if (takesInstance && candidates.some(isInstanceMember) && subject.code.parentOf(call)?.kind !== "expression")
    return undefined;

  const scope = types.scopeOf(call)!;
  const visible = (candidates as Callable[]).filter((each) => isVisible(each, scope));
  const written = visible.filter((each) => !isRequirement(each));
  const offered = [...new Map((written.length ? written : visible).map((each) => [fullName(each), each])).values()];
  const at = nameSpan(checked.text, callee.kind === "name" ? callee.pos : callee.namePos, callee.name);
  const relabelled =
    call.trailingCount > 0 ? [] : offered.flatMap((each) => relabelling(checked.text, call, each) ?? []);
  if (relabelled.length === 1) return { at, code: "argument-labels", ...relabelled[0] };
  const message =
    (offered.length === 1 && countMessage(call, offered[0])) ||
    `no '${callee.name}' takes the arguments (${spelled(call.args.slice(0, call.args.length - call.trailingCount))})`;
  const notes = offered.slice(0, MAX_NOTES).map((each) => `there is '${fullName(each)}'`);
  return { at, code: "argument-labels", message, notes };
}

function spelled(labelled: readonly (Argument | Parameter)[]): string {
  return labelled.map(({ label }) => `${label ?? "_"}:`).join("");
}

/** For a call that has an argument for each parameter, or for each that needs one. */
function relabelling(
  text: string,
  { args }: CallExpression,
  { parameters: all }: Callable,
): Pick<Finding, "message" | "fix"> | undefined {
  const isGiven = ({ label, defaultValue }: Parameter): boolean =>
    !defaultValue || args.some((arg) => label !== undefined && arg.label === label);
  const parameters = all.length === args.length ? all : all.filter(isGiven);
  if (parameters.length !== args.length) return undefined;
  const wrong = args.flatMap((arg, i) =>
    arg.label === parameters[i].label ? [] : { arg, label: parameters[i].label },
  );
  const kind = wrong.every(({ arg }) => arg.label === undefined)
    ? "missing"
    : wrong.every(({ label }) => label === undefined)
      ? "extraneous"
      : "incorrect";
  const noun = `argument label${wrong.length > 1 ? "s" : ""}`;
  const message = `${kind} ${noun} in call (have '${spelled(args)}', expected '${spelled(parameters)}')`;
  // Arguments that are out of order would change their meaning with their labels.
  if (wrong.some(({ arg }) => arg.label !== undefined && all.some(({ label }) => label === arg.label)))
    return { message };
  const edits = wrong.map(({ arg, label }): Edit => {
    const { pos } = arg.value;
    const name = label === undefined ? "" : escapedName(label, "label");
    if (arg.label === undefined && text[arg.labelPos] !== "_") return { pos, end: pos, text: `${name}: ` };
    return name
      ? { ...nameSpan(text, arg.labelPos, arg.label ?? "_"), text: name }
      : { pos: arg.labelPos, end: pos, text: "" };
  });
  return { message, fix: { title: `Change the labels to '${spelled(parameters)}'`, isPreferred: false, edits } };
}

function countMessage({ args, trailingCount }: CallExpression, { parameters }: Callable): string | undefined {
  const plain = args.slice(0, args.length - trailingCount);
  const extra = plain.find(({ label }) => label !== undefined && !parameters.some((each) => each.label === label));
  if (extra) return `extra argument '${extra.label}' in call`;
  const lacking = parameters.find(
    ({ label, defaultValue, variadic }) => !defaultValue && !variadic && !args.some((arg) => arg.label === label),
  );
  return lacking && trailingCount === 0
    ? `missing argument for parameter '${lacking.label ?? lacking.name}' in call`
    : undefined;
}
