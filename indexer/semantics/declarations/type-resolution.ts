/** Turns type syntax into types. Type parameters stay as they are spelled: a signature reduces them. */
import type { Attribute, FunctionTypeNode, NamedTypeNode, TypeNode } from "../../syntax/tree.js";
import { NONSENDING } from "../../syntax/types.js";
import { ownAssociatedType } from "../generics/equivalences.js";
import {
  allGenericParams,
  collectSomeTypes,
  declaredType,
  identityArgument,
  ownGenericParams,
  selfTypeOf,
} from "../generics/parameters.js";
import { signatureOf } from "../generics/signature-builder.js";
import { contextArguments, projectMember } from "../generics/substitution.js";
import { isClangQualified, lookupClangType } from "../lookup/clang-types.js";
import { nominalOf } from "../lookup/extensions.js";
import { catalogQualifier, firstType, nominalsNamedBy, spelledName } from "../lookup/nominal-names.js";
import { lookupInModule, lookupModule, lookupSelected } from "../lookup/top-level-lookup.js";
import { type FoundType, archetypeTypeMember, lookupType, typeMemberOf } from "../lookup/type-lookup.js";
import type { Entity, GenericParam, Nominal, TypeAlias, TypeEntity, ValueEntity } from "../model/entities.js";
import type { Question } from "../model/memo.js";
import type { Module } from "../model/modules.js";
import { type Scope, enclosingTypeContext, innerScope } from "../model/scope.js";
import { mapParts } from "../model/type-structure.js";
import {
  type Param,
  type Type,
  ANY,
  ANY_OBJECT,
  FunctionFlag,
  Has,
  Invertible,
  LimitExceeded,
  NONE,
  ParamFlag,
  UNKNOWN,
  dependentType,
  dynamicSelfType,
  existentialType,
  expansionType,
  functionType,
  isArchetype,
  isTypeParameter,
  metatype,
  missingType,
  nominalType,
  opaqueType,
  packType,
  tupleType,
  withFlags,
  withSugar,
  withoutDynamicSelf,
} from "../model/types.js";
import { typeWitness, witnessDeclaration } from "./associated-types.js";
import { compose } from "./compositions.js";
import { ownConformances } from "./conformances.js";
import { protocolClosure } from "./inheritance.js";
import type { TypeNames } from "./type-names.js";

/** Supplies the generic arguments that an expression leaves out. */
export interface Inference {
  placeholder(isPack?: boolean): Type;
  /** Told of each generic type whose arguments were left out, so that its requirements can be imposed. */
  opened(generic: Nominal | TypeAlias, args: readonly Type[]): void;
}

export function resolveType(node: TypeNode, scope: Scope, inference?: Inference, names?: TypeNames): Type {
  return new Resolver(scope, inference, undefined, names).type(node);
}

/** Resolves the type of a declaration, in which `some P` is an opaque type that it owns. */
export function resolveResultType(node: TypeNode, scope: Scope, owner: ValueEntity, names?: TypeNames): Type {
  return new Resolver(scope, undefined, { owner, root: node }, names).type(node);
}

export function resolveParam(
  label: string | undefined,
  node: TypeNode,
  variadic: boolean,
  scope: Scope,
  inference?: Inference,
  names?: TypeNames,
): Param {
  return new Resolver(scope, inference, undefined, names).param(label, node, variadic);
}

/** The type of a declaration that a name was found to mean, given the arguments written after the name. */
export function typeOfFound(
  found: FoundType,
  written: readonly TypeNode[] | undefined,
  scope: Scope,
  inference?: Inference,
  names?: TypeNames,
): Type {
  return new Resolver(scope, inference, undefined, names).reference(found, written);
}

export function underlyingType(alias: TypeAlias): Type {
  return alias.underlying ?? alias.module.program.memo.ask(UNDERLYING_TYPE, alias);
}

const UNDERLYING_TYPE: Question<TypeAlias, Type> = {
  answer(alias) {
    try {
      return alias.syntax.type ? resolveType(alias.syntax.type, innerScope(alias)) : UNKNOWN;
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      alias.isTooLarge = true;
      return UNKNOWN;
    }
  },
  provisional: () => UNKNOWN,
  keep: (alias, type) => (alias.underlying = type),
};

