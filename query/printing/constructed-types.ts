import type { Variable } from "../../indexer/semantics/model/entities.js";
import { sameType } from "../../indexer/semantics/model/type-structure.js";
import type { Expression, TypeNode } from "../../indexer/syntax/tree.js";
import { resolveType, variableType } from "../analysis/front-end.js";

/** The type's name in `var x = Name<Arguments>(...)`, where that is the variable's type. A call's result has no sugar. */
export function constructedType(variable: Variable): TypeNode | undefined {
  const call = variable.binding?.pattern.kind === "binding" ? variable.binding.initializer : undefined;
  const node = call?.kind === "call" ? asTypeNode(call.callee) : undefined;
  const type = node && resolveType(node, variable.scope);
  return type && type.kind !== "unknown" && sameType(type, variableType(variable)) ? node : undefined;
}

function asTypeNode(node: Expression): TypeNode | undefined {
  if (node.kind !== "name" && node.kind !== "member") return undefined;
  const base = node.kind === "member" ? node.base && asTypeNode(node.base) : undefined;
  if (node.kind === "member" && !base) return undefined;
  const { name, pos, end, genericArgs } = node;
  return { kind: "namedType", name, namePos: pos, pos, end, base, args: genericArgs };
}
