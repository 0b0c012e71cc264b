/**
 * The compiler's index repeats, on a subclass, the witnesses of every conformance that it inherits, and so those of
 * internal protocols too. An interface leaves these out, but a binary module's symbol graph has them.
 */
import { compareNames } from "../../semantics/model/type-structure.js";
import { parseSourceFile } from "../../syntax/parser.js";
import type { CatalogDeclaration } from "../format/contents.js";
import { allDeclarations } from "./api-facts.js";
import { type GraphSymbol, type SymbolGraph, pathOf, textWithAccess, usrOf } from "./from-symbol-graph.js";

/** The internal protocols that open classes conform to, and an extension with the witnesses for each conformance. */
export function internalConformances(graph: SymbolGraph): CatalogDeclaration[] {
  const symbols = new Map(graph.symbols.map((symbol) => [usrOf(symbol), symbol]));
  const relationshipsTo = (target: GraphSymbol, kind: string): SymbolGraph["relationships"] =>
    graph.relationships.filter((each) => each.kind === kind && each.target === usrOf(target));
  const sourcesOf = (relationships: SymbolGraph["relationships"]): GraphSymbol[] =>
    [...new Set(relationships.flatMap(({ source }) => symbols.get(source) ?? []))].sort(byUsr);
  // The catalog lacks the module's other internal types, so no USR could be made of a signature with one.
  const mentionsInternalType = ({ declarationFragments }: GraphSymbol): boolean =>
    declarationFragments.some(({ preciseIdentifier = "" }) => isInternal(symbols.get(preciseIdentifier)));

  const protocols = graph.symbols.filter((each) => each.kind.identifier === "swift.protocol" && isInternal(each));
  const texts = protocols.sort(byUsr).flatMap((protocol) => {
    const classes = sourcesOf(relationshipsTo(protocol, "conformsTo")).filter((each) => each.accessLevel === "open");
    const requirements = sourcesOf(relationshipsTo(protocol, "requirementOf"));
    // The index has no symbol with an underscore from another module.
    if (!classes.length || pathOf(protocol).startsWith("_") || [protocol, ...requirements].some(mentionsInternalType))
      return [];
    const extensions = classes.map((type) => {
      const witnesses = relationshipsTo(type, "memberOf").filter(({ sourceOrigin }) =>
        requirements.some((each) => usrOf(each) === sourceOrigin?.identifier),
      );
      return `extension ${pathOf(type)}: ${pathOf(protocol)} ${bodyOf(sourcesOf(witnesses).filter(isInternal))}`;
    });
    return [`${internalText(protocol)} ${bodyOf(requirements)}`, ...extensions];
  });
  return allDeclarations(parseSourceFile(texts.join("\n"), { isActive: () => true, skipBodies: true }).statements);
}

function isInternal(symbol: GraphSymbol | undefined): boolean {
  return symbol?.accessLevel === "internal";
}

/** The graph's order changes from run to run. */
function byUsr(a: GraphSymbol, b: GraphSymbol): number {
  return compareNames(usrOf(a), usrOf(b));
}

function internalText(symbol: GraphSymbol): string {
  return textWithAccess(symbol, "internal");
}

function bodyOf(members: GraphSymbol[]): string {
  return `{\n${members.map(internalText).join("\n")}\n}`;
}
