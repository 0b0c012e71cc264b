import type {
  Accessor,
  Attribute,
  Declaration,
  Effects,
  GenericParameter,
  LazyMembers,
  Parameter,
  RequirementNode,
  TupleTypeElement,
  TypeNode,
} from "../../syntax/tree.js";
import { NO_EFFECTS, NONE } from "../../syntax/nodes.js";
import type { MessageReader } from "./message-reader.js";
import {
  ACCESS_LEVELS,
  ACCESSOR_KINDS,
  AccessorField,
  ASSOCIATIVITIES,
  AttributeField,
  DECLARATION_KINDS,
  DeclarationField,
  EffectsField,
  FAILABLE_MARKS,
  GenericParameterField,
  MemberListField,
  ParameterField,
  RequirementField,
  THROWING_KINDS,
  TYPE_KINDS,
  TypeField,
} from "./schema.js";

// A decoded node has no place in any text.
const pos = -1;
const end = -1;

export function readDeclaration(input: MessageReader): Declaration {
  const kind = DECLARATION_KINDS[input.number(DeclarationField.Kind)];
  const name = input.string(DeclarationField.Name) ?? "";
  const attributes = input.messages(DeclarationField.Attributes, readAttribute);
  const modifiers = input.number(DeclarationField.Modifiers);
  const access = ACCESS_LEVELS[input.number(DeclarationField.Access)];
  const usr = input.string(DeclarationField.Usr) ?? input.string(DeclarationField.UsrPrefix)?.concat(name);
  const genericParameters = input.messages(DeclarationField.GenericParameters, readGenericParameter);
  const parameters = input.messages(DeclarationField.Parameters, readParameter);
  const effects = input.message(DeclarationField.Effects, readEffects) ?? NO_EFFECTS;
  const type = input.message(DeclarationField.Type, readType);
  const inherited = input.messages(DeclarationField.Inherited, readType);
  const where = input.messages(DeclarationField.Requirements, readRequirement);
  const accessors = input.messages(DeclarationField.Accessors, readAccessor);
  const membersOffset = input.skip(DeclarationField.Members);
  const isLet = input.flag(DeclarationField.IsLet);
  const setterAccess = ACCESS_LEVELS[input.number(DeclarationField.SetterAccess)];

  // The keys are in the parser's order, so that the engine gives both kinds of node one shape.
  switch (kind) {
    case "func":
    case "init":
    case "deinit":
    case "subscript":
    case "macro": {
      const failable = FAILABLE_MARKS[input.number(DeclarationField.Failable)];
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
      const payload = input.flag(DeclarationField.HasPayload) ? parameters : undefined;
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
        lazyMembers: new MemberList(input, membersOffset),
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
        lazyMembers: new MemberList(input, membersOffset),
        openPos: pos,
        extended: required(type),
      };
    case "operator": {
      const precedenceGroup = input.string(DeclarationField.PrecedenceGroup);
      return { kind, pos, end, attributes, modifiers, access, setterAccess, usr, name, namePos: pos, precedenceGroup };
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
        associativity: ASSOCIATIVITIES[input.number(DeclarationField.Associativity)],
        assignment: input.flag(DeclarationField.Assignment),
        higherThan: input.repeatedStrings(DeclarationField.HigherThan),
        lowerThan: input.repeatedStrings(DeclarationField.LowerThan),
      };
  }
}

class MemberList implements LazyMembers {
  private decodedNames: string[] | undefined;
  /** Each member, or its offset until it is asked for. */
  private members: (Declaration | number)[] | undefined;

  constructor(
    private readonly input: MessageReader,
    private readonly offset: number,
  ) {}

  get names(): readonly string[] {
    return (this.decodedNames ??= this.input.messageAt(this.offset, readMemberNames));
  }

  at(index: number): Declaration {
    const members = (this.members ??= this.input.messageAt(this.offset, readMemberOffsets));
    const member = members[index];
    return typeof member === "number" ? (members[index] = this.input.messageAt(member, readDeclaration)) : member;
  }
}

function readMemberNames(input: MessageReader): string[] {
  return input.message(MemberListField.Names, () => input.packedStrings()) ?? [];
}

