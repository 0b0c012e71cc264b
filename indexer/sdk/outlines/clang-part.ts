/** Gives the declarations of an outline's `clang/` folder their Clang USRs, and the members that Swift adds on import. */
import { capitalized, inferredSelector } from "../../semantics/declarations/selectors.js";
import { type NominalDeclaration, type TypeNode, Modifier } from "../../syntax/tree.js";
import { type CatalogDeclaration, filingName } from "../format/contents.js";
import { attribute, readOutline } from "./source.js";

const NAMING_ATTRIBUTES = new Set(["objc", "_c", "_cEnum", "_cTypedef", "_cAnonymous", "_cMacro", "_usr"]);

/** An imported type, as its members need to know it. */
export interface ClangType {
  kind: "class" | "protocol" | "enum" | "options" | "typedef" | "struct" | "foreignClass" | "errorStruct";
  name: string;
  usr: string;
  /** What the C names of its constants start with. */
  prefix: string;
}

/** Imported types by their dotted Swift names. */
export type ClangTypes = Map<string, ClangType>;

function argumentOf(node: CatalogDeclaration, ...names: string[]): string | undefined {
  const found = node.attributes.find(({ name }) => names.includes(name));
  return found && (found.argumentText?.trim().replace(/^"(.*)"$/, "$1") ?? "");
}

function dottedName(type: TypeNode): string {
  if (type.kind !== "namedType") return "";
  return type.base ? `${dottedName(type.base)}.${type.name}` : type.name;
}

function pathOf(node: CatalogDeclaration, outer: string): string {
  return node.kind === "extension" ? dottedName(node.extended) : (outer && `${outer}.`) + filingName(node);
}

function kindOf(node: NominalDeclaration): ClangType["kind"] {
  const isTypedef = argumentOf(node, "_cTypedef") !== undefined;
  if (node.kind === "protocol") return "protocol";
  if (node.kind === "class") return isTypedef ? "foreignClass" : "class";
  if (isTypedef) return "typedef";
  if (node.kind === "enum") return "enum";
  if (argumentOf(node, "_cErrorStruct") !== undefined) return "errorStruct";
  const isEnum = argumentOf(node, "_cEnum") !== undefined || node.inherited.map(dottedName).includes("OptionSet");
  return isEnum ? "options" : "struct";
}

function describeType(node: NominalDeclaration, outerName: string): ClangType {
  const written = argumentOf(node, "objc", "_c", "_cEnum", "_cTypedef", "_cAnonymous") ?? "";
  const name = /^(\w+)\s*(?:,|$)/.exec(written)?.[1] ?? outerName + node.name;
  const prefix = /prefix:\s*(\w*)/.exec(written)?.[1] ?? name;
  const kind = kindOf(node);
  const anonymous = argumentOf(node, "_cAnonymous") === undefined ? "" : "A";
  const tags = { class: "objc(cs)", protocol: "objc(pl)", typedef: "@T@", foreignClass: "@T@", errorStruct: "" };
  const tag =
    kind === "enum" || kind === "options" ? `@E${anonymous}@` : kind === "struct" ? `@S${anonymous}@` : tags[kind];
  return { kind, name, prefix, usr: argumentOf(node, "_usr") ?? (tag && `c:${tag}${name}`) };
}

/** An extension may be of a type of another file or module, so all types are collected before any member is named. */
export function collectClangTypes(declarations: readonly CatalogDeclaration[], types: ClangTypes, outer = ""): void {
  for (const node of declarations) {
    if (!("members" in node)) continue;
    const path = pathOf(node, outer);
    if (node.kind !== "extension")
      types.set(path, describeType(node, types.get(outer)?.name ?? outer.replaceAll(".", "")));
    collectClangTypes(node.members as CatalogDeclaration[], types, path);
  }
}

export function withClangUsrs(
  declarations: readonly CatalogDeclaration[],
  types: ClangTypes,
  outer = "",
): CatalogDeclaration[] {
  const owner = types.get(outer);
  return declarations.map((node) => {
    const attributes = node.attributes.filter(({ name }) => !NAMING_ATTRIBUTES.has(name));
    if (!("members" in node)) {
      const usr = argumentOf(node, "_usr") ?? (outer ? memberUsr(node, owner, outer) : globalUsr(node));
      // A factory method is no designated initializer.
      const isFactory = node.kind === "init" && usr !== undefined && !usr.includes("(im)");
      if (!usr && filingName(node) === "rawValue") attributes.push(attribute("_implicit"));
      return { ...node, attributes, usr, modifiers: node.modifiers | (isFactory ? Modifier.Convenience : 0) };
    }
    const path = pathOf(node, outer);
    const members = withClangUsrs(node.members as CatalogDeclaration[], types, path);
    if (node.kind === "extension") return { ...node, attributes, members };
    const type = describeType(node, owner?.name ?? outer.replaceAll(".", ""));
    return withImportedMembers({ ...node, attributes, members, usr: type.usr || undefined }, type);
  });
}

