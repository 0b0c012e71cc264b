/** The types in an item, as completion shows them: on the base type, and with constraints in place of parameters. */
import type { Declared, Nominal } from "../../indexer/semantics/model/entities.js";
import { type Scope, enclosingTypeContext, innerScope } from "../../indexer/semantics/model/scope.js";
import { containsType } from "../../indexer/semantics/model/type-structure.js";
import { type Type, Has, isTypeParameter, rootOf } from "../../indexer/semantics/model/types.js";
import type { TypeNode } from "../../indexer/syntax/tree.js";
import {
  type GenericSignature,
  allGenericParams,
  archetypeBounds,
  compareProtocols,
  conformsTo,
  ownGenericParams,
  protocolOf,
  refines,
  requiresClass,
  resolveType,
  selfTypeOf,
  signatureOf,
  witnessDeclaration,
} from "../analysis/front-end.js";
import { type BaseType, parentText, spelledArgument } from "../printing/base-types.js";
import { plainText } from "../printing/markup.js";
import { type ElementSpelling, type Spelling, TypeSpeller, attributed, nameOf, word } from "../printing/spelling.js";
import { TypePrinter } from "../printing/types.js";
import { SyntaxSpeller, resolveName } from "../printing/written-types.js";

/** A member type of the type around the place is named without it, but a protocol's keeps its `Self`. */
export function printerIn(scope: Scope | undefined): TypePrinter {
  const context = scope && enclosingTypeContext(scope.owner);
  if (!context || protocolOf(context)) return new TypePrinter();
  return new TypePrinter(false, parentText({ type: selfTypeOf(context), env: signatureOf(context) }));
}

export function textOf(type: Spelling, printer: TypePrinter): string {
  return plainText(printer.type(type));
}

const IMPLIED = new Set(["Copyable", "Escapable"]);

class ErasingSpeller extends TypeSpeller {
  /** The first `fixed` parameters are those of the place of completion. */
  constructor(
    env: GenericSignature,
    private readonly fixed: number,
    private readonly entity: Declared,
  ) {
    super(env);
  }

  override type(type: Type): Spelling {
    if (!isTypeParameter(type)) return super.type(type);
    const index = this.env.params.findIndex((param) => param.type === rootOf(type));
    const { protocols, superclass, isClass } = archetypeBounds(type, this.env);
    const isLeast = (protocol: Nominal): boolean =>
      !IMPLIED.has(protocol.standardName ?? "") &&
      !(superclass && conformsTo(superclass, protocol, this.env)) &&
      ![...protocols].some((other) => other !== protocol && refines(other, protocol));
    const members: Spelling[] = [...protocols]
      .filter(isLeast)
      .sort(compareProtocols)
      .map((each) => this.nominal(each, []));
    if (superclass) members.unshift(new TypeSpeller(this.env).type(superclass));
    else if ((isClass || this.isOwnClassParameter(type, index)) && ![...protocols].some((each) => requiresClass(each)))
      members.push(word("AnyObject"));
    if (members.length > 0) return members.length > 1 ? { kind: "composition", members } : members[0];
    return index < this.fixed ? new TypeSpeller(this.env).type(type) : super.type(type);
  }

  /** On a base type, `env` keeps only the conformances of the member's own parameters, which come last. */
  private isOwnClassParameter(type: Type, index: number): boolean {
    const own =
      type.kind === "parameter" &&
      index >= this.fixed &&
      allGenericParams(this.entity).at(index - this.env.params.length);
    return !!own && archetypeBounds(own.type, signatureOf(this.entity)).isClass;
  }
}

export class ItemSpeller extends SyntaxSpeller {
  declare types: TypeSpeller;

  constructor(
    private readonly entity: Declared,
    private readonly on: BaseType | undefined,
  ) {
    super(entity.kind === "callable" || entity.kind === "alias" ? innerScope(entity) : entity.scope, "resolved", on);
    const { env } = this.types;
    const isLocalValue = entity.kind === "variable" && !entity.context;
    if (!isLocalValue) this.types = new ErasingSpeller(env, this.substitution ? on!.env.params.length : 0, entity);
  }

  override type(node: TypeNode): Spelling {
    const scope = this.entity.kind === "callable" ? innerScope(this.entity) : this.entity.scope;
    if (node.kind === "someType") {
      // In a parameter, it is a generic parameter like any other.
      const type = resolveType(node, scope);
      if (type.kind === "parameter") return this.inferred(type);
    } else if (node.kind === "namedType" && this.types instanceof ErasingSpeller) {
      // A generic type's bare name, and an alias, hide the parameters that are to be replaced.
      const { entity, type } = resolveName(node, scope);
      const isBare = entity?.kind === "nominal" && !node.args && !node.base && node.name !== "Self";
      if (entity?.kind === "alias" && this.losesAlias(type, node.args !== undefined)) return this.inferred(type);
      if (isBare && type.kind === "nominal" && type.has & Has.Parameter) {
        const args = type.args.slice(allGenericParams(entity.parent).length).map((arg) => this.inferred(arg));
        const spelled = super.type(node);
        return spelled.kind === "name" ? { ...spelled, args } : spelled;
      }
    }
    return super.type(node);
  }

