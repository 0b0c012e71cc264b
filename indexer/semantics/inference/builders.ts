/** Result builders: each expression is solved on its own, as the argument of `buildExpression` if there is one. */
import type { Attribute, Expression, Statement } from "../../syntax/tree.js";
import { signatureOf } from "../generics/signature-builder.js";
import { lookupMember } from "../member-lookup.js";
import type { Scope } from "../scope.js";
import { attributeNominal, resolveType } from "../type-resolution.js";
import { type Type, UNKNOWN, metatype } from "../types.js";
import { isBranching } from "./closures.js";
import type { Frame } from "./constraints.js";
import type { Generator } from "./expressions.js";
import { type Solver, solveExpression } from "./solving.js";
import type { ValueSink } from "./statements.js";

export function builderAmong(attributes: readonly Attribute[], scope: Scope): Type | undefined {
  const attribute = attributes.find(
    (each) => attributeNominal(each, scope, "resultBuilder") ?? attributeNominal(each, scope, "_functionBuilder"),
  );
  return attribute?.type && resolveType(attribute.type, scope);
}

export class Builder {
  private readonly types = new Map<Expression, Type>();

  constructor(
    private readonly solver: Solver,
    private readonly type: Type,
  ) {}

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
    return generator.implicitCall(metatype(this.type), name, args, {
      kind: "missing",
      pos: -1,
      end: values.at(-1)?.end ?? -1,
    });
  }

  readonly add: ValueSink = (value, frame) => {
    const type = solveExpression(this.solver, frame, value, (generator) =>
      this.has("buildExpression", frame.scope)
        ? this.call(generator, "buildExpression", [value])
        : generator.expression(value),
    );
    this.types.set(value, type);
  };

  /** The type that the block builds. What control flow contributes is left unknown. */
  result(statements: readonly Statement[], frame: Frame): Type {
    const parts = statements.flatMap((statement) => {
      if (statement.kind === "expression" && !isBranching(statement.value))
        return this.types.get(statement.value) ?? [];
      return "modifiers" in statement ? [] : UNKNOWN;
    });
    return solveExpression(this.solver, frame, { kind: "missing", pos: -1, end: -1 }, (generator) => {
      const values = parts.map((type) => generator.assume(type));
      const isPartial = values.length > 0 && this.has("buildPartialBlock", frame.scope);
      const block = isPartial
        ? values
            .slice(1)
            .reduce(
              (built, next) =>
                this.call(generator, "buildPartialBlock", [generator.assume(built), next], ["accumulated", "next"]),
              this.call(generator, "buildPartialBlock", [values[0]], ["first"]),
            )
        : this.call(generator, "buildBlock", values);
      return this.has("buildFinalResult", frame.scope)
        ? this.call(generator, "buildFinalResult", [generator.assume(block)])
        : block;
    });
  }
}
