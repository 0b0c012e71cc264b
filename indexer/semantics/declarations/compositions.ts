import { requiresClass } from "./conformances.js";
import type { Nominal } from "../model/entities.js";
import { compareProtocols } from "../generics/equivalences.js";
import { refines } from "./inheritance.js";
import { type ExistentialType, type Type, existentialType } from "../model/types.js";

/** Drops what the other members imply, and sorts the rest. A lone class is no existential. */
export function canonicalExistential(
  protocols: readonly Nominal[],
  superclass: Type | undefined,
  anyObject: boolean,
  bindings: ExistentialType["bindings"],
): Type {
  const minimal = minimalProtocols(protocols);
  if (superclass && !minimal.length) return superclass;
  return existentialType(minimal, superclass, anyObject && !superclass && !minimal.some(requiresClass), bindings);
}

export function minimalProtocols(protocols: Iterable<Nominal>): Nominal[] {
  const all = [...new Set(protocols)].filter(
    ({ standardName }) => standardName !== "Copyable" && standardName !== "Escapable",
  );
  return all.filter((each) => !all.some((other) => other !== each && refines(other, each))).sort(compareProtocols);
}

export function compose(members: readonly Type[]): Type {
  const existentials = members.filter((member) => member.kind === "existential");
  const classes = members.flatMap((member) => (member.kind === "existential" ? (member.superclass ?? []) : member));
  const suppressed = existentials.flatMap((member) => member.suppressed ?? []);
  const composed = canonicalExistential(
    existentials.flatMap((member) => member.protocols),
    classes.find((member) => member.kind !== "unknown") ?? classes.at(0),
    existentials.some((member) => member.anyObject),
    existentials.flatMap((member) => member.bindings),
  );
  return suppressed.length && composed.kind === "existential" ? { ...composed, suppressed } : composed;
}
