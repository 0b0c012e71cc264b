/** Sorts a large set of overloads by their first parameters, so that a call looks at only the few that could take its first argument. */
import { callableType } from "../../declarations/declared-types.js";
import type { Declared, Nominal } from "../../model/entities.js";
import { append } from "../../model/modules.js";
import { type Type, ParamFlag } from "../../model/types.js";
import type { Application } from "../constraints.js";
import { isVariadic } from "../relate/arguments.js";
import { isPointer } from "../relate/pointers.js";
import type { System } from "../system.js";

const SMALLEST_INDEXED_SET = 16;

/** A type that no other converts to. Classes, optionals, pointers and the floating-point pair all have conversions. */
function exactDeclaration(type: Type): Nominal | undefined {
  if (type.kind !== "nominal" || type.decl.isClass || type.decl.isOptional || isPointer(type)) return undefined;
  return ["AnyHashable", "Double", "CGFloat"].includes(type.decl.name) ? undefined : type.decl;
}

class OverloadIndex {
  /** Those that any call may mean. */
  readonly general: number[] = [];
  readonly byLabel = new Map<string | undefined, Map<Nominal | undefined, number[]>>();
  hasInstanceMethods = false;

  constructor(readonly overloads: readonly Declared[]) {
    overloads.forEach((entity, i) => {
      const first =
        entity.kind === "callable" && entity.region === undefined ? callableType(entity).params.at(0) : undefined;
      if (entity.kind === "callable" && entity.form === "func" && entity.context && !entity.isStatic)
        this.hasInstanceMethods = true;
      if (!first || first.flags & ParamFlag.Defaulted || isVariadic(first)) return void this.general.push(i);
      let byType = this.byLabel.get(first.label);
      if (!byType) this.byLabel.set(first.label, (byType = new Map<Nominal | undefined, number[]>()));
      append(byType, exactDeclaration(first.type), i);
    });
  }
}

function indexOverloads(overloads: readonly Declared[]): OverloadIndex {
  return new OverloadIndex(overloads);
}

/** `overloads` must be a memoized list. `isOnType` says that an instance method would take its instance first. */
export function narrowOverloads(
  system: System,
  overloads: readonly Declared[],
  application: Application | undefined,
  isOnType: boolean,
): readonly Declared[] {
  if (overloads.length < SMALLEST_INDEXED_SET || !application || application.args.length === application.trailingCount)
    return overloads;
  const index = system.program.memo.cached(indexOverloads, overloads);
  if (isOnType && index.hasInstanceMethods) return overloads;
  const [{ label, type }] = application.args;
  const byType = index.byLabel.get(label);
  const given = system.shallow(type);
  const isKnown = given.kind === "nominal" && !given.unwrapsImplicitly && !system.options.recovering;
  const groups = isKnown ? [byType?.get(given.decl), byType?.get(undefined)] : [...(byType?.values() ?? [])];
  const labelled = groups.flatMap((group): number[] => group ?? []);
  return labelled.length ? [...labelled, ...index.general].sort((a, b) => a - b).map((i) => overloads[i]) : overloads;
}
