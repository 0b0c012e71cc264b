/** Which expressions denote storage that could be written. The roles of a variable's uses follow from it. */
import { type Entity, type ValueEntity, isStorage, isValueEntity } from "../semantics/model/entities.js";
import { nominalOf } from "../semantics/lookup/extensions.js";
import { hasMutatingGetter, hasMutatingSetter, isSettable } from "../semantics/declarations/storage.js";
import type { Expression } from "../syntax/tree.js";
import type { WalkContext } from "./context.js";

export function storageOf(entity: Entity | null | undefined): ValueEntity | undefined {
  return entity && isValueEntity(entity) && isStorage(entity) ? entity : undefined;
}

/** The variable or subscript that an expression uses directly on its base. */
function accessedStorage({ tree }: WalkContext, node: Expression): ValueEntity | undefined {
  return storageOf((tree.dynamicLookups.get(node)?.[0] ?? tree.references.get(node))?.entity);
}

export function isLValue(context: WalkContext, node: Expression): boolean {
  switch (node.kind) {
    case "paren":
    case "forceUnwrap":
    case "bindOptional":
    case "try":
    case "await":
      return isLValue(context, node.operand);
    case "name":
    case "member":
    case "subscript": {
      const base = node.kind === "member" ? node.base : node.kind === "subscript" ? node.callee : undefined;
      const storage = accessedStorage(context, node);
      if (!storage) return context.tree.references.get(node)?.entity === null && !!base && isLValue(context, base);
      // An initializer may write the constants of its own `self`.
      const isOnSelf = !base || (base.kind === "name" && base.name === "self");
      const { owner } = context.scope;
      if (
        isOnSelf &&
        owner.name === "init" &&
        storage.kind === "variable" &&
        storage.isLet &&
        !storage.isStatic &&
        storage.context
      ) {
        return owner.kind === "callable" && !!owner.context && nominalOf(owner.context) === nominalOf(storage.context);
      }
      if (!isSettable(storage, context.file)) return false;
      if (!storage.context || !hasMutatingSetter(storage)) return true;
      return base ? isLValue(context, base) : context.isSelfMutable;
    }
    default:
      return false;
  }
}

/** Whether the base of a member or subscript is used in place, instead of being loaded first. */
export function keepsBaseInPlace(context: WalkContext, node: Expression, base: Expression): boolean {
  if (!isLValue(context, base)) return false;
  const storage = accessedStorage(context, node);
  return !storage || hasMutatingGetter(storage) || (isSettable(storage, context.file) && hasMutatingSetter(storage));
}
