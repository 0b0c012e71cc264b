/** The constructors of Swift's types, for exhaustiveness. */
import { type Callable, type Nominal, isImported } from "../../indexer/semantics/model/entities.js";
import { type NominalType, type Type, isStandard, withoutDynamicSelf } from "../../indexer/semantics/model/types.js";
import { type GenericSignature, activeMembers, callableType, contextSubstitution } from "../analysis/front-end.js";
import type { Constructor, Domain } from "./coverage.js";
import { mayBeUnavailable } from "./unavailable.js";

export interface TypeConstructor extends Constructor {
  /** A case's name, `true` or `false`. It is empty for a tuple. */
  name: string;
  parts: readonly TypeDomain[];
}

/** A payload that nests its own enum more deeply than this is taken to have values. */
const MAX_NESTING = 3;

export class TypeDomain implements Domain {
  readonly type: Type;
  private listed: readonly TypeConstructor[] | undefined | null = null;

  constructor(
    type: Type,
    private readonly env: GenericSignature,
  ) {
    this.type = withoutDynamicSelf(env.reduce(type));
  }

  constructors(): readonly TypeConstructor[] | undefined {
    if (this.listed === null)
      this.listed = this.list()?.filter(({ parts }) => !parts.some((part) => part.mayBeEmpty(0)));
    return this.listed;
  }

  /** An enum of an outline or a header, whose cases depend on the SDK's version; or a type that is not known. */
  get isOpaque(): boolean {
    const { type } = this;
    if (type.kind !== "nominal") return type.kind === "unknown";
    return type.decl.syntax.kind === "enum" && (type.decl.origin === "outline" || isImported(type.decl));
  }

  private list(): TypeConstructor[] | undefined {
    const { type, env } = this;
    if (type.kind === "tuple" && !type.elements.some(({ kind }) => kind === "expansion"))
      return [
        {
          name: "",
          parts: type.elements.map((each) => new TypeDomain(each, env)),
          spell: (parts) => `(${parts.join(", ")})`,
        },
      ];
    if (isStandard(type, "Bool")) return ["true", "false"].map((name) => ({ name, parts: [], spell: () => name }));
    if (type.kind !== "nominal" || type.decl.syntax.kind !== "enum" || this.isOpaque) return undefined;
    return casesOf(type.decl).map((each) => this.constructorOf(each, type));
  }

  private constructorOf(element: Callable, type: NominalType): TypeConstructor {
    const { apply } = contextSubstitution(type, type.decl, this.env);
    const payload = element.isPlainCase ? [] : callableType(element).params;
    const { name } = element;
    const written = /^(init|self|Type|Protocol)$|[^\p{L}\p{N}_]|^\d/u.test(name) ? `.\`${name}\`` : `.${name}`;
    return {
      name,
      parts: payload.map((param) => new TypeDomain(apply(param.type), this.env)),
      spell: (parts) => (parts.every((part) => part === "_") ? written : `${written}(${parts.join(", ")})`),
    };
  }

  /** A case whose payload has no values, such as `failure(Never)`, need not be matched. */
  private mayBeEmpty(depth: number): boolean {
    const { type } = this;
    if (type.kind === "unknown") return !type.decl;
    if (type.kind === "nominal" && type.decl.syntax.kind === "enum" && this.isOpaque) return false;
    const all = depth < MAX_NESTING ? this.list() : undefined;
    return all?.every(({ parts }) => parts.some((part) => part.mayBeEmpty(depth + 1))) ?? false;
  }
}

/** An unavailable case need not be matched. */
function casesOf(nominal: Nominal): Callable[] {
  return activeMembers(nominal).filter(
    (member): member is Callable =>
      member.kind === "callable" && member.form === "case" && !mayBeUnavailable(member.head.attributes),
  );
}
