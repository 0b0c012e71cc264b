/** Functions that the standard library declares, but whose types the language decides. Their uses are not indexed. */
import type { Declared } from "../../model/entities.js";
import { type Type, FunctionFlag, UNKNOWN, functionType, metatype, plainParam } from "../../model/types.js";
import { type Use, TypeRelation } from "../constraints.js";
import type { Generator } from "./expressions.js";
import { relate } from "../relate/relations.js";
import { decayed } from "../system.js";

export function intrinsicType(generator: Generator, entity: Declared, use: Use): Type | undefined {
  if (!entity.module.isStandard || entity.context) return undefined;
  const { system } = generator;
  const first = use.application?.args[0];
  const second = use.application?.args[1];
  if (!first) return undefined;
  if (entity.name === "type" && first.label === "of") {
    system.refer(use.node, null, undefined, UNKNOWN);
    const instance = decayed(system.shallow(generator.defaulted(first.type)));
    return metatype(instance, instance.kind === "existential");
  }
  if (entity.name !== "withoutActuallyEscaping" || !second) return undefined;
  system.refer(use.node, null, undefined, UNKNOWN);
  const result = system.fresh();
  const body = functionType(
    [plainParam(first.type)],
    result,
    FunctionFlag.Throws | (use.frame.isAsync ? FunctionFlag.Async : 0),
  );
  generator.require(relate(system, second.type, body, TypeRelation.Argument, second.value));
  return result;
}
