/** The parameter list of a call, in the three forms that an item has. */
import type { Callable } from "../../indexer/semantics/model/entities.js";
import { ParamFlag, isVoid } from "../../indexer/semantics/model/types.js";
import { MAGIC_LITERALS, callableType } from "../analysis/front-end.js";
import type { BaseType } from "../printing/base-types.js";
import { escapedName } from "../printing/names.js";
import type { Spelling } from "../printing/spelling.js";
import type { TypePrinter } from "../printing/types.js";
import { type ItemSpeller, anonymous, bare, closureIn, textOf, withoutAttributes } from "./type-texts.js";

export interface Slot {
  label: string | undefined;
  /** Shown where there is no label. */
  name: string | undefined;
  type: Spelling;
  flags: number;
}

export interface PatternText {
  name: string;
  sourceText: string;
  description: string;
}

export function slotsOf(callable: Callable, speller: ItemSpeller): Slot[] {
  const { params } = callableType(callable);
  return callable.parameters.map((parameter, index): Slot => {
    const { flags, type } = params[index];
    const stored = callable.memberwise?.[index];
    const written = stored ? !stored.wrapperType && stored.annotation : parameter.type;
    const isOwn =
      !callable.inheritedFrom && written && (!stored || type.kind !== "function" || written.kind === "functionType");
    const name = parameter.name === "_" ? undefined : parameter.name;
    return {
      label: parameter.label,
      name,
      flags,
      type: isOwn ? speller.parameter(written, callable) : speller.inferred(type),
    };
  });
}

/** SourceKit takes the element type of a variadic parameter twice, and so arrives at its first generic argument. */
export function withVariadicSlip(slot: Slot): Slot {
  const { flags, type } = slot;
  if (!(flags & ParamFlag.Variadic)) return slot;
  const argument = type.kind === "name" ? type.args?.[0] : type.kind === "arrayType" ? type.base : undefined;
  return argument ? { ...slot, type: argument } : slot;
}

/** With and without the defaulted parameters. Those that default to `#line` and the like are never written. */
export function variantsOf(callable: Callable, slots: Slot[]): { full: Slot[]; short: Slot[] | undefined } {
  const isMagic = (index: number): boolean => {
    const name = /^#(\w+)$/.exec(callable.parameters[index].defaultText ?? "")?.[1] ?? "";
    return MAGIC_LITERALS.has(name) || name === "isolation";
  };
  const full = slots.filter((_, index) => !isMagic(index));
  const short = full.filter(({ flags }) => !(flags & ParamFlag.Defaulted));
  return { full, short: short.length < full.length ? short : undefined };
}

/** Whether a call needs nothing but a last closure that takes and gives nothing. */
export function takesBareClosure(callable: Callable): boolean {
  const { params } = callableType(callable);
  const last = params.at(-1);
  if (callable.form !== "func" || last?.type.kind !== "function" || last.flags & ParamFlag.Autoclosure) return false;
  const othersAreDefaulted = params.slice(0, -1).every(({ flags }) => flags & ParamFlag.Defaulted);
  return othersAreDefaulted && last.type.params.length === 0 && isVoid(last.type.result);
}

/** Without parentheses. */
export function patternText(slots: readonly Slot[], printer: TypePrinter, on: BaseType | undefined): PatternText {
  const parts = slots.map((slot) => slotText(slot, printer, on));
  return {
    name: parts.map(({ name }) => name).join(""),
    sourceText: parts.map(({ sourceText }) => sourceText).join(", "),
    description: parts.map(({ description }) => description).join(", "),
  };
}

export function slotType({ type, flags }: Slot): Spelling {
  const plain = withoutAttributes(bare(type));
  return flags & ParamFlag.Autoclosure && plain.kind === "function" ? plain.result : plain;
}

/** A placeholder is `<#T##shown##type##closure#>`, where the closure's type has its parameters' names. */
function slotText(slot: Slot, printer: TypePrinter, on: BaseType | undefined): PatternText {
  const { label, name, flags } = slot;
  const spelled = slotType(slot);
  const type = textOf(anonymous(spelled), printer);
  const sigil = flags & ParamFlag.Inout ? "&" : "";
  const shownType = flags & ParamFlag.Variadic ? `${type}...` : type;
  const title = label ?? name;
  const description = `${title === undefined ? "" : `${title}: `}${sigil}${shownType}`;
  const shown = label === undefined && name !== undefined ? description : shownType;
  const closure = flags & ParamFlag.Autoclosure ? undefined : closureIn(spelled, on);
  const closureText = closure && textOf(withoutAttributes(closure), printer);
  const fields =
    closureText && closureText !== type ? [shown, type, closureText] : shown === type ? [shown] : [shown, type];
  const prefix = label === undefined ? (name === undefined ? sigil : "") : `${escapedName(label, "label")}: ${sigil}`;
  return {
    name: title === undefined ? "" : `${label ?? ""}:`,
    sourceText: `${prefix}<#T##${fields.join("##")}#>`,
    description,
  };
}
