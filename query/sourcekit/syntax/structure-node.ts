import type { Span } from "../../../indexer/syntax/tree.js";
import { type Dictionary, keyed } from "../request.js";

/** One entry of `key.substructure`. Kinds follow `source.lang.swift.`. */
export interface StructureNode {
  kind: string;
  span: Span;
  name?: string;
  nameSpan?: Span;
  body?: Span;
  doc?: Span;
  typename?: string;
  access?: string;
  setterAccess?: string;
  runtimeName?: string;
  selector?: string;
  inherited?: string[];
  attributes?: { name: string; span: Span }[];
  elements?: { kind: string; span: Span }[];
  children?: StructureNode[];
}

export type Measure = (span: Span) => { offset: number; length: number };

/** SourceKit starts at a name's backtick, but does not count the backticks in its length. */
export function spanOfName({ pos, name }: { pos: number; name: string }): Span {
  return { pos, end: pos + name.length };
}

/** Inside a pair of brackets. */
export function inside({ pos, end }: Span): Span {
  return { pos: pos + 1, end: Math.max(pos + 1, end - 1) };
}

export function structureDictionary(node: StructureNode, measure: Measure): Dictionary {
  const range = (prefix: string, span: Span | undefined): Dictionary => {
    const { offset, length } = span ? measure(span) : { offset: undefined, length: undefined };
    return { [`${prefix}offset`]: offset, [`${prefix}length`]: length };
  };
  const level = (access: string | undefined): string | undefined =>
    access && `source.lang.swift.accessibility.${access}`;
  return keyed({
    kind: `source.lang.swift.${node.kind}`,
    accessibility: level(node.access),
    setter_accessibility: level(node.setterAccess),
    name: node.name,
    ...measure(node.span),
    typename: node.typename,
    runtime_name: node.runtimeName,
    selector_name: node.selector,
    ...range("name", node.nameSpan),
    ...range("body", node.body),
    ...range("doc", node.doc),
    inheritedtypes: node.inherited?.map((name) => keyed({ name })),
    attributes: node.attributes?.map(({ name, span }) =>
      keyed({ ...measure(span), attribute: `source.decl.attribute.${name}` }),
    ),
    elements: node.elements?.map(({ kind, span }) =>
      keyed({ kind: `source.lang.swift.structure.elem.${kind}`, ...measure(span) }),
    ),
    substructure: node.children?.map((child) => structureDictionary(child, measure)),
  });
}
