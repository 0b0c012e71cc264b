import { Cursor, fail } from "./cursor.js";
import { IdentifierReader } from "./identifiers.js";
import {
  type Context,
  isType,
  type Marker,
  type Module,
  type Name,
  type Node,
  type Nominal,
  type Type,
} from "./nodes.js";

/** Reads the rest of an operator whose code has been read, takes its operands off the stack, and gives its result. */
export type Operator = (machine: Machine) => Node;

/** By their codes. The longest code that matches is the operator. */
export type Operators = Record<string, Operator>;

/** One operator for each entry of a table of words, with `prefix` before the entry's code. */
export function family<Value>(
  prefix: string,
  table: Record<string, Value>,
  apply: (machine: Machine, value: Value) => Node,
): Operators {
  return Object.fromEntries(
    Object.entries(table).map(([code, value]) => [prefix + code, (m: Machine) => apply(m, value)]),
  );
}

/** The current grammar is postfix: operands wait on a stack for the operator that follows them. */
export class Machine extends Cursor {
  readonly stack: Node[] = [];
  /** What `A` can refer back to. */
  readonly substitutions: Node[] = [];
  readonly identifiers = new IdentifierReader(this);

  /** Swift 4.0 wrote a declaration's labels in its parameters' tuple, where later versions have a list of them. */
  constructor(
    text: string,
    readonly hasLabelLists: boolean,
  ) {
    super(text);
  }

  get top(): Node | undefined {
    return this.stack.at(-1);
  }

  substitutable<Value extends Node>(node: Value): Value {
    this.substitutions.push(node);
    return node;
  }

  popAny(): Node {
    return this.stack.pop() ?? fail();
  }

  popIf<Kind extends Node["kind"]>(kind: Kind): (Node & { kind: Kind }) | undefined {
    return this.top?.kind === kind ? (this.stack.pop() as Node & { kind: Kind }) : undefined;
  }

  pop<Kind extends Node["kind"]>(kind: Kind): Node & { kind: Kind } {
    return this.popIf(kind) ?? fail();
  }

  popMarker(code: string): Marker | undefined {
    return this.top?.kind === "marker" && this.top.code === code ? this.pop("marker") : undefined;
  }

  popType(): Type {
    const node = this.popAny();
    return isType(node) ? node : fail();
  }

  /** All the types on top of the stack, in the order that they were written. */
  popTypes(): Type[] {
    const types: Type[] = [];
    while (isType(this.top)) types.push(this.popType());
    return types.reverse();
  }

  popIdentifierIf(): Name | undefined {
    return this.top?.kind === "name" && this.top.isIdentifier ? this.pop("name") : undefined;
  }

  popIdentifier(): Name {
    return this.popIdentifierIf() ?? fail();
  }

  popModule(): Module {
    return this.popIf("module") ?? { kind: "module", name: this.popIdentifier().text };
  }

  popContext(): Context {
    return (
      this.popIf("nominal") ??
      this.popIf("boundGeneric") ??
      this.popIf("extension") ??
      this.popIf("entity") ??
      this.popModule()
    );
  }

  /** Where only a protocol can stand, its name has no operator after it. */
  popProtocol(): Nominal {
    const known = this.popIf("nominal");
    if (known) return known.flavor === "protocol" ? known : fail();
    const name = this.pop("name");
    return { kind: "nominal", context: this.popContext(), name, flavor: "protocol" };
  }

  /** A list is `y`, or else has `_` after its first item. */
  popList<Item>(popItem: () => Item): Item[] {
    return this.popMarker("y") ? [] : this.popNonEmptyList(popItem);
  }

  popNonEmptyList<Item>(popItem: () => Item): Item[] {
    const items: Item[] = [];
    for (let isFirst = false; !isFirst; items.push(popItem())) isFirst = this.popMarker("_") !== undefined;
    return items.reverse();
  }
}
