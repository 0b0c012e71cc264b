/** `#selector` and `#keyPath` name members without using them, so an instance member may be named on its type (SE-0022, SE-0062). */
import type { Expression, MacroExpression, MemberExpression, NameExpression } from "../../../syntax/tree.js";
import { valueType } from "../../declarations/declared-types.js";
import { isObjectiveC } from "../../declarations/objective-c.js";
import { selfTypeIn } from "../../declarations/type-resolution.js";
import { declaredType } from "../../generics/parameters.js";
import { type ValueEntity, isValueEntity } from "../../model/entities.js";
import { type Type, UNKNOWN, withoutDynamicSelf, withoutOptionals } from "../../model/types.js";
import type { Generator } from "./expressions.js";
import { hasLabels, visibleMembers } from "./members.js";
import { namesType, typeNamedBy } from "./type-expressions.js";

export function generateObjectiveCName(generator: Generator, node: MacroExpression): Type {
  const { program, env } = generator.system;
  const isKeyPath = node.name === "keyPath";
  for (const { label, value } of node.args) nameMember(generator, value, isKeyPath || label !== undefined);
  if (isKeyPath) return program.standardType("String");
  const selector = program.sdkModule("ObjectiveC", env.module.target)?.topLevel("Selector").at(0);
  return selector?.kind === "nominal" ? declaredType(selector) : UNKNOWN;
}

/** Gives the type of the member, or that of an instance where the expression names a type. */
function nameMember(generator: Generator, node: Expression, isProperty: boolean): Type {
  const { system, frame } = generator;
  if (namesType(generator, node)) return typeNamedBy(generator, node);
  if (node.kind !== "name" && node.kind !== "member") return generator.natural(node);
  const base = baseOf(generator, node, isProperty);
  const members = visibleMembers(system, base, node.name, frame.scope)
    .filter(isValueEntity)
    .filter((each) => (each.kind === "variable") === isProperty && hasLabels(each, node.labels));
  // Of namesakes, only one that Objective-C can see has a selector. A bare name means the method with no parameters.
  const preferences = [
    isObjectiveC,
    (each: ValueEntity): boolean => each.kind === "variable" || !each.parameters.length,
  ];
  const [member, rival] = preferences.reduce((left, test) => (left.some(test) ? left.filter(test) : left), members);
  if (!member || (rival && rival.context === member.context)) return UNKNOWN;
  system.refer(node, member, undefined, valueType(member));
  return withoutOptionals(valueType(member));
}

function baseOf(generator: Generator, node: NameExpression | MemberExpression, isProperty: boolean): Type {
  const { system, frame } = generator;
  if (node.kind === "name") return withoutDynamicSelf(system.env.reduce(selfTypeIn(frame.scope)));
  if (!node.base) return UNKNOWN;
  const isPath = isProperty && !(node.base.kind === "name" && node.base.name === "self");
  const base = system.resolve(
    isPath || namesType(generator, node.base) ? nameMember(generator, node.base, true) : generator.natural(node.base),
  );
  return withoutOptionals(base.kind === "metatype" ? base.instance : base);
}
