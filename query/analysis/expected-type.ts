/** Runs the type checker over the declaration around the hole, and notes what it knew there. */
import type { Frame } from "../../indexer/semantics/inference/constraints.js";
import type { Generator } from "../../indexer/semantics/inference/generate/expressions.js";
import { namedModule } from "../../indexer/semantics/inference/generate/type-expressions.js";
import type { TypedTree } from "../../indexer/semantics/inference/typed-tree.js";
import type { FileUnit, Module } from "../../indexer/semantics/model/modules.js";
import type { Scope } from "../../indexer/semantics/model/scope.js";
import { type Type, UNKNOWN } from "../../indexer/semantics/model/types.js";
import type { Probe } from "../../indexer/semantics/inference/probe.js";
import type { Node } from "../../indexer/syntax/children.js";
import type { Expression } from "../../indexer/syntax/tree.js";
import { runChecker } from "./checked-file.js";
import { operandOf } from "./nodes.js";

export interface Findings {
  frame: Frame;
  tree: TypedTree;
  /** The type that the surroundings give the expression. */
  expected: Type;
  /** For a member, the type of what stands before the dot; for `.member`, the type that is implied. */
  base: Type;
  /** For `Module.member`. */
  module: Module | undefined;
  isPattern: boolean;
}

interface Sighting {
  frame: Frame;
  module: Module | undefined;
  /** Stand-ins, under which the solution's types are filed. */
  expected: Expression;
  base: Expression;
}

/** Checks as if `chain`, the postfix expressions built on `subject`, were a value of any type. */
export function checkExpression(
  file: FileUnit,
  pos: number,
  subject: Expression,
  chain: readonly Node[],
): Findings | undefined {
  const sightings: Sighting[] = [];
  const expression = (generator: Generator, node: Expression): Type | undefined => {
    if (!chain.includes(node)) return undefined;
    const { system, frame } = generator;
    const file = (type: Type): Expression => {
      const standIn: Expression = { kind: "missing", pos: -1, end: -1 };
      system.decisions.push({ kind: "type", node: standIn, type });
      return standIn;
    };
    const operand = operandOf(subject);
    const module = operand && namedModule(generator, operand);
    const isImplicit = subject.kind === "member" && !operand;
    const base = isImplicit ? generator.implicitBase : operand && !module ? generator.natural(operand) : UNKNOWN;
    const value = isImplicit ? base : system.fresh();
    sightings.push({ frame, module, expected: file(value), base: file(base) });
    return value;
  };
  let isPattern = false;
  const takesPattern = (node: Expression): boolean => node === chain.at(-1) && (isPattern = true);
  const tree = runProbe(file, pos, { expression, takesPattern });

  // Each trial of an overload sights the hole anew. Only that of the solution has its types in the tree.
  const sighting = sightings.findLast(({ base }) => tree.types.has(base)) ?? sightings.at(-1);
  if (!sighting) return undefined;
  const { frame, module, expected, base } = sighting;
  return {
    frame,
    tree,
    module,
    isPattern,
    expected: tree.types.get(expected) ?? UNKNOWN,
    base: tree.types.get(base) ?? UNKNOWN,
  };
}

export function scopeOfTypeName(file: FileUnit, pos: number, chain: readonly Node[]): Scope | undefined {
  let found: Scope | undefined;
  runProbe(file, pos, { typeName: (node, scope) => void (chain.includes(node) && (found = scope)) });
  return found;
}

function runProbe(file: FileUnit, pos: number, hooks: Partial<Probe>): TypedTree {
  return runChecker(file, { skips: (declaration) => pos < declaration.pos || pos > declaration.end, ...hooks }).context
    .tree;
}
