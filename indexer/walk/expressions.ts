/** Records the uses in expressions and patterns. */
import { OccurrenceFlag, Role } from "../../store/vocabulary.js";
import { underlyingType } from "../semantics/declarations/type-resolution.js";
import { folded } from "../semantics/inference/generate/expressions.js";
import { isKeyPath } from "../semantics/inference/generate/key-paths.js";
import { MAGIC_LITERALS } from "../semantics/inference/generate/literals.js";
import type { Reference } from "../semantics/inference/typed-tree.js";
import { membersOf } from "../semantics/lookup/members.js";
import { type Callable, isImported, isOperatorName, isTypeEntity } from "../semantics/model/entities.js";
import type { Module } from "../semantics/model/modules.js";
import { enclosingTypeContext } from "../semantics/model/scope.js";
import { NONE, ParamFlag, UNKNOWN } from "../semantics/model/types.js";
import { LATEST_COMPILER, compareVersions } from "../syntax/compilers.js";
import {
  type Argument,
  type BinaryExpression,
  type CallExpression,
  type ClosureExpression,
  type Expression,
  type MemberExpression,
  type NameExpression,
  Modifier,
} from "../syntax/tree.js";
import type { WalkContext } from "./context.js";
import { defineLocal, defineParameter } from "./definitions.js";
import { isLValue, keepsBaseInPlace } from "./lvalues.js";
import { Receiver, literalInitializer, operatorWitness, recordUse } from "./references.js";
import { walkBranches, walkStatements } from "./statements.js";
import { walkAttributes, walkType } from "./types.js";

const READ_WRITE = Role.Read | Role.Write;

/**
 * A value. What cannot be written takes on the access of the expression around it, as in the compiler's index:
 * in `object.count = 1`, a constant `object` counts as read and written.
 */
export function walkExpression(context: WalkContext, node: Expression | undefined, access: number = Role.Read): void {
  if (node) walkInPlace(context, node, access !== Role.Read && isLValue(context, node) ? Role.Read : access);
}

function walkInPlace(context: WalkContext, node: Expression, access: number, isMethodBase = false): void {
  const { out, tree } = context;
  switch (node.kind) {
    case "name":
    case "member":
      return walkName(context, node, access, 0, isMethodBase);
    case "call":
      return walkCall(context, node, access);
    case "subscript":
      walkBase(context, node, node.callee, access);
      recordMember(
        context,
        node,
        node.openPos,
        access,
        isMethodBase && !isOpenedOn(tree.references.get(node)) ? Receiver.Fixed : receiverOf(context, node.callee),
      );
      return walkArguments(context, node.args, access);
    case "sequence":
      return walkInPlace(context, folded(tree, node, context.file), access);
    case "binary":
      return walkBinary(context, node, access);
    case "assign":
      walkInPlace(context, node.left, Role.Write);
      return walkExpression(context, node.right);
    case "prefix":
    case "postfix":
      recordOperator(context, node.operator, Role.Call);
      return walkOperand(context, node.operator, 0, node.operand, access);
    case "ternary":
      for (const part of [node.condition, node.then, node.else]) walkExpression(context, part, access);
      return;
    case "cast":
      walkExpression(context, node.operand, access);
      return walkType(context, node.type);
    case "inout":
      return walkInPlace(context, node.operand, READ_WRITE);
    case "tuple":
      for (const { value } of node.elements) walkInPlace(context, value, access);
      return;
    case "array":
      recordLiteral(context, node);
      for (const element of node.elements) walkExpression(context, element, access);
      return;
    case "dictionary":
      recordLiteral(context, node);
      for (const { key, value } of node.entries) for (const part of [key, value]) walkExpression(context, part, access);
      return;
    case "interpolation":
      recordLiteral(context, node);
      for (const { args } of node.interpolations) walkArguments(context, args, access);
      return;
    case "integer":
    case "float":
    case "string":
    case "boolean":
      return recordLiteral(context, node);
    case "nil":
      recordLiteral(context, node);
      if (!tree.references.has(node)) return;
      return out.withFlags(context.followsSwift62 ? OccurrenceFlag.Supplementary : 0, () =>
        recordMember(context, node, node.pos, 0, Receiver.Fixed),
      );
    case "closure":
      return walkClosure(context, node);
    case "keyPath":
      return walkKeyPath(context, node.path);
    case "typeExpression":
      return walkType(context, node.type);
    case "macroExpansion": {
      const reference = tree.references.get(node);
      if (reference) recordUse(context, reference, node.module?.namePos ?? node.pos + 1, 0, Receiver.Fixed);
      else if (MAGIC_LITERALS.has(node.name)) return;
      for (const arg of node.genericArgs ?? NONE) walkType(context, arg);
      return walkArguments(context, node.args, access);
    }
    case "postfixIfConfig":
      walkExpression(context, node.base, access);
      for (const { active, items } of node.clauses)
        out.inClause(active, () => walkExpression(context, items.at(0), access));
      return;
    case "if":
    case "switch":
      return walkBranches(context, node);
    case "binding": {
      const repeated = tree.references.get(node);
      const isComputed =
        repeated?.entity?.kind === "variable" && !repeated.entity.context && repeated.entity.accessors.length > 0;
      if (repeated) recordUse(context, repeated, node.pos, isComputed ? Role.Read : 0, Receiver.Fixed);
      for (const variable of context.declared(node)) defineLocal(context, variable);
      return;
    }
    case "typedPattern":
    case "isPattern":
      walkExpression(context, node.pattern);
      return walkType(context, node.type);
    default:
      if ("operand" in node) walkInPlace(context, node.operand, access);
  }
}

