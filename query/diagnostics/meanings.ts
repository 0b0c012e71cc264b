/** Every declaration that a use could mean, where it is certain that there is no other. */
import { type Declared, isTypeEntity } from "../../indexer/semantics/model/entities.js";
import type { Scope } from "../../indexer/semantics/model/scope.js";
import { type Type, optionalPayload } from "../../indexer/semantics/model/types.js";
import type { MemberExpression, NameExpression } from "../../indexer/syntax/tree.js";
import { declaredType, signatureOf } from "../analysis/front-end.js";
import { allNamed, instanceOf, membersNamed, nearbyNamed, typesAround } from "./candidates.js";
import type { Subject } from "./subject.js";

export function allMeanings(
  subject: Subject,
  node: NameExpression | MemberExpression,
): readonly Declared[] | undefined {
  const { types, unseen, checked } = subject;
  const scope = types.scopeOf(node);
  if (!scope || node.module) return undefined;
  if (node.kind === "member") {
    const base = node.base ? types.typeOf(node.base) : types.expectedOf(subject.code.chainOn(node));
    return base && allMembers(subject, instanceOf(base), node.name, scope);
  }
  const env = signatureOf(scope.owner);
  const found = allNamed(node.name, scope);
  const entity = checked.tree.references.get(node)?.entity;
  // A type of this module hides the types of others, and by convention no function has its name.
  if (found.length === 1 && found[0] === entity && isTypeEntity(entity) && entity.module === scope.file.module)
    return unseen.mayHideGlobal(entity, scope) || unseen.lacksModule ? undefined : found;
  if (typesAround(scope).some((type) => unseen.mayHaveMember(type, node.name, env))) return undefined;
  // A member hides every global, but for the standard library's `min` and `max`, which are among those found.
  return nearbyNamed(node.name, scope).length === 0 && unseen.mayDeclare(node.name) ? undefined : found;
}

/** The initializers that a call of this name can mean, if it is the name of one type. */
export function allInitializers(
  subject: Subject,
  node: NameExpression | MemberExpression,
  meanings: readonly Declared[],
): readonly Declared[] | undefined {
  const [only] = meanings;
  const scope = subject.types.scopeOf(node);
  if (meanings.length !== 1 || !isTypeEntity(only) || !scope) return undefined;
  const named = only.kind === "nominal" ? declaredType(only) : subject.types.typeOf(node);
  const type = named && instanceOf(named);
  return type?.kind === "nominal" ? allMembers(subject, type, "init", scope) : undefined;
}

function allMembers({ unseen }: Subject, type: Type, name: string, scope: Scope): readonly Declared[] | undefined {
  const isOpen = optionalPayload(type) || (type.kind === "existential" && type.anyObject);
  return isOpen || unseen.mayHaveMember(type, name, signatureOf(scope.owner))
    ? undefined
    : membersNamed(type, name, scope);
}
