/** A type as it is to be shown: with its aliases, and with `[T]` and `T?` for the types that have them. */
import type { Entity, Nominal } from "../../indexer/semantics/model/entities.js";
import {
  type ExistentialType,
  type FunctionType,
  type Param,
  type Sugar,
  type Type,
  FunctionFlag,
  ParamFlag,
  isArchetype,
} from "../../indexer/semantics/model/types.js";
import type { WrappedTypeNode } from "../../indexer/syntax/tree.js";
import { asSeenFrom } from "../analysis/extension-parameters.js";
import {
  type GenericSignature,
  allGenericParams,
  archetypeBounds,
  associatedTypeIn,
  declaredType,
  nominalOf,
  resolveType,
} from "../analysis/front-end.js";

export type Spelling =
  | NameSpelling
  | { kind: WrappedTypeNode["kind"] | "variadic"; base: Spelling; isWritten?: boolean }
  | { kind: "dictionary"; key: Spelling; value: Spelling }
  | { kind: "tuple"; elements: readonly ElementSpelling[] }
  | FunctionSpelling
  | { kind: "composition" | "pack"; members: readonly Spelling[] }
  | { kind: "attributed"; attributes: readonly (string | Spelling)[]; specifiers: readonly string[]; base: Spelling };

export interface NameSpelling {
  kind: "name";
  name: string;
  entity: Entity | undefined;
  base?: Spelling;
  args?: readonly Spelling[];
  /** Spelled as in the source, so that no module's name is put before it. */
  isWritten?: boolean;
}

export interface ElementSpelling {
  label?: string;
  name?: string;
  type: Spelling;
  variadic?: boolean;
  isWritten?: boolean;
}

export interface FunctionSpelling {
  kind: "function";
  parameters: readonly ElementSpelling[];
  async: boolean;
  throws: boolean;
  thrown: Spelling | undefined;
  result: Spelling;
}

export const UNKNOWN_SPELLING = word("_");

export function word(name: string): NameSpelling {
  return { kind: "name", name, entity: undefined };
}

export function nameOf(entity: Entity, base?: Spelling, args?: readonly Spelling[]): NameSpelling {
  return { kind: "name", name: entity.name, entity, base, args };
}

const FUNCTION_ATTRIBUTES: readonly (readonly [FunctionFlag, string])[] = [
  [FunctionFlag.IsolatedAny, "isolated(any)"],
  [FunctionFlag.Sendable, "Sendable"],
  [FunctionFlag.ConventionC, "convention(c)"],
  [FunctionFlag.ConventionBlock, "convention(block)"],
  [FunctionFlag.ConventionThin, "convention(thin)"],
];

const SPECIFIERS: readonly (readonly [ParamFlag, string])[] = [
  [ParamFlag.Inout, "inout"],
  [ParamFlag.Owned, "__owned"],
  [ParamFlag.Shared, "__shared"],
  [ParamFlag.Consuming, "consuming"],
  [ParamFlag.Borrowing, "borrowing"],
  [ParamFlag.Isolated, "isolated"],
  [ParamFlag.Sending, "sending"],
];

function namesOfFlags(names: readonly (readonly [number, string])[], flags: number): string[] {
  return names.filter(([bit]) => flags & bit).map(([, name]) => name);
}

export function attributed(
  base: Spelling,
  attributes: readonly (string | Spelling)[],
  specifiers: readonly string[],
): Spelling {
  if (!attributes.length && !specifiers.length) return base;
  if (base.kind !== "attributed") return { kind: "attributed", attributes, specifiers, base };
  return attributed(base.base, [...attributes, ...base.attributes], [...specifiers, ...base.specifiers]);
}

/** Spells semantic types, whose generic parameters are those of `env`. */
export class TypeSpeller {
  /** `viewer` is the declaration in which the types stand. */
  constructor(
    readonly env: GenericSignature,
    private readonly viewer?: Entity,
  ) {}

  type(type: Type): Spelling {
    switch (type.kind) {
      case "nominal":
        return this.sugared(type.decl, type.args) ?? this.nominal(type.decl, type.args);
      case "tuple":
        return {
          kind: "tuple",
          elements: type.elements.map((each, i) => ({ label: type.labels[i], type: this.type(each) })),
        };
      case "function":
        return this.function(type);
      case "metatype": {
        const base = this.type(type.instance);
        if (!type.existential || base.kind !== "anyType") return { kind: "metatype", base };
        return { kind: "anyType", base: { kind: "metatype", base: base.base } };
      }
      case "existential":
        return type.protocols.length || type.superclass
          ? { kind: "anyType", base: this.constraint(type) }
          : this.constraint(type);
      case "parameter":
        return this.parameter(type);
      case "dependent": {
        const bounds = isArchetype(type.base) ? archetypeBounds(type.base, this.env).protocols : [];
        return {
          kind: "name",
          name: type.name,
          entity: associatedTypeIn(bounds, type.name),
          base: this.type(type.base),
        };
      }
      case "opaque":
        return { kind: type.owner ? "someType" : "anyType", base: this.constraint(type.bound) };
      case "dynamicSelf":
        return { ...word("Self"), entity: type.base.kind === "nominal" ? type.base.decl : undefined, isWritten: true };
      case "expansion": {
        const base = this.type(type.pattern);
        return base.kind === "repeatType" || base.kind === "pack" ? base : { kind: "repeatType", base };
      }
      case "pack":
        return { kind: "pack", members: type.elements.map((each) => this.type(each)) };
      case "unknown":
        return type.decl
          ? { ...word(type.decl.name), args: type.args.map((each) => this.type(each)) }
          : UNKNOWN_SPELLING;
      case "variable":
        return type.binding ? this.type(type.binding) : UNKNOWN_SPELLING;
    }
  }

