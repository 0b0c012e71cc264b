import { parseSourceFile } from "../../syntax/parser.js";
import type { SourceFile, Statement, TypeNode } from "../../syntax/tree.js";
import {
  type CatalogContents,
  type CatalogDeclaration,
  type CatalogHeader,
  type CatalogOrigin,
  filingName,
} from "../format/contents.js";
import { activeStatements, publicDeclarations } from "./api-facts.js";

export interface Conversion {
  contents: CatalogContents;
  /** What could not be read, and so is missing from the contents. */
  warnings: string[];
}

/** The catalog of a module, from the text of its `.swiftinterface`. `origin` overrides what its header says. */
export function catalogFromInterface(name: string, text: string, origin: Partial<CatalogOrigin> = {}): Conversion {
  // An interface has `#if` only to hide newer syntax from older compilers, so the first clause is the true one.
  const file = parseSourceFile(text, { isActive: () => true, skipBodies: true });
  const declarations = extendingNominals(publicDeclarations(file.statements), name);
  if (shadowsModule(declarations, name)) dropQualifier(declarations, name);
  const contents: CatalogContents = {
    name,
    isClang: false,
    origin: {
      compiler: /^\/\/ swift-compiler-version: (.*)/m.exec(text)?.[1].trim() ?? "",
      target: /^\/\/ swift-module-flags:.* -target (\S+)/m.exec(text)?.[1] ?? "",
      source: "swiftinterface",
      ...origin,
    },
    imports: importsOf(file.statements, name),
    declarations,
  };
  return { contents, warnings: describeDiagnostics(file) };
}

/** An overlay's import of the C module of its own name is left out: one name has one catalog. */
function importsOf(statements: Statement[], moduleName: string): CatalogHeader["imports"] {
  const exportedByName = new Map<string, boolean>();
  for (const node of activeStatements(statements)) {
    if (node.kind !== "import" || node.path[0].name === moduleName) continue;
    const { name } = node.path[0];
    const exported = node.attributes.some((attribute) => attribute.name === "_exported");
    exportedByName.set(name, exported || exportedByName.get(name) === true);
  }
  return [...exportedByName].map(([name, exported]) => ({ name, exported }));
}

/**
 * Makes each extension of one of the module's top-level aliases extend the aliased type. The interface already has the
 * alias's requirements in the extension's `where` clause, in terms of that type's parameters.
 */
function extendingNominals(declarations: CatalogDeclaration[], moduleName: string): CatalogDeclaration[] {
  const aliased = new Map(declarations.flatMap((node) => (node.kind === "typealias" ? [[node.name, node.type]] : [])));
  return declarations.map((node) => {
    if (node.kind !== "extension" || !isQualifiedBy(node.extended, moduleName)) return node;
    const type = aliased.get(filingName(node));
    return type?.kind === "namedType" ? { ...node, extended: { ...type, args: undefined } } : node;
  });
}

function isQualifiedBy(type: TypeNode, moduleName: string): boolean {
  return (
    type.kind === "namedType" && type.base?.kind === "namedType" && !type.base.base && type.base.name === moduleName
  );
}

/** Where a type bears its module's name, as `XCTest` does, `XCTest.XCTestCase` would be read as a member of it. */
function shadowsModule(declarations: CatalogDeclaration[], moduleName: string): boolean {
  return declarations.some((node) => "members" in node && "name" in node && node.name === moduleName);
}

function dropQualifier(value: unknown, moduleName: string): void {
  if (typeof value !== "object" || value === null) return;
  const node = value as Record<string, unknown>;
  if (isQualifiedBy(value as TypeNode, moduleName)) node.base = undefined;
  for (const key in node) dropQualifier(node[key], moduleName);
}

function describeDiagnostics({ text, diagnostics }: SourceFile): string[] {
  return diagnostics.map(({ pos, message }) => `line ${text.slice(0, pos).split("\n").length}: ${message}`);
}
