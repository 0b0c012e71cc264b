/** Tells what kind of place is being completed, and gathers the items for it. */
import { catalogFiles, userCatalogFolders } from "../../indexer/sdk/folders.js";
import { existentialType, isVoid, withoutOptionals } from "../../indexer/semantics/model/types.js";
import type { Node } from "../../indexer/syntax/children.js";
import type { Expression, NamedTypeNode } from "../../indexer/syntax/tree.js";
import { checkExpression, scopeOfTypeName } from "../analysis/expected-type.js";
import type { SourceContext } from "../analysis/files.js";
import { lookupModule, lookupType, resolveType } from "../analysis/front-end.js";
import { chainOf, nodesAround } from "../analysis/nodes.js";
import { SyntaxSpeller } from "../printing/written-types.js";
import { offerCasesWithDot, offerImplicitMembers, offerMemberTypes, offerMembersOf } from "./after-dot.js";
import { ArgumentContext } from "./arguments.js";
import { isAttributeType } from "./declarations.js";
import { attachedMacroItems, conditionItems, poundItems } from "./directives.js";
import { type MarkedText, argumentPlaceOf, isHole } from "./hole.js";
import { importItems, offerGlobals, offerModuleMembers, offerNearbyNames } from "./in-scope.js";
import type { CompletionItem, CompletionOptions } from "./item.js";
import { attributeKeywords, declarationKeywords, offerExpressionKeywords, offerTypeKeywords } from "./keywords.js";
import type { ItemsOfModule, ModuleItems } from "./module-items.js";
import { Offers } from "./offers.js";
import { stubItems, typeAround } from "./stubs.js";

interface Site extends SourceContext {
  pos: number;
  /** The nodes around the marker, innermost first. */
  nodes: Node[];
  cache: ItemsOfModule;
  options: CompletionOptions;
}

/** These say nothing of what is wanted inside them. */
const WRAPPERS = new Set<Node["kind"]>(["try", "forceTry", "await", "optionalChain"]);

/** `source` has the marked text. The order of the items depends on nothing but the sources. */
export async function completeAt(
  source: SourceContext,
  { pos, form }: MarkedText,
  modules: ModuleItems,
  options: CompletionOptions,
): Promise<CompletionItem[]> {
  const nodes = nodesAround(source.file.source!, pos);
  const items = await itemsAt({ ...source, pos, nodes, options, cache: (module) => modules.of(module, source.texts) });
  if (form === "rebinding")
    return items
      .filter(({ kind, typeName }) => kind.startsWith("decl.var") && /[?!]$/.test(typeName))
      .map((item) => ({ ...item, typeRelation: "unknown" }));
  if (form === "plain") return items;
  return items.map(({ erases, ...item }) => (erases ? item : { ...item, sourceText: `.${item.sourceText}` }));
}

async function itemsAt(site: Site): Promise<CompletionItem[]> {
  const { file, texts, text, pos, nodes, options, cache } = site;
  const [node] = nodes;
  if (node?.kind === "macroExpansion" && node.pos === pos - 1) return poundItems(file, nodes, options, cache);
  const inCondition = nodes.some(
    (each) => "clauses" in each && each.clauses.some(({ condition }) => nodes.includes(condition!)),
  );
  if (inCondition) return nodes[1].kind === "call" ? [] : conditionItems(file);
  if (isHole(node, pos)) {
    if (node.kind !== "namedType") return completeExpression(site, node as Expression);
    const types = await completeType(site, node);
    if (text[pos - 1] !== "@") return types;
    return [
      ...attributeKeywords(),
      ...types.filter(isAttributeType),
      ...(await attachedMacroItems(file, options, cache)),
    ];
  }
  if (node?.kind === "import" && node.path[0]?.pos === pos)
    return importItems(file, [
      ...texts.project.modules.map(({ name }) => name),
      ...catalogFiles(userCatalogFolders()).keys(),
    ]);
  return completeMemberDeclaration(site);
}

