/** The members that a type could override, or has yet to implement, as declarations to fill in. */
import {
  type AssociatedType,
  type Declared,
  type Nominal,
  type TypeContext,
  type ValueEntity,
  isInitializer,
  isValueEntity,
} from "../../indexer/semantics/model/entities.js";
import type { FileUnit } from "../../indexer/semantics/model/modules.js";
import type { Node } from "../../indexer/syntax/children.js";
import { type Declaration, Modifier } from "../../indexer/syntax/tree.js";
import {
  activeMembers,
  classChain,
  contextsOf,
  designatedInitializers,
  formalAccess,
  isAccessible,
  isUnavailable,
  membersOf,
  nominalOf,
  overriddenBy,
  ownConformances,
  selfTypeOf,
  signatureOf,
  usrOf,
  witnessDeclaration,
  witnessIn,
} from "../analysis/front-end.js";
import { isUnderscoredInSdk, printDeclaration } from "../printing/declarations.js";
import { itemKind } from "./declarations.js";
import { type CompletionItem, plainItem } from "./item.js";

const BODY = " {\n<#code#>\n}";

/** `nodes` are those around a place, innermost first. Undefined for a type that is declared in a body. */
export function typeAround(file: FileUnit, nodes: readonly Node[]): TypeContext | undefined {
  let context: TypeContext | undefined;
  for (const node of nodes.filter((each) => "members" in each).reverse()) {
    const [entity]: readonly Declared[] = (context ? membersOf(context) : file).declared.get(node as Declaration) ?? [];
    if (entity?.kind !== "nominal" && entity?.kind !== "extension") return undefined;
    context = entity;
  }
  return context;
}

/** `before` is what is written of the declaration. Its words are not repeated. */
export function stubItems(context: TypeContext, before: string): CompletionItem[] {
  const written = before.split(/\s+/);
  const nominal = nominalOf(context);
  if (nominal.isProtocol) return [];
  const overrides = context.kind === "nominal" ? overridable(nominal).map((each) => stubOf(each, context)) : [];
  const witnesses = written.includes("override") ? [] : unmet(context).map((each) => stubOf(each, context));
  const introducer = written.find((word) => ["func", "var", "let", "typealias"].includes(word));
  const isStatic = written.includes("static") || written.includes("class");
  const hasAccess = written.some((word) => /^(open|public|package|internal|fileprivate|private)$/.test(word));
  return [...overrides, ...witnesses].flatMap(({ item, access, words }) => {
    const isOfType = words.includes("static") || words.includes("class");
    const fitsIntroducer = !introducer || (words.at(-1) === introducer.replace("let", "var") && isStatic === isOfType);
    const isMissing = (word: string): boolean => !written.includes(word) && !(isStatic && /static|class/.test(word));
    if (!fitsIntroducer || (isStatic && !isOfType)) return [];
    if (introducer) {
      if (!words.includes("override") || !isMissing("override")) return [item];
      const erased = before.slice(before.lastIndexOf(introducer));
      return [{ ...item, sourceText: `override ${erased}${item.sourceText}`, erases: erased.length }];
    }
    const lead = [...(access && !hasAccess ? [access] : []), ...words.filter(isMissing)];
    return [{ ...item, sourceText: [...lead, item.sourceText].join(" ") }];
  });
}

function overridable(nominal: Nominal): ValueEntity[] {
  const { file, module } = nominal;
  const [, ...superclasses] = classChain(nominal);
  const hidden = new Set<Declared>();
  const hideBases = (member: Declared): void =>
    (isValueEntity(member) ? overriddenBy(member) : []).forEach((base) => hidden.add(base));
  for (const each of [nominal, ...superclasses])
    for (const context of contextsOf(each, module)) activeMembers(context).forEach(hideBases);
  const canOverride = (member: ValueEntity): boolean =>
    !member.is(Modifier.Final | Modifier.Static) &&
    (member.kind === "variable" ? !member.isLet : member.form === "func" || member.form === "subscript") &&
    (member.module === module || formalAccess(member) === "open");
  const members = superclasses.flatMap((each) => activeMembers(each).filter(isValueEntity).filter(canOverride));
  return [...members, ...superclasses.slice(0, 1).flatMap(designatedInitializers)].filter(
    (member) => !hidden.has(member) && isAccessible(member, file) && isShown(member),
  );
}

