/** Records one resolved use, with the roles, relations and accessor calls that the compiler gives it. */
import type { Relation } from "../../store/record.js";
import { OccurrenceFlag, RelationRole, Role } from "../../store/vocabulary.js";
import { conformanceConditions } from "../semantics/declarations/conformances.js";
import { callableType } from "../semantics/declarations/declared-types.js";
import { derivedWitness, inferredAlias } from "../semantics/declarations/derived-members.js";
import { isOnMainActor } from "../semantics/declarations/isolation.js";
import { isObjectiveC } from "../semantics/declarations/objective-c.js";
import { accessorOf } from "../semantics/declarations/storage.js";
import { witnessOf } from "../semantics/declarations/witnesses.js";
import { signatureOf } from "../semantics/generics/signature-builder.js";
import { literalProtocol } from "../semantics/inference/generate/literals.js";
import type { Reference } from "../semantics/inference/typed-tree.js";
import { lookupInNominal } from "../semantics/lookup/member-lookup.js";
import { membersOf } from "../semantics/lookup/members.js";
import { isStatedMember } from "../semantics/macros/stated-names.js";
import {
  type AssociatedType,
  type Callable,
  type Entity,
  type Nominal,
  type ValueEntity,
  isLocal,
  isRequirement,
  isValueEntity,
} from "../semantics/model/entities.js";
import { type Type, NONE, PROTOCOL_SELF, UNKNOWN } from "../semantics/model/types.js";
import { type Expression, Modifier } from "../syntax/tree.js";
import type { WalkContext } from "./context.js";
import { writtenOrigin } from "./expansions.js";
import { storageOf } from "./lvalues.js";
import { isIndexed, isOverridable } from "./symbols.js";

/** How the base of a member is given, which decides whether the use is dynamic. */
export enum Receiver {
  /** No base, `super`, or a type by name. */
  Fixed,
  Value,
}

function receivers(base: Type): readonly Nominal[] {
  const instance = base.kind === "metatype" ? base.instance : base;
  if (instance.kind === "nominal") return [instance.decl];
  if (instance.kind !== "existential") return NONE;
  return instance.superclass?.kind === "nominal"
    ? [instance.superclass.decl, ...instance.protocols]
    : instance.protocols;
}

function receivedBy({ out }: WalkContext, base: Type): readonly Relation[] {
  return receivers(base).map((each) => out.relation(RelationRole.ReceivedBy, each));
}

function isExactMetatype(base: Type): boolean {
  return (
    base.kind === "metatype" &&
    base.instance.kind === "nominal" &&
    (!base.instance.decl.isClass || base.instance.decl.is(Modifier.Final))
  );
}

/** `roles` holds `Read` and `Write` for storage, and `Call` for a function that is called. */
export function recordUse(
  context: WalkContext,
  reference: Reference,
  pos: number,
  roles: number,
  receiver: Receiver,
): void {
  const { out } = context;
  const { base } = reference;
  let entity = reference.entity;
  let flags = 0;
  if (entity?.kind === "variable" && entity.standsFor) {
    // A use of `_x` or `$x` is a read of `x`, placed after the sigil.
    if (entity.implicit) [pos, roles] = [pos + 1, roles & Role.Write ? (roles & ~Role.Write) | Role.Read : roles];
    entity = entity.standsFor;
  }
  if (!entity || !isIndexed(entity)) return;
  if (entity.kind !== "module" && entity.head.isExpanded) {
    const origin = writtenOrigin(entity);
    if (origin)
      out.use(out.symbol(origin), pos + entity.name.length - origin.name.length, 0, NONE, OccurrenceFlag.Supplementary);
    // Its USR cannot be the compiler's.
    if (isStatedMember(entity)) flags = OccurrenceFlag.Supplementary;
  }
  // A requirement used on a concrete type has a witness that the compiler derived and does not index.
  const instance = base?.kind === "metatype" ? base.instance : base;
  if (entity.kind === "module" || !isValueEntity(entity)) {
    return entity.kind === "associatedType" && instance?.kind === "nominal"
      ? recordInferredWitness(context, entity, instance.decl, pos)
      : out.use(out.symbol(entity), pos, roles & Role.Implicit);
  }
  if (isRequirement(entity) && instance?.kind === "nominal" && !isObjectiveC(entity)) {
    flags = OccurrenceFlag.Supplementary;
    const derived = context.followsSwift62 && derivedWitness(instance.decl, entity);
    if (derived) recordUse(context, { ...reference, entity: derived }, pos, roles, receiver);
  }
  if (
    entity.kind === "variable" &&
    entity.isParameter &&
    entity.parent.kind === "callable" &&
    entity.parent.form === "subscript"
  ) {
    flags = OccurrenceFlag.Supplementary;
  }
  const storage = storageOf(entity);
  const isDynamic =
    receiver === Receiver.Value &&
    base !== undefined &&
    (storage || roles & Role.Call) &&
    isOverridable(entity) &&
    (entity.name === "init" || !isExactMetatype(base));
  const received = isDynamic ? receivedBy(context, base) : NONE;
  const own = storage ? roles & ~Role.Call : roles & ~(Role.Read | Role.Write);
  // The compiler drops a use that it would have to relate to a local type.
  const ofLocal = isDynamic && receivers(base).some(isLocal) ? OccurrenceFlag.LocalsOnly : 0;
  out.use(out.symbol(entity), pos, own | (isDynamic ? Role.Dynamic : 0), received, flags | ofLocal);
  if (!storage || (storage.kind === "variable" && storage.isParameter) || flags) return;
  const implicit = Role.Call | Role.Implicit | (isOverridable(storage) ? Role.Dynamic : 0);
  if (roles & Role.Read) out.use(out.symbol(accessorOf(storage, "get")), pos, implicit, received, ofLocal);
  if (roles & Role.Write) out.use(out.symbol(accessorOf(storage, "set")), pos, implicit, received, ofLocal);
}

