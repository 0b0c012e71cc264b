import { compareNames } from "../../semantics/model/type-structure.js";
import { parseSourceFile } from "../../syntax/parser.js";
import { type CatalogDeclaration, type CatalogOrigin, isCatalogDeclaration } from "../format/contents.js";
import { publicDeclarations } from "./api-facts.js";
import type { Conversion } from "./from-interface.js";

/** The parts in use of what `swift symbolgraph-extract` writes. */
export interface SymbolGraph {
  module: { name: string };
  symbols: GraphSymbol[];
  relationships: {
    kind: string;
    source: string;
    target: string;
    targetFallback?: string;
    sourceOrigin?: { identifier: string };
  }[];
}

export interface GraphSymbol {
  kind: { identifier: string };
  identifier: { precise: string };
  pathComponents: string[];
  accessLevel?: string;
  declarationFragments: { spelling: string; preciseIdentifier?: string }[];
  availability?: { domain: string; isUnconditionallyDeprecated?: boolean; isUnconditionallyUnavailable?: boolean }[];
}

/** Stands for a C type that Swift cannot import, such as an incomplete struct. Such a declaration cannot be used. */
const UNIMPORTABLE_TYPE = "<<error type>>";

const NOMINAL_KINDS = new Set(["swift.struct", "swift.enum", "swift.class", "swift.protocol"]);

/**
 * The catalog of a C module, each declaration with its USR. Headers outside any module belong to every module that
 * includes them, so what `library` (the C library) also declares is left to it, and this module exports it.
 */
export function catalogFromSymbolGraph(graph: SymbolGraph, origin: CatalogOrigin, library?: SymbolGraph): Conversion {
  const shared = new Set(library?.symbols.map(usrOf));
  const symbols = graph.symbols.filter((symbol) => !shared.has(usrOf(symbol)));
  const converter = new GraphConverter(
    graph,
    symbols.filter((symbol) => !textOf(symbol).includes(UNIMPORTABLE_TYPE)),
  );
  const declarations = converter.declarationsIn("");
  const imports = [{ name: "Swift", exported: false }];
  if (library && symbols.length < graph.symbols.length) imports.push({ name: library.module.name, exported: true });
  return {
    contents: { name: graph.module.name, isClang: true, origin, imports, declarations },
    warnings: converter.warnings,
  };
}

class GraphConverter {
  readonly warnings: string[] = [];
  /** By the container's path, which is empty for the top level. USRs would not do: anonymous unions share one. */
  private readonly members = new Map<string, GraphSymbol[]>();
  private readonly supertypes = new Map<string, string[]>();

  constructor(graph: SymbolGraph, symbols: GraphSymbol[]) {
    const paths = new Map(graph.symbols.map((symbol) => [usrOf(symbol), pathOf(symbol)]));
    // The graph's order changes from run to run. A superclass comes before the protocols.
    const relationships = graph.relationships.toSorted(
      (a, b) => compareNames(b.kind, a.kind) || compareNames(a.target, b.target),
    );
    for (const { kind, source, target, targetFallback } of relationships) {
      const targetName = paths.get(target) ?? targetFallback;
      if ((kind === "inheritsFrom" || kind === "conformsTo") && targetName) append(this.supertypes, source, targetName);
    }
    for (const symbol of symbols.toSorted(
      (a, b) => compareNames(pathOf(a), pathOf(b)) || compareNames(usrOf(a), usrOf(b)),
    )) {
      append(this.members, symbol.pathComponents.slice(0, -1).join("."), symbol);
    }
  }

  declarationsIn(path: string): CatalogDeclaration[] {
    return (this.members.get(path) ?? []).flatMap((symbol) =>
      this.parse(this.sourceOf(symbol)).map((node) => {
        const usr = usrOf(symbol);
        return "members" in node
          ? { ...node, usr, members: [...node.members, ...this.declarationsIn(pathOf(symbol))] }
          : { ...node, usr };
      }),
    );
  }

  private sourceOf(symbol: GraphSymbol): string {
    const text = textWithAccess(symbol, symbol.kind.identifier === "swift.enum.case" ? "" : "public");
    return availabilityOf(symbol) + text + (NOMINAL_KINDS.has(symbol.kind.identifier) ? this.nominalTail(symbol) : "");
  }

  /** The graph gives the raw type of an enum or an option set only as the parameter of `init(rawValue:)`. */
  private nominalTail(symbol: GraphSymbol): string {
    const members = (this.members.get(pathOf(symbol)) ?? []).map(textOf);
    const rawType = members.map((text) => /^init\??\(rawValue: (.+)\)$/.exec(text)?.[1]).find(Boolean);
    const inherited = [...new Set(this.supertypes.get(usrOf(symbol)))];
    if (rawType && symbol.kind.identifier === "swift.enum") inherited.unshift(rawType);
    const lacksRawValue = rawType && !members.some((text) => /^(var|let) rawValue:/.test(text));
    const body = [
      rawType && `public typealias RawValue = ${rawType}`,
      lacksRawValue && `public var rawValue: ${rawType} { get }`,
    ];
    return `${inherited.length > 0 ? `: ${inherited.join(", ")}` : ""} { ${body.filter(Boolean).join("\n")} }`;
  }

  private parse(source: string): CatalogDeclaration[] {
    // Any kind of declaration can stand in an enum.
    const { statements, diagnostics } = parseSourceFile(`public enum E {\n${source}\n}`, {
      isActive: () => true,
      skipBodies: true,
    });
    const [holder] = publicDeclarations(statements);
    if (diagnostics.length === 0 && "members" in holder) return holder.members.filter(isCatalogDeclaration);
    this.warnings.push(`${diagnostics[0].message} in: ${source}`);
    return [];
  }
}

function availabilityOf(symbol: GraphSymbol): string {
  const everywhere = symbol.availability?.filter(({ domain }) => domain === "*") ?? [];
  if (everywhere.some((entry) => entry.isUnconditionallyUnavailable)) return "@available(*, unavailable) ";
  return everywhere.some((entry) => entry.isUnconditionallyDeprecated) ? "@available(*, deprecated) " : "";
}

export function usrOf(symbol: GraphSymbol): string {
  return symbol.identifier.precise;
}

export function pathOf(symbol: GraphSymbol): string {
  return symbol.pathComponents.join(".");
}

function textOf(symbol: GraphSymbol): string {
  return symbol.declarationFragments.map((fragment) => fragment.spelling).join("");
}

/** The graph prints no access level, and one must follow the attributes. */
export function textWithAccess(symbol: GraphSymbol, access: string): string {
  return textOf(symbol).replace(/^(?:@\w+(?:\([^)]*\))?\s+)*/, `$&${access} `);
}

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
