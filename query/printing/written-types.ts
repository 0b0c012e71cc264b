/** Spells type syntax, each name with the declaration that it means. */
import type { Callable, Entity, TypeAlias } from "../../indexer/semantics/model/entities.js";
import { type Scope, enclosingTypeContext, innerScope } from "../../indexer/semantics/model/scope.js";
import { type Type, isTypeParameter } from "../../indexer/semantics/model/types.js";
import type { NamedTypeNode, TupleTypeElement, TypeNode } from "../../indexer/syntax/tree.js";
import { asSeenFrom } from "../analysis/extension-parameters.js";
import {
  type Substitution,
  allGenericParams,
  archetypeTypeMember,
  lookupType,
  nominalOf,
  protocolOf,
  TypeNames,
  resolveType,
  selfTypeOf,
  signatureOf,
} from "../analysis/front-end.js";
import { type BaseType, spelledArgument, substitutionFor } from "./base-types.js";
import { inCanonicalOrder, withoutImplied } from "./protocol-bounds.js";
import {
  type ElementSpelling,
  type Spelling,
  TypeSpeller,
  UNKNOWN_SPELLING,
  attributed,
  nameOf,
  word,
} from "./spelling.js";

/**
 * `written` keeps the source's words. `resolved` gives each name in full, as the compiler prints a checked type.
 * `underlying` also replaces each alias by what it stands for.
 */
export type SpellingMode = "written" | "resolved" | "underlying";

const MAX_ALIAS_DEPTH = 16;

/** What a name means in a scope, and its type there. */
export function resolveName(
  node: NamedTypeNode,
  scope: Scope,
): { entity: Entity | undefined; type: Type; targets: Map<NamedTypeNode, Entity | null> } {
  const names = new TypeNames();
  const { targets, members } = names;
  const type = resolveType(node, scope, undefined, names);
  const base = members.get(node)?.base;
  return {
    entity: base ? archetypeTypeMember(base, node.name, scope) : (targets.get(node) ?? undefined),
    type,
    targets,
  };
}

export class SyntaxSpeller {
  readonly types: TypeSpeller;
  /** For generic arguments that are not written, which are the type's own and not an extension's. */
  private readonly implied: TypeSpeller;
  readonly substitution: Substitution | undefined;

  constructor(
    private readonly scope: Scope,
    private readonly mode: SpellingMode,
    private readonly base?: BaseType,
    private readonly aliasDepth = 0,
  ) {
    this.substitution = base && substitutionFor(scope.owner, base);
    this.types = new TypeSpeller(
      this.substitution?.env ?? signatureOf(scope.owner),
      this.substitution ? undefined : scope.owner,
    );
    this.implied = new TypeSpeller(this.types.env);
  }

  type(node: TypeNode): Spelling {
    return this.spell(node, false);
  }

  /** A type where it constrains, and so gains no `any`. */
  constraint(node: TypeNode): Spelling {
    return this.spell(node, true);
  }

  /** A closure that does not escape has a type of its own, which has lost the alias that it was written with. */
  parameter(node: TypeNode, owner: Callable): Spelling {
    if (this.mode === "written" || node.kind !== "namedType" || owner.form === "case") return this.type(node);
    const { entity, type } = resolveName(node, this.scope);
    return entity?.kind === "alias" && type.kind === "function" ? this.underlying(entity, type) : this.type(node);
  }

  /** A type that has no syntax. */
  inferred(type: Type): Spelling {
    const argument = this.substitution && this.base && spelledArgument(type, this.substitution, this.base);
    return argument ?? this.types.type(this.substitution?.apply(type) ?? type);
  }

  private spell(node: TypeNode, isConstraint: boolean): Spelling {
    const addsAny = !isConstraint && this.mode !== "written";
    switch (node.kind) {
      case "namedType":
        return this.named(node, addsAny);
      case "dictionaryType":
        return { kind: "dictionary", key: this.type(node.key), value: this.type(node.value) };
      case "tupleType":
        return { kind: "tuple", elements: node.elements.map((each) => this.element(each)) };
      case "functionType": {
        const { async, throws, thrownType } = node.effects;
        const parameters = node.parameters.map((each) => this.element(each));
        return {
          kind: "function",
          parameters:
            this.mode === "underlying" || (this.base && !this.base.isForCompletion)
              ? parameters.map(({ type, variadic }) => ({ type, variadic }))
              : parameters,
          async,
          throws: throws !== undefined,
          thrown: thrownType && this.type(thrownType),
          result: this.type(node.result),
        };
      }
      case "compositionType": {
        const written = node.types.map((each) => this.constraint(each));
        const meant = written.filter((each) => each.kind !== "name" || each.name !== "Any");
        const members = this.mode === "written" || !meant.length ? written : inCanonicalOrder(withoutImplied(meant));
        const base: Spelling = members.length === 1 ? members[0] : { kind: "composition", members };
        return addsAny ? { kind: "anyType", base } : base;
      }
      case "attributedType": {
        const attributes = node.attributes.map(({ name, argumentText, type }) =>
          type ? this.type(type) : argumentText === undefined ? name : `${name}(${argumentText})`,
        );
        return attributed(this.spell(node.base, isConstraint), attributes, node.specifiers);
      }
      case "placeholderType":
      case "missingType":
        return UNKNOWN_SPELLING;
      case "someType":
      case "anyType":
      case "suppressedType":
      case "protocolMetatype":
        return { kind: node.kind, base: this.constraint(node.base), isWritten: this.mode === "written" };
      case "metatype": {
        const base = this.spell(node.base, isConstraint);
        return base.kind === "anyType"
          ? { ...base, base: { kind: "metatype", base: base.base } }
          : { kind: "metatype", base };
      }
      case "parenType": {
        const base = this.spell(node.base, isConstraint);
        return this.mode === "written" ? { kind: "tuple", elements: [{ type: base }] } : { kind: node.kind, base };
      }
      case "eachType": {
        const base = this.type(node.base);
        return base.kind === "eachType" ? base : { kind: "eachType", base };
      }
      case "unwrappedType":
        return { kind: this.mode === "underlying" ? "optionalType" : node.kind, base: this.type(node.base) };
      default:
        return { kind: node.kind, base: this.type(node.base) };
    }
  }

