/**
 * A multi-statement closure can decide a type that its context leaves open, as in `reduce(0) { sum, item in … }` where
 * the body adds a `Double`. Its statements are solved in order with that type still open, until one of them decides it.
 */
import type { Variable } from "../../model/entities.js";
import { mapParts, typeKey } from "../../model/type-structure.js";
import { type Type, type TypeVariable, ANY, Has, UNKNOWN, rootOf } from "../../model/types.js";
import { plainContext, withFinishedLocals } from "../bodies.js";
import { type BodyConstraint, TypeRelation } from "../constraints.js";
import { type Solver, solveExpression } from "../solving.js";
import { type ValueSink, StatementChecker } from "../statements.js";
import type { Pending, System } from "../system.js";
import { enterClosure, inlineBody, isAsyncClosure } from "./closures.js";

/** Follows one variable of the outer system through the systems of a body's statements. */
export class Evidence {
  found: Type | undefined = undefined;
  private readonly standIns = new Map<System, TypeVariable>();

  constructor(
    private readonly outer: System,
    private readonly variable: TypeVariable,
    private readonly parameters: ReadonlyMap<Variable, Type>,
  ) {}

  /** A type of the outer system, in terms of a statement's. */
  inner(system: System, type: Type): Type {
    const visit = (part: Type): Type => {
      if (!(part.has & Has.Variable)) return part;
      if (part === this.variable) return this.standIns.get(system) ?? UNKNOWN;
      return rootOf(part).kind === "variable" ? system.fresh() : mapParts(part, visit);
    };
    return visit(this.outer.resolve(type));
  }

  begin(system: System): void {
    this.standIns.set(system, system.fresh());
    for (const [parameter, type] of this.parameters) parameter.type = this.inner(system, type);
  }

  /** The parameters must keep no variables of a system that is done with. */
  end(system: System, isSolved: boolean): void {
    const type = system.finish(this.standIns.get(system) ?? UNKNOWN);
    if (isSolved && !system.options.recovering && !(type.has & Has.Unknown) && type !== ANY) this.found ??= type;
    for (const [parameter, declared] of this.parameters) parameter.type = this.outer.finish(declared);
  }
}

/** The type that a multi-statement closure's body gives a variable in its parameters' types. */
export function typeFromBodies(system: System, variable: TypeVariable, pending: readonly Pending[]): Type | undefined {
  if (!system.hasStatementClosures) return undefined;
  const waiting = pending.flatMap(({ constraint }) =>
    constraint.kind === "body" && !inlineBody(system, constraint) ? constraint : [],
  );
  const opened = system.decisions.flatMap((decision) => (decision.kind === "closureBody" ? decision.body : []));
  for (const body of [...waiting, ...opened]) {
    const free: TypeVariable[] = [];
    for (const param of body.type.params) system.collectFree(param.type, free);
    if (!free.includes(variable)) continue;
    const key = `${body.node.pos} ${free.indexOf(variable)} of ${typeKey(system.finish(body.type))}`;
    const results = (system.evidentTypes ??= new Map<string, Type | undefined>());
    if (!results.has(key)) results.set(key, readBody(system, variable, body));
    if (results.get(key)) return results.get(key);
  }
  return undefined;
}

function readBody(outer: System, variable: TypeVariable, { node, type, frame }: BodyConstraint): Type | undefined {
  const known = outer.finish(type);
  if (known.kind !== "function") return undefined;
  const scope = enterClosure(node, known, withFinishedLocals(outer, frame.scope), () => undefined);
  const parameters = (scope.locals ?? []).flatMap((local, i): [Variable, Type][] =>
    local.kind === "variable" && local.isParameter ? [[local, type.params[i].type]] : [],
  );
  const evidence = new Evidence(outer, variable, new Map(parameters));
  const solver: Solver = { tree: outer.tree.scratch(), isSpeculative: true, evidence };
  const returns: ValueSink = (value, inner, isImplicit) =>
    void solveExpression(solver, inner, value, (generator) =>
      generator.convert(
        value,
        evidence.inner(generator.system, type.result),
        isImplicit ? TypeRelation.ClosureResult : TypeRelation.Convert,
      ),
    );
  const context = {
    ...plainContext(solver, UNKNOWN, isAsyncClosure(known)),
    returns,
    isDone: () => evidence.found !== undefined,
  };
  new StatementChecker(solver, context).body(node.statements, scope, returns);
  return evidence.found;
}
