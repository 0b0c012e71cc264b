/** From a catalog's messages to syntax nodes. */
import { swiftdex } from "../../../proto/generated/catalog.js";
import { NO_EFFECTS, NONE } from "../../syntax/nodes.js";
import type {
  Accessor,
  Attribute,
  Declaration,
  Effects,
  GenericParameter,
  LazyMembers,
  NamedTypeNode,
  Parameter,
  RequirementNode,
  TupleTypeElement,
  TypeNode,
} from "../../syntax/tree.js";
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

type Absent = null | undefined;

// A decoded node has no place in any text.
const pos = -1;
const end = -1;

const MISSING_TYPE: TypeNode = { kind: "missingType", pos, end };

export class NodeDecoder {
  private readonly decodedStrings = new Map<number, string>();

  /** The fields of the catalog's `StringTable`. */
  constructor(
    private readonly bounds: DataView,
    private readonly data: Buffer,
  ) {}

  string(number: number | Absent): string | undefined {
    if (!number) return undefined;
    let text = this.decodedStrings.get(number);
    if (text === undefined) {
      const start = this.bounds.getUint32(4 * number - 4, true);
      text = this.data.toString(undefined, start, this.bounds.getUint32(4 * number, true));
      this.decodedStrings.set(number, text);
    }
    return text;
  }

  strings(numbers: number[] | Absent): string[] {
    return numbers?.map((number) => this.string(number) ?? "") ?? [];
  }

  declaration(message: wire.IDeclaration): Declaration {
    const kind = DECLARATION_KINDS[message.kind ?? 0];
    const name = this.string(message.name) ?? "";
    const attributes = this.list(message.attributes, this.attribute);
    const modifiers = message.modifiers ?? 0;
    const access = ACCESS_LEVELS[message.access ?? 0];
    const usr = this.string(message.usr) ?? this.string(message.usrPrefix)?.concat(name);
    const genericParameters = this.list(message.genericParameters, this.genericParameter);
    const parameters = this.list(message.parameters, this.parameter);
    const effects = this.effects(message.effects);
    const type = this.optionalType(message.type);
    const inherited = this.list(message.inherited, this.type);
    const where = this.list(message.requirements, this.requirement);
    const accessors = this.list(message.accessors, this.accessor);
    const isLet = !!message.isLet;
    const setterAccess = ACCESS_LEVELS[message.setterAccess ?? 0];

    // The keys are in the parser's order, so that the engine gives both kinds of node one shape.
    switch (kind) {
      case "func":
      case "init":
      case "deinit":
      case "subscript":
      case "macro": {
        const failable = FAILABLE_MARKS[message.failable ?? 0];
        return {
          kind,
          pos,
          end,
          attributes,
          modifiers,
          access,
          setterAccess,
          usr,
          name,
          namePos: pos,
          failable,
          genericParameters,
          parameters,
          effects,
          result: type,
          where,
          body: undefined,
          accessors,
          definition: undefined,
        };
      }
      case "variable": {
        const pattern = { kind: "binding" as const, pos, end, name, isLet };
        const bindings = [{ pos, end, pattern, type, initializer: undefined, accessors }];
        return { kind, pos, end, attributes, modifiers, access, setterAccess, usr, isLet, bindings };
      }
      case "enumCase": {
        const payload = message.hasPayload ? parameters : undefined;
        const elements = [{ pos, end, name, parameters: payload, rawValue: undefined }];
        return { kind, pos, end, attributes, modifiers, access, setterAccess, usr, elements };
      }
      case "typealias":
      case "associatedtype":
        return {
          kind,
          pos,
          end,
          attributes,
          modifiers,
          access,
          setterAccess,
          usr,
          name,
          namePos: pos,
          genericParameters,
          inherited,
          where,
          type,
        };
      case "struct":
      case "class":
      case "enum":
      case "protocol":
      case "actor":
        return {
          kind,
          pos,
          end,
          attributes,
          modifiers,
          access,
          setterAccess,
          usr,
          inherited,
          where,
          members: NONE,
          lazyMembers: new MemberList(this, message.members),
          openPos: pos,
          name,
          namePos: pos,
          genericParameters,
        };
      case "extension":
        return {
          kind,
          pos,
          end,
          attributes,
          modifiers,
          access,
          setterAccess,
          usr,
          inherited,
          where,
          members: NONE,
          lazyMembers: new MemberList(this, message.members),
          openPos: pos,
          extended: type ?? MISSING_TYPE,
        };
      case "operator": {
        const precedenceGroup = this.string(message.precedenceGroup);
        return {
          kind,
          pos,
          end,
          attributes,
          modifiers,
          access,
          setterAccess,
          usr,
          name,
          namePos: pos,
          precedenceGroup,
        };
      }
      case "precedenceGroup":
        return {
          kind,
          pos,
          end,
          attributes,
          modifiers,
          access,
          setterAccess,
          usr,
          name,
          namePos: pos,
          associativity: ASSOCIATIVITIES[message.associativity ?? 0],
          assignment: !!message.assignment,
          higherThan: this.strings(message.higherThan),
          lowerThan: this.strings(message.lowerThan),
        };
    }
  }

