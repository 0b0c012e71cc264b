/**
 * `@DependencyClient` and `@DependencyEndpoint`, of swift-dependencies. An endpoint is a variable of function type.
 * One whose parameters have names gets a method with those as labels. The client gets an initializer that takes every
 * endpoint, and one that takes none.
 */
import type { Declaration, FunctionTypeNode, TypeNode } from "../../../syntax/tree.js";
import {
  type MacroModel,
  type Property,
  type Site,
  activeMembersOf,
  exportedAccess,
  from,
  hasAttribute,
  isStoredInstanceProperty,
  propertyOf,
  quoted,
} from "../model.js";

const MODULES = ["DependenciesMacros", "ComposableArchitecture"];
const LITERAL_TYPES: Record<string, string | undefined> = {
  integer: "Int",
  float: "Double",
  boolean: "Bool",
  string: "String",
};

export const DEPENDENCY_CLIENT: MacroModel = {
  name: "DependencyClient",
  modules: MODULES,
  memberAttributes(_, member) {
    const property = propertyOf(member);
    return property && isEndpoint(property) && !hasAttribute(member, "DependencyEndpoint")
      ? "@DependencyEndpoint"
      : undefined;
  },
  members(site) {
    const properties = activeMembersOf(site.declaration.members)
      .flatMap((member) => propertyOf(member) ?? [])
      .filter(isInitialized);
    if (!properties.some(isEndpoint)) return "";
    const isExported = properties.every(({ declaration }) => exportedAccess(declaration));
    const access = isExported ? exportedAccess(properties[0].declaration) : "";
    return [properties, properties.filter((property) => !isEndpoint(property))]
      .map((taken) => `${access}init(${taken.map((property) => parameterFor(site, property)).join(", ")})`)
      .join("\n");
  },
};

export const DEPENDENCY_ENDPOINT: MacroModel = {
  name: "DependencyEndpoint",
  modules: MODULES,
  peers(site, { name, namePos, declaration, type }) {
    const signature = functionTypeOf(type);
    const renamed = site.attribute.args?.find(({ label }) => label === "method")?.value;
    if (!signature || !(renamed || signature.parameters.some((parameter) => parameter.name))) return "";
    const parameters = signature.parameters.map(
      (each, index) =>
        `${each.name ? quoted(each.name) : "_"} p${index}: ${site.text(each.type)}${each.variadic ? "..." : ""}`,
    );
    const { async, throws, thrownType } = signature.effects;
    const effects = `${async ? "async" : ""} ${throws ?? ""}${thrownType ? `(${site.text(thrownType)})` : ""}`;
    const method = quoted(renamed?.kind === "string" ? renamed.value.replaceAll("`", "") : name);
    return `${from(namePos, declaration)} ${exportedAccess(declaration)}func ${method}(${parameters.join(", ")}) ${effects} -> ${site.text(signature.result)}`;
  },
};

function functionTypeOf(type: TypeNode | undefined): FunctionTypeNode | undefined {
  const bare = type?.kind === "attributedType" ? type.base : type;
  return bare?.kind === "functionType" ? bare : undefined;
}

function isEndpoint(property: Property): boolean {
  const { declaration, type } = property;
  const isVariable = isStoredInstanceProperty(property) && !declaration.isLet;
  return isVariable && !!functionTypeOf(type) && !hasAttribute(declaration, "DependencyEndpointIgnored");
}

function isInitialized(property: Property): boolean {
  const { declaration, initializer } = property;
  const isFixed = initializer && (declaration.isLet || declaration.access === "private");
  return isStoredInstanceProperty(property) && !isFixed && !hasAttribute(declaration, "DependencyEndpointIgnored");
}

function parameterFor(site: Site<Declaration>, property: Property): string {
  const { name, type, initializer } = property;
  const written = type ? site.text(type) : (LITERAL_TYPES[initializer?.kind ?? ""] ?? "_");
  const value = initializer ? site.text(initializer) : type?.kind === "optionalType" ? "nil" : undefined;
  const escaping = functionTypeOf(type) ? "@escaping " : "";
  return `${quoted(name)}: ${escaping}${written}${value && !isEndpoint(property) ? ` = ${value}` : ""}`;
}
