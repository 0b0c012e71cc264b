/** Turns the declarations of a module's headers into Swift's. */
import type { Declaration, NominalDeclaration, TypeAliasDeclaration } from "../../syntax/tree.js";
import { plainNameOf } from "../naming/swift-name.js";
import { attributeOf, type CAttribute, type CDeclaration, type Container, type Ordinary } from "../parser/tree.js";
import type { Tag } from "../parser/tree.js";
import type { Token } from "../preprocessor/lexer.js";
import type { Macro } from "../preprocessor/macros.js";
import { ordinaryUsr } from "../usr.js";
import { ContainerImporter } from "./containers.js";
import type { ImportContext } from "./context.js";
import { EnumImporter, rawValueMembers } from "./enums.js";
import { formerSelves } from "./former-names.js";
import { GlobalImporter } from "./globals.js";
import { STANDARD_TYPEDEFS } from "./known-types.js";
import { MacroImporter } from "./macros.js";
import { clangProtocol, clangType, nominal, standard, SYNTHESIZED, typeAlias, UNAVAILABLE } from "./nodes.js";
import { importRecord } from "./records.js";
import { TypeImporter } from "./types.js";

type MakeType = (name: string) => NominalDeclaration | TypeAliasDeclaration;

/** The results go to `context.declarations`, each header's in the order of their places. */
export function importDeclarations(
  declarations: readonly CDeclaration[],
  macros: readonly Macro[],
  lookupMacro: (name: string) => Macro | undefined,
  context: ImportContext,
): void {
  const types = new TypeImporter(context);
  const values = declarations.filter((each): each is Ordinary => each.kind === "value");
  const globals = new GlobalImporter(values, context, types);
  const typeDeclarations = new TypeDeclarationImporter(context, types);
  for (const declaration of declarations) {
    if ("keyword" in declaration) typeDeclarations.tag(declaration);
    else if ("members" in declaration) typeDeclarations.container(declaration);
    else if (declaration.kind === "typedef") typeDeclarations.typedef(declaration);
    else globals.import(declaration);
  }
  const constants = new MacroImporter(lookupMacro, context, types);
  for (const macro of macros) constants.import(macro);
  for (const [file, list] of context.declarations) context.declarations.set(file, inOrder(list));
}

/** One with no place stays after the one before it. */
function inOrder(declarations: readonly Declaration[]): Declaration[] {
  let last = -1;
  const placed = declarations.map((node) => {
    const { pos } = node.kind === "extension" && node.pos < 0 ? (node.members[0] ?? node) : node;
    return { node, place: (last = pos < 0 ? last : pos) };
  });
  return placed.sort((a, b) => a.place - b.place).map(({ node }) => node);
}

class TypeDeclarationImporter {
  constructor(
    private readonly context: ImportContext,
    private readonly types: TypeImporter,
  ) {}

  tag(tag: Tag): void {
    const { context, types } = this;
    const name = tag.name ?? tag.typedef?.name;
    if (!name) return tag.kind === "enum" ? new EnumImporter(tag, context, types).importUnnamed() : undefined;
    const typedef = context.scope.typedefs.get(name.text);
    const attributes = [...(typedef && types.namesItsTag(typedef) ? typedef.attributes : []), ...tag.attributes];
    const whole = tag.kind === "enum" ? { ...tag, attributes } : tag;
    this.add({ attributes }, name, name.text, (swiftName) =>
      tag.kind === "enum"
        ? new EnumImporter(whole, context, types).importNamed(swiftName)
        : importRecord(tag, swiftName, clangType(name.text), context, types),
    );
  }

  container(container: Container): void {
    const { context } = this;
    const { kind, name } = container;
    const importer = new ContainerImporter(container, context, this.types);
    if (kind === "category") return context.add(name, [importer.importCategory()]);
    const hasNamesake = kind === "protocol" && (context.scope.isType(name.text) || context.sdk.find(name.text));
    this.add(container, name, name.text + (hasNamesake ? "Protocol" : ""), (each) => importer.importType(each));
  }

  typedef(typedef: Ordinary): void {
    const { context, types } = this;
    const { name } = typedef;
    if (types.namesItsTag(typedef) || STANDARD_TYPEDEFS.has(name.text)) return;
    const head = context.head(typedef, name, ordinaryUsr(typedef));
    if (types.isForeignClass(typedef))
      return this.add(typedef, name, name.text.slice(0, -3), (each) =>
        nominal("class", head, each, [standard("Hashable")], []),
      );
    const underlying = types.underlying(typedef)?.node;
    if (!underlying) return;
    const style = attributeOf(typedef, "swift_wrapper")?.args[0];
    if (style !== "enum" && style !== "struct")
      return this.add(typedef, name, name.text, (each) => typeAlias(head, each, underlying));
    const inherited = ["Hashable", "Equatable", "RawRepresentable"].map((each) => standard(each));
    const members = rawValueMembers(underlying, style === "enum" ? "closed" : "open");
    this.add(typedef, name, name.text, (each) => nominal("struct", head, each, inherited, members));
  }

  /** A name from another version of Swift is an alias with the type's own USR. */
  private add(written: { attributes: CAttribute[] }, cName: Token, derived: string, make: MakeType): void {
    const { base, context } = plainNameOf(written, derived);
    const type = make(base);
    this.context.add(cName, [type], context);
    for (const former of formerSelves(written)) {
      const name = plainNameOf(former, derived);
      const head = { ...SYNTHESIZED, usr: type.usr, attributes: [UNAVAILABLE] };
      const aliased = type.kind === "protocol" ? clangProtocol(cName.text) : clangType(cName.text);
      this.context.add(
        cName,
        [typeAlias(head, name.base, type.kind === "typealias" ? type.type! : aliased)],
        name.context,
      );
    }
  }
}
