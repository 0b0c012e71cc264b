/** Shared empty values, and constructors for the nodes that several parts of the grammar make. */
import type {
  Argument,
  BindingPattern,
  Effects,
  Expression,
  LeafExpression,
  NameExpression,
  NamedTypeNode,
  TypeNode,
  WrappedTypeNode,
  WrapperExpression,
} from "./tree.js";

/** Every empty list in a tree, never to be changed. It once held an object, so it has the shape of a list of nodes. */
export const NONE = [{}].slice(1) as never[];

export const NO_EFFECTS: Effects = { async: false, throws: undefined, thrownType: undefined };

/** Most lists are short, and `push` would reserve room for sixteen more items. */
export function append<Item>(list: Item[], item: Item): Item[] {
  switch (list.length) {
    case 0:
      return [item];
    case 1:
      return [list[0], item];
    case 2:
      return [list[0], list[1], item];
    default:
      list.push(item);
      return list;
  }
}

export function leaf(kind: LeafExpression["kind"], pos: number, end: number): LeafExpression {
  return { kind, pos, end };
}

export function wrapper(
  kind: WrapperExpression["kind"],
  pos: number,
  end: number,
  operand: Expression,
): WrapperExpression {
  return { kind, pos, end, operand };
}

export function plainName(name: string, pos: number, end: number): NameExpression {
  return { kind: "name", pos, end, name, labels: undefined, genericArgs: undefined };
}

export function binding(name: string, pos: number, end: number, isLet: boolean): BindingPattern {
  return { kind: "binding", pos, end, name, isLet };
}

export function argument(label: string | undefined, labelPos: number, value: Expression): Argument {
  return { label, labelPos, value };
}

/** One element without a label is a `paren`. */
export function parenOrTuple(pos: number, end: number, elements: Argument[]): Expression {
  return elements.length === 1 && elements[0].label === undefined
    ? wrapper("paren", pos, end, elements[0].value)
    : { kind: "tuple", pos, end, elements };
}

export function namedType(
  base: TypeNode | undefined,
  name: string,
  namePos: number,
  end: number,
  args: TypeNode[] | undefined,
): NamedTypeNode {
  return { kind: "namedType", pos: base === undefined ? namePos : base.pos, end, base, name, namePos, args };
}

export function wrappedType(kind: WrappedTypeNode["kind"], pos: number, end: number, base: TypeNode): WrappedTypeNode {
  return { kind, pos, end, base };
}