  private element({ label, name, type, variadic }: TupleTypeElement): ElementSpelling {
    return { label, name, type: this.type(type), variadic, isWritten: this.mode === "written" };
  }

  private named(node: NamedTypeNode, addsAny: boolean): Spelling {
    const { entity, type, targets } = resolveName(node, this.scope);
    const qualifier = node.base?.kind === "namedType" ? targets.get(node.base) : undefined;
    const isInModule =
      qualifier?.kind === "module" ||
      (node.base !== undefined &&
        entity?.kind !== "module" &&
        entity?.parent.kind === "module" &&
        !(entity.kind === "nominal" && entity.isMissing));
    const args = node.args?.map((each) => this.type(each));
    const isConcreteSelf = node.name === "Self" && type.kind === "nominal";
    if ((this.mode === "written" && !isConcreteSelf) || type.kind === "unknown") {
      const base = qualifier?.kind === "module" ? nameOf(qualifier) : node.base && this.constraint(node.base);
      const meant = node.name === "Self" && !node.base ? this.selfEntity() : entity;
      return {
        kind: "name",
        name: node.name,
        entity: meant && asSeenFrom(meant, this.scope.owner),
        base,
        args,
        isWritten: true,
      };
    }
    const spelled = this.resolved(node, isInModule ? undefined : node.base, entity, type, args);
    const isExistential = type.kind === "existential" && (type.protocols.length > 0 || !!type.superclass);
    return addsAny && isExistential && spelled.kind !== "anyType" ? { kind: "anyType", base: spelled } : spelled;
  }

  private resolved(
    node: NamedTypeNode,
    baseNode: TypeNode | undefined,
    entity: Entity | undefined,
    type: Type,
    args: Spelling[] | undefined,
  ): Spelling {
    if (entity?.kind === "alias") {
      if (this.mode === "underlying") return this.underlying(entity, type);
      const isOfProtocol = node.base !== undefined || protocolOf(entity.context) !== undefined;
      const isMemberOfParameter = isOfProtocol && type.kind === "dependent" && type.name === entity.name;
      return isMemberOfParameter ? this.inferred(type) : nameOf(entity, this.parent(node, baseNode), args);
    }
    if (entity?.kind === "nominal") {
      const substituted = this.substitution?.apply(type) ?? type;
      const whole = this.implied.nominal(entity, substituted.kind === "nominal" ? substituted.args : []);
      const keepsBase = baseNode && this.mode === "resolved" && !isTypeParameter(resolveType(baseNode, this.scope));
      return { ...whole, base: keepsBase ? this.constraint(baseNode) : whole.base, args: args ?? whole.args };
    }
    // A catalog writes `Self.` where the source did not.
    const isBare =
      !node.base || (!this.scope.file.source && node.base.kind === "namedType" && node.base.name === "Self");
    if (entity?.kind === "associatedType" && isBare && !this.substitution) return this.implied.type(type);
    const isInferredWitness = !entity && node.name !== "Self" && node.name !== "Any" && !isTypeParameter(type);
    if (isInferredWitness && this.mode === "resolved") return { ...word(node.name), base: this.parent(node, baseNode) };
    const self = node.name === "Self" && (this.substitution?.apply(type) ?? this.types.env.reduce(type));
    if (self && self.kind === "nominal" && type.kind === "nominal") return this.implied.nominal(self.decl, self.args);
    return this.inferred(type);
  }

  /** The type of which a name is a member, whether that is written or not. */
  private parent(node: NamedTypeNode, baseNode: TypeNode | undefined): Spelling | undefined {
    if (baseNode) return this.constraint(baseNode);
    const found = node.base ? undefined : lookupType(node.name, this.scope);
    const base = found?.base ?? (found?.entity.context && selfTypeOf(found.entity.context));
    if (!base) return undefined;
    const type = this.substitution?.apply(base) ?? base;
    if (type.kind === "nominal") return this.implied.nominal(type.decl, type.args);
    return (this.substitution ? this.types : this.implied).constraint(type);
  }

  private underlying(alias: TypeAlias, type: Type): Spelling {
    const written = alias.syntax.type;
    if (!written || allGenericParams(alias).length || type.kind === "existential" || this.aliasDepth > MAX_ALIAS_DEPTH)
      return this.inferred(type);
    return new SyntaxSpeller(innerScope(alias), this.mode, undefined, this.aliasDepth + 1).type(written);
  }

  private selfEntity(): Entity | undefined {
    const context = enclosingTypeContext(this.scope.owner);
    const nominal = context && nominalOf(context);
    return nominal?.isProtocol ? allGenericParams(nominal)[0] : nominal;
  }
}
