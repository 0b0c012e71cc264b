/** From syntax nodes to a catalog's messages. */
import { swiftdex } from "../../../proto/generated/catalog.js";
import type {
  Accessor,
  Attribute,
  Effects,
  MemberBlock,
  Parameter,
  TupleTypeElement,
  TypeNode,
} from "../../syntax/tree.js";
import { type CatalogDeclaration, filingName, isCatalogDeclaration } from "./contents.js";
import {
  ACCESS_LEVELS,
  ACCESSOR_KINDS,
  ASSOCIATIVITIES,
  DECLARATION_KINDS,
  FAILABLE_MARKS,
  THROWING_KINDS,
  TYPE_KINDS,
} from "./schema.js";

import wire = swiftdex.catalog;

export class NodeEncoder {
  /** The number of each string so far, from 1. */
  readonly strings = new Map<string, number>();

  string(text: string | undefined): number {
    if (text === undefined) return 0;
    if (!this.strings.has(text)) this.strings.set(text, this.strings.size + 1);
    return this.strings.get(text)!;
  }

  declaration(node: CatalogDeclaration): wire.IDeclaration {
    const name = node.kind === "extension" ? undefined : filingName(node);
    const message: wire.IDeclaration = {
      kind: DECLARATION_KINDS.indexOf(node.kind),
      name: this.string(name),
      attributes: this.attributes(node.attributes),
      modifiers: node.modifiers,
      access: ACCESS_LEVELS.indexOf(node.access),
      setterAccess: ACCESS_LEVELS.indexOf(node.setterAccess),
      ...this.partsOfKind(node),
    };
    if (name && node.usr?.endsWith(name)) message.usrPrefix = this.string(node.usr.slice(0, -name.length));
    else message.usr = this.string(node.usr);
    if ("genericParameters" in node)
      message.genericParameters = node.genericParameters.map(({ name, isPack, constraint, valueType }) => ({
        ...{ name: this.string(name), isPack },
        ...{ constraint: this.optionalType(constraint), valueType: this.optionalType(valueType) },
      }));
    if ("inherited" in node) message.inherited = this.types(node.inherited);
    if ("where" in node)
      message.requirements = node.where.map(({ kind, left, right }) => ({
        sameType: kind === "sameType",
        left: this.type(left),
        right: this.type(right),
      }));
    if ("members" in node) message.members = this.members(node);
    return message;
  }

  private partsOfKind(node: CatalogDeclaration): wire.IDeclaration {
    switch (node.kind) {
      case "func":
      case "init":
      case "deinit":
      case "subscript":
      case "macro":
        return {
          parameters: node.parameters.map((each) => this.parameter(each)),
          effects: this.effects(node.effects),
          type: this.optionalType(node.result),
          accessors: this.accessors(node.accessors),
          failable: FAILABLE_MARKS.indexOf(node.failable),
        };
      case "variable": {
        const [{ type, accessors }] = node.bindings;
        return { type: this.optionalType(type), accessors: this.accessors(accessors), isLet: node.isLet };
      }
      case "enumCase": {
        const [{ parameters }] = node.elements;
        return { parameters: parameters?.map((each) => this.parameter(each)), hasPayload: parameters !== undefined };
      }
      case "typealias":
      case "associatedtype":
        return { type: this.optionalType(node.type) };
      case "extension":
        return { type: this.type(node.extended) };
      case "operator":
        return { precedenceGroup: this.string(node.precedenceGroup) };
      case "precedenceGroup":
        return {
          associativity: ASSOCIATIVITIES.indexOf(node.associativity),
          assignment: node.assignment,
          higherThan: node.higherThan.map((name) => this.string(name)),
          lowerThan: node.lowerThan.map((name) => this.string(name)),
        };
      default:
        return {};
    }
  }

  private members(block: MemberBlock): Uint8Array {
    const members = block.members.filter(isCatalogDeclaration);
    return wire.MemberList.encode({
      names: members.map((member) => this.string(filingName(member))),
      members: members.map((member) => wire.Declaration.encode(this.declaration(member)).finish()),
    }).finish();
  }

  private attributes(attributes: Attribute[]): wire.IAttribute[] {
    return attributes.map(({ name, argumentText, type }) => ({
      name: this.string(name),
      argumentText: this.string(argumentText),
      type: this.optionalType(type),
    }));
  }

  private element({ label, name, type, variadic }: TupleTypeElement | Parameter): wire.IParameter {
    return { label: this.string(label), name: this.string(name), type: this.optionalType(type), variadic };
  }

  private parameter(node: Parameter): wire.IParameter {
    const attributes = this.attributes(node.attributes);
    return { ...this.element(node), attributes, defaultText: this.string(node.defaultText) };
  }

  private effects({ async, throws, thrownType }: Effects): wire.IEffects | undefined {
    if (!async && !throws) return undefined;
    return { async, throws: THROWING_KINDS.indexOf(throws), thrownType: this.optionalType(thrownType) };
  }

  private accessors(accessors: Accessor[]): wire.IAccessor[] {
    return accessors.map(({ kind, attributes, modifiers, parameter, effects }) => ({
      kind: ACCESSOR_KINDS.indexOf(kind),
      attributes: this.attributes(attributes),
      modifiers,
      parameter: parameter && this.parameter(parameter),
      effects: this.effects(effects),
    }));
  }

  private types(nodes: TypeNode[] | undefined): wire.IType[] | undefined {
    return nodes?.map((node) => this.type(node));
  }

  private optionalType(node: TypeNode | undefined): wire.IType | undefined {
    return node && this.type(node);
  }

  private type(node: TypeNode): wire.IType {
    const kind = TYPE_KINDS.indexOf((node.kind === "namedType" && node.literal) || node.kind);
    switch (node.kind) {
      case "namedType": {
        const [name, module] = [this.string(node.name), this.string(node.module?.name)];
        return { kind, name, module, base: this.optionalType(node.base), types: this.types(node.args) };
      }
      case "dictionaryType":
        return { kind, types: this.types([node.key, node.value]) };
      case "tupleType":
        return { kind, elements: node.elements.map((each) => this.element(each)) };
      case "functionType": {
        const elements = node.parameters.map((each) => this.element(each));
        return { kind, base: this.type(node.result), elements, effects: this.effects(node.effects) };
      }
      case "compositionType":
        return { kind, types: this.types(node.types) };
      case "attributedType": {
        const specifiers = node.specifiers.map((each) => this.string(each));
        return { kind, base: this.type(node.base), attributes: this.attributes(node.attributes), specifiers };
      }
      case "placeholderType":
      case "missingType":
        return { kind };
      default:
        return { kind, base: this.type(node.base) };
    }
  }
}
