/** The USRs of Swift declarations that Objective-C can see, which are those of the generated header's. */
import { accessorSelector, isObjectiveC, objectiveCName } from "../semantics/declarations/objective-c.js";
import { formalAccess, isFilePrivate } from "../semantics/lookup/access.js";
import { nominalOf } from "../semantics/lookup/extensions.js";
import {
  type AccessorEntity,
  type Declared,
  type Nominal,
  type TypeContext,
  type ValueEntity,
  isImported,
  isValueEntity,
} from "../semantics/model/entities.js";

/** Undefined where the declaration has a mangled USR. */
export function clangUsr(entity: Declared): string | undefined {
  if (entity.kind === "accessor") return accessorUsr(entity);
  if (!hasClangUsr(entity) || (entity.kind === "callable" && entity.form === "subscript")) return undefined;
  const name = objectiveCName(entity);
  if (entity.kind === "nominal") return `c:@M@${entity.module.name}@${tagOf(entity)}${name}`;
  if (!isValueEntity(entity) || !entity.context) return undefined;
  const container = containerUsr(entity.context);
  if (entity.kind === "variable") return `${container}(${entity.isStatic ? "cpy" : "py"})${name}`;
  return entity.form === "case" ? `${container}@${name}` : methodUsr(container, entity, name);
}

function tagOf({ isProtocol, isClass }: Nominal): string {
  return isProtocol ? "objc(pl)" : isClass ? "objc(cs)" : "E@";
}

function methodUsr(container: string, member: ValueEntity, selector: string): string {
  return `${container}(${member.isStatic ? "cm" : "im"})${selector}`;
}

/** The generated header has no private, local or nested declaration. */
function hasClangUsr(entity: Declared): boolean {
  if (entity.head.usr !== undefined) return isObjectiveC(entity);
  const { context, parent } = entity;
  const isPlaced = entity.kind === "nominal" ? parent.kind === "module" : context && hasClangUsr(nominalOf(context));
  return !!isPlaced && isObjectiveC(entity) && !isFilePrivate(formalAccess(entity));
}

/** An extension is a category: its USR names the extension's module, and the class's where that is another. */
function containerUsr(context: TypeContext): string {
  const nominal = nominalOf(context);
  if (isImported(context) && nominal.head.usr) return nominal.head.usr;
  const type = tagOf(nominal) + objectiveCName(nominal);
  if (context.kind === "nominal") return `c:@M@${context.module.name}@${type}`;
  const classModule = isImported(nominal) ? "@" : nominal.module === context.module ? "" : `${nominal.module.name}@`;
  return `c:@CM@${context.module.name}@${classModule}${type}`;
}

function accessorUsr({ storage, form }: AccessorEntity): string | undefined {
  if ((form !== "get" && form !== "set") || !storage.context || !hasClangUsr(storage)) return undefined;
  const container = storage.head.usr?.replace(/\((?:c?py|[ic]m)\).*/, "") ?? containerUsr(storage.context);
  return methodUsr(container, storage, accessorSelector(storage, form));
}
