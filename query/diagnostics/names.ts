/** Names and members that nothing declares. */
import { type Declared, isOperatorName, isTypeEntity } from "../../indexer/semantics/model/entities.js";
import type { Scope } from "../../indexer/semantics/model/scope.js";
import { type Type, Has, optionalPayload, withoutOptionals } from "../../indexer/semantics/model/types.js";
import type { Node } from "../../indexer/syntax/children.js";
import type { Expression, MemberExpression, NameExpression, NamedTypeNode, Span } from "../../indexer/syntax/tree.js";
import { allGenericParams, lookupModule, resolveType, signatureOf } from "../analysis/front-end.js";
import { isInstanceMember, membersOfType } from "../analysis/members.js";
import { escapedName } from "../printing/names.js";
import { printType } from "../printing/types.js";
import { contains } from "./active-code.js";
import { allNamed, instanceOf, membersNamed, scopesOf, typesAround } from "./candidates.js";
import { type Finding, nameSpan } from "./findings.js";
import { nearestSpelling } from "./spelling.js";
import type { Subject } from "./subject.js";

/** What the language or the compiler provides with no declaration. */
const UNDECLARED = new Set(["self", "Self", "init", "Type", "Protocol", "Any", "AnyObject", "CodingKeys"]);

export function unknownName(subject: Subject, node: NameExpression): Finding | undefined {
  if (subject.checked.tree.references.has(node) || node.module || isOperatorName(node.name)) return undefined;
  const scope = subject.types.scopeOf(node);
  if (!scope || !isAbsent(subject, node.name, scope) || isDeclaredLater(subject, node)) return undefined;
  const at = nameSpan(subject.checked.text, node.pos, node.name);
  const finding: Finding = { at, code: "unknown-name", message: `cannot find '${node.name}' in scope` };
  return suggesting(finding, node.name, namesInScope(scope, false));
}

export function unknownType(subject: Subject, node: NamedTypeNode): Finding | undefined {
  const { checked } = subject;
  const [target, scope] = [checked.typeNames.get(node), checked.scopeOf(node)];
  if (target?.kind !== "nominal" || !target.isMissing || !scope || node.module) return undefined;
  const at = nameSpan(checked.text, node.namePos, node.name);
  if (node.base) {
    const base = resolveType(node.base, scope);
    return base.kind === "nominal" ? absentMember(subject, base, node.name, at, scope, isTypeEntity) : undefined;
  }
  if (!isAbsent(subject, node.name, scope)) return undefined;
  const finding: Finding = { at, code: "unknown-name", message: `cannot find type '${node.name}' in scope` };
  return suggesting(finding, node.name, namesInScope(scope, true));
}

export function unknownMember(subject: Subject, node: MemberExpression): Finding | undefined {
  const { checked, types } = subject;
  if (checked.tree.references.has(node) || checked.tree.dynamicLookups.has(node) || node.module) return undefined;
  const scope = types.scopeOf(node);
  const base = scope && (node.base ? types.typeOf(node.base) : impliedBase(subject, node));
  if (!base) return undefined;
  const isOnType = !node.base || base.kind === "metatype";
  const at = nameSpan(checked.text, node.namePos, node.name);
  const wanted = (entity: Declared): boolean => isInstanceMember(entity) !== isOnType;
  return absentMember(subject, instanceOf(base), node.name, at, scope, wanted, isOnType ? "type" : "value of type");
}

/** The type in which `.name` is looked up. */
function impliedBase(subject: Subject, node: MemberExpression): Type | undefined {
  const whole = subject.code.chainOn(node);
  const expected = subject.types.expectedOf(whole);
  const compared = expected ? undefined : comparedWith(subject, whole);
  const type = expected ?? (compared && subject.types.typeOf(compared));
  const plain = type && withoutOptionals(type);
  if (plain?.kind !== "nominal") return undefined;
  // An operator of the project may compare with any other type.
  const mayBeOfAnother =
    compared &&
    (plain.decl.origin !== "swift" || plain.decl.syntax.kind !== "enum" || subject.unseen.maySourcesDeclare(node.name));
  return mayBeOfAnother ? undefined : type;
}

