/** Records the names in type syntax and attributes. */
import type { Relation } from "../../store/record.js";
import { Role } from "../../store/vocabulary.js";
import type { Entity } from "../semantics/model/entities.js";
import { typeNodeParts } from "../semantics/generics/parameters.js";
import { signatureOf } from "../semantics/generics/signature-builder.js";
import { checkValue } from "../semantics/inference/bodies.js";
import { lookupTopLevel } from "../semantics/lookup/top-level-lookup.js";
import { archetypeTypeMember } from "../semantics/lookup/type-lookup.js";
import { referencedDeclaration, resolveType } from "../semantics/declarations/type-resolution.js";
import { NONE } from "../semantics/model/types.js";
import type { Attribute, NamedTypeNode, RequirementNode, TypeNode } from "../syntax/tree.js";
import type { WalkContext } from "./context.js";
import { recordLabel, walkExpression } from "./expressions.js";
import { isIndexed } from "./symbols.js";

export function targetOf(context: WalkContext, node: NamedTypeNode): Entity | null | undefined {
  const { targets: typeNames, members: parameterMembers } = context.tree.typeNames;
  const known = typeNames.get(node);
  if (known !== undefined && !parameterMembers.size) return known;
  if (known === undefined && !parameterMembers.has(node))
    resolveType(node, context.scope, undefined, context.tree.typeNames);
  const member = parameterMembers.get(node);
  if (member) {
    const { base, scope } = member;
    const entity = archetypeTypeMember(base, node.name, scope);
    typeNames.set(
      node,
      entity ? referencedDeclaration({ entity, base: signatureOf(scope.owner).reduce(base) }, scope) : null,
    );
  }
  return typeNames.get(node);
}

/** `relations` go on the outermost name. */
export function walkType(
  context: WalkContext,
  node: TypeNode | undefined,
  relations: readonly Relation[] = NONE,
): void {
  if (!node) return;

  if (node.kind === "namedType") {
    const { out } = context;
    const target = targetOf(context, node);
    if (target?.kind === "nominal" && target.isMissing)
      out.use(out.foreignSymbol(node.name), node.namePos, 0, relations);
    else if (target && isIndexed(target)) out.use(out.symbol(target), node.namePos, 0, relations);
  }
  const parts = typeNodeParts(node);
  for (let i = 0; i < parts.length; i++) walkType(context, parts[i]);
}

export function walkRequirements(context: WalkContext, requirements: readonly RequirementNode[]): void {
  for (const { left, right } of requirements) {
    walkType(context, left);
    walkType(context, right);
  }
}

export function walkAttributes(context: WalkContext, attributes: readonly Attribute[]): void {
  for (let i = 0; i < attributes.length; i++) {
    const { type } = attributes[i];
    if (type) walkCustomAttribute(context, attributes[i], type, attributes);
  }
}

function walkCustomAttribute(
  context: WalkContext,
  attribute: Attribute,
  type: TypeNode,
  attributes: readonly Attribute[],
): void {
  const { out, tree } = context;
  const { args } = attribute;
  const named = type.kind === "namedType" ? type : undefined;
  const macros = lookupTopLevel(attribute.name, context.scope).filter(
    (each) => each.kind === "callable" && each.form === "macro",
  );
  const macro =
    macros.find(
      (each) =>
        each.kind === "callable" &&
        each.parameters.length >= (args?.length ?? 0) &&
        each.parameters[0]?.label === args?.[0]?.label,
    ) ?? macros.at(0);
  if (macro && named) out.use(out.symbol(macro), named.namePos, 0);
  else walkType(context, type);
  const call = tree.wrapperCalls.get(attribute);
  const initializer = call && tree.references.get(call)?.entity;
  if (
    initializer?.kind === "callable" &&
    named &&
    attribute === attributes.find((each) => tree.wrapperCalls.has(each))
  ) {
    const isWritten = args && initializer.parameters[0]?.label !== "wrappedValue";
    out.use(out.symbol(initializer), named.namePos, Role.Call | (isWritten ? 0 : Role.Implicit));
    for (const { label, labelPos } of args ?? NONE) recordLabel(context, initializer, label, labelPos);
  }
  for (const { value } of args ?? NONE) {
    if (!call) checkValue(context.solver, value, undefined, context.scope);
    walkExpression(context, value);
  }
}
