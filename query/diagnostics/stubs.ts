/** The declarations that a conformance lacks, to be filled in. */
import {
  type AssociatedType,
  type Nominal,
  type TypeContext,
  type ValueEntity,
  isInitializer,
} from "../../indexer/semantics/model/entities.js";
import { type AccessLevel, type Accessor, Modifier } from "../../indexer/syntax/tree.js";
import { printType } from "../printing/types.js";
import { containsType } from "../../indexer/semantics/model/type-structure.js";
import { PROTOCOL_SELF, withoutOptionals } from "../../indexer/semantics/model/types.js";
import { formalAccess, nominalOf, selfTypeOf, signatureOf, valueType } from "../analysis/front-end.js";
import { signatureText } from "../completion/stubs.js";
import { escapedName } from "../printing/names.js";
import type { Fix } from "./findings.js";
import { Layout } from "./layout.js";

export type Stubbed = ValueEntity | AssociatedType;

const CODE = "<#code#>";
const ACCESS_ORDER: AccessLevel[] = ["private", "fileprivate", "internal", "package", "public", "open"];

/** Puts the stubs at the start of the body. Undefined if one of them cannot stand there. */
export function stubsFix(text: string, context: TypeContext, missing: readonly Stubbed[]): Fix | undefined {
  const { openPos, members, pos, end } = context.syntax;
  // A required initializer must be in the class's own body.
  if (context.kind === "extension" && missing.some((each) => isInitializer(each) && isSubclassable(nominalOf(context))))
    return undefined;
  const undecided = missing.filter(({ kind }) => kind === "associatedType").map(({ name }) => name);
  const stubs = new Map<string, string[]>();
  for (const requirement of missing) {
    const lines = stubOf(requirement, context, undecided);
    const key = lines[0].replace(/^(public |package )/, "");
    if (lines.join().length > (stubs.get(key)?.join().length ?? 0)) stubs.set(key, lines);
  }
  const layout = new Layout(text);
  const first = members.at(0);
  const outer = layout.indentAt(pos);
  const indent =
    first && layout.startsLine(first.pos) && first.kind !== "ifConfig"
      ? layout.indentAt(first.pos)
      : outer + layout.step;
  const lines = layout.lines(
    [...stubs.values()].flatMap((each, i) => (i > 0 ? ["", ...each] : each)),
    indent,
  );
  // A comment after the brace stays on its line.
  const [rest, lineBreak] = /^[ \t]*(?:\/\/[^\r\n]*)?(\r\n|\r|\n)?/.exec(text.slice(openPos + 1, end))!;
  const after = openPos + 1 + rest.length;
  const gap = first && !/^[ \t]*[\r\n]/.test(text.slice(after, end)) ? layout.newline : "";
  const edit = lineBreak
    ? { pos: after, end: after, text: lines + gap }
    : { pos: openPos + 1, end: after, text: layout.newline + lines + gap + (first ? indent : outer) };
  return { title: "Add stubs for the missing requirements", isPreferred: true, edits: [edit] };
}

function isSubclassable(nominal: Nominal): boolean {
  return nominal.syntax.kind === "class" && !nominal.is(Modifier.Final);
}

/** A leading tab is one level of indentation. */
function stubOf(requirement: Stubbed, context: TypeContext, undecided: string[]): string[] {
  const nominal = nominalOf(context);
  const access = accessFor(requirement, nominal);
  if (requirement.kind === "associatedType")
    return [`${access}typealias ${escapedName(requirement.name, "member-type")} = <#type#>`];
  const words = [
    isInitializer(requirement) && isSubclassable(nominal) && "required",
    isInitializer(requirement) && nominal.syntax.kind === "class" && context.kind === "extension" && "convenience",
    nominal.syntax.kind === "actor" &&
      !requirement.isStatic &&
      !isInitializer(requirement) &&
      !isAsync(requirement) &&
      "nonisolated",
    requirement.isStatic && "static",
    requirement.is(Modifier.Prefix) && "prefix",
    requirement.is(Modifier.Postfix) && "postfix",
    requirement.is(Modifier.Mutating) && !nominal.isClass && "mutating",
    requirement.kind === "variable" ? "var" : requirement.form === "func" && "func",
    signatureOfStub(requirement, context, undecided),
  ];
  const head = access + words.filter(Boolean).join(" ");
  return [`${head} {`, ...bodyOf(requirement.accessors, nominal).map((line) => `\t${line}`), "}"];
}

/** In a class that may have subclasses, a result of `Self` must stay `Self`. */
function signatureOfStub(requirement: ValueEntity, context: TypeContext, undecided: string[]): string {
  const type = valueType(requirement);
  // As the protocol has it, so that it names the aliases that are stubbed beside it.
  if (containsType(type, (part) => part.kind === "dependent" && undecided.includes(part.name)))
    return signatureText(requirement, requirement.context!);
  const text = signatureText(requirement, context);
  const result = requirement.kind === "callable" && type.kind === "function" ? type.result : type;
  if (withoutOptionals(result) !== PROTOCOL_SELF || isInitializer(requirement) || !isSubclassable(nominalOf(context)))
    return text;
  const named = `${requirement.kind === "variable" ? ":" : "->"} ${printType(selfTypeOf(context), signatureOf(context))}`;
  const at = text.lastIndexOf(named);
  return at < 0 ? text : `${text.slice(0, at)}${named.split(" ")[0]} Self${text.slice(at + named.length)}`;
}

function isAsync(requirement: ValueEntity): boolean {
  const effects = [
    requirement.kind === "callable" && requirement.syntax?.effects,
    ...requirement.accessors.map((each) => each.effects),
  ];
  return effects.some((each) => each && each.async);
}

/** A property is computed, since a stored one would change the type's initializers. */
function bodyOf(accessors: readonly Accessor[], nominal: Nominal): string[] {
  const heads = accessors.map(({ kind, modifiers, effects }) => {
    const mutation = modifiers & Modifier.Nonmutating ? "nonmutating" : modifiers & Modifier.Mutating ? "mutating" : "";
    const name = kind === "get" || kind === "_read" ? "get" : "set";
    // A getter that throws nothing satisfies one with typed throws too.
    const throws = effects.throws && !effects.thrownType && "throws";
    return [!nominal.isClass && mutation, name, effects.async && "async", throws].filter(Boolean).join(" ");
  });
  const distinct = [...new Set(heads)];
  return distinct.every((head) => head === "get") ? [CODE] : distinct.map((head) => `${head} { ${CODE} }`);
}

/** A witness must be as accessible as the lesser of its type and its protocol. */
function accessFor(requirement: Stubbed, nominal: Nominal): string {
  const levels = [requirement.context && nominalOf(requirement.context)];
  for (let each: Nominal | undefined = nominal; each; each = each.context && nominalOf(each.context)) levels.push(each);
  const least = ACCESS_ORDER[Math.min(...levels.map((each) => ACCESS_ORDER.indexOf(formalAccess(each!))))];
  return least === "package" ? "package " : least === "public" || least === "open" ? "public " : "";
}
