/** The inheritance clause of a protocol or an associated type, which SourceKit prints from what it requires. */
import type { Nominal } from "../../indexer/semantics/model/entities.js";
import type { TypeNode } from "../../indexer/syntax/tree.js";
import { compareProtocols, protocolClosure, underlyingType } from "../analysis/front-end.js";
import { type Spelling, nameOf, word } from "./spelling.js";
import type { SyntaxSpeller } from "./written-types.js";

function protocolNamed(type: Spelling): Nominal | undefined {
  const entity = type.kind === "name" ? type.entity : undefined;
  return entity?.kind === "nominal" && entity.isProtocol ? entity : undefined;
}

/** The protocols that an alias such as `Codable` stands for. */
function withoutAlias(type: Spelling): Spelling[] {
  const meant = type.kind === "name" && type.entity?.kind === "alias" ? underlyingType(type.entity) : undefined;
  const isPlain = meant?.kind === "existential" && !meant.superclass && !meant.anyObject && meant.protocols.length > 0;
  return isPlain ? meant.protocols.map((protocol) => nameOf(protocol)) : [type];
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

/** What is no protocol first, then the protocols by module and name. */
export function inCanonicalOrder(members: readonly Spelling[]): Spelling[] {
  const protocols = members
    .filter(protocolNamed)
    .sort((a, b) => compareProtocols(protocolNamed(a)!, protocolNamed(b)!));
  return [...members.filter((each) => !protocols.includes(each)), ...protocols];
}

/** Classes first, then the protocols in their canonical order, then what is suppressed. Compositions are taken apart. */
export function protocolBounds(nodes: readonly TypeNode[], speller: SyntaxSpeller): Spelling[] {
  const bounds = withoutImplied(
    nodes
      .map((node) => speller.constraint(node))
      .flatMap((each) => (each.kind === "composition" ? each.members : each))
      .flatMap(withoutAlias),
  ).map((each) => (each.kind === "name" && each.name === "AnyObject" ? word(each.name) : each));
  const suppressed = bounds.filter(({ kind }) => kind === "suppressedType");
  return [...inCanonicalOrder(bounds.filter((each) => !suppressed.includes(each))), ...suppressed];
}
