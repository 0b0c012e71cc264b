/** Solves one expression, falling back step by step, and writes the solution to the typed tree. */
import { forEachChild } from "../../syntax/children.js";
import type { Expression } from "../../syntax/tree.js";
import { signatureOf } from "../generics/signature-builder.js";
import { projectMember } from "../generics/substitution.js";
import { append } from "../model/modules.js";
import { type Type, LimitExceeded, NONE, UNKNOWN } from "../model/types.js";
import { checkClosureBody } from "./bodies.js";
import type { Frame } from "./constraints.js";
import { mapFailure } from "./failure.js";
import type { Evidence } from "./generate/closure-evidence.js";
import { Generator, folded } from "./generate/expressions.js";
import { solve } from "./search/search.js";
import { type Decision, type SystemOptions, STRICT, System } from "./system.js";
import type { InferenceProblem, TypedTree } from "./typed-tree.js";

const GREEDY: SystemOptions = { greedy: true, splitsChains: true, recovering: false };
const RECOVERING: SystemOptions = { greedy: false, splitsChains: true, recovering: true };

const UNTYPED = "no typing satisfies this expression";

export interface Solver {
  tree: TypedTree;
  /** Only types are wanted: what cannot change them, such as most closure bodies, is skipped. */
  isSpeculative: boolean;
  /** In a speculative check, whether the closure's result is part of a type that no declaration takes. */
  discardsTypes?: boolean;
  /** Whether it is enough to know that there is a problem, so that recovery would be wasted. */
  stopsAtProblem?: boolean;
  /** Set while a closure's body is read for what it says of a type that is still open. */
  evidence?: Evidence;
}

type Generate = (generator: Generator) => Type;

/** `generate` states the constraints and names the type that is wanted back. It may be called several times. */
export function solveExpression(solver: Solver, frame: Frame, node: Expression, generate: Generate): Type {
  let problem: InferenceProblem["kind"] | undefined;
  let message = UNTYPED;
  for (let options: SystemOptions | undefined = GREEDY; options;) {
    const system: System = new System(signatureOf(frame.scope.owner), solver.tree, options, node);
    let type: Type | undefined;
    try {
      solver.evidence?.begin(system);
      const generator = new Generator(system, frame);
      const wanted = generate(generator);
      system.grantBudget();
      system.isSearching = true;
      if (generator.succeeded() && solve(system)) type = system.finish(wanted);
    } catch (error) {
      problem = error instanceof LimitExceeded ? "budget" : "fault";
      message = describeFault(error);
      // Recovery splits chains, and so may finish where the whole was too much.
      if (options !== STRICT || problem === "fault") break;
    } finally {
      solver.evidence?.end(system, type !== undefined);
    }
    if (type) {
      if (options.recovering && frame.scope.region === undefined)
        solver.tree.problems.push({ kind: "untyped", pos: node.pos, message: UNTYPED });
      commit(solver, system);
      return type;
    }
    options =
      options === GREEDY && system.tookShortcut
        ? STRICT
        : options.recovering || solver.stopsAtProblem
          ? undefined
          : RECOVERING;
  }
  problem ??= "untyped";
  solver.tree.problems.push({
    kind: problem,
    pos: node.pos,
    message,
  });
  if (!solver.isSpeculative) salvage(solver, frame, node);
  return UNKNOWN;
}

export function describeFault(error: unknown): string {
  return error instanceof Error ? (process.env.SWIFTDEX_TRACE ? `${error.stack}` : error.message) : String(error);
}

/** The parts of an expression that could not be solved are solved one by one, with no context. */
function salvage(solver: Solver, frame: Frame, node: Expression): void {
  const problems = solver.tree.problems.length;
  const part = (value: Expression): void =>
    void solveExpression(solver, frame, value, (generator) => generator.convert(value, UNKNOWN));
  if (node.kind === "sequence") {
    part(node.first);
    for (const step of node.rest) {
      if (step.kind === "ternary") part(step.then);
      if (step.kind !== "cast") part(step.operand);
    }
    folded(solver.tree, node, frame.scope.file);
  } else if (node.kind === "call" || node.kind === "subscript") {
    const base = node.callee.kind === "member" && node.kind === "call" ? node.callee.base : node.callee;
    if (base && (base !== node.callee || base.kind !== "name" || node.kind === "subscript")) part(base);
    for (const { value } of node.args) part(value);
  } else if (node.kind !== "closure" && node.kind !== "keyPath") {
    forEachChild(node, (child) => {
      if (!child.kind.endsWith("Type") && !child.kind.endsWith("etatype")) part(child as Expression);
    });
  }
  solver.tree.problems.length = problems;
}

/** The type of a part, such as a callee's, may be too large though that of the whole is not. */
function finishWithinLimit(system: System, type: Type): Type {
  try {
    return system.finish(type);
  } catch (error) {
    if (error instanceof LimitExceeded) return UNKNOWN;
    throw error;
  }
}

function commit(solver: Solver, system: System): void {
  const { tree } = solver;
  const { decisions } = system;
  const finish = (type: Type): Type => finishWithinLimit(system, type);
  let later: Decision[] | undefined;
  for (let i = 0; i < decisions.length; i++) {
    const decision = decisions[i];
    switch (decision.kind) {
      case "reference":
      case "dynamicLookup": {
        const { node, entity, base, type } = decision;
        const reference = { entity, base: base && finish(base), type: finish(type) };
        if (decision.kind === "reference") tree.references.set(node, reference);
        else append(tree.dynamicLookups, node, reference);
        break;
      }
      case "type":
        tree.types.set(decision.node, finish(decision.type));
        break;
      case "declared":
        for (const entity of decision.entities) {
          if ((entity.kind === "variable" || entity.kind === "closure") && entity.type)
            entity.type = finish(entity.type);
        }
        tree.declared.set(decision.node, decision.entities);
        break;
      case "failure":
        tree.failures.push(mapFailure(decision.failure, finish));
        break;
      case "closureBody":
      case "parts":
      case "interpolation":
        (later ??= []).push(decision);
        break;
      default:
    }
  }
  if (later && !solver.isSpeculative) for (const decision of later) finishLater(solver, system, decision);
}

function finishLater(solver: Solver, system: System, decision: Decision): void {
  if (decision.kind === "closureBody") {
    const { body, builder } = decision;
    const type = system.finish(body.type);
    if (type.kind === "function")
      checkClosureBody(solver, body.node, type, body.frame.scope, builder && system.finish(builder));
  } else if (decision.kind === "parts") {
    const frame = { ...decision.frame, openTypes: NONE };
    const type = system.finish(decision.type);
    for (const node of decision.nodes)
      solveExpression(solver, frame, node, (generator) => generator.convert(node, type));
  } else if (decision.kind === "interpolation") {
    const frame = { ...decision.frame, openTypes: NONE };
    const appender = projectMember(system.finish(decision.type), "StringInterpolation", system.env);
    for (const { args, pos, end } of decision.node.interpolations) {
      const call: Expression = {
        kind: "call",
        pos,
        end,
        callee: { kind: "missing", pos, end },
        args,
        trailingCount: 0,
        openPos: pos,
      };
      solveExpression(solver, frame, call, (generator) =>
        generator.implicitCall(appender, "appendInterpolation", args, call),
      );
    }
  }
}
