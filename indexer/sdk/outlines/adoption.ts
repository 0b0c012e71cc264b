/** `@_adopt import`: takes over, from a catalog of Linux, the declarations that Apple's module has too. */
import type { SdkModule } from "../../semantics/model/inputs.js";
import type { Declaration, ImportDeclaration, TypeNode } from "../../syntax/tree.js";
import { type CatalogDeclaration, filingName } from "../format/contents.js";
import { fullNameOf } from "./clang-part.js";

/** The module that holds, on Apple's platforms, what Linux has in these. */
const APPLE_COUNTERPARTS: ReadonlyMap<string, string> = new Map([
  ["FoundationEssentials", "Foundation"],
  ["FoundationInternationalization", "Foundation"],
  ["FoundationNetworking", "Foundation"],
  ["FoundationXML", "Foundation"],
  ["Glibc", "Darwin"],
  ["SwiftGlibc", "Darwin"],
  ["CDispatch", "Dispatch"],
]);

export function isAdoption(node: ImportDeclaration): boolean {
  return node.attributes.some(({ name }) => name === "_adopt");
}

function listed({ attributes }: ImportDeclaration, label: string): string[] | undefined {
  const text = attributes.find(({ name }) => name === "_adopt")?.argumentText ?? "";
  const list = new RegExp(`\\b${label}:(.*?)(?:,\\s*\\w+:|$)`, "s").exec(text)?.[1];
  return list?.split(",").map((name) => name.trim());
}

/** The names of a dotted type, without the module's. */
function namesOf(type: TypeNode | undefined, isModule: (name: string) => boolean): string[] {
  if (type?.kind !== "namedType") return [];
  return type.base || !isModule(type.name) ? [...namesOf(type.base, isModule), type.name] : [];
}

/** A plain copy, with its members decoded and its types in Apple's modules. */
function copied(node: Declaration, source: string, adopter: string): CatalogDeclaration {
  const visit = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(visit);
    if (typeof value !== "object" || value === null) return value;
    const part = value as Record<string, unknown> & Partial<Declaration & { kind: "extension" }>;
    const lazy = part.lazyMembers;
    const whole = lazy ? { ...part, members: lazy.names.map((_, i) => lazy.at(i)), lazyMembers: undefined } : part;
    const copy = Object.fromEntries(Object.entries(whole).map(([key, each]) => [key, visit(each)]));
    const { base } = copy as { base?: TypeNode };
    if (copy.kind === "namedType" && base?.kind === "namedType" && !base.base)
      base.name = base.name === source ? adopter : (APPLE_COUNTERPARTS.get(base.name) ?? base.name);
    return copy;
  };
  return visit(node) as CatalogDeclaration;
}

/** What the outline declares itself is left out: top-level names, and members by their type and full name. */
export function adoptedDeclarations(
  adopter: string,
  adoptions: readonly ImportDeclaration[],
  own: readonly CatalogDeclaration[],
  catalogOf: (module: string) => SdkModule,
  isModule: (name: string) => boolean,
): CatalogDeclaration[] {
  const ownNames = new Set(own.filter(({ kind }) => kind !== "extension").map(fullNameOf));
  const pathOf = (node: CatalogDeclaration, outer: string[]): string[] =>
    node.kind === "extension" ? namesOf(node.extended, isModule) : [...outer, filingName(node)];
  const replaced = new Set(
    own.flatMap((node) =>
      node.kind === "extension"
        ? (node.members as CatalogDeclaration[]).map((member) => [...pathOf(node, []), fullNameOf(member)].join("."))
        : [],
    ),
  );
  const taken = new Set<Declaration>();
  return adoptions.flatMap((adoption) => {
    const [source, only] = adoption.path.map(({ name }) => name);
    const catalog = catalogOf(source);
    const except = listed(adoption, "except") ?? [];
    const extended = listed(adoption, "extensions");
    const isLeftOut = (path: string[]): boolean =>
      ownNames.has(path[0]) ||
      path.some((_, i) => [path.slice(0, i + 1).join(".")].some((name) => replaced.has(name) || except.includes(name)));
    const isWanted = (name: string, isExtension: boolean): boolean =>
      only ? name === only : !extended || (isExtension && extended.includes(name));
    const pruned = (node: CatalogDeclaration, outer: string[]): CatalogDeclaration[] => {
      const path = pathOf(node, outer);
      if (!("members" in node))
        return isLeftOut([...outer, fullNameOf(node)]) || except.includes(path.join(".")) ? [] : [node];
      if (isLeftOut(path)) return [];
      return [{ ...node, members: (node.members as CatalogDeclaration[]).flatMap((member) => pruned(member, path)) }];
    };
    const declarations = [
      ...catalog.topLevelNames().flatMap((name) => (isWanted(name, false) ? catalog.topLevel(name) : [])),
      ...catalog
        .extendedTypeNames()
        .flatMap((name) => catalog.extensions(name))
        .filter((node) => isWanted(pathOf(node, [])[0], true)),
    ];
    return declarations
      .filter((node) => !taken.has(node) && taken.add(node))
      .flatMap((node) => pruned(copied(node, source, adopter), []));
  });
}
