/** What the functions that a call may mean would take at one of its arguments. */
import { type Type, Has, ParamFlag } from "../../indexer/semantics/model/types.js";
import { type Callee, type NextParameter, calleesOf, parametersAfter, takesLabelsOf } from "../analysis/callees.js";
import type { Findings } from "../analysis/expected-type.js";
import { baseType } from "./after-dot.js";
import { patternText, slotType, slotsOf } from "./call-patterns.js";
import { Expectation } from "./expectation.js";
import type { ArgumentPlace } from "./hole.js";
import type { Offers } from "./offers.js";
import { ItemSpeller, anonymous, textOf } from "./type-texts.js";

interface OpenCall extends Callee {
  /** The parameters that the argument could be for. */
  next: NextParameter[];
}

export class ArgumentContext {
  private readonly callees: OpenCall[];

  /** `findings` are those for the callee, or for a subscript itself. */
  constructor(
    private readonly offers: Offers,
    private readonly place: ArgumentPlace,
    private readonly findings: Findings,
  ) {
    const before = place.call.args.slice(0, place.index);
    this.callees = calleesOf(place.call, findings).flatMap((callee) => {
      const next = parametersAfter(before, callee.params);
      return next ? [{ ...callee, next }] : [];
    });
  }

  private get label(): string | undefined {
    return this.place.call.args[this.place.index].label;
  }

  /** Whether a value can stand there as it is, with no label before it. */
  get takesValue(): boolean {
    return this.label !== undefined || this.callees.length === 0 || this.parameterTypes(this.callees).length > 0;
  }

  /** `solved` is what the checker made of the whole call, by one overload. Others may fit as well. */
  expectedTypes(solved: Type): Type[] {
    if (solved.has & Has.Unknown) return [solved, ...this.parameterTypes(this.callees)];
    const rivals = this.callees.filter(({ entity }) => takesLabelsOf(entity, this.place.call));
    return rivals.length > 1
      ? [solved, ...this.parameterTypes(rivals).filter(({ has }) => !(has & Has.Unknown))]
      : [solved];
  }

  private parameterTypes(callees: readonly OpenCall[]): Type[] {
    const params = callees
      .flatMap(({ next }) => next.map(({ param }) => param))
      .filter(({ label }) => label === this.label);
    return params.map(({ type, flags }) =>
      flags & ParamFlag.Autoclosure && type.kind === "function" ? type.result : type,
    );
  }

  /** Whole parameter lists for the first argument, and single labels for a later one. */
  offerLabels(): void {
    if (this.label !== undefined) return;
    const { offers, place } = this;
    const seen = new Set<string>();
    const ofCall = new Expectation([this.findings.expected], offers.env, "by-type", false);
    for (const { entity, self, next } of this.callees) {
      const base = self && baseType(offers, self);
      if (place.call.args.length === 1) {
        const context = entity.context
          ? "thisclass"
          : entity.module === offers.env.module
            ? "thismodule"
            : "othermodule";
        offers.declaration(entity, { base, form: "arguments" }, ({ type }) => ({
          context,
          typeRelation: ofCall.fitOf(type),
          isArgumentLabel: true,
        }));
        continue;
      }
      const slots = slotsOf(entity, new ItemSpeller(entity, base));
      for (const slot of next.map(({ index }) => slots[index]).filter(({ label }) => label !== undefined)) {
        const text = patternText([slot], offers.printer, base);
        if (seen.has(text.description)) continue;
        seen.add(text.description);
        const typeName = textOf(anonymous(slotType(slot)), offers.printer);
        offers.add({
          kind: "pattern",
          ...text,
          typeName,
          context: "local",
          typeRelation: "notapplicable",
          isArgumentLabel: true,
        });
      }
    }
  }
}
