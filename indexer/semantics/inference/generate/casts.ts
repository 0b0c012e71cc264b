import type { CastExpression } from "../../../syntax/tree.js";
import { isPrebuilt } from "../../model/entities.js";
import { type Type, Has, withoutOptionals } from "../../model/types.js";
import { TypeRelation } from "../constraints.js";
import { relate } from "../relate/relations.js";
import type { Generator } from "./expressions.js";
import { isLiteral, literalProtocol } from "./literals.js";

export function generateCast(generator: Generator, node: CastExpression): Type {
  const { system } = generator;
  const type = generator.written(node.type);
  if (node.operator === "as") {
    const value = system.shallow(generator.expression(node.operand));
    // `as` also bridges, so only what is still undecided is made to convert.
    const target = withoutOptionals(type);
    const literal = system.contextualOf(value);
    const bridges =
      (target.kind === "existential"
        ? target.anyObject
        : target.kind === "nominal" && target.decl.isClass && isPrebuilt(target.decl)) &&
      (!literal ||
        (isLiteral(literal.node) && literal.node.kind !== "nil" && !literalProtocol(literal.node, target, system.env)));
    if (bridges) generator.defaulted(value);
    if (!bridges && (system.resolve(value).has & Has.Variable || system.resolve(type).has & Has.Variable))
      generator.require(relate(system, value, type, TypeRelation.Convert, node.operand));
    return type;
  }
  generator.natural(node.operand);
  if (node.operator === "is") return system.program.standardType("Bool");
  return node.operator === "as?" ? system.program.optional(type) : type;
}