function completeMemberDeclaration({ file, text, pos, nodes }: Site): CompletionItem[] {
  const depth = nodes.findIndex((node) => "members" in node);
  const [node] = nodes;
  // Among members the marker is a syntax error. In a comment it is none.
  const startsMember =
    node && "members" in node && pos > node.openPos && file.source!.diagnostics.some((each) => each.pos === pos);
  const namesMember =
    (depth === 1 && (node.kind === "func" || node.kind === "typealias") && node.namePos === pos) ||
    (depth === 2 && node.kind === "binding");
  if (!(startsMember || namesMember) || text[pos - 1] === ".") return [];
  const written = text
    .slice(text.lastIndexOf("\n", pos) + 1, pos)
    .split(/[{};]/)
    .at(-1)!;
  const context = typeAround(file, nodes);
  return [...(context ? stubItems(context, written) : []), ...(startsMember ? declarationKeywords() : [])];
}

async function completeType(
  { file, pos, nodes, cache, options }: Site,
  { base }: NamedTypeNode,
): Promise<CompletionItem[]> {
  const scope = scopeOfTypeName(file, pos, nodes) ?? file.scope;
  const offers = new Offers(scope, true, options);
  const isBareName = base?.kind === "namedType" && !base.base;
  const module = isBareName && !lookupType(base.name, scope) ? lookupModule(base.name, scope) : undefined;
  if (module) await offerModuleMembers(offers, module, "types", cache);
  else if (base)
    offerMemberTypes(
      offers,
      offers.env.reduce(resolveType(base, scope)),
      new SyntaxSpeller(scope, "resolved").constraint(base),
    );
  else {
    const owner = nodes.at(1);
    offerTypeKeywords(
      offers,
      !!owner && "accessors" in owner && owner.parameters.some(({ type }) => type === nodes[0]),
    );
    offerNearbyNames(offers, true);
    await offerGlobals(offers, "types", cache);
  }
  return offers.items;
}

async function completeExpression(
  { file, pos, nodes, cache, options }: Site,
  hole: Expression,
): Promise<CompletionItem[]> {
  const chain = chainOf(nodes);
  const findings = checkExpression(file, pos, hole, chain);
  if (!findings) return [];
  const { frame, module, base } = findings;
  const offers = new Offers(frame.scope, frame.isAsync, options);
  const [parent, owner] = nodes.slice(chain.length).filter(({ kind }) => !WRAPPERS.has(kind));

  // A call that still lacks arguments has no solution, so its parameters are read from the declarations.
  const place = argumentPlaceOf(nodes);
  const subject = place?.call.kind === "subscript" ? place.call : place?.call.callee;
  const callee = subject && checkExpression(file, pos, subject, chainOf(nodes.slice(chain.length)));
  const call = place && callee && new ArgumentContext(offers, place, callee);
  // An optional chain makes an optional of anything.
  const isFree =
    nodes.at(chain.length)?.kind === "optionalChain" && withoutOptionals(findings.expected).kind === "unknown";
  const isLooped = parent?.kind === "for" && !parent.isAsync && nodes.includes(parent.sequence);
  const sequence = isLooped ? file.module.program.standardNominal("Sequence") : undefined;
  const wanted = sequence ? existentialType([sequence]) : findings.expected;
  const expected = call?.expectedTypes(wanted) ?? (isFree ? [] : [wanted]);
  // The checker asks nothing of the lone expression of a closure that gives `Void`.
  const closure =
    parent?.kind === "expression" && owner?.kind === "closure" && owner.statements.length === 1
      ? frame.scope.owner
      : undefined;
  if (closure?.kind === "closure" && closure.type?.kind === "function" && isVoid(closure.type.result))
    expected.push(closure.type.result);
  offers.expect(
    expected,
    parent?.kind === "variable" ? "refused" : parent?.kind === "expression" ? "allowed" : "by-type",
  );

  if (module) await offerModuleMembers(offers, module, "names", cache);
  else if (hole.kind === "member" && hole.base) {
    offerMembersOf(offers, hole.base, base, parent?.kind === "keyPath");
    // An integer literal is a `Double` wherever only that has the member.
    if (hole.base.kind === "integer")
      offerMembersOf(offers, hole.base, file.module.program.standardType("Double"), false);
  } else if (hole.kind === "member") offerImplicitMembers(offers, expected, findings.isPattern);
  else {
    if (findings.isPattern) offerCasesWithDot(offers, expected);
    call?.offerLabels();
    if (call && !call.takesValue) return offers.items;
    offerExpressionKeywords(offers, place ? "argument" : parent?.kind === "expression" ? "statement" : "expression");
    offerNearbyNames(offers, false);
    await offerGlobals(offers, "names", cache);
  }
  return offers.items;
}