  /** A type where it constrains, and so has no `any`. */
  constraint(type: Type): Spelling {
    if (type.kind !== "existential") return this.type(type);
    const members = type.protocols.map((protocol): Spelling => this.protocol(protocol, type));
    if (type.superclass) members.unshift(this.type(type.superclass));
    if (type.anyObject) members.push(word("AnyObject"));
    return members.length > 1 ? { kind: "composition", members } : (members[0] ?? word("Any"));
  }

  /** Without sugar at the top. `args` has one for each generic parameter in scope at the declaration. */
  nominal(decl: Nominal, args: readonly Type[]): NameSpelling {
    const outer = decl.context && nominalOf(decl.context);
    const outerCount = decl.isProtocol ? args.length : allGenericParams(decl.parent).length;
    const own = args.slice(outerCount).flatMap((arg) => (arg.kind === "pack" ? arg.elements : [arg]));
    const base = outer && this.nominal(outer, args.slice(0, outerCount));
    return nameOf(
      decl,
      base,
      own.map((arg) => this.type(arg)),
    );
  }

  /** A parameter's type, with its specifiers and with `@escaping` where it is. */
  param({ type, flags }: Param, spelled = this.type(type)): Spelling {
    const escapes =
      type.kind === "function" &&
      !(type.flags & (FunctionFlag.NoEscape | FunctionFlag.ConventionC)) &&
      !(flags & (ParamFlag.Inout | ParamFlag.Variadic));
    const attributes = [...(flags & ParamFlag.Autoclosure ? ["autoclosure"] : []), ...(escapes ? ["escaping"] : [])];
    return attributed(spelled, attributes, namesOfFlags(SPECIFIERS, flags));
  }

  private sugared(decl: Nominal, args: readonly Type[]): Spelling | undefined {
    if (decl.isOptional) return { kind: "optionalType", base: this.type(args[0]) };

    if (decl.standardName === "Array") return { kind: "arrayType", base: this.type(args[0]) };
    if (decl.standardName !== "Dictionary") return undefined;
    return { kind: "dictionary", key: this.type(args[0]), value: this.type(args[1]) };
  }

  private protocol(protocol: Nominal, { bindings }: ExistentialType): Spelling {
    const bound = protocol.syntax.genericParameters.flatMap(({ name }) =>
      bindings.filter((each) => each.name === name),
    );
    return { ...this.nominal(protocol, []), args: bound.map(({ type }) => this.type(type)) };
  }

  private parameter(type: Type): Spelling {
    const param = this.env.params.find((each) => each.type === type);
    if (!param) return UNKNOWN_SPELLING;
    if (param.constraint?.kind === "someType")
      return { kind: "someType", base: this.constraint(resolveType(param.constraint.base, param.scope)) };
    const name = nameOf(asSeenFrom(param, this.viewer));
    return param.isPack ? { kind: "eachType", base: name } : name;
  }

  private function(type: FunctionType): Spelling {
    const spelled: FunctionSpelling = {
      kind: "function",
      parameters: type.params.map((param) => ({
        type: this.param(param),
        variadic: !!(param.flags & ParamFlag.Variadic),
      })),
      async: !!(type.flags & FunctionFlag.Async),
      throws: !!(type.flags & FunctionFlag.Throws),
      thrown: type.thrown && this.type(type.thrown),
      result: attributed(this.type(type.result), [], type.flags & FunctionFlag.SendingResult ? ["sending"] : []),
    };
    const actor = type.globalActor ? [this.type(type.globalActor)] : [];
    return attributed(spelled, [...actor, ...namesOfFlags(FUNCTION_ATTRIBUTES, type.flags)], []);
  }
}

/** For the type of a value, which shows the aliases that it was written with. A requirement or a witness shows none. */
export class SugarSpeller extends TypeSpeller {
  override type(type: Type): Spelling {
    return "sugar" in type && type.sugar ? this.alias(type, type.sugar) : super.type(type);
  }

  private alias(type: Type, { alias, base, args }: Sugar): Spelling {
    const outer = alias.context && (base ?? declaredType(nominalOf(alias.context)));
    const qualifier =
      outer &&
      (outer.kind === "nominal" && !outer.sugar ? this.nominal(outer.decl, outer.args) : this.constraint(outer));
    const name = nameOf(
      alias,
      qualifier,
      args.map((arg) => this.type(arg)),
    );
    const isConstraint =
      type.kind === "existential" && type.protocols.length > 0 && alias.syntax.type?.kind !== "anyType";
    return isConstraint ? { kind: "anyType", base: name } : name;
  }
}
