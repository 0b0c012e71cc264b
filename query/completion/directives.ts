/** What can follow a `#`, and what can stand in the condition of an `#if`. */
import type { FileUnit } from "../../indexer/semantics/model/modules.js";
import type { Node } from "../../indexer/syntax/children.js";
import { DECLARATION_MACRO } from "./declarations.js";
import { offerGlobals } from "./in-scope.js";
import { type CompletionItem, type CompletionOptions, type ItemContext, plainItem } from "./item.js";
import type { ItemsOfModule } from "./module-items.js";
import { Offers } from "./offers.js";

const DIRECTIVES = [
  "if <#T##condition#>",
  "elseif <#T##condition#>",
  "else",
  "endif",
  "sourceLocation(file: <#T##String#>, line: <#T##Int#>)",
];
const AVAILABILITY = ["available(<#T##Platform...##Platform#>, *)", "unavailable(<#T##Platform...##Platform#>)"];
const OBJECTIVE_C = ["selector(<#T##@objc method#>)", "keyPath(<#T##@objc property sequence#>)"];
const CONDITIONS = [
  "os(<#T##name#>)",
  "arch(<#T##name#>)",
  "canImport(<#T##module#>)",
  "targetEnvironment(simulator)",
  "targetEnvironment(macCatalyst)",
  "swift(>=<#T##version#>)",
  "swift(<<#T##version#>)",
  "compiler(>=<#T##version#>)",
  "compiler(<<#T##version#>)",
];

function templateItem(kind: string, sourceText: string, context: ItemContext): CompletionItem {
  const description = sourceText.replace(/<#T##(.*?)(##.*?)?#>/g, "$1");
  const name = kind === "pattern" ? description : /^\w+/.exec(sourceText)![0];
  return { ...plainItem(kind, name, "", context, "notapplicable"), sourceText, description };
}

/** `nodes` begin with the expansion that the marker makes. */
export async function poundItems(
  file: FileUnit,
  nodes: readonly Node[],
  options: CompletionOptions,
  cache: ItemsOfModule,
): Promise<CompletionItem[]> {
  const [expansion, parent] = nodes;
  const isDeclaration = parent?.kind === "macroDeclaration";
  const startsStatement = isDeclaration || parent?.kind === "expression";
  const isCondition =
    !!parent && "conditions" in parent && parent.conditions.some((each) => "value" in each && each.value === expansion);
  const macros = (await macroItems(file, options, cache)).filter(({ typeName }) =>
    typeName === DECLARATION_MACRO ? startsStatement : !isDeclaration && !typeName.endsWith(" Macro"),
  );
  return [
    ...(startsStatement ? DIRECTIVES : []).map((text) => templateItem("keyword", text, "none")),
    ...(isCondition ? AVAILABILITY.slice(0, options.likeSourceKit ? 1 : 2) : []).map((text) =>
      templateItem("keyword", text, "exprspecific"),
    ),
    ...(file.module.targetsApple && !isDeclaration ? OBJECTIVE_C : []).map((text) =>
      templateItem("keyword", text, "none"),
    ),
    ...macros,
  ];
}

export async function attachedMacroItems(
  file: FileUnit,
  options: CompletionOptions,
  cache: ItemsOfModule,
): Promise<CompletionItem[]> {
  return (await macroItems(file, options, cache)).filter(
    ({ typeName }) => typeName.endsWith(" Macro") && typeName !== DECLARATION_MACRO,
  );
}

async function macroItems(file: FileUnit, options: CompletionOptions, cache: ItemsOfModule): Promise<CompletionItem[]> {
  const offers = new Offers(file.scope, true, options);
  await offerGlobals(offers, "macros", cache);
  return offers.items;
}

/** The tests of the platform, and the flags that the module is built with. */
export function conditionItems({ module }: FileUnit): CompletionItem[] {
  return [
    ...CONDITIONS.map((text) => templateItem("pattern", text, "exprspecific")),
    ...["true", "false"].map((name) => plainItem("keyword", name, "Bool", "none", "unknown")),
    ...(module.input?.conditions.defines ?? []).map((name) =>
      plainItem("keyword", name, "", "exprspecific", "notapplicable"),
    ),
  ];
}
