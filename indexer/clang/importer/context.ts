import type { Declaration, TypeNode } from "../../syntax/tree.js";
import { MAX_NESTING } from "../limits.js";
import type { SwiftName } from "../naming/swift-name.js";
import type { FileScope } from "../parser/scope.js";
import { attributeOf, type Container, type CType, type Tag, type Written } from "../parser/tree.js";
import type { CFile, Token } from "../preprocessor/lexer.js";
import type { Target } from "../preprocessor/predefined.js";
import { clangType, extension, type Head, named, SYNTHESIZED, UNAVAILABLE } from "./nodes.js";
import type { SdkTypes } from "./sdk-types.js";

/** What the import of one module's declarations shares. */
export class ImportContext {
  /** The Swift declarations of each header. */
  readonly declarations = new Map<CFile, Declaration[]>();
  private readonly claimed = new Set<string>();

  constructor(
    readonly scope: FileScope,
    readonly sdk: SdkTypes,
    readonly target: Target,
  ) {}

  declarationsOf(file: CFile): Declaration[] {
    return this.declarations.get(file) ?? [];
  }

  /** False if a declaration with this USR was imported before. */
  claim(usr: string): boolean {
    return !this.claimed.has(usr) && this.claimed.add(usr).size > 0;
  }

  /** With a `context`, as members of that type. */
  add(at: Token, members: Declaration[], context?: SwiftName["context"]): void {
    const list = this.declarations.get(at.file) ?? [];
    this.declarations.set(at.file, list);
    if (context === undefined) list.push(...members);
    else list.push(extension(this.contextType(context), members));
  }

  /** `swift_name` may name a type as C does, or as Swift does. */
  contextType(name: string): TypeNode {
    return this.knowsType(name) ? clangType(name) : named(name);
  }

  knowsType(name: string): boolean {
    return this.scope.isType(name) || this.scope.tags.has(name) || this.sdk.find(name) !== undefined;
  }

  head(written: Written, name: Token, usr: string | undefined): Head {
    const { first, last } = written;
    return {
      ...SYNTHESIZED,
      pos: first.file === name.file ? Math.min(first.pos, name.pos) : name.pos,
      end: last.file === name.file ? Math.max(last.end, name.end) : name.end,
      namePos: name.pos,
      attributes: this.isUnavailable(written) ? [UNAVAILABLE] : [],
      usr,
    };
  }

  isUnavailable({ attributes }: Written): boolean {
    const platform = this.target.platform.toLowerCase();
    const applies = (name: string): boolean => name === "swift" || name.replace("macosx", "macos") === platform;
    return attributes.some(
      ({ name, args }) =>
        name === "unavailable" ||
        (name === "unavailable_on" && args.some(applies)) ||
        (name === "availability" && args.includes("unavailable") && applies(args[0])),
    );
  }

  /** Another module may have defined a tag that was only declared where `tag` was named. */
  definitionOf(tag: Tag): Tag {
    return (!tag.isDefined && tag.name && this.scope.tags.get(tag.name.text)) || tag;
  }

  /** Looks through the typedefs that were read, but not through a `swift_wrapper` if `keepsWrappers`. */
  desugared(type: CType, keepsWrappers = false): CType {
    let current = type;
    for (let depth = 0; current.kind === "named" && depth < MAX_NESTING; depth++) {
      const typedef = this.scope.typedefs.get(current.name);
      if (!typedef || (keepsWrappers && attributeOf(typedef, "swift_wrapper"))) break;
      current = { ...typedef.type, isConst: current.isConst || typedef.type.isConst };
    }
    return current;
  }

  /** A class and its superclasses, as far as they were read, and then the first one that was not. */
  lineage(className: string): { read: Container[]; unread: string | undefined } {
    const read: Container[] = [];
    let name: string | undefined = className;
    for (let next; name !== undefined && (next = this.scope.classes.get(name)) && !read.includes(next);) {
      read.push(next);
      name = next.superclass?.name;
    }
    return { read, unread: name };
  }
}