function walkArguments(context: WalkContext, args: readonly Argument[], access: number): void {
  for (let i = 0; i < args.length; i++) walkExpression(context, args[i].value, access);
}

function receiverOf(context: WalkContext, base: Expression | undefined): Receiver {
  while (base?.kind === "paren") base = base.operand;
  if (!base || base.kind === "super") return Receiver.Fixed;
  const named = context.tree.references.get(base)?.entity;
  const isType =
    base.kind === "name" || base.kind === "member" ? named && isTypeEntity(named) : base.kind === "typeExpression";
  return isType ? Receiver.Fixed : Receiver.Value;
}

/** The base of a property or a subscript. One that a subscript could write is passed `inout`, even to read. */
function walkBase(context: WalkContext, node: Expression, base: Expression, access: number): void {
  const isSubscript = node.kind === "subscript" || context.tree.dynamicLookups.has(node);
  const isKeyPathUse = node.kind === "subscript" && context.tree.references.get(node)?.entity === null;
  const isProperty = !isSubscript && context.tree.references.get(node)?.entity !== null;
  const inherited = access & Role.Write && isProperty ? READ_WRITE : access;
  if (!keepsBaseInPlace(context, node, base)) walkExpression(context, base, inherited);
  else walkInPlace(context, base, isSubscript && !isKeyPathUse ? READ_WRITE : inherited);
}

function recordMember(context: WalkContext, node: Expression, pos: number, roles: number, receiver: Receiver): void {
  const { tree } = context;
  const reference = tree.references.get(node);
  if (tree.dynamicLookups.size) recordDynamicLookups(context, node, pos, roles, receiver);
  if (reference) recordUse(context, reference, pos, roles, receiver);
}

function recordDynamicLookups(
  context: WalkContext,
  node: Expression,
  pos: number,
  roles: number,
  receiver: Receiver,
): void {
  for (const lookup of context.tree.dynamicLookups.get(node) ?? NONE) {
    const path = lookup.type.kind === "function" ? lookup.type.params[0].type : undefined;
    const isAtDot = node.kind === "member" && path !== undefined && isKeyPath(path);
    recordUse(context, lookup, isAtDot ? pos - 1 : pos, (roles & READ_WRITE) | Role.Implicit, receiver);
  }
}

function walkName(
  context: WalkContext,
  node: NameExpression | MemberExpression,
  access: number,
  call: number,
  isMethodBase: boolean,
): void {
  const reference = context.tree.references.get(node);
  const entity = reference?.entity;
  const base = node.kind === "member" ? node.base : undefined;
  const pos = node.kind === "member" ? node.namePos : node.pos;
  if (base && entity?.kind === "callable") {
    if (entity.is(Modifier.Mutating) && reference?.base?.kind !== "metatype") walkInPlace(context, base, READ_WRITE);
    else if (isLValue(context, base)) walkInPlace(context, base, Role.Read);
    else walkInPlace(context, base, access, true);
  } else if (base && !(entity === null && context.tree.references.get(base)?.entity?.kind === "module"))
    walkBase(context, node, base, access);
  if (node.genericArgs) for (const arg of node.genericArgs) walkType(context, arg);
  if (!reference) {
    if (!KEYWORD_MEMBERS.has(node.name) && !/^\$?\d/.test(node.name)) context.out.unresolved(node.name, pos, call);
    return;
  }
  if (entity?.kind === "callable" && node.kind === "name" && isOperatorName(node.name))
    return recordOperator(context, node, call);
  if (node.kind === "name" && node.name === "Self") {
    if (entity?.kind === "nominal" && !entity.isProtocol)
      recordUse(context, reference, pos, call ? Role.Implicit : 0, Receiver.Fixed);
    return;
  }
  const enumeration = base && context.tree.casePatterns.has(node) ? context.tree.references.get(base) : undefined;
  if (enumeration) recordUse(context, enumeration, pos, 0, Receiver.Fixed);
  const isFixed = (isMethodBase && !isOpenedOn(reference)) || (node.name === "init" && !isDelegation(context, node));
  const receiver = isFixed ? Receiver.Fixed : node.kind === "name" ? Receiver.Value : receiverOf(context, base);
  recordMember(context, node, pos, access | call, receiver);
  if (entity?.kind === "callable" && node.labels) recordCompoundLabels(context, node, pos, entity);
}

