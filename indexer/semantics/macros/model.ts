/** What a model of a macro is given and gives. A model writes Swift text without bodies, from syntax alone. */
import type {
  Attribute,
  Declaration,
  EnumElement,
  NominalDeclaration,
  PatternBinding,
  Span,
  VariableDeclaration,
} from "../../syntax/tree.js";
import { Modifier } from "../../syntax/tree.js";

export interface MacroModel {
  name: string;
  /** The modules that declare or re-export it. It is known by its name in a file that imports a missing one of them. */
  modules: readonly string[];
  /** For a macro on a type. */
  members?(site: Site<NominalDeclaration>): string;
  /** The attributes that it puts on one of the type's members. */
  memberAttributes?(site: Site<NominalDeclaration>, member: Declaration): string | undefined;
  /** Those of the conformances in the macro's declaration that it does add, by their last names. */
  conformances?(site: Site<NominalDeclaration>): string[];
  /** For a macro on a variable. */
  peers?(site: Site<VariableDeclaration>, property: Property): string;
}

export interface Site<Node extends Declaration> {
  declaration: Node;
  attribute: Attribute;
  /** The source text of a node of the declaration. */
  text(node: Span): string;
}

/** A variable declaration that binds one name. */
export interface Property extends PatternBinding {
  name: string;
  declaration: VariableDeclaration;
  namePos: number;
}

/** On a property: a macro gives it a getter, a setter and an `init` accessor, so it is still initialized as written. */
export const TRACKED = "@_macroTracked";

/** Put before a declaration that comes from a written one, whose name is at `namePos`. Any other is the attribute's. */
export function from(namePos: number, { pos, end }: Span): string {
  return `@_from(${namePos} ${pos} ${end})`;
}

/** The name as code can spell it, whatever it is. */
export function quoted(name: string): string {
  return `\`${name}\``;
}

/** `public ` or `package `, if the declaration is so. */
export function exportedAccess({ access }: Declaration & { kind: NominalDeclaration["kind"] | "variable" }): string {
  return access === "open" ? "public " : access === "public" || access === "package" ? `${access} ` : "";
}

export function hasAttribute(declaration: Declaration, ...names: string[]): boolean {
  return "attributes" in declaration && declaration.attributes.some(({ name }) => names.includes(name));
}

/** With the members of active `#if` branches in place of each `#if`. */
export function activeMembersOf(members: readonly Declaration[]): Declaration[] {
  return members.flatMap((member) =>
    member.kind === "ifConfig"
      ? activeMembersOf((member.clauses.find(({ active }) => active)?.items ?? []) as Declaration[])
      : member,
  );
}

export interface EnumCase extends EnumElement {
  declaration: Declaration;
}

export function casesOf({ members }: NominalDeclaration): EnumCase[] {
  return activeMembersOf(members).flatMap((declaration) =>
    declaration.kind === "enumCase" ? declaration.elements.map((element) => ({ ...element, declaration })) : [],
  );
}

export function propertyOf(declaration: Declaration): Property | undefined {
  if (declaration.kind !== "variable" || declaration.bindings.length !== 1) return undefined;
  const [binding] = declaration.bindings;
  const { pattern } = binding;
  return pattern.kind === "binding" ? { ...binding, name: pattern.name, namePos: pattern.pos, declaration } : undefined;
}

export function isStatic({ declaration }: Property): boolean {
  return (declaration.modifiers & (Modifier.Static | Modifier.Class)) !== 0;
}

export function isStoredInstanceProperty(property: Property): boolean {
  return !isStatic(property) && property.accessors.every(({ kind }) => kind === "willSet" || kind === "didSet");
}

/** The variable that a macro such as `@Observable` would track: stored, mutable, and without one of these attributes. */
export function trackedProperty(member: Declaration, ...excluding: string[]): Property | undefined {
  const property = propertyOf(member);
  const isTracked = property && isStoredInstanceProperty(property) && !property.declaration.isLet;
  return isTracked && !hasAttribute(member, ...excluding) ? property : undefined;
}

/** The private `_name` in which a tracked property is kept. It has accessors, so that no initializer takes it. */
export function backingVariable(
  site: Site<Declaration>,
  { name, namePos, declaration, type, initializer }: Property,
): string {
  const typing = type ? `: ${site.text(type)}` : initializer ? ` = ${site.text(initializer)}` : undefined;
  return typing ? `${from(namePos, declaration)} private var ${quoted(`_${name}`)}${typing} { get {} set {} }\n` : "";
}
