import type {
  Accessor,
  Attribute,
  Effects,
  GenericParameter,
  MemberBlock,
  Parameter,
  RequirementNode,
  TupleTypeElement,
  TypeNode,
} from "../../syntax/tree.js";
import { type CatalogDeclaration, filingName, isCatalogDeclaration } from "./contents.js";
import type { MessageWriter } from "./message-writer.js";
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

export function writeDeclaration(out: MessageWriter, node: CatalogDeclaration): void {
  out.choice(DeclarationField.Kind, DECLARATION_KINDS, node.kind);
  const name = node.kind === "extension" ? undefined : filingName(node);
  out.stringNumber(DeclarationField.Name, name);
  out.messages(DeclarationField.Attributes, node.attributes, writeAttribute);
  out.number(DeclarationField.Modifiers, node.modifiers);
  out.choice(DeclarationField.Access, ACCESS_LEVELS, node.access);
  if (name && node.usr?.endsWith(name)) out.stringNumber(DeclarationField.UsrPrefix, node.usr.slice(0, -name.length));
  else out.stringNumber(DeclarationField.Usr, node.usr);
  if ("genericParameters" in node)
    out.messages(DeclarationField.GenericParameters, node.genericParameters, writeGenericParameter);
  out.messages(DeclarationField.Parameters, parametersOf(node) ?? [], writeParameter);
  if ("effects" in node) writeEffects(out, DeclarationField.Effects, node.effects);
  out.message(DeclarationField.Type, typeOf(node), writeType);
  if ("inherited" in node) out.messages(DeclarationField.Inherited, node.inherited, writeType);
  if ("where" in node) out.messages(DeclarationField.Requirements, node.where, writeRequirement);
  if ("accessors" in node) out.messages(DeclarationField.Accessors, node.accessors, writeAccessor);
  if ("members" in node) out.message(DeclarationField.Members, node, writeMembers);
  if (node.kind === "variable") {
    out.messages(DeclarationField.Accessors, node.bindings[0].accessors, writeAccessor);
    out.number(DeclarationField.IsLet, node.isLet);
  }
  out.choice(DeclarationField.SetterAccess, ACCESS_LEVELS, node.setterAccess);
  if ("failable" in node) out.choice(DeclarationField.Failable, FAILABLE_MARKS, node.failable);
  if (node.kind === "enumCase") out.number(DeclarationField.HasPayload, parametersOf(node) !== undefined);
  if (node.kind === "operator") out.stringNumber(DeclarationField.PrecedenceGroup, node.precedenceGroup);
  if (node.kind === "precedenceGroup") {
    out.choice(DeclarationField.Associativity, ASSOCIATIVITIES, node.associativity);
    out.number(DeclarationField.Assignment, node.assignment);
    for (const name of node.higherThan) out.stringNumber(DeclarationField.HigherThan, name);
    for (const name of node.lowerThan) out.stringNumber(DeclarationField.LowerThan, name);
  }
}

function parametersOf(node: CatalogDeclaration): Parameter[] | undefined {
  if (node.kind === "enumCase") return node.elements[0].parameters;
  return "parameters" in node ? node.parameters : undefined;
}

function typeOf(node: CatalogDeclaration): TypeNode | undefined {
  if (node.kind === "variable") return node.bindings[0].type;
  if (node.kind === "extension") return node.extended;
  if ("result" in node) return node.result;
  return "type" in node ? node.type : undefined;
}

function writeMembers(out: MessageWriter, block: MemberBlock): void {
  const members = block.members.filter(isCatalogDeclaration);
  out.packedStringNumbers(MemberListField.Names, members.map(filingName));
  out.messages(MemberListField.Members, members, writeDeclaration);
}

function writeAttribute(out: MessageWriter, attribute: Attribute): void {
  out.stringNumber(AttributeField.Name, attribute.name);
  out.stringNumber(AttributeField.ArgumentText, attribute.argumentText);
  out.message(AttributeField.Type, attribute.type, writeType);
}

function writeGenericParameter(out: MessageWriter, parameter: GenericParameter): void {
  out.stringNumber(GenericParameterField.Name, parameter.name);
  out.number(GenericParameterField.IsPack, parameter.isPack);
  out.message(GenericParameterField.Constraint, parameter.constraint, writeType);
}

function writeRequirement(out: MessageWriter, requirement: RequirementNode): void {
  out.number(RequirementField.SameType, requirement.kind === "sameType");
  out.message(RequirementField.Left, requirement.left, writeType);
  out.message(RequirementField.Right, requirement.right, writeType);
}

function writeElement(out: MessageWriter, element: TupleTypeElement | Parameter): void {
  out.stringNumber(ParameterField.Label, element.label);
  out.stringNumber(ParameterField.Name, element.name);
  out.message(ParameterField.Type, element.type, writeType);
  out.number(ParameterField.Variadic, element.variadic);
}

function writeParameter(out: MessageWriter, parameter: Parameter): void {
  writeElement(out, parameter);
  out.messages(ParameterField.Attributes, parameter.attributes, writeAttribute);
  out.stringNumber(ParameterField.DefaultText, parameter.defaultText);
}

function writeEffects(out: MessageWriter, field: number, effects: Effects): void {
  if (!effects.async && !effects.throws) return;
  out.message(field, effects, () => {
    out.number(EffectsField.Async, effects.async);
    out.choice(EffectsField.Throws, THROWING_KINDS, effects.throws);
    out.message(EffectsField.ThrownType, effects.thrownType, writeType);
  });
}

function writeAccessor(out: MessageWriter, accessor: Accessor): void {
  out.choice(AccessorField.Kind, ACCESSOR_KINDS, accessor.kind);
  out.messages(AccessorField.Attributes, accessor.attributes, writeAttribute);
  out.number(AccessorField.Modifiers, accessor.modifiers);
  out.message(AccessorField.Parameter, accessor.parameter, writeParameter);
  writeEffects(out, AccessorField.Effects, accessor.effects);
}

function writeType(out: MessageWriter, type: TypeNode): void {
  out.choice(TypeField.Kind, TYPE_KINDS, type.kind);
  switch (type.kind) {
    case "namedType":
      out.stringNumber(TypeField.Name, type.name);
      out.message(TypeField.Base, type.base, writeType);
      return out.messages(TypeField.Types, type.args ?? [], writeType);
    case "dictionaryType":
      return out.messages(TypeField.Types, [type.key, type.value], writeType);
    case "tupleType":
      return out.messages(TypeField.Elements, type.elements, writeElement);
    case "functionType":
      out.message(TypeField.Base, type.result, writeType);
      out.messages(TypeField.Elements, type.parameters, writeElement);
      return writeEffects(out, TypeField.Effects, type.effects);
    case "compositionType":
      return out.messages(TypeField.Types, type.types, writeType);
    case "attributedType":
      out.message(TypeField.Base, type.base, writeType);
      out.messages(TypeField.Attributes, type.attributes, writeAttribute);
      for (const specifier of type.specifiers) out.stringNumber(TypeField.Specifiers, specifier);
      return;
    case "placeholderType":
    case "missingType":
      return;
    default:
      return out.message(TypeField.Base, type.base, writeType);
  }
}