function comparedWith({ code }: Subject, node: Expression): Expression | undefined {
  const parent = code.parentOf(node);
  if (parent?.kind === "binary" && /^[=!]=$/.test(parent.operator.name))
    return parent.right === node ? parent.left : parent.right;
  if (parent?.kind !== "case" || !parent.items.some(({ pattern }) => pattern === node)) return undefined;
  const holder = [...code.ancestorsOf(parent)].find(({ kind }) => kind !== "ifConfig");
  return holder?.kind === "switch" ? holder.subject : undefined;
}

function absentMember(
  { unseen }: Subject,
  type: Type,
  name: string,
  at: Span,
  scope: Scope,
  wanted: (entity: Declared) => boolean,
  noun = "type",
): Finding | undefined {
  const env = signatureOf(scope.owner);
  if (UNDECLARED.has(name)) return undefined;
  // An optional may be unwrapped implicitly, so a member of what it wraps counts too.
  for (let each: Type | undefined = env.reduce(type); each; each = optionalPayload(each)) {
    const isAnyObject = each.kind === "existential" && each.anyObject;
    if (isAnyObject || membersNamed(each, name, scope).length > 0 || unseen.mayHaveMember(each, name, env))
      return undefined;
  }
  const shown = type.has & Has.Unknown && type.kind === "nominal" ? type.decl.name : printType(type, env);
  const finding: Finding = { at, code: "unknown-member", message: `${noun} '${shown}' has no member '${name}'` };
  return suggesting(finding, name, memberNames(withoutOptionals(type), scope, wanted));
}

function isAbsent({ unseen }: Subject, name: string, scope: Scope): boolean {
  const env = signatureOf(scope.owner);
  return (
    !UNDECLARED.has(name) &&
    !unseen.mayDeclare(name) &&
    allNamed(name, scope).length === 0 &&
    !lookupModule(name, scope) &&
    !typesAround(scope).some((type) => unseen.mayHaveMember(type, name, env))
  );
}

/** A local function or a closure may capture a variable that is declared after it. */
function isDeclaredLater({ code }: Subject, use: NameExpression): boolean {
  return code.nodes.some((node) => {
    if (node.kind !== "binding" || node.name !== use.name) return false;
    const around: Node[] = [...code.ancestorsOf(node)];
    const index = around.findIndex(
      (each) => each.kind === "variable" || each.kind === "case" || each.kind === "for" || "conditions" in each,
    );
    if (around[index]?.kind !== "variable" && around[index]?.kind !== "guard") return false;
    const block = around.slice(index + 1).find(({ kind }) => kind !== "ifConfig");
    return !block || contains(block, use.pos);
  });
}

function memberNames(type: Type, scope: Scope, wanted: (entity: Declared) => boolean): string[] {
  return membersOfType(type, scope, wanted).map(({ entity }) => entity.name);
}

/** Nearest first. */
function* namesInScope(scope: Scope, onlyTypes: boolean): Generator<string, undefined> {
  const wanted = (entity: Declared): boolean => !onlyTypes || isTypeEntity(entity);
  for (const { locals = [] } of scopesOf(scope)) yield* locals.filter(wanted).map(({ name }) => name);
  yield* allGenericParams(scope.owner).map(({ name }) => name);
  for (const type of typesAround(scope)) yield* memberNames(type, scope, wanted);
  for (const module of [scope.file.module, ...scope.file.namesIn(undefined).imports.map((each) => each.module)])
    if (!module.catalog?.isClang)
      yield* module.topLevelNames().filter((name) => (onlyTypes ? /^\p{Lu}/u : /^\p{L}/u).test(name));
}

function suggesting(finding: Finding, name: string, candidates: Iterable<string>): Finding {
  const nearest = nearestSpelling(name, candidates);
  if (nearest === undefined) return finding;
  const text = finding.code === "unknown-member" || nearest === "self" ? nearest : escapedName(nearest);
  return {
    ...finding,
    message: `${finding.message}; did you mean '${nearest}'?`,
    fix: { title: `Change to '${nearest}'`, isPreferred: false, edits: [{ ...finding.at, text }] },
  };
}
