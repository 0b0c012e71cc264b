/** The inheritance clause of a protocol or an associated type, which SourceKit prints from what it requires. */
import type { Nominal } from "../../indexer/semantics/model/entities.js";
import type { TypeNode } from "../../indexer/syntax/tree.js";
import { compareProtocols, protocolClosure } from "../analysis/front-end.js";
import { type Spelling, word } from "./spelling.js";
import type { SyntaxSpeller } from "./written-types.js";

function protocolNamed(type: Spelling): Nominal | undefined {
  const entity = type.kind === "name" ? type.entity : undefined;
  return entity?.kind === "nominal" && entity.isProtocol ? entity : undefined;
}

/** Leaves out each protocol that another one inherits. */
export function withoutImplied(members: readonly Spelling[]): Spelling[] {
  const protocols = members.flatMap((each) => protocolNamed(each) ?? []);
  const inherits = (heir: Nominal, base: Nominal): boolean =>
    protocolClosure(heir).includes(base) && !protocolClosure(base).includes(heir);
  return members.filter((each) => {
    const protocol = protocolNamed(each);
    return !protocol || !protocols.some((other) => inherits(other, protocol));
  });
}

/** Classes first, then the protocols in their canonical order, then what is suppressed. Compositions are taken apart. */
export function protocolBounds(nodes: readonly TypeNode[], speller: SyntaxSpeller): Spelling[] {
  const bounds = withoutImplied(
    nodes
      .map((node) => speller.constraint(node))
      .flatMap((each) => (each.kind === "composition" ? each.members : each)),
  ).map((each) => (each.kind === "name" && each.name === "AnyObject" ? word(each.name) : each));
  const protocols = bounds.filter(protocolNamed).sort((a, b) => compareProtocols(protocolNamed(a)!, protocolNamed(b)!));
  const suppressed = bounds.filter(({ kind }) => kind === "suppressedType");
  return [
    ...bounds.filter((each) => !protocols.includes(each) && !suppressed.includes(each)),
    ...protocols,
    ...suppressed,
  ];
}
