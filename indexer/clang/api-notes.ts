/** API notes, which annotate a module's headers from outside (Clang's "API Notes: Annotations Without Modifying Headers"). */
import { FORMER_NAME } from "./importer/former-names.js";
import { FileScope } from "./parser/scope.js";
import { Cursor } from "./parser/cursor.js";
import { type CAttribute, type CDeclaration, type CParameter, type CType, type Member } from "./parser/tree.js";
import { attributeOf, type Nullability, selectorOf } from "./parser/tree.js";
import { parseTypeName } from "./parser/types.js";
import { makeToken, tokenize } from "./preprocessor/lexer.js";

/** A mapping of the YAML file. Nothing about its values is taken on trust. */
export type Notes = Record<string, unknown>;

const NULLABILITY: ReadonlyMap<string, Nullability> = new Map([
  ["N", "nonnull"],
  ["Nonnull", "nonnull"],
  ["O", "nullable"],
  ["Optional", "nullable"],
  ["U", "unspecified"],
  ["Unspecified", "unspecified"],
]);
/** The keys that stand for an attribute: with their value for its argument, or, if Boolean, with none. */
const ATTRIBUTES = Object.entries({
  SwiftName: "swift_name",
  SwiftPrivate: "swift_private",
  SwiftBridge: "swift_bridge",
  SwiftWrapper: "swift_wrapper",
  SwiftImportAsNonGeneric: "swift_import_as_non_generic",
  SwiftImportAsAccessors: "swift_import_as_accessors",
  DesignatedInit: "objc_designated_initializer",
  NSErrorDomain: "ns_error_domain",
  EnumExtensibility: "enum_extensibility",
  FlagEnum: "flag_enum",
  NoEscape: "noescape",
});
const ENUM_KINDS: ReadonlyMap<string, Notes> = new Map([
  ["Enum", { EnumExtensibility: "open", FlagEnum: false }],
  ["ClosedEnum", { EnumExtensibility: "closed", FlagEnum: false }],
  ["Options", { EnumExtensibility: "open", FlagEnum: true }],
  ["none", { EnumExtensibility: "none", FlagEnum: false }],
]);

type Annotated = { attributes: CAttribute[] };

function entries(notes: Notes, key: string): Notes[] {
  const list = notes[key];
  return Array.isArray(list) ? list.filter((each): each is Notes => typeof each === "object" && each !== null) : [];
}

function parseType(text: string): CType | undefined {
  const file = { path: "", text, isSystem: true };
  const cursor = new Cursor([...tokenize(file), makeToken("end", "", file, 0, 0)], new FileScope(), () => {});
  let type: CType | undefined;
  cursor.recovering(() => (type = parseTypeName(cursor)));
  return type;
}

function retyped(type: CType, written: unknown, nullability: unknown): CType {
  const replaced = (typeof written === "string" && parseType(written)) || type;
  const stated = NULLABILITY.get(String(nullability));
  return stated ? { ...replaced, nullability: stated } : replaced;
}

/**
 * Changes the declarations in place. The notes of a version hold for it and for older ones; for a newer one they give
 * only the names that a declaration once had.
 */
export function applyApiNotes(notes: Notes, declarations: readonly CDeclaration[], swiftVersion: number): void {
  const versions = entries(notes, "SwiftVersions").sort((a, b) => Number(b.Version) - Number(a.Version));
  new Annotator(notes, true).annotateAll(declarations);
  for (const each of versions) new Annotator(each, Number(each.Version) >= swiftVersion).annotateAll(declarations);
}

class Annotator {
  private readonly tables = new Map<string, Map<unknown, Notes>>();

  constructor(
    private readonly notes: Notes,
    private readonly isInEffect: boolean,
  ) {}

  annotateAll(declarations: readonly CDeclaration[]): void {
    for (const each of declarations) {
      if ("keyword" in each) {
        this.annotate(each, this.find("Tags", (each.name ?? each.typedef?.name)?.text));
        for (const constant of each.enumerators) this.annotate(constant, this.find("Enumerators", constant.name.text));
      } else if ("members" in each) {
        const notes = this.find(each.kind === "protocol" ? "Protocols" : "Classes", each.name.text);
        if (each.kind !== "category") this.annotate(each, notes);
        if (notes) for (const member of each.members) this.annotateMember(member, notes);
      } else {
        const section = each.kind === "typedef" ? "Typedefs" : each.type.kind === "function" ? "Functions" : "Globals";
        const notes = this.find(section, each.name.text);
        if (!this.annotate(each, notes)) continue;
        if (each.type.kind === "function") this.annotateSignature(each.type, notes);
        else each.type = retyped(each.type, notes.Type, notes.Nullability);
      }
    }
  }

  private find(section: string, name: string | undefined): Notes | undefined {
    if (!this.tables.has(section))
      this.tables.set(section, new Map(entries(this.notes, section).map((each) => [each.Name, each])));
    return name === undefined ? undefined : this.tables.get(section)!.get(name);
  }

  private annotateMember(member: Member, container: Notes): void {
    const side = member.isClass ? "Class" : "Instance";
    if (member.kind === "method") {
      const selector = selectorOf(member);
      const notes = entries(container, "Methods").find(
        (each) => each.Selector === selector && each.MethodKind === side,
      );
      if (this.annotate(member, notes)) this.annotateSignature(member, notes);
      return;
    }
    const notes = entries(container, "Properties").find(
      (each) => each.Name === member.name.text && (each.PropertyKind ?? side) === side,
    );
    if (this.annotate(member, notes)) member.type = retyped(member.type, notes.Type, notes.Nullability);
  }

  private annotateSignature(signature: { result: CType; parameters: CParameter[] }, notes: Notes): void {
    const listed: unknown[] = Array.isArray(notes.Nullability) ? notes.Nullability : [];
    // Either key says that the whole signature was audited, and what it leaves out is not null.
    const audited = (notes.Nullability ?? notes.NullabilityOfRet) ? "N" : undefined;
    signature.result = retyped(signature.result, notes.ResultType, notes.NullabilityOfRet ?? audited);
    signature.parameters.forEach((parameter, index) => {
      const own = entries(notes, "Parameters").find((each) => each.Position === index);
      this.annotate(parameter, own);
      parameter.type = retyped(parameter.type, own?.Type, own?.Nullability ?? listed[index] ?? audited);
    });
  }

  /** Whether there are notes, and they are in effect. */
  private annotate(node: Annotated, notes: Notes | undefined): notes is Notes {
    if (!notes) return false;
    const { SwiftName: name } = notes;
    const other = this.isInEffect ? attributeOf(node, "swift_name")?.args[0] : name;
    const isRenamed = typeof name === "string" && this.notes.Version !== undefined;
    if (isRenamed && typeof other === "string") node.attributes.push({ name: FORMER_NAME, args: [other] });
    if (!this.isInEffect) return false;

    const all = { ...ENUM_KINDS.get(String(notes.EnumKind).replace(/^(NS|CF)/, "")), ...notes };
    for (const [key, attribute] of ATTRIBUTES) {
      const value = all[key];
      if (value === undefined) continue;
      node.attributes = node.attributes.filter((each) => each.name !== attribute);
      if (value && value !== "none") node.attributes.push({ name: attribute, args: [String(value)] });
    }
    if (notes.Availability === "none" || notes.Availability === "nonswift")
      node.attributes.push({ name: "unavailable", args: [] });
    return true;
  }
}
