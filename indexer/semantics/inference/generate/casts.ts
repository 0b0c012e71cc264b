import type { CastExpression } from "../../../syntax/tree.js";
import { type Type, Has } from "../../model/types.js";
import { Relation } from "../constraints.js";
import type { Generator } from "./expressions.js";
import { relate } from "../relate/relations.js";

export function generateCast(generator: Generator, node: CastExpression): Type {
  const { system } = generator;
  const type = generator.written(node.type);
  if (node.operator === "as") {
    const value = system.shallow(generator.expression(node.operand));
    // `as` also bridges, so only what is still undecided is made to convert.
    const bridges =
      type.kind === "nominal" && type.decl.isClass && !type.decl.module.input && !system.contextualOf(value);
    if (!bridges && (system.resolve(value).has & Has.Variable || system.resolve(type).has & Has.Variable))
      generator.require(relate(system, value, type, Relation.Convert, node.operand));
    return type;
  }
  generator.natural(node.operand);
  if (node.operator === "is") return system.program.standardType("Bool");
  return node.operator === "as?" ? system.program.optional(type) : type;
}
