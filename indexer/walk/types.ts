/** Records the names in type syntax and attributes. */
import type { Relation } from "../../store/record.js";
import { Role } from "../../store/vocabulary.js";
import { referencedDeclaration, resolveType } from "../semantics/declarations/type-resolution.js";
import { typeNodeParts } from "../semantics/generics/parameters.js";
import { signatureOf } from "../semantics/generics/signature-builder.js";
import { checkValue } from "../semantics/inference/bodies.js";
import { lookupMacros } from "../semantics/lookup/top-level-lookup.js";
import { archetypeTypeMember } from "../semantics/lookup/type-lookup.js";
import type { Entity } from "../semantics/model/entities.js";
import { NONE } from "../semantics/model/types.js";
import type {
  Attribute,
  Expression,
  MacroExpression,
  NamedTypeNode,
  RequirementNode,
  TypeNode,
} from "../syntax/tree.js";
import type { WalkContext } from "./context.js";
import { recordLabel, walkExpression } from "./expressions.js";
import { recordInferredWitness } from "./references.js";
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

  if (node.kind === "namedType" && !node.literal) {
    const { out } = context;
    const target = targetOf(context, node);
    if (target?.kind === "nominal" && target.isMissing)
      out.use(out.foreignSymbol(node.name), node.namePos, 0, relations);
    else if (target && isIndexed(target)) out.use(out.symbol(target), node.namePos, 0, relations);
    const inferred = target === null && context.tree.typeNames.inferred.get(node);
    if (inferred) recordInferredWitness(context, inferred.associated, inferred.nominal, node.namePos);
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

/** `initialValue` is that of the variable that has the attributes. */
export function walkAttributes(
  context: WalkContext,
  attributes: readonly Attribute[],
  initialValue?: Expression,
): void {
  for (let i = 0; i < attributes.length; i++) {
    const { type } = attributes[i];
    // One that a macro added has no place.
    if (type && type.pos >= 0) walkCustomAttribute(context, attributes[i], type, attributes, initialValue);
  }
}

function walkCustomAttribute(
  context: WalkContext,
  attribute: Attribute,
  type: TypeNode,
  attributes: readonly Attribute[],
  initialValue: Expression | undefined,
): void {
  const { out, tree } = context;
  const { args } = attribute;
  const named = type.kind === "namedType" ? type : undefined;
  if (named && lookupMacros(named.name, context.scope).length && !tree.wrapperCalls.has(attribute))
    return walkAttachedMacro(context, attribute, named);
  walkType(context, type);
  const call = tree.wrapperCalls.get(attribute);
  const initializer = call && tree.references.get(call)?.entity;
  if (
    initializer?.kind === "callable" &&
    named &&
    attribute === attributes.find((each) => tree.wrapperCalls.has(each))
  ) {
    const isWritten =
      args && (initializer.parameters[0]?.label !== "wrappedValue" || args[0]?.label === "wrappedValue");
    // The compiler gives the initializer no caller, even for a local variable or a parameter.
    out.withoutCaller(() =>
      out.use(out.symbol(initializer), named.namePos, Role.Call | (isWritten ? 0 : Role.Implicit)),
    );
    const inner = attributes.find((each) => each !== attribute && tree.wrapperCalls.has(each))?.type;
    if (initialValue) recordLabel(context, initializer, "wrappedValue", (inner ?? initialValue).pos);
    for (const { label, labelPos } of args ?? NONE) recordLabel(context, initializer, label, labelPos);
  }
  for (const { value } of args ?? NONE) {
    if (!call) checkValue(context.solver, value, undefined, context.scope);
    walkExpression(context, value);
  }
}

/** An attached macro is resolved like a call of it (SE-0389). */
function walkAttachedMacro(context: WalkContext, { pos, end, args }: Attribute, name: NamedTypeNode): void {
  const call: MacroExpression = {
    kind: "macroExpansion",
    pos,
    end,
    name: name.name,
    genericArgs: name.args,
    args: args ?? [],
    trailingCount: 0,
  };
  checkValue(context.solver, call, undefined, context.scope);
  const macro = context.tree.references.get(call)?.entity;
  if (macro) context.out.use(context.out.symbol(macro), name.namePos, 0);
  else context.out.unresolved(name.name, name.namePos, 0);
  for (const part of typeNodeParts(name)) walkType(context, part);
  // The declaration that bears the macro does not evaluate its arguments.
  context.out.withoutCaller(() => call.args.forEach(({ value }) => walkExpression(context, value)));
}
