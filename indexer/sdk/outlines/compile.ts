/** Compiles the outlines of Apple's frameworks into catalogs. docs/sdk.md describes how they are written. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Sdk, SdkModule } from "../../semantics/model/inputs.js";
import type { ImportDeclaration, TypeNode } from "../../syntax/tree.js";
import type { CatalogContents, CatalogDeclaration } from "../format/contents.js";
import { OUTLINE_SOURCE } from "../folders.js";
import { adoptedDeclarations, isAdoption } from "./adoption.js";
import { type ClangTypes, collectClangTypes, withClangUsrs } from "./clang-part.js";
import { withDerivedEquality } from "./derived-members.js";
import { readOutline } from "./source.js";

/** The text of each file of each module, by the file's path in the module's folder. */
export type OutlineTexts = ReadonlyMap<string, ReadonlyMap<string, string>>;

export interface CompiledOutlines {
  catalogs: CatalogContents[];
  errors: string[];
}

interface Parts {
  name: string;
  imports: ImportDeclaration[];
  clang: CatalogDeclaration[];
  swift: CatalogDeclaration[];
}

export function readOutlineFolder(folder: string): OutlineTexts {
  const filesOf = (module: string): [string, string][] =>
    readdirSync(join(folder, module), { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(".swift"))
      .sort()
      .map((path) => [path.replaceAll("\\", "/"), readFileSync(join(folder, module, path), "utf8")]);
  const modules = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return new Map(
    modules
      .map(({ name }) => name)
      .sort()
      .map((name) => [name, new Map(filesOf(name))]),
  );
}

/** `linux` has the catalogs that outlines adopt from. */
export function compileOutlines(texts: OutlineTexts, linux: Sdk): CompiledOutlines {
  const errors: string[] = [];
  const modules = [...texts].map(([name, files]): Parts => {
    const parts: Parts = { name, imports: [], clang: [], swift: [] };
    for (const [path, text] of files) {
      const source = readOutline(text);
      errors.push(...source.errors.map((error) => `${name}/${path}:${error}`));
      parts.imports.push(...source.imports);
      (path.startsWith("clang/") ? parts.clang : parts.swift).push(...source.declarations);
    }
    return parts;
  });
  const catalogOf = (name: string): SdkModule => {
    const catalog = linux.module(name);
    if (!catalog) throw new Error(`an outline adopts ${name}, of which there is no catalog`);
    return catalog;
  };
  const aliased = aliasedTypes(modules);
  const typesOf = clangTypesByModule(modules);
  const catalogs = modules.map(({ name, imports, clang, swift }): CatalogContents => {
    const written = [...withClangUsrs(clang, typesOf(name)), ...swift.map(withDerivedEquality)];
    const own = written.map((node) => extendingNominal(node, aliased));
    const isModule = (each: string): boolean => each !== "XCTest" && linux.module(each) !== undefined;
    const declarations = [...own, ...adoptedDeclarations(name, imports.filter(isAdoption), own, catalogOf, isModule)];
    const imported = imports.filter((node) => !isAdoption(node));
    const isExported = (module: string): boolean =>
      imported.some(
        ({ path, attributes }) => path[0].name === module && attributes.some((each) => each.name === "_exported"),
      );
    return {
      name,
      isClang: false,
      origin: { compiler: "", target: "apple", source: OUTLINE_SOURCE },
      imports: [...new Set(imported.map(({ path }) => path[0].name))].map((name) => ({
        name,
        exported: isExported(name),
      })),
      declarations,
    };
  });
  return { catalogs, errors };
}

/** A module's own types win over namesakes elsewhere, as UIKit's `NSLayoutConstraint` does over AppKit's. */
function clangTypesByModule(modules: readonly Parts[]): (module: string) => ClangTypes {
  const all: ClangTypes = new Map();
  // The default name of a type in an extension starts with that of the extended type, which the first round finds.
  for (let round = 0; round < 2; round++) for (const { clang } of modules) collectClangTypes(clang, all);
  return (module) => {
    const types = new Map(all);
    collectClangTypes(modules.find(({ name }) => name === module)?.clang ?? [], types);
    return types;
  };
}

/** The top-level aliases of plain types, unless some module has a type of that name. */
function aliasedTypes(modules: readonly Parts[]): Map<string, TypeNode> {
  const declarations = modules.flatMap(({ clang, swift }) => [...clang, ...swift]);
  const aliased = new Map<string, TypeNode>();
  for (const node of declarations)
    if (node.kind === "typealias" && node.type?.kind === "namedType" && !node.type.args)
      aliased.set(node.name, node.type);
  for (const node of declarations) if ("members" in node && node.kind !== "extension") aliased.delete(node.name);
  return aliased;
}

/** A catalog files an extension under the name of the type itself, never under an alias of it. */
function extendingNominal(node: CatalogDeclaration, aliased: ReadonlyMap<string, TypeNode>): CatalogDeclaration {
  if (node.kind !== "extension" || node.extended.kind !== "namedType" || node.extended.base) return node;
  return { ...node, extended: aliased.get(node.extended.name) ?? node.extended };
}
