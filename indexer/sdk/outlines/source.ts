/** Reads one file of an outline into declarations of one name each, with `#if` turned into availability. */
import { evaluateCondition } from "../../syntax/conditions.js";
import { LineTable } from "../../syntax/lines.js";
import { parseSourceFile } from "../../syntax/parser.js";
import type { Attribute, Expression, IfConfig, ImportDeclaration, Statement } from "../../syntax/tree.js";
import { type CatalogDeclaration, isCatalogDeclaration } from "../format/contents.js";

const PLATFORMS = ["macOS", "iOS", "tvOS", "watchOS", "visionOS"];

export interface OutlineSource {
  imports: ImportDeclaration[];
  declarations: CatalogDeclaration[];
  /** Each starts with its line and column. */
  errors: string[];
}

export function attribute(name: string, argumentText?: string): Attribute {
  return { pos: -1, end: -1, name, argumentText, type: undefined, args: undefined };
}

export function readOutline(text: string): OutlineSource {
  const { statements, diagnostics } = parseSourceFile(text, { isActive: () => true, skipBodies: true });
  const lines = new LineTable(text);
  const source: OutlineSource = { imports: [], declarations: [], errors: [] };
  const report = (pos: number, message: string): void =>
    void source.errors.push(`${lines.line(pos)}:${lines.column(pos)}: ${message}`);
  for (const { pos, message } of diagnostics) report(pos, message);

  const collect = (items: readonly Statement[], platforms: string[], outer: string[]): CatalogDeclaration[] =>
    items.flatMap((node): CatalogDeclaration[] => {
      if (node.kind === "ifConfig")
        return clausePlatforms(node, platforms).flatMap((each, i) => collect(node.clauses[i].items, each, outer));
      if (node.kind === "import") source.imports.push(node);
      else if (!("modifiers" in node) || !isCatalogDeclaration(node)) report(node.pos, "this is not a declaration");
      else if ("body" in node && node.body) report(node.pos, "an outline has no bodies");
      else {
        const absent = outer.filter((each) => !platforms.includes(each));
        const attributes = [
          ...node.attributes,
          ...absent.map((each) => attribute("available", `${each}, unavailable`)),
        ];
        const members = "members" in node ? { members: collect(node.members, platforms, platforms) } : {};
        return splitByName({ ...node, attributes, ...members });
      }
      return [];
    });
  source.declarations = collect(statements, PLATFORMS, PLATFORMS);
  return source;
}

/** The platforms, of those given, that take each clause. */
function clausePlatforms({ clauses }: IfConfig, platforms: string[]): string[][] {
  const chosen = platforms.map((platform) => clauses.findIndex(({ condition }) => holdsOn(platform, condition)));
  return clauses.map((_, index) => platforms.filter((_, i) => chosen[i] === index));
}

function holdsOn(platform: string, condition: Expression | undefined): boolean {
  const canImport = (module: string): boolean =>
    module === "AppKit" ? platform === "macOS" : module !== "UIKit" || platform !== "macOS";
  return (
    !condition || evaluateCondition(condition, { platform, defines: [], languageMode: 5, features: [] }, canImport)
  );
}

function splitByName(node: CatalogDeclaration): CatalogDeclaration[] {
  if (node.kind === "enumCase") return node.elements.map((element) => ({ ...node, elements: [element] }));
  if (node.kind !== "variable") return [node];
  // In `var a, b: Int { get }` the type and the accessors of `b` serve both.
  return node.bindings.map((binding, index) => {
    const typed = node.bindings.slice(index).find((later) => later.type) ?? binding;
    return { ...node, bindings: [{ ...typed, pattern: binding.pattern }] };
  });
}
