import type { Accessor, Attribute, Declaration, Statement } from "../../syntax/tree.js";
import { type CatalogDeclaration, filingName } from "../format/contents.js";

/** They steer code generation and nothing else, and SourceKit does not show them. */
const IMPLEMENTATION_ATTRIBUTES = new Set([
  "_alignment",
  "_alwaysEmitConformanceMetadata",
  "_cdecl",
  "_effects",
  "_extern",
  "_fixed_layout",
  "_hasInitialValue",
  "_noMetadata",
  "_objc_non_lazy_realization",
  "_optimize",
  "_rawLayout",
  "_silgen_name",
  "_specialize",
  "_specializeExtension",
]);

/**
 * The declarations that a client can see, one name each, with `#if` resolved. An internal type stays, without its
 * internal members, where one of them mentions it: `Array.filter` is a public member of an internal protocol.
 */
export function publicDeclarations(statements: Statement[]): CatalogDeclaration[] {
  const declarations = allDeclarations(statements);
  const hidden = new Set(declarations.filter((node) => isType(node) && !isPublic(node)).map(filingName));
  // Each round keeps the internal types that the last one mentioned, and those may mention more.
  for (let mentioned = new Set<string>(); ;) {
    const kept = select(declarations, false, { mentioned, hidden });
    const nowMentioned = new Set<string>();
    collectTypeNames(kept, nowMentioned);
    if (nowMentioned.size === mentioned.size) return kept;
    mentioned = nowMentioned;
  }
}

/** The statements of the clauses that `#if` selects, in place of each `#if`. */
export function activeStatements(statements: Statement[]): Statement[] {
  return statements.flatMap((node) =>
    node.kind === "ifConfig" ? activeStatements(node.clauses.find((clause) => clause.active)?.items ?? []) : [node],
  );
}

/** Whatever their access. */
export function allDeclarations(statements: Statement[]): CatalogDeclaration[] {
  return activeStatements(statements).flatMap(splitByName).map(withApiAttributes);
}

function splitByName(node: Statement): CatalogDeclaration[] {
  switch (node.kind) {
    case "variable":
      // In `var a, b: Int` the type of `b` serves both.
      return node.bindings.flatMap((binding, index) => {
        const type = node.bindings.slice(index).find((later) => later.type)?.type;
        const accessors = binding.accessors.map(withApiAttributes<Accessor>);
        return binding.pattern.kind === "binding" ? [{ ...node, bindings: [{ ...binding, type, accessors }] }] : [];
      });
    case "enumCase":
      return node.elements.map((element) => ({ ...node, elements: [element] }));
    case "struct":
    case "class":
    case "enum":
    case "protocol":
    case "actor":
    case "extension":
      return [{ ...node, members: allDeclarations(node.members) }];
    case "subscript":
      return [{ ...node, accessors: node.accessors.map(withApiAttributes<Accessor>) }];
    case "func":
    case "init":
    case "macro":
    case "typealias":
    case "associatedtype":
    case "operator":
    case "precedenceGroup":
      return [node];
    default:
      return [];
  }
}

function withApiAttributes<Node extends { attributes: Attribute[] }>(node: Node): Node {
  const attributes = node.attributes.filter(({ name }) => !IMPLEMENTATION_ATTRIBUTES.has(name));
  return { ...node, attributes };
}

interface TypeNames {
  /** Those that the declarations kept so far refer to. */
  mentioned: Set<string>;
  /** The module's top-level types that are not public. */
  hidden: Set<string>;
}

/** `unmarkedIsPublic` holds where a member without an access level is as visible as its container. */
function select(declarations: Declaration[], unmarkedIsPublic: boolean, names: TypeNames): CatalogDeclaration[] {
  return (declarations as CatalogDeclaration[])
    .filter((node) => isWanted(node, unmarkedIsPublic, names))
    .map((node) => {
      if (!("members" in node)) return node;
      const membersInherit = (node.kind === "protocol" || node.kind === "extension") && isPublic(node);
      const members = select(node.members, membersInherit, names);
      return { ...node, members: node.kind === "enum" && !isPublic(node) ? members.filter(isType) : members };
    })
    .filter((node) => node.kind !== "extension" || node.members.length > 0 || node.inherited.length > 0);
}

function isWanted(node: CatalogDeclaration, unmarkedIsPublic: boolean, { mentioned, hidden }: TypeNames): boolean {
  switch (node.kind) {
    case "operator":
    case "precedenceGroup":
    case "enumCase":
    case "associatedtype":
      return true;
    case "extension":
      return !hidden.has(filingName(node)) || mentioned.has(filingName(node));
    default:
      if (isPublic(node) || (unmarkedIsPublic && node.access === undefined)) return true;
      return isType(node) && mentioned.has(filingName(node));
  }
}

function isPublic(node: Declaration): boolean {
  return node.kind !== "ifConfig" && (node.access === "public" || node.access === "open");
}

function isType(node: Declaration): boolean {
  return node.kind === "typealias" || ("members" in node && node.kind !== "extension");
}

/** Visits plain data, since types stand in a dozen kinds of node. Initial values are not part of the API. */
function collectTypeNames(value: unknown, names: Set<string>): void {
  if (typeof value !== "object" || value === null) return;
  const node = value as Record<string, unknown>;
  if (node.kind === "namedType") names.add(node.name as string);
  for (const key in node) if (key !== "initializer" && key !== "defaultValue") collectTypeNames(node[key], names);
}
