import type { TypeNode } from "../../syntax/tree.js";
import {
  type Entity,
  type GenericContext,
  type Nominal,
  type TypeContext,
  type ValueEntity,
  GenericParam,
} from "../model/entities.js";
import { nominalOf } from "../lookup/extensions.js";
import { type Scope, innerScope } from "../model/scope.js";
import {
  type Type,
  NONE,
  PROTOCOL_SELF,
  existentialType,
  expansionType,
  missingType,
  nominalType,
  packType,
  parameterType,
} from "../model/types.js";

/** Those written, then one for each `some` in the parameter list; for a protocol, `Self`. */
export function ownGenericParams(entity: GenericContext): readonly GenericParam[] {
  return (entity.ownParams ??= declareParams(entity));
}

function declareParams(entity: GenericContext): readonly GenericParam[] {
  if (entity.kind === "extension") return NONE;
  if (entity.kind === "nominal" && entity.isProtocol) {
    const self = new GenericParam("Self", -1, innerScope(entity), PROTOCOL_SELF, undefined, false);
    self.implicit = true;
    return [self];
  }
  const written = entity.syntax?.genericParameters ?? NONE;
  const opaque: TypeNode[] = [];
  if (entity.kind === "callable") for (const { type } of entity.parameters) if (type) collectSomeTypes(type, opaque);
  if (!written.length && !opaque.length) return NONE;
  const scope = innerScope(entity);
  const depth = nextDepth(allGenericParams(entity.parent));
  const params = written.map(
    ({ name, namePos, constraint, isPack, valueType }, index) =>
      new GenericParam(name, namePos, scope, parameterType(depth, index), constraint, isPack, valueType),
  );
  for (const node of opaque) {
    const param = new GenericParam("", -1, scope, parameterType(depth, params.length), node, false);
    param.implicit = true;
    params.push(param);
  }
  return params;
}

export function nextDepth(params: readonly GenericParam[]): number {
  return params.length ? params[params.length - 1].type.depth + 1 : 0;
}

export function collectSomeTypes(node: TypeNode, found: TypeNode[]): void {
  if (node.kind === "someType") found.push(node);
  for (const part of typeNodeParts(node)) collectSomeTypes(part, found);
}

export function typeNodeParts(node: TypeNode): readonly TypeNode[] {
  switch (node.kind) {
    case "namedType":
      return node.base ? [node.base, ...(node.args ?? NONE)] : (node.args ?? NONE);
    case "dictionaryType":
      return [node.key, node.value];
    case "tupleType":
      return node.elements.map((element) => element.type);
    case "functionType": {
      const thrown = node.effects.thrownType;
      return [...node.parameters.map((parameter) => parameter.type), ...(thrown ? [thrown] : NONE), node.result];
    }
    case "compositionType":
      return node.types;
    case "placeholderType":
    case "missingType":
      return NONE;
    default:
      return [node.base];
  }
}

/** Every generic parameter in scope inside a declaration, outermost first. */
export function allGenericParams(entity: Entity): readonly GenericParam[] {
  switch (entity.kind) {
    case "module":
      return NONE;
    case "extension":
      return allGenericParams(nominalOf(entity));
    case "nominal":
    case "alias":
    case "callable": {
      if (entity.allParams) return entity.allParams;
      const own = ownGenericParams(entity);
      const outer = entity.kind === "nominal" && entity.isProtocol ? NONE : allGenericParams(entity.parent);
      return (entity.allParams = own.length ? [...outer, ...own] : outer);
    }
    default:
      return allGenericParams(entity.parent);
  }
}

/** A parameter as its own argument. */
export function identityArgument(param: GenericParam): Type {
  return param.isPack ? packType([expansionType(param.type)]) : param.type;
}

/** The type that a declaration has inside itself; for a protocol, its existential. */
export function declaredType(nominal: Nominal): Type {
  return (nominal.declaredType ??= nominal.isMissing
    ? missingType(nominal)
    : nominal.isProtocol
      ? existentialType([nominal])
      : nominalType(nominal, allGenericParams(nominal).map(identityArgument)));
}

/** The type of `self`, apart from dynamic `Self`. */
export function selfTypeOf(context: TypeContext): Type {
  const nominal = nominalOf(context);
  return nominal.isProtocol ? PROTOCOL_SELF : declaredType(nominal);
}

/** A generic type's constraints see its parameters, but not its members. */
export function constraintScope(entity: GenericContext): Scope {
  if (entity.kind !== "nominal" || entity.isProtocol) return innerScope(entity);
  return entity.scope.ownedBy(entity).declaring(ownGenericParams(entity));
}

/** Whether it has generic parameters of its own. */
export function isGeneric(entity: ValueEntity): boolean {
  return entity.kind === "callable" && ownGenericParams(entity).length > 0;
}