/** `typealias List = Array` takes the arguments of the type that it names. */
function unboundTarget(alias: TypeAlias): Nominal | undefined {
  const node = alias.syntax.type;
  if (node?.kind !== "namedType" || node.args || alias.syntax.genericParameters.length) return undefined;
  const type = underlyingType(alias);
  if (type.kind !== "nominal" || !ownGenericParams(type.decl).length) return undefined;
  return type.args[type.args.length - 1] === UNKNOWN ? type.decl : undefined;
}

const SPECIFIER_FLAGS: Record<string, number | undefined> = {
  inout: ParamFlag.Inout,
  __owned: ParamFlag.Owned,
  __shared: ParamFlag.Shared,
  consuming: ParamFlag.Consuming,
  borrowing: ParamFlag.Borrowing,
  isolated: ParamFlag.Isolated,
  sending: ParamFlag.Sending,
  _const: ParamFlag.Constant,
};

const CONVENTION_FLAGS: Record<string, number | undefined> = {
  c: FunctionFlag.ConventionC,
  block: FunctionFlag.ConventionBlock,
  thin: FunctionFlag.ConventionThin,
};

class Resolver {
  constructor(
    private readonly scope: Scope,
    private readonly inference: Inference | undefined,
    private readonly opaque: { owner: ValueEntity; root: TypeNode } | undefined,
    private readonly names: TypeNames | undefined,
  ) {}

  type(node: TypeNode): Type {
    const program = this.scope.file.module.program;
    switch (node.kind) {
      case "namedType": {
        this.names?.observe?.(node, this.scope);
        const resolved = this.named(node, false);
        return resolved.kind === "module" ? this.missing(node) : resolved;
      }
      case "arrayType":
        return program.standardType("Array", this.type(node.base));
      case "dictionaryType":
        return program.standardType("Dictionary", this.type(node.key), this.type(node.value));
      case "optionalType":
      case "unwrappedType":
        return program.optional(this.type(node.base), node.kind === "unwrappedType");
      case "tupleType": {
        const elements = node.elements.map((element) => this.type(element.type));
        const labels = node.elements.map(({ label }) => (label === "_" ? undefined : label));
        return elements.length === 1 && elements[0].kind !== "expansion" ? elements[0] : tupleType(elements, labels);
      }
      case "functionType":
        return this.function(node);
      case "metatype": {
        const instance = this.type(node.base);
        const isWrapped = node.base.kind === "parenType" && node.base.base.kind === "anyType";
        return metatype(
          instance,
          !isWrapped && (instance.kind === "existential" || (instance.kind === "metatype" && instance.existential)),
        );
      }
      case "protocolMetatype":
        return metatype(this.type(node.base));
      case "compositionType":
        return compose(node.types.map((member) => this.type(member)));
      case "someType":
        return this.some(node, this.type(node.base));
      case "parenType": {
        const inner = this.type(node.base);
        return inner.kind === "expansion" ? tupleType([inner]) : inner;
      }
      case "repeatType":
        return expansionType(this.type(node.base));
      case "attributedType":
        return this.attributed(this.type(node.base), node.attributes, node.specifiers);
      case "suppressedType": {
        this.type(node.base);
        const protocol = invertibleNamedBy(node.base);
        return protocol === undefined ? ANY : { ...ANY, suppressed: [protocol] };
      }
      case "placeholderType":
        return this.inference?.placeholder() ?? UNKNOWN;
      case "missingType":
        return UNKNOWN;
      default:
        return this.type(node.base);
    }
  }

  param(label: string | undefined, node: TypeNode, variadic: boolean): Param {
    let type = this.type(node);
    let flags = variadic ? ParamFlag.Variadic : 0;
    let escapes = variadic;
    for (let inner = node; inner.kind === "attributedType" || inner.kind === "parenType"; inner = inner.base) {
      if (inner.kind !== "attributedType") continue;
      for (const specifier of inner.specifiers) flags |= SPECIFIER_FLAGS[specifier] ?? 0;
      for (const { name } of inner.attributes) {
        if (name === "autoclosure") flags |= ParamFlag.Autoclosure;
        if (name === "escaping") escapes = true;
      }
    }
    if (type.kind === "function" && !escapes && !(flags & ParamFlag.Inout)) {
      type = withFlags(type, type.flags | FunctionFlag.NoEscape);
    }
    return { label, type, flags };
  }