  override inferred(type: Type): Spelling {
    const applied = this.substitution?.apply(type) ?? type;
    if (type.kind === "parameter" && this.isNoncopyable(type, applied))
      return { kind: "suppressedType", base: word("Copyable") };
    return (!(applied.has & Has.Parameter) && this.sugared(type)) || this.types.type(applied);
  }

  /** The arguments of a generic alias can be replaced where they stand, unless they are the member's own parameters. */
  private losesAlias(type: Type, hasArguments: boolean): boolean {
    if (!((this.substitution?.apply(type) ?? type).has & Has.Parameter)) return false;
    const signature = signatureOf(this.entity);
    const candidates = hasArguments
      ? this.entity.kind === "callable"
        ? ownGenericParams(this.entity)
        : []
      : signature.params;
    const isBounded = (param: Type): boolean => archetypeBounds(param, signature).protocols.size > 0;
    return containsType(
      type,
      (part) => isTypeParameter(part) && candidates.some((each) => each.type === rootOf(part) && isBounded(each.type)),
    );
  }

  private isNoncopyable(type: Type, applied: Type): boolean {
    const isOpen = isTypeParameter(applied) && archetypeBounds(applied, this.types.env).protocols.size === 0;
    return isOpen && signatureOf(this.entity).noncopyable.some((each) => each === type);
  }

  /** As the base spells it. */
  private sugared(type: Type): Spelling | undefined {
    const { on, substitution } = this;
    if (!on?.spelling || !substitution) return undefined;
    const isSelf = (each: Type): boolean =>
      substitution.params[0].name === "Self" && substitution.params[0].type === each;
    if (isSelf(type)) return on.spelling;
    if (type.kind !== "dependent" || !isSelf(type.base) || on.type.kind !== "nominal")
      return spelledArgument(type, substitution, on);
    const witness = witnessDeclaration(on.type, type.name, on.env.module);
    const written = witness?.kind === "alias" && witness.context && witness.syntax.type;
    const isGeneric = written && written.kind === "namedType" && written.args;
    return isGeneric ? new ItemSpeller(witness, on).type(written) : undefined;
  }
}

/** A parameter's type without what only its declaration says. */
export function bare(type: Spelling): Spelling {
  if (type.kind !== "attributed") return type;
  const attributes = type.attributes.filter((each) => each !== "escaping" && each !== "autoclosure");
  return attributed(type.base, attributes, []);
}

/** Applies `change` to every part, innermost first. */
function rewritten(type: Spelling, change: (part: Spelling) => Spelling): Spelling {
  const inner = (part: Spelling): Spelling => rewritten(part, change);
  const element = (each: ElementSpelling): ElementSpelling => ({ ...each, type: inner(each.type) });
  switch (type.kind) {
    case "function":
      return change({ ...type, parameters: type.parameters.map(element), result: inner(type.result) });
    case "tuple":
      return change({ ...type, elements: type.elements.map(element) });
    case "dictionary":
      return change({ ...type, value: inner(type.value) });
    case "name":
      return change(type.args ? { ...type, args: type.args.map(inner) } : type);
    default:
      return change("base" in type ? { ...type, base: inner(type.base) } : type);
  }
}

/** Function types lose the names of their parameters. */
export function anonymous(type: Spelling): Spelling {
  return rewritten(type, (part) =>
    part.kind === "function"
      ? { ...part, parameters: part.parameters.map(({ type, variadic }) => ({ type, variadic })) }
      : part,
  );
}

/** A call pattern shows no attribute but `@escaping`, and no `throws(Never)`. */
export function withoutAttributes(type: Spelling): Spelling {
  return rewritten(type, (part) => {
    if (part.kind === "function" && part.thrown?.kind === "name" && part.thrown.name === "Never")
      return { ...part, throws: false, thrown: undefined };
    if (part.kind !== "attributed") return part;
    const attributes = part.attributes.filter((each) => each === "escaping");
    return attributed(part.base, attributes, part.specifiers);
  });
}

/** The function type inside any optionals, attributes and aliases. */
export function closureIn(type: Spelling, on: BaseType | undefined, depth = 0): Spelling | undefined {
  if (type.kind === "function") return type;
  if (["optionalType", "unwrappedType", "parenType", "attributed"].includes(type.kind) && "base" in type)
    return closureIn(type.base!, on, depth);
  const alias = type.kind === "name" && type.entity?.kind === "alias" ? type.entity : undefined;
  if (!alias?.syntax.type || depth > MAX_ALIAS_DEPTH) return undefined;
  return closureIn(new ItemSpeller(alias, alias.context && on).type(alias.syntax.type), on, depth + 1);
}

const MAX_ALIAS_DEPTH = 16;

/** A generic type by its name alone. */
export function nominalName(nominal: Nominal, speller: TypeSpeller): Spelling {
  return nameOf(nominal, speller.nominal(nominal, []).base);
}