function globalUsr(node: CatalogDeclaration, name = argumentOf(node, "_c") || filingName(node)): string {
  const macro = argumentOf(node, "_cMacro");
  if (macro !== undefined) return `c:@macro@${macro || name}`;
  return `c:@${node.kind === "typealias" ? "T@" : node.kind === "variable" ? "" : "F@"}${name}`;
}

/** Undefined for a member that Swift makes up, which has a mangled USR. */
function memberUsr(node: CatalogDeclaration, owner: ClangType | undefined, outer: string): string | undefined {
  const name = filingName(node);
  const written = argumentOf(node, "_c");
  const isStatic = node.kind === "enumCase" || (node.modifiers & (Modifier.Static | Modifier.Class)) !== 0;
  const isConstant = isStatic && (node.kind === "variable" || node.kind === "enumCase");
  if (node.kind === "typealias")
    return written === undefined && name === "RawValue"
      ? undefined
      : globalUsr(node, written || (owner?.name ?? outer.replaceAll(".", "")) + name);
  if (isConstant && (owner?.kind === "enum" || owner?.kind === "options") && argumentOf(node, "_cMacro") === undefined)
    return `${owner.usr}@${written || owner.prefix + capitalized(name)}`;
  if (written !== undefined || argumentOf(node, "_cMacro") !== undefined)
    return node.kind === "variable" && !isStatic ? `c:@F@${written}` : globalUsr(node);
  switch (owner?.kind) {
    case "class":
    case "protocol":
      return owner.usr + objectiveCMember(node, isStatic);
    case "typedef":
      return isConstant ? `c:@${owner.prefix}${capitalized(name)}` : undefined;
    case "struct":
      return node.kind === "variable" && !isStatic ? `${owner.usr}@FI@${name}` : undefined;
    default:
      return undefined;
  }
}

function objectiveCMember(node: CatalogDeclaration, isStatic: boolean): string {
  const written = argumentOf(node, "objc")?.replace(/\s/g, "");
  if (node.kind === "variable") {
    const [{ type }] = node.bindings;
    const name = filingName(node);
    // A Boolean property is imported under the name of its getter.
    const isGetterName = type && dottedName(type) === "Bool" && /^is[A-Z]/.test(name);
    return `(${isStatic ? "cpy" : "py"})${written || (isGetterName ? name[2].toLowerCase() + name.slice(3) : name)}`;
  }
  const selector = written || ("parameters" in node ? inferredSelector(node) : filingName(node));
  return `(${isStatic || selector.startsWith("+") ? "cm" : "im"})${selector.replace("+", "")}`;
}

function namedType(name: string): TypeNode {
  return { kind: "namedType", pos: -1, end: -1, base: undefined, name, namePos: -1, args: undefined };
}

/** A declaration from a template, in which each `T` is the next of `types`. */
function made(template: string, types: readonly TypeNode[]): CatalogDeclaration {
  const [holder] = readOutline(`struct S { ${template} }`).declarations;
  const node = (holder as NominalDeclaration).members[0] as CatalogDeclaration;
  if (node.kind === "variable") return { ...node, bindings: [{ ...node.bindings[0], type: types[0] }] };
  if (node.kind === "typealias") return { ...node, type: types[0] };
  return "parameters" in node
    ? { ...node, parameters: node.parameters.map((each, i) => ({ ...each, type: types[i] })) }
    : node;
}

function withImportedMembers(node: NominalDeclaration, { kind }: ClangType): NominalDeclaration {
  const members = [...(node.members as CatalogDeclaration[])];
  const add = (template: string, ...types: TypeNode[]): void => {
    const added = made(template, types);
    if (!members.some((member) => fullNameOf(member) === fullNameOf(added))) members.push(added);
  };
  const fields = members.flatMap((member) =>
    member.kind === "variable" && !(member.modifiers & Modifier.Static) && !member.usr?.includes("@F@")
      ? { name: filingName(member), type: member.bindings[0].type ?? namedType("Any") }
      : [],
  );
  const rawType = kind === "enum" ? node.inherited.at(0) : fields.find(({ name }) => name === "rawValue")?.type;
  let conformances: string[] = [];
  if (kind === "struct") {
    add("init()");
    if (fields.length)
      add(`init(${fields.map(({ name }) => `\`${name}\`: T`).join()})`, ...fields.map(({ type }) => type));
  } else if (rawType && (kind === "enum" || kind === "options" || kind === "typedef")) {
    add(`init${kind === "enum" ? "?" : ""}(rawValue: T)`, rawType);
    add("@_implicit var rawValue: T { get }", rawType);
    add("typealias RawValue = T", rawType);
    conformances = kind === "options" ? ["RawRepresentable", "Equatable"] : ["RawRepresentable", "Hashable"];
  } else if (kind === "foreignClass" && !node.inherited.length) conformances = ["Hashable"];
  const stated = node.inherited.map(dottedName);
  const inherited = [...node.inherited, ...conformances.filter((name) => !stated.includes(name)).map(namedType)];
  return { ...node, members, inherited };
}

/** The base name with the labels. */
export function fullNameOf(node: CatalogDeclaration): string {
  const labels = "parameters" in node ? `(${node.parameters.map(({ label }) => `${label ?? "_"}:`).join("")})` : "";
  return filingName(node) + labels;
}
