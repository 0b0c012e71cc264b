/** Prints what comes before a declaration's keyword. */
import { type Declared, isRequirement } from "../../indexer/semantics/model/entities.js";
import { type Attribute, type TypeNode, Modifier } from "../../indexer/syntax/tree.js";
import { formalAccess } from "../analysis/front-end.js";
import { onOneLine } from "./availability.js";
import { type Markup, builtinAttribute, keyword, tagged } from "./markup.js";
import type { Style } from "./style.js";
import type { TypePrinter } from "./types.js";
import { SyntaxSpeller } from "./written-types.js";

const MODIFIER_WORDS: readonly (readonly [Modifier, string])[] = [
  [Modifier.Nonisolated, "nonisolated"],
  [Modifier.NonisolatedUnsafe, "nonisolated(unsafe)"],
  [Modifier.Distributed, "distributed"],
  [Modifier.Override, "override"],
  [Modifier.Required, "required"],
  [Modifier.Final, "final"],
  [Modifier.Dynamic, "dynamic"],
  [Modifier.Optional, "optional"],
  [Modifier.Lazy, "lazy"],
  [Modifier.Weak, "weak"],
  [Modifier.Unowned, "unowned"],
  [Modifier.UnownedUnsafe, "unowned(unsafe)"],
  [Modifier.Indirect, "indirect"],
  [Modifier.Prefix, "prefix"],
  [Modifier.Postfix, "postfix"],
];

/** These stand last, wherever they are written. */
const LAST_WORDS: readonly (readonly [Modifier, string])[] = [
  [Modifier.Static, "static"],
  [Modifier.Class, "class"],
  [Modifier.Convenience, "convenience"],
  [Modifier.Mutating, "mutating"],
  [Modifier.Nonmutating, "nonmutating"],
  [Modifier.Borrowing, "borrowing"],
  [Modifier.Consuming, "consuming"],
];

/** Attributes that only the compiler reads. */
const UNSHOWN_ATTRIBUTES = new Set([
  "_implicit",
  "_inheritsDesignatedInitializers",
  "_cErrorStruct",
  "_transparent",
  "_effects",
  "_specialize",
  "_hasStorage",
  "_hasInitialValue",
  "_fixed_layout",
  "_nonoverride",
  "_borrowed",
  "_silgen_name",
  "_hasMissingDesignatedInitializers",
  "_inheritsConvenienceInitializers",
  "_originallyDefinedIn",
  "_implements",
  "_optimize",
]);

function wordsOf(entity: Declared, table: typeof MODIFIER_WORDS): string[] {
  const words = table.filter(([modifier]) => entity.is(modifier)).map(([, word]) => word);
  return words.filter((word) => !words.includes(`${word}(unsafe)`));
}

/** The modifiers that a declaration's source has, access included, in its order. */
export function writtenModifiers(entity: Declared): string[] {
  const { head, file, pos } = entity;
  const words = [head.access, head.setterAccess && `${head.setterAccess}(set)`].filter(
    (each) => each !== undefined,
  ) as string[];
  words.push(...wordsOf(entity, MODIFIER_WORDS), ...wordsOf(entity, LAST_WORDS));
  if (!file.source || head.pos < 0) return words;
  const written: string[] =
    file.source.text.slice(head.attributes.at(-1)?.end ?? head.pos, pos).match(/\w+(\(\w+\))?/g) ?? [];
  return words.sort((a, b) => written.indexOf(a) - written.indexOf(b));
}

function modifierWords(entity: Declared, style: Style): string[] {
  const last = wordsOf(entity, LAST_WORDS);
  const { access, setterAccess } = entity.head;
  const accessWords = [access, setterAccess && `${setterAccess}(set)`];
  const words = writtenModifiers(entity).filter((word) => !last.includes(word));
  const hasWrittenAccess = !entity.implicit || (entity.kind === "callable" && entity.inheritedFrom !== undefined);
  if (style.access === "written" && entity.file.source)
    return [...words.filter((word) => hasWrittenAccess || word !== access), ...last];
  const others = words.filter((word) => !accessWords.includes(word));
  const hasAccess =
    entity.kind !== "extension" &&
    !isRequirement(entity) &&
    !(entity.kind === "callable" && (entity.element || entity.form === "deinit"));
  if (style.access !== "effective" || !hasAccess) return [...others, ...last];
  return [...others, formalAccess(entity), ...(setterAccess ? [`${setterAccess}(set)`] : []), ...last];
}

function isShown({ name, type }: Attribute, style: Style): boolean {
  if (type) return true;
  if (name === "available") return style.availability === true;
  return (
    !UNSHOWN_ATTRIBUTES.has(name) && !(style.hidesUnderscoredAttributes && (name.startsWith("_") || name === "inline"))
  );
}

function standsOnOwnLine({ name }: Attribute): boolean {
  return ["available", "backDeployed", "discardableResult", "usableFromInline", "warn_unqualified_access"].includes(
    name,
  );
}

/** It has only the generic arguments that are written. */
export function customAttribute(node: TypeNode, speller: SyntaxSpeller, types: TypePrinter): Markup {
  const spelled = speller.constraint(node);
  const type = spelled.kind === "name" && node.kind === "namedType" && !node.args ? { ...spelled, args: [] } : spelled;
  return tagged("syntaxtype.attribute.builtin", tagged("syntaxtype.attribute.name", "@", types.type(type)));
}

export function printModifiers(entity: Declared, style: Style, types: TypePrinter): Markup {
  const shown = entity.head.attributes.filter((each) => isShown(each, style));
  const first = shown.filter(standsOnOwnLine);
  const print = (attribute: Attribute): Markup => {
    const { name, type, argumentText } = attribute;
    if (name === "backDeployed") return `@${name}(${argumentText})`;
    if (name === "inline") return builtinAttribute(`${name}(${argumentText})`);
    if (!type) return builtinAttribute(name, argumentText !== undefined && `(${onOneLine(argumentText)})`);
    const mode = entity.file.source && !style.compiled && !style.namesModules ? "written" : "resolved";
    return customAttribute(type, new SyntaxSpeller(entity.scope, mode), types);
  };
  return [
    first.map((each) => [print(each), style.attributesOnOwnLines || each.name === "backDeployed" ? "\n" : " "]),
    shown.filter((each) => !first.includes(each)).map((each) => [print(each), " "]),
    modifierWords(entity, style).map((word) => {
      const [name, detail] = word.split(/(?=\()/);
      if (name !== "nonisolated") return [keyword(name), detail, " "];
      return [tagged("syntaxtype.attribute.builtin", tagged("syntaxtype.attribute.name", name), detail), " "];
    }),
  ];
}
