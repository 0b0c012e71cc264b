/** Matches `repeat Pattern` with a list of types, and expands it once its packs are known. */
import { containsType, mapParts } from "../../model/type-structure.js";
import { type PackType, type Type, type TypeVariable, Has, expansionType, packType } from "../../model/types.js";
import type { System } from "../system.js";

export function hasExpansion(type: Type): boolean {
  return (type.kind === "tuple" || type.kind === "pack") && type.elements.some(isExpansion);
}

export function isExpansion(type: Type): boolean {
  return type.kind === "expansion";
}

function packVariables(pattern: Type): TypeVariable[] {
  const found: TypeVariable[] = [];
  containsType(pattern, (part) => {
    if (part.kind === "variable" && part.isPack) found.push(part);
    return false;
  });
  return found;
}

/** Undefined while a pack in the pattern is not known. */
export function expand(system: System, pattern: Type): PackType | undefined {
  const packs = new Map(packVariables(pattern).map((variable): [Type, Type] => [variable, system.resolve(variable)]));
  const [first] = packs.values();
  if (first?.kind !== "pack" || [...packs.values()].some((pack) => pack.kind !== "pack")) return undefined;
  return packType(
    first.elements.map((shape, index) => {
      const pick = (part: Type): Type => {
        const pack = packs.get(part);
        if (pack?.kind !== "pack") return part.has & Has.Variable ? mapParts(part, pick) : part;
        const element = pack.elements[index] ?? shape;
        return element.kind === "expansion" ? element.pattern : element;
      };
      const element = system.resolve(pick(pattern));
      return isExpansion(shape) ? expansionType(element) : element;
    }),
  );
}

/** The types that the pattern stands for when it has the shape of `given`. Undefined where it has no packs to infer. */
export function expandLike(system: System, pattern: Type, given: readonly Type[]): readonly Type[] | undefined {
  for (const variable of packVariables(pattern)) {
    const free = system.shallow(variable);
    if (free.kind !== "variable") continue;
    system.bind(
      free,
      packType(given.map((each) => (isExpansion(each) ? expansionType(system.fresh()) : system.fresh()))),
    );
  }
  return expand(system, pattern)?.elements;
}

/** A list of types with its one expansion, if it has one, given the shape of its part of `given`. */
export function alignExpansion(system: System, types: readonly Type[], given: readonly Type[]): readonly Type[] {
  const at = types.findIndex(isExpansion);
  const expansion = types[at];
  const end = given.length - (types.length - at - 1);
  if (expansion?.kind !== "expansion" || end < at || types.findLastIndex(isExpansion) !== at) return types;
  const expanded = expandLike(system, expansion.pattern, given.slice(at, end));
  return expanded ? types.toSpliced(at, 1, ...expanded) : types;
}