const KEYWORD_MEMBERS = new Set(["self", "Type", "Protocol"]);

/** The labels of a memberwise initializer are uses of the properties, within their module. So are a C struct's. */
export function recordLabel(
  context: WalkContext,
  initializer: Callable,
  label: string | undefined,
  pos: number,
  flags = 0,
): void {
  const { context: owner, module } = initializer;
  const isOfCStruct =
    isImported(initializer) &&
    owner?.kind === "nominal" &&
    !owner.isClass &&
    !initializer.head.usr?.includes("@F@") &&
    !/@U(?:A?@[^@]+|a|@[^@]+@\d+)$/.test(owner.head.usr ?? "") &&
    label &&
    label !== "rawValue";
  const fields = isOfCStruct ? membersOf(owner).named(label) : NONE;
  const property =
    fields.at(0) ??
    (module === context.file.module ? initializer.memberwise?.find(({ name }) => name === label) : undefined);
  if (property) context.out.use(context.out.symbol(property), pos, 0, NONE, flags);
}

function recordCompoundLabels(
  context: WalkContext,
  node: NameExpression | MemberExpression,
  start: number,
  initializer: Callable,
): void {
  let pos = context.source.text.indexOf("(", start);
  for (const label of initializer.memberwise ? (node.labels ?? NONE) : NONE) {
    pos = context.source.text.indexOf(label, pos);
    recordLabel(context, initializer, label, pos);
    pos += label.length;
  }
}

function walkCall(context: WalkContext, node: CallExpression, access: number): void {
  const { tree } = context;
  const { callee } = node;
  const isNamed = callee.kind === "name" || callee.kind === "member";
  const constructed = isNamed ? tree.references.get(callee)?.entity : undefined;
  // The compiler does not index the type of a constructed tuple, nor a constructed generic parameter that an extension has from its type.
  const isUnindexed =
    constructed?.kind === "genericParam"
      ? constructed.parent.kind === "nominal" && enclosingTypeContext(context.scope.owner)?.kind === "extension"
      : constructed?.kind === "alias" && !tree.references.has(node) && underlyingType(constructed).kind === "tuple";
  const { flags } = context.out;
  if (isUnindexed) context.out.flags |= OccurrenceFlag.Supplementary;
  if (isNamed)
    walkName(
      context,
      callee,
      isLValue(context, callee) ? Role.Read : access,
      isPatternCase(context, callee) ? 0 : Role.Call,
      false,
    );
  else walkExpression(context, callee, access);
  context.out.flags = flags;
  const implied = tree.references.get(node);
  if (implied?.entity?.kind === "callable") {
    const isInit = implied.entity.form === "init";
    const pos = !isInit
      ? node.openPos
      : callee.kind === "member"
        ? callee.namePos
        : callee.kind === "name"
          ? callee.pos
          : -1;
    recordUse(context, implied, pos, Role.Call, isInit ? Receiver.Fixed : Receiver.Value);
    // In `[Int]()` the initializer stands at the bracket, and is not said to be called.
    if (isInit && context.followsSwift62 && (callee.kind === "array" || callee.kind === "dictionary"))
      recordUse(context, implied, callee.pos, 0, Receiver.Fixed);
  }
  const target = (implied ?? tree.references.get(callee))?.entity;

  if (target?.kind === "callable" && (target.memberwise || target.form === "init") && !isDelegation(context, callee))
    node.args.forEach(({ label, labelPos }, i) => {
      // The compiler leaves out the label of a trailing closure.
      const isTrailing = i >= node.args.length - node.trailingCount;
      recordLabel(context, target, label, labelPos, isTrailing ? OccurrenceFlag.Supplementary : 0);
    });
  walkArguments(context, node.args, access);
}

function isPatternCase({ tree }: WalkContext, callee: Expression): boolean {
  return tree.casePatterns.has(callee);
}

/** Iterates down the left spine, since a chain of operators may be thousands long. */
function walkBinary(context: WalkContext, root: BinaryExpression, access: number): void {
  const spine: BinaryExpression[] = [];
  for (let node: Expression = root; node.kind === "binary"; node = node.left) spine.push(node);
  const first = spine[spine.length - 1];
  walkOperand(context, first.operator, 0, first.left, access);
  for (const { operator, right } of spine.reverse()) {
    recordOperator(context, operator, Role.Call);
    walkOperand(context, operator, 1, right, access);
  }
}

