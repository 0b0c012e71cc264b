/** The structure of declarations. Access is what the syntax alone implies, so an extension knows nothing of its type. */
import { type Node, forEachChild } from "../../../indexer/syntax/children.js";
import { Token } from "../../../indexer/syntax/token.js";
import {
  type AccessLevel,
  type Accessor,
  type Attribute,
  type BindingPattern,
  type Declaration,
  type DeclarationHead,
  type EnumCaseDeclaration,
  type ExtensionDeclaration,
  type FunctionDeclaration,
  type GenericParameter,
  type NominalDeclaration,
  type Parameter,
  type Span,
  type VariableDeclaration,
  Modifier,
} from "../../../indexer/syntax/tree.js";
import { actionSelector, statedObjcName } from "./objc-names.js";
import { platformsOf } from "../../printing/availability.js";
import type { CodeStructure } from "./code-structure.js";
import { isDocComment, withLineBreak } from "./comments.js";
import type { ParsedText } from "./parsed-text.js";
import { type StructureNode, inside, spanOfName } from "./structure-node.js";

/** sourcekitd keeps only this of a variadic parameter's type, so that `Box<T>...` is `>...`. */
const LAST_TOKEN = /(?:`[^`]*`|[\w\P{ASCII}]+|.)$/u;

/** Where a declaration stands. In a type or an extension, that and where it stands. */
export type Place = "file" | "local" | { owner: NominalDeclaration | ExtensionDeclaration; place: Place };

/** The attributes whose UID is not their spelling. */
const ATTRIBUTE_NAMES: ReadonlyMap<string, string> = new Map([
  ...["IBAction", "IBOutlet", "IBDesignable", "IBInspectable", "IBSegueAction", "GKInspectable"].map(
    (name) => [name, name.toLowerCase()] as const,
  ),
  ["unowned", "weak"],
]);
const SETTERS = new Set(["set", "willSet", "didSet", "_modify", "unsafeMutableAddress"]);

export function bindingsIn(pattern: Node): BindingPattern[] {
  const found = pattern.kind === "binding" ? [pattern] : [];
  forEachChild(pattern, (child) => found.push(...bindingsIn(child)));
  return found;
}

function accessOf(head: Pick<DeclarationHead, "access">, place: Place): AccessLevel | undefined {
  if (head.access) return head.access;
  if (typeof place === "string") return place === "local" ? "private" : "internal";
  const { owner } = place;
  if (owner.kind !== "extension" && owner.kind !== "protocol") return "internal";
  const outer = owner.kind === "extension" ? owner.access : accessOf(owner, place.place);
  return outer === "private" ? "fileprivate" : outer;
}

function memberKind({ modifiers }: DeclarationHead): string {
  return modifiers & Modifier.Static ? "static" : modifiers & Modifier.Class ? "class" : "instance";
}

function nameWithLabels(name: string, parameters: readonly Parameter[]): string {
  return `${name}(${parameters.map(({ label }) => `${label ?? "_"}:`).join("")})`;
}

export class DeclarationStructure {
  constructor(
    private readonly parsed: ParsedText,
    private readonly code: CodeStructure,
  ) {}

  of(node: Exclude<Declaration, { kind: "ifConfig" }>, place: Place): StructureNode[] {
    const attributeArguments = node.attributes.flatMap(({ args }) => this.code.arguments(args ?? []));
    return [...attributeArguments, ...this.entries(node, place)];
  }

  parameters(parameters: readonly Parameter[]): StructureNode[] {
    return parameters.map((parameter) => {
      const { name, label, labelPos, type, variadic, defaultValue, attributes } = parameter;
      const pos = attributes.length > 0 ? this.parsed.from(attributes.at(-1)!.end).pos : parameter.pos;
      return {
        kind: "decl.var.parameter",
        span: { pos, end: parameter.end },
        name: name === "_" ? undefined : name,
        nameSpan: label === undefined ? undefined : this.parsed.from(labelPos),
        typename:
          type && (variadic ? `${LAST_TOKEN.exec(this.parsed.spell(type))?.[0] ?? ""}...` : this.parsed.spell(type)),
        attributes: this.attributes(attributes, []),
        children: this.code.all([defaultValue]),
      };
    });
  }

  private entries(node: Exclude<Declaration, { kind: "ifConfig" }>, place: Place): StructureNode[] {
    switch (node.kind) {
      case "import":
      case "operator":
      case "precedenceGroup":
        return [];
      case "macroDeclaration":
        return this.code.all([node.expansion]);
      case "macro":
        return this.parameters(node.parameters);
      case "variable":
        return this.variables(node, place);
      case "enumCase":
        return [this.enumCase(node, place)];
      case "typealias":
      case "associatedtype": {
        const children = this.genericParameters(node.genericParameters);
        const named = { name: node.name, nameSpan: this.parsed.from(node.namePos) };
        return [{ kind: `decl.${node.kind}`, ...this.head(node, place), ...named, children }];
      }
      default:
        if ("members" in node) return [this.type(node, place)];
        return [this.function(node, place), ...this.accessors(node.accessors)];
    }
  }

  private head(node: DeclarationHead, place: Place, more: Span[] = []): Omit<StructureNode, "kind"> {
    const { parsed } = this;
    const { start, modifiers } = parsed.headOf(node);
    const docs = parsed.commentsBefore(node.pos).filter((comment) => isDocComment(parsed.text, comment));
    // A blank line between doc comments cuts off the earlier ones.
    const first = docs.findLast(
      (doc, index) => index === 0 || /\n[ \t]*\r?\n/.test(parsed.text.slice(docs[index - 1].end, doc.pos)),
    );
    return {
      span: { pos: start, end: node.end },
      access: accessOf(node, place),
      doc: first && { pos: first.pos, end: withLineBreak(parsed.text, docs.at(-1)!).end },
      attributes: this.attributes(node.attributes, [...modifiers, ...more]),
    };
  }

  /** Last written first. `@available` counts once for each platform. */
  private attributes(attributes: readonly Attribute[], modifiers: Span[]): StructureNode["attributes"] {
    const written = attributes.flatMap<{ name: string; span: Span }>((span) => {
      if (span.name === "available") return platformsOf(span).map(() => ({ name: span.name, span }));
      return {
        name: span.type ? "_custom" : span.name === "objc" && span.argumentText ? "objc.name" : span.name,
        span,
      };
    });
    for (const span of modifiers) {
      const [word, argument] = this.parsed.spell(span).split(/[\s()]+/);
      written.push({ name: argument === "set" ? `setter_access.${word}` : word, span });
    }
    return written.map(({ name, span }) => ({ name: ATTRIBUTE_NAMES.get(name) ?? name, span })).reverse();
  }

  private inheritance(types: readonly Span[]): Pick<StructureNode, "inherited" | "elements"> {
    return {
      inherited: types.map((type) => this.parsed.spell(type)),
      elements: types.map((span) => ({ kind: "typeref", span })),
    };
  }

  private genericParameters(parameters: readonly GenericParameter[]): StructureNode[] {
    return parameters.map(({ name, namePos, isPack, constraint }) => {
      const nameSpan = this.parsed.from(namePos);
      const span = { pos: isPack ? this.parsed.before(namePos).pos : namePos, end: (constraint ?? nameSpan).end };
      return {
        kind: "decl.generic_type_param",
        span,
        name,
        nameSpan,
        ...this.inheritance(constraint ? [constraint] : []),
      };
    });
  }

  private type(node: NominalDeclaration | ExtensionDeclaration, place: Place): StructureNode {
    const isExtension = node.kind === "extension";
    const nameSpan = isExtension ? node.extended : this.parsed.from(node.namePos);
    const generics = isExtension || node.kind === "protocol" ? [] : node.genericParameters;
    return {
      kind: `decl.${node.kind === "actor" ? "class" : node.kind}`,
      ...this.head(node, place),
      ...(isExtension && { access: node.access === "private" ? "fileprivate" : node.access }),
      name: isExtension ? this.parsed.spell(nameSpan) : node.name,
      nameSpan,
      runtimeName: isExtension ? undefined : statedObjcName(node),
      body: inside({ pos: node.openPos, end: node.end }),
      ...this.inheritance(node.inherited),
      children: [...this.genericParameters(generics), ...this.code.all(node.members, { owner: node, place })],
    };
  }

  private function(node: FunctionDeclaration, place: Place): StructureNode {
    const { parsed } = this;
    const { kind, namePos, parameters, result } = node;
    const nameEnd = (kind === "deinit" ? parsed.from(namePos) : parsed.parentheses(namePos)).end;
    const effects = [parsed.from(nameEnd), parsed.from(parsed.from(nameEnd).end)];
    const rethrows = node.effects.throws === "rethrows" ? effects.filter((each) => each.kind === Token.Rethrows) : [];
    const isSubscript = kind === "subscript";
    const body = isSubscript ? this.accessorBlock(node.where.at(-1)?.right ?? result, node) : node.body;
    const form = isSubscript ? kind : typeof place === "string" ? "free" : `method.${memberKind(node)}`;
    const head = this.head(node, place, rethrows);
    return {
      kind: `decl.function.${form}`,
      ...head,
      ...(kind === "deinit" && { access: ownerAccess(place) }),
      setterAccess: hasSetter(node.accessors) && head.access ? (node.setterAccess ?? head.access) : undefined,
      name: kind === "deinit" ? kind : nameWithLabels(node.name, parameters),
      nameSpan: { pos: namePos, end: Math.min(nameEnd, node.end) },
      typename: result && parsed.spell(result),
      selector: actionSelector(node),
      body: body && inside(body),
      children: [
        ...this.genericParameters(node.genericParameters),
        ...this.parameters(parameters),
        ...this.code.all(node.body?.statements ?? []),
      ],
    };
  }

  /** The braces between a declaration's last other part and its end. */
  private accessorBlock(last: Span | undefined, { end }: Span): Span | undefined {
    const open = last && this.parsed.from(last.end);
    return open?.kind === Token.OpenBrace && open.pos < end ? { pos: open.pos, end } : undefined;
  }

  private accessors(accessors: readonly Accessor[]): StructureNode[] {
    return accessors.flatMap(({ parameter, body }) => [
      ...this.parameters(parameter ? [parameter] : []),
      ...this.code.all(body?.statements ?? []),
    ]);
  }

  /** What is in an initializer or an accessor follows the variable, and is not inside it. */
  private variables(node: VariableDeclaration, place: Place): StructureNode[] {
    const head = this.head(node, place);
    const kind = `decl.var.${place === "file" ? "global" : place === "local" ? place : memberKind(node)}`;
    const access = place === "local" ? undefined : head.access;
    return node.bindings.flatMap((binding) => {
      const { pattern, type, initializer, accessors } = binding;
      const block = this.accessorBlock(initializer ?? type, binding);
      const isSettable = !node.isLet && (accessors.length === 0 || hasSetter(accessors));
      const names = bindingsIn(pattern).map((name) => ({
        kind,
        ...head,
        access,
        setterAccess: isSettable && access ? (node.setterAccess ?? access) : undefined,
        name: name.name,
        nameSpan: spanOfName(name),
        typename: type && this.parsed.spell(type),
        body: block && inside(block),
      }));
      return [...names, ...this.code.all([initializer]), ...this.accessors(accessors)];
    });
  }

  private enumCase(node: EnumCaseDeclaration, place: Place): StructureNode {
    const { span, ...head } = this.head(node, place);
    const children = node.elements.map((element): StructureNode => {
      const { name, pos, parameters, rawValue } = element;
      return {
        kind: "decl.enumelement",
        ...head,
        span: element,
        access: ownerAccess(place),
        name: parameters ? nameWithLabels(name, parameters) : name,
        nameSpan: parameters ? { pos, end: this.parsed.parentheses(pos).end } : spanOfName(element),
        elements: rawValue && [{ kind: "init_expr", span: rawValue }],
        children: this.parameters(parameters ?? []),
      };
    });
    return { kind: "decl.enumcase", span, children };
  }
}

/** Of an enum's cases and of `deinit`. */
function ownerAccess(place: Place): AccessLevel | undefined {
  const access = typeof place === "string" ? undefined : accessOf(place.owner, place.place);
  return access === "private" || access === "fileprivate" ? "internal" : access;
}

function hasSetter(accessors: readonly Accessor[]): boolean {
  return accessors.some(({ kind }) => SETTERS.has(kind));
}
