/** The types in an item, as completion shows them: on the base type, and with constraints in place of parameters. */
import { type Declared, type Nominal } from "../../indexer/semantics/entities.js";
import { conformsTo } from "../../indexer/semantics/conformances.js";
import { archetypeBounds } from "../../indexer/semantics/generics/archetypes.js";
import { compareProtocols } from "../../indexer/semantics/generics/equivalences.js";
import { selfTypeOf } from "../../indexer/semantics/generics/parameters.js";
import { signatureOf } from "../../indexer/semantics/generics/signature-builder.js";
import type { GenericSignature } from "../../indexer/semantics/generics/signature.js";
import { refines } from "../../indexer/semantics/inheritance.js";
import { type Scope, enclosingTypeContext, innerScope } from "../../indexer/semantics/scope.js";
import { witnessDeclaration } from "../../indexer/semantics/associated-types.js";
import { type Type, Has, isTypeParameter, rootOf } from "../../indexer/semantics/types.js";
import { resolveType } from "../../indexer/semantics/type-resolution.js";
import type { TypeNode } from "../../indexer/syntax/tree.js";
import { type BaseType, parentText, spelledArgument } from "../printing/base-types.js";
import { plainText } from "../printing/markup.js";
import { type Spelling, TypeSpeller, attributed, nameOf, word } from "../printing/spelling.js";
import { TypePrinter } from "../printing/types.js";
import { SyntaxSpeller } from "../printing/written-types.js";

/** A member type of the type around the place is named without it. */
export function printerIn(scope: Scope | undefined): TypePrinter {
  const context = scope && enclosingTypeContext(scope.owner);
  return new TypePrinter(false, context && parentText({ type: selfTypeOf(context), env: signatureOf(context) }));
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
  ) {
    super(env);
  }

  override type(type: Type): Spelling {
    if (!isTypeParameter(type)) return super.type(type);
    const index = this.env.params.findIndex((param) => param.type === rootOf(type));
    const { protocols, superclass } = archetypeBounds(type, this.env);
    const isLeast = (protocol: Nominal): boolean =>
      !IMPLIED.has(protocol.standardName ?? "") &&
      !(superclass && conformsTo(superclass, protocol, this.env)) &&
      ![...protocols].some((other) => other !== protocol && refines(other, protocol));
    const members: Spelling[] = [...protocols]
      .filter(isLeast)
      .sort(compareProtocols)
      .map((each) => this.nominal(each, []));
    if (superclass) members.unshift(new TypeSpeller(this.env).type(superclass));
    if (members.length > 0) return members.length > 1 ? { kind: "composition", members } : members[0];
    return index < this.fixed ? new TypeSpeller(this.env).type(type) : super.type(type);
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
    if (!isLocalValue) this.types = new ErasingSpeller(env, this.substitution ? on!.env.params.length : 0);
  }

  /** `some P` in a parameter is a generic parameter like any other. */
  override type(node: TypeNode): Spelling {
    const type =
      node.kind === "someType"
        ? resolveType(node, this.entity.kind === "callable" ? innerScope(this.entity) : this.entity.scope)
        : undefined;
    return type?.kind === "parameter" ? this.inferred(type) : super.type(node);
  }

  override inferred(type: Type): Spelling {
    const applied = this.substitution?.apply(type) ?? type;
    if (type.kind === "parameter" && this.isNoncopyable(type, applied))
      return { kind: "suppressedType", base: word("Copyable") };
    return (!(applied.has & Has.Parameter) && this.sugared(type)) || this.types.type(applied);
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

/** Function types lose the names of their parameters. */
export function anonymous(type: Spelling): Spelling {
  if (type.kind === "function") {
    const parameters = type.parameters.map((each) => ({ type: anonymous(each.type), variadic: each.variadic }));
    return { ...type, parameters, result: anonymous(type.result) };
  }
  if (type.kind === "name") return type.args ? { ...type, args: type.args.map(anonymous) } : type;
  return "base" in type ? { ...type, base: anonymous(type.base) } : type;
}

/** The function type inside any optionals, attributes and aliases. */
export function closureIn(type: Spelling, on: BaseType | undefined, depth = 0): Spelling | undefined {
  if (type.kind === "function") return type;
  if (["optionalType", "unwrappedType", "parenType", "attributed"].includes(type.kind) && "base" in type)
    return closureIn(type.base!, on, depth);
  const alias = type.kind === "name" && type.entity?.kind === "alias" ? type.entity : undefined;
  if (!alias?.syntax.type || alias.resolving || depth > MAX_ALIAS_DEPTH) return undefined;
  return closureIn(new ItemSpeller(alias, alias.context && on).type(alias.syntax.type), on, depth + 1);
}

const MAX_ALIAS_DEPTH = 16;

/** A generic type by its name alone. */
export function nominalName(nominal: Nominal, speller: TypeSpeller): Spelling {
  return nameOf(nominal, speller.nominal(nominal, []).base);
}
