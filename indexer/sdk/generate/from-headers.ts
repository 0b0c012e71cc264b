/** Adds what a module's headers declare to its catalog. */
import { basename } from "node:path";
import { named } from "../../clang/importer/nodes.js";
import type { ModuleHeaders } from "../../clang/module-headers.js";
import type { SdkHeaders } from "../../clang/sdk-headers.js";
import { LineTable } from "../../syntax/lines.js";
import type { Declaration, Statement, TypeNode } from "../../syntax/tree.js";
import { type CatalogDeclaration, isCatalogDeclaration } from "../format/contents.js";
import type { Conversion } from "./from-interface.js";

const TYPE_USR = /^c:(?:objc\(cs\)|@(?:[SUE]A?|T)@)([^@(]+)$/;

/** The SDK that a folder or a target's name stands for. Apple's folders are named `iPhoneOS.sdk` and so on. */
export function sdkPlatform(folder: string, target = ""): string {
  const patterns = {
    Linux: /linux/i,
    iOS: /iphone|-ios/i,
    tvOS: /appletv|-tvos/i,
    watchOS: /watch/i,
    visionOS: /xros|xrsim/i,
  };
  const named = (text: string): string | undefined => Object.entries(patterns).find(([, each]) => each.test(text))?.[0];
  return named(target) ?? named(basename(folder)) ?? "macOS";
}

function statementsOf(headers: ModuleHeaders | undefined): Statement[] {
  return [...(headers?.trees.values() ?? [])].flatMap(({ statements }) => statements);
}

/** A catalog files an extension under its type's Swift name, where a header's tree has the C name. */
function swiftPaths(statements: readonly Statement[]): (type: TypeNode) => string | undefined {
  const types = new Map<string, { name: string; outer: TypeNode | string | undefined }>();
  const visit = (node: Statement, outer: TypeNode | string | undefined): void => {
    if (!("members" in node)) return;
    const cName = TYPE_USR.exec(node.usr ?? "")?.[1];
    if (node.kind !== "extension" && cName) types.set(cName, { name: node.name, outer });
    for (const member of node.members) visit(member, node.kind === "extension" ? node.extended : node.name);
  };
  for (const statement of statements) visit(statement, undefined);
  const pathOf = (type: TypeNode, seen: TypeNode[]): string | undefined => {
    if (type.kind !== "namedType" || seen.includes(type)) return undefined;
    const { name, outer } = types.get(type.name) ?? { name: type.name, outer: undefined };
    const prefix = typeof outer === "object" ? pathOf(outer, [...seen, type]) : outer;
    return prefix === undefined ? name : `${prefix}.${name}`;
  };
  return (type) => (type.kind === "namedType" && types.has(type.name) ? pathOf(type, []) : undefined);
}

/** `swiftPart` is from the module's `.swiftinterface`, if it has one. */
export function withHeaders(
  name: string,
  sdk: SdkHeaders,
  swiftPart: Conversion | undefined,
  target = "",
): Conversion | undefined {
  const headers = sdk.headersOf(name);
  if (!headers) return swiftPart;
  const statements = statementsOf(headers) as Declaration[];
  const pathOf = swiftPaths([
    ...[...headers.imports].flatMap((each) => statementsOf(sdk.headersOf(each))),
    ...statements,
  ]);
  const declarations = statements.filter(isCatalogDeclaration).map((node): CatalogDeclaration => {
    const path = node.kind === "extension" ? pathOf(node.extended) : undefined;
    return node.kind === "extension" && path ? { ...node, extended: named(path) } : node;
  });

  const included = new Set(statements.flatMap((node) => (node.kind === "import" ? node.path[0].name : [])));
  const isModule = (each: string): boolean => /^\w+$/.test(each);
  const warnings = [
    ...(sdk.warnings.get(name) ?? []),
    ...[...included].flatMap((each) => (isModule(each) ? [] : `the header ${each} was not found`)),
    ...[...headers.trees].flatMap(([path, { text, diagnostics }]) => {
      const lines = new LineTable(diagnostics.length > 0 ? text : "");
      return diagnostics.map(({ pos, message }) => `${basename(path)}:${lines.line(pos)}: ${message}`);
    }),
  ];
  const swift = swiftPart?.contents;
  const imports = [
    ...[...included].filter(isModule).map((each) => ({ name: each, exported: true })),
    ...(swift?.imports.filter((each) => !included.has(each.name)) ?? []),
  ];
  const origin = swift?.origin ?? { compiler: "", target, source: "headers" };
  return {
    contents: {
      name,
      isClang: false,
      origin,
      imports,
      declarations: [...declarations, ...(swift?.declarations ?? [])],
    },
    warnings: [...warnings, ...(swiftPart?.warnings ?? [])],
  };
}
