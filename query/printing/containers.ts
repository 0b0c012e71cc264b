/** The type on which a member is used, and how the member looks from there. */
import { type Entity, isOperatorName, isValueEntity } from "../../indexer/semantics/model/entities.js";
import { partsOf, sameShape } from "../../indexer/semantics/model/type-structure.js";
import { type Type, Has, metatype, withoutDynamicSelf } from "../../indexer/semantics/model/types.js";
import { Modifier } from "../../indexer/syntax/tree.js";
import { callableType, nominalOf, selfTypeOf, signatureOf, upcast } from "../analysis/front-end.js";
import type { Mention } from "../analysis/mentions.js";
import type { View } from "./declarations.js";
import { SugarSpeller, TypeSpeller } from "./spelling.js";
import { sugaredTypeUsr } from "./type-usrs.js";

export interface Container {
  view: View;
  /** Only for a type that has no generic parameter in it. */
  usr?: string;
}

export function containerOf(mention: Mention): Container {
  const { tree } = mention.checked;
  const { entity, node, viewer } = mention;

  if (!node || !isValueEntity(entity) || !entity.context) return { view: {} };
  if (node.kind === "subscript" || node.kind === "call" || tree.casePatterns.has(node)) return { view: {} };
  const used = baseType(mention);
  if (!used) return { view: {} };

  const env = signatureOf(viewer);
  const holder = nominalOf(entity.context);
  // An instance is converted to the class that has the member.
  const type = (holder.isClass && used.kind === "nominal" && upcast(used, holder, env)) || used;
  let spelling = new SugarSpeller(env).type(type);
  const isInout =
    entity.kind === "callable" &&
    type.kind !== "metatype" &&
    (entity.is(Modifier.Mutating) || (entity.form === "init" && !holder.isClass));
  // An `inout` base has the type that the method asks for, which has no sugar at the top.
  if (isInout && spelling.kind === "arrayType" && type.kind === "nominal")
    spelling = { kind: "name", name: type.decl.name, entity: type.decl, args: [spelling.base] };
  if (isInout && spelling.kind === "dictionary" && type.kind === "nominal")
    spelling = { kind: "name", name: type.decl.name, entity: type.decl, args: [spelling.key, spelling.value] };
  const instance = withoutDynamicSelf(type.kind === "metatype" ? type.instance : type);
  return {
    view: { base: { type: instance, env, spelling: spelling.kind === "metatype" ? spelling.base : spelling } },
    usr: isConcrete(type) ? sugaredTypeUsr(type, spelling, env, isInout) : undefined,
  };
}

/** `type` is that of the initializer which `Name(...)` calls. */
export function constructedContainer(type: Type, viewer: Entity): Container {
  if (type.kind !== "function") return { view: {} };
  const env = signatureOf(viewer);
  const made = metatype(type.result);
  const usr = isConcrete(made) ? sugaredTypeUsr(made, new TypeSpeller(env).type(made), env, false) : undefined;
  return { view: { base: { type: type.result, env } }, usr };
}

function isConcrete(type: Type): boolean {
  const instance = type.kind === "metatype" ? type.instance : type;
  return instance.kind !== "existential" && !(type.has & (Has.Parameter | Has.Unknown | Has.Variable | Has.Opaque));
}

function baseType({ entity, reference, node }: Mention): Type | undefined {
  if (!reference || entity.kind === "module" || !entity.context) return undefined;
  if (entity.kind === "callable" && isOperatorName(entity.name)) {
    const self = counterpart(selfTypeOf(entity.context), callableType(entity), reference.type);
    return self && metatype(self);
  }
  const { base } = reference;
  const delegates =
    node?.kind === "member" && node.base?.kind === "name" && node.base.name === "self" && entity.name === "init";
  return delegates && base?.kind === "metatype" ? base.instance : base;
}

/** What stands in `actual` where `wanted` first stands in `declared`. */
function counterpart(wanted: Type, declared: Type, actual: Type): Type | undefined {
  if (!(wanted.has & Has.Parameter)) return wanted;
  if (
    declared === wanted ||
    (declared.kind === "nominal" && wanted.kind === "nominal" && declared.decl === wanted.decl)
  )
    return actual;
  if (declared.kind !== "function" && !sameShape(declared, actual)) return undefined;
  const parts = partsOf(actual);
  return partsOf(declared)
    .map((part, index) => parts[index] && counterpart(wanted, part, parts[index]))
    .find(Boolean);
}
