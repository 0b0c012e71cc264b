/** The operator for the lowered function types that thunks are named by. */
import { fail } from "./cursor.js";
import type { Machine, Operators } from "./machine.js";
import { compoundType, joined, type Part, simpleType, type Type } from "./nodes.js";
import { popGenericArguments } from "./types.js";

/** At most one of each group, in this order. */
const ATTRIBUTE_GROUPS: Record<string, string>[] = [
  { e: "@escaping" },
  { A: "@isolated(any)" },
  {
    d: "@differentiable",
    l: "@differentiable(_linear)",
    f: "@differentiable(_forward)",
    r: "@differentiable(reverse)",
  },
  { y: "@callee_unowned", g: "@callee_guaranteed", x: "@callee_owned", t: "@convention(thin)" },
  {
    B: "@convention(block)",
    C: "@convention(c)",
    M: "@convention(method)",
    O: "@convention(objc_method)",
    K: "@convention(closure)",
    W: "@convention(witness_method)",
  },
  { A: "@yield_once", G: "@yield_many" },
  { h: "@Sendable" },
  { H: "@async" },
];

const PARAMETER_CONVENTIONS = {
  i: "@in",
  c: "@in_constant",
  l: "@inout",
  b: "@inout_aliasable",
  n: "@in_guaranteed",
  x: "@owned",
  y: "@unowned",
  g: "@guaranteed",
  e: "@deallocating",
  v: "@pack_owned",
  p: "@pack_guaranteed",
  m: "@pack_inout",
};

const RESULT_CONVENTIONS = {
  r: "@out",
  o: "@owned",
  d: "@unowned",
  u: "@unowned_inner_pointer",
  a: "@autoreleased",
  k: "@pack_out",
};

export const LOWERED_FUNCTION_OPERATORS: Operators = { I: readLoweredFunction };

function readLoweredFunction(m: Machine): Type {
  const pattern = m.accept("s") ? { types: popGenericArguments(m).flat(), signature: m.pop("signature") } : undefined;
  const invocation = m.accept("I") ? popGenericArguments(m).flat() : undefined;
  const signature = m.popIf("signature");
  m.accept("P");
  const head: Part[] = ATTRIBUTE_GROUPS.flatMap((group) => m.acceptKey(group) ?? []);
  if (signature) head.push(signature);
  if (pattern) head.push("@substituted", pattern.signature);
  const sending = m.accept("T") ? "sending " : "";

  const parameters = readConventions(m, PARAMETER_CONVENTIONS);
  const results = readConventions(m, RESULT_CONVENTIONS);
  while (m.accept("Y")) results.push(`@yields ${m.acceptKey(PARAMETER_CONVENTIONS) ?? fail()} `);
  if (m.accept("z")) results.push(`@error ${m.acceptKey(RESULT_CONVENTIONS) ?? fail()} `);
  m.expect("_");

  const typedResults = popTyped(m, results);
  const parts = [...joined(head, " "), " (", ...popTyped(m, parameters), `) -> ${sending}(`, ...typedResults, ")"];
  for (const types of [pattern?.types, invocation]) if (types) parts.push(" for <", ...types, ">");
  return compoundType(...parts);
}

function readConventions(m: Machine, table: Record<string, string>): string[] {
  const conventions: string[] = [];
  for (let word; (word = m.acceptKey(table));) {
    conventions.push(`${word} ${m.accept("w") ? "@noDerivative " : ""}${m.accept("T") ? "sending " : ""}`);
  }
  return conventions;
}

function popTyped(m: Machine, conventions: string[]): Part[] {
  return joined(
    conventions
      .toReversed()
      .map((convention) => simpleType(convention, m.popType()))
      .reverse(),
    ", ",
  );
}
