/** Constructors for the Swift nodes that imported declarations are made of. Types have no position. */
import { binding, leaf, namedType, NO_EFFECTS, NONE, wrappedType } from "../../syntax/nodes.js";
import type * as Tree from "../../syntax/tree.js";

/** What all declarations have. The positions are -1 for what Swift makes up. */
export interface Head extends Tree.DeclarationHead {
  namePos: number;
}

export const SYNTHESIZED: Head = {
  pos: -1,
  end: -1,
  namePos: -1,
  attributes: NONE,
  modifiers: 0,
  access: "public",
  setterAccess: undefined,
  usr: undefined,
};

export function modified(head: Head, modifiers: number): Head {
  return { ...head, modifiers: head.modifiers | modifiers };
}

/** For a second Swift form of one declaration, whose place in the header the first form has. */
export function unplaced(head: Head): Head {
  return { ...head, pos: -1, end: -1, namePos: -1 };
}

export function attribute(name: string, argumentText?: string): Tree.Attribute {
  return { pos: -1, end: -1, name, argumentText, type: undefined, args: undefined };
}

export const UNAVAILABLE = attribute("available", "*, unavailable");

export function withAttribute(head: Head, name: string, argumentText?: string): Head {
  return { ...head, attributes: [...head.attributes, attribute(name, argumentText)] };
}

/** From a dotted name. */
export function named(path: string, ...args: Tree.TypeNode[]): Tree.TypeNode {
  const dot = path.lastIndexOf(".");
  const base = dot < 0 ? undefined : named(path.slice(0, dot));
  return namedType(base, path.slice(dot + 1), -1, -1, args.length > 0 ? args : undefined);
}

export function standard(name: string, ...args: Tree.TypeNode[]): Tree.TypeNode {
  return named(`Swift.${name}`, ...args);
}

/** Lookup finds it by its C name, whatever Swift calls it. */
export function clangType(name: string, ...args: Tree.TypeNode[]): Tree.TypeNode {
  return named(`__C.${name}`, ...args);
}

export function clangProtocol(name: string): Tree.TypeNode {
  return named(`__C.Protocol.${name}`);
}

export function wrapped(kind: Tree.WrappedTypeNode["kind"], base: Tree.TypeNode): Tree.TypeNode {
  const isPostfix = kind === "optionalType" || kind === "unwrappedType" || kind === "metatype";
  const needsParentheses = isPostfix && /^(function|composition|attributed|any)Type$/.test(base.kind);
  return wrappedType(kind, -1, -1, needsParentheses ? wrappedType("parenType", -1, -1, base) : base);
}

function element(type: Tree.TypeNode): Tree.TupleTypeElement {
  return { label: undefined, name: undefined, type, variadic: false };
}

export function tuple(types: Tree.TypeNode[]): Tree.TypeNode {
  return types.length === 1 ? types[0] : { kind: "tupleType", pos: -1, end: -1, elements: types.map(element) };
}

export function composition(types: Tree.TypeNode[]): Tree.TypeNode {
  return types.length === 1 ? types[0] : { kind: "compositionType", pos: -1, end: -1, types };
}

export function functionType(parameters: Tree.TypeNode[], result: Tree.TypeNode): Tree.TypeNode {
  return { kind: "functionType", pos: -1, end: -1, parameters: parameters.map(element), effects: NO_EFFECTS, result };
}

export function attributed(base: Tree.TypeNode, name: string, argumentText?: string): Tree.TypeNode {
  const added = attribute(name, argumentText);
  if (base.kind === "attributedType") return { ...base, attributes: [added, ...base.attributes] };
  return { kind: "attributedType", pos: -1, end: -1, attributes: [added], specifiers: NONE, base };
}

/** An empty label is none. */
export function parameter(label: string, name: string, type: Tree.TypeNode, defaultText?: string): Tree.Parameter {
  return {
    pos: -1,
    end: -1,
    attributes: NONE,
    label: label || undefined,
    labelPos: -1,
    name: name || "_",
    namePos: -1,
    type,
    variadic: false,
    defaultValue: defaultText === undefined ? undefined : leaf("missing", -1, -1),
    defaultText,
  };
}

export function accessor(kind: "get" | "set", selector?: string): Tree.Accessor {
  const attributes = selector === undefined ? NONE : [attribute("objc", selector)];
  const rest = { modifiers: 0, parameter: undefined, effects: NO_EFFECTS, body: undefined };
  return { pos: -1, end: -1, kind, keywordPos: -1, attributes, ...rest };
}

export function callable(
  kind: "func" | "init" | "subscript",
  head: Head,
  name: string,
  parameters: Tree.Parameter[],
  result?: Tree.TypeNode,
): Tree.FunctionDeclaration {
  const generics = { genericParameters: NONE, where: NONE };
  const bodies = { body: undefined, accessors: NONE, definition: undefined };
  return { ...head, kind, name, failable: undefined, parameters, effects: NO_EFFECTS, result, ...generics, ...bodies };
}

export function initializer(parameters: Tree.Parameter[], head = SYNTHESIZED): Tree.FunctionDeclaration {
  return callable("init", head, "init", parameters);
}

/** Stored, unless it has accessors. */
export function variable(
  { namePos, ...head }: Head,
  name: string,
  type: Tree.TypeNode,
  storage: "let" | "var" | Tree.Accessor[],
): Tree.VariableDeclaration {
  const isLet = storage === "let";
  const pattern = binding(name, namePos, namePos < 0 ? -1 : Math.min(namePos + name.length, head.end), isLet);
  const accessors = typeof storage === "string" ? NONE : storage;
  const bindings = [{ pos: namePos, end: head.end, pattern, type, initializer: undefined, accessors }];
  return { ...head, kind: "variable", isLet, bindings };
}

export function enumCase({ namePos, ...head }: Head, name: string, value?: bigint): Tree.EnumCaseDeclaration {
  const rawValue: Tree.Expression | undefined =
    value === undefined ? undefined : { kind: "integer", pos: -1, end: -1, value: String(value) };
  return {
    ...head,
    kind: "enumCase",
    elements: [{ pos: namePos, end: head.end, name, parameters: undefined, rawValue }],
  };
}

export function typeAlias(head: Head, name: string, type: Tree.TypeNode): Tree.TypeAliasDeclaration {
  return { ...head, kind: "typealias", name, genericParameters: NONE, inherited: NONE, where: NONE, type };
}

function memberBlock(inherited: Tree.TypeNode[], members: Tree.Declaration[]): Tree.MemberBlock {
  return { inherited, where: NONE, members, lazyMembers: undefined, openPos: -1 };
}

export function nominal(
  kind: Tree.NominalDeclaration["kind"],
  head: Head,
  name: string,
  inherited: Tree.TypeNode[],
  members: Tree.Declaration[],
): Tree.NominalDeclaration {
  return { ...head, kind, name, genericParameters: NONE, ...memberBlock(inherited, members) };
}

export function extension(
  extended: Tree.TypeNode,
  members: Tree.Declaration[],
  inherited: Tree.TypeNode[] = NONE,
  { namePos: _, ...head } = SYNTHESIZED,
): Tree.ExtensionDeclaration {
  return { ...head, access: undefined, kind: "extension", extended, ...memberBlock(inherited, members) };
}

export function importOf(module: string, pos: number, isExported = true): Tree.ImportDeclaration {
  const { namePos: _, ...head } = isExported ? withAttribute(SYNTHESIZED, "_exported") : SYNTHESIZED;
  return { ...head, access: undefined, kind: "import", scope: undefined, path: [{ name: module, pos }] };
}