  private list<Message, Node>(messages: Message[] | Absent, decode: (this: this, message: Message) => Node): Node[] {
    return messages?.length ? messages.map(decode, this) : NONE;
  }

  private attribute(message: wire.IAttribute): Attribute {
    const name = this.string(message.name) ?? "";
    const argumentText = this.string(message.argumentText);
    return { pos, end, name, argumentText, type: this.optionalType(message.type), args: undefined };
  }

  private genericParameter({ name, isPack, constraint, valueType }: wire.IGenericParameter): GenericParameter {
    const node = {
      name: this.string(name) ?? "",
      namePos: pos,
      isPack: !!isPack,
      constraint: this.optionalType(constraint),
    };
    return valueType ? { ...node, valueType: this.type(valueType) } : node;
  }

  private requirement({ sameType, left, right }: wire.IRequirement): RequirementNode {
    return { kind: sameType ? "sameType" : "conformance", left: this.type(left), right: this.type(right) };
  }

  private parameter(message: wire.IParameter): Parameter {
    const label = this.string(message.label);
    const name = this.string(message.name) ?? "_";
    const type = this.optionalType(message.type);
    const variadic = !!message.variadic;
    const attributes = this.list(message.attributes, this.attribute);
    const defaultText = this.string(message.defaultText);
    const defaultValue = defaultText === undefined ? undefined : { kind: "missing" as const, pos, end };
    return {
      pos,
      end,
      attributes,
      label,
      labelPos: pos,
      name,
      namePos: pos,
      type,
      variadic,
      defaultValue,
      defaultText,
    };
  }

  private element({ label, name, type, variadic }: wire.IParameter): TupleTypeElement {
    return { label: this.string(label), name: this.string(name), type: this.type(type), variadic: !!variadic };
  }

  private effects(message: wire.IEffects | Absent): Effects {
    if (!message) return NO_EFFECTS;
    const throws = THROWING_KINDS[message.throws ?? 0];
    return { async: !!message.async, throws, thrownType: this.optionalType(message.thrownType) };
  }

  private accessor(message: wire.IAccessor): Accessor {
    return {
      kind: ACCESSOR_KINDS[message.kind ?? 0],
      pos,
      end,
      keywordPos: pos,
      attributes: this.list(message.attributes, this.attribute),
      modifiers: message.modifiers ?? 0,
      parameter: message.parameter ? this.parameter(message.parameter) : undefined,
      effects: this.effects(message.effects),
      body: undefined,
    };
  }

  private optionalType(message: wire.IType | Absent): TypeNode | undefined {
    return message ? this.type(message) : undefined;
  }

  private type(message: wire.IType | Absent): TypeNode {
    if (!message) return MISSING_TYPE;
    const kind = TYPE_KINDS[message.kind ?? 0];
    switch (kind) {
      case "namedType":
        return this.namedType(message);
      case "integer":
      case "inlineArray":
        return { ...this.namedType(message), literal: kind };
      case "dictionaryType": {
        const [key, value] = this.list(message.types, this.type);
        return { kind, pos, end, key, value };
      }
      case "tupleType":
        return { kind, pos, end, elements: this.list(message.elements, this.element) };
      case "functionType": {
        const parameters = this.list(message.elements, this.element);
        return { kind, pos, end, parameters, effects: this.effects(message.effects), result: this.type(message.base) };
      }
      case "compositionType":
        return { kind, pos, end, types: this.list(message.types, this.type) };
      case "attributedType": {
        const attributes = this.list(message.attributes, this.attribute);
        const specifiers = this.strings(message.specifiers);
        return { kind, pos, end, attributes, specifiers, base: this.type(message.base) };
      }
      case "placeholderType":
      case "missingType":
        return { kind, pos, end };
      default:
        return { kind, pos, end, base: this.type(message.base) };
    }
  }

  private namedType(message: wire.IType): NamedTypeNode {
    const base = this.optionalType(message.base);
    const name = this.string(message.name) ?? "";
    const args = message.types?.length ? this.list(message.types, this.type) : undefined;
    const node: NamedTypeNode = { kind: "namedType", pos, end, base, name, namePos: pos, args };
    if (message.module) node.module = { name: this.string(message.module)!, pos };
    return node;
  }
}

class MemberList implements LazyMembers {
  private decodedNames: string[] | undefined;
  /** Each member, or its bytes until it is asked for. */
  private members: (Declaration | Uint8Array)[] = NONE;

  constructor(
    private readonly decoder: NodeDecoder,
    private readonly bytes: Uint8Array | Absent,
  ) {}

  get names(): readonly string[] {
    return this.decodedNames ?? this.open();
  }

  at(index: number): Declaration {
    if (!this.decodedNames) this.open();
    const member = this.members[index];
    if (!(member instanceof Uint8Array)) return member;
    return (this.members[index] = this.decoder.declaration(wire.Declaration.decode(member)));
  }

  private open(): string[] {
    const list = this.bytes?.length ? wire.MemberList.decode(this.bytes) : undefined;
    this.members = list?.members ?? NONE;
    return (this.decodedNames = this.decoder.strings(list?.names));
  }
}