function walkOperand(
  context: WalkContext,
  operator: NameExpression,
  index: number,
  operand: Expression,
  access: number,
): void {
  const type = context.tree.references.get(operator)?.type;
  if (type?.kind === "function" && (type.params[index]?.flags ?? 0) & ParamFlag.Inout)
    walkInPlace(context, operand, READ_WRITE);
  else walkExpression(context, operand, access);
}

function recordOperator(context: WalkContext, operator: NameExpression, roles: number): void {
  const reference = context.tree.references.get(operator);
  if (!reference) return context.out.unresolved(operator.name, operator.pos, roles);
  const entity = roles & Role.Call ? operatorWitness(context, reference) : reference.entity;
  const record = (target: Reference["entity"]): void =>
    recordUse(context, { ...reference, entity: target }, operator.pos, roles, Receiver.Fixed);
  if (
    entity === reference.entity ||
    (entity?.kind === "callable" && !entity.context) ||
    !keepsOperatorRequirements(context.file.module)
  )
    return record(entity);
  record(reference.entity);
  context.out.withFlags(OccurrenceFlag.Supplementary, () => record(entity));
}

/** Swift 6.2 does not go on to the witness where it infers `Sendable` for methods (SE-0418). */
function keepsOperatorRequirements({ input }: Module): boolean {
  if (!input) return false;
  const { compiler = LATEST_COMPILER, languageMode, features } = input.conditions;
  return (
    (languageMode === 6 || features.includes("InferSendableFromCaptures")) && compareVersions(compiler, "6.2") >= 0
  );
}

export function recordEmptyArray(context: WalkContext, pos: number): void {
  recordLiteral(
    context,
    { kind: "array", pos, end: pos, elements: [] },
    context.file.module.program.standardType("Array", UNKNOWN),
  );
}

function recordLiteral(context: WalkContext, node: Expression, type = context.tree.types.get(node)): void {
  const initializer = type && literalInitializer(context, node, type);
  if (initializer)
    recordUse(
      context,
      { entity: initializer, base: undefined, type },
      node.pos,
      Role.Call | Role.Implicit,
      Receiver.Fixed,
    );
}

function walkKeyPath(context: WalkContext, node: Expression): void {
  const reference: Reference | undefined = context.tree.references.get(node);
  if (node.kind === "member" && node.base && !(reference?.entity && isTypeEntity(reference.entity))) {
    walkKeyPath(context, node.base);
    if (reference) recordMember(context, node, node.namePos, Role.Read, Receiver.Fixed);
    else if (node.name !== "self") context.out.unresolved(node.name, node.namePos, 0);
  } else if (node.kind === "subscript") {
    walkKeyPath(context, node.callee);
    recordMember(context, node, node.openPos, Role.Read, Receiver.Fixed);
    walkArguments(context, node.args, Role.Read);
  } else if (node.kind === "bindOptional" || node.kind === "forceUnwrap") walkKeyPath(context, node.operand);
  else walkExpression(context, node);
}

function walkClosure(context: WalkContext, node: ClosureExpression): void {
  for (const closure of context.declared(node)) context.number(closure);
  context.out.withFlags(context.followsSwift62 ? 0 : OccurrenceFlag.Supplementary, () =>
    walkAttributes(context, node.attributes),
  );
  for (const { binding, initializer } of node.captures) {
    walkExpression(context, initializer);
    const captured = context.tree.references.get(binding);
    if (captured) recordUse(context, captured, binding.pos, Role.Read, Receiver.Value);
    for (const variable of context.declared(binding)) defineLocal(context, variable);
  }
  for (const parameter of node.parameters ?? NONE) {
    for (const variable of context.declared(parameter)) defineParameter(context, variable);
    walkType(context, parameter.type);
  }
  walkType(context, node.effects.thrownType);
  walkType(context, node.result);
  walkStatements(context, node.statements);
}

/** The compiler marks no receiver on a member that a method is then called on, unless it opens an existential for it. */
function isOpenedOn(reference: Reference | undefined): boolean {
  const base = reference?.base;
  return base?.kind === "existential" || (base?.kind === "metatype" && base.existential);
}

/** The sequence of a `for` is the base of a call to `makeIterator()`. */
export function walkSequence(context: WalkContext, node: Expression): void {
  walkInPlace(context, node, Role.Read, !isLValue(context, node));
}

/** `self.init` inside an initializer. */
function isDelegation({ scope }: WalkContext, node: Expression): boolean {
  return (
    scope.owner.name === "init" &&
    node.kind === "member" &&
    node.name === "init" &&
    node.base?.kind === "name" &&
    node.base.name === "self"
  );
}