/** An associated type that is named on a type which does not declare it. The use leads to the associated type. */
export function recordInferredWitness(
  { out, file, followsSwift62 }: WalkContext,
  associated: AssociatedType,
  nominal: Nominal,
  pos: number,
): void {
  out.use(out.symbol(associated), pos, 0, NONE, OccurrenceFlag.Supplementary);
  const alias = followsSwift62 && inferredAlias(nominal, associated, file.module);
  if (alias) out.use(out.symbol(alias), pos, 0);
}

/** `for await` passes its actor to the iterator (SE-0421), and the compiler records that hidden argument. */
export function recordIsolation(context: WalkContext, pos: number): void {
  const { out, scope, file, followsSwift62 } = context;
  const actor = isOnMainActor(scope.owner) && file.module.program.standardNominal("MainActor", "_Concurrency");
  const shared = actor && lookupInNominal(actor, "shared", file.module).at(0);
  if (!shared) return;
  if (!followsSwift62) out.use(out.symbol(actor), pos, 0);
  recordUse(context, { entity: shared, base: undefined, type: UNKNOWN }, pos, Role.Read, Receiver.Fixed);
}

/** An operator requirement used on a concrete type means that type's witness. Null where it is derived and not indexed. */
export function operatorWitness(context: WalkContext, { entity, type }: Reference): Entity | null {
  if (entity?.kind !== "callable" || !isRequirement(entity) || type.kind !== "function") return entity;
  const index = callableType(entity).params.findIndex((param) => param.type === PROTOCOL_SELF);
  const self = index >= 0 ? type.params[index].type : undefined;
  if (self?.kind !== "nominal") return entity;
  const written = witnessOf(self.decl, entity, context.file.module);
  return written ?? (context.followsSwift62 ? derivedWitness(self.decl, entity) : undefined) ?? null;
}

const BUILTIN_PROTOCOLS: Partial<Record<Expression["kind"], string>> = {
  integer: "_ExpressibleByBuiltinIntegerLiteral",
  float: "_ExpressibleByBuiltinFloatLiteral",
  boolean: "_ExpressibleByBuiltinBooleanLiteral",
  string: "_ExpressibleByBuiltinUnicodeScalarLiteral",
};

/** The initializer that makes a literal's value, unless the compiler makes that type directly. */
export function literalInitializer(context: WalkContext, node: Expression, type: Type): ValueEntity | undefined {
  const { module } = context.file;
  const env = signatureOf(context.scope.owner);
  if (type.kind === "nominal") {
    const builtin = module.program.standardNominal(BUILTIN_PROTOCOLS[node.kind] ?? "");
    if (node.kind === "nil" ? type.decl.isOptional : builtin && conformanceConditions(type, builtin, env))
      return undefined;
  }
  const found = literalProtocol(node, type, env);
  if (!found) return undefined;
  const requirement = membersOf(found.protocol)
    .named("init")
    .find((each): each is Callable => each.kind === "callable" && each.parameters[0]?.label === found.label);
  return requirement && type.kind === "nominal" ? witnessOf(type.decl, requirement, module) : requirement;
}