function unmet(context: TypeContext): (ValueEntity | AssociatedType)[] {
  const self = selfTypeOf(context);
  return [...ownConformances(nominalOf(context), context.module).values()].flatMap((conformance) =>
    activeMembers(conformance.protocol)
      .filter(isShown)
      .filter((requirement): requirement is ValueEntity | AssociatedType => {
        if (requirement.kind === "associatedType")
          return self.kind === "nominal" && !witnessDeclaration(self, requirement.name, context.module);
        if (!isValueEntity(requirement)) return false;
        const witness = witnessIn(conformance.context, requirement);
        return !witness || (!!witness.context && nominalOf(witness.context).isProtocol);
      }),
  );
}

function isShown(member: Declared): boolean {
  return !isUnavailable(member) && !isUnderscoredInSdk(member);
}

interface Stub {
  /** Its text begins at the name. */
  item: CompletionItem;
  access: string | undefined;
  /** The other words before the name. */
  words: string[];
}

function stubOf(member: ValueEntity | AssociatedType, context: TypeContext): Stub {
  const levels = [member, nominalOf(context)].map(formalAccess);
  const isOverride = !nominalOf(member.context!).isProtocol;
  const isOpen = isOverride && !isInitializer(member) && levels.every((level) => level === "open");
  const access = isOpen ? "open" : levels.every((level) => /public|open/.test(level)) ? "public" : undefined;
  const item = (name: string, description: string, sourceText: string): CompletionItem => ({
    ...plainItem(itemKind(member), name, "", "superclass", member.kind === "variable" ? "unknown" : "notapplicable"),
    description,
    sourceText,
    usrs: [usrOf(member)],
    module: member.module.name,
  });
  const { name } = member;
  if (member.kind === "associatedType")
    return { access, words: ["typealias"], item: item(`${name} = `, `${name} = Type`, `${name} = <#T##Type#>`) };

  const signature = signatureText(member, context);
  const { isClass, syntax } = nominalOf(context);
  const isRequired =
    isInitializer(member) &&
    (member.is(Modifier.Required) ||
      (!isOverride && syntax.kind === "class" && !nominalOf(context).is(Modifier.Final)));
  const words = [
    isRequired ? "required" : isOverride && "override",
    member.isStatic && (isOverride ? "class" : "static"),
    member.is(Modifier.Mutating) && !isClass && "mutating",
    member.kind === "variable" ? "var" : member.form === "func" && "func",
  ].filter((word) => word !== false);
  if (member.kind === "variable") return { access, words, item: item(name, signature, signature) };
  const labels = member.parameters.map(({ label }) => `${label ?? ""}:`).join("");
  return { access, words, item: item(`${name}(${labels})`, signature, signature + BODY) };
}

/** From the name to the end of the type. An associated type that is not yet decided keeps its name. */
export function signatureText(member: ValueEntity, context: TypeContext): string {
  const base = { type: selfTypeOf(context), env: signatureOf(context), isForCompletion: true };
  const substituted = printDeclaration(member, { access: "none" }, { base });
  const text = /(?<![\w`])_(?![\w`:]| `?\w+`?:)/.test(substituted)
    ? printDeclaration(member, { access: "none" })
    : substituted;
  return text
    .replace(/^.*?\b(func |var |let |(?=init\b|subscript\b))/s, "")
    .replace(/ \{ [^{}]* \}$/, "")
    .replaceAll("Self.", "");
}
