/** Structs and unions, with the initializers that Swift gives them ("Using Imported C Structs and Unions in Swift"). */
import type { Declaration, NominalDeclaration, TypeNode } from "../../syntax/tree.js";
import { plainNameOf } from "../naming/swift-name.js";
import type { CType, Field, Tag } from "../parser/tree.js";
import { tagUsr } from "../usr.js";
import type { ImportContext } from "./context.js";
import { accessor, initializer, nominal, parameter, unplaced, variable } from "./nodes.js";
import type { TypeImporter } from "./types.js";
import { namedType } from "../../syntax/nodes.js";

/** The unnamed struct or union that a field's declaration defines. */
function nestedRecord(type: CType, parent: Tag): Tag | undefined {
  if (type.kind === "array") return nestedRecord(type.of, parent);
  if (type.kind === "pointer") return nestedRecord(type.to, parent);
  return type.kind === "tag" && type.tag.parent === parent && type.tag.kind !== "enum" ? type.tag : undefined;
}

/** `self` is how other declarations name the struct. */
export function importRecord(
  tag: Tag,
  name: string,
  self: TypeNode,
  context: ImportContext,
  types: TypeImporter,
): NominalDeclaration {
  const usr = tagUsr(tag);
  const members: Declaration[] = [];
  const stored: { label: string; name: string; type: TypeNode }[] = [];

  const addField = (field: Field, swiftName: string, fieldUsr: string, isIndirect = false): TypeNode | undefined => {
    const at = field.name ?? field.first;
    const type = types.declared(field.type, { at, bridges: false });
    if (!type) return undefined;
    const head = context.head(field, at, fieldUsr);
    const storage = context.desugared(field.type).isConst ? [accessor("get")] : "var";
    members.push(variable(isIndirect || !field.name ? unplaced(head) : head, swiftName, type, storage));
    return type;
  };
  // The fields of an anonymous struct or union are reached through the one around it (C17 6.7.2.1).
  const addIndirectFields = (inner: Tag): void => {
    for (const field of inner.fields) {
      if (field.name) addField(field, field.name.text, `${usr}@${field.name.text}`, true);
      else if (field.type.kind === "tag") addIndirectFields(field.type.tag);
    }
  };

  tag.fields.forEach((field, index) => {
    const fieldName = field.name ? plainNameOf(field, field.name.text).base : `__Anonymous_field${index}`;
    const inner = nestedRecord(field.type, tag);
    if (inner && !types.nestedTypes.has(inner)) {
      const innerName = `__Unnamed_${inner.kind}_${fieldName}`;
      const innerType = namedType(self, innerName, -1, -1, undefined);
      types.nestedTypes.set(inner, innerType);
      members.push(importRecord(inner, innerName, innerType, context, types));
    }
    const type = addField(field, fieldName, `${usr}@FI@${field.name?.text ?? ""}`);
    if (type) stored.push({ label: field.name ? fieldName : "", name: fieldName, type });
    if (inner && !field.name) addIndirectFields(inner);
  });

  const parameters = stored.map(({ label, name, type }) => parameter(label, name, type));
  const hasMemberwise = parameters.length > 0 && stored.length === tag.fields.length;
  const memberwise = tag.kind === "union" ? parameters.map((each) => [each]) : hasMemberwise ? [parameters] : [];
  const canBeZero = !tag.fields.some(({ type, first }) => {
    const position = { at: first, bridges: false };
    const imported = types.import(type, position);
    return imported && imported.form !== "value" && types.nullabilityOf(type, imported, position) === "nonnull";
  });
  const initializers = [...(canBeZero ? [[]] : []), ...memberwise].map((each) => initializer(each));
  const head = context.head(tag, tag.name ?? tag.typedef?.name ?? tag.keyword, usr);
  return nominal("struct", head, name, [], [...initializers, ...members]);
}
