/** The properties that `@dynamicMemberLookup` lends a type through a key path. */
import { allProtocols } from "../../indexer/semantics/declarations/conformances.js";
import { callableType } from "../../indexer/semantics/declarations/declared-types.js";
import type { Callable } from "../../indexer/semantics/model/entities.js";
import type { GenericSignature } from "../../indexer/semantics/generics/signature.js";
import { contextSubstitution } from "../../indexer/semantics/generics/substitution.js";
import { classChain } from "../../indexer/semantics/declarations/inheritance.js";
import { lookupInNominal, memberSources } from "../../indexer/semantics/lookup/member-lookup.js";
import { mapParts, sameType } from "../../indexer/semantics/model/type-structure.js";
import { type Type, isTypeParameter } from "../../indexer/semantics/model/types.js";

export interface Loan {
  /** The type whose properties are lent. */
  root: Type;
  /** The type that a property has when it is reached this way. Undefined where that is its own. */
  wrap: ((value: Type) => Type) | undefined;
}

export function loansOf(type: Type, env: GenericSignature): Loan[] {
  const sources = memberSources(type, env);
  const supertypes = sources.flatMap((source) => [...classChain(source), ...allProtocols(source, env.module)]);
  if (!supertypes.some((each) => each.attribute("dynamicMemberLookup"))) return [];
  return sources
    .flatMap((source) => lookupInNominal(source, "subscript", env.module))
    .filter((each): each is Callable => each.kind === "callable" && !each.isStatic)
    .flatMap((subscript) => {
      const { params, result } = callableType(subscript);
      const path = params.length === 1 && params[0].label === "dynamicMember" ? params[0].type : undefined;
      if (path?.kind !== "nominal" || !path.decl.standardName?.endsWith("KeyPath") || path.args.length !== 2) return [];
      const { apply } = contextSubstitution(type, subscript.context!, env);
      const [root, value] = path.args;
      const wrap = (actual: Type, part = result): Type =>
        sameType(part, value)
          ? actual
          : isTypeParameter(part)
            ? apply(part)
            : mapParts(part, (each) => wrap(actual, each));
      return [{ root: apply(root), wrap: sameType(result, value) ? undefined : wrap }];
    });
}
