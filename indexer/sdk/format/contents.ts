import type { Declaration, TypeNode } from "../../syntax/tree.js";

export interface CatalogOrigin {
  compiler: string;
  target: string;
  /** `swiftinterface`, `swiftmodule` or `symbolgraph`. */
  source: string;
}

export interface CatalogHeader {
  name: string;
  isClang: boolean;
  origin: CatalogOrigin;
  imports: { name: string; exported: boolean }[];
}

/** What a catalog can hold. A variable binds one name, and a case declaration has one element. */
export type CatalogDeclaration = Exclude<Declaration, { kind: "import" | "ifConfig" | "macroDeclaration" }>;

export interface CatalogContents extends CatalogHeader {
  declarations: CatalogDeclaration[];
}

export function isCatalogDeclaration(declaration: Declaration): declaration is CatalogDeclaration {
  return declaration.kind !== "import" && declaration.kind !== "ifConfig" && declaration.kind !== "macroDeclaration";
}

/** The name that a declaration is filed under; for an extension, that of the extended type. */
export function filingName(declaration: CatalogDeclaration): string {
  switch (declaration.kind) {
    case "extension":
      return ownName(declaration.extended);
    case "enumCase":
      return declaration.elements[0].name;
    case "variable": {
      const { pattern } = declaration.bindings[0];
      return pattern.kind === "binding" ? pattern.name : "_";
    }
    default:
      return declaration.name;
  }
}

function ownName(type: TypeNode): string {
  switch (type.kind) {
    case "namedType":
      return type.name;
    case "arrayType":
      return "Array";
    case "dictionaryType":
      return "Dictionary";
    case "optionalType":
      return "Optional";
    default:
      return "_";
  }
}