  private function(node: FunctionTypeNode): Type {
    const params = node.parameters.map(({ type, variadic }) => this.param(undefined, type, variadic));
    const { async, throws, thrownType } = node.effects;
    let flags = (async ? FunctionFlag.Async : 0) | (throws ? FunctionFlag.Throws : 0) | sendingFlag(node.result);
    // SE-0461
    const isDefault =
      async && this.scope.file.module.input?.conditions.features.includes("NonisolatedNonsendingByDefault");
    if (isDefault && !params.some((param) => param.flags & ParamFlag.Isolated)) flags |= FunctionFlag.Nonsending;
    return functionType(params, this.type(node.result), flags, thrownType && this.type(thrownType));
  }

  private attributed(type: Type, attributes: readonly Attribute[], specifiers: readonly string[]): Type {
    if (type.kind !== "function") return type;
    let { flags, globalActor } = type;
    for (const attribute of attributes) {
      if (attribute.name === "Sendable") flags |= FunctionFlag.Sendable;
      else if (attribute.name === "isolated") flags |= FunctionFlag.IsolatedAny;
      else if (attribute.name === "convention")
        flags |= CONVENTION_FLAGS[/\w*/.exec(attribute.argumentText ?? "")?.[0] ?? ""] ?? 0;
      else if (attribute.type) globalActor = this.type(attribute.type);
    }
    if (globalActor && this.scope.file.module.input?.conditions.languageMode === 6) flags |= FunctionFlag.Sendable;
    const isIsolated = globalActor || attributes.some(({ name }) => name === "concurrent" || name === "isolated");
    if (isIsolated) flags &= ~FunctionFlag.Nonsending;
    if (specifiers.includes(NONSENDING)) flags |= FunctionFlag.Nonsending;
    return functionType(type.params, type.result, flags, type.thrown, globalActor);
  }

  private some(node: TypeNode, bound: Type): Type {
    const { owner } = this.scope;
    const param = owner.kind === "callable" && ownGenericParams(owner).find((each) => each.constraint === node);
    if (param) return param.type;
    if (!this.opaque) return opaqueType(undefined, 0, NONE, bound);
    const all: TypeNode[] = [];
    collectSomeTypes(this.opaque.root, all);
    const args = allGenericParams(this.opaque.owner).map(identityArgument);
    return opaqueType(this.opaque.owner, all.indexOf(node), args, bound);
  }

  private record(node: NamedTypeNode, entity: Entity | null): void {
    this.names?.targets.set(node, entity);
  }

  private missing(node: NamedTypeNode): Type {
    const standIn = this.scope.file.module.program.standIn(spelledName(node));
    this.record(node, standIn);
    // What a catalog names but does not hold is the compiler's own, and no value in a project has that type.
    if (!this.scope.file.source && standIn.name.startsWith("Builtin.")) return nominalType(standIn, NONE);
    return missingType(
      standIn,
      node.args?.map((arg) => this.type(arg)),
    );
  }

  private named(node: NamedTypeNode, isQualifier: boolean): Type | Module {
    const { scope } = this;
    if (node.base) return this.member(node, node.base);
    if (node.literal === "integer") {
      this.record(node, null);
      return scope.file.module.program.integerType(node.name);
    }
    if (node.module) {
      const entity = firstType(lookupSelected(node.module, node.name, scope), scope) as TypeEntity | undefined;
      return entity ? this.found(node, { entity, base: undefined }) : this.missing(node);
    }
    if (node.name === "Any" || node.name === "Self") {
      this.record(node, null);
      return node.name === "Any" ? ANY : selfTypeIn(scope);
    }
    const found = lookupType(node.name, scope);
    if (found) return this.found(node, found);
    const module = isQualifier ? lookupModule(node.name, scope) : undefined;
    if (module) this.record(node, module);
    return module ?? this.missing(node);
  }

  private found(node: NamedTypeNode, found: FoundType): Type {
    const { entity, base } = found;
    const target = this.names && referencedDeclaration(found, this.scope);
    if (target !== undefined) this.record(node, target);
    if (target === null && entity.kind === "associatedType" && base?.kind === "nominal")
      this.names?.inferred.set(node, { associated: entity, nominal: base.decl });
    return this.reference(found, node.args);
  }

