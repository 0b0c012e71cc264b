/** Result builders: each expression is solved on its own, as the argument of `buildExpression` if there is one. */
import type { Expression, Statement } from "../../../syntax/tree.js";
import { signatureOf } from "../../generics/signature-builder.js";
import { lookupMember } from "../../lookup/member-lookup.js";
import type { Scope } from "../../model/scope.js";
import { mapParts } from "../../model/type-structure.js";
import { type Type, UNKNOWN, metatype } from "../../model/types.js";
import type { Frame } from "../constraints.js";
import { type Solver, solveExpression } from "../solving.js";
import type { ValueSink } from "../statements.js";
import { isBranching } from "./closures.js";
import type { Generator } from "./expressions.js";

export class Builder {
  private readonly types = new Map<Expression, Type>();

  constructor(
    private readonly solver: Solver,
    private readonly type: Type,
  ) {}

  get hasTypedStatement(): boolean {
    return [...this.types.values()].some(({ kind }) => kind !== "unknown");
  }

  private has(name: string, scope: Scope): boolean {
    return lookupMember(this.type, name, signatureOf(scope.owner)).length > 0;
  }

  private call(
    generator: Generator,
    name: string,
    values: readonly Expression[],
    labels: readonly string[] = [],
  ): Type {
    const args = values.map((value, i) => ({ label: labels[i], labelPos: -1, value }));
    // The generic arguments that the context leaves open are inferred anew for each call.
    const type = mapParts(this.type, (arg) => (arg === UNKNOWN ? generator.system.fresh() : arg));
    return generator.implicitCall(metatype(type), name, args, {
      kind: "missing",
      pos: -1,
      end: values.at(-1)?.end ?? -1,
    });
  }

  readonly add: ValueSink = (value, frame) => {
    const { solver } = this;
    const type = solveExpression(solver, frame, value, (generator) => {
      generator.system.discardsType = !solver.isSpeculative || solver.discardsTypes === true;
      return this.has("buildExpression", frame.scope)
        ? this.call(generator, "buildExpression", [value])
        : generator.expression(value);
    });
    this.types.set(value, type);
  };

  /** The type that the checked body builds. */
  result(statements: readonly Statement[], frame: Frame): Type {
    return this.solve(frame, (generator) => {
      const block = generator.assume(this.block(statements, frame));
      return this.has("buildFinalResult", frame.scope)
        ? this.call(generator, "buildFinalResult", [block])
        : generator.expression(block);
    });
  }

  private solve(frame: Frame, generate: (generator: Generator) => Type): Type {
    return solveExpression(this.solver, frame, { kind: "missing", pos: -1, end: -1 }, generate);
  }

  private apply(frame: Frame, name: string, types: readonly Type[], labels?: readonly string[]): Type {
    return this.solve(frame, (generator) =>
      this.call(
        generator,
        name,
        types.map((type) => generator.assume(type)),
        labels,
      ),
    );
  }

  private block(statements: readonly Statement[], frame: Frame): Type {
    const parts = this.parts(statements, frame);
    if (!parts.length || !this.has("buildPartialBlock", frame.scope)) return this.apply(frame, "buildBlock", parts);
    return parts
      .slice(1)
      .reduce(
        (built, next) => this.apply(frame, "buildPartialBlock", [built, next], ["accumulated", "next"]),
        this.apply(frame, "buildPartialBlock", [parts[0]], ["first"]),
      );
  }

  private parts(statements: readonly Statement[], frame: Frame): Type[] {
    return statements.flatMap((statement) => {
      switch (statement.kind) {
        case "expression":
          return isBranching(statement.value)
            ? this.branches(statement.value, frame)
            : (this.types.get(statement.value) ?? []);
        case "for": {
          const element = this.block(statement.body.statements, frame);
          return this.apply(frame, "buildArray", [frame.scope.file.module.program.standardType("Array", element)]);
        }
        case "do":
          return this.block(statement.body.statements, frame);
        case "ifConfig":
          return this.parts(statement.clauses.find(({ active }) => active)?.items ?? [], frame);
        default:
          return [];
      }
    });
  }

  private branches(node: Expression, frame: Frame): Type {
    if (node.kind === "switch")
      return this.either(
        node.cases.flatMap((item) => (item.kind === "case" ? this.block(item.statements, frame) : [])),
        frame,
      );
    if (node.kind !== "if") return UNKNOWN;
    const first = this.block(node.then.statements, frame);
    if (!node.else) {
      const name = this.has("buildOptional", frame.scope) ? "buildOptional" : "buildIf";
      return this.apply(frame, name, [frame.scope.file.module.program.optional(first)]);
    }
    return this.either(
      [first, node.else.kind === "if" ? this.branches(node.else, frame) : this.block(node.else.statements, frame)],
      frame,
    );
  }

  /** The branches are joined in a balanced tree. */
  private either(branches: readonly Type[], frame: Frame): Type {
    if (branches.length < 2) return branches.at(0) ?? UNKNOWN;
    const middle = Math.ceil(branches.length / 2);
    const [first, second] = [branches.slice(0, middle), branches.slice(middle)].map((half) => this.either(half, frame));
    return this.solve(frame, (generator) => {
      const joined = generator.system.fresh();
      for (const [label, type] of Object.entries({ first, second }))
        generator.convert(
          generator.assume(this.call(generator, "buildEither", [generator.assume(type)], [label])),
          joined,
        );
      return joined;
    });
  }
}