function readMemberOffsets(input: MessageReader): (Declaration | number)[] {
  input.skip(MemberListField.Names);
  const offsets: number[] = [];
  for (let offset; (offset = input.skip(MemberListField.Members)) >= 0;) offsets.push(offset);
  return offsets;
}

function readAttribute(input: MessageReader): Attribute {
  return {
    pos,
    end,
    name: input.string(AttributeField.Name) ?? "",
    argumentText: input.string(AttributeField.ArgumentText),
    type: input.message(AttributeField.Type, readType),
    args: undefined,
  };
}

function readGenericParameter(input: MessageReader): GenericParameter {
  return {
    name: input.string(GenericParameterField.Name) ?? "",
    namePos: pos,
    isPack: input.flag(GenericParameterField.IsPack),
    constraint: input.message(GenericParameterField.Constraint, readType),
  };
}

function readRequirement(input: MessageReader): RequirementNode {
  return {
    kind: input.flag(RequirementField.SameType) ? "sameType" : "conformance",
    left: required(input.message(RequirementField.Left, readType)),
    right: required(input.message(RequirementField.Right, readType)),
  };
}

function readParameter(input: MessageReader): Parameter {
  const label = input.string(ParameterField.Label);
  const name = input.string(ParameterField.Name) ?? "_";
  const type = input.message(ParameterField.Type, readType);
  const variadic = input.flag(ParameterField.Variadic);
  const attributes = input.messages(ParameterField.Attributes, readAttribute);
  const defaultText = input.string(ParameterField.DefaultText);
  const defaultValue = defaultText === undefined ? undefined : { kind: "missing" as const, pos, end };
  return { pos, end, attributes, label, labelPos: pos, name, namePos: pos, type, variadic, defaultValue, defaultText };
}

function readElement(input: MessageReader): TupleTypeElement {
  return {
    label: input.string(ParameterField.Label),
    name: input.string(ParameterField.Name),
    type: required(input.message(ParameterField.Type, readType)),
    variadic: input.flag(ParameterField.Variadic),
  };
}

function readEffects(input: MessageReader): Effects {
  return {
    async: input.flag(EffectsField.Async),
    throws: THROWING_KINDS[input.number(EffectsField.Throws)],
    thrownType: input.message(EffectsField.ThrownType, readType),
  };
}

function readAccessor(input: MessageReader): Accessor {
  return {
    kind: ACCESSOR_KINDS[input.number(AccessorField.Kind)],
    pos,
    end,
    keywordPos: pos,
    attributes: input.messages(AccessorField.Attributes, readAttribute),
    modifiers: input.number(AccessorField.Modifiers),
    parameter: input.message(AccessorField.Parameter, readParameter),
    effects: input.message(AccessorField.Effects, readEffects) ?? NO_EFFECTS,
    body: undefined,
  };
}

function readType(input: MessageReader): TypeNode {
  const kind = TYPE_KINDS[input.number(TypeField.Kind)];
  const name = input.string(TypeField.Name) ?? "";
  const base = input.message(TypeField.Base, readType);
  switch (kind) {
    case "namedType":
      return {
        kind,
        pos,
        end,
        base,
        name,
        namePos: pos,
        args: input.atEnd ? undefined : input.messages(TypeField.Types, readType),
      };
    case "dictionaryType": {
      const [key, value] = input.messages(TypeField.Types, readType);
      return { kind, pos, end, key, value };
    }
    case "tupleType":
      return { kind, pos, end, elements: input.messages(TypeField.Elements, readElement) };
    case "functionType": {
      const parameters = input.messages(TypeField.Elements, readElement);
      const effects = input.message(TypeField.Effects, readEffects) ?? NO_EFFECTS;
      return { kind, pos, end, parameters, effects, result: required(base) };
    }
    case "compositionType":
      return { kind, pos, end, types: input.messages(TypeField.Types, readType) };
    case "attributedType": {
      const attributes = input.messages(TypeField.Attributes, readAttribute);
      return {
        kind,
        pos,
        end,
        attributes,
        specifiers: input.repeatedStrings(TypeField.Specifiers),
        base: required(base),
      };
    }
    case "placeholderType":
    case "missingType":
      return { kind, pos, end };
    default:
      return { kind, pos, end, base: required(base) };
  }
}

function required(type: TypeNode | undefined): TypeNode {
  return type ?? { kind: "missingType", pos, end };
}
