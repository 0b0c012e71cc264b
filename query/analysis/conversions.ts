import { conformsTo } from "../../indexer/semantics/declarations/conformances.js";
import { archetypeBounds } from "../../indexer/semantics/generics/archetypes.js";
import type { GenericSignature } from "../../indexer/semantics/generics/signature.js";
import { TypeRelation } from "../../indexer/semantics/inference/constraints.js";
import { relate } from "../../indexer/semantics/inference/relate/relations.js";
import { solve } from "../../indexer/semantics/inference/search/search.js";
import { STRICT, System } from "../../indexer/semantics/inference/system.js";
import { TypedTree } from "../../indexer/semantics/inference/typed-tree.js";
import { containsType, mapParts, typeKey } from "../../indexer/semantics/model/type-structure.js";
import { type Type, Has, isTypeParameter } from "../../indexer/semantics/model/types.js";

/** Whether a value of one type can be given where the other is wanted. */
export function converts(from: Type, to: Type, env: GenericSignature, opensParameters = false): boolean {
  // An item's own generic parameters mean nothing at the place.
  if (containsType(from, (part) => part.kind === "parameter" && !env.params.some(({ type }) => type === part)))
    return false;
  const system = new System(env, new TypedTree(), STRICT);
  const variables = new Map<string, { parameter: Type; variable: Type }>();
  // Each side has variables of its own, or `[T]` against `T` would leave `T` undecided.
  const opened = (type: Type, side: "from" | "to"): Type => {
    if (!opensParameters || !(type.has & Has.Parameter)) return type;
    if (!isTypeParameter(type)) return mapParts(type, (part) => opened(part, side));
    const key = `${side} ${typeKey(type)}`;
    if (!variables.has(key)) variables.set(key, { parameter: type, variable: system.fresh() });
    return variables.get(key)!.variable;
  };
  const [given, wanted] = [opened(env.reduce(from), "from"), opened(to, "to")];
  if (!relate(system, given, wanted, TypeRelation.Convert, undefined) || !solve(system)) return false;
  return [...variables.values()].every(({ parameter, variable }) => {
    const { protocols, superclass } = archetypeBounds(parameter, env);
    const type = system.resolve(variable);
    if (type.kind === "variable") return true;
    return (
      [...protocols].every((protocol) => conformsTo(type, protocol, env)) &&
      (!superclass || converts(type, superclass, env))
    );
  });
}