  private member(node: NamedTypeNode, baseNode: TypeNode): Type {
    const { scope } = this;
    if (isClangQualified(node)) {
      const entity = lookupClangType(node, scope);
      return entity ? this.found(node, { entity, base: undefined }) : this.missing(node);
    }
    const qualifier = scope.file.source ? undefined : catalogQualifier(baseNode, scope);
    const inModule = (module: Module): TypeEntity | undefined =>
      firstType(lookupInModule(module, node.name, scope.file), scope) as TypeEntity | undefined;
    const qualified = qualifier && inModule(qualifier);
    if (qualified) return this.found(node, { entity: qualified, base: undefined });
    const resolved = baseNode.kind === "namedType" ? this.named(baseNode, true) : this.type(baseNode);
    if (resolved.kind === "module") {
      const entity = inModule(resolved);
      return entity ? this.found(node, { entity, base: undefined }) : this.missing(node);
    }
    const base = withoutDynamicSelf(resolved);
    if (isTypeParameter(base) && !node.args) {
      this.names?.members.set(node, { base, scope });
      return dependentType(base, node.name);
    }
    const entity = memberTypeEntity(base, node.name, scope);
    if (entity) return this.found(node, { entity, base });
    return base.has & Has.Variable && base.kind !== "nominal" ? dependentType(base, node.name) : this.missing(node);
  }

  reference({ entity, base }: FoundType, written: readonly TypeNode[] | undefined): Type {
    switch (entity.kind) {
      case "genericParam":
        return (base?.kind === "nominal" && base.args[allGenericParams(base.decl).indexOf(entity)]) || entity.type;
      case "associatedType":
        return base ? this.project(base, entity.name) : UNKNOWN;
      case "alias": {
        if (entity.module.isStandard && entity.name === "AnyObject") return ANY_OBJECT;
        const target = unboundTarget(entity);
        if (target) return this.reference({ entity: target, base: undefined }, written);
        const type = underlyingType(entity);
        if (!(type.has & Has.Parameter) && !written) return withSugar(type, { alias: entity, base, args: NONE });
        const params = allGenericParams(entity);
        const args = this.arguments(entity, base, written);
        const sugar = { alias: entity, base, args: args.slice(params.length - ownGenericParams(entity).length) };
        return withSugar(this.replace(type, params, args), sugar);
      }
      case "nominal":
        if (entity.isProtocol) return written ? this.parameterized(entity, written) : declaredType(entity);
        if (!allGenericParams(entity).length) return declaredType(entity);
        return nominalType(entity, this.arguments(entity, base, written));
    }
  }

  private project(base: Type, name: string): Type {
    if (isTypeParameter(base)) return dependentType(base, name);
    const env = this.scope.file.module.emptySignature;
    if (base.kind !== "nominal" || !(base.has & Has.Parameter)) return projectMember(base, name, env);
    // The witness is found for the declaration itself, so that this signature need not exist yet.
    const generic = declaredType(base.decl);
    const witness = generic.kind === "nominal" ? typeWitness(generic, name, env, true) : undefined;
    return witness ? this.replace(witness, allGenericParams(base.decl), base.args) : UNKNOWN;
  }

  private replace(type: Type, params: readonly GenericParam[], args: readonly Type[]): Type {
    const visit = (part: Type): Type => {
      if (!(part.has & Has.Parameter)) return part;
      if (part.kind === "parameter") return args[params.findIndex((param) => param.type === part)] ?? part;
      if (part.kind === "dependent") return this.project(withoutDynamicSelf(visit(part.base)), part.name);
      if (part.kind !== "expansion") return mapParts(part, visit);
      const pattern = visit(part.pattern);
      return pattern.kind === "pack" ? pattern : expansionType(pattern);
    };
    return visit(type);
  }

  private arguments(
    entity: Nominal | TypeAlias,
    base: Type | undefined,
    written: readonly TypeNode[] | undefined,
  ): Type[] {
    const { context } = entity;
    const outer =
      context && base
        ? contextArguments(
            base,
            context,
            isArchetype(base) && !nominalOf(context).isProtocol
              ? signatureOf(this.scope.owner)
              : this.scope.file.module.emptySignature,
          )
        : allGenericParams(entity.parent).map(identityArgument);
    const own = ownGenericParams(entity);
    if (written)
      return [
        ...outer,
        ...groupPack(
          own,
          written.map((arg) => this.type(arg)),
        ),
      ];
    if (!own.length) return [...outer];
    if (entity.kind === "nominal" && isInside(this.scope, entity)) return [...outer, ...own.map(identityArgument)];
    const args = [...outer, ...own.map(({ isPack }) => this.inference?.placeholder(isPack) ?? UNKNOWN)];
    this.inference?.opened(entity, args);
    return args;
  }

