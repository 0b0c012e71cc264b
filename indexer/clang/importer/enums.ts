/** Enums of each style ("Grouping Related Objective-C Constants"; SE-0112 for error enums). */
import { type Declaration, Modifier, type NominalDeclaration, type TypeNode } from "../../syntax/tree.js";
import { enumPrefix, withoutPrefix } from "../naming/constants.js";
import { plainNameOf, swiftNameOf } from "../naming/swift-name.js";
import { attributeOf, type Enumerator, type Tag } from "../parser/tree.js";
import { tagUsr } from "../usr.js";
import type { ImportContext } from "./context.js";
import { withFormerNames } from "./former-names.js";
import { accessor, clangType, enumCase, type Head, initializer, modified, named, nominal, parameter } from "./nodes.js";
import { standard, SYNTHESIZED, typeAlias, unplaced, variable, withAttribute } from "./nodes.js";
import type { TypeImporter } from "./types.js";

const IMPLICIT = withAttribute(SYNTHESIZED, "_implicit");

/** What makes a type `RawRepresentable`. The compiler's index has the `rawValue` only of a plain C enum. */
export function rawValueMembers(raw: TypeNode, style: "enum" | "closed" | "open" | "plain"): Declaration[] {
  const labeled = initializer([parameter("rawValue", "rawValue", raw)]);
  return [
    ...(style === "open" || style === "plain" ? [initializer([parameter("", "rawValue", raw)])] : []),
    style === "enum" ? { ...labeled, failable: "?" } : labeled,
    style === "plain"
      ? variable(SYNTHESIZED, "rawValue", raw, "var")
      : variable(IMPLICIT, "rawValue", raw, [accessor("get")]),
    typeAlias(IMPLICIT, "RawValue", raw),
  ];
}

function constant(head: Head, name: string, type: TypeNode, isMember = true): Declaration {
  return variable(isMember ? modified(head, Modifier.Static) : head, name, type, [accessor("get")]);
}

export class EnumImporter {
  private readonly usr: string;
  private readonly cName: string | undefined;

  constructor(
    private readonly tag: Tag,
    private readonly context: ImportContext,
    private readonly types: TypeImporter,
  ) {
    this.usr = tagUsr(tag);
    this.cName = (tag.name ?? tag.typedef?.name)?.text;
  }

  /** The constants of an unnamed enum are integers, and an `Int` where they would be an `int`. */
  importUnnamed(): void {
    const { tag } = this;
    const fitsInt32 = tag.enumerators.every(({ value = 0n }) => value === BigInt.asIntN(32, value));
    const type = !tag.underlying && fitsInt32 ? standard("Int") : this.rawType();
    this.addGlobalConstants(type);
  }

  /** The constants of a plain enum are added to the context, since they are not members. */
  importNamed(name: string): NominalDeclaration {
    const { tag, context } = this;
    const head = context.head(tag, (tag.name ?? tag.typedef?.name)!, this.usr);
    const self = clangType(this.cName!);
    const raw = this.rawType();
    const extensibility = attributeOf(tag, "enum_extensibility")?.args[0];
    const isError = attributeOf(tag, "ns_error_domain") !== undefined;
    if (attributeOf(tag, "flag_enum") && !isError) {
      // The empty set is written `[]`.
      const options = this.members((each, head, name) =>
        each.value === 0n && !swiftNameOf(each) ? [] : [constant(head, name, self)],
      );
      return nominal("struct", head, name, [standard("OptionSet")], [...rawValueMembers(raw, "closed"), ...options]);
    }
    const inherited = [standard("Hashable"), standard("Equatable"), standard("RawRepresentable")];
    if (!isError && extensibility !== "open" && extensibility !== "closed") {
      this.addGlobalConstants(self);
      return nominal("struct", head, name, inherited, rawValueMembers(raw, "plain"));
    }

    const taken = new Set<bigint | undefined>();
    const cases = this.members((each, head, name) => {
      const isAlias = (each.value !== undefined && taken.has(each.value)) || context.isUnavailable(each);
      if (!isAlias) taken.add(each.value);
      return [isAlias ? constant(head, name, self) : enumCase(head, name, each.value)];
    });
    const members = [...rawValueMembers(raw, "enum"), ...cases];
    const enumHead = extensibility === "closed" ? withAttribute(head, "frozen") : head;
    if (!isError) return nominal("enum", enumHead, name, [raw, ...inherited], members);
    return this.errorStruct(name, nominal("enum", enumHead, "Code", [raw, ...inherited], members));
  }

  private errorStruct(enumName: string, code: NominalDeclaration): NominalDeclaration {
    const name = swiftNameOf(this.tag) ? enumName : enumName.replace(/(?<=.)Code$/, "");
    const self = clangType(this.cName!);
    const foundation = (protocol: string): TypeNode[] =>
      this.context.sdk.topLevel(protocol).length > 0 ? [named(`Foundation.${protocol}`)] : [];
    const codeConformances = foundation("_ErrorCodeProtocol");
    const codeType = {
      ...code,
      inherited: [...code.inherited, ...codeConformances],
      members: [...code.members, typeAlias(IMPLICIT, "_ErrorType", named(name))],
    };
    const members = [
      codeType,
      constant(SYNTHESIZED, "errorDomain", standard("String")),
      ...this.members((_, head, name) => [constant(unplaced(head), name, self)]),
    ];
    const inherited = [...foundation("_BridgedStoredNSError"), standard("Hashable"), standard("Error")];
    const head = withAttribute({ ...SYNTHESIZED, pos: code.pos, end: code.end }, "_cErrorStruct");
    return nominal("struct", head, name, inherited, members);
  }

  private rawType(): TypeNode {
    return this.types.rawType(this.tag, { at: this.tag.keyword, bridges: false }) ?? standard("Int");
  }

  private headOf(enumerator: Enumerator): Head {
    return this.context.head(enumerator, enumerator.name, `${this.usr}@${enumerator.name.text}`);
  }

  private addGlobalConstants(type: TypeNode): void {
    for (const each of this.tag.enumerators) {
      const { base, context } = plainNameOf(each, each.name.text);
      this.context.add(each.name, [constant(this.headOf(each), base, type, context !== undefined)], context);
    }
  }

  /** The prefix is that of the constants that are in use and have no name of their own. */
  private members(make: (enumerator: Enumerator, head: Head, name: string) => Declaration[]): Declaration[] {
    const unnamed = this.tag.enumerators.filter((each) => !swiftNameOf(each));
    const current = unnamed.filter((each) => !this.context.isUnavailable(each) && !attributeOf(each, "deprecated"));
    const names = (current.length > 0 ? current : unnamed).map(({ name }) => name.text);
    const prefix = enumPrefix(this.cName!, names);
    return this.tag.enumerators.flatMap((enumerator) =>
      withFormerNames(enumerator, (each) =>
        make(each, this.headOf(each), plainNameOf(each, withoutPrefix(each.name.text, prefix)).base),
      ),
    );
  }
}