  private parameterized(protocol: Nominal, written: readonly TypeNode[]): Type {
    const bindings = written.flatMap((arg, i) => {
      const type = this.type(arg);
      const name = protocol.syntax.genericParameters[i]?.name;
      const declaring = protocolClosure(protocol).find((each) => ownAssociatedType(each, name));
      return declaring ? [{ name, protocol: declaring, type }] : [];
    });
    return existentialType([protocol], undefined, false, bindings);
  }
}

/** Exactly one argument for each parameter: those for a pack become one. */
export function groupPack(params: readonly GenericParam[], args: readonly Type[]): Type[] {
  const pack = params.findIndex((param) => param.isPack);
  if (pack < 0) return params.map((_, i) => args[i] ?? UNKNOWN);
  const end = Math.max(pack, args.length - (params.length - pack - 1));
  return params.map(
    (_, i) => (i === pack ? packType(args.slice(pack, end)) : args[i < pack ? i : end + i - pack - 1]) ?? UNKNOWN,
  );
}

function isInside(scope: Scope, nominal: Nominal): boolean {
  for (let context = enclosingTypeContext(scope.owner); context;) {
    const current = nominalOf(context);
    if (current === nominal) return true;
    context = enclosingTypeContext(current.parent);
  }
  return false;
}

export function invertibleNamedBy(node: TypeNode): Invertible | undefined {
  if (node.kind !== "namedType") return undefined;
  return node.name === "Copyable" ? Invertible.Copyable : node.name === "Escapable" ? Invertible.Escapable : undefined;
}

export function sendingFlag(result: TypeNode | undefined): number {
  return result?.kind === "attributedType" && result.specifiers.includes("sending") ? FunctionFlag.SendingResult : 0;
}

/** What `Self` means: in a class, the dynamic type. */
export function selfTypeIn(scope: Scope): Type {
  const context = enclosingTypeContext(scope.owner);
  if (!context) return UNKNOWN;
  const type = selfTypeOf(context);
  return type.kind === "nominal" && type.decl.isClass ? dynamicSelfType(type) : type;
}

export function memberTypeEntity(base: Type, name: string, scope: Scope): TypeEntity | undefined {
  // A value parameter is a static member of its type (SE-0452).
  const value =
    base.kind === "nominal" && ownGenericParams(base.decl).find((each) => each.valueType && each.name === name);
  if (value) return value;
  if (base.kind === "nominal" || base.kind === "unknown")
    return base.decl && typeMemberOf(base.decl, name, base, scope);
  if (base.kind !== "existential") return isArchetype(base) ? archetypeTypeMember(base, name, scope) : undefined;
  const bounds = base.superclass?.kind === "nominal" ? [...base.protocols, base.superclass.decl] : base.protocols;
  return bounds.map((each) => typeMemberOf(each, name, base, scope)).find(Boolean);
}

/** An associated type named on a concrete type means its witness, which has no declaration if it was inferred. */
export function referencedDeclaration({ entity, base }: FoundType, scope: Scope): Entity | null {
  if (entity.kind !== "associatedType" || base?.kind !== "nominal") return entity;
  const witness = witnessDeclaration(base, entity.name, scope.file.module);
  // The compiler resolves the signatures of a type's own members before it infers that type's witnesses.
  const isInSignature =
    scope.opens?.kind === "callable" &&
    scope.opens.parent === base.decl &&
    entity.parent.kind === "nominal" &&
    ownConformances(base.decl, scope.file.module).has(entity.parent);
  return witness ?? (isInSignature ? entity : null);
}

/** The nominal type that a custom attribute names, if it bears this marking attribute. */
export function attributeNominal(attribute: Attribute, scope: Scope, marking: string): Nominal | undefined {
  if (!attribute.type) return undefined;
  const named = nominalsNamedBy(attribute.type, scope).at(0);
  const inherited =
    named?.isMissing && attribute.type.kind === "namedType" && !attribute.type.base
      ? lookupType(attribute.type.name, scope)?.entity
      : named;
  const nominal =
    inherited?.kind === "alias" && inherited.syntax.type
      ? nominalsNamedBy(inherited.syntax.type, innerScope(inherited)).at(0)
      : inherited;
  return nominal?.kind === "nominal" && nominal.attribute(marking) ? nominal : undefined;
}
